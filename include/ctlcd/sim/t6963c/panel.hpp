// A T6963C module at its pins.
#pragma once

#include <ctlcd/sim/common/characters.hpp>
#include <ctlcd/sim/common/rules.hpp>
#include <ctlcd/sim/common/signals.hpp>
#include <ctlcd/sim/t6963c/chip.hpp>

namespace ctlcd {
namespace sim {

// The module's RAM may be of any size up to the capacity.
template <uint32_t RamCapacity = 8192>
class graphic_panel : public rule_log {
public:
    // The supply comes on at time 0.
    constexpr explicit graphic_panel(const graphic_module& fitted = graphic_module{},
                                     const graphic_times& times = graphic_times::at())
        : chip_(fitted, times) {}

    // The pins, as on character_panel.

    // A RESET that is already driven high is tied, and the module resets itself.
    constexpr void attach(lines mcu) {
        resets_itself_ = (mcu.driven & mcu.levels & wire::reset) != 0;
        levels_ = mcu.levels;
        floating_ = ~(mcu.driven | mcu.levels);
        if (resets_itself_ && !is_warm_) {
            chip_.power_on(0, true);
        }
        drive(0, mcu);
    }

    constexpr void drive(timestamp now, lines mcu) {
        const wires floating = ~(mcu.driven | mcu.levels);
        const wires changed = (mcu.levels ^ levels_) | (floating ^ floating_);
        levels_ = mcu.levels;
        floating_ = floating;
        chip_.core.screen.font_width = (floating & wire::fs) != 0
                                           ? chip_.core.screen.board.font_width
                                       : (mcu.levels & wire::fs) != 0 ? uint8_t{6}
                                                                      : uint8_t{8};
        if (is_plugged_) {
            chip_.drive(now, mcu.levels, floating, changed, *this);
            const wires clash = chip_.is_read() ? mcu.driven & wire::data : 0;
            if (clash != 0 && !is_clashing_) {
                report(rule::contention, now, clash);
            }
            is_clashing_ = clash != 0;
        }
    }

    constexpr lines sense(timestamp time) const {
        return is_plugged_ && chip_.is_read_at(time) ? chip_.output_at(time) : lines{0, 0};
    }

    constexpr lines sample(timestamp time) {
        if (is_plugged_ && chip_.is_read_at(time)) {
            chip_.check_sample(time, *this);
        } else if (is_plugged_) {
            report(rule::read_without_strobe, time);
        }
        return sense(time);
    }

    // The picture.

    constexpr uint16_t width() const { return screen().board.width; }
    constexpr uint16_t height() const { return screen().board.height; }
    constexpr uint8_t font_width() const { return screen().font_width; }
    constexpr bool backlight() const { return is_plugged_ && (levels_ & wire::backlight) != 0; }

    // Whole cells of text.
    constexpr uint16_t columns() const {
        const auto fitting = static_cast<uint16_t>(width() / font_width());
        return fitting < screen().board.strapped_columns ? fitting
                                                         : screen().board.strapped_columns;
    }
    constexpr uint16_t rows() const { return static_cast<uint16_t>(height() / 8); }

    // Whether what blinks is showing. It starts so, and changes only through this call.
    constexpr void set_blink_phase(bool showing) { chip_.core.screen.blink_phase = showing; }

    // False off the glass.
    constexpr bool pixel(int32_t x, int32_t y) const {
        return x >= 0 && y >= 0 && x < width() && y < height() &&
               is_dark(static_cast<uint32_t>(x), static_cast<uint32_t>(y));
    }

    // Rows of '#' and '.' with their top left corner at a pixel. False if any is off the glass.
    template <class... Rows>
    constexpr bool shows_at(int32_t x, int32_t y, Rows... art) const {
        const char* const wanted[] = {art...};
        bool same = x >= 0 && y >= 0 && y <= int32_t{height()} - int32_t{sizeof...(Rows)};
        for (uint16_t row = 0; same && row < sizeof...(Rows); ++row) {
            same = shows_pixels(x, y + row, wanted[row]);
        }
        return same;
    }

    // UTF-8 in the text plane, whatever graphics lie over it.
    constexpr bool shows_text(uint16_t column, uint16_t row, const char* text) const {
        return end_of_match(column, row, text) >= 0;
    }

    // This text from the top left corner, and no other text or graphics. Rows may stop short.
    template <class... Rows>
    constexpr bool shows(Rows... texts) const {
        const char* const wanted[] = {texts...};
        bool same = sizeof...(Rows) <= rows();
        for (uint16_t row = 0; same && row < rows(); ++row) {
            const int32_t end = end_of_match(0, row, row < sizeof...(Rows) ? wanted[row] : "");
            same = end >= 0 && is_blank_from(static_cast<uint16_t>(end), row);
        }
        return same && !shows_graphics();
    }

    // Whether the graphic plane is on and has a pixel set.
    constexpr bool shows_graphics() const {
        const uint32_t bytes = (uint32_t{width()} + font_width() - 1) / font_width();
        bool found = false;
        for (uint32_t y = 0; is_plugged_ && screen().has_graphics() && !found && y < height();
             ++y) {
            for (uint32_t column = 0; !found && column < bytes; ++column) {
                found = screen().visible(screen().graphic_byte(column, y)) != 0 &&
                        column < screen().board.strapped_columns;
            }
        }
        return found;
    }

    constexpr uint8_t code_at(uint16_t column, uint16_t row) const {
        return screen().code_at(column, row);
    }

    // The low nibble, or 0 outside attribute mode.
    constexpr uint8_t attribute_at(uint16_t column, uint16_t row) const {
        return screen().attribute_at(column, row);
    }

    // The controller.

    constexpr const graphic_registers& registers() const { return screen().registers; }
    constexpr uint8_t ram(uint16_t address) const { return screen().load(address); }
    constexpr uint32_t ram_size() const { return screen().board.ram_size; }
    constexpr timestamp busy_until() const { return chip_.busy_until(); }
    constexpr uint32_t pulse_count() const { return chip_.faults.count(); }

    // What was written. Commands are instruction(), and operands data().

    constexpr const transfer_record& record() const { return chip_.record; }
    constexpr uint32_t data_count() const { return record().data_count(); }
    constexpr uint32_t instruction_count() const { return record().instruction_count(); }
    constexpr void forget_sent() { chip_.record.forget_sent(); }

    template <class... Transfers>
    constexpr bool sent(Transfers... expected) const {
        return record().sent(expected...);
    }

    template <class... Transfers>
    constexpr bool sent_last(Transfers... expected) const {
        return record().sent_last(expected...);
    }

    // Faults.

    // Reset long ago, with registers that no driver wants.
    constexpr void start_warm(auto_mode left_in = auto_mode::off) {
        is_warm_ = true;
        chip_.start_warm(left_in);
    }

    // The next pulse of WR is number 1.
    constexpr void repeat_pulse(uint32_t nth) { chip_.faults.repeat(nth); }
    constexpr void lose_pulse(uint32_t nth) { chip_.faults.lose(nth); }

    constexpr void stick_status(uint8_t status) { chip_.stick_status(true, status); }
    constexpr void free_status() { chip_.stick_status(false, 0); }

    constexpr void unplug() { is_plugged_ = false; }

    constexpr void power_on(timestamp now) {
        is_plugged_ = true;
        chip_.core.screen.lose_contents();
        chip_.power_on(now, resets_itself_);
        chip_.drive(now, levels_, floating_, 0, *this);
    }

private:
    constexpr const detail::t6963c_screen<RamCapacity>& screen() const { return chip_.core.screen; }

    constexpr bool is_dark(uint32_t x, uint32_t y) const {
        const uint32_t column = x / font_width();
        const uint32_t shift = font_width() - 1U - x % font_width();
        return is_plugged_ && column < screen().board.strapped_columns &&
               (screen().has_cursor(column, y) ||
                ((screen().composed(column, y) >> shift) & 1) != 0);
    }

    constexpr bool shows_pixels(int32_t x, int32_t y, const char* art) const {
        bool same = true;
        for (uint16_t i = 0; same && art[i] != '\0'; ++i) {
            same = x < int32_t{width()} - i && art[i] == (pixel(x + i, y) ? '#' : '.');
        }
        return same;
    }

    // The column after the text, or -1 if it is not there.
    constexpr int32_t end_of_match(uint16_t column, uint16_t row, const char* text) const {
        detail::expected_cells expected{text};
        bool same = is_plugged_ && registers().text_on && row < rows();
        uint16_t at = column;
        for (; same && !expected.at_end(); ++at) {
            same = at < columns() && cell_shows(at, row, expected.next());
        }
        return same ? int32_t{at} : -1;
    }

    constexpr bool is_blank_from(uint16_t column, uint16_t row) const {
        const uint16_t end = columns();
        bool blank = true;
        for (uint16_t at = column; blank && at < end; ++at) {
            blank = cell_shows(at, row, U' ');
        }
        return blank;
    }

    constexpr bool cell_shows(uint16_t column, uint16_t row, char32_t character) const {
        const uint8_t code = screen().code_at(column, row);
        return screen().is_hidden(screen().attribute_at(column, row)) ? character == U' '
               : screen().is_from_ram(code)                           ? glyph_shows(code, character)
                                                                      : rom_shows(code, character);
    }

    static constexpr bool rom_shows(uint8_t code, char32_t character) {
        return character_set{rom::t6963c_0101{}}.shows(code, character);
    }

    // The font's drawing, at any distance from the right edge of the cell.
    constexpr bool glyph_shows(uint8_t code, char32_t character) const {
        const detail::font_glyph drawn = detail::font_glyph_for(character);
        bool found = false;
        for (uint8_t margin = 0; drawn.exists && !found && margin + 5 <= font_width(); ++margin) {
            found = true;
            for (uint8_t line = 0; found && line < 8; ++line) {
                found = screen().visible(screen().character_row(code, line)) == drawn.rows[line]
                                                                                    << margin;
            }
        }
        return found;
    }

    bool is_plugged_ = true;
    bool is_warm_ = false;
    bool is_clashing_ = false;
    bool resets_itself_ = false;
    wires levels_ = 0;
    wires floating_ = ~wires{0};
    detail::t6963c_chip<RamCapacity> chip_;
};

} // namespace sim
} // namespace ctlcd
