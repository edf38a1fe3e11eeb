// The headers that `ctlcd font` writes: see docs/converting.md. Every format stays readable for
// good.
#pragma once

#include <ctlcd/font/library_fonts.hpp>

namespace ctlcd {
namespace error {

template <uint32_t Format>
struct unknown_font_format {
    static_assert(detail::never<detail::number<Format>>(),
                  "ctlcd: a later release wrote this font header: update the library, or convert "
                  "the font again with `ctlcd font`");
};

template <class Source>
struct malformed_font {
    static_assert(detail::never<Source>(),
                  "ctlcd: this font header is damaged, as its height or the digits of a letter do "
                  "not fit: convert the font again with `ctlcd font`");
};

} // namespace error

namespace detail {

// Format 1. A letter that does not match its own size counts as damaged.
template <class Source>
struct hex_design : font_design {
    static constexpr uint8_t ascent = low_byte(Source::ascent);
    static constexpr uint8_t descent = low_byte(Source::descent);

    template <uint32_t Character>
    using lacking =
        std::conditional_t<Source::letter(Character)[0] == '\0', font_design::lacking<Character>,
                           error::malformed_font<Source>>;

    static constexpr letter_box box_of(char32_t character) {
        const auto digits = Source::letter(character);
        const size_t length = hex_length(digits);
        if (length < 2 * header_size || digits[length] != '\0') {
            return {false, 0, 0, 0, 0, 0};
        }
        const array<uint8_t, header_size> head = from_hex<header_size>(digits, 0);
        const letter_box box{
            true,    head[0], static_cast<int8_t>(head[1]), static_cast<int8_t>(head[2]),
            head[3], head[4]};
        const bool fits =
            length == 2 * (header_size + size_t{box.height} * low_byte(divide_up(box.width, 8))) &&
            box.width <= widest_letter && box.height <= tallest_letter && box.top <= ascent &&
            box.height - box.top <= descent;
        return fits ? box : letter_box{false, 0, 0, 0, 0, 0};
    }

    template <uint8_t Width, uint8_t Height>
    static constexpr raster<Width, Height> dots_of(char32_t character) {
        return from_hex<raster<Width, Height>::size()>(Source::letter(character), header_size);
    }

private:
    static constexpr size_t header_size = 5;
};

template <class Source, uint32_t Format = Source::format>
struct typeface_for : identity<font_style<fixed_design>> {
    using objection = error::unknown_font_format<Format>;
};

template <class Source>
struct typeface_for<Source, 1> : identity<font_style<hex_design<Source>>> {
    using objection = error_if<(uint64_t{Source::ascent} + Source::descent - 1 >= tallest_font),
                               error::malformed_font<Source>>;
};

} // namespace detail

template <class Source>
using typeface = detail::type_from<detail::typeface_for<Source>>;

} // namespace ctlcd
