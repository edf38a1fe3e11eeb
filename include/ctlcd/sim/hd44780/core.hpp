// The registers and RAM of one HD44780, and what each instruction does to them.
#pragma once

#include <ctlcd/hd44780/datasheet.hpp>
#include <ctlcd/sim/common/noise.hpp>
#include <ctlcd/sim/hd44780/ks0073.hpp>
#include <ctlcd/sim/hd44780/sitronix.hpp>

#include <stdint.h>

namespace ctlcd {
namespace sim {

// The initial values are those of the power-on reset.
struct character_modes {
    bool eight_bit = true;
    bool two_lines = false;
    bool tall_font = false; // the F bit; it has no effect on two lines
    bool display_on = false;
    bool cursor_on = false;
    bool blink_on = false;
    bool increments = true;
    bool shifts_on_write = false;
    // WS0010 only.
    uint8_t font_table = 0;
    bool graphic_mode = false;
    bool internal_power = true;
};

} // namespace sim

namespace detail {

// How DDRAM is divided. Cells count through all the lines. Copy it before asking much of it, as the
// compiler copies a whole constant panel for each member that is read.
struct ddram_layout {
    uint8_t count;
    uint8_t length;
    uint8_t stride;

    constexpr bool has(uint8_t at) const { return at / stride < count && at % stride < length; }

    constexpr int cell_of(uint8_t at) const {
        return (at / stride * length + at % stride) % (count * length);
    }

    constexpr uint8_t address_of(int cell) const {
        return static_cast<uint8_t>(cell / length % count * stride + cell % length);
    }
};

class hd44780_core {
public:
    // Three rows of glass come with the strap for three lines.
    constexpr hd44780_core(hd44780::start_up kind, uint8_t rows, uint16_t supply_mv)
        : is_ws0010_(kind == hd44780::start_up::ws0010),
          is_sitronix_(kind == hd44780::start_up::st7032 || kind == hd44780::start_up::st7036),
          is_ks0073_(kind == hd44780::start_up::ks0073),
          sitronix_(kind == hd44780::start_up::st7036,
                    kind == hd44780::start_up::st7036 && rows == 3, supply_mv) {
        reset_lines();
    }

    constexpr const sim::character_modes& modes() const { return modes_; }
    constexpr bool is_sitronix() const { return is_sitronix_; }
    constexpr bool is_ks0073() const { return is_ks0073_; }
    constexpr const sitronix_extension& sitronix() const { return sitronix_; }
    constexpr const ks0073_extension& ks0073() const { return ks0073_; }

    // An address beyond the end of a line counts on from the start of the next.
    constexpr uint8_t address() const {
        return is_in_gap() ? lines_.address_of(lines_.cell_of(address_)) : address_;
    }

    constexpr uint8_t given_address() const { return address_; }
    constexpr bool addresses_cgram() const { return ram_ == ram::glyphs; }
    constexpr bool addresses_ddram() const { return ram_ == ram::text; }
    constexpr uint8_t line_count() const { return lines_.count; }

    // How many cells the first line's picture has moved to the left.
    constexpr uint8_t shift() const { return static_cast<uint8_t>(shifts_[0] % lines_.length); }

    // The address that shows where this one would without a shift.
    constexpr uint8_t shifted(int at) const {
        const ddram_layout lines = lines_;
        const int place = at % lines.stride;
        const int moved = shifts_[at / lines.stride * 4 / lines.count % 4];
        return static_cast<uint8_t>(at - place + (place + moved) % lines.length);
    }

    constexpr bool is_in_gap() const { return ram_ == ram::text && !lines_.has(address_); }

    constexpr uint8_t ddram(uint8_t at) const {
        const ddram_layout lines = lines_;
        return lines.has(at) ? static_cast<uint8_t>(ddram_[lines.cell_of(at)] ^ blank) : 0xFF;
    }

    constexpr uint8_t cgram(uint8_t at) const {
        return static_cast<uint8_t>(cgram_[at & last_in_cgram] ^ garbage(at & last_in_cgram));
    }

    // The data register: what a read returns, and whether that is the byte at the address.
    constexpr uint8_t data_register() const { return data_register_; }
    constexpr bool is_fetched() const { return is_fetched_; }

    // Returns false if the instruction was one of another table.
    constexpr bool execute(sim::timestamp now, uint8_t code, sim::rule_log& log) {
        if (code >= 0x20 && code < 0x40) {
            set_function(code);
        } else if ((is_sitronix_ && sitronix_.execute(now, code, log)) ||
                   (is_ks0073_ && ks0073_.execute(now, code, log))) {
            follow_extension(code);
            return false;
        } else if (code >= 0x40) {
            ram_ = code < 0x80 ? ram::glyphs : ram::text;
            address_ = static_cast<uint8_t>(code & (code < 0x80 ? last_in_cgram : last_in_ddram));
            fetch();
        } else if (code >= 0x10) {
            shift_or_power(code);
        } else if (code >= 0x04) {
            set_display_or_entry(code);
        } else if (code >= 0x02) {
            home();
        } else if (code == 0x01) {
            clear();
        }
        return true;
    }

    // The icons take their bytes, and are not drawn.
    constexpr void write(sim::timestamp now, uint8_t byte, sim::rule_log& log) {
        if (is_sitronix_) {
            sitronix_.check_write(now, log);
        }
        if (ram_ == ram::glyphs) {
            cgram_[address_] = static_cast<uint8_t>(byte ^ garbage(address_));
        } else if (ram_ == ram::text) {
            ddram_[lines_.cell_of(address_)] = static_cast<uint8_t>(byte ^ blank);
            if (modes_.shifts_on_write) {
                shift_display(modes_.increments);
            }
        }
        step(modes_.increments);
        data_register_ = byte;
        is_fetched_ = false;
    }

    constexpr void clear() {
        for (uint8_t cell = 0; cell < 80; ++cell) {
            ddram_[cell] = 0;
        }
        modes_.increments = true;
        home();
    }

    constexpr void finish_read() {
        step(modes_.increments);
        fetch();
    }

    constexpr void set_eight_bit(bool eight_bit) { modes_.eight_bit = eight_bit; }

    constexpr void power_on_reset() {
        modes_ = sim::character_modes{};
        sitronix_.power_on_reset();
        ks0073_.power_on_reset();
        reset_lines();
        clear();
        for (uint8_t at = 0; at < 64; ++at) {
            cgram_[at] = 0;
        }
    }

    // As an earlier program might have left it: nothing is as a driver wants it.
    constexpr void leave_used() {
        for (uint8_t cell = 0; cell < 80; ++cell) {
            ddram_[cell] = garbage(cell);
        }
        modes_.display_on = true;
        modes_.cursor_on = true;
        modes_.blink_on = true;
        modes_.increments = false;
        modes_.shifts_on_write = true;
        modes_.internal_power = !is_ws0010_;
        address_ = 5;
        for (uint8_t quarter = 0; quarter != 4; ++quarter) {
            shifts_[quarter] = 3;
        }
        if (is_sitronix_) {
            sitronix_.leave_used();
        } else if (is_ks0073_) {
            ks0073_.leave_used();
        }
        choose_lines();
    }

private:
    enum class ram : uint8_t { text, glyphs, icons };

    static constexpr uint8_t blank = 0x20;

    constexpr void reset_lines() {
        modes_.two_lines = is_ks0073_;
        choose_lines();
    }

    constexpr void choose_lines() {
        const uint8_t one_line = sitronix_.modes().double_height ? 40 : 80;
        lines_ = ks0073_.modes().four_lines    ? ddram_layout{4, 20, 0x20}
                 : !modes_.two_lines           ? ddram_layout{1, one_line, 0x80}
                 : sitronix_.has_three_lines() ? ddram_layout{3, 16, 0x10}
                                               : ddram_layout{2, 40, 0x40};
    }

    constexpr void follow_extension(uint8_t code) {
        if (sitronix_.selects_icon(code) || ks0073_.selects_icon(code)) {
            ram_ = ram::icons;
            address_ = code & last_icon;
        }
        choose_lines();
    }

    constexpr void fetch() {
        data_register_ = ram_ == ram::glyphs ? cgram(address_) : ddram(address());
        is_fetched_ = true;
    }

    // The usual case first, since the compiler pays for the whole body of each call.
    constexpr void step(bool up) {
        if (up && ram_ == ram::text && address_ % lines_.stride < lines_.length - 1 &&
            address_ / lines_.stride < lines_.count) {
            ++address_;
        } else {
            step_anywhere(up);
        }
    }

    constexpr void step_anywhere(bool up) {
        if (ram_ == ram::text) {
            const int cells = lines_.count * lines_.length;
            address_ = lines_.address_of(lines_.cell_of(address_) + (up ? 1 : cells - 1));
        } else {
            const unsigned last =
                ram_ == ram::glyphs ? unsigned{last_in_cgram} : unsigned{last_icon};
            address_ = static_cast<uint8_t>((address_ + (up ? 1 : last)) & last);
        }
    }

    constexpr void shift_display(bool left) {
        const unsigned enabled = is_ks0073_ ? ks0073_.modes().shifted_lines : 0x0FU;
        for (uint8_t quarter = 0; quarter != 4; ++quarter) {
            if ((enabled >> quarter & 1) != 0) {
                const int moved = (shifts_[quarter] + (left ? 1 : 79)) % 80;
                shifts_[quarter] = static_cast<uint8_t>(moved);
            }
        }
    }

    constexpr void set_function(uint8_t code) {
        modes_.eight_bit = (code & 0x10) != 0;
        modes_.two_lines = (code & 0x08) != 0;
        if (is_sitronix_) {
            sitronix_.set_function(code);
        } else if (is_ks0073_) {
            ks0073_.set_function(code);
        } else {
            modes_.tall_font = (code & 0x04) != 0;
            modes_.font_table = static_cast<uint8_t>(is_ws0010_ ? code & 0x03 : 0);
        }
        choose_lines();
    }

    constexpr void shift_or_power(uint8_t code) {
        const bool bit_3 = (code & 0x08) != 0;
        const bool bit_2 = (code & 0x04) != 0;
        if (is_ws0010_ && (code & 0x03) == 0x03) {
            modes_.graphic_mode = bit_3;
            modes_.internal_power = bit_2;
        } else if (bit_3) {
            shift_display(!bit_2);
        } else {
            step(bit_2);
            is_fetched_ = false;
            if (ram_ == ram::text) {
                fetch();
            }
        }
    }

    constexpr void set_display_or_entry(uint8_t code) {
        if (code >= 0x08) {
            modes_.display_on = (code & 0x04) != 0;
            modes_.cursor_on = (code & 0x02) != 0;
            modes_.blink_on = (code & 0x01) != 0;
        } else {
            modes_.increments = (code & 0x02) != 0;
            modes_.shifts_on_write = (code & 0x01) != 0;
        }
    }

    constexpr void home() {
        address_ = 0;
        ram_ = ram::text;
        for (uint8_t quarter = 0; quarter != 4; ++quarter) {
            shifts_[quarter] = 0;
        }
        is_fetched_ = false;
    }

    static constexpr unsigned last_in_cgram = 0x3F;
    static constexpr unsigned last_in_ddram = 0x7F;
    static constexpr uint8_t last_icon = 0x0F;

    bool is_ws0010_;
    bool is_sitronix_;
    bool is_ks0073_;
    sitronix_extension sitronix_;
    ks0073_extension ks0073_{};
    sim::character_modes modes_{};
    uint8_t address_ = 0;
    ram ram_ = ram::text;
    ddram_layout lines_{0, 0, 0};
    uint8_t shifts_[4] = {}; // of each quarter of the lines, which only a KS0073 moves apart
    uint8_t data_register_ = 0;
    bool is_fetched_ = false;
    // Both hold the difference from their power-on contents, so that a new model costs the compiler
    // no loop.
    uint8_t ddram_[80] = {};
    uint8_t cgram_[64] = {};
};

} // namespace detail
} // namespace ctlcd
