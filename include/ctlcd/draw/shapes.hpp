// Shapes as horizontal spans. No pixel is visited twice, so that inverting works.
#pragma once

#include <ctlcd/draw/canvas.hpp>

namespace ctlcd {
namespace detail {

// Bresenham's line from the top down, a row at a time. Halves round towards the lower end.
class line_rows {
public:
    CTLCD_INLINE constexpr line_rows(int16_t top_x, int16_t top_y, int16_t bottom_x,
                                     int16_t bottom_y)
        : x_(top_x),
          last_x_(bottom_x),
          longer_(distance_between(top_x, bottom_x)),
          shorter_(distance_between(top_y, bottom_y)) {
        if (bottom_x < top_x) {
            longer_ = distance_between(bottom_x, top_x);
            step_ = -1;
        }
        if (longer_ <= shorter_) {
            const uint16_t across = longer_;
            longer_ = shorter_;
            shorter_ = across;
            is_steep_ = true;
        }
        rest_ = static_cast<uint16_t>(longer_ - longer_ / 2);
    }

    CTLCD_INLINE constexpr span next() {
        const int16_t first = x_;
        int16_t last = x_;
        while (x_ != last_x_) {
            const bool carries = rest_ <= shorter_;
            rest_ = static_cast<uint16_t>(rest_ - shorter_);
            if (carries) {
                rest_ = static_cast<uint16_t>(rest_ + longer_);
            } else if (is_steep_) {
                break;
            }
            x_ = moved(x_, step_);
            if (carries) {
                break;
            }
            last = x_;
        }
        return step_ < 0 ? span{last, first} : span{first, last};
    }

private:
    int16_t x_;
    int16_t last_x_;
    uint16_t longer_;
    uint16_t shorter_;
    uint16_t rest_ = 0; // until a step along the longer axis brings one along the shorter
    int16_t step_ = 1;
    bool is_steep_ = false;
};

template <class Chip>
CTLCD_INLINE constexpr void paint_line(Chip& chip, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                                       ink pen) {
    const bool rises = y1 < y0;
    int16_t y = rises ? y1 : y0;
    const int16_t bottom = rises ? y0 : y1;
    line_rows rows{rises ? x1 : x0, y, rises ? x0 : x1, bottom};
    for (const int16_t last = smaller<int16_t>(bottom, Chip::setup::height); y <= last; ++y) {
        const span row = rows.next();
        draw_span(chip, row.left, row.right, y, pen);
    }
}

template <class Chip>
CTLCD_INLINE constexpr void paint_frame(Chip& chip, int16_t left, int16_t right, int16_t top,
                                        int16_t bottom, ink pen) {
    draw_span(chip, left, right, top, pen);
    if (bottom != top) {
        draw_span(chip, left, right, bottom, pen);
        draw_box(chip, left, left, moved(top, 1), moved(bottom, -1), pen);
        if (right != left) {
            draw_box(chip, right, right, moved(top, 1), moved(bottom, -1), pen);
        }
    }
}

CTLCD_INLINE constexpr uint16_t odd_number(int16_t index) {
    return static_cast<uint16_t>(2U * static_cast<uint16_t>(index) + 1);
}

// A box of corner centres, grown by a radius r: all within the root of r * r + r. A circle is such
// a box of one pixel. The outline is those pixels that have a side on the outside.
template <bool IsFilled, class Chip>
CTLCD_INLINE constexpr void paint_corners(Chip& chip, int16_t left, int16_t right, int16_t top,
                                          int16_t bottom, int16_t radius, ink pen) {
    // r * r + r, less the squares of `reach` and `rise`. Each square grows by odd numbers.
    auto slack = static_cast<uint16_t>(radius);
    int16_t reach = radius;
    for (int16_t rise = 0;; ++rise) {
        const int16_t outer = reach;
        uint16_t needed = odd_number(rise);
        while (slack < needed && reach != 0) {
            needed = static_cast<uint16_t>(needed - slack);
            slack = odd_number(--reach);
        }
        slack = static_cast<uint16_t>(slack - needed);
        const bool is_cap = rise == radius;
        const int16_t inner = reach < outer ? moved(reach, 1) : outer;
        int16_t y = before(top, rise);
        const int16_t lower_y = after(bottom, rise);
        for (;; y = lower_y) {
            if (IsFilled || is_cap || (inner == 0 && left == right)) {
                draw_span(chip, before(left, outer), after(right, outer), y, pen);
            } else {
                draw_span(chip, before(left, outer), before(left, inner), y, pen);
                draw_span(chip, after(right, inner), after(right, outer), y, pen);
            }
            if (y == lower_y) {
                break;
            }
        }
        if (is_cap) {
            return;
        }
    }
}

// What joins the upper corners of a rounded box to the lower ones.
template <bool IsFilled, class Chip>
CTLCD_INLINE constexpr void draw_sides(Chip& chip, int16_t left, int16_t right, int16_t top,
                                       int16_t bottom, ink pen) {
    draw_box(chip, left, IsFilled ? right : left, top, bottom, pen);
    if (!IsFilled && right != left) {
        draw_box(chip, right, right, top, bottom, pen);
    }
}

constexpr vertex upper_of(vertex a, vertex b) {
    return b.y < a.y ? b : a;
}

constexpr vertex lower_of(vertex a, vertex b) {
    return b.y < a.y ? a : b;
}

constexpr span next_row(line_rows& rows) {
    return rows.next();
}

// The outline is the three lines, and the filled shape all that lies between them.
template <bool IsFilled, class Chip>
CTLCD_INLINE constexpr void paint_triangle(Chip& chip, vertex a, vertex b, vertex c, ink pen) {
    const vertex top = upper_of(upper_of(a, b), c);
    const vertex middle = upper_of(lower_of(a, b), lower_of(upper_of(a, b), c));
    const vertex bottom = lower_of(lower_of(a, b), lower_of(upper_of(a, b), c));
    line_rows long_side{top.x, top.y, bottom.x, bottom.y};
    line_rows short_side{top.x, top.y, middle.x, middle.y};
    const int16_t last = smaller<int16_t>(bottom.y, Chip::setup::height);
    for (int16_t y = top.y; y <= last; ++y) {
        const span one = next_row(long_side);
        span other = next_row(short_side);
        if (y == middle.y) {
            short_side = line_rows{middle.x, middle.y, bottom.x, bottom.y};
            other = hull(other, next_row(short_side));
        }
        if (IsFilled || (one.left <= other.right && other.left <= one.right)) {
            other = hull(one, other);
        } else {
            draw_span(chip, one.left, one.right, y, pen);
        }
        draw_span(chip, other.left, other.right, y, pen);
    }
}

} // namespace detail
} // namespace ctlcd
