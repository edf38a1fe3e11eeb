// The calls that draw images, and that move what has been drawn.
#pragma once

#include <ctlcd/display/graphic_shapes.hpp>
#include <ctlcd/draw/moving.hpp>
#include <ctlcd/draw/run_time_images.hpp>
#include <ctlcd/draw/saving.hpp>

namespace ctlcd {
namespace error {

template <uint16_t Width, uint16_t Height>
struct image_is_not_a_screen {
    static_assert(detail::never<detail::number<Width>>(),
                  "ctlcd: draw_screen() takes an image of just the panel's size: "
                  "place any other with draw_image(x, y, image)");
};

} // namespace error

namespace detail {

template <class Driver, uint8_t Address>
class graphic_pictures : public graphic_shapes<Driver, Address> {
    using setup = typename Driver::setup;
    using chip_type = typename Driver::controller_type;

public:
    template <class Image>
    CTLCD_INLINE constexpr status draw_image(coordinate x, coordinate y, const Image& picture,
                                             ink pen = ink::opaque) {
        CTLCD_RAISE(earliest<needs_graphics<setup>, typename source_of_image<Image>::objection>);
        CTLCD_SHARED(paint_image<chip_type>)
        (this->chip(), x.value, y.value,
         source_of_image<Image>::open(this->chip().board(), picture), pen);
        return this->outcome();
    }

    CTLCD_INLINE constexpr pixel_size measure(image_handle picture) {
        return size_of_image(this->chip().board(), picture.held().open(this->chip().board()));
    }

    // The whole plane, with nothing to shift or clip: the quickest and smallest way.
    template <class Dots>
    CTLCD_INLINE constexpr status draw_screen(image_of<Dots>) {
        constexpr bool is_screen = Dots::width == setup::width && Dots::height == setup::height;
        CTLCD_RAISE(earliest<needs_graphics<setup>,
                             error_if<!is_screen && !std::is_same<Dots, no_dots>::value,
                                      error::image_is_not_a_screen<Dots::width, Dots::height>>>);
        fill_screen(this->chip(),
                    std::conditional_t<is_screen, image_of<Dots>, image_of<no_dots>>{});
        return this->outcome();
    }

    // `bytes` are rows, each filled up to a whole byte, in RAM or in_flash().
    template <class Bytes>
    CTLCD_INLINE constexpr status draw_bitmap(coordinate x, coordinate y, coordinate across,
                                              coordinate down, const Bytes& bytes, bit_order order,
                                              ink pen = ink::opaque) {
        CTLCD_RAISE(earliest<needs_graphics<setup>, typename bitmap_source<Bytes>::objection>);
        const auto source = bitmap_source<Bytes>::open(bytes);
        if (across.value <= 0 || down.value <= 0) {
            return this->outcome();
        }
        const bool fits = !source.is_null() && holds_bitmap(source.left, across.value, down.value);
        if (fits) {
            CTLCD_SHARED(paint_bitmap<chip_type, decltype(source.bytes)>)
            (this->chip(), x.value, y.value, across.value, down.value, source.bytes, order, pen);
        }
        return this->outcome(fits);
    }

    // The way back, for an area that lies wholly on the glass.
    template <size_t Size>
    constexpr status read_bitmap(coordinate x, coordinate y, coordinate across, coordinate down,
                                 uint8_t (&bytes)[Size], bit_order order) {
        CTLCD_RAISE(later<needs_graphics<setup>, number<Size>>);
        const edges area = edges_of({x, y, across, down});
        const bool fits =
            area.is_empty() ||
            (area.left >= 0 && area.top >= 0 && area.right < this->width &&
             area.bottom < this->height && holds_bitmap(Size, across.value, down.value));
        if (fits && !area.is_empty()) {
            read_dots(this->chip(), area, &bytes[0], order);
        }
        return this->outcome(fits);
    }

    // (x, y) is where the area's top left corner goes. The two may overlap.
    CTLCD_INLINE constexpr status copy_rectangle(rectangle area, coordinate x, coordinate y,
                                                 ink pen = ink::opaque) {
        CTLCD_RAISE(needs_graphics<setup>);
        CTLCD_SHARED(copy_dots<chip_type>)
        (this->chip(), area.x, area.y, area.width, area.height, x.value, y.value, pen);
        return this->outcome();
    }

    // Moves the dots within an area, and clears the pixels that they leave.
    CTLCD_INLINE constexpr status scroll_rectangle(rectangle area, coordinate right,
                                                   coordinate down) {
        CTLCD_RAISE(needs_graphics<setup>);
        CTLCD_SHARED(scroll_dots<chip_type>)
        (this->chip(), area.x, area.y, area.width, area.height, right.value, down.value);
        return this->outcome();
    }

    // These three take in every cell of hardware text that has a pixel in the area.

    CTLCD_INLINE constexpr status clear_rectangle(rectangle area) {
        CTLCD_RAISE(needs_graphics<setup>);
        blank_cells(this->chip(), clipped(this->chip(), edges_of(area)));
        return this->fill_rectangle(area, ink::erase);
    }

    CTLCD_INLINE constexpr saved_rectangle save_rectangle(rectangle area) {
        CTLCD_RAISE(needs_graphics<setup>);
        saved_rectangle saved = save_area(this->chip(), area.x, area.y, area.width, area.height);
        saved.outcome = this->outcome(saved.outcome == status::ok);
        return saved;
    }

    // This gives up its memory, and that of every rectangle saved after it.
    CTLCD_INLINE constexpr status restore_rectangle(saved_rectangle& saved) {
        CTLCD_RAISE(needs_graphics<setup>);
        return this->outcome(restore_area(this->chip(), saved));
    }
};

} // namespace detail
} // namespace ctlcd
