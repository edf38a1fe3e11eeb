// The calls that draw shapes. Coordinates are signed, and what falls off the panel is clipped.
#pragma once

#include <ctlcd/display/graphic_controls.hpp>
#include <ctlcd/draw/curves.hpp>

namespace ctlcd {
namespace detail {

template <class Driver, uint8_t Address>
class graphic_shapes : public graphic_controls<Driver, Address> {
    using setup = typename Driver::setup;
    using chip_type = typename Driver::controller_type;

public:
    static constexpr int16_t width = setup::width;
    static constexpr int16_t height = setup::height;

    // Until reset_clip(), drawing changes only the pixels of this area.
    CTLCD_INLINE constexpr status set_clip(rectangle area) {
        CTLCD_RAISE(error_if<!setup::can_clip, error::no_clipping<>>);
        const edges kept = on_glass<setup>(edges_of(area));
        if (kept.is_empty()) {
            this->chip().keep_margins(width, 0, height, 0);
        } else {
            this->chip().keep_margins(low_word(kept.left), low_word(width - 1 - kept.right),
                                      low_byte(kept.top), low_byte(height - 1 - kept.bottom));
        }
        return this->outcome();
    }

    CTLCD_INLINE constexpr status reset_clip() {
        this->chip().keep_margins(0, 0, 0, 0);
        return this->outcome();
    }

    CTLCD_INLINE constexpr status clear_graphics() {
        CTLCD_RAISE(needs_graphics<setup>);
        this->chip().template fill_window<setup::height>(this->chip().graphic_origin(), 0);
        return this->outcome();
    }

    CTLCD_INLINE constexpr status draw_pixel(coordinate x, coordinate y, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        if (!clipped(this->chip(), {x.value, x.value, y.value, y.value}).is_empty()) {
            CTLCD_SHARED(paint_bits<chip_type>)(this->chip(), address_of(x, y), bit_of(x), 1, pen);
        }
        return this->outcome();
    }

    constexpr reading<bool> read_pixel(coordinate x, coordinate y) {
        CTLCD_RAISE(needs_graphics<setup>);
        if (!is_on_glass(x, y)) {
            return {this->outcome(false), false};
        }
        this->chip().point(address_of(x, y));
        const bool is_set = (this->chip().peek() >> bit_of(x) & 1) != 0;
        return {this->outcome(), is_set};
    }

    CTLCD_INLINE constexpr status draw_line(coordinate x0, coordinate y0, coordinate x1,
                                            coordinate y1, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        CTLCD_SHARED(paint_line<chip_type>)
        (this->chip(), x0.value, y0.value, x1.value, y1.value, pen);
        return this->outcome();
    }

    // With round ends, so that such lines join. It is from 1 to 255 pixels thick.
    CTLCD_INLINE constexpr status draw_thick_line(coordinate x0, coordinate y0, coordinate x1,
                                                  coordinate y1, coordinate thickness,
                                                  ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        const bool fits = thickness.value <= 0xFF;
        if (fits && thickness.value > 0) {
            CTLCD_SHARED(paint_thick_line<chip_type>)
            (this->chip(), x0.value, y0.value, x1.value, y1.value, low_byte(thickness.value), pen);
        }
        return this->outcome(fits);
    }

    // A shape with no width or height, or a negative radius, has no pixels.

    CTLCD_INLINE constexpr status draw_rectangle(coordinate x, coordinate y, coordinate across,
                                                 coordinate down, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return box<false>(x.value, y.value, across.value, down.value, pen);
    }

    CTLCD_INLINE constexpr status fill_rectangle(coordinate x, coordinate y, coordinate across,
                                                 coordinate down, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return box<true>(x.value, y.value, across.value, down.value, pen);
    }

    CTLCD_INLINE constexpr status draw_rectangle(rectangle area, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return box<false>(area.x, area.y, area.width, area.height, pen);
    }

    CTLCD_INLINE constexpr status fill_rectangle(rectangle area, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return box<true>(area.x, area.y, area.width, area.height, pen);
    }

    CTLCD_INLINE constexpr status draw_rounded_rectangle(coordinate x, coordinate y,
                                                         coordinate across, coordinate down,
                                                         coordinate radius, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return rounded<false>(x.value, y.value, across.value, down.value, radius.value, pen);
    }

    CTLCD_INLINE constexpr status fill_rounded_rectangle(coordinate x, coordinate y,
                                                         coordinate across, coordinate down,
                                                         coordinate radius, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return rounded<true>(x.value, y.value, across.value, down.value, radius.value, pen);
    }

    CTLCD_INLINE constexpr status draw_circle(coordinate x, coordinate y, coordinate radius,
                                              ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return circle<false>(x.value, y.value, radius.value, pen);
    }

    CTLCD_INLINE constexpr status fill_circle(coordinate x, coordinate y, coordinate radius,
                                              ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return circle<true>(x.value, y.value, radius.value, pen);
    }

    CTLCD_INLINE constexpr status draw_triangle(coordinate x0, coordinate y0, coordinate x1,
                                                coordinate y1, coordinate x2, coordinate y2,
                                                ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return triangle<false>(vertex{x0.value, y0.value}, vertex{x1.value, y1.value},
                               vertex{x2.value, y2.value}, pen);
    }

    CTLCD_INLINE constexpr status fill_triangle(coordinate x0, coordinate y0, coordinate x1,
                                                coordinate y1, coordinate x2, coordinate y2,
                                                ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return triangle<true>(vertex{x0.value, y0.value}, vertex{x1.value, y1.value},
                              vertex{x2.value, y2.value}, pen);
    }

    CTLCD_INLINE constexpr status draw_ellipse(coordinate x, coordinate y, coordinate across,
                                               coordinate down, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return ellipse({x.value, y.value}, across.value, down.value, only_outline, pen);
    }

    CTLCD_INLINE constexpr status fill_ellipse(coordinate x, coordinate y, coordinate across,
                                               coordinate down, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return ellipse({x.value, y.value}, across.value, down.value, no_hole, pen);
    }

    // Angles are in degrees, clockwise from twelve o'clock.
    CTLCD_INLINE constexpr status draw_arc(coordinate x, coordinate y, coordinate radius,
                                           coordinate from, coordinate to, ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return arc({x.value, y.value}, only_outline, radius.value, from.value, to.value, pen);
    }

    // The band from one radius to another: a slice of a pie if the inner one is 0.
    CTLCD_INLINE constexpr status fill_arc(coordinate x, coordinate y, coordinate inner,
                                           coordinate outer, coordinate from, coordinate to,
                                           ink pen = ink::set) {
        CTLCD_RAISE(needs_graphics<setup>);
        return arc({x.value, y.value}, inner.value > 0 ? moved(inner.value, -1) : no_hole,
                   outer.value, from.value, to.value, pen);
    }

private:
    using pack = packing<setup::cell_width>;

    CTLCD_INLINE static constexpr bool is_on_glass(coordinate x, coordinate y) {
        return static_cast<uint16_t>(x.value) < setup::width &&
               static_cast<uint16_t>(y.value) < setup::height;
    }

    CTLCD_INLINE static constexpr uint16_t placed_x(coordinate x) {
        return setup::placed(low_word(x.value), 1, width);
    }

    CTLCD_INLINE constexpr uint16_t address_of(coordinate x, coordinate y) {
        return byte_address(this->chip(), pack::column(placed_x(x)),
                            setup::placed(low_byte(y.value), 1, height));
    }

    CTLCD_INLINE static constexpr uint8_t bit_of(coordinate x) {
        return low_byte(setup::cell_width - 1 - pack::place(placed_x(x)));
    }

    template <bool IsFilled>
    CTLCD_INLINE constexpr status triangle(vertex a, vertex b, vertex c, ink pen) {
        CTLCD_SHARED(paint_triangle<IsFilled, chip_type>)(this->chip(), a, b, c, pen);
        return this->outcome();
    }

    template <bool IsFilled>
    CTLCD_INLINE constexpr status box(int16_t x, int16_t y, int16_t across, int16_t down, ink pen) {
        if (across > 0 && down > 0) {
            const int16_t right = after(x, moved(across, -1));
            const int16_t bottom = after(y, moved(down, -1));
            if (IsFilled) {
                draw_box(this->chip(), x, right, y, bottom, pen);
            } else {
                CTLCD_SHARED(paint_frame<chip_type>)(this->chip(), x, right, y, bottom, pen);
            }
        }
        return this->outcome();
    }

    template <bool IsFilled>
    CTLCD_INLINE constexpr status circle(int16_t x, int16_t y, int16_t radius, ink pen) {
        if (radius >= 0) {
            CTLCD_SHARED(paint_corners<IsFilled, chip_type>)(this->chip(), x, x, y, y, radius, pen);
        }
        return this->outcome();
    }

    CTLCD_INLINE constexpr status ellipse(vertex centre, int16_t across, int16_t down, int16_t hole,
                                          ink pen) {
        return this->outcome(CTLCD_SHARED(paint_ellipse<chip_type>)(
            this->chip(), centre.x, centre.y, across, down, hole, pen));
    }

    CTLCD_INLINE constexpr status arc(vertex centre, int16_t hole, int16_t radius, int16_t from,
                                      int16_t to, ink pen) {
        return this->outcome(CTLCD_SHARED(paint_arc<chip_type>)(this->chip(), centre.x, centre.y,
                                                                hole, radius, from, to, pen));
    }

    // A radius that is too large becomes the largest that fits.
    template <bool IsFilled>
    constexpr status rounded(int16_t x, int16_t y, int16_t across, int16_t down, int16_t radius,
                             ink pen) {
        if (across <= 0 || down <= 0 || radius < 0) {
            return this->outcome();
        }
        radius = smaller(radius, static_cast<int16_t>((smaller(across, down) - 1) / 2));
        const int16_t top = after(y, radius);
        const int16_t bottom = after(y, moved(down, -1 - radius));
        if (top != bottom) {
            draw_sides<IsFilled>(this->chip(), x, after(x, moved(across, -1)), moved(top, 1),
                                 moved(bottom, -1), pen);
        }
        CTLCD_SHARED(paint_corners<IsFilled, chip_type>)
        (this->chip(), after(x, radius), after(x, moved(across, -1 - radius)), top, bottom, radius,
         pen);
        return this->outcome();
    }
};

template <class Driver, uint8_t Address>
constexpr int16_t graphic_shapes<Driver, Address>::width;
template <class Driver, uint8_t Address>
constexpr int16_t graphic_shapes<Driver, Address>::height;

} // namespace detail
} // namespace ctlcd
