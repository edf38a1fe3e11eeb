// Angles, in whole degrees clockwise from twelve o'clock, with no floating vertex and no table.
#pragma once

#include <ctlcd/draw/geometry.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t sine_bits = 15;

// From 0 to 359.
constexpr int16_t normal_angle(int16_t angle) {
    const auto rest = static_cast<int16_t>(angle % 360);
    return rest < 0 ? moved(rest, 360) : rest;
}

CTLCD_OUT_OF_LINE constexpr uint16_t high_product(uint16_t a, uint16_t b) {
    return low_word((uint32_t{a} * b + 0x8000) >> 16);
}

// In 32768ths, and within one of them: an odd polynomial, fitted to the whole degrees.
constexpr uint16_t first_quadrant_sine(uint8_t angle) {
    if (angle == 90) {
        return 1U << sine_bits;
    }
    const uint16_t x =
        low_word((angle * uint32_t{46603} + 32) >> 6); // of a right angle, in 65536ths
    const uint16_t square = high_product(x, x);
    uint16_t sum = low_word(2605 - high_product(140, square));
    sum = low_word(21169 - high_product(sum, square));
    sum = low_word(51473 - high_product(sum, square));
    return high_product(sum, x);
}

constexpr int32_t sine(int16_t normal) {
    const auto half_turn = low_byte(normal >= 180 ? normal - 180 : normal);
    const int32_t size =
        first_quadrant_sine(half_turn > 90 ? low_byte(180 - half_turn) : half_turn);
    return normal >= 180 ? -size : size;
}

// A step of length 32768 in a direction. Y grows downwards.
struct heading {
    int32_t x;
    int32_t y;
};

constexpr heading heading_of(int16_t angle) {
    const int16_t normal = normal_angle(angle);
    return {sine(normal), sine(moved(normal, normal >= 90 ? -90 : 270))};
}

// Halves round away from the centre, so that opposite points mirror each other.
CTLCD_OUT_OF_LINE constexpr int16_t along(int16_t centre, int16_t radius, int32_t step) {
    constexpr uint32_t half = 1U << (sine_bits - 1);
    const int32_t exact = radius * step;
    const auto size = static_cast<int32_t>(
        (static_cast<uint32_t>(exact < 0 ? -exact : exact) + half) >> sine_bits);
    return coordinate{centre + (exact < 0 ? -size : size)}.value;
}

} // namespace detail

// The pixel at a distance from (x, y), at an angle in degrees clockwise from twelve o'clock.
constexpr vertex point_at(detail::coordinate x, detail::coordinate y, detail::coordinate radius,
                          detail::coordinate angle) {
    const detail::heading way = detail::heading_of(angle.value);
    return {detail::along(x.value, radius.value, way.x),
            detail::along(y.value, radius.value, way.y)};
}

} // namespace ctlcd
