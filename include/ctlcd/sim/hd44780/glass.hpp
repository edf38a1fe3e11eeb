// Which segment of which controller drives each cell of a character panel.
#pragma once

#include <stdint.h>

namespace ctlcd {
namespace sim {

struct character_glass {
    uint8_t columns;
    uint8_t rows;
    bool is_split; // one row, wired as two half rows

    // From characters<> or split_row<>.
    template <class Geometry>
    static constexpr character_glass of() {
        return {Geometry::columns, Geometry::rows, Geometry::is_split};
    }

    constexpr uint8_t controllers() const { return columns * rows > 80 && rows > 2 ? 2 : 1; }
    constexpr bool needs_two_lines() const { return rows > 1 || is_split; }

    constexpr uint8_t controller_of(uint8_t row) const {
        return controllers() == 2 && row >= 2 ? 1 : 0;
    }

    constexpr bool is_on_second_line(uint8_t column, uint8_t row) const {
        return is_split ? column >= columns / 2 : row % 2 != 0;
    }

    // The place along its line. With one controller, the lower rows continue the upper ones.
    constexpr uint8_t place_of(uint8_t column, uint8_t row) const {
        return static_cast<uint8_t>(is_split && column >= columns / 2 ? column - columns / 2
                                    : row >= 2 && controllers() == 1  ? column + columns
                                                                      : column);
    }
};

// What else a module's maker chose, or its user.
struct character_fitting {
    uint16_t supply_mv = 3300; // only an ST7032 or ST7036 minds
    uint8_t glyph_slots = 8;
    uint8_t row_addresses[4] = {0, 0, 0, 0}; // all 0 for the usual ones
};

// Of a backlight.
struct colour {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
};

constexpr bool operator==(const colour& a, const colour& b) {
    return a.red == b.red && a.green == b.green && a.blue == b.blue;
}

} // namespace sim
} // namespace ctlcd
