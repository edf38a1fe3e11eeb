// The shape of a field, as a table in flash holds it, and the padding that it asks for.
//
// The routines of this folder write to a `Writer`, which has
//
//     cells, board()       as a driver does
//     next()               the next byte of its table
//     start_field()        plays what the table has before a field's shape
//     put(code)            in a font also a wide_letter: see font/cells.hpp
//     offer(letter)        only with glyphs_on_demand<>: see format/letters.hpp
//     new_line(advances)   only if it `flows`; false if it takes no new lines just now
//     fail()               makes the call's status out_of_range
#pragma once

#include <ctlcd/format/code_tables.hpp>
#include <ctlcd/format/syntax.hpp>

namespace ctlcd {
namespace detail {

// The bits of a shape's style. With neither alignment, the value goes right.
namespace style_bit {
constexpr uint8_t decimals = 0x0F;
constexpr uint8_t binary = 0x01; // these two where there are no decimals
constexpr uint8_t capitals = 0x02;
constexpr uint8_t left = 0x10;
constexpr uint8_t centre = 0x20;
constexpr uint8_t zeros = 0x40;
constexpr uint8_t plus = 0x80;
} // namespace style_bit

struct field_shape {
    uint8_t width; // 0 for as wide as the value
    uint8_t style;
};

// What a field adds to a table.
struct shape_bytes {
    uint8_t count;
    uint8_t bytes[3];
};

constexpr uint8_t style_of(field_spec spec, alignment natural) {
    const alignment align = spec.align == alignment::natural ? natural : spec.align;
    return low_byte((align == alignment::left ? style_bit::left : 0) |
                    (align == alignment::centre ? style_bit::centre : 0) |
                    (spec.fills_with_zeros ? style_bit::zeros : 0) |
                    (spec.shows_plus ? style_bit::plus : 0));
}

// How many of the spare cells come before the value.
CTLCD_INLINE constexpr uint8_t margin_of(uint8_t style, uint8_t spare) {
    if ((style & style_bit::left) != 0) {
        return 0;
    }
    return (style & style_bit::centre) != 0 ? low_byte(spare >> 1) : spare;
}

template <class Writer>
CTLCD_INLINE constexpr field_shape read_shape(Writer& writer) {
    writer.start_field();
    const uint8_t width = writer.next();
    return {width, writer.next()};
}

// Every ROM has the characters of numbers in the order of ASCII.
template <class Writer>
CTLCD_INLINE constexpr void put_character(Writer& writer, char ascii) {
    writer.put(low_byte(ascii + ascii_codes<typename Writer::cells>::offset));
}

template <class Writer>
constexpr void repeat(Writer& writer, char ascii, uint8_t count) {
    for (; count != 0; --count) {
        put_character(writer, ascii);
    }
}

template <class Writer>
CTLCD_INLINE constexpr void pad(Writer& writer, uint8_t count) {
    repeat(writer, ascii_codes<typename Writer::cells>::padding, count);
}

// What fills a field that its value does not fit.
constexpr char overflow_mark = '#';

} // namespace detail
} // namespace ctlcd
