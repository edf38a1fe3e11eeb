// What a KS0073 whose IE pin is high has beyond an HD44780: a second table of instructions.
#pragma once

#include <ctlcd/sim/common/rules.hpp>

namespace ctlcd {
namespace sim {

// The initial values are those of the power-on reset.
struct ks0073_modes {
    bool is_extended = false; // RE
    bool four_lines = false;
    bool wide_font = false;
    bool is_reversed = false;
    bool is_mirrored = false;
    bool is_powered_down = false;
    bool shifts_by_line = false; // DH
    uint8_t shifted_lines = 0;   // a bit for each quarter of the glass, from the top
    uint8_t scrolled_lines = 0;
    uint8_t scroll = 0; // in dots
};

} // namespace sim

namespace detail {

class ks0073_extension {
public:
    constexpr const sim::ks0073_modes& modes() const { return modes_; }

    // Whether the glass shows each cell as an HD44780 would.
    constexpr bool is_plain() const {
        return !modes_.wide_font && !modes_.is_reversed && !modes_.is_mirrored &&
               !modes_.is_powered_down && (modes_.scrolled_lines == 0 || modes_.scroll == 0);
    }

    constexpr void set_function(uint8_t code) {
        modes_.is_extended = (code & 0x04) != 0;
        if (!modes_.is_extended) {
            modes_.shifts_by_line = (code & 0x02) != 0;
            modes_.is_reversed = (code & 0x01) != 0;
        }
    }

    // Any instruction but Function Set. Returns false for one that means what it does to an
    // HD44780.
    constexpr bool execute(sim::timestamp now, uint8_t code, sim::rule_log& log) {
        const bool bit_0 = (code & 0x01) != 0;
        if (!modes_.is_extended || code < 0x02) {
            return false;
        }
        if (code >= 0x80) {
            modes_.scroll = code & 0x3F;
        } else if (code >= 0x40) {
            return true;
        } else if (code >= 0x10 && modes_.shifts_by_line) {
            modes_.shifted_lines = code & 0x0F;
        } else if (code >= 0x10) {
            modes_.scrolled_lines = code & 0x0F;
        } else if (code >= 0x08) {
            modes_.wide_font = (code & 0x04) != 0;
            modes_.four_lines = bit_0;
        } else if (code >= 0x06) {
            modes_.is_mirrored = bit_0;
        } else if (code >= 0x04) {
            log.report(sim::rule::reserved_bits, now, code);
        } else {
            modes_.is_powered_down = bit_0;
        }
        return true;
    }

    constexpr bool selects_icon(uint8_t code) const {
        return modes_.is_extended && (code & 0xC0) == 0x40;
    }

    constexpr void power_on_reset() { modes_ = sim::ks0073_modes{}; }

    constexpr void leave_used() {
        modes_.is_extended = true;
        modes_.wide_font = true;
        modes_.is_reversed = true;
        modes_.is_mirrored = true;
        modes_.is_powered_down = true;
        modes_.scrolled_lines = 0x0F;
        modes_.scroll = 2;
    }

private:
    sim::ks0073_modes modes_{};
};

} // namespace detail
} // namespace ctlcd
