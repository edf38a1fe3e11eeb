// Pictures in C source, in `ctlcd image`.
#include "support/conversions.hpp"
#include "support/pictures.hpp"

using namespace ctlcd::tool;
using support::art_of;
using support::is_refused;

namespace {

reading_options laid_out(const std::string& layout, std::optional<pixel_size> size = {},
                         const std::string& name = "") {
    return {.array = {layout_named(layout), size, name}};
}

const std::string arrow = "#define ARROW_WIDTH 10\n#define ARROW_HEIGHT 1\n"
                          "const uint8_t arrow[] PROGMEM = {0b11100000, B01000001};";

const std::string two_xbms = "#define up_width 3\n#define up_height 1\n"
                             "#define up_left_width 2\n#define up_left_height 2\n"
                             "static char up_bits[] = {1};\nstatic char up_left_bits[] = {2, 3};";

} // namespace

TEST_CASE("an array's layout is given, and never guessed") {
    CHECK(is_refused(arrow, "--layout"));
    CHECK(is_refused("#define a_width 16\n#define a_height 1\nuint16_t a[] = {1};", "--layout"));
    CHECK(art_of(arrow, {}, laid_out("horizontal")) == "###......#");
    CHECK(art_of(arrow, {}, laid_out("horizontal-lsb")) == ".....####.");
    CHECK(art_of(arrow, {}, {.array = {.is_in_xbm_file = true}}) == ".....####.");
    const std::string columns = "const unsigned char it [] = {0x01, 0x82, 0x00, 0x81};";
    CHECK(art_of(columns, {}, laid_out("vertical", {{2, 9}})) == "#./.#/../../../../../.#/.#");
    CHECK(art_of(columns, {}, laid_out("vertical-msb", {{2, 9}})) == ".#/../../../../../.#/#./.#");
    CHECK(is_refused(columns, "--size", laid_out("vertical")));
    CHECK(is_refused(columns, "has 4 values, and its size calls for 3",
                     laid_out("vertical", {{3, 8}})));
}

TEST_CASE("LCD Assistant's size in front of the dots is passed over, if it is the size") {
    const std::string file = "const unsigned char it [] = {3, 1, 0xA0};";
    CHECK(art_of(file, {}, laid_out("horizontal", {{3, 1}})) == "#.#");
    CHECK(is_refused(file, "has 3 values", laid_out("horizontal", {{4, 1}})));
}

TEST_CASE("image2cpp's comments give the size, and its list of pictures is no picture") {
    const std::string first =
        "// 'a', 3x1px\nconst unsigned char pic_a [] PROGMEM = {\n\t0xc0\n};\n";
    const std::string second = "// 'b', 2x2px\nconst unsigned char pic_b [] = {0x80, 0x40};\n";
    const std::string list = "const int pic_LEN = 1;\nconst unsigned char* pic_all[1] = {pic_a};\n";
    CHECK(art_of(first + list, {}, laid_out("horizontal")) == "##.");
    CHECK(art_of(first + second + list, {}, laid_out("horizontal", {}, "pic_b")) == "#./.#");
    CHECK(art_of("char it[] = {\n// 'a', 3x1px\n0x60};", {}, laid_out("horizontal")) == ".##");
    CHECK(art_of("// 'a', 2x2px\n0x80, 0x40\n", {}, laid_out("horizontal")) == "#./.#");
    CHECK(is_refused(first + list, "--layout"));
}

TEST_CASE("an XBM may have any file's name in its own") {
    const auto xbm_named = [](const std::string& name) {
        return "#define " + name + "_width 3\n#define " + name + "_height 1\nstatic char " + name +
               "_bits[] = {0x06};";
    };
    for (const std::string name : {"größe", "my logo (2)", "width-2", "a.b", "short", "a[1]"}) {
        INFO(name);
        CHECK(art_of(xbm_named(name)) == ".##");
    }
}

TEST_CASE("of several arrays, one must be chosen") {
    CHECK(is_refused(two_xbms, "--array from 'up_bits', 'up_left_bits'"));
    CHECK(art_of(two_xbms, {}, {.array = {.name = "up_bits"}}) == "#..");
    CHECK(art_of(two_xbms, {}, {.array = {.name = "up_left_bits"}}) == ".#/##");
    CHECK(is_refused(two_xbms, "no array 'down'", {.array = {.name = "down"}}));
    CHECK(is_refused(arrow + arrow, "several arrays named", {.array = {.name = "arrow"}}));
}

TEST_CASE("the program takes an array's flags, and names the image after it") {
    const support::conversion_folder folder;
    const std::string file = folder.add("icons.h", two_xbms);
    REQUIRE(folder.convert("image", file, "--array up_left_bits --layout vertical --size 2x1") ==
            0);
    CHECK(folder.header().find("\"40\";") != std::string::npos);
    CHECK(folder.header().ends_with(" up_left{};\n"));
}
