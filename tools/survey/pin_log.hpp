// What a firmware did to some wires, in order and without times.
#pragma once

#include "machine/machine.hpp"

namespace ctlcd::tool {

// One bit for each wire. A wire in neither set is not driven.
struct wire_state {
    std::uint64_t low = 0;
    std::uint64_t high = 0;

    bool operator==(const wire_state&) const = default;
};

using wire_history = std::vector<wire_state>;

constexpr bool has_wire(std::uint64_t set, std::size_t wire) {
    return (set >> wire & 1U) != 0;
}

// Numbers an MCU's pins in the order in which it first drives them, and keeps their changes.
class pin_log {
public:
    // The MCU must not run once this is gone.
    explicit pin_log(machine& mcu);
    pin_log(const pin_log&) = delete;
    pin_log& operator=(const pin_log&) = delete;

    const wire_history& history() const { return history_; }
    bool is_full() const { return history_.size() == most_changes; }
    const std::vector<mcu_pin>& pins() const { return pins_; }

    // The wires that rose to a driven high at least this often.
    std::uint64_t raised(std::size_t times) const;

    // Those that were driven and later let go, as the data lines are for a read.
    std::uint64_t turned_around() const;

private:
    static constexpr std::size_t most_changes = 300'000;
    static constexpr std::size_t most_pins = 64;

    void note(std::size_t port, const port_drive& drive);

    std::vector<mcu_pin> pins_;
    wire_history history_{wire_state{}};
};

} // namespace ctlcd::tool
