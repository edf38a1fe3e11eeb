// The readers of `ctlcd image`, and the header that it writes.
#include "image/dots.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/firmware.hpp"

#include <stb_image_write.h>

#include <algorithm>
#include <filesystem>
#include <random>

using namespace ctlcd::tool;
using namespace std::string_literals;

namespace {

grey_image read(const std::string& file) {
    return read_image(std::vector<std::uint8_t>(file.begin(), file.end()));
}

std::string art_of(const std::string& file, const dot_options& options = {}) {
    const dot_image image = to_dots(read(file), options);
    std::string art;
    for (std::size_t i = 0; i != image.dots.size(); ++i) {
        art += (i != 0 && i % image.width == 0 ? "/"s : ""s) + (image.dots[i] ? '#' : '.');
    }
    return art;
}

std::string refusal_of(const std::string& file) {
    try {
        read(file);
    } catch (const input_error& error) {
        return error.what();
    }
    return "";
}

bool is_refused(const std::string& file, const std::string& reason) {
    INFO(refusal_of(file));
    CHECK(refusal_of(file).find('\n') == std::string::npos);
    return refusal_of(file).find(reason) != std::string::npos;
}

void append(void* file, void* bytes, int count) {
    static_cast<std::string*>(file)->append(static_cast<char*>(bytes), static_cast<size_t>(count));
}

std::string png(int width, int channels, const std::vector<std::uint8_t>& samples) {
    std::string file;
    const int height = static_cast<int>(samples.size()) / width / channels;
    stbi_write_png_to_func(append, &file, width, height, channels, samples.data(), 0);
    return file;
}

std::string widened(const std::string& text, const std::string& mark, std::size_t place) {
    std::string wide = mark;
    for (const char letter : text) {
        wide += std::string(mark.size(), '\0').replace(place, 1, 1, letter);
    }
    return wide;
}

std::string text_of(const std::string& path) {
    const std::vector<std::uint8_t> bytes = read_file(path, 1 << 20);
    return {bytes.begin(), bytes.end()};
}

const std::string wanted = "#........#/.##.......";
const std::string plain_pbm = "P1\r\n# by GIMP\r\n10 2\r\n1000000001#row\r\n0 1 1 0000000";
const std::string raw_pbm = "P4\n# by GIMP\n10 2\n\x80\x7F\x60\x00"s;
const std::string xbm = "/* { */\r\n#define my-logo_width 10\r\n#define my-logo_height 2\r\n"
                        "#define my-logo_x_hot 1\r\nstatic unsigned char my-logo_bits[] = {\r\n"
                        " 0x01, 0XFE, // 0x55\r\n 6, 0x00, };";

// One bit for each pixel, from the bottom up, with white first in its palette.
const std::string bmp =
    "BM\x46\0\0\0\0\0\0\0\x3E\0\0\0\x28\0\0\0\x0A\0\0\0\x02\0\0\0\x01\0\x01\0"s +
    std::string(24, '\0') + "\xFF\xFF\xFF\0\0\0\0\0\x60\0\0\0\x80\x40\0\0"s;

} // namespace

TEST_CASE("each format gives the same picture, however an editor saved it") {
    for (const std::string& file : {plain_pbm, xbm}) {
        CHECK(art_of(file) == wanted);
        CHECK(art_of("\xEF\xBB\xBF" + file) == wanted);
        CHECK(art_of(widened(file, "\xFF\xFE", 0)) == wanted);
        CHECK(art_of(widened(file, "\xFE\xFF", 1)) == wanted);
        CHECK(art_of(widened(file, "\xFF\xFE\0\0"s, 0)) == wanted);
    }
    CHECK(art_of(raw_pbm) == wanted);
    CHECK(art_of("P4\r\n10 2\r\n\x80\x40\x60\x00"s) == wanted);
    CHECK(art_of("P4 8 1\r\n") == "....#.#.");
    CHECK(art_of("P4 8 1\n#") == "..#...##");
    CHECK(art_of("#define a_width 10\n#define a_height 2\nstatic short a[]={0x0201,0x0006};") ==
          wanted);
    CHECK(art_of(bmp) == wanted);
}

TEST_CASE("dark is a dot, by the threshold and by brightness") {
    const std::string greys = png(4, 1, {0, 127, 128, 255});
    CHECK(art_of(greys) == "##..");
    CHECK(art_of(greys, {.threshold = 129}) == "###.");
    CHECK(art_of(greys, {.inverts = true}) == "..##");
    CHECK(art_of(png(3, 3, {255, 0, 0, 0, 255, 0, 0, 0, 255})) == "#.#");
}

TEST_CASE("what is transparent has no dots, inverted or not") {
    const std::string file = png(5, 2, {0, 255, 0, 0, 255, 0, 255, 255, 0, 100});
    CHECK(art_of(file) == "#....");
    CHECK(art_of(file, {.inverts = true}) == "...#.");
}

TEST_CASE("dithering keeps the brightness, and leaves black and white clean") {
    std::vector<std::uint8_t> levels(1600, 64);
    levels.resize(1640, 255);
    levels.resize(1680, 0);
    const std::string art = art_of(png(40, 1, levels), {.dithers = true});
    CHECK(std::abs(std::ranges::count(art, '#') - 1240) < 20);
    CHECK(art.ends_with(std::string(40, '.') + "/" + std::string(40, '#')));
}

TEST_CASE("a broken or oversized file gets one line that says what is wrong") {
    CHECK(is_refused("", "empty"));
    CHECK(is_refused("GIF89a", "not a PNG"));
    CHECK(is_refused("P1 0 1", "no pixels"));
    CHECK(is_refused("P1 99999999999 1", "no valid width"));
    CHECK(is_refused("P4 65535 65535 ", "65535x65535"));
    CHECK(is_refused("P1 2 1 1 2", "pixel 2"));
    CHECK(is_refused(plain_pbm + "1", "more pixels"));
    CHECK(is_refused("#define a_width 8\nchar a[] = {1};", "lacks"));
    CHECK(is_refused("#define a_width 8\n#define a_height 2\nchar a[] = {1};", "has 1 values"));
    CHECK(is_refused("#define a_width 8\n#define a_height 1\nchar a[] = {0x100};", "0x100"));
    CHECK(is_refused(png(2049, 1, std::vector<std::uint8_t>(2049)), "2049x1"));
    CHECK(is_refused(std::string(bmp).replace(30, 1, "\x01"), "compressed"));
    std::string flipped = png(4, 1, {0, 127, 128, 255});
    flipped[45] ^= 1;
    CHECK(is_refused(flipped, "checksum"));
}

TEST_CASE("a file that is cut short anywhere is refused") {
    // The XBM's semicolon and the BMP's padding are no loss.
    for (const std::string& file : {plain_pbm, raw_pbm, xbm.substr(0, xbm.size() - 1),
                                    bmp.substr(0, bmp.size() - 2), png(2, 1, {0, 255})}) {
        for (std::size_t size = 0; size != file.size(); ++size) {
            INFO(file.substr(0, 2), " at ", size);
            REQUIRE(refusal_of(file.substr(0, size)) != "");
        }
    }
}

TEST_CASE("a file with random damage is refused, or read whole") {
    std::mt19937 random(1);
    for (int trial = 0; trial != 6000; ++trial) {
        std::string file = std::array{plain_pbm, raw_pbm, xbm}[random() % 3];
        file.replace(random() % file.size(), random() % 3, random() % 3,
                     file[random() % file.size()]);
        if (refusal_of(file).empty()) {
            const grey_image image = read(file);
            REQUIRE(image.pixels.size() == std::size_t{image.width} * image.height);
        }
    }
}

TEST_CASE("the program writes the committed sample, and a failure leaves that as it was") {
    std::string folder = std::filesystem::temp_directory_path() / "ctlcd-XXXXXX";
    REQUIRE(mkdtemp(folder.data()) != nullptr);
    const std::string sample = support::source_file("tests/support/sample_image");
    const std::string header = folder + "/it.hpp";
    const auto convert = [&](const std::string& file, const std::string& flags) {
        return std::system(("'" + support::host_program() + "' image '" + file + "' -o '" + header +
                            "' " + flags + " 2>/dev/null")
                               .c_str());
    };
    CHECK(convert(sample + ".pbm", "--name sample") == 0);
    CHECK(convert(sample + ".hpp", "") != 0);
    CHECK(convert(sample + ".pbm", "--name 1st") != 0);
    CHECK(convert(sample + ".pbm", "--threshold 256") != 0);
    CHECK(convert(header, "") != 0);
    CHECK(text_of(header) == text_of(sample + ".hpp"));
    std::filesystem::remove_all(folder);
}
