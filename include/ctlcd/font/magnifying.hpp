// Text whose every dot is a square: an action, as in font/setting.hpp.
#pragma once

#include <ctlcd/font/setting.hpp>

namespace ctlcd {

// A letter takes 6 by 8 pixels, times the scale.
struct lettering {
    uint8_t scale = 1;
    ink pen = ink::opaque;
};

namespace detail {

struct magnifying : keeps_a_line {
    using parameters = type_list<int16_t, int16_t, uint8_t>;

    template <class Chip>
    CTLCD_OUT_OF_LINE static constexpr void run(letter_writer<Chip>& text,
                                                flash_reader<uint8_t>* buffer, int16_t x, int16_t y,
                                                uint8_t scale, uint8_t style) {
        constexpr uint8_t largest_scale = 16;
        if (scale == 0 || scale > largest_scale) {
            text.fail();
            return;
        }
        for (size_t first = 0; first < text.all && y < int16_t{Chip::setup::height};) {
            edges area =
                clipped(text.chip(), {x, farthest, y, moved(y, text.line_height() * scale - 1)});
            // The line counts the font's dots, from the first that shows.
            const uint16_t hidden = distance_between(x, area.left);
            line_sink<Chip> line{buffer, static_cast<int16_t>(0U - hidden / scale), 0};
            first += text.play(line, first);
            if (!area.is_empty() && line.x > 0) {
                const int16_t start = moved(area.left, -low_byte(hidden % scale));
                area.right =
                    smaller(area.right,
                            moved(start, smaller<int16_t>(line.x, Chip::setup::width) * scale - 1));
                paint(text.chip(), line.kept(buffer), area, start, y, scale, pen_of(style));
            }
            y = moved(y, pitch_after(line.last_kind, text.line_height()) * scale);
        }
    }

private:
    struct all_dots {
        template <class Board>
        CTLCD_INLINE static constexpr uint8_t next(Board&) {
            return 0xFF;
        }
    };

    template <class Chip>
    CTLCD_OUT_OF_LINE static constexpr void paint(Chip& chip, const letter_run& letters,
                                                  const edges& area, int16_t x, int16_t top,
                                                  uint8_t scale, ink pen) {
        row_on<Chip> large{};
        for (int16_t y = area.top; y <= area.bottom; ++y) {
            const uint8_t down = low_byte(y - top);
            if (y == area.top || down % scale == 0) {
                row_on<Chip> small{};
                add_letters(chip.board(), small, letters, down / scale);
                large = row_on<Chip>{};
                all_dots solid{};
                for (int16_t from = 0, to = x; to <= area.right; ++from, to = moved(to, scale)) {
                    if (small.take(from) >= 0x80) {
                        large.add(chip.board(), to, solid, 0, scale);
                    }
                }
            }
            row_on<Chip> row = large;
            draw_row(chip, row, area, y, pen);
        }
    }
};

} // namespace detail
} // namespace ctlcd
