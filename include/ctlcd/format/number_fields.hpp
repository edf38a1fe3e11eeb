// The fields that show a number: see format/field.hpp.
#pragma once

#include <ctlcd/format/number.hpp>
#include <ctlcd/format/shape.hpp>

namespace ctlcd {
namespace detail {

template <class Writer>
constexpr void put_numeral(Writer& writer, field_shape shape, const char* digits, uint8_t count,
                           bool has_minus) {
    char sign = has_minus ? '-' : (shape.style & style_bit::plus) != 0 ? '+' : '\0';
    uint8_t spare = 0;
    if (shape.width != 0) {
        const uint8_t length = sign != 0 ? low_byte(count + 1) : count;
        if (length > shape.width) {
            repeat(writer, overflow_mark, shape.width);
            return;
        }
        spare = low_byte(shape.width - length);
    }
    if ((shape.style & style_bit::zeros) == 0) {
        const uint8_t margin = margin_of(shape.style, spare);
        pad(writer, margin);
        spare = low_byte(spare - margin);
    }
    if (sign != 0) {
        put_character(writer, sign);
    }
    if ((shape.style & style_bit::zeros) != 0) {
        repeat(writer, '0', spare);
        spare = 0;
    }
    do {
        put_character(writer, *digits);
        digits = digits + 1;
    } while (--count != 0);
    pad(writer, spare);
}

template <class Number>
struct number_field {
    using argument = Number;

    template <class Site, class Board, class T>
    CTLCD_INLINE static constexpr Number take(Board&, const T& value) {
        return static_cast<Number>(static_cast<typename Site::number>(value));
    }
};

// The signed and the unsigned type of one size share `Notation::put`.
template <class Notation, class Integer>
struct integer_field : number_field<Integer> {
    static constexpr shape_bytes shape(field_spec spec) {
        return {
            2, {spec.width, low_byte(style_of(spec, alignment::right) | Notation::style(spec)), 0}};
    }

    template <class Writer>
    static constexpr void show(Writer& writer, Integer value) {
        Notation::put(writer, magnitude_of(value), is_negative(value));
    }
};

struct decimal_notation {
    static constexpr uint8_t style(field_spec spec) { return spec.precision; }

    template <class Writer, class Unsigned>
    static constexpr void put(Writer& writer, Unsigned magnitude, bool has_minus) {
        const field_shape shape = read_shape(writer);
        char text[longest_decimal<Unsigned>()] = {};
        char* const end = text + sizeof text;
        const char* const first =
            prepend_decimal(end, magnitude, shape.style & style_bit::decimals);
        put_numeral(writer, shape, first, low_byte(end - first), has_minus);
    }
};

// Hexadecimal and binary.
struct bit_notation {
    static constexpr uint8_t style(field_spec spec) {
        return spec.type == 'b' ? style_bit::binary : spec.type == 'X' ? style_bit::capitals : 0;
    }

    template <class Writer, class Unsigned>
    static constexpr void put(Writer& writer, Unsigned magnitude, bool has_minus) {
        const field_shape shape = read_shape(writer);
        char text[8 * sizeof(Unsigned)] = {};
        char* const end = text + sizeof text;
        const char* const first =
            prepend_bits(end, magnitude, (shape.style & style_bit::binary) != 0,
                         (shape.style & style_bit::capitals) != 0 ? 'A' : 'a');
        put_numeral(writer, shape, first, low_byte(end - first), has_minus);
    }
};

template <class Real>
struct real_field : number_field<Real> {
    static constexpr shape_bytes shape(field_spec spec) {
        return {
            2,
            {spec.width,
             low_byte(style_of(spec, alignment::right) | (spec.has_precision ? spec.precision : 2)),
             0}};
    }

    // A value that rounds to zero has no minus sign.
    template <class Writer>
    static constexpr void show(Writer& writer, Real value) {
        const field_shape shape = read_shape(writer);
        const bool is_number = !__builtin_isnan(value);
        const bool has_minus = is_number && value < 0;
        if (!is_number || __builtin_isinf(value)) {
            put_name(writer, shape, is_number, has_minus);
            return;
        }
        const uint8_t decimals = shape.style & style_bit::decimals;
        const rounded_real rounded = round_real(has_minus ? -value : value, decimals);
        if (!rounded.fits) {
            repeat(writer, overflow_mark, larger<uint8_t>(shape.width, 1));
            return;
        }
        char text[2 * longest_decimal<uint32_t>()] = {};
        char* const end = text + sizeof text;
        const char* const first = prepend_real(end, rounded, decimals);
        put_numeral(writer, shape, first, low_byte(end - first),
                    has_minus && (rounded.whole | rounded.fraction) != 0);
    }

private:
    // "inf" and "nan" take no zeros, and "nan" no sign.
    template <class Writer>
    CTLCD_INLINE static constexpr void put_name(Writer& writer, field_shape shape, bool is_number,
                                                bool has_minus) {
        const char name[] = {is_number ? 'i' : 'n', is_number ? 'n' : 'a', is_number ? 'f' : 'n'};
        const int dropped = style_bit::zeros | (is_number ? 0 : style_bit::plus);
        put_numeral(writer, {shape.width, low_byte(shape.style & ~dropped)}, name, 3, has_minus);
    }
};

} // namespace detail
} // namespace ctlcd
