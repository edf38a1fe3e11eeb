// `ctlcd font`, on fonts that are written here and on Debian's.
#include "support/conversions.hpp"
#include "support/refusal.hpp"
#include "typeface/font_file.hpp"

#include <algorithm>

using namespace ctlcd::tool;
using support::check_refused;
using support::contents_of;

namespace {

const std::string helvetica = "/usr/share/fonts/X11/100dpi/helvR10.pcf.gz";
const std::string dejavu = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf";

// `box` is the width, the height, and the offsets of the lower left corner.
std::string glyph(int code, int advance = 2, const std::string& box = "1 1 0 0",
                  const std::string& rows = "80\n") {
    return "STARTCHAR c\nENCODING " + std::to_string(code) + "\nSWIDTH 500 0\nDWIDTH " +
           std::to_string(advance) + " 0\nBBX " + box + "\nBITMAP\n" + rows + "ENDCHAR\n";
}

std::string charset(const std::string& registry, const std::string& encoding) {
    return "CHARSET_REGISTRY \"" + registry + "\"\nCHARSET_ENCODING \"" + encoding + "\"\n";
}

std::string bdf(const std::vector<std::string>& glyphs,
                const std::string& properties = charset("ISO10646", "1")) {
    std::string file = "STARTFONT 2.1\nFONT tiny\nSIZE 8 75 75\nFONTBOUNDINGBOX 8 8 0 -2\n"
                       "STARTPROPERTIES " +
                       std::to_string(4 + std::ranges::count(properties, '\n')) +
                       "\nFAMILY_NAME \"Tiny\"\nPIXEL_SIZE 8\nFONT_ASCENT 6\nFONT_DESCENT 2\n" +
                       properties + "ENDPROPERTIES\nCHARS " + std::to_string(glyphs.size()) + "\n";
    for (const std::string& each : glyphs) {
        file += each;
    }
    return file + "ENDFONT\n";
}

std::string repeated(const std::string& text, int count) {
    return count == 0 ? "" : text + repeated(text, count - 1);
}

std::string header_of(const std::string& file, const std::string& range = "all",
                      std::optional<std::uint32_t> pixels = {}) {
    return header_for(read_font(file, pixels, {{range}, {}}), "tiny");
}

std::u32string letters_of(const std::string& file, const std::vector<std::string>& ranges,
                          const std::vector<std::string>& letters = {}) {
    std::u32string found;
    for (const auto& [character, letter] : read_font(file, {}, {ranges, letters}).letters) {
        found += character;
    }
    return found;
}

bool has(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

const std::string tiny = bdf({glyph(7), glyph(' ', 4, "2 1 1 1", "00\n"),
                              glyph('j', 3, "12 5 -2 -3", "0000\n4000\n0040\n6000\n0000\n"),
                              glyph(0x9F), glyph(0x416, 9, "1 2 3 7", "80\n80\n")},
                             charset("ISO10646", "1") + "COPYRIGHT \"Public domain\"\n");

} // namespace

TEST_CASE("a font's header has trimmed letters, and room for all of them") {
    CHECK(header_of(tiny) == R"(// Written by `ctlcd font` from Tiny Regular, 8 pixels.
// Public domain
// clang-format off
#pragma once

#include <ctlcd.hpp>

struct tiny_typeface {
    static constexpr unsigned format = 1;
    static constexpr unsigned ascent = 9;
    static constexpr unsigned descent = 2;
    static constexpr const char* letter(char32_t character) {
        switch (character) {
        case 0x20: return "0400000000";
        case 0x6a: return "03ff010903" "80000080c000";
        case 0x416: return "0903090102" "8080";
        default: return "";
        }
    }
};

constexpr ctlcd::typeface<tiny_typeface> tiny{};
)");
    CHECK(has(header_of(tiny, "ascii"), "ascent = 6;"));
    const std::string low = header_of(bdf({glyph('_', 2, "1 1 0 -5")}));
    CHECK(has(low, "descent = 5;"));
    CHECK(has(low, R"("0200fc0101" "80")"));
    CHECK(header_of("\xEF\xBB\xBF" + tiny) == header_of(tiny));
    CHECK(header_of(tiny.substr(0, tiny.size() - 1)) == header_of(tiny));
}

TEST_CASE("ranges and named letters choose what is converted") {
    CHECK(letters_of(tiny, {}) == U" j");
    CHECK(letters_of(tiny, {}, {"Ж"}) == U" jЖ");
    CHECK(letters_of(tiny, {"0-0xFFFF"}) == U" jЖ");
    CHECK(letters_of(tiny, {"32, U+0400-U+04FF"}) == U" Ж");
    CHECK(letters_of(tiny, {"106", "u+0400-0420"}) == U"jЖ");
    CHECK(letters_of(tiny, {"Cyrillic"}, {"jj"}) == U"jЖ");
    check_refused([] { letters_of(tiny, {}, {"jé"}); }, "lacks the letter U+00E9 'é'");
    check_refused([] { letters_of(tiny, {"digits"}); }, "from U+0020 ' ' to U+0416");
    check_refused([] { letters_of(tiny, {}, {"\xE9"}); }, "UTF-8");
    check_refused([] { letters_of(tiny, {}, {"j\n"}); }, "control character U+000A");
    check_refused([] { letters_of(tiny, {"32,0-9"}); }, "48-57");
    for (const char* range : {"", "a-z", "126-32", "32-", "32-40-50", "32,", "0x110000", "U+"}) {
        check_refused([&] { letters_of(tiny, {range}); }, "--range takes");
    }
}

TEST_CASE("a font's own encoding becomes Unicode, or is refused") {
    const auto in = [](const std::string& properties) {
        return bdf({glyph('A'), glyph(0xA3), glyph(0xE1)}, properties);
    };
    CHECK(letters_of(in(charset("ISO8859", "1")), {"all"}) == U"A£á");
    CHECK(letters_of(in(charset("iso8859", "2")), {"all"}) == U"AáŁ");
    CHECK(letters_of(in(charset("KOI8", "R")), {"all"}) == U"AАё");
    CHECK(letters_of(in(charset("microsoft", "cp1251")), {"all"}) == U"AЈб");
    CHECK(letters_of(in(""), {}) == U"A");
    check_refused([&] { letters_of(in(""), {"latin1"}); }, "does not name its encoding");
    check_refused([&] { letters_of(in(charset("ISO8859", "99")), {}); }, "'ISO8859-99'");
    check_refused([&] { letters_of(in(charset("Adobe", "FontSpecific")), {}); }, "FontSpecific");
}

TEST_CASE("a letter beyond the format's limits is refused, and one at them is not") {
    const auto with = [](int advance, int width, int height, int left, int bottom) {
        const std::string box = std::to_string(width) + " " + std::to_string(height) + " " +
                                std::to_string(left) + " " + std::to_string(bottom);
        const std::string rows = repeated(repeated("FF", (width + 7) / 8) + "\n", height);
        return header_of(bdf({glyph('A', advance, box, rows)}));
    };
    CHECK(has(with(255, 248, 128, -128, -1), "\"ff807ff880\""));
    CHECK(has(with(1, 1, 1, 127, -129), "\"017f800101\""));
    check_refused([&] { with(256, 1, 1, 0, 0); }, "advance of U+0041 'A' is 256");
    check_refused([&] { with(1, 249, 1, 0, 0); }, "width");
    check_refused([&] { with(1, 1, 129, 0, -9); }, "height");
    check_refused([&] { with(1, 1, 1, -129, 0); }, "left bearing");
    check_refused([&] { with(1, 1, 1, 0, 127); }, "top");
    const auto reaching = [](const std::string& box) {
        return header_of(bdf({glyph('A', 1, "1 1 0 119"), glyph('B', 1, box)}));
    };
    CHECK(has(reaching("1 1 0 -120"), "descent = 120;"));
    check_refused([&] { reaching("1 1 0 -121"); }, "come to 241");
}

TEST_CASE("no function has more than 128 letters") {
    std::vector<std::string> glyphs;
    for (int code = 0x100; code != 0x201; ++code) {
        glyphs.push_back(glyph(code));
    }
    CHECK(!has(header_of(bdf(glyphs), "0x100-0x17F"), "up_to"));
    const std::string header = header_of(bdf(glyphs));
    CHECK(has(header, "up_to_1ff_(char32_t character) {\n        switch (character) {\n"
                      "        case 0x180: "));
    CHECK(has(header, "        if (character <= 0x17f) { return up_to_17f_(character); }\n"
                      "        if (character <= 0x1ff) { return up_to_1ff_(character); }\n"
                      "        if (character <= 0x200) { return up_to_200_(character); }\n"
                      "        return \"\";\n"));
}

TEST_CASE("a copyright line cannot leave its comment") {
    typeface font = read_font(tiny, {}, {{}, {}});
    const auto comment_of = [&](const std::u32string& copyright) {
        font.copyright = copyright;
        const std::string header = header_for(font, "tiny");
        const std::size_t start = header.find('\n') + 1;
        return header.substr(start, header.find("\n// clang-format") - start);
    };
    CHECK(comment_of(U"© one\r\n#error two\u2028three \\ ") == "// © one #error two three /");
    CHECK(comment_of(U"who?\?\?/") == "// who?/");
    CHECK(comment_of(U" \n") == "// The font has no copyright line.");
    CHECK(has(header_of(bdf({glyph('A')}, "COPYRIGHT \"\xA9 1999\"\n")), "// © 1999\n"));
}

TEST_CASE("a font that is cut short is refused") {
    for (std::size_t size = 0; size != tiny.rfind("ENDCHAR"); ++size) {
        INFO(size);
        check_refused([&] { header_of(tiny.substr(0, size)); }, "it is ");
    }
    const std::string packed = contents_of(helvetica);
    check_refused([&] { header_of(packed.substr(0, packed.size() - 1)); }, "gzip");
    check_refused([] { header_of(contents_of(dejavu).substr(0, 100'000), "ascii", 12); }, "it");
}

TEST_CASE("a letter whose rows do not match its box is refused") {
    for (const char* rows : {"8080\n", "8080\n8080\n8080\n", "8080\n80\n", "8080\n8O80\n"}) {
        check_refused([&] { header_of(bdf({glyph('A', 9, "9 2 0 0", rows)})); }, "its BBX");
    }
}

TEST_CASE("a gzipped PCF font has its one size") {
    const std::string file = contents_of(helvetica);
    const std::string header = header_of(file, "latin1");
    CHECK(has(header, "from Helvetica Regular, 14 pixels.\n// Copyright (c) 1984, 1987 Adobe"));
    CHECK(has(header, R"(case 0x21: return "04020b010b" "8080808080808080008080";)"));
    CHECK(header_of(file, "latin1", 14) == header);
    check_refused([&] { header_of(file, "ascii", 10); }, "--size can only be 14");
}

TEST_CASE("an outline font is scaled and hinted") {
    // In 2,048ths of the em, its letters advance by 1,233, and its H is 1,493 high.
    const std::string file = contents_of(dejavu);
    const typeface font = read_font(file, 40, {{}, {}});
    CHECK(font.letters.size() == 95);
    const typeface_letter& letter = font.letters.at(U'H');
    CHECK(letter.advance == 24);
    CHECK(letter.top == 29);
    REQUIRE(letter.box.height == 29);
    const std::vector<bool> row(letter.box.dots.begin(),
                                letter.box.dots.begin() + letter.box.width);
    CHECK(std::equal(row.begin(), row.end(), row.rbegin())); // hinting makes the stems alike
    CHECK(std::ranges::count(row, true) == 8);
    CHECK(has(header_for(font, "mono"), "\n// Copyright (c) 2003 by Bitstream, Inc."));
    check_refused([&] { header_of(file); }, "give its --size");
}

TEST_CASE("the program writes a font, and a failure leaves that as it was") {
    const support::conversion_folder folder;
    const std::string font = folder.add("6x8.bdf", tiny);
    REQUIRE(std::system(("gzip '" + font + "'").c_str()) == 0);
    CHECK(folder.convert("font", font + ".gz", "--range 32 --letters Ж") == 0);
    const std::string header = folder.header();
    CHECK(has(header, "case 0x416"));
    CHECK(has(header, "> font_6x8{};"));
    for (const char* flags : {"--size 9", "--size 0", "--size 8pt", "--name log", "--letters x"}) {
        CHECK(folder.convert("font", font + ".gz", flags) == 2);
        CHECK(std::ranges::count(folder.errors(), '\n') == 1);
    }
    CHECK(folder.header() == header);
}
