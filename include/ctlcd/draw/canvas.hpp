// Pixels in the graphic plane: inks, and the filled box that every shape is made of.
//
// A `Chip` is a plane of bytes behind an address pointer, with a clip rectangle. Its `setup` has
// the width, height, line and cell_width, and says where things are placed() on a panel that is
// upside down. See t6963c/controller.hpp.
#pragma once

#include <ctlcd/core/reader.hpp>
#include <ctlcd/core/stateless.hpp>
#include <ctlcd/draw/geometry.hpp>

namespace ctlcd {

// What becomes of the pixels of a shape, or of the dots of a text or an image. The last two also
// give the pixels between the dots the opposite value.
enum class ink : uint8_t { erase = 0, set = 1, invert = 2, reverse = 4, opaque = 5 };

namespace detail {

// How pixels are packed: the highest of a byte's `Width` low bits is leftmost.
template <uint8_t Width>
struct packing {
    static constexpr uint8_t whole = low_byte((1 << Width) - 1);

    // 171 / 512 is close enough to a third for the widest panel.
    template <class X>
    CTLCD_INLINE static constexpr uint8_t column(X x) {
        return low_byte(Width == 8 ? static_cast<X>(x / 8)
                                   : static_cast<uint16_t>(x / 2U * 171U) >> 9);
    }

    template <class X>
    CTLCD_INLINE static constexpr uint8_t place(X x) {
        return low_byte(Width == 8 ? x % 8U : x - column(x) * unsigned{Width});
    }

    // The pixels of a byte from a place on, and up to it.
    CTLCD_INLINE static constexpr uint8_t from(uint8_t first) { return low_byte(whole >> first); }
    CTLCD_INLINE static constexpr uint8_t up_to(uint8_t last) {
        return low_byte(whole ^ (whole / 2) >> last);
    }
};

template <class Chip>
using packing_of = packing<Chip::setup::cell_width>;

constexpr uint8_t ink_sets = 1;
constexpr uint8_t ink_covers = 4;

CTLCD_INLINE constexpr bool sets_dots(ink pen) {
    return (static_cast<uint8_t>(pen) & ink_sets) != 0;
}

CTLCD_INLINE constexpr bool covers(ink pen) {
    return (static_cast<uint8_t>(pen) & ink_covers) != 0;
}

template <class Chip>
CTLCD_INLINE constexpr uint16_t byte_address(const Chip& chip, uint8_t column, uint8_t y) {
    return static_cast<uint16_t>(chip.graphic_origin() + y * unsigned{Chip::setup::line} + column);
}

template <class Setup>
CTLCD_INLINE constexpr edges on_glass(const edges& area) {
    return common_part(area, {0, Setup::width - 1, 0, Setup::height - 1});
}

template <class Chip>
CTLCD_INLINE constexpr edges clipped(const Chip& chip, const edges& area) {
    return common_part(area,
                       {chip.clip_left(), chip.clip_right(), chip.clip_top(), chip.clip_bottom()});
}

// Inverts some pixels of the byte at the pointer, and steps on.
template <class Chip>
CTLCD_INLINE constexpr void invert_byte(Chip& chip, uint8_t mask) {
    chip.write_byte(chip.peek() ^ mask);
}

// `count` pixels of one byte, from a bit rightwards.
template <class Chip>
CTLCD_INLINE constexpr void paint_bits(Chip& chip, uint16_t address, uint8_t first_bit,
                                       uint8_t count, ink pen) {
    chip.point(address);
    if (pen == ink::invert) {
        invert_byte(chip, low_byte((2U << first_bit) - (2U << first_bit >> count)));
        return;
    }
    chip.write_bits(first_bit, count, sets_dots(pen));
}

template <class Chip>
CTLCD_INLINE constexpr void paint_bytes(Chip& chip, uint16_t address, uint8_t count, ink pen) {
    constexpr uint8_t whole = packing_of<Chip>::whole;
    if (pen != ink::invert) {
        chip.fill(address, count, sets_dots(pen) ? whole : uint8_t{0});
        return;
    }
    chip.point(address);
    do {
        invert_byte(chip, whole);
    } while (--count != 0);
}

// `count` pixels of one line, of which the first byte has room for `room`.
template <class Chip, class Count>
CTLCD_INLINE constexpr void paint_run(Chip& chip, uint16_t address, uint8_t room, Count count,
                                      ink pen) {
    constexpr uint8_t cell = Chip::setup::cell_width;
    do {
        if (room == cell && count >= cell) {
            const uint8_t bytes = packing_of<Chip>::column(count);
            paint_bytes(chip, address, bytes, pen);
            address = Chip::sum(address, bytes);
            count = packing_of<Chip>::place(count);
        } else {
            const uint8_t part = count < room ? low_byte(count) : room;
            paint_bits(chip, address++, low_byte(room - 1), part, pen);
            count = static_cast<Count>(count - part);
            room = cell;
        }
    } while (count != 0);
}

template <class Chip>
CTLCD_INLINE constexpr void paint_box(Chip& chip, int16_t left, int16_t right, int16_t top,
                                      int16_t bottom, ink pen) {
    using setup = typename Chip::setup;
    using pack = packing_of<Chip>;
    using x_type = unsigned_for<setup::width>;
    left = larger(left, chip.clip_left());
    right = smaller(right, chip.clip_right());
    top = larger(top, chip.clip_top());
    bottom = smaller(bottom, chip.clip_bottom());
    if (left > right || top > bottom) {
        return;
    }
    const auto x =
        setup::placed(static_cast<x_type>(setup::is_turned ? right : left), 1, setup::width);
    const auto count = static_cast<x_type>(right - left + 1);
    const auto room = low_byte(setup::cell_width - pack::place(x));
    uint16_t address =
        byte_address(chip, pack::column(x),
                     setup::placed(low_byte(setup::is_turned ? bottom : top), 1, setup::height));
    auto lines = low_byte(bottom - top + 1);
    do {
        paint_run(chip, address, room, count, pen);
        address = Chip::sum(address, setup::line);
    } while (--lines != 0);
}

// The edges belong to the box. It may lie anywhere, or be empty.
template <class Chip>
CTLCD_INLINE constexpr void draw_box(Chip& chip, int16_t left, int16_t right, int16_t top,
                                     int16_t bottom, ink pen) {
    CTLCD_SHARED(paint_box<Chip>)(chip, left, right, top, bottom, pen);
}

template <class Chip>
CTLCD_INLINE constexpr void draw_span(Chip& chip, int16_t left, int16_t right, int16_t y, ink pen) {
    draw_box(chip, left, right, y, y, pen);
}

} // namespace detail
} // namespace ctlcd
