// The driver that goes a step at a time for the HD44780 family: see driver/stepwise.hpp.
#pragma once

#include <ctlcd/core/status.hpp>
#include <ctlcd/driver/reading_order.hpp>
#include <ctlcd/driver/settings.hpp>
#include <ctlcd/driver/stepwise.hpp>
#include <ctlcd/gpio/hardware_check.hpp>
#include <ctlcd/hd44780/sequence.hpp>
#include <ctlcd/hd44780/two_controllers.hpp>
#include <ctlcd/script/program.hpp>

namespace ctlcd {
namespace detail {

template <class Config, class Board>
struct unpaced_link {
    using setup = hd44780_setup<Config>;

    // The pacer does all the waiting.
    struct unpaced : setup::limits {
        static constexpr bool may_poll = false;
        static constexpr hd44780::execution_times times() { return {0, 0, 0}; }
        static constexpr nanoseconds busy_recovery() { return 0; }
    };

    using wired = typename Config::template lit<
        typename Config::bus::template character_link<Board, unpaced>>;
    using sequence = hd44780_sequence<setup, wired::width>;
    using type = typename sequence::template link<wired>;

    static constexpr uint8_t setting_steps = setting_steps_of<type>(0);
};

template <class Config, class Board>
class hd44780_stepwise_driver : public setting_rounds<unpaced_link<Config, Board>::setting_steps> {
    using setup = hd44780_setup<Config>;
    using map = typename setup::map;
    using link = typename unpaced_link<Config, Board>::type;
    using sequence = typename unpaced_link<Config, Board>::sequence;

public:
    using cells = typename setup::cells;
    using objection = void;

    template <bool IsReal>
    using hardware_objection = hardware_objection_to<Config, IsReal>;

    static constexpr bool has_backlight = link::has_backlight;
    static constexpr bool has_contrast = has_contrast_in<link>(0);
    static constexpr bool has_colour = has_colour_in<link>(0);
    static constexpr bool sends_glyphs = true;
    static constexpr nanoseconds longest_rest = sequence::pulse_gap;

    CTLCD_INLINE constexpr Board& board() { return link_.board(); }
    CTLCD_INLINE constexpr const Board& board() const { return link_.board(); }
    CTLCD_INLINE constexpr void set_address(uint8_t address) { link_.choose(address); }
    CTLCD_INLINE constexpr status finish() { return link_.finish(); }
    CTLCD_INLINE constexpr stepwise_job job() const { return link_.job; }
    CTLCD_INLINE constexpr void request(stepwise_job next) { link_.job = next; }
    CTLCD_INLINE constexpr bool may_repair() const { return link_.job == stepwise_job::following; }

    CTLCD_INLINE constexpr bool keep_contrast(uint8_t level) { return link_.keep_contrast(level); }
    CTLCD_INLINE constexpr bool keep_colour(uint8_t red, uint8_t green, uint8_t blue) {
        return link_.keep_colour(red, green, blue);
    }

    // The last tick may have sent a Clear.
    constexpr status stop() {
        link_.template wait<longest_rest>();
        send_view(link_, 0, 0);
        link_.close();
        return link_.finish();
    }

    template <class Buffer>
    constexpr bool has_sent(const Buffer& buffer) const {
        return link_.job == stepwise_job::following &&
               low_byte(sent_ & shown_bits) == view_of(buffer) && is_parked(buffer) &&
               this->has_sent_settings();
    }

    template <class Pacer>
    CTLCD_INLINE constexpr bool step_settings(Pacer& pacer) {
        if (setting_steps == 0 || link_.job < stepwise_job::sweeping || !this->step_round(link_)) {
            return false;
        }
        rest<byte_time>(pacer);
        return true;
    }

    template <class Buffer, class Pacer>
    CTLCD_INLINE constexpr void step(Buffer& buffer, Pacer& pacer) {
        if (link_.job >= stepwise_job::sweeping) {
            if (update(buffer)) {
                rest<byte_time>(pacer);
            }
        } else if (link_.job != stepwise_job::none && start()) {
            rest<longest_rest>(pacer);
        } else {
            rest<byte_time>(pacer);
        }
    }

    CTLCD_INLINE constexpr uint8_t position() const { return position_; }

    CTLCD_INLINE constexpr void rewind() {
        position_ = 0;
        sent_ = sent_ & shown_bits;
    }

    template <class Pacer>
    constexpr void send_glyph_address(uint8_t slot, Pacer& pacer) {
        sent_ = sent_ & shown_bits;
        broadcast(link_, 0, setup::glyph_address(slot), false);
        rest<byte_time>(pacer);
    }

    template <class Pacer>
    constexpr void send_glyph_row(uint8_t dots, Pacer& pacer) {
        broadcast(link_, 0, dots, true);
        rest<byte_time>(pacer);
    }

private:
    using glyphs = typename residents<cells>::upload;

    static constexpr nanoseconds byte_time = setup::limits::byte_time();
    static constexpr uint8_t setting_steps = unpaced_link<Config, Board>::setting_steps;

    // Beside the view, `sent_` holds which controller has the cursor, and these.
    static constexpr uint8_t cursor_below = 0x10;
    static constexpr uint8_t is_unknown = 0x20;
    static constexpr uint8_t shown_bits = 0x3F;
    static constexpr uint8_t is_in_place = 0x40; // the controller's counter is at `position_`
    static constexpr uint8_t is_parking = 0x80;  // it is to go there, for the cursor's sake

    // During start-up, `position_` counts through these stages.
    static constexpr uint8_t first_pulse = sequence::power_on_rests;
    static constexpr uint8_t first_setting = first_pulse + sequence::pulses;
    static constexpr uint8_t first_settling = first_setting + setting_steps;
    static constexpr uint8_t first_instruction = first_settling + sequence::settling_rests;
    static constexpr uint8_t first_glyph = first_instruction + sequence::length;
    static constexpr uint8_t glyph_bytes = glyphs::count * cells::glyph_stride;
    static constexpr uint8_t last_stage = first_glyph + glyph_bytes;

    struct instructions {
        static constexpr array<uint8_t, sequence::length> bytes = sequence::instructions();
    };

    // An I2C master with a buffer sends nothing until the transaction ends.
    template <nanoseconds Time, class Pacer>
    CTLCD_INLINE constexpr void rest(Pacer& pacer) {
        link_.finish();
        pacer.template rest<Time>();
    }

    // Returns whether a long rest must follow.
    CTLCD_INLINE constexpr bool start() {
        if (link_.job < stepwise_job::beginning) {
            open();
            return true;
        }
        const uint8_t stage = position_++;
        if (stage < first_pulse) {
            return true;
        }
        if (stage < first_setting) {
            sequence::send_pulse(link_, low_byte(sequence::last_pulse + first_setting - 1 - stage));
            return true;
        }
        if (setting_steps != 0 && stage < first_instruction) {
            if (stage < first_settling) {
                send_setting_on<link>(link_, low_byte(stage - first_setting));
            }
            return stage >= first_settling;
        }
        if (stage == last_stage) {
            link_.job = stepwise_job::sweeping;
            position_ = 0;
        }
        return stage < first_glyph ? send_instruction(low_byte(stage - first_instruction))
                                   : send_glyph_byte(low_byte(stage - first_glyph));
    }

    // A repair is for a panel that has had power for a while, so it skips that wait.
    CTLCD_INLINE constexpr void open() {
        if (link_.job == stepwise_job::begin) {
            link_.open();
        } else {
            link_.reopen();
        }
        position_ = link_.job == stepwise_job::repair ? uint8_t{first_pulse} : uint8_t{0};
        link_.job =
            link_.job == stepwise_job::begin ? stepwise_job::beginning : stepwise_job::recovering;
        sent_ = is_unknown;
        this->abandon_round();
    }

    CTLCD_INLINE constexpr bool send_instruction(uint8_t number) {
        uint8_t byte = flash_copy<instructions>::open(board()).after(board(), number).next(board());
        if (link_.job == stepwise_job::recovering) {
            if (sequence::recovery_skips(byte)) {
                return false;
            }
            byte = sequence::in_recovery(byte);
        }
        broadcast(link_, 0, byte, false);
        return is_slow_instruction(byte);
    }

    // Byte 0 is the address. 5x10 slots have rows that are never shown, which get blanks.
    CTLCD_INLINE constexpr bool send_glyph_byte(uint8_t number) {
        if (glyphs::count == 0) {
            return false;
        }
        if (number == 0) {
            broadcast(link_, 0, setup::glyph_address(glyphs::first_slot), false);
            return false;
        }
        const uint8_t row = low_byte(number - 1) % cells::glyph_stride;
        const uint8_t slot = low_byte(number - 1) / cells::glyph_stride;
        const uint8_t place =
            low_byte(slot * cells::glyph_rows + (row < cells::glyph_rows ? row : 0));
        flash_reader<uint8_t> dots = glyphs::rows(board()).after(board(), place);
        broadcast(link_, 0, row < cells::glyph_rows ? dots.next(board()) : uint8_t{0}, true);
        return false;
    }

    // Returns whether it sent anything. A sweep sends every cell, and only then turns the display
    // on.
    template <class Buffer>
    CTLCD_INLINE constexpr bool update(Buffer& buffer) {
        const uint8_t cell = position_;
        if (link_.job == stepwise_job::following) {
            if (update_view(view_of(buffer))) {
                return true;
            }
            if (!buffer.is_marked(cell) && (sent_ & is_parking) == 0) {
                search(buffer);
                return false;
            }
        }

        const detail::position where =
            reading_order_map<cells::columns, cells::rows>::position_of(cell);
        const uint8_t column = where.column;
        const uint8_t address = map::address(column, where.row);
        link_.select(map::controller_of(address));
        if ((sent_ & is_in_place) == 0) {
            sent_ = low_byte((sent_ & shown_bits) | is_in_place);
            link_.instruction(hd44780_code::ddram_address | address);
            return true;
        }
        if (column == cells::columns - 1 || (map::is_split && column == cells::columns / 2 - 1)) {
            sent_ = sent_ & low_byte(~is_in_place);
        }
        if (++position_ == Buffer::none) {
            position_ = 0;
            link_.job = stepwise_job::following;
        }
        link_.data(buffer.take(cell));
        return true;
    }

    // A tick of its own, which keeps every tick short. With nothing to send, the counter goes to
    // the cursor, if that shows.
    template <class Buffer>
    CTLCD_INLINE constexpr void search(const Buffer& buffer) {
        const uint8_t cell = buffer.next_marked(position_);
        if (cell != Buffer::none) {
            position_ = cell;
            sent_ = sent_ & shown_bits;
        } else if (!is_parked(buffer)) {
            position_ = buffer.cursor;
            sent_ = low_byte((sent_ & shown_bits) | is_parking);
        }
    }

    template <class Buffer>
    CTLCD_INLINE constexpr bool is_parked(const Buffer& buffer) const {
        return !shows_cursor(buffer) || ((sent_ & is_in_place) != 0 && position_ == buffer.cursor);
    }

    template <class Buffer>
    CTLCD_INLINE static constexpr uint8_t view_of(const Buffer& buffer) {
        const bool is_below = map::has_two_controllers && buffer.cursor >= 2 * cells::columns;
        return is_below && shows_cursor(buffer) ? low_byte(buffer.view | cursor_below)
                                                : buffer.view;
    }

    template <class Buffer>
    CTLCD_INLINE static constexpr bool shows_cursor(const Buffer& buffer) {
        return (buffer.view & view_cursor) != 0;
    }

    CTLCD_INLINE constexpr bool update_view(uint8_t view) {
        if (low_byte(sent_ & shown_bits) == view) {
            return false;
        }
        sent_ = low_byte((sent_ & ~shown_bits) | view);
        if (has_backlight) {
            link_.set_backlight((view & view_backlight) != 0);
        }
        if (has_colour) {
            this->mark_settings();
        }
        send_view(link_, (view & cursor_below) != 0 ? 1 : 0, view);
        return true;
    }

    link_and_job<link> link_{};
    uint8_t position_ = 0;
    uint8_t sent_ = 0;
};

} // namespace detail
} // namespace ctlcd
