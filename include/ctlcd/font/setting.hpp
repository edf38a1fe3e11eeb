// What is done with the letters of a call. Each action has its `parameters`, and
// run(text, parameters..., style), in which the style is an ink and an alignment.
#pragma once

#include <ctlcd/draw/saving.hpp>
#include <ctlcd/draw/shapes.hpp>
#include <ctlcd/font/lines.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t ink_bits = 0x07;

CTLCD_INLINE constexpr ink pen_of(uint8_t style) {
    return static_cast<ink>(style & ink_bits);
}

// Where something of a `size` starts, if its start, its middle or its end lies at `place`.
constexpr int16_t start_of(int16_t place, int16_t size, uint8_t style, uint8_t middle_bit) {
    const int16_t distance = (style & middle_bit) != 0        ? moved(0, size >> 1)
                             : (style & middle_bit << 1) != 0 ? size
                                                              : int16_t{0};
    return place < distance - farthest ? int16_t{-farthest} : moved(place, -distance);
}

CTLCD_INLINE constexpr int16_t left_of(int16_t x, int16_t width, uint8_t style) {
    return start_of(x, width, style, align_bit::centre);
}

CTLCD_INLINE constexpr int16_t top_of(int16_t y, int16_t height, uint8_t style) {
    return start_of(y, height, style, align_bit::middle);
}

struct keeps_a_line {};

// Text that starts at its point needs no measuring.
template <bool Measures>
struct lines_at_a_point : keeps_a_line {
    using parameters = type_list<int16_t, int16_t>;

    template <class Chip>
    CTLCD_OUT_OF_LINE static constexpr void run(letter_writer<Chip>& text,
                                                flash_reader<uint8_t>* buffer, int16_t x, int16_t y,
                                                uint8_t style) {
        if (Measures && (style & (align_bit::middle | align_bit::bottom)) != 0) {
            y = top_of(y, size_of_lines(text).height, style);
        }
        const uint8_t height = text.line_height();
        for (size_t first = 0; first < text.all && y < int16_t{Chip::setup::height};) {
            const int16_t left = Measures ? left_of(x, line_from(text, first).width, style) : x;
            const text_line line = paint_text_line(
                text, buffer, {first, text.all, left, y, {0, farthest, y, moved(y, height - 1)}},
                pen_of(style), true);
            first += line.length;
            y = moved(y, line.pitch(height));
        }
    }
};

template <uint8_t Alignment>
using setting_at_a_point = lines_at_a_point<(Alignment & ~align_bit::baseline) != 0>;

// An ink that covers paints all of the box, and each pixel once.
struct setting_in_a_box : keeps_a_line {
    using parameters = type_list<int16_t, int16_t, int16_t, int16_t>;

    template <class Chip>
    CTLCD_OUT_OF_LINE static constexpr void run(letter_writer<Chip>& text,
                                                flash_reader<uint8_t>* buffer, int16_t x, int16_t y,
                                                int16_t width, int16_t height, uint8_t style) {
        if (width <= 0 || height <= 0) {
            text.fail();
            return;
        }
        const edges box = edges_of({x, y, width, height});
        const pixel_size size = size_of_lines(text, width);
        if (size.width > width || size.height > height) {
            text.fail();
        }

        const ink pen = pen_of(style);
        y = after(y, margin_in(height, size.height, style, align_bit::middle));
        paint_band(text, buffer, box, 0, 0, x, box.top, before(y, 1), pen);
        for (size_t first = 0; first < text.all && y < int16_t{Chip::setup::height};) {
            const text_line line = line_from(text, first, width);
            const int16_t left = after(x, margin_in(width, line.width, style, align_bit::centre));
            paint_band(text, buffer, box, first, line.shown, left, y,
                       moved(y, text.line_height() - 1), pen);
            first += line.length;
            y = moved(y, line.pitch(text.line_height()));
        }
        paint_band(text, buffer, box, 0, 0, x, y, box.bottom, pen);
    }

private:
    // What is too large keeps its start.
    static constexpr int16_t margin_in(int16_t room, int16_t size, uint8_t style,
                                       uint8_t middle_bit) {
        return size < room ? moved(0, -start_of(0, moved(room, -size), style, middle_bit))
                           : int16_t{0};
    }

    template <class Chip>
    static constexpr void paint_band(letter_writer<Chip>& text, flash_reader<uint8_t>* buffer,
                                     const edges& box, size_t first, size_t count, int16_t x,
                                     int16_t top, int16_t bottom, ink pen) {
        paint_text_line(
            text, buffer,
            {first, count, x, top, {box.left, box.right, top, smaller(bottom, box.bottom)}}, pen,
            !covers(pen));
    }
};

// A framed box, with the hardware text under it blanked.
struct setting_in_a_popup : keeps_a_line {
    using parameters = setting_in_a_box::parameters;

    template <class Chip>
    static constexpr void run(letter_writer<Chip>& text, flash_reader<uint8_t>* buffer, int16_t x,
                              int16_t y, int16_t width, int16_t height, uint8_t style) {
        constexpr int16_t margin = 3;
        Chip& chip = text.chip();
        const edges box = edges_of({x, y, width, height});
        const bool is_dark = !sets_dots(pen_of(style));
        if (!box.is_empty()) {
            blank_cells(chip, clipped(chip, box));
            draw_box(chip, box.left, box.right, box.top, box.bottom,
                     is_dark ? ink::set : ink::erase);
            CTLCD_SHARED(paint_frame<Chip>)
            (chip, box.left, box.right, box.top, box.bottom, ink::set);
        }
        setting_in_a_box::run(text, buffer, after(x, margin), after(y, margin),
                              before(width, 2 * margin), before(height, 2 * margin),
                              low_byte((style & ~ink_bits) |
                                       static_cast<uint8_t>(is_dark ? ink::reverse : ink::opaque)));
    }
};

struct measuring {
    using parameters = type_list<pixel_size*>;

    template <class Chip>
    static constexpr void run(letter_writer<Chip>& text, pixel_size* size, uint8_t) {
        *size = size_of_lines(text);
    }
};

} // namespace detail
} // namespace ctlcd
