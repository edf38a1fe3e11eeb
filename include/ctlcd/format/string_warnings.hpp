// A plain string is ASCII, and anything else in it shows as '?'. Where the optimiser can read the
// string, these give a warning with the right spelling.
#pragma once

#include <ctlcd/core/attributes.hpp>
#include <ctlcd/core/reader.hpp>

namespace ctlcd {
namespace warning {

CTLCD_WARNS("ctlcd: a plain string is ASCII, so this character shows as '?': add the _lcd suffix, "
            "as in \"21°C\"_lcd, or write ctlcd::utf8(text)")
inline void string_has_utf8() {
    asm volatile("");
}

CTLCD_WARNS("ctlcd: a plain string or char is ASCII, so this code shows as '?': write "
            "ctlcd::raw_codes(\"\\xDF\") or ctlcd::raw_code{0xDF}")
inline void string_has_raw_code() {
    asm volatile("");
}

CTLCD_WARNS("ctlcd: a line break shows as '?' here: use print_at() for each row, or print() on a "
            "ctlcd::console<>")
inline void string_has_line_break() {
    asm volatile("");
}

} // namespace warning

namespace detail {

CTLCD_INLINE void warn_of_byte(uint8_t byte, uint8_t following) {
    if (byte >= 0xC2 && following >= 0x80 && following < 0xC0) {
        warning::string_has_utf8();
    } else if (byte == '\n' || byte == '\r') {
        warning::string_has_line_break();
    } else {
        warning::string_has_raw_code();
    }
}

#define CTLCD_PRINTABLE                                                                            \
    " !\"#$%&'()*+,-./"                                                                            \
    "0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

// The compiler works out strspn() for a constant, and otherwise drops it, since nothing uses it.
template <bool Flows>
CTLCD_INLINE void warn_unless_ascii(const real_board*, ram_string<char> text) {
#ifdef __OPTIMIZE__
    const char* const bytes = text.bytes.address;
    if (text.left == text.endless
            ? bytes != nullptr
            : __builtin_constant_p(bytes[text.left - 1]) && bytes[text.left - 1] == 0) {
        const size_t plain =
            __builtin_strspn(bytes, Flows ? CTLCD_PRINTABLE "\n\r" : CTLCD_PRINTABLE);
        if (__builtin_constant_p(plain) && __builtin_constant_p(bytes[plain]) &&
            bytes[plain] != 0) {
            warn_of_byte(static_cast<uint8_t>(bytes[plain]),
                         static_cast<uint8_t>(bytes[plain + 1]));
        }
    }
#else
    (void)text;
#endif
}

#undef CTLCD_PRINTABLE

// A template, so that nothing that converts to a char comes here.
template <bool Flows, class Char, std::enable_if_t<std::is_same<Char, char>::value, int> = 0>
CTLCD_INLINE void warn_unless_ascii(const real_board*, Char character) {
    const auto byte = static_cast<uint8_t>(character);
    if (__builtin_constant_p(byte) && (byte < 0x20 || byte > 0x7E) &&
        !(Flows && (byte == '\n' || byte == '\r'))) {
        warn_of_byte(byte, 0);
    }
}

// Any other text, and all text on a virtual board.
template <bool Flows, class Text>
CTLCD_INLINE constexpr void warn_unless_ascii(const void*, const Text&) {}

} // namespace detail
} // namespace ctlcd
