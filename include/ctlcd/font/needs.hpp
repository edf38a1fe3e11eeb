// Which characters the fields of a format can come to show.
#pragma once

#include <ctlcd/format/field.hpp>

namespace ctlcd {
namespace detail {

// What the fields of a call can show.
namespace need {
constexpr uint16_t digits = 0x001;
constexpr uint16_t minus = 0x002;
constexpr uint16_t plus = 0x004;
constexpr uint16_t point = 0x008;
constexpr uint16_t small_hex = 0x010;
constexpr uint16_t capital_hex = 0x020;
constexpr uint16_t padding = 0x040;
constexpr uint16_t overflow = 0x080;
constexpr uint16_t names = 0x100; // inf and nan
constexpr uint16_t breaks = 0x200;
constexpr uint16_t ascii = 0x400;
constexpr uint16_t panel_codes = 0x800;
constexpr uint16_t unicode = 0x1000;

constexpr uint16_t text = ascii | panel_codes | unicode;
constexpr uint16_t of_numbers = digits | minus | plus | point | small_hex | capital_hex;
} // namespace need

using numeral_list = bounded_vector<char32_t, 33>;

constexpr numeral_list numerals_for(uint16_t needs) {
    const char* const groups[] = {"0123456789", "-",    "+", ".",    "abcdef",
                                  "ABCDEF",     "\x1F", "#", "infa", "\x1D\x1E"};
    numeral_list all{{}, 0};
    for (const char* group : groups) {
        for (size_t i = 0; needs % 2 != 0 && group[i] != '\0'; ++i) {
            all.push_back(static_cast<char32_t>(group[i]));
        }
        needs /= 2;
    }
    return all;
}

template <class Field>
struct field_needs {
    static constexpr uint16_t of(field_spec) {
        return std::is_same<Field, choice_field>::value ? need::overflow : 0;
    }
};

constexpr uint16_t needs_of_width(field_spec spec) {
    return spec.width != 0 ? need::padding | need::overflow : 0;
}

template <class Notation, class Integer>
struct field_needs<integer_field<Notation, Integer>> {
    static constexpr uint16_t of(field_spec spec) {
        return low_word(
            needs_of_width(spec) | need::digits |
            (std::is_signed<Integer>::value ? need::minus : 0) |
            (spec.shows_plus ? need::plus : 0) | (spec.precision != 0 ? need::point : 0) |
            (spec.type == 'x' ? need::small_hex : 0) | (spec.type == 'X' ? need::capital_hex : 0));
    }
};

template <class Real>
struct field_needs<real_field<Real>> {
    static constexpr uint16_t of(field_spec spec) {
        return low_word(field_needs<integer_field<decimal_notation, int16_t>>::of(spec) |
                        need::overflow | need::names | (spec.has_precision ? 0 : need::point));
    }
};

template <class Text>
struct text_needs : number<std::is_same<Text, encoded_literal>::value ? 0
                           : std::is_same<Text, raw_code>::value      ? need::panel_codes
                                                                      : need::ascii> {};

template <class Reader>
struct text_needs<utf8_text<Reader>> : number<need::unicode> {};

template <class Reader>
struct text_needs<raw_text<Reader>> : number<need::panel_codes> {};

template <class Panel>
struct text_needs<held_text<Panel>> : number<need::panel_codes> {};

template <class Text>
struct field_needs<free_text_field<Text>> {
    static constexpr uint16_t of(field_spec) { return text_needs<Text>::value; }
};

template <class Text>
struct field_needs<padded_text_field<Text>> {
    static constexpr uint16_t of(field_spec spec) {
        return low_word(text_needs<Text>::value | needs_of_width(spec));
    }
};

template <class Field>
struct field_needs<sized_field<Field>> {
    static constexpr uint16_t of(field_spec spec) {
        return field_needs<Field>::of(spec) | need::padding | need::overflow;
    }
};

} // namespace detail
} // namespace ctlcd
