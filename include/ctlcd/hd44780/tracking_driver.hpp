// An HD44780 driver that remembers its cursor and its modes, whoever changes them.
#pragma once

#include <ctlcd/hd44780/driver.hpp>

namespace ctlcd {
namespace detail {

template <class Driver>
class tracking_driver : public Driver {
    using shape = typename Driver::cells;

public:
    static constexpr script_use opening = script_use::repaint;

    constexpr uint8_t view() const { return shadow_.view; }
    constexpr uint8_t entry_mode() const { return shadow_.entry; }
    constexpr bool addresses_glyphs() const { return shadow_.cgram != 0; }

    // Where the cursor was last put, as opposed to where text has since taken it.
    constexpr uint8_t last_sought() const { return sought_; }

    template <class Script>
    CTLCD_INLINE constexpr void start() {
        Driver::template start<script_steps<>>();
        shadow_.see_start_up();
        shadow_.address = 0;
        shadow_.cgram = 0;
        shadow_.entry = entry_increments;
        shadow_.view = view_on;
        sought_ = 0;
        play<Script, opening>(*this);
    }

    constexpr void recover() {
        Driver::recover();
        shadow_.see_start_up();
        Driver::set_entry(shadow_.entry);
        return_to_cursor();
        Driver::set_view(shadow_.view);
    }

    CTLCD_INLINE constexpr status stop() {
        shadow_.view = 0;
        return Driver::stop();
    }

    constexpr void put(uint8_t code) {
        shadow_.see_write(code);
        Driver::put(code);
    }

    template <class Reader>
    constexpr void put_run(Reader codes, uint8_t count) {
        for (; count != 0; --count) {
            put(codes.next(this->board()));
        }
    }

    constexpr void seek(uint8_t address) {
        sought_ = address;
        shadow_.address = address;
        return_to_cursor();
    }

    constexpr void instruction(uint8_t byte) {
        shadow_.see_instruction(byte);
        if (byte >= hd44780_code::ddram_address || (byte != 0 && is_slow_instruction(byte))) {
            sought_ = shadow_.address;
        }
        Driver::instruction(byte);
    }

    CTLCD_INLINE constexpr void clear() { instruction(hd44780_code::clear); }
    CTLCD_INLINE constexpr void home() { instruction(hd44780_code::home); }
    CTLCD_INLINE constexpr void shift(uint8_t how) { instruction(hd44780_code::shift | how); }
    CTLCD_INLINE constexpr void set_entry(uint8_t mode) {
        instruction(hd44780_code::entry_mode | mode);
    }
    CTLCD_INLINE constexpr void set_view(uint8_t bits) {
        instruction(hd44780_code::display_control | bits);
    }

    // Writes `count` bytes of CGRAM upwards, in any entry mode, and leaves the cursor where it was.
    template <class Reader>
    constexpr void store_dots(uint8_t address, Reader rows, uint8_t count) {
        for (uint8_t row = 0; row != count; ++row) {
            if (row == 0 || !shadow_.counts_up()) {
                Driver::instruction(low_byte(hd44780_code::cgram_address | (address + row)));
            }
            Driver::put(rows.next(this->board()));
        }
        return_to_cursor();
    }

    template <class Reader>
    CTLCD_INLINE constexpr void define_glyph(uint8_t slot, Reader rows) {
        store_dots(low_byte(slot * shape::glyph_stride), rows, shape::glyph_rows);
    }

    constexpr void load_glyphs(uint8_t slot, uint8_t count, flash_reader<uint8_t> rows) {
        Driver::load_glyphs(slot, count, rows);
        return_to_cursor();
    }

    constexpr void read_glyph(uint8_t slot, uint8_t* rows) {
        Driver::read_glyph(slot, rows);
        return_to_cursor();
    }

    constexpr uint8_t get() {
        shadow_.step(shadow_.counts_up());
        return Driver::get();
    }

private:
    CTLCD_INLINE constexpr void return_to_cursor() {
        shadow_.cgram = 0;
        Driver::seek(shadow_.address);
    }

    shadow_for<typename shape::map, typename Driver::dialect, false> shadow_{};
    uint8_t sought_ = 0;
};

} // namespace detail
} // namespace ctlcd
