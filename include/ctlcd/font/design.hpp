// A design is a font as the compiler sees it. It derives from `font_design`, and has
//
//     ascent, descent                       the rows above and below the baseline
//     box_of(character)                     a letter_box
//     dots_of<Width, Height>(character)     the raster of that box
#pragma once

#include <ctlcd/draw/image.hpp>
#include <ctlcd/script/errors.hpp>

namespace ctlcd {
namespace error {

template <class Character>
struct letter_not_in_font {
    static_assert(detail::never<Character>(),
                  "ctlcd: the font lacks this character: add it to the --range or --letters of "
                  "`ctlcd font`, or draw it in another font");
};

} // namespace error

namespace detail {

// It lies within the font's ascent and descent, and may have blank edges.
struct letter_box {
    bool exists;
    uint8_t advance;
    int16_t left;
    int16_t top; // above the baseline
    uint8_t width;
    uint8_t height;
};

constexpr uint8_t tallest_font = 240;
constexpr uint8_t tallest_letter = 128;
constexpr uint8_t widest_letter = 248;

// Letters that every font has. The first three lie next to ASCII, to be of one run with it.
constexpr char32_t return_letter = 0x1D;
constexpr char32_t new_line_letter = 0x1E;
constexpr char32_t figure_blank = 0x1F; // as wide as a digit
constexpr char32_t no_letter = 0x200B;  // the zero-width space

constexpr char32_t letter_for_break(char32_t character) {
    return character == U'\n' ? new_line_letter : character == U'\r' ? return_letter : character;
}

struct font_design {
    static constexpr char32_t filler = no_letter;
    static constexpr char32_t replacement = U'?';

    template <uint32_t Character>
    using lacking = error::letter_not_in_font<spelled<Character>>;

    // What utf8() strings get beside ASCII, if no letters are listed.
    static constexpr bool has_usual_letters = false;
    static constexpr bounded_vector<char32_t, 0> usual_letters() { return {{}, 0}; }
};

template <class Design>
constexpr letter_box box_in(char32_t character) {
    if (character != figure_blank) {
        return character == no_letter || character < figure_blank ? letter_box{true, 0, 0, 0, 0, 0}
                                                                  : Design::box_of(character);
    }
    const letter_box zero = Design::box_of(U'0');
    return {true, zero.exists ? zero.advance : Design::box_of(U' ').advance, 0, 0, 0, 0};
}

template <class Design>
constexpr bool has_letter(char32_t character) {
    return box_in<Design>(character).exists;
}

// A literal has voiced katakana in two cells, as a ROM does. This puts each together again, with no
// letter in place of its mark.
template <size_t Size>
constexpr bounded_vector<char32_t, Size> with_whole_kana(bounded_vector<char32_t, Size> text) {
    for (size_t i = 1; i < text.count; ++i) {
        const char32_t mark = text.items[i];
        for (char32_t voiced = U'ガ'; (mark == U'\u309B' || mark == U'\u309C') && voiced <= U'ヾ';
             ++voiced) {
            const decomposition parts = decompose_voiced(voiced);
            if (parts.base == text.items[i - 1] && parts.mark == mark) {
                text.items[i - 1] = voiced;
                text.items[i] = no_letter;
            }
        }
    }
    return text;
}

} // namespace detail
} // namespace ctlcd
