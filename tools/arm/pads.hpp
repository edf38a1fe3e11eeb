// A Cortex-M chip's pins, between its port registers and the wires.
#pragma once

#include "machine/machine.hpp"

#include <array>

namespace ctlcd::tool {

class arm_pads {
public:
    static constexpr std::size_t most_ports = 11;
    using drives = std::array<port_drive, most_ports>;

    arm_pads(const machine& clock, pin_bus& bus, std::uint32_t input_lag)
        : clock_(clock), bus_(bus), input_lag_(input_lag) {}

    // Throws input_error if the pin is taken.
    void connect(mcu_pin pin, const connection& link);

    void apply(mcu_pin pin, pin_level level) { outside_.at(pin.port).set(pin.number, level); }
    void observe(port_observer observer) { observer_ = std::move(observer); }

    void drive(std::uint64_t cycle, const drives& ports);
    void release();

    // Those of `pins` that an input register shows as high.
    std::uint32_t levels(std::size_t port, std::uint32_t pins);

    std::uint64_t cycles() const { return clock_.cycles(); }

private:
    struct wire {
        mcu_pin pin;
        terminal_set terminal;
    };

    const machine& clock_;
    pin_bus& bus_;
    std::uint32_t input_lag_;
    std::vector<wire> wires_;
    drives ports_{};
    pin_drive driven_;
    std::array<outside_levels, most_ports> outside_{};
    port_observer observer_;
};

} // namespace ctlcd::tool
