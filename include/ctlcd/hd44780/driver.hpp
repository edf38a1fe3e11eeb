// The driver that waits for the HD44780 family: see driver/interface.hpp.
#pragma once

#include <ctlcd/core/status.hpp>
#include <ctlcd/driver/settings.hpp>
#include <ctlcd/gpio/hardware_check.hpp>
#include <ctlcd/gpio/paced_board.hpp>
#include <ctlcd/hd44780/sequence.hpp>
#include <ctlcd/hd44780/shadowed_link.hpp>
#include <ctlcd/script/lowering.hpp>

namespace ctlcd {
namespace detail {

template <class Config, class Board>
class hd44780_driver {
    using setup = hd44780_setup<Config>;

    template <class LinkBoard>
    using link_on = typename Config::template lit<
        typename Config::bus::template character_link<LinkBoard, typename setup::limits>>;

    // The busy flag is better than any counter.
    using wired_link = link_on<
        std::conditional_t<setup::is_paced && !link_on<Board>::is_readable,
                           paced_board<Board, typename setup::pace, setup::clear_rest>, Board>>;
    using sequence = hd44780_sequence<setup, wired_link::width>;
    using bus_link = typename sequence::template link<wired_link>;
    using link = std::conditional_t<
        Config::is_recoverable || setup::map::is_split || setup::map::has_two_controllers,
        shadowed_link<bus_link, setup, Config::is_recoverable>, hd44780_link<bus_link, setup>>;

public:
    using cells = typename setup::cells;
    using dialect = typename sequence::dialect;
    using tables = hd44780_tables<cells::map::has_two_controllers>;

    using stateless = std::conditional_t<std::is_empty<link>::value, hd44780_driver, void>;

    static constexpr uint8_t escape = cells::spare_code;

    template <bool IsReal>
    using hardware_objection = hardware_objection_to<Config, IsReal>;

    static constexpr bool has_backlight = link::has_backlight;
    static constexpr bool has_contrast = has_contrast_in<link>(0);
    static constexpr bool has_colour = has_colour_in<link>(0);
    static constexpr bool is_readable = link::is_readable;
    static constexpr bool knows_cursor = is_readable || link::knows_cursor;
    static constexpr script_use opening = script_use::begin;

    template <opcode>
    using refusal = void;

    CTLCD_INLINE constexpr Board& board() { return link_.board(); }
    CTLCD_INLINE constexpr const Board& board() const { return link_.board(); }

    template <class Script>
    CTLCD_INLINE constexpr void start() {
        CTLCD_SHARED(hd44780_driver::open)(*this);
        play<Script, script_use::begin, hd44780_prefix<sequence, false>>(*this);
    }

    // Start-up without the Clear. It waits as long, since the panel may just have had its power
    // back.
    constexpr void recover() {
        link_.reopen();
        start_pacing(link_.board());
        wake();
        restore(std::integral_constant<bool, Config::is_recoverable>{});
    }

    CTLCD_INLINE constexpr status stop() {
        set_view(0);
        link_.close();
        return finish();
    }

    CTLCD_INLINE constexpr void put(uint8_t code) { link_.data(code); }
    CTLCD_INLINE constexpr void seek(uint8_t address) { link_.seek(address); }
    CTLCD_INLINE constexpr void instruction(uint8_t byte) { link_.instruction(byte); }
    CTLCD_INLINE constexpr void clear() { instruction(hd44780_code::clear); }
    CTLCD_INLINE constexpr void home() { instruction(hd44780_code::home); }
    CTLCD_INLINE constexpr void set_entry(uint8_t mode) {
        instruction(hd44780_code::entry_mode | mode);
    }
    CTLCD_INLINE constexpr void set_view(uint8_t view) {
        instruction(hd44780_code::display_control | view);
    }
    CTLCD_INLINE constexpr void shift(uint8_t how) { instruction(hd44780_code::shift | how); }
    CTLCD_INLINE constexpr void set_address(uint8_t address) { link_.choose(address); }
    CTLCD_INLINE constexpr status finish() { return link_.finish(); }

    CTLCD_INLINE constexpr void set_backlight(bool on) {
        link_.set_backlight(on);
        settings_if<has_colour>(*this).send_settings();
    }

    CTLCD_INLINE constexpr void keep_contrast(uint8_t level) { link_.keep_contrast(level); }
    CTLCD_INLINE constexpr void keep_colour(uint8_t red, uint8_t green, uint8_t blue) {
        link_.keep_colour(red, green, blue);
    }
    CTLCD_INLINE constexpr void send_settings() { CTLCD_SHARED(send_all_settings<link>)(link_); }

    template <class Reader>
    CTLCD_INLINE constexpr void put_run(Reader codes, uint8_t count) {
        link_.data_run(codes, count);
    }

    template <nanoseconds Time>
    CTLCD_INLINE constexpr void wait() {
        link_.template wait<Time>();
    }

    // Only after start-up or a Clear, when the counter counts up.
    template <class Reader>
    constexpr void load_glyphs(uint8_t slot, uint8_t count, Reader rows) {
        for (; count != 0; --count, ++slot) {
            instruction(setup::glyph_address(slot));
            for (uint8_t row = 0; row != cells::glyph_rows; ++row) {
                put(rows.next(board()));
            }
        }
    }

    // Each row gets its own address, unless the counter is known to count up.
    template <class Reader>
    constexpr void define_glyph(uint8_t slot, Reader rows) {
        const uint8_t cursor = cursor_address();
        for (uint8_t row = 0; row != cells::glyph_rows; ++row) {
            if (row == 0 || !link_.counts_up()) {
                instruction(low_byte(setup::glyph_address(slot) + row));
            }
            put(rows.next(board()));
        }
        seek(cursor);
    }

    // With no way to know, the cursor goes to the first cell: anywhere is better than CGRAM.
    constexpr uint8_t cursor_address() {
        return cursor_address(std::integral_constant < bool,
                              is_readable && !link::knows_cursor > {});
    }

    // The rest needs a readable link.

    constexpr void read_glyph(uint8_t slot, uint8_t* rows) {
        const uint8_t cursor = cursor_address();
        for (uint8_t row = 0; row != cells::glyph_rows; ++row) {
            instruction(low_byte(setup::glyph_address(slot) + row));
            rows[row] = get() & hd44780_code::dot_bits;
        }
        seek(cursor);
    }

    constexpr uint8_t get() { return link_.read_data(); }

    constexpr bool is_busy() { return (link_.read_status() & hd44780_code::busy_flag) != 0; }

    constexpr uint8_t address_counter() {
        link_.wait_until_ready();
        wait<counter_lag>();
        return link_.read_status() & hd44780_code::ddram_bits;
    }

private:
    // tADD at 190 kHz: the counter moves only after the busy flag has cleared.
    static constexpr nanoseconds counter_lag = microseconds(8);

    CTLCD_INLINE static constexpr void open(hd44780_driver& self) {
        self.link_.open();
        start_pacing(self.link_.board());
        self.wake();
    }

    // One loop for the power-on wait and the pulses is smaller than a wait of its own for each.
    constexpr void wake() {
        constexpr uint8_t first_pulse = sequence::last_pulse + sequence::pulses - 1;
        for (uint8_t number = first_pulse + sequence::power_on_rests;
             number >= sequence::last_pulse; --number) {
            if (number <= first_pulse) {
                sequence::send_pulse(link_, number);
            }
            wait<sequence::pulse_gap>();
        }
        settings_if<setting_steps_of<link>(0) != 0>(*this).send_settings();
        if (sequence::settling != 0) {
            wait<sequence::settling>();
        }
    }

    constexpr uint8_t cursor_address(std::true_type) { return address_counter(); }
    constexpr uint8_t cursor_address(std::false_type) { return link_.cursor(); }

    CTLCD_INLINE constexpr void send_recovery() {
        play<script_steps<>, script_use::run, hd44780_prefix<sequence, true>>(*this);
    }

    constexpr void restore(std::false_type /*is recoverable*/) {
        send_recovery();
        if (residents<cells>::count != 0) {
            residents<cells>::upload::perform(*this);
            seek(0);
        }
        set_view(view_on);
    }

    constexpr void restore(std::true_type /*is recoverable*/) {
        const uint8_t cursor = link_.shadow.address;
        const uint8_t mode = link_.shadow.entry;
        uint8_t shifts = link_.shadow.shift();
        send_recovery();
        for (; shifts != 0; --shifts) {
            shift(shift_of_display);
        }
        instruction(hd44780_code::cgram_address);
        for (uint8_t i = 0; i <= hd44780_code::cgram_bits; ++i) {
            put(link_.shadow.glyph_byte(i));
        }
        set_entry(mode);
        seek(cursor);
        set_view(link_.shadow.view);
    }

    link link_{};
};

} // namespace detail
} // namespace ctlcd
