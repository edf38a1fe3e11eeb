// Digits of seven bevelled segments, computed for any size.
#pragma once

#include <ctlcd/font/library_fonts.hpp>

namespace ctlcd {
namespace error {

template <uint32_t Height, uint32_t Width, uint32_t Stroke>
struct segments_do_not_fit {
    static_assert(detail::never<detail::number<Height>>(),
                  "ctlcd: seven segments are from 5 to 128 pixels high and at most 127 wide, with "
                  "a stroke of at most a fifth of the height and a third of the width");
};

} // namespace error

namespace detail {

// From bit 0: the top, clockwise round, and the middle. It is 0 for what they cannot show.
constexpr uint8_t segments_of(char32_t character) {
    // clang-format off
    return low_byte(translate(character,
        U"0123456789-_°"
        U"ABCDEFHLOPSU"
        U"abcdefhinortu",
        U"\x3F\x06\x5B\x4F\x66\x6D\x7D\x07\x7F\x6F\x40\x08\x63"
        U"\x77\x7C\x39\x5E\x79\x71\x76\x38\x3F\x73\x6D\x3E"
        U"\x77\x7C\x58\x5E\x79\x71\x74\x04\x54\x5C\x50\x78\x1C"));
    // clang-format on
}

// Its places are in half pixels, so that the axis of a stroke of any width is a whole number.
template <uint8_t Height, uint8_t Width, uint8_t Stroke>
struct segment_design : font_design {
    static constexpr uint8_t ascent = Height;
    static constexpr uint8_t descent = 0;

    static constexpr letter_box box_of(char32_t character) {
        const uint8_t width = is_dots(character) ? Stroke : Width;
        return {is_dots(character) || character == U' ' || segments_of(character) != 0,
                low_byte(width + spacing),
                spacing / 2,
                Height,
                width,
                Height};
    }

    template <uint8_t Across, uint8_t Down>
    static constexpr raster<Across, Down> dots_of(char32_t character) {
        raster<Across, Down> dots{};
        const uint8_t lit = segments_of(character);
        for (int y = 0; y != Down; ++y) {
            const int row = 2 * y + 1;
            const span parts[] = {bar(row, top),
                                  post(row, right, top, middle),
                                  post(row, right, middle, bottom),
                                  bar(row, bottom),
                                  post(row, left, middle, bottom),
                                  post(row, left, top, middle),
                                  bar(row, middle),
                                  dot(y, character)};
            for (uint8_t part = 0; part != 8; ++part) {
                for (int x = parts[part].left;
                     ((lit | 0x80) >> part & 1) != 0 && x <= parts[part].right; ++x) {
                    const size_t place = size_t{low_byte(y)} * ((Across + 7) / 8) + low_byte(x / 8);
                    const auto with_dot = static_cast<uint8_t>(dots.items[place] | 0x80 >> x % 8);
                    dots.items[place] = with_dot;
                }
            }
        }
        return dots;
    }

private:
    static constexpr int spacing = Stroke + 1;
    static constexpr int gap = 2 + Stroke / 6 * 2;
    static constexpr int left = Stroke;
    static constexpr int right = 2 * Width - Stroke;
    static constexpr int top = Stroke;
    static constexpr int middle = (Height - Stroke) / 2 * 2 + Stroke;
    static constexpr int bottom = 2 * Height - Stroke;

    static constexpr bool is_dots(char32_t character) {
        return character == U'.' || character == U':';
    }

    // The pixels whose centres lie from `first` to `last`.
    static constexpr span between(int first, int last) {
        return last < first ? span{1, 0} : span{moved(0, first / 2), moved(0, (last - 1) / 2)};
    }

    static constexpr span bar(int row, int axis) {
        const int off = row < axis ? axis - row : row - axis;
        return off < Stroke ? between(left + off + gap, right - off - gap) : span{1, 0};
    }

    static constexpr span post(int row, int axis, int first, int last) {
        const int half = smaller(Stroke - 1, smaller(row - first, last - row) - gap);
        return between(axis - half, axis + half);
    }

    static constexpr span dot(int y, char32_t character) {
        const int upper = Height / 3 - Stroke / 2;
        const int from_edge = smaller(y, Height - 1 - y);
        const bool is_there = character == U'.' ? y >= Height - Stroke
                                                : character == U':' && from_edge >= upper &&
                                                      from_edge < upper + Stroke;
        return is_there ? span{0, Stroke - 1} : span{1, 0};
    }
};

template <uint32_t Height, uint32_t Width, uint32_t Stroke>
struct checked_segments {
    static constexpr bool fits = Height >= 5 && Height <= tallest_letter && Width <= 127 &&
                                 Stroke != 0 && Stroke <= Height / 5 && Stroke <= Width / 3;
    using objection = error_if<!fits, error::segments_do_not_fit<Height, Width, Stroke>>;
    using type = font_style<std::conditional_t<
        fits, segment_design<low_byte(Height), low_byte(Width), low_byte(Stroke)>, fixed_design>>;
};

} // namespace detail

namespace fonts {
template <uint32_t Height, uint32_t Width = (Height * 5 + 4) / 9,
          uint32_t Stroke = (Height + 4) / 9>
constexpr detail::type_from<detail::checked_segments<Height, Width, Stroke>> seven_segment{};
} // namespace fonts

} // namespace ctlcd
