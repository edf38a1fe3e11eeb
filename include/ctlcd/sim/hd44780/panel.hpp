// A character module at its pins: one or two HD44780-family controllers, and the glass.
#pragma once

#include <ctlcd/hd44780/datasheet.hpp>
#include <ctlcd/sim/common/characters.hpp>
#include <ctlcd/sim/common/rules.hpp>
#include <ctlcd/sim/common/signals.hpp>
#include <ctlcd/sim/hd44780/chip.hpp>
#include <ctlcd/sim/hd44780/glass.hpp>

namespace ctlcd {
namespace sim {

struct cursor_state {
    uint8_t count; // how many cells show a cursor; the position is that of the first
    uint8_t column;
    uint8_t row;
    bool underline;
    bool blinks;
};

class character_panel : public rule_log {
public:
    // No datasheet says when a glass goes blank. The DOG-M sheet gives its own 4.2 V or more.
    static constexpr uint32_t blank_mv = 3500;

    // The supply comes on at time 0.
    constexpr character_panel(character_glass shape, const hd44780::datasheet& sheet,
                              const hd44780::execution_times& times,
                              character_set characters = rom::a00{},
                              const character_fitting& fitting = character_fitting{})
        : glass_(shape),
          fitting_(placed(fitting, shape.rows, sheet.sequence)),
          rom_(characters),
          is_dual_(shape.controllers() == 2),
          upper_(wire::e, sheet, times, shape.rows, fitting.supply_mv),
          lower_(wire::e2, sheet, times, shape.rows, fitting.supply_mv),
          glyph_codes_(fitting.glyph_slots != 8 || upper_.core().is_sitronix() ? fitting.glyph_slots
                                                                               : uint8_t{0x10}) {}

    // The pins.

    // What is on the wires as the supply comes on. These levels are not edges.
    constexpr void attach(lines mcu) {
        remember(mcu);
        upper_.attach(0, levels_);
        lower_.attach(0, levels_);
    }

    // What the MCU drives from `now` on. Times must not go backwards.
    constexpr void drive(timestamp now, lines mcu) {
        const wires floating = ~(mcu.driven | mcu.levels);
        const wires changed = (mcu.levels ^ levels_) | (floating ^ floating_);
        levels_ = mcu.levels;
        floating_ = floating;
        if (is_plugged_) {
            upper_.drive(now, mcu.levels, floating, changed, *this);
            if (is_dual_) {
                lower_.drive(now, mcu.levels, floating, changed, *this);
            }
            if ((mcu.levels & wire::rw) != 0 || clash_ != 0) {
                check_outputs(now, mcu.driven);
            }
        }
    }

    // What the panel drives. The time may lie before the latest edge of E.
    constexpr lines sense(timestamp time) const {
        return is_read_at(time) ? reader_at(time).output_at(time) : lines{0, 0};
    }

    // As sense(), for a caller that relies on the data lines.
    constexpr lines sample(timestamp time) {
        if (is_read_at(time)) {
            reader_at(time).check_sample(time, *this);
        } else if (is_plugged_ && !upper_.is_inherited()) {
            report(rule::read_without_strobe, time);
        }
        return sense(time);
    }

    // A whole byte, for a controller with a serial interface.
    constexpr void receive(timestamp now, transfer byte) {
        if (is_plugged_) {
            upper_.receive(now, byte.is_data, byte.byte, *this);
        }
    }

    // From a chip that drives the backlight in place of the wire.
    constexpr void light(colour shown) {
        has_colour_ = true;
        colour_ = shown;
    }

    // The picture.

    constexpr character_glass glass() const { return glass_; }
    constexpr bool backlight() const { return !(backlight_colour() == colour{0, 0, 0}); }
    constexpr bool has_colour() const { return has_colour_; }

    // White, if it is only switched.
    constexpr colour backlight_colour() const {
        return !is_plugged_ || (levels_ & wire::backlight) == 0 ? colour{0, 0, 0}
               : has_colour_                                    ? colour_
                                                                : colour{255, 255, 255};
    }

    // Rows count those of text. One of double height covers two of the glass.
    constexpr uint8_t text_rows() const {
        return static_cast<uint8_t>(glass_.rows - (is_doubled() ? 1 : 0));
    }

    constexpr bool is_double_height(uint8_t row) const {
        return is_doubled() && row == (glass_.rows == 2 || sitronix().doubles_upper_row ? 0 : 1);
    }

    constexpr bool is_glyph_code(uint8_t code) const { return code < glyph_codes_; }

    // One UTF-8 string for each row. Cells and rows that are left out must be blank.
    template <class... Rows>
    constexpr bool shows(Rows... rows) const {
        const char* const texts[] = {rows..., ""};
        bool same = sizeof...(Rows) <= text_rows();
        for (uint8_t row = 0; same && row < text_rows(); ++row) {
            same = shows_row(row, texts[row < sizeof...(Rows) ? row : sizeof...(Rows)]);
        }
        return same;
    }

    constexpr bool shows_row(uint8_t row, const char* text) const {
        detail::expected_cells expected{text};
        bool same = row < glass_.rows && is_lit(row);
        for (uint8_t column = 0; same && column < glass_.columns; ++column) {
            same = cell_shows(column, row, expected.at_end() ? U' ' : expected.next());
        }
        return same && expected.at_end();
    }

    // Whether the row's controller has its display on, in the line mode and at the voltage that the
    // glass needs.
    constexpr bool is_lit(uint8_t row = 0) const {
        const character_modes& set = modes(glass_.controller_of(row));
        return is_plugged_ && set.display_on && set.internal_power && !set.graphic_mode &&
               (core(0).is_sitronix() ? is_sitronix_lit(row)
                : core(0).is_ks0073() ? is_ks0073_lit()
                                      : set.two_lines == glass_.needs_two_lines());
    }

    // The code behind a cell, lit or not.
    constexpr uint8_t code_at(uint8_t column, uint8_t row) const {
        return core(glass_.controller_of(row)).ddram(address_at(column, row));
    }

    // The character that the ROM has for a cell, or 0.
    constexpr char32_t character_at(uint8_t column, uint8_t row) const {
        return rom_.character_at(code_at(column, row));
    }

    // Without the cursor. ROM characters are drawn in the library's font.
    constexpr dots dots_at(uint8_t column, uint8_t row) const {
        const uint8_t index = glass_.controller_of(row);
        const uint8_t code = code_at(column, row);
        return !is_lit(row)          ? drawing_of(0, index)
               : is_glyph_code(code) ? glyph(slot_of(code, index), index)
                                     : drawing_of(rom_.character_at(code), index);
    }

    constexpr dots glyph(uint8_t slot, uint8_t controller = 0) const {
        dots shape{cell_height(controller), {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}};
        for (uint8_t y = 0; y < shape.height; ++y) {
            const auto at = static_cast<uint8_t>(slot * (shape.height == 8 ? 8 : 16) + y);
            constexpr uint8_t five_dots = 0x1F;
            shape.rows[y] = static_cast<uint8_t>(cgram(at, controller) & five_dots);
        }
        return shape;
    }

    constexpr bool has_cursor_at(uint8_t column, uint8_t row) const {
        const detail::hd44780_core& owner = core(glass_.controller_of(row));
        return (owner.modes().cursor_on || owner.modes().blink_on) && owner.addresses_ddram() &&
               address_at(column, row) == owner.address() && is_lit(row);
    }

    constexpr cursor_state cursor() const {
        cursor_state found{0, 0, 0, false, false};
        for (uint8_t row = 0; row < glass_.rows; ++row) {
            for (uint8_t column = 0; column < glass_.columns; ++column) {
                if (has_cursor_at(column, row)) {
                    const character_modes& set = modes(glass_.controller_of(row));
                    if (found.count == 0) {
                        found = cursor_state{0, column, row, set.cursor_on, set.blink_on};
                    }
                    ++found.count;
                }
            }
        }
        return found;
    }

    // The controllers. Number 1 has the lower rows of a 40x4 panel.

    constexpr const character_modes& modes(uint8_t controller = 0) const {
        return core(controller).modes();
    }
    constexpr bool is_sitronix() const { return core(0).is_sitronix(); }
    constexpr bool is_ks0073() const { return core(0).is_ks0073(); }
    constexpr const sitronix_modes& sitronix() const { return core(0).sitronix().modes(); }
    constexpr uint32_t glass_mv() const { return core(0).sitronix().glass_mv(); }
    constexpr const ks0073_modes& ks0073() const { return core(0).ks0073().modes(); }
    constexpr uint8_t line_count() const { return core(0).line_count(); }
    constexpr uint8_t shift(uint8_t controller = 0) const { return core(controller).shift(); }
    constexpr uint8_t address(uint8_t controller = 0) const { return core(controller).address(); }
    constexpr bool addresses_cgram(uint8_t controller = 0) const {
        return core(controller).addresses_cgram();
    }
    constexpr uint8_t ddram(uint8_t at, uint8_t controller = 0) const {
        return core(controller).ddram(at);
    }
    constexpr uint8_t cgram(uint8_t at, uint8_t controller = 0) const {
        return core(controller).cgram(at);
    }
    constexpr bool holds_nibble(uint8_t controller = 0) const {
        return chip(controller).holds_nibble();
    }
    constexpr timestamp busy_until(uint8_t controller = 0) const {
        return chip(controller).busy_until();
    }
    constexpr uint32_t pulse_count(uint8_t controller = 0) const {
        return chip(controller).pulse_count();
    }

    // What was executed. The comparisons are for controller 0; the counts add up both.

    constexpr const transfer_record& record(uint8_t controller = 0) const {
        return chip(controller).record();
    }

    template <class... Transfers>
    constexpr bool sent(Transfers... expected) const {
        return record().sent(expected...);
    }

    template <class... Transfers>
    constexpr bool sent_last(Transfers... expected) const {
        return record().sent_last(expected...);
    }

    constexpr uint32_t data_count() const {
        return record(0).data_count() + record(1).data_count();
    }
    constexpr uint32_t instruction_count() const {
        return record(0).instruction_count() + record(1).instruction_count();
    }
    constexpr uint32_t clear_count() const { return upper_.clear_count() + lower_.clear_count(); }

    constexpr void forget_sent() {
        upper_.forget_sent();
        lower_.forget_sent();
    }

    // Faults.

    // Also fills the RAM with garbage and sets modes that no driver wants.
    constexpr void start_warm(warm_state state, timestamp now = 0) {
        upper_.start_warm(now, state);
        if (is_dual_) {
            lower_.start_warm(now, state);
        }
    }

    // The next pulse of that controller's E is number 1.
    constexpr void repeat_pulse(uint32_t nth, uint8_t controller = 0) {
        (controller == 0 ? upper_ : lower_).faults().repeat(nth);
    }
    constexpr void lose_pulse(uint32_t nth, uint8_t controller = 0) {
        (controller == 0 ? upper_ : lower_).faults().lose(nth);
    }

    constexpr void stick_busy_flag(bool stuck = true) {
        upper_.stick_busy_flag(stuck);
        lower_.stick_busy_flag(stuck);
    }

    // Without power the panel hears nothing, drives nothing and reports nothing.
    constexpr void unplug() { is_plugged_ = false; }

    // A cold start. Without unplug() before it, this is a dip of the supply.
    constexpr void power_on(timestamp now) {
        is_plugged_ = true;
        upper_.power_on(now, levels_);
        if (is_dual_) {
            lower_.power_on(now, levels_);
        }
    }

private:
    constexpr const detail::hd44780_chip& chip(uint8_t index) const {
        return index == 0 ? upper_ : lower_;
    }

    constexpr const detail::hd44780_core& core(uint8_t index) const { return chip(index).core(); }

    constexpr void remember(lines mcu) {
        levels_ = mcu.levels;
        floating_ = ~(mcu.driven | mcu.levels);
    }

    constexpr bool is_read_at(timestamp time) const {
        return is_plugged_ && (upper_.is_read_at(time) || (is_dual_ && lower_.is_read_at(time)));
    }

    constexpr const detail::hd44780_chip& reader_at(timestamp time) const {
        return chip(is_dual_ && lower_.is_read_at(time) ? 1 : 0);
    }

    // Each clash is reported as it begins.
    constexpr void check_outputs(timestamp now, wires driven) {
        const wires upper = upper_.outputs();
        const wires lower = is_dual_ ? lower_.outputs() : 0;
        const wires clash = ((upper | lower) & driven) | ((upper & lower) != 0 ? wire::e2 : 0);
        if ((clash & wire::data) != 0 && (clash_ & wire::data) == 0) {
            report(rule::contention, now, clash & wire::data);
        }
        if ((clash & ~clash_ & wire::e2) != 0) {
            report(rule::both_enabled, now);
        }
        clash_ = clash;
    }

    // Glass of three rows on an ST7036, or of four on a KS0073, has a line for each.
    static constexpr character_fitting placed(character_fitting given, uint8_t rows,
                                              hd44780::start_up kind) {
        const int stride = kind == hd44780::start_up::st7036 && rows == 3   ? 0x10
                           : kind == hd44780::start_up::ks0073 && rows == 4 ? 0x20
                                                                            : 0;
        const bool is_unplaced = stride != 0 && given.row_addresses[1] == 0;
        for (uint8_t row = 1; is_unplaced && row != 4; ++row) {
            given.row_addresses[row] = static_cast<uint8_t>(row * stride);
        }
        return given;
    }

    constexpr uint8_t address_at(uint8_t column, uint8_t row) const {
        return core(glass_.controller_of(row))
            .shifted(fitting_.row_addresses[1] != 0
                         ? fitting_.row_addresses[row % 4] + column
                         : (glass_.is_on_second_line(column, row) ? 0x40 : 0) +
                               glass_.place_of(column, row));
    }

    constexpr bool is_doubled() const { return sitronix().double_height && glass_.rows > 1; }

    constexpr bool is_sitronix_lit(uint8_t row) const {
        const bool has_its_lines = sitronix().double_height
                                       ? glass_.rows == 2 || core(0).line_count() == 3
                                       : modes().two_lines == glass_.needs_two_lines();
        return has_its_lines && row < text_rows() && glass_mv() > blank_mv;
    }

    constexpr bool is_ks0073_lit() const {
        const int lines = glass_.rows > 2 ? 4 : glass_.needs_two_lines() ? 2 : 1;
        return core(0).line_count() == lines && core(0).ks0073().is_plain();
    }

    constexpr uint8_t cell_height(uint8_t index) const {
        return modes(index).tall_font && !modes(index).two_lines ? 11 : 8;
    }

    constexpr uint8_t slot_of(uint8_t code, uint8_t index) const {
        return static_cast<uint8_t>(cell_height(index) == 8 ? code % 8 : code % 8 / 2);
    }

    constexpr dots drawing_of(char32_t character, uint8_t index) const {
        dots shape{cell_height(index), {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}};
        const detail::font_glyph drawn = detail::font_glyph_for(character == 0 ? U' ' : character);
        for (uint8_t y = 0; drawn.exists && y < 8; ++y) {
            shape.rows[y] = drawn.rows[y];
        }
        return shape;
    }

    constexpr bool cell_shows(uint8_t column, uint8_t row, char32_t character) const {
        const uint8_t code = code_at(column, row);
        const uint8_t index = glass_.controller_of(row);
        return code < glyph_codes_ ? glyph_shows(slot_of(code, index), index, character)
                                   : rom_.shows(code, character);
    }

    constexpr bool glyph_shows(uint8_t slot, uint8_t index, char32_t character) const {
        if (character >= 0x08 && character <= 0x0F) {
            return character - 0x08 == slot;
        }
        const detail::font_glyph drawn = detail::font_glyph_for(character);
        const dots shape = glyph(slot, index);
        bool same = drawn.exists;
        for (uint8_t y = 0; same && y < shape.height; ++y) {
            same = shape.rows[y] == (y < 8 ? drawn.rows[y] : 0);
        }
        return same;
    }

    character_glass glass_;
    character_fitting fitting_;
    character_set rom_;
    bool is_dual_;
    bool is_plugged_ = true;
    bool has_colour_ = false;
    colour colour_{0, 0, 0};
    wires levels_ = 0;
    wires floating_ = ~wires{0};
    wires clash_ = 0;
    detail::hd44780_chip upper_;
    detail::hd44780_chip lower_;
    uint8_t glyph_codes_; // a Sitronix chip has its ROM where others repeat the slots
};

} // namespace sim
} // namespace ctlcd
