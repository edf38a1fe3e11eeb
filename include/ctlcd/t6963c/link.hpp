// Bytes to and from the T6963C, each after the status that it needs.
#pragma once

#include <ctlcd/core/stateless.hpp>
#include <ctlcd/core/status.hpp>
#include <ctlcd/core/stored.hpp>
#include <ctlcd/gpio/keep_alive.hpp>
#include <ctlcd/t6963c/setup.hpp>

namespace ctlcd {
namespace detail {

template <class Link>
using link_state = stored<Link, uint16_t, storage_on<typename Link::board_type>()>;

// The address pointer cannot be read back, so the text cursor is kept here. It shares two bytes
// with the flags, which are all the RAM that a plain display has.
template <class Link>
class t6963c_link : public Link, link_state<Link> {
    using state = link_state<Link>;

    // The bodies of the calls that are shared.

    CTLCD_INLINE static constexpr void send_on(t6963c_link& self, uint8_t byte, t6963c_byte kind) {
        if (!self.has_failed()) {
            const auto loan = self.borrow();
            self.prepare_write(byte);
            self.when_ready(needs_of(kind), writing{kind});
            loan.give_back(self.board());
        }
    }

    CTLCD_INLINE static constexpr uint8_t receive_on(t6963c_link& self, uint8_t needs) {
        return self.ask(needs, reading_data{});
    }

    CTLCD_INLINE static constexpr void point_on(t6963c_link& self, uint16_t address) {
        self.lose_aim();
        self.set_register(t6963c_code::address_pointer, address);
    }

    CTLCD_INLINE static constexpr void fill_on(t6963c_link& self, uint16_t address, uint16_t count,
                                               uint8_t byte) {
        self.point(address);
        self.start_stream();
        do {
            self.template rest<called_byte_accesses>();
            self.stream(byte);
        } while (--count != 0);
        self.end_stream();
    }

public:
    static constexpr nanoseconds reset_time = t6963c_reset_time(Link::has_reset);

    CTLCD_INLINE constexpr status fault() const {
        return static_cast<status>(state::recall_top() >> fault_shift);
    }
    CTLCD_INLINE constexpr void forget_fault() { keep_only(cursor_bits); }

    // After a fault, this and all that follows do nothing, and reads give 0.
    CTLCD_INLINE constexpr void send(uint8_t byte, t6963c_byte kind) {
        CTLCD_SHARED(t6963c_link::send_on)(*this, byte, kind);
    }

    CTLCD_INLINE constexpr uint8_t receive(uint8_t needs) {
        return CTLCD_SHARED(t6963c_link::receive_on)(*this, needs);
    }

    constexpr uint8_t status_when_ready() { return ask(t6963c_status::ready, only_waiting{}); }

    CTLCD_INLINE constexpr void command(uint8_t code) { send(code, t6963c_byte::command); }
    CTLCD_INLINE constexpr void operand(uint8_t byte) { send(byte, t6963c_byte::operand); }

    CTLCD_INLINE constexpr void set_register(uint8_t code, uint16_t value) {
        operand(low_byte(value));
        operand(low_byte(value >> 8));
        command(code);
    }

    CTLCD_INLINE constexpr void point(uint16_t address) {
        CTLCD_SHARED(t6963c_link::point_on)(*this, address);
    }

    CTLCD_INLINE constexpr void write_byte(uint8_t byte, address_step step = address_step::up) {
        operand(byte);
        command(low_byte(t6963c_code::write | static_cast<uint8_t>(step)));
    }

    CTLCD_INLINE constexpr uint8_t read_byte(address_step step) {
        command(low_byte(t6963c_code::read | static_cast<uint8_t>(step)));
        return receive(t6963c_status::ready);
    }

    // The byte at the pointer, which stays.
    CTLCD_INLINE constexpr uint8_t peek() { return read_byte(address_step::none); }

    // `count` bits of that byte, from the highest down, with no need to read it.
    CTLCD_INLINE constexpr void write_bits(uint8_t highest, uint8_t count, bool level) {
        auto code = low_byte((level ? t6963c_code::bit_set : t6963c_code::bit_reset) | highest);
        do {
            command(code--);
        } while (--count != 0);
    }

    // Auto mode. Each count is at least 1.

    CTLCD_INLINE constexpr void start_stream() { command(t6963c_code::auto_write); }
    CTLCD_INLINE constexpr void stream(uint8_t byte) { send(byte, t6963c_byte::streamed); }
    CTLCD_INLINE constexpr void end_stream() {
        send(t6963c_code::auto_reset, t6963c_byte::end_of_writing);
    }

    CTLCD_INLINE constexpr void fill(uint16_t address, uint16_t count, uint8_t byte) {
        CTLCD_SHARED(t6963c_link::fill_on)(*this, address, count, byte);
    }

    CTLCD_INLINE constexpr void end_stream_with(uint16_t count, uint8_t byte) {
        do {
            stream(byte);
        } while (--count != 0);
        end_stream();
    }

    template <class Reader>
    constexpr Reader upload(uint16_t address, uint16_t count, Reader bytes) {
        point(address);
        start_stream();
        do {
            const uint8_t byte = bytes.next(this->board());
            rest<inline_byte_accesses>();
            send_on(*this, byte, t6963c_byte::streamed);
        } while (--count != 0);
        end_stream();
        return bytes;
    }

    CTLCD_INLINE constexpr void start_reading(uint16_t address) {
        point(address);
        command(t6963c_code::auto_read);
    }

    CTLCD_INLINE constexpr uint8_t read_on() { return receive(t6963c_status::auto_read_ready); }
    CTLCD_INLINE constexpr void end_reading() {
        send(t6963c_code::auto_reset, t6963c_byte::end_of_reading);
    }

    constexpr void download(uint16_t address, uint16_t count, uint8_t* bytes) {
        start_reading(address);
        for (uint16_t i = 0; i != count; ++i) {
            bytes[i] = read_on();
        }
        end_reading();
    }

    // The text cursor. The pointer is aimed while it is known to stand there.

    CTLCD_INLINE constexpr uint16_t cursor() const { return state::recall() & cursor_bits; }

    CTLCD_INLINE constexpr void move_cursor(uint16_t address) {
        state::keep(static_cast<uint16_t>((state::recall() & fault_bits) | address));
    }

    // Follows the pointer one byte on from the cursor, or goes round to 0 at `end`.
    CTLCD_INLINE constexpr void step_cursor(uint16_t end) {
        const auto next = static_cast<uint16_t>((state::recall() + 1) | aimed_bit);
        state::keep((next & cursor_bits) == end ? next & fault_bits : next);
    }

    CTLCD_INLINE constexpr bool is_aimed() const {
        return (state::recall_top() & aimed_bit >> 8) != 0;
    }
    CTLCD_INLINE constexpr void lose_aim() { keep_only(fault_bits | cursor_bits); }
    CTLCD_INLINE constexpr void forget_state() { state::keep(0); }

private:
    static constexpr uint16_t cursor_bits = 0x0FFF;
    static constexpr uint16_t aimed_bit = 0x1000;
    static constexpr uint16_t fault_bits = 0xC000; // a status
    static constexpr uint8_t fault_shift = 6;      // within the top byte
    static constexpr uint8_t has_fault = 0x80;     // both faults have the top bit set
    static constexpr uint8_t floating_bus = 0xFF;
    static_assert(static_cast<uint8_t>(status::timeout) == 2 &&
                      static_cast<uint8_t>(status::no_answer) == 3,
                  "ctlcd: the faults of a graphic panel must fit two bits");

    static constexpr uint32_t most_polls = divide_up(t6963c_timeout, Link::poll_time);

    // A poll that comes just too early delays its byte by a whole turn of the loop. So in a stream
    // the first is put off until a usual controller is ready, allowing for the time that the
    // program takes to get there. That time is counted in port accesses.
    static constexpr uint8_t called_byte_accesses = 39;
    static constexpr uint8_t inline_byte_accesses = 30;

    template <uint8_t Accesses>
    CTLCD_INLINE constexpr void rest() {
        constexpr nanoseconds busy =
            t6963c::clocks(t6963c::sheet().data_clocks, t6963c::sheet().usual_clock);
        this->template wait<remaining(busy, Accesses * Link::board_type::access_time)>();
    }

    struct writing {
        t6963c_byte kind;
    };
    struct reading_data {};
    struct only_waiting {};

    CTLCD_INLINE constexpr bool has_failed() const {
        return (state::recall_top() & has_fault) != 0;
    }
    CTLCD_INLINE constexpr void keep_only(uint16_t bits) {
        state::keep_top(low_byte(state::recall_top() & bits >> 8));
    }

    template <class Action>
    CTLCD_INLINE constexpr uint8_t ask(uint8_t needs, Action action) {
        if (has_failed()) {
            return 0;
        }
        const auto loan = this->borrow();
        const uint8_t answer = when_ready(needs, action);
        loan.give_back(this->board());
        return answer;
    }

    // A missing panel on a bus with pull-ups is always ready. It gives itself away by having every
    // other bit set too, the error flag among them.
    template <class Action>
    CTLCD_INLINE constexpr uint8_t when_ready(uint8_t needs, Action action) {
        this->select();
        unsigned_for<most_polls> polls = most_polls;
        uint8_t result = 0;
        uint8_t fault_code = low_byte(static_cast<uint8_t>(status::timeout) << fault_shift);
        do {
            keep_alive_on<typename Link::board_type>(0);
            const uint8_t bits = this->read_status();
            if ((bits & needs) == needs) {
                result = act(action, bits);
                if (bits != floating_bus) {
                    this->deselect();
                    return result;
                }
                fault_code = low_byte(static_cast<uint8_t>(status::no_answer) << fault_shift);
                break;
            }
        } while (--polls != 0);
        state::keep_top(state::recall_top() | fault_code);
        this->deselect();
        return 0;
    }

    CTLCD_INLINE constexpr uint8_t act(writing action, uint8_t bits) {
        this->write(is_command(action.kind));
        return bits;
    }
    CTLCD_INLINE constexpr uint8_t act(reading_data, uint8_t) { return this->read_data(); }
    CTLCD_INLINE static constexpr uint8_t act(only_waiting, uint8_t bits) { return bits; }
};

} // namespace detail
} // namespace ctlcd
