// Ellipses, arcs and thick lines. As in draw/shapes.hpp, no pixel is visited twice.
#pragma once

#include <ctlcd/draw/angles.hpp>
#include <ctlcd/draw/shapes.hpp>

namespace ctlcd {
namespace detail {

// Beyond this, the products below would overflow.
constexpr int16_t largest_radius = 511;

// How far an ellipse reaches sideways in each row, from the middle outwards. It holds the pixels
// within half a pixel more than each radius, as a circle does.
class ellipse_rows {
public:
    // With a negative radius it has no rows.
    constexpr ellipse_rows(int16_t across, int16_t down)
        : wide_(square_of(across)),
          tall_(square_of(down)),
          slack_(tall_ * (2U * odd_number(across) - 1)),
          reach_(across),
          last_(down) {}

    // -1 beyond the last row.
    constexpr int16_t reach() const { return rise_ > last_ ? int16_t{-1} : reach_; }

    // Each square grows by odd numbers.
    constexpr void step() {
        uint32_t needed = 4 * wide_ * odd_number(rise_);
        ++rise_;
        while (rise_ <= last_ && slack_ < needed) {
            needed -= slack_;
            slack_ = 4 * tall_ * odd_number(--reach_);
        }
        slack_ -= needed;
    }

private:
    static constexpr uint32_t square_of(int16_t radius) {
        return uint32_t{odd_number(radius)} * odd_number(radius);
    }

    uint32_t wide_; // the squares of the diameters
    uint32_t tall_;
    uint32_t slack_;
    int16_t reach_;
    int16_t last_;
    int16_t rise_ = 0;
};

// The pixels on a line through the centre or to one side of it, row by row from the middle
// outwards: those for which x * `across` >= y * `down`.
class half_plane {
public:
    constexpr half_plane(int32_t across, int32_t down)
        : size_(low_word(across < 0 ? -across : across)),
          step_(low_word(down < 0 ? -down : down)),
          faces_right_(across >= 0),
          leans_back_(down < 0) {}

    constexpr span row(int16_t y) const {
        const bool is_positive = y != 0 && (y < 0) == leans_back_;
        const int16_t first = is_positive ? moved(whole_, rest_ != 0 || size_ == 0 ? 1 : 0)
                                          : moved(0, size_ == 0 ? -largest_radius : -whole_);
        return faces_right_ ? span{first, largest_radius} : span{-largest_radius, moved(0, -first)};
    }

    // Long division, which need not go beyond the largest radius.
    constexpr void step() {
        uint32_t rest = uint32_t{rest_} + step_;
        for (; rest >= size_ && whole_ <= largest_radius; rest -= size_) {
            ++whole_;
        }
        rest_ = low_word(rest);
    }

private:
    uint16_t size_;
    uint16_t step_;
    bool faces_right_;
    bool leans_back_;
    int16_t whole_ = 0; // the rows so far times `step_`, over `size_`
    uint16_t rest_ = 0;
};

template <class Chip>
constexpr void draw_around(Chip& chip, vertex centre, span columns, int16_t dy, ink pen) {
    draw_span(chip, moved(centre.x, columns.left), moved(centre.x, columns.right),
              moved(centre.y, dy), pen);
}

// The pixels from one ray clockwise to another, those on the rays included.
class sector {
public:
    constexpr sector(int16_t from, int16_t to)
        : sector(heading_of(from), heading_of(to),
                 to >= from
                     ? distance_between(from, to)
                     : low_word(normal_angle(moved(normal_angle(to), -normal_angle(from))))) {}

    constexpr bool is_empty() const { return sweep_ == 0; }

    constexpr void step() {
        after_start_.step();
        before_end_.step();
    }

    template <class Chip>
    constexpr void draw(Chip& chip, vertex centre, span columns, int16_t dy, ink pen) const {
        const span first =
            sweep_ < 360 ? after_start_.row(dy) : span{-largest_radius, largest_radius};
        span second = before_end_.row(dy);
        if (sweep_ > 180) {
            // Either will do, but the second must not cover the first again.
            draw_around(chip, centre, common_part(columns, first), dy, pen);
            second = common_part(second, first.right == largest_radius
                                             ? span{-largest_radius, moved(first.left, -1)}
                                             : span{moved(first.right, 1), largest_radius});
        } else {
            second = common_part(first, second);
        }
        draw_around(chip, centre, common_part(columns, second), dy, pen);
    }

private:
    constexpr sector(heading from, heading to, uint16_t sweep)
        : after_start_(-from.y, -from.x), before_end_(to.y, to.x), sweep_(sweep) {}

    half_plane after_start_;
    half_plane before_end_;
    uint16_t sweep_;
};

struct all_round {
    CTLCD_INLINE static constexpr void step() {}

    template <class Chip>
    CTLCD_INLINE static constexpr void draw(Chip& chip, vertex centre, span columns, int16_t dy,
                                            ink pen) {
        draw_around(chip, centre, columns, dy, pen);
    }
};

// In place of a hole's radius.
constexpr int16_t no_hole = -1;
constexpr int16_t only_outline = -2;

// The `part` of an ellipse that lies outside a round hole.
template <class Chip, class Part>
constexpr void paint_ring(Chip& chip, vertex centre, int16_t across, int16_t down, int16_t hole,
                          Part part, ink pen) {
    constexpr int16_t nearby =
        4 * largest_radius; // no sum overflows, and all else is off the glass
    if (centre.x < -nearby || centre.x > nearby || centre.y < -nearby || centre.y > nearby) {
        return;
    }
    ellipse_rows outside{across, down};
    ellipse_rows inside{hole, hole};
    for (int16_t rise = 0; rise <= down; ++rise) {
        const int16_t outer = outside.reach();
        outside.step();
        const int16_t inner = hole == only_outline ? smaller(moved(outside.reach(), 1), outer)
                                                   : moved(inside.reach(), 1);
        inside.step();
        for (int16_t dy = moved(0, -rise); dy <= rise; dy = moved(dy, larger(2 * rise, 1))) {
            if (inner != 0) {
                part.draw(chip, centre, {moved(0, -outer), moved(0, -inner)}, dy, pen);
            }
            part.draw(chip, centre, {inner != 0 ? inner : moved(0, -outer), outer}, dy, pen);
        }
        part.step();
    }
}

// These are false if a radius is too large.

template <class Chip>
CTLCD_INLINE constexpr bool paint_ellipse(Chip& chip, int16_t x, int16_t y, int16_t across,
                                          int16_t down, int16_t hole, ink pen) {
    const bool fits = across <= largest_radius && down <= largest_radius;
    if (fits && across >= 0) {
        paint_ring(chip, {x, y}, across, down, hole, all_round{}, pen);
    }
    return fits;
}

template <class Chip>
CTLCD_INLINE constexpr bool paint_arc(Chip& chip, int16_t x, int16_t y, int16_t hole,
                                      int16_t radius, int16_t from, int16_t to, ink pen) {
    const sector part{from, to};
    if (radius <= largest_radius && hole < radius && !part.is_empty()) {
        paint_ring(chip, {x, y}, radius, radius, hole, part, pen);
    }
    return radius <= largest_radius;
}

// A round pen `size` pixels across. One of even size reaches further right and down.
struct round_pen {
    uint8_t size;

    constexpr int16_t up() const { return static_cast<int16_t>((size - 1) / 2); }
    constexpr int16_t down() const { return static_cast<int16_t>(size / 2); }

    // How far it reaches leftwards in a row, which counts from its centre.
    constexpr int16_t reach(int16_t row) const {
        const uint8_t evenness = low_byte(~size & 1);
        const int twice = 2 * row - evenness;
        const auto off = low_byte(twice < 0 ? -twice : twice);
        const auto room = low_word(size * (size - 1U) - off * unsigned{off});
        uint8_t side = low_byte(size - 1);
        while (side * unsigned{side} > room) {
            side = low_byte(side - 2);
        }
        return static_cast<int16_t>(side / 2);
    }
};

// The pen at every pixel of the thin line. A row is the hull of what the rows near it bring.
template <class Chip>
CTLCD_INLINE constexpr void paint_thick_line(Chip& chip, int16_t x0, int16_t y0, int16_t x1,
                                             int16_t y1, uint8_t thickness, ink pen) {
    const round_pen tip{thickness};
    const vertex top = upper_of({x0, y0}, {x1, y1});
    const vertex bottom = lower_of({x0, y0}, {x1, y1});
    const int16_t last = smaller(after(bottom.y, tip.down()), chip.clip_bottom());
    line_rows rows{top.x, top.y, bottom.x, bottom.y};
    int16_t rows_y = top.y;
    for (int16_t y = larger(before(top.y, tip.up()), chip.clip_top()); y <= last; ++y) {
        for (; rows_y < y - tip.down(); ++rows_y) {
            next_row(rows);
        }
        span all{farthest, -farthest - 1};
        line_rows ahead = rows;
        for (int16_t near_y = rows_y; near_y <= smaller(moved(y, tip.up()), bottom.y); ++near_y) {
            const span thin = next_row(ahead);
            const int16_t reach = tip.reach(moved(y, -near_y));
            all = hull(all, {before(thin.left, reach),
                             after(thin.right, moved(reach, tip.down() - tip.up()))});
        }
        draw_span(chip, all.left, all.right, y, pen);
    }
}

} // namespace detail
} // namespace ctlcd
