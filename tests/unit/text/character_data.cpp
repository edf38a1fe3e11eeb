// The ROM tables and the font in full, which would take too long in static_assert.
#include <ctlcd/text/font.hpp>
#include <ctlcd/text/plain_letters.hpp>
#include <ctlcd/text/rom.hpp>
#include <ctlcd/text/unicode.hpp>

#include <doctest/doctest.h>

#include <array>
#include <map>
#include <set>
#include <string_view>

using namespace ctlcd;
using detail::font_glyph_for;
using detail::font_twin;

namespace {

std::set<uint32_t> promised_characters() {
    std::set<uint32_t> characters;
    for (const auto& [first, last] : std::map<uint32_t, uint32_t>{
             {0x20, 0x7E}, {0xA0, 0x17F}, {0x384, 0x3CE}, {0x400, 0x45F}, {0x2190, 0x2195}}) {
        for (uint32_t character = first; character <= last; ++character) {
            characters.insert(character);
        }
    }
    for (const uint32_t unassigned : {0x38BU, 0x38DU, 0x3A2U}) {
        characters.erase(unassigned);
    }
    for (const char32_t character : std::u32string_view(U"Ґґ€█…–—‘’“”„•™ȘșȚț\uFFFD")) {
        characters.insert(character);
    }
    return characters;
}

} // namespace

TEST_CASE_TEMPLATE("a ROM's cells, codes and entries agree", Rom, rom::a00, rom::a02, rom::european,
                   rom::st7032, rom::ks0073, rom::cyrillic, rom::t6963c_0101) {
    for (int code = 0; code < 256; ++code) {
        CAPTURE(code);
        if (const char32_t character = Rom::character_at(static_cast<uint8_t>(code))) {
            const bool duplicate = std::is_same_v<Rom, rom::a00> && code > 0x7F && character < 0x80;
            const bool second_yen = std::is_same_v<Rom, rom::st7032> && code == 0xE6;
            CHECK(Rom::code_of(character) == (duplicate    ? static_cast<int>(character)
                                              : second_yen ? 0x5C
                                                           : code));
        }
    }
    const rom::pairs substitutes = Rom::substitutes();
    for (size_t i = 0; i < substitutes.size(); ++i) {
        CHECK(Rom::code_of(substitutes.substitute(i)) >= 0);
        CHECK(Rom::code_of(substitutes.substitute(i)) == Rom::code_of(substitutes.original(i)));
    }
}

TEST_CASE("A00 has both cells of each voiced katakana in modern use") {
    for (const char32_t character :
         std::u32string_view(U"ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポヴ")) {
        const detail::decomposition parts = detail::decompose_voiced(character);
        CHECK(rom::a00::code_of(parts.base) >= 0xB1);
        CHECK(rom::a00::code_of(parts.mark) >= 0xDE);
    }
}

TEST_CASE("the font has the promised characters and no others") {
    std::set<uint32_t> found;
    for (uint32_t character = 0; character < 0x10000; ++character) {
        if (font_glyph_for(character).exists) {
            found.insert(character);
        }
    }
    CHECK(found == promised_characters());
}

TEST_CASE("only twins look the same") {
    std::map<std::array<uint8_t, 8>, uint32_t> first_drawn;
    for (const uint32_t character : promised_characters()) {
        CAPTURE(character);
        const auto rows = std::to_array(font_glyph_for(character).rows);
        CHECK(first_drawn.emplace(rows, character).first->second == uint32_t{font_twin(character)});
    }
}

TEST_CASE("letters and digits stand on the seventh row") {
    for (const char32_t character : std::u32string_view(U"ABCXYZabcxz019ÄÉŽäéžΩωЖж")) {
        CAPTURE(uint32_t{character});
        CHECK(font_glyph_for(character).rows[6] != 0);
        CHECK(font_glyph_for(character).rows[7] == 0);
    }
    for (const char32_t character : std::u32string_view(U"gjpqyÇçĄąȘșρЩщ")) {
        CAPTURE(uint32_t{character});
        CHECK(font_glyph_for(character).rows[7] != 0);
    }
}

TEST_CASE("every letter of the font has a plain one in the ROM") {
    for (char32_t character = U'À'; character != U'Ҕ'; ++character) {
        if (ctlcd::detail::font_glyph_for(character).exists &&
            ctlcd::detail::cell_for<ctlcd::rom::a00>(character).rom_code < 0) {
            CHECK_MESSAGE(ctlcd::detail::plain_code<ctlcd::rom::a00>(character) != '?',
                          uint32_t{character});
        }
    }
    CHECK(ctlcd::detail::plain_code<ctlcd::rom::a00>(U'Ő') == 'O');
    CHECK(ctlcd::detail::plain_code<ctlcd::rom::a00>(U'ё') == 'e');
    CHECK(ctlcd::detail::plain_code<ctlcd::rom::cyrillic>(U'ѝ') ==
          ctlcd::rom::cyrillic::code_of(U'и'));
}
