// Small numeric helpers. They avoid the names min and max, which Arduino.h makes macros.
#pragma once

#include <ctlcd/core/attributes.hpp>

#include <stdint.h>
#include <type_traits>

namespace ctlcd {
namespace detail {

template <class T>
constexpr T larger(T a, T b) {
    return a < b ? b : a;
}

template <class T>
constexpr T smaller(T a, T b) {
    return b < a ? b : a;
}

// What is left of `total` once `spent` has gone by; never negative.
constexpr uint32_t remaining(uint32_t total, uint32_t spent) {
    return total > spent ? total - spent : 0;
}

constexpr uint32_t divide_up(uint32_t dividend, uint32_t divisor) {
    return dividend / divisor + (dividend % divisor != 0 ? 1 : 0);
}

// Narrows the int that byte arithmetic is promoted to.
template <class T>
CTLCD_INLINE constexpr uint8_t low_byte(T value) {
    return static_cast<uint8_t>(value);
}

template <class T>
CTLCD_INLINE constexpr uint16_t low_word(T value) {
    return static_cast<uint16_t>(value);
}

// Spelled so that avr-gcc sees a rotation, and emits one `swap`.
CTLCD_INLINE constexpr uint8_t swap_halves(uint8_t byte) {
    return static_cast<uint8_t>((byte << 4) | (byte >> 4));
}

// The bits in the opposite order.
constexpr uint8_t mirrored(uint8_t byte) {
    byte = low_byte((byte >> 1 & 0x55) | (byte & 0x55) << 1);
    return swap_halves(low_byte((byte >> 2 & 0x33) | (byte & 0x33) << 2));
}

template <uint32_t Value>
using number = std::integral_constant<uint32_t, Value>;

// The narrowest unsigned type that holds `Largest`.
template <uint32_t Largest>
using unsigned_for = std::conditional_t<Largest <= 0xFF, uint8_t,
                                        std::conditional_t<Largest <= 0xFFFF, uint16_t, uint32_t>>;

} // namespace detail
} // namespace ctlcd
