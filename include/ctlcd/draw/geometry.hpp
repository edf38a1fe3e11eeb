// Coordinates, and arithmetic on them that never wraps into view.
#pragma once

#include <ctlcd/core/arithmetic.hpp>
#include <ctlcd/core/diagnostics.hpp>
#include <ctlcd/core/pack.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct coordinate_is_not_an_integer {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: coordinates, sizes and angles are whole numbers: round this one, as in "
                  "lround(x), or get it from ctlcd::point_at()");
};

} // namespace error

namespace detail {

constexpr int16_t farthest = 0x7FFF;

// Any integer. One beyond 16 bits stops at the end of their range, rather than wrapping into view.
struct coordinate {
    int16_t value;

    template <class T, std::enable_if_t<std::is_integral<T>::value, int> = 0>
    CTLCD_INLINE constexpr coordinate(T given) : value(limited(given + 0)) {}

    template <class T, std::enable_if_t<std::is_floating_point<T>::value, int> = 0>
    constexpr coordinate(T) : value(0) {
        CTLCD_RAISE(later<error::coordinate_is_not_an_integer<>, T>);
    }

private:
    template <class T>
    CTLCD_INLINE static constexpr int16_t limited(T given) {
        return static_cast<int16_t>(
            given > 0
                ? smaller(given, T{farthest})
                : larger(given, static_cast<T>(std::is_signed<T>::value ? -farthest - 1 : 0)));
    }
};

// These stop at the end of the range too, which is off every panel. `distance` is not negative.

constexpr int16_t after(int16_t place, int16_t distance) {
    return place > farthest - distance ? int16_t{farthest} : static_cast<int16_t>(place + distance);
}

constexpr int16_t before(int16_t place, int16_t distance) {
    return static_cast<int16_t>(place < 0 ? -1 : place - distance);
}

struct span {
    int16_t left;
    int16_t right;
};

CTLCD_INLINE constexpr span hull(span a, span b) {
    return {smaller(a.left, b.left), larger(a.right, b.right)};
}

CTLCD_INLINE constexpr span common_part(span a, span b) {
    return {larger(a.left, b.left), smaller(a.right, b.right)};
}

CTLCD_INLINE constexpr int16_t moved(int16_t place, int distance) {
    return static_cast<int16_t>(place + distance);
}

// Exact for any two coordinates, `low` being the lower.
CTLCD_INLINE constexpr uint16_t distance_between(int16_t low, int16_t high) {
    return static_cast<uint16_t>(static_cast<uint16_t>(high) - static_cast<uint16_t>(low));
}

// The edges belong to it. It may be empty.
struct edges {
    int16_t left;
    int16_t right;
    int16_t top;
    int16_t bottom;

    CTLCD_INLINE constexpr bool is_empty() const { return left > right || top > bottom; }
};

} // namespace detail

struct vertex {
    int16_t x;
    int16_t y;
};

struct pixel_size {
    int16_t width;
    int16_t height;
};

// With no width or no height, it has no pixels.
struct rectangle {
    int16_t x;
    int16_t y;
    int16_t width;
    int16_t height;

    CTLCD_INLINE constexpr rectangle(detail::coordinate left, detail::coordinate top,
                                     detail::coordinate across, detail::coordinate down)
        : x(left.value), y(top.value), width(across.value), height(down.value) {}
};

namespace detail {

constexpr int16_t last_of(int16_t first, int16_t count) {
    return count > 0 ? after(first, moved(count, -1)) : int16_t{-farthest - 1};
}

CTLCD_INLINE constexpr edges edges_of(const rectangle& area) {
    return {area.x, last_of(area.x, area.width), area.y, last_of(area.y, area.height)};
}

CTLCD_INLINE constexpr edges common_part(const edges& a, const edges& b) {
    return {larger(a.left, b.left), smaller(a.right, b.right), larger(a.top, b.top),
            smaller(a.bottom, b.bottom)};
}

} // namespace detail
} // namespace ctlcd
