// The library's 5x8 letters as fonts.
#pragma once

#include <ctlcd/font/style.hpp>

namespace ctlcd {
namespace detail {

// `Letters::drawing_of(character)` has no height if nobody has drawn it.
template <class Letters>
struct cell_design : font_design {
    static constexpr uint8_t ascent = 7;
    static constexpr uint8_t descent = 1;
    static constexpr char32_t filler = U' ';

    static constexpr letter_box box_of(char32_t character) {
        return {Letters::drawing_of(character).height != 0, 6, 0, ascent, 5, 8};
    }

    // Of a wider glyph, the leftmost five dots.
    template <uint8_t Width, uint8_t Height>
    static constexpr raster<5, 8> dots_of(char32_t character) {
        const drawing glyph = Letters::drawing_of(character);
        raster<5, 8> dots{};
        for (uint8_t y = 0; y != 8; ++y) {
            dots.items[y] = low_byte(glyph.rows[y] << (8 - glyph.width) & 0xF8);
        }
        return dots;
    }
};

struct library_letters {
    static constexpr drawing drawing_of(char32_t character) { return font_drawing(character); }
};

using fixed_design = cell_design<library_letters>;

// Digits keep their cells, so that numbers stand still. A blank row above keeps the lines apart.
struct proportional_design : fixed_design {
    static constexpr uint8_t ascent = 8;
    static constexpr char32_t filler = no_letter;

    static constexpr letter_box box_of(char32_t character) {
        const drawing glyph = font_drawing(character);
        unsigned columns = character >= U'0' && character <= U'9' ? 0x1F : 0;
        for (uint8_t y = 0; y != 8; ++y) {
            columns |= glyph.rows[y];
        }
        letter_box box{glyph.height != 0, 3, 0, fixed_design::ascent, 5, 8};
        if (columns != 0) {
            for (; columns < 0x10; columns *= 2) {
                --box.left;
            }
            for (box.advance = 6; columns % 2 == 0; columns /= 2) {
                --box.advance;
            }
        }
        return box;
    }
};

// What print() would show: the user's drawing, or the library's of the character or of the ROM's
// substitute for it.
template <class Cells>
struct panel_letters {
    static constexpr drawing drawing_of(char32_t character) {
        const drawing own = resident_letters<Cells>::drawing_of(character);
        const int16_t code = own.height != 0 ? int16_t{-1} : Cells::rom::code_of(character);
        return code < 0 ? own : font_drawing(Cells::rom::character_at(low_byte(code)));
    }
};

// The font of draw_text() if none is given.
template <class Cells>
struct panel_design : cell_design<panel_letters<Cells>> {
    static constexpr char32_t replacement =
        residents<Cells>::code_of(0xFFFD) >= 0 ? U'\uFFFD' : U'?';

    template <uint32_t Character>
    using lacking = error::character_missing<spelled<Character>>;

    static constexpr bool has_usual_letters = true;

    static constexpr auto usual_letters() {
        using known = known_characters<Cells>;
        const auto entries = known::collect();
        bounded_vector<char32_t, known::capacity> all{{}, 0};
        for (size_t i = 0; i != entries.count; ++i) {
            if (has_letter<panel_design>(known::character_of(entries.items[i]))) {
                all.push_back(known::character_of(entries.items[i]));
            }
        }
        return all;
    }
};

} // namespace detail

namespace fonts {
constexpr detail::font_style<detail::fixed_design> fixed{};
constexpr detail::font_style<detail::proportional_design> proportional{};
} // namespace fonts

} // namespace ctlcd
