// The driver that goes a step at a time for the T6963C's text plane: see driver/stepwise.hpp. It
// asks for the status once in a tick, and tries again in the next if the controller is not ready.
#pragma once

#include <ctlcd/bus/parallel/pins_8080.hpp>
#include <ctlcd/core/status.hpp>
#include <ctlcd/driver/stepwise.hpp>
#include <ctlcd/gpio/hardware_check.hpp>
#include <ctlcd/script/program.hpp>
#include <ctlcd/t6963c/sequence.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct graphic_panel_not_bufferable {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: a buffered display shows only ROM text and glyphs, in whole cells: drop "
        "external_characters, upside_down and memory::line<>, and give a size that the cells fill");
};

} // namespace error

namespace detail {

template <class Board, class Wiring, class Limits>
struct impatient_8080 : pins_8080<Board, Wiring, Limits> {
    constexpr bool try_send(uint8_t byte, t6963c_byte kind) {
        const auto loan = this->borrow();
        this->prepare_write(byte);
        this->select();
        const bool is_ready = (~this->read_status() & needs_of(kind)) == 0;
        if (is_ready) {
            this->write(is_command(kind));
        }
        this->deselect();
        loan.give_back(this->board());
        return is_ready;
    }
};

template <class Config, class Board>
class t6963c_stepwise_driver {
    using setup = t6963c_setup<Config>;
    using link = typename Config::template lit<
        impatient_8080<Board, typename Config::bus::wiring, typename setup::limits>>;

public:
    using cells = typename setup::cells;
    using objection = error_if<setup::is_external || setup::line != cells::columns ||
                                   setup::shown_rows != cells::rows,
                               error::graphic_panel_not_bufferable<>>;

    template <bool IsReal>
    using hardware_objection = hardware_objection_to<Config, IsReal>;

    static constexpr bool sends_glyphs = false;
    static constexpr bool has_backlight = link::has_backlight;
    static constexpr nanoseconds longest_rest = t6963c_reset_time(link::has_reset);

    CTLCD_INLINE constexpr Board& board() { return link_.board(); }
    CTLCD_INLINE constexpr const Board& board() const { return link_.board(); }
    static constexpr status finish() { return status::ok; }
    CTLCD_INLINE constexpr stepwise_job job() const { return link_.job; }
    CTLCD_INLINE constexpr void request(stepwise_job next) { link_.job = next; }

    constexpr bool may_repair() const {
        return link_.job >= stepwise_job::beginning &&
               (sent_ & (is_starting | is_stalled)) != is_starting;
    }

    // The last tick may have left a stream open.
    constexpr status stop() {
        link_.template wait<t6963c_longest_busy>();
        link_.try_send(t6963c_code::auto_reset, t6963c_byte::wake_up);
        link_.template wait<t6963c_longest_busy>();
        const bool is_off = link_.try_send(t6963c_code::display, t6963c_byte::command);
        link_.template wait<t6963c_longest_busy>();
        link_.close();
        return is_off ? status::ok : status::timeout;
    }

    template <class Buffer>
    constexpr bool has_sent(const Buffer& buffer) const {
        return link_.job == stepwise_job::following &&
               (sent_ & (shown_bits | is_starting)) == buffer.view && is_parked(buffer);
    }

    template <class Pacer>
    CTLCD_INLINE static constexpr bool step_settings(Pacer&) {
        return false;
    }

    template <class Buffer, class Pacer>
    constexpr void step(Buffer& buffer, Pacer& pacer) {
        if (link_.job >= stepwise_job::following) {
            follow(buffer);
        } else if (link_.job >= stepwise_job::beginning) {
            start(buffer.view);
        } else if (link_.job != stepwise_job::none) {
            open();
            pacer.template rest<longest_rest>();
        }
    }

private:
    using glyphs = typename residents<cells>::upload;

    // Beside the view, `sent_` holds these.
    static constexpr uint8_t shown_bits = view_bits | view_backlight;
    static constexpr uint8_t no_view = view_cursor; // a cursor on a display that is off
    static constexpr uint8_t is_stalled = 0x10;     // the controller was not ready last time
    static constexpr uint8_t is_starting = 0x20;    // until every cell has been sent once
    static constexpr uint8_t is_in_place = 0x40;    // the address pointer is at `position_`
    static constexpr uint8_t has_cursor = 0x80;     // the cursor is at `position_`

    // Commands of several bytes go on in later ticks, as jobs of their own.
    enum class rest_of : uint8_t {
        nothing = static_cast<uint8_t>(stepwise_job::following),
        write,
        address_high,
        address,
        cursor_column,
        cursor_row,
        cursor,
        view,
    };

    // It shows no attributes, and its stream is for the glyphs.
    using sequence = t6963c_sequence<setup, t6963c_code::mode,
                                     setup::glyph_address(cells::glyph_code(glyphs::first_slot))>;

    // A repair pulses RESET too, since the panel may have lost its power.
    constexpr void open() {
        if (link_.job == stepwise_job::begin) {
            link_.open();
        } else {
            link_.hold_reset(true);
        }
        link_.job =
            link_.job == stepwise_job::begin ? stepwise_job::beginning : stepwise_job::recovering;
        position_ = 0;
        sent_ = no_view | is_starting;
    }

    // `position_` counts the bytes. Recovery shows the text again before it is rewritten.
    constexpr void start(uint8_t view) {
        constexpr uint16_t glyphs_end = sequence::length + 8 * glyphs::count;
        link_.hold_reset(false);
        uint8_t byte = t6963c_code::auto_reset;
        t6963c_byte kind = t6963c_byte::end_of_writing;
        if (position_ < sequence::length) {
            flash_reader<uint8_t> steps = sequence::from(board(), position_);
            const t6963c_step next = sequence::next(steps, board());
            kind = next.kind;
            byte = next.byte;
        } else if (position_ < glyphs_end) {
            kind = t6963c_byte::streamed;
            byte = glyphs::rows(board()).after(board(), position_ - sequence::length).next(board());
        } else if (position_ > glyphs_end) {
            kind = t6963c_byte::command;
            byte = display_command(link_.job == stepwise_job::recovering ? view & view_on : 0);
        }
        if (send(byte, kind) && position_++ > glyphs_end) {
            position_ = 0;
            link_.job = stepwise_job::following;
        }
    }

    template <class Buffer>
    constexpr void follow(Buffer& buffer) {
        const auto address = static_cast<uint16_t>(setup::text_address + position_);
        switch (static_cast<rest_of>(link_.job)) {
        case rest_of::nothing: choose(buffer, low_byte(address)); break;
        case rest_of::write:
            if (command(t6963c_code::write, rest_of::nothing) && ++position_ == Buffer::none) {
                position_ = 0;
                sent_ = sent_ & shown_bits;
            }
            break;
        case rest_of::address_high: operand(low_byte(address >> 8), rest_of::address); break;
        case rest_of::address: command(t6963c_code::address_pointer, rest_of::nothing); break;
        case rest_of::cursor_column: operand(place().column, rest_of::cursor_row); break;
        case rest_of::cursor_row: operand(place().row, rest_of::cursor); break;
        case rest_of::cursor: command(t6963c_code::cursor_pointer, rest_of::nothing); break;
        case rest_of::view: command(display_command(sent_), rest_of::nothing); break;
        }
    }

    // Starts the next command: the view, a cell or its address, or else the cursor.
    template <class Buffer>
    constexpr void choose(Buffer& buffer, uint8_t low_address) {
        const uint8_t view = buffer.view;
        const auto cell = static_cast<typename Buffer::index>(position_);
        if ((sent_ & is_starting) == 0 && (sent_ & shown_bits) != view) {
            if (command(t6963c_code::cursor_pattern | t6963c_cursor_pattern(cursor_of(view)),
                        rest_of::view)) {
                link_.set_backlight((view & view_backlight) != 0);
                sent_ = low_byte((sent_ & ~shown_bits) | view);
            }
        } else if ((sent_ & is_starting) == 0 && !buffer.is_marked(cell)) {
            search(buffer);
        } else if ((sent_ & is_in_place) == 0) {
            if (operand(low_address, rest_of::address_high)) {
                sent_ = low_byte((sent_ & ~has_cursor) | is_in_place);
            }
        } else if (operand(buffer.codes[cell], rest_of::write)) {
            buffer.take(cell);
        }
    }

    template <class Buffer>
    constexpr void search(const Buffer& buffer) {
        const uint16_t cell = buffer.next_marked(static_cast<typename Buffer::index>(position_));
        if (cell != Buffer::none) {
            position_ = cell;
            sent_ = sent_ & shown_bits;
        } else if (!is_parked(buffer)) {
            // The program may be halfway through storing it.
            position_ = smaller<uint16_t>(buffer.cursor, Buffer::none - 1);
            sent_ = low_byte((sent_ & shown_bits) | has_cursor);
            link_.job = static_cast<stepwise_job>(rest_of::cursor_column);
        }
    }

    template <class Buffer>
    constexpr bool is_parked(const Buffer& buffer) const {
        return (buffer.view & view_cursor) == 0 ||
               ((sent_ & has_cursor) != 0 && position_ == buffer.cursor);
    }

    constexpr t6963c_cursor_place place() const { return t6963c_place_of<setup::line>(position_); }

    static constexpr uint8_t display_command(uint8_t view) {
        return t6963c_code::display | t6963c_display_bits(t6963c_code::text_on, view);
    }

    CTLCD_INLINE constexpr bool operand(uint8_t byte, rest_of next) {
        return send(byte, t6963c_byte::operand, next);
    }
    CTLCD_INLINE constexpr bool command(uint8_t byte, rest_of next) {
        return send(byte, t6963c_byte::command, next);
    }

    constexpr bool send(uint8_t byte, t6963c_byte kind, rest_of next) {
        const bool is_sent = send(byte, kind);
        link_.job = is_sent ? static_cast<stepwise_job>(next) : link_.job;
        return is_sent;
    }

    constexpr bool send(uint8_t byte, t6963c_byte kind) {
        const bool is_sent = link_.try_send(byte, kind);
        sent_ = low_byte(is_sent ? sent_ & ~is_stalled : sent_ | is_stalled);
        return is_sent;
    }

    link_and_job<link> link_{};
    uint16_t position_ = 0;
    uint8_t sent_ = 0;
};

} // namespace detail
} // namespace ctlcd
