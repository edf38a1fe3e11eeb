// A font as a value: its design, how text is aligned in it, and the letters listed for strings.
#pragma once

#include <ctlcd/font/design.hpp>
#include <ctlcd/format/table.hpp>

namespace ctlcd {
namespace error {

template <uint32_t First, uint32_t Last>
struct wrong_range_of_letters {
    static_assert(detail::never<detail::number<First>>(),
                  "ctlcd: with<First, Last>() takes a range of up to 32768 characters, from the "
                  "lower to the higher");
};

} // namespace error

namespace detail {

// These lie above the bits of an ink.
namespace align_bit {
constexpr uint8_t centre = 0x10;
constexpr uint8_t right = 0x20;
constexpr uint8_t sideways = centre | right;
constexpr uint8_t middle = 0x40;
constexpr uint8_t bottom = 0x80;
constexpr uint8_t baseline = 0x08;
constexpr uint8_t upright = middle | bottom | baseline;
} // namespace align_bit

constexpr bool is_printable_within(char32_t character, char32_t first, char32_t last) {
    return character >= first && character <= last && character >= U' ';
}

// What is listed has count<Design>(), add<Design>(list), and has(character).

template <char32_t First, char32_t Last>
struct listed_range {
    template <class Design>
    static constexpr size_t count() {
        size_t found = 0;
        for (char32_t character = First; character <= Last; ++character) {
            found += has(character) && has_letter<Design>(character) ? 1 : 0;
        }
        return found;
    }

    template <class Design, class List>
    static constexpr void add(List& list) {
        for (char32_t character = First; character <= Last; ++character) {
            if (has(character) && has_letter<Design>(character)) {
                list.push_back(character);
            }
        }
    }

    static constexpr bool has(char32_t character) {
        return is_printable_within(character, First, Last);
    }
};

template <class Literal>
struct listed_letters {
    template <class Design>
    static constexpr size_t count() {
        return literal_text<Literal>::size;
    }

    template <class Design, class List>
    static constexpr void add(List& list) {
        const auto text = with_whole_kana(literal_text<Literal>::decoded.characters);
        for (size_t i = 0; i != text.count; ++i) {
            if (text.items[i] >= U' ') {
                list.push_back(text.items[i]);
            }
        }
    }

    static constexpr bool has(char32_t character) {
        const auto text = literal_text<Literal>::decoded.characters;
        size_t i = 0;
        while (i != text.count && text.items[i] != character) {
            ++i;
        }
        return i != text.count;
    }
};

// The first character that the font lacks, or 0.
template <class Design, size_t Size>
constexpr char32_t first_lacking(const bounded_vector<char32_t, Size> text) {
    for (size_t i = 0; i != text.count; ++i) {
        if (text.items[i] >= U' ' && !has_letter<Design>(text.items[i])) {
            return text.items[i];
        }
    }
    return 0;
}

template <class Design, char32_t Lacking>
using lack_of = error_if<Lacking != 0, typename Design::template lacking<Lacking>>;

template <class Design, class Literal>
using objection_to_literal =
    earliest<typename literal_text<Literal>::objection,
             lack_of<Design, first_lacking<Design>(
                                 with_whole_kana(literal_text<Literal>::decoded.characters))>>;

template <class Design, size_t Size>
constexpr pixel_size size_in(const bounded_vector<char32_t, Size> text) {
    constexpr int16_t line_height = Design::ascent + Design::descent;
    pixel_size size{0, line_height};
    int16_t x = 0;
    for (size_t i = 0; i != text.count; ++i) {
        x = is_line_break(text.items[i]) ? int16_t{0}
                                         : after(x, box_in<Design>(text.items[i]).advance);
        size = pixel_size{larger(size.width, x),
                          after(size.height, text.items[i] == '\n' ? line_height : int16_t{0})};
    }
    return size;
}

template <class Design, uint8_t Alignment = 0, class... Listed>
struct font_style {
    static constexpr int16_t ascent = Design::ascent;
    static constexpr int16_t descent = Design::descent;
    static constexpr int16_t height = ascent + descent;

    static constexpr auto left() { return aligned<align_bit::sideways, 0>{}; }
    static constexpr auto centre() { return aligned<align_bit::sideways, align_bit::centre>{}; }
    static constexpr auto right() { return aligned<align_bit::sideways, align_bit::right>{}; }
    static constexpr auto top() { return aligned<align_bit::upright, 0>{}; }
    static constexpr auto middle() { return aligned<align_bit::upright, align_bit::middle>{}; }
    static constexpr auto baseline() { return aligned<align_bit::upright, align_bit::baseline>{}; }
    static constexpr auto bottom() { return aligned<align_bit::upright, align_bit::bottom>{}; }

    // Links those of a range that the font has, for run-time strings.
    template <char32_t First, char32_t Last>
    static constexpr auto with() {
        constexpr bool is_range = First <= Last && Last - First < 0x8000 && Last <= 0x10FFFF;
        CTLCD_RAISE(error_if<!is_range, error::wrong_range_of_letters<First, Last>>);
        return font_style<Design, Alignment, Listed...,
                          listed_range<is_range ? First : 0, is_range ? Last : 0>>{};
    }

    template <class Literal>
    static constexpr auto with(Literal) {
        using objection = objection_to_literal<Design, Literal>;
        CTLCD_RAISE(objection);
        return font_style<Design, Alignment, Listed...,
                          listed_letters<std::conditional_t<is_fine<objection>::value, Literal,
                                                            hana::string<>>>>{};
    }

    template <class Literal>
    CTLCD_INLINE static constexpr pixel_size measure(Literal) {
        CTLCD_RAISE(objection_to_literal<Design, Literal>);
        constexpr pixel_size size =
            size_in<Design>(with_whole_kana(literal_text<Literal>::decoded.characters));
        return {std::integral_constant<int16_t, size.width>::value,
                std::integral_constant<int16_t, size.height>::value};
    }

private:
    template <uint8_t Axis, uint8_t Bits>
    using aligned = font_style<Design, (Alignment & ~Axis) | Bits, Listed...>;
};

template <class Design, uint8_t Alignment, class... Listed>
constexpr int16_t font_style<Design, Alignment, Listed...>::ascent;
template <class Design, uint8_t Alignment, class... Listed>
constexpr int16_t font_style<Design, Alignment, Listed...>::descent;
template <class Design, uint8_t Alignment, class... Listed>
constexpr int16_t font_style<Design, Alignment, Listed...>::height;

} // namespace detail
} // namespace ctlcd
