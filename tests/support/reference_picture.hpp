// Shapes by their definitions, one pixel at a time, in arithmetic too wide to overflow.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <numbers>
#include <utility>

namespace reference {

using wide = std::int64_t;

// Whether a pixel belongs to a shape.
using shape = std::function<bool(wide x, wide y)>;

struct point {
    wide x;
    wide y;
};

inline shape box(wide left, wide top, wide width, wide height) {
    return [=](wide x, wide y) {
        return x >= left && x < left + width && y >= top && y < top + height;
    };
}

inline shape rounded_box(wide left, wide top, wide width, wide height, wide radius) {
    const wide r = std::min(radius, (std::min(width, height) - 1) / 2);
    return [=](wide x, wide y) {
        const wide dx = std::max({left + r - x, x - (left + width - 1 - r), wide{0}});
        const wide dy = std::max({top + r - y, y - (top + height - 1 - r), wide{0}});
        return width > 0 && height > 0 && r >= 0 && dx * dx + dy * dy <= r * r + r;
    };
}

inline shape disc(wide x, wide y, wide radius) {
    return rounded_box(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, radius);
}

// All within half a pixel more than each radius.
inline shape ellipse(point centre, wide across, wide down) {
    const wide a = (2 * across + 1) * (2 * across + 1);
    const wide b = (2 * down + 1) * (2 * down + 1);
    return [=](wide x, wide y) {
        const wide dx = x - centre.x;
        const wide dy = y - centre.y;
        return across >= 0 && down >= 0 && 4 * dx * dx * b + 4 * dy * dy * a <= a * b;
    };
}

// Clockwise from twelve o'clock, grown at each ray by `slack` pixels.
inline shape sector(point centre, wide from, wide to, double slack) {
    const auto sweep =
        static_cast<double>(to >= from ? to - from : ((to - from) % 360 + 360) % 360);
    return [=](wide x, wide y) {
        constexpr double degree = std::numbers::pi / 180;
        const auto dx = static_cast<double>(x - centre.x);
        const auto dy = static_cast<double>(y - centre.y);
        if (sweep == 0 || sweep >= 360 || (dx == 0 && dy == 0)) {
            return sweep != 0;
        }
        const double margin = slack / std::hypot(dx, dy) / degree;
        const double turn = std::atan2(dx, -dy) / degree - static_cast<double>(from) + margin;
        return turn - 360 * std::floor(turn / 360) <= sweep + 2 * margin;
    };
}

inline shape both(const shape& a, const shape& b) {
    return [=](wide x, wide y) { return a(x, y) && b(x, y); };
}

inline shape without(const shape& a, const shape& b) {
    return [=](wide x, wide y) { return a(x, y) && !b(x, y); };
}

inline shape moved(const shape& dots, wide right, wide down) {
    return [=](wide x, wide y) { return dots(x - right, y - down); };
}

inline shape outline(const shape& filled) {
    return [=](wide x, wide y) {
        return filled(x, y) &&
               !(filled(x - 1, y) && filled(x + 1, y) && filled(x, y - 1) && filled(x, y + 1));
    };
}

// One pixel for each step along the longer axis: the nearest, and of two the one nearer the bottom.
inline shape line(point a, point b) {
    if (b.y < a.y) {
        std::swap(a, b);
    }
    return [=](wide x, wide y) {
        const wide across = std::abs(b.x - a.x);
        const wide down = b.y - a.y;
        const wide dx = b.x < a.x ? a.x - x : x - a.x;
        const wide dy = y - a.y;
        if (dx < 0 || dx > across || dy < 0 || dy > down) {
            return false;
        }
        return across > down ? dy == (2 * dx * down + across) / (2 * across)
                             : down == 0 || dx == (2 * dy * across + down) / (2 * down);
    };
}

// A round pen at each pixel of the thin line. One of even size has its centre at a pixel's corner.
inline shape thick_line(point a, point b, wide size) {
    return [size, thin = line(a, b)](wide x, wide y) {
        for (wide i = 0; size > 0 && i != size * size; ++i) {
            const wide dx = 2 * (i % size) + 1 - size;
            const wide dy = 2 * (i / size) + 1 - size;
            if (dx * dx + dy * dy <= size * size - size &&
                thin(x - i % size + (size - 1) / 2, y - i / size + (size - 1) / 2)) {
                return true;
            }
        }
        return false;
    };
}

inline shape triangle(point a, point b, point c) {
    return [sides = std::array{line(a, b), line(b, c), line(c, a)}](wide x, wide y) {
        return sides[0](x, y) || sides[1](x, y) || sides[2](x, y);
    };
}

// The sides, and all that is inside the exact triangle.
inline shape filled_triangle(point a, point b, point c) {
    return [=, sides = triangle(a, b, c)](wide x, wide y) {
        const auto side = [=](point from, point to) {
            return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
        };
        const auto [least, most] = std::minmax({side(a, b), side(b, c), side(c, a)});
        return least > 0 || most < 0 || sides(x, y);
    };
}

} // namespace reference
