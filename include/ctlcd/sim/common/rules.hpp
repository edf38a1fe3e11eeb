// The datasheet rules that the models check, and the record of those that were broken.
#pragma once

#include <ctlcd/sim/common/signals.hpp>

#include <stdint.h>

namespace ctlcd {
namespace sim {

enum class rule : uint8_t {
    none,
    // Both parallel buses.
    address_setup,
    address_hold,
    data_setup,
    data_hold,
    read_delay,
    read_without_strobe,
    contention,
    floating_data,
    floating_control,
    busy,
    // HD44780 family.
    enable_cycle,
    enable_pulse,
    both_enabled,
    power_on,
    busy_recovery,
    first_wake_up_gap,
    second_wake_up_gap,
    early_busy_read,
    stale_read,
    address_gap,
    reserved_bits,
    // T6963C.
    strobe_pulse,
    both_strobes,
    reset_pulse,
    no_reset,
    status_unchecked,
    unknown_command,
    missing_operand,
    command_in_auto_mode,
    wrong_auto_direction,
    nothing_to_read,
    screen_access,
    // 74HC595.
    shift_setup,
    shift_hold,
    shift_pulse,
    latch_setup,
    latch_pulse,
    // I2C.
    i2c_clock_period,
    i2c_clock_low,
    i2c_clock_high,
    i2c_start_setup,
    i2c_start_hold,
    i2c_data_setup,
    i2c_stop_setup,
    i2c_bus_free,
    i2c_driven_high,
    i2c_write_only,
    // The MCU of the host program.
    pin_taken,
    // The virtual board.
    foreign_pin,
    unprepared_pin,
    // ST7032 and ST7036.
    booster_supply,
    supply_settling,
    // A backlight's chip.
    no_such_register,
    oscillator_start,
};

constexpr uint8_t rule_count = static_cast<uint8_t>(rule::oscillator_start) + 1;

// What the `measured` and `limit` of a violation hold.
enum class quantity : uint8_t {
    none,
    time,     // nanoseconds; the limit is a minimum
    wire_set, // `measured` is the wires at fault
    number,   // `measured` is the byte, address or count at fault
};

struct rule_description {
    const char* name;
    quantity measures;
    const char* sentence;
};

struct violation {
    sim::rule rule;
    timestamp at;
    uint32_t measured;
    uint32_t limit;
};

constexpr bool operator==(const violation& a, const violation& b) {
    return a.rule == b.rule && a.at == b.at && a.measured == b.measured && a.limit == b.limit;
}

} // namespace sim

namespace detail {

// In the order of the enumeration. A template, so that a program holds one copy.
template <class = void>
struct rule_table {
    using is = sim::quantity;
    // clang-format off
    static constexpr sim::rule_description rows[] = {
        {"none", is::none, "No rule is broken"},
        {"address_setup", is::time, "RS and R/W, or C/D, must be stable before the strobe"},
        {"address_hold", is::time, "RS and R/W, or C/D, must stay stable until after the strobe"},
        {"data_setup", is::time, "Written data must be stable before the strobe ends"},
        {"data_hold", is::time, "Written data must stay stable after the strobe ends"},
        {"read_delay", is::time, "Data may be sampled only once the panel has had time to drive it"},
        {"read_without_strobe", is::none, "Data may be sampled only during a read strobe"},
        {"contention", is::wire_set, "The MCU must not drive the data lines during a read"},
        {"floating_data", is::wire_set, "The data lines must be driven during a write"},
        {"floating_control", is::wire_set, "RS and R/W, or C/D, must be driven during a strobe"},
        {"busy", is::time, "Only the status may be read while the controller is busy"},
        {"enable_cycle", is::time, "E must not rise again within its cycle time"},
        {"enable_pulse", is::time, "E must stay high for its pulse width"},
        {"both_enabled", is::none, "Only one E line may be high during a read"},
        {"power_on", is::time, "The first transfer, or the release of RESET, must wait after power-on"},
        {"busy_recovery", is::time, "A write must not end just after the busy flag clears"},
        {"first_wake_up_gap", is::time, "The second wake-up step must wait 4.1 ms"},
        {"second_wake_up_gap", is::time, "The third wake-up step must wait 100 us"},
        {"early_busy_read", is::none, "The busy flag must not be read between the wake-up steps"},
        {"stale_read", is::none, "A data read must follow an address, a cursor shift or a read"},
        {"address_gap", is::number, "Data must go to or come from an address that exists"},
        {"reserved_bits", is::number, "An instruction must not set bits that its controller reserves"},
        {"strobe_pulse", is::time, "WR or RD must stay low, with CE, for its pulse width"},
        {"both_strobes", is::none, "WR and RD must not be low together"},
        {"reset_pulse", is::time, "RESET must stay low for its pulse width"},
        {"no_reset", is::none, "A transfer needs RESET high, and a reset since power-on"},
        {"status_unchecked", is::none, "Every byte must follow a status read that showed ready"},
        {"unknown_command", is::number, "A command must be one that the datasheet lists"},
        {"missing_operand", is::number, "A command must follow all of its operands"},
        {"command_in_auto_mode", is::number, "Auto mode takes no command but Auto Reset"},
        {"wrong_auto_direction", is::none, "Auto write takes no reads, and auto read no writes"},
        {"nothing_to_read", is::none, "A data read must follow a read command or Screen Peek"},
        {"screen_access", is::number, "Peek and copy need areas as wide as the column strap, and copy no attributes"},
        {"shift_setup", is::time, "Serial data must be stable before the shift clock rises"},
        {"shift_hold", is::time, "Serial data must stay stable after the shift clock rises"},
        {"shift_pulse", is::time, "The shift clock must stay high, and low, for its pulse width"},
        {"latch_setup", is::time, "The latch must rise some time after the shift clock"},
        {"latch_pulse", is::time, "The latch must stay high, and low, for its pulse width"},
        {"i2c_clock_period", is::time, "SCL must not run faster than the bus mode allows"},
        {"i2c_clock_low", is::time, "SCL must stay low for tLOW"},
        {"i2c_clock_high", is::time, "SCL must stay high for tHIGH"},
        {"i2c_start_setup", is::time, "SCL must be high for tSU;STA before a repeated start"},
        {"i2c_start_hold", is::time, "SCL must stay high for tHD;STA after a start"},
        {"i2c_data_setup", is::time, "SDA must be stable for tSU;DAT before SCL rises"},
        {"i2c_stop_setup", is::time, "SCL must be high for tSU;STO before a stop"},
        {"i2c_bus_free", is::time, "The bus must be free for tBUF between a stop and a start"},
        {"i2c_driven_high", is::wire_set, "SDA and SCL must be released, never driven high"},
        {"i2c_write_only", is::none, "A controller with native I2C must not be read"},
        {"pin_taken", is::wire_set, "The firmware must not write to a pin that a unit of the MCU has taken"},
        {"foreign_pin", is::number, "Only pins of the wiring may be touched"},
        {"unprepared_pin", is::wire_set, "A pin must be prepared before it is used"},
        {"booster_supply", is::number, "The booster must stay off on a supply above 3.5 V"},
        {"supply_settling", is::time, "An ST7032's display must stay off for 200 ms after its follower starts"},
        {"no_such_register", is::number, "A write must go to a register that the backlight's chip has"},
        {"oscillator_start", is::time, "A PCA9633's levels must not be written for 500 us after it wakes"},
    };
    // clang-format on
    static_assert(sizeof(rows) / sizeof(rows[0]) == sim::rule_count, "ctlcd: a rule has no row");
};

template <class T>
constexpr sim::rule_description rule_table<T>::rows[];

} // namespace detail

namespace sim {

constexpr rule_description describe(rule which) {
    return detail::rule_table<>::rows[static_cast<uint8_t>(which)];
}

// The base of every panel model.
class rule_log {
public:
    // More than one change of the wires can break.
    static constexpr uint8_t capacity = 16;

    constexpr uint32_t broken_rules() const { return total_; }

    constexpr bool broke(rule which) const {
        return ((broken_ >> static_cast<uint8_t>(which)) & 1) != 0;
    }

    // Its rule is rule::none if there was none.
    constexpr violation first_violation() const { return first_; }

    // Hands over the violations since the last drain. Call it after each access to see every one.
    template <class Visitor>
    constexpr void drain_violations(Visitor&& visit) {
        for (uint8_t i = 0; i < waiting_; ++i) {
            visit(queue_[i]);
        }
        waiting_ = 0;
    }

    constexpr void forget_violations() {
        first_ = violation{rule::none, 0, 0, 0};
        broken_ = 0;
        total_ = 0;
        waiting_ = 0;
    }

    constexpr void report(rule which, timestamp at, uint32_t measured = 0, uint32_t limit = 0) {
        if (total_ == 0) {
            first_ = violation{which, at, measured, limit};
        }
        if (waiting_ < capacity) {
            queue_[waiting_] = violation{which, at, measured, limit};
            ++waiting_;
        }
        broken_ |= uint64_t{1} << static_cast<uint8_t>(which);
        ++total_;
    }

    // Reports the rule unless `limit` has passed between `since` and `now`.
    constexpr void require(rule which, timestamp since, timestamp now, uint32_t limit) {
        if (now < since + limit) {
            report(which, now, now < since ? 0 : static_cast<uint32_t>(now - since), limit);
        }
    }

private:
    static_assert(rule_count <= 64, "ctlcd: the set of broken rules has 64 bits");

    uint32_t total_ = 0;
    uint64_t broken_ = 0;
    uint8_t waiting_ = 0;
    violation first_{rule::none, 0, 0, 0};
    violation queue_[capacity] = {};
};

} // namespace sim
} // namespace ctlcd
