// An I2C master on the TWI unit of a classic AVR. It polls, and uses no interrupt and no RAM.
#pragma once

#include <ctlcd/core/status.hpp>
#include <ctlcd/gpio/hardware.hpp>
#include <ctlcd/gpio/i2c_lines.hpp>
#include <ctlcd/mcu/avr_twi_registers.hpp>

namespace ctlcd {
namespace error {

template <class Master>
struct no_twi_unit {
    static_assert(detail::never<Master>(),
                  "ctlcd: this chip has no TWI unit that ctlcd knows: use ctlcd::bit_banged_i2c");
};

} // namespace error

namespace detail {

// Half a period of SCL is 8 + divider * 4^prescaler cycles.
struct twi_rate {
    uint8_t divider;
    uint8_t prescaler;
};

// Rounds towards slower. The halves are equal, so each must last fast mode's tLOW.
constexpr twi_rate twi_rate_for(uint32_t cpu_hertz, uint32_t bus_hertz, uint8_t least_divider) {
    const uint32_t half_period =
        larger(divide_up(cpu_hertz, 2 * bus_hertz), cycles_in(1300, cpu_hertz));
    uint32_t divider = larger<uint32_t>(remaining(half_period, 8), least_divider);
    uint8_t prescaler = 0;
    for (; divider > 0xFF; ++prescaler) {
        divider = divide_up(divider, 4);
    }
    return {low_byte(divider), prescaler};
}

} // namespace detail

namespace avr {

template <uint32_t Hertz = 100000>
class twi : public detail::master_on_board {
public:
    static constexpr uint32_t hertz = Hertz;
    static constexpr bool returns_early = true;
    static constexpr bool needs_no_runtime = true;
    using objection = void;
    using mcu = core;
    using hardware_objection =
        detail::error_if<!detail::avr_twi_unit::is_known, error::no_twi_unit<twi>>;

    template <class Mcu, class Waits>
    CTLCD_INLINE static void open(detail::hardware<Mcu, Waits>& board) {
        // The datasheets of the older chips ask a master for a divider of 10 or more.
        constexpr detail::twi_rate rate =
            detail::twi_rate_for(Waits::hertz, Hertz, detail::avr_has_pin_toggle ? 0 : 10);
        control::value() = 0;
        free_bus(board, std::integral_constant<bool, unit::is_known>{});
        detail::avr_register<unit::rate>::value() = rate.divider;
        state::value() = rate.prescaler;
    }

    template <class Board>
    CTLCD_INLINE static void close(Board& board) {
        detail::i2c_line<typename detail::later<detail::avr_twi_unit, Board>::sda>::close(board);
        detail::i2c_line<typename detail::later<detail::avr_twi_unit, Board>::scl>::close(board);
    }

    template <class Board>
    CTLCD_INLINE static status start(Board&, uint8_t address) {
        return command<Board>(detail::low_byte(address << 1), go | start_bit).outcome;
    }

    template <class Board>
    CTLCD_INLINE static status write(Board&, uint8_t byte) {
        return command<Board>(byte, go).outcome;
    }

    template <class Board>
    CTLCD_INLINE static status stop(Board&) {
        return command<Board>(any_byte(), go | stop_bit).outcome;
    }

    // If the start finds the bus stuck, so does the stop.
    template <class Board>
    CTLCD_INLINE static reading<uint8_t> read(Board&, uint8_t address) {
        command<Board>(detail::low_byte(address << 1 | 1), go | start_bit);
        return command<Board>(any_byte(), go | stop_bit);
    }

private:
    using unit = detail::avr_twi_unit;
    using control = detail::avr_register<unit::control>;
    using state = detail::avr_register<unit::state>;
    using data = detail::avr_register<unit::data>;

    // TWCR.
    static constexpr uint8_t done_bit = 0x80;
    static constexpr uint8_t start_bit = 0x20;
    static constexpr uint8_t stop_bit = 0x10;
    static constexpr uint8_t go = done_bit | 0x04;

    // TWSR. Any other state is a success if it has `success_bit`.
    static constexpr uint8_t arbitration_lost = 0x38;
    static constexpr uint8_t ready_to_read = 0x40;
    static constexpr uint8_t read_refused = 0x48;
    static constexpr uint8_t success_bit = 0x08;

    // A load, a mask, a comparison, a count and two branches.
    static constexpr uint32_t least_poll_cycles = 7;

    template <class Board>
    CTLCD_INLINE static void free_bus(Board& board, std::true_type) {
        detail::free_i2c_bus<unit::sda, unit::scl, detail::freeing_half_period(Hertz)>(board);
    }

    template <class Board>
    static void free_bus(Board&, std::false_type) {}

    // For a value that is never used. It saves loading a register.
    CTLCD_INLINE static uint8_t any_byte() {
        uint8_t byte = 0;
        asm volatile("" : "=r"(byte));
        return byte;
    }

    // Waits for the step before, and sets `byte` or a stop going, so that the program prepares each
    // byte while the last is on the wire. Only a stop is waited for. It comes after the byte of a
    // read, and in place of anything else after a refusal.
    template <class Board>
    CTLCD_OUT_OF_LINE static reading<uint8_t> command(uint8_t byte, uint8_t bits) {
        constexpr uint32_t most_polls =
            detail::divide_up(detail::i2c_timeout, least_poll_cycles * Board::cycle_time);
        detail::unsigned_for<most_polls> polls = most_polls;
        reading<uint8_t> result{status::ok, any_byte()};
        uint8_t issued = go;
        if ((bits & start_bit) != 0) {
            control::value() = bits;
        }
        while (--polls != 0) {
            detail::keep_alive_on<Board>(0);
            // A stop is over when its bit clears, and anything else when the done bit is set.
            if (detail::low_byte((control::value() ^ issued) & (done_bit | stop_bit)) == done_bit) {
                continue;
            }
            if ((issued & stop_bit) != 0) {
                return result;
            }
            constexpr uint8_t status_bits = 0xF8; // the rest is the prescaler
            uint8_t reached = state::value() & status_bits;
            asm("" : "+r"(reached)); // or the unmasked byte is kept too
            if (reached == arbitration_lost) {
                break;
            }
            if (reached != ready_to_read) {
                if (reached == read_refused || (reached & success_bit) == 0) {
                    result.outcome = status::no_answer;
                    bits = go | stop_bit;
                }
                issued = bits & (go | stop_bit);
            }
            result.value = data::value();
            data::value() = byte;
            control::value() = issued;
            if ((bits & stop_bit) == 0) {
                return result;
            }
        }
        control::value() = 0; // which releases both lines
        result.outcome = status::bus_stuck;
        return result;
    }
};

} // namespace avr
} // namespace ctlcd
