// One HD44780 from its pins inwards: pulses become transfers, and transfers keep it busy.
#pragma once

#include <ctlcd/hd44780/datasheet.hpp>
#include <ctlcd/sim/common/noise.hpp>
#include <ctlcd/sim/common/transfers.hpp>
#include <ctlcd/sim/hd44780/bus.hpp>
#include <ctlcd/sim/hd44780/core.hpp>
#include <ctlcd/sim/hd44780/wake_up.hpp>
#include <ctlcd/sim/hd44780/warm_state.hpp>

namespace ctlcd {
namespace detail {

// Scales a time that the datasheet gives for 190 kHz, the slowest oscillator that it allows.
constexpr nanoseconds at_oscillator(nanoseconds slowest, const hd44780::datasheet& sheet,
                                    const hd44780::execution_times& times) {
    return times.instruction >= sheet.at_190_khz.instruction
               ? slowest
               : static_cast<nanoseconds>(uint64_t{slowest} * times.instruction /
                                          sheet.at_190_khz.instruction);
}

class hd44780_chip {
public:
    constexpr hd44780_chip(sim::wires enable, const hd44780::datasheet& sheet,
                           const hd44780::execution_times& times, uint8_t rows, uint16_t supply_mv)
        : enable_(enable),
          is_ws0010_(sheet.sequence == hd44780::start_up::ws0010),
          needs_wake_up_gaps_(sheet.sequence == hd44780::start_up::hitachi),
          times_(times),
          power_on_(sheet.power_on),
          recovery_(at_oscillator(sheet.busy_recovery, sheet, times)),
          address_delay_(at_oscillator(address_delay_at_190_khz, sheet, times)),
          busy_until_(sheet.power_on),
          bus_(sheet.bus),
          core_(sheet.sequence, rows, supply_mv) {}

    constexpr const hd44780_core& core() const { return core_; }
    constexpr const sim::transfer_record& record() const { return record_; }
    constexpr uint32_t clear_count() const { return clear_count_; }
    constexpr bool is_inherited() const { return is_inherited_; }
    constexpr bool holds_nibble() const { return holds_nibble_; }
    constexpr sim::timestamp busy_until() const { return busy_until_; }
    constexpr strobe_faults& faults() { return faults_; }
    constexpr uint32_t pulse_count() const { return faults_.count(); }
    constexpr void stick_busy_flag(bool stuck) { is_stuck_ = stuck; }

    constexpr void forget_sent() {
        record_.forget_sent();
        clear_count_ = 0;
    }

    constexpr void drive(sim::timestamp now, sim::wires levels, sim::wires floating,
                         sim::wires changed, sim::rule_log& log) {
        if ((floating & enable_) != 0) {
            let_go(now, log);
        }
        if ((changed & ~enable_) != 0) {
            bus_.change(now, changed, log);
        }
        if ((levels & enable_) == 0) {
            if (is_enabled_) {
                fall(now, log);
            }
        } else {
            // The fall latches what was there while E was high.
            levels_ = levels;
            floating_ = floating;
            if (!is_enabled_) {
                rise(now, log);
            }
        }
    }

    // The data lines that the chip drives while E is high, if it is being read.
    constexpr sim::wires outputs() const { return is_enabled_ ? read_wires_ : 0; }

    constexpr bool is_read_at(sim::timestamp time) const {
        return read_wires_ != 0 && bus_.was_high_at(time);
    }

    // Until tDDR has passed, every bit is wrong.
    constexpr sim::lines output_at(sim::timestamp time) const {
        const sim::wires byte = reads_data_ ? read_byte_ : status_at(time);
        const sim::wires levels = reads_low_nibble_ ? byte << 4 : byte;
        return {read_wires_, (time < bus_.valid_at() ? ~levels : levels) & read_wires_};
    }

    constexpr void check_sample(sim::timestamp time, sim::rule_log& log) const {
        bus_.check_sample(time, log);
    }

    // A whole byte from a serial interface.
    constexpr void receive(sim::timestamp now, bool is_data, uint8_t byte, sim::rule_log& log) {
        if (now < busy_until_) {
            report_busy(now, log);
        } else {
            execute(now, is_data, byte, log);
        }
    }

    constexpr void power_on(sim::timestamp now, sim::wires levels) {
        core_.power_on_reset();
        wake_up_.abandon();
        is_resetting_ = true;
        holds_nibble_ = false;
        zero_nibbles_ = 0;
        read_wires_ = 0;
        busy_from_ = now;
        busy_until_ = now + power_on_;
        address_moves_at_ = 0;
        attach(now, levels);
    }

    // A pulse that was under way before the power came has no effect.
    constexpr void attach(sim::timestamp now, sim::wires levels) {
        is_enabled_ = (levels & enable_) != 0;
        is_inherited_ = is_enabled_;
        if (is_enabled_) {
            // Harmless, unless a read is turned into a write on the way down.
            bus_.inherit(levels & sim::wire::rw);
        } else {
            bus_.release(now, 0);
        }
    }

    constexpr void start_warm(sim::timestamp now, const sim::warm_state& state) {
        core_.leave_used();
        core_.set_eight_bit(state.eight_bit);
        if (state.is_clearing) {
            core_.clear();
        }
        is_resetting_ = false;
        busy_from_ = now;
        busy_until_ = now + (state.is_clearing ? times_.clear : 0);
        holds_nibble_ = state.holds_nibble;
        first_half_ = state.held_control | ((sim::wires{state.nibble} << 4) & sim::wire::db4_7);
    }

private:
    // tADD is 1.5 periods of the oscillator.
    static constexpr nanoseconds address_delay_at_190_khz = 7895;
    static constexpr sim::wires control = sim::wire::rs | sim::wire::rw;

    constexpr sim::wires status_at(sim::timestamp time) const {
        const sim::wires address = time < address_moves_at_ ? old_address_ : core_.address();
        return is_stuck_ || time < busy_until_ ? address | 0x80 : address;
    }

    constexpr void report_busy(sim::timestamp now, sim::rule_log& log) const {
        log.require(is_resetting_ ? sim::rule::power_on : sim::rule::busy, busy_from_, now,
                    static_cast<nanoseconds>(busy_until_ - busy_from_));
    }

    constexpr void rise(sim::timestamp now, sim::rule_log& log) {
        is_enabled_ = true;
        bus_.rise(now, floating_, log);
        control_ = levels_ & control;
        copies_ = faults_.next();
        read_wires_ = 0;
        if (now < busy_until_ && control_ != sim::wire::rw) {
            report_busy(now, log);
            copies_ = 0;
        }
        if ((control_ & sim::wire::rw) != 0) {
            begin_read(now);
        }
    }

    constexpr void begin_read(sim::timestamp now) {
        read_wires_ = core_.modes().eight_bit ? sim::wire::data : sim::wire::db4_7;
        reads_data_ = control_ != sim::wire::rw;
        reads_low_nibble_ = holds_nibble_;
        read_byte_ = core_.data_register();
        if (!reads_data_) {
            wake_up_.status_read(now);
        }
    }

    constexpr void fall(sim::timestamp now, sim::rule_log& log) {
        is_enabled_ = false;
        if (is_inherited_) {
            is_inherited_ = false;
            bus_.release(now, 0);
        } else if (read_wires_ != 0) {
            bus_.fall(now, 0, log);
            take_pulse(now, log);
        } else {
            check_write(now, log);
            take_pulse(now, log);
        }
    }

    // Nobody drives E, as in an MCU reset. A pulse that this cuts off still counts, but its timing
    // is not the driver's fault.
    constexpr void let_go(sim::timestamp now, sim::rule_log& log) {
        if (is_enabled_ && !is_inherited_) {
            take_pulse(now, log);
        }
        is_enabled_ = false;
        is_inherited_ = false;
        read_wires_ = 0;
        bus_.release(now, 0);
    }

    constexpr void check_write(sim::timestamp now, sim::rule_log& log) {
        // DB0-DB3 all open is a 4-bit bus.
        const bool is_wide =
            core_.modes().eight_bit && (floating_ & sim::wire::db0_3) != sim::wire::db0_3;
        const sim::wires latched = is_wide ? sim::wire::data : sim::wire::db4_7;
        bus_.fall(now, latched, log);
        if ((floating_ & latched) != 0) {
            log.report(sim::rule::floating_data, now, floating_ & latched);
        }
        if (now < busy_until_ + recovery_ && copies_ != 0 && !is_resetting_) {
            log.require(sim::rule::busy_recovery, busy_until_, now, recovery_);
        }
        if (control_ == 0 && (levels_ & sim::wire::db4_7) == 0x30 && needs_wake_up_gaps_) {
            wake_up_.step(bus_.rose_at(), now);
        } else if (wake_up_.is_under_way()) {
            wake_up_.finish(log);
        }
    }

    constexpr void take_pulse(sim::timestamp now, sim::rule_log& log) {
        // The data lines have pull-ups inside the chip.
        const sim::wires pins = control_ | ((levels_ | floating_) & sim::wire::data);
        for (uint8_t copy = 0; copy < copies_; ++copy) {
            if (core_.modes().eight_bit) {
                complete(now, pins, log);
            } else if (holds_nibble_) {
                join_halves(now, pins, log);
            } else {
                first_half_ = pins & ~sim::wire::db0_3;
                holds_nibble_ = true;
            }
            if (is_ws0010_) {
                count_zero_nibbles(pins);
            }
        }
    }

    // RS of the first half applies. Half a read and half a write do nothing.
    constexpr void join_halves(sim::timestamp now, sim::wires second, sim::rule_log& log) {
        holds_nibble_ = false;
        if (((first_half_ ^ second) & sim::wire::rw) == 0) {
            complete(now, first_half_ | ((second & sim::wire::db4_7) >> 4), log);
        }
    }

    // After five, the WS0010 takes the next pulse as a whole instruction.
    constexpr void count_zero_nibbles(sim::wires pins) {
        const bool is_zero = (pins & ~sim::wire::db0_3) == 0 && !core_.modes().eight_bit;
        zero_nibbles_ = static_cast<uint8_t>(is_zero ? zero_nibbles_ + 1 : 0);
        if (zero_nibbles_ == 5) {
            holds_nibble_ = false;
            core_.set_eight_bit(true);
        }
    }

    constexpr void complete(sim::timestamp now, sim::wires pins, sim::rule_log& log) {
        if ((pins & sim::wire::rw) == 0) {
            execute(now, (pins & sim::wire::rs) != 0, static_cast<uint8_t>(pins & 0xFF), log);
        } else if ((pins & sim::wire::rs) != 0) {
            if (!core_.is_fetched()) {
                log.report(sim::rule::stale_read, now);
            }
            begin_data_access(now, log);
            core_.finish_read();
        }
    }

    constexpr void execute(sim::timestamp now, bool is_data, uint8_t byte, sim::rule_log& log) {
        record_.record(is_data, byte);
        if (is_data) {
            begin_data_access(now, log);
            core_.write(now, byte, log);
        } else {
            if (is_ws0010_ && is_reserved_on_ws0010(byte)) {
                log.report(sim::rule::reserved_bits, now, byte);
            }
            clear_count_ += byte == 0x01 ? 1U : 0U;
            const bool is_common = core_.execute(now, byte, log);
            become_busy(now, is_common && byte >= 0x01 && byte <= 0x03 ? times_.clear
                                                                       : times_.instruction);
            address_moves_at_ = 0;
        }
    }

    // Home's test bit, a shift with one low bit, and the odd font tables on a 4-bit bus.
    constexpr bool is_reserved_on_ws0010(uint8_t code) const {
        return code == 0x03 || (code & 0xF3) == 0x11 || (code & 0xF3) == 0x12 ||
               ((code & 0xF1) == 0x21 && !core_.modes().eight_bit);
    }

    constexpr void begin_data_access(sim::timestamp now, sim::rule_log& log) {
        if (core_.is_in_gap()) {
            log.report(sim::rule::address_gap, now, core_.given_address());
        }
        become_busy(now, times_.data);
        old_address_ = core_.address();
        address_moves_at_ = busy_until_ + address_delay_;
    }

    constexpr void become_busy(sim::timestamp now, nanoseconds time) {
        is_resetting_ = false;
        busy_from_ = now;
        busy_until_ = now + time;
    }

    sim::wires enable_;
    bool is_ws0010_;
    bool needs_wake_up_gaps_;
    hd44780::execution_times times_;
    nanoseconds power_on_;
    nanoseconds recovery_;
    nanoseconds address_delay_;

    // The latest pulse.
    bool is_enabled_ = false;
    bool is_inherited_ = false;
    uint8_t copies_ = 0;
    sim::wires levels_ = 0;
    sim::wires floating_ = 0;
    sim::wires control_ = 0;
    sim::wires read_wires_ = 0;
    bool reads_data_ = false;
    bool reads_low_nibble_ = false;
    uint8_t read_byte_ = 0;

    bool holds_nibble_ = false;
    sim::wires first_half_ = 0;
    uint8_t zero_nibbles_ = 0;

    bool is_resetting_ = true;
    bool is_stuck_ = false;
    sim::timestamp busy_from_ = 0;
    sim::timestamp busy_until_;
    sim::timestamp address_moves_at_ = 0;
    uint8_t old_address_ = 0;
    uint32_t clear_count_ = 0;

    hd44780_bus bus_;
    hd44780_core core_;
    hd44780_wake_up wake_up_{};
    strobe_faults faults_{};
    sim::transfer_record record_{};
};

} // namespace detail
} // namespace ctlcd
