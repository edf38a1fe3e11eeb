// One line of dots on the stack, which goes to the panel as whole bytes in auto mode. Text, images
// and copies are all drawn through it.
#pragma once

#include <ctlcd/draw/canvas.hpp>

namespace ctlcd {
namespace detail {

// 0x80 >> x % 8, for which an AVR would loop.
CTLCD_INLINE constexpr uint8_t dot_at(uint8_t x) {
    uint8_t dot = 0x80;
    if ((x & 1) != 0) {
        dot = 0x40;
    }
    if ((x & 2) != 0) {
        dot /= 4;
    }
    if ((x & 4) != 0) {
        dot = swap_halves(dot);
    }
    return dot;
}

// Bit 7 of a byte is leftmost, whatever the panel's font and mounting.
template <class Setup>
class dot_row {
public:
    using x_type = unsigned_for<Setup::width>;

    // Adds `count` dots of the reader, at least one, from x on, and leaves it after their last
    // byte. The first `skipped` bits, at most 7, are not among them. What falls off the glass is
    // dropped.
    template <class Board, class Reader, class Count>
    CTLCD_INLINE constexpr void add(Board& board, int16_t x, Reader& bytes, uint8_t skipped,
                                    Count count) {
        const auto first =
            static_cast<int16_t>(low_word(x) + (skipped ^ 7U)); // the last of the first byte's dots
        const uint8_t shift = dot_at(low_byte(first));
        auto index = low_word(first >> 3);
        const uint8_t head = dot_at(skipped);
        uint8_t dots = bytes.next(board) & low_byte(head | low_byte(head - 1));
        // The place of the last dot, from the start of the byte at hand.
        for (auto last = static_cast<Count>(count - 1 + skipped);;
             last = static_cast<Count>(last - 8)) {
            if (last < 8) {
                dots = low_byte(dots & -dot_at(low_byte(last)));
            }
            if (index < size - 1) {
                const auto wide = low_word(dots * unsigned{shift});
                uint8_t* const place = dots_ + index;
                add_to(place[0], low_byte(wide >> 8));
                add_to(place[1], low_byte(wide));
            }
            if (last < 8) {
                return;
            }
            ++index;
            dots = bytes.next(board);
        }
    }

    // The 8 dots from x on. At least one of them is on the glass.
    CTLCD_INLINE constexpr uint8_t take(int16_t x) const {
        const auto place = low_word(x + 8);
        const uint8_t shift = dot_at(low_byte(~place));
        return low_byte(dots_[place / 8] * unsigned{shift} |
                        dots_[place / 8 + 1] * unsigned{shift} >> 8);
    }

    // The byte of the panel in a column.
    CTLCD_INLINE constexpr uint8_t packed(uint8_t column) const {
        return cell == 8 && !Setup::is_turned
                   ? dots_[column + 1]
                   : Setup::placed_dots(low_byte(take(x_of(column)) >> (8 - cell)));
    }

    // Inverts the dots that a byte of the panel has in that column.
    CTLCD_INLINE constexpr void toggle(uint8_t column, uint8_t byte) {
        if (cell == 8 && !Setup::is_turned) {
            toggle_in(dots_[column + 1], byte);
            return;
        }
        const auto before_first = low_word(x_of(column) + 7);
        const auto wide = low_word(low_byte(Setup::placed_dots(byte) << (8 - cell)) *
                                   unsigned{dot_at(low_byte(before_first))});
        toggle_in(dots_[before_first / 8], low_byte(wide >> 8));
        toggle_in(dots_[before_first / 8 + 1], low_byte(wide));
    }

private:
    static constexpr uint8_t cell = Setup::cell_width;
    static constexpr uint8_t size = (Setup::width + 7) / 8 + 2; // a byte beyond each end

    CTLCD_INLINE static constexpr int16_t x_of(uint8_t column) {
        return Setup::placed(static_cast<int16_t>(column * cell), cell, Setup::width);
    }

    CTLCD_INLINE static constexpr void add_to(uint8_t& byte, uint8_t dots) {
        const uint8_t sum = byte | dots;
        byte = sum;
    }

    CTLCD_INLINE static constexpr void toggle_in(uint8_t& byte, uint8_t dots) {
        const uint8_t difference = byte ^ dots;
        byte = difference;
    }

    uint8_t dots_[size]{};
};

template <class Chip>
using row_on = dot_row<typename Chip::setup>;

template <class Chip>
using x_on = typename row_on<Chip>::x_type;

// The panel's bytes that hold the pixels from `left` to `right`, and the pixels of the outer two.
template <class Chip>
struct byte_span {
    using setup = typename Chip::setup;
    using pack = packing_of<Chip>;

    uint8_t first;
    uint8_t last;
    uint8_t head;
    uint8_t tail;

    CTLCD_INLINE constexpr byte_span(x_on<Chip> left, x_on<Chip> right)
        : first(pack::column(placed_x(left, right))),
          last(pack::column(placed_x(right, left))),
          head(pack::from(pack::place(placed_x(left, right)))),
          tail(pack::up_to(pack::place(placed_x(right, left)))) {}

    CTLCD_INLINE constexpr explicit byte_span(const edges& area)
        : byte_span(static_cast<x_on<Chip>>(area.left), static_cast<x_on<Chip>>(area.right)) {}

    CTLCD_INLINE constexpr uint8_t count() const { return low_byte(last - first + 1); }

    CTLCD_INLINE constexpr uint16_t address(const Chip& chip, uint8_t y) const {
        return byte_address(chip, first, setup::placed(y, 1, setup::height));
    }

private:
    // Upside down, the ends change places.
    CTLCD_INLINE static constexpr x_on<Chip> placed_x(x_on<Chip> end, x_on<Chip> other) {
        return setup::placed(setup::is_turned ? other : end, 1, setup::width);
    }
};

// Makes the row's bytes what the panel's would be with it drawn in an ink that does not cover. So a
// blank row becomes a copy of them.
template <class Chip>
CTLCD_INLINE constexpr void lay_on_panel(Chip& chip, row_on<Chip>& row,
                                         const byte_span<Chip>& bytes, uint8_t y, ink pen) {
    chip.start_reading(bytes.address(chip, y));
    uint8_t mask = bytes.head;
    for (uint8_t column = bytes.first; column <= bytes.last; ++column, mask = 0xFF) {
        const uint8_t old = chip.read_on();
        const uint8_t byte = row.packed(column);
        const uint8_t dots = low_byte(byte & (column == bytes.last ? mask & bytes.tail : mask));
        row.toggle(column, low_byte(byte ^ (pen == ink::invert ? old ^ dots
                                            : sets_dots(pen)   ? old | dots
                                                               : old & ~dots)));
    }
    chip.end_reading();
}

CTLCD_INLINE constexpr uint8_t merged(uint8_t old, uint8_t byte, uint8_t mask) {
    return old ^ ((old ^ byte) & mask);
}

// Each byte is written once, with its last value, so nothing flickers. An ink that does not cover
// changes the row.
template <class Chip>
CTLCD_INLINE constexpr void paint_row(Chip& chip, row_on<Chip>& row, x_on<Chip> left,
                                      x_on<Chip> right, uint8_t y, ink pen) {
    constexpr uint8_t whole = packing_of<Chip>::whole;
    byte_span<Chip> bytes{left, right};
    if (!covers(pen)) {
        lay_on_panel(chip, row, bytes, y, pen);
        bytes.head = bytes.tail = whole;
    }
    const uint8_t flip = pen == ink::reverse ? whole : uint8_t{0};
    chip.point(bytes.address(chip, y));
    uint8_t column = bytes.first;
    uint8_t byte = row.packed(column) ^ flip;
    if (bytes.head != whole) {
        byte = merged(chip.peek(), byte, bytes.head);
    }
    chip.start_stream();
    for (; column != bytes.last; byte = row.packed(++column) ^ flip) {
        chip.stream(byte);
    }
    if (bytes.tail == whole) {
        chip.stream(byte);
    }
    chip.end_stream();
    if (bytes.tail != whole) {
        chip.write_byte(merged(chip.peek(), byte, bytes.tail));
    }
}

// Line y of an area on the glass.
template <class Chip>
CTLCD_INLINE constexpr void draw_row(Chip& chip, row_on<Chip>& row, const edges& area, int16_t y,
                                     ink pen) {
    CTLCD_SHARED(paint_row<Chip>)
    (chip, row, static_cast<x_on<Chip>>(area.left), static_cast<x_on<Chip>>(area.right),
     low_byte(y), pen);
}

// Into a blank row, which also gets what the outer bytes have beside the area.
template <class Chip>
constexpr void read_row(Chip& chip, row_on<Chip>& row, const edges& area, int16_t y) {
    lay_on_panel(chip, row, byte_span<Chip>{area}, low_byte(y), ink::invert);
}

constexpr int16_t largest_stamp = 2048;

// `source.next(board)` gives the dots in reading order, with each row filled up to a whole byte.
// The size is from 1 to `largest_stamp` each way.
template <class Chip, class Source>
CTLCD_INLINE constexpr void paint_stamp(Chip& chip, int16_t x, int16_t y, int16_t width,
                                        int16_t height, Source source, ink pen) {
    const edges area =
        clipped(chip, {x, after(x, moved(width, -1)), y, after(y, moved(height, -1))});
    if (area.is_empty()) {
        return;
    }
    for (; y <= area.bottom; ++y) {
        row_on<Chip> row{};
        row.add(chip.board(), x, source, 0, width);
        if (y >= area.top) {
            draw_row(chip, row, area, y, pen);
        }
    }
}

} // namespace detail
} // namespace ctlcd
