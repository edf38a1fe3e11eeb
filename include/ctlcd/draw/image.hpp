// Images, and the three ways to write one down.
#pragma once

#include <ctlcd/core/array.hpp>
#include <ctlcd/draw/rows.hpp>
#include <ctlcd/text/glyph.hpp>

namespace ctlcd {
namespace error {

template <class Row>
struct malformed_image {
    static_assert(detail::never<Row>(),
                  "ctlcd: this image is malformed: draw each row as a literal such as "
                  "\"#...#\"_art, all as wide as the first, with '#' for a dot and '.' or a space "
                  "for none");
};

template <uint32_t Width, uint32_t Height>
struct image_out_of_bounds {
    static_assert(detail::never<detail::number<Width>>(),
                  "ctlcd: an image is from 1 to 2048 pixels each way, and at most "
                  "16000 bytes at 8 pixels to the byte");
};

template <size_t Given, uint32_t Needed>
struct wrong_size_of_xbm {
    static_assert(detail::never<detail::number<Given>>(),
                  "ctlcd: this XBM array does not have the size that its width and "
                  "height call for: each row is a whole number of bytes");
};

template <class... Nothing>
struct xbm_is_not_constant {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: the compiler cannot read this XBM array: declare it `constexpr unsigned "
                  "char`, convert the file with `ctlcd image`, or draw it with draw_bitmap()");
};

template <uint32_t Format>
struct unknown_bitmap_format {
    static_assert(detail::never<detail::number<Format>>(),
                  "ctlcd: a later release wrote this image header: update the "
                  "library, or convert the picture again with `ctlcd image`");
};

template <class Source>
struct malformed_bitmap {
    static_assert(detail::never<Source>(),
                  "ctlcd: this image header is damaged, as its digits do not match its size: "
                  "convert the picture again with `ctlcd image`");
};

} // namespace error

namespace detail {

// Rows of dots, each filled up to a whole byte, with bit 7 leftmost. The loops that fill these call
// no function for each byte, which would cost GCC kilobytes every time.
template <uint32_t Width, uint32_t Height>
using raster = array<uint8_t, static_cast<size_t>((Width + 7) / 8) * static_cast<size_t>(Height)>;

// `Dots` has width, height and a raster called `bytes`.
template <class Dots>
struct image_of {
    static constexpr uint16_t width = Dots::width;
    static constexpr uint16_t height = Dots::height;
};

template <class Dots>
constexpr uint16_t image_of<Dots>::width;
template <class Dots>
constexpr uint16_t image_of<Dots>::height;

// Stands in for an image that has been reported.
struct no_dots {
    static constexpr uint16_t width = 1;
    static constexpr uint16_t height = 1;
    static constexpr raster<1, 1> bytes{};
};

template <class Dots, class Objection>
struct checked_dots
    : identity<image_of<std::conditional_t<is_fine<Objection>::value, Dots, no_dots>>> {
    using objection = Objection;
};

template <class Dots, class... Checks>
using checked_image = checked_dots<Dots, first_error<Checks...>>;

constexpr uint32_t most_image_bytes = 16000; // its digits must fit one object on AVR

template <uint32_t Width, uint32_t Height>
using size_check =
    flagged<(Width == 0 || Height == 0 || Width > largest_stamp || Height > largest_stamp ||
             divide_up(Width, 8) * Height > most_image_bytes),
            error::image_out_of_bounds<Width, Height>>;

template <class Raster, char... Bytes>
constexpr void add_art_row(Raster& dots, size_t first, art_row<Bytes...>) {
    const char text[] = {Bytes..., '.'};
    for (size_t x = 0; x != sizeof...(Bytes); ++x) {
        if (text[x] == '#') {
            const auto with_dot = static_cast<uint8_t>(dots.items[first + x / 8] | 0x80U >> x % 8);
            dots.items[first + x / 8] = with_dot;
        }
    }
}

template <size_t Width, class... Rows>
struct art_dots {
    static constexpr uint16_t width = Width;
    static constexpr uint16_t height = sizeof...(Rows);

    static constexpr raster<width, height> read() {
        raster<width, height> dots{};
        size_t y = 0;
        CTLCD_FOR_EACH(add_art_row(dots, (Width + 7) / 8 * y++, Rows{}));
        return dots;
    }

    static constexpr raster<width, height> bytes = read();
};

template <size_t Width, class Row>
using art_check =
    flagged<!art<Row>::is_well_formed || art<Row>::width != Width, error::malformed_image<Row>>;

// Each half of a byte in the mirror, as sixteen digits.
constexpr uint64_t mirrored_halves = 0xF7B3D591E6A2C480;

template <uint16_t Width, uint16_t Height, const unsigned char* Bits>
struct xbm_dots {
    static constexpr uint16_t width = Width;
    static constexpr uint16_t height = Height;

    static constexpr raster<width, height> read() {

        raster<width, height> dots{};
        for (size_t i = 0; i != sizeof dots; ++i) {
            const unsigned byte = Bits[i];
            dots.items[i] = static_cast<uint8_t>((mirrored_halves >> byte % 16 * 4) % 16 * 16 +
                                                 (mirrored_halves >> byte / 16 * 4) % 16);
        }
        return dots;
    }

    static constexpr raster<width, height> bytes = read();
};

// How many lower-case hexadecimal digits come first.
template <class Digits>
constexpr size_t hex_length(Digits digits) {
    size_t length = 0;
    for (char digit = digits[0];
         digit >= '0' && (digit <= '9' || (digit >= 'a' && digit <= 'f'));) {
        digit = digits[++length];
    }
    return length;
}

template <class Digits>
constexpr bool has_hex_digits(Digits digits, uint32_t count) {
    const size_t length = hex_length(digits);
    return digits[length] == '\0' && length == count;
}

// Modulo 39, the letters follow the digits, which start at 9.
template <size_t Size, class Digits>
constexpr array<uint8_t, Size> from_hex(Digits digits, size_t first) {
    array<uint8_t, Size> bytes{};
    for (size_t i = first; i != first + Size; ++i) {
        bytes.items[i - first] =
            static_cast<uint8_t>((digits[2 * i] % 39 - 9) * 16 + digits[2 * i + 1] % 39 - 9);
    }
    return bytes;
}

template <class Source>
struct hex_dots {
    static constexpr uint16_t width = low_word(Source::width);
    static constexpr uint16_t height = low_word(Source::height);
    static constexpr raster<width, height> bytes =
        from_hex<raster<width, height>::size()>(Source::hex(), 0);
};

template <class Source, uint32_t Format = Source::format>
struct bitmap_for : checked_image<no_dots, flagged<true, error::unknown_bitmap_format<Format>>> {};

template <class Source>
struct bitmap_for<Source, 1>
    : checked_image<
          hex_dots<Source>, size_check<Source::width, Source::height>,
          flagged<!has_hex_digits(Source::hex(), 2 * divide_up(Source::width, 8) * Source::height),
                  error::malformed_bitmap<Source>>> {};

template <class First, class... Rest>
struct image_for_art
    : checked_image<art_dots<art<First>::width, First, Rest...>,
                    art_check<art<First>::width, First>, art_check<art<First>::width, Rest>...,
                    size_check<art<First>::width, 1 + sizeof...(Rest)>> {};

template <const unsigned char* Bits, unsigned char = *Bits>
constexpr bool is_readable(int) {
    return true;
}

template <const unsigned char* Bits>
constexpr bool is_readable(long) {
    return false;
}

template <uint16_t Width, uint16_t Height, const unsigned char* Bits, size_t Size>
struct image_for_xbm
    : checked_image<xbm_dots<Width, Height, Bits>, size_check<Width, Height>,
                    flagged<!is_readable<Bits>(0), error::xbm_is_not_constant<>>,
                    flagged<uint64_t{Size} != uint64_t{divide_up(Width, 8)} * Height,
                            error::wrong_size_of_xbm<Size, divide_up(Width, 8) * Height>>> {};

} // namespace detail

// One _art literal for each row, from the top.
template <class First, class... Rest>
constexpr auto image(First, Rest...) {
    using checked = detail::image_for_art<First, Rest...>;
    CTLCD_RAISE(typename checked::objection);
    return typename checked::type{};
}

// A constexpr array in XBM's layout, in which bit 0 is leftmost.
template <uint16_t Width, uint16_t Height, const unsigned char* Bits, size_t Size>
using xbm = detail::type_from<detail::image_for_xbm<Width, Height, Bits, Size>>;

// What `ctlcd image` writes: see docs/converting.md. Every format stays readable for good.
template <class Source>
using bitmap = detail::type_from<detail::bitmap_for<Source>>;

} // namespace ctlcd
