// Both planes of a rectangle, put by in the panel's spare RAM. That is a stack, so pop-ups nest.
#pragma once

#include <ctlcd/core/status.hpp>
#include <ctlcd/draw/rows.hpp>

namespace ctlcd {

// What save_rectangle() gives, and restore_rectangle() takes.
struct saved_rectangle {
    status outcome = status::out_of_range;

    // The rest is not public.
    detail::edges area{0, -1, 0, -1};
    uint16_t offset = 0;
    uint16_t size = 0;
};

namespace detail {

// The same columns in consecutive lines of a plane.
struct byte_block {
    uint16_t address;
    uint8_t columns;
    uint8_t lines;

    constexpr uint16_t size() const { return low_word(columns * unsigned{lines}); }
};

// The cells that have a pixel in an area of the glass.
template <class Chip>
constexpr byte_block cells_under(const Chip& chip, const edges& area) {
    using setup = typename Chip::setup;
    const byte_span<Chip> bytes{area};
    const uint8_t lines = low_byte(area.bottom - area.top + 1);
    const uint8_t top = setup::placed(low_byte(area.top), lines, setup::height);
    return {low_word(chip.text_origin() + top / 8U * setup::line + bytes.first), bytes.count(),
            low_byte(low_byte(top + lines - 1) / 8 - top / 8 + 1)};
}

template <class Chip>
constexpr void blank_cells(Chip& chip, const edges& area) {
    if (area.is_empty()) {
        return;
    }
    for (byte_block cells = cells_under(chip, area); cells.lines != 0; --cells.lines) {
        chip.fill(cells.address, cells.columns, 0);
        cells.address = Chip::sum(cells.address, Chip::setup::line);
    }
}

// Copies to the spare RAM or from it. Of the outer bytes of a line of dots, only the pixels within
// the area come back: those beside it may have changed meanwhile.
template <class Chip>
constexpr void exchange(Chip& chip, const edges& area, uint16_t offset, bool restores) {
    using setup = typename Chip::setup;
    const byte_span<Chip> bytes{area};
    byte_block cells = cells_under(chip, area);
    uint16_t spare = Chip::sum(setup::spare_address, offset);
    uint8_t buffer[setup::shown_bytes] = {};
    for (int16_t y = area.top; y <= area.bottom || cells.lines != 0; ++y) {
        uint16_t shown = cells.address;
        if (y <= area.bottom) {
            shown = bytes.address(chip, low_byte(y));
        } else {
            cells.address = Chip::sum(cells.address, setup::line);
            --cells.lines;
        }
        chip.download(restores ? spare : shown, cells.columns, &buffer[0]);
        if (restores && y <= area.bottom) {
            row_on<Chip> row{};
            for (uint8_t i = 0; i != cells.columns; ++i) {
                row.toggle(low_byte(bytes.first + i), buffer[i]);
            }
            draw_row(chip, row, area, y, ink::opaque);
        } else {
            chip.upload(restores ? shown : spare, cells.columns, ram_reader<uint8_t>{&buffer[0]});
        }
        spare = Chip::sum(spare, cells.columns);
    }
}

template <class Chip>
constexpr saved_rectangle save_area(Chip& chip, int16_t x, int16_t y, int16_t width,
                                    int16_t height) {
    saved_rectangle saved{status::ok,
                          on_glass<typename Chip::setup>(edges_of({x, y, width, height})),
                          chip.spare_used(), 0};
    if (!saved.area.is_empty()) {
        byte_block both = cells_under(chip, saved.area);
        both.lines = low_byte(both.lines + saved.area.bottom - saved.area.top + 1);
        if (both.size() > Chip::setup::spare_size - saved.offset) {
            return {};
        }
        saved.size = both.size();
        exchange(chip, saved.area, saved.offset, false);
        chip.keep_spare_used(Chip::sum(saved.offset, saved.size));
    }
    return saved;
}

// False if it was never saved, or has been given up since.
template <class Chip>
constexpr bool restore_area(Chip& chip, saved_rectangle& saved) {
    const bool is_held =
        saved.outcome == status::ok && saved.offset + saved.size <= chip.spare_used();
    if (is_held && saved.size != 0) {
        exchange(chip, saved.area, saved.offset, true);
        chip.keep_spare_used(saved.offset);
    }
    saved.outcome = status::out_of_range;
    return is_held;
}

} // namespace detail
} // namespace ctlcd
