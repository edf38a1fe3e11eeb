// A copy of the controller's state, kept by watching the bytes that go to it.
#pragma once

#include <ctlcd/core/array.hpp>
#include <ctlcd/hd44780/instructions.hpp>

#include <type_traits>

namespace ctlcd {
namespace detail {

// `Keeps` adds the shift and the glyphs, which only recover() needs.
template <class Map, bool Keeps>
struct hd44780_shadow {
    uint8_t address = 0; // of the cursor, also while the counter is in CGRAM
    uint8_t cgram = 0;   // the CGRAM address as its instruction, or 0 while in DDRAM
    uint8_t entry = 0;
    uint8_t view = 0;
    uint8_t kept[Keeps ? 65 : 1] = {}; // the shift to the left, then CGRAM

    constexpr bool counts_up() const { return (entry & entry_increments) != 0; }
    constexpr uint8_t shift() const { return kept[0]; }
    constexpr uint8_t glyph_byte(uint8_t index) const { return kept[1 + index]; }

    CTLCD_INLINE static constexpr bool is_of_other_table(uint8_t) { return false; }
    CTLCD_INLINE static constexpr void see_start_up() {}

    constexpr void see_instruction(uint8_t byte) {
        if (byte >= hd44780_code::ddram_address) {
            address =
                low_byte((address & Map::second_controller) | (byte & hd44780_code::ddram_bits));
            cgram = 0;
        } else if (byte >= hd44780_code::cgram_address) {
            cgram = byte;
        } else if (byte >= hd44780_code::function_set) {
            return;
        } else if (byte >= hd44780_code::shift) {
            see_shift(byte);
        } else if (byte >= hd44780_code::display_control) {
            view = byte & view_bits;
        } else if (byte >= hd44780_code::entry_mode) {
            entry = byte & entry_bits;
        } else if (byte != 0) {
            entry = byte == hd44780_code::clear ? entry | entry_increments : entry;
            address = 0;
            cgram = 0;
            kept[0] = 0;
        }
    }

    constexpr void see_write(uint8_t byte) {
        if (cgram != 0 && Keeps) {
            kept[Keeps ? 1 + (cgram & hd44780_code::cgram_bits) : 0] = byte;
        } else if (cgram == 0 && (entry & entry_scrolls) != 0) {
            scroll(counts_up());
        }
        step(counts_up());
    }

    constexpr void step(bool up) {
        if (cgram != 0) {
            cgram = low_byte(hd44780_code::cgram_address |
                             ((up ? cgram + 1 : cgram - 1) & hd44780_code::cgram_bits));
        } else {
            address = up ? Map::next(address) : Map::previous(address);
        }
    }

private:
    constexpr void see_shift(uint8_t byte) {
        const bool is_right = (byte & shift_right) != 0;
        if ((byte & shift_of_display) != 0) {
            scroll(!is_right);
        } else {
            step(is_right);
        }
    }

    constexpr void scroll(bool left) {
        if (Keeps) {
            const uint8_t moved = low_byte(kept[0] + (left ? 1 : Map::line_length - 1));
            kept[0] = moved >= Map::line_length ? low_byte(moved - Map::line_length) : moved;
        }
    }
};

// For a controller whose Function Set can choose another table: see hd44780/dialect.hpp.
template <class Map, class Dialect, bool Keeps>
struct table_shadow : hd44780_shadow<Map, Keeps> {
    bool is_in_other_table = false;

    // If so, it leaves all that hd44780_shadow knows as it is.
    constexpr bool is_of_other_table(uint8_t byte) const {
        return is_in_other_table && !is_function_set(byte) && Dialect::differs_by_table(byte);
    }

    constexpr void see_start_up() { is_in_other_table = false; }

    constexpr void see_instruction(uint8_t byte) {
        if (is_function_set(byte)) {
            is_in_other_table = (byte & Dialect::table_bits) != 0;
        } else if (!is_of_other_table(byte)) {
            hd44780_shadow<Map, Keeps>::see_instruction(byte);
        }
    }

private:
    static constexpr bool is_function_set(uint8_t byte) {
        return byte >= hd44780_code::function_set && byte < hd44780_code::cgram_address;
    }
};

template <class Map, class Dialect, bool Keeps>
using shadow_for = std::conditional_t<Dialect::table_bits != 0, table_shadow<Map, Dialect, Keeps>,
                                      hd44780_shadow<Map, Keeps>>;

} // namespace detail
} // namespace ctlcd
