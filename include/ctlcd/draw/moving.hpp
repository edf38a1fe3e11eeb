// Copying and scrolling, a line at a time through the stack.
#pragma once

#include <ctlcd/draw/rows.hpp>

namespace ctlcd {
namespace detail {

// Reads a row from any pixel on.
template <class Setup>
struct row_reader {
    const dot_row<Setup>& row;
    int16_t x;

    template <class Board>
    CTLCD_INLINE constexpr uint8_t next(Board&) {
        x = moved(x, 8);
        return row.take(moved(x, -8));
    }
};

// Any move beyond this takes every pixel off every panel.
CTLCD_INLINE constexpr int16_t within_reach(int32_t distance) {
    return static_cast<int16_t>(
        larger<int32_t>(-largest_stamp, smaller<int32_t>(distance, largest_stamp)));
}

// Each pixel of `target` gets the one of `source` that a move by dx and dy brings there, or no dot
// if there is none. Both lie on the glass, and may overlap.
template <class Chip>
constexpr void move_dots(Chip& chip, const edges& source, const edges& target, int16_t dx,
                         int16_t dy, ink pen) {
    const edges read = common_part(
        source, {moved(target.left, -dx), moved(target.right, -dx), source.top, source.bottom});

    for (int16_t done = 0; !target.is_empty() && done <= target.bottom - target.top; ++done) {
        const int16_t y = dy > 0 ? moved(target.bottom, -done) : moved(target.top, done);
        const int16_t source_y = moved(y, -dy);
        row_on<Chip> to{};
        if (!read.is_empty() && source_y >= read.top && source_y <= read.bottom) {
            row_on<Chip> from{};
            read_row(chip, from, read, source_y);
            row_reader<typename Chip::setup> dots{from, read.left};
            to.add(chip.board(), moved(read.left, dx), dots, 0, read.right - read.left + 1);
        }
        draw_row(chip, to, target, y, pen);
    }
}

template <class Chip>
CTLCD_INLINE constexpr void copy_dots(Chip& chip, int16_t x, int16_t y, int16_t width,
                                      int16_t height, int16_t to_x, int16_t to_y, ink pen) {
    const edges source = on_glass<typename Chip::setup>(edges_of({x, y, width, height}));
    if (!source.is_empty()) {
        const int16_t dx = within_reach(int32_t{to_x} - x);
        const int16_t dy = within_reach(int32_t{to_y} - y);
        move_dots(chip, source,
                  clipped(chip, {moved(source.left, dx), moved(source.right, dx),
                                 moved(source.top, dy), moved(source.bottom, dy)}),
                  dx, dy, pen);
    }
}

template <class Chip>
CTLCD_INLINE constexpr void scroll_dots(Chip& chip, int16_t x, int16_t y, int16_t width,
                                        int16_t height, int16_t dx, int16_t dy) {
    const edges source = on_glass<typename Chip::setup>(edges_of({x, y, width, height}));
    if (!source.is_empty()) {
        move_dots(chip, source, clipped(chip, source), within_reach(dx), within_reach(dy),
                  ink::opaque);
    }
}

} // namespace detail
} // namespace ctlcd
