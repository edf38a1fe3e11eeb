// The wires between an MCU and a device: inverters, pull-ups, and the charge that a floating wire
// keeps.
#pragma once

#include "circuit/violation_list.hpp"
#include "machine/pin_bus.hpp"
#include "panel/device.hpp"
#include "view/trace.hpp"

#include <optional>

namespace ctlcd::tool {

class circuit final : public pin_bus {
public:
    circuit(const wiring& wires, device& far_end, bool keeps_trace);

    void drive(duration time, pin_drive pins) override;
    void release(duration time) override;
    terminal_set sample(duration time, terminal_set wanted) override;
    void report_taken(duration time, terminal_set pins, mcu_unit unit) override;

    // Throws input_error for a fault of a line that the wiring lacks.
    void set_fault(duration time, fault kind);

    // Calls `observer` with the time of each drive, before the device hears of it.
    void observe(std::function<void(duration)> observer) { observer_ = std::move(observer); }

    const violation_list& violations() const { return violations_; }

    // Whether the first of them came as a PCF8574 ended the pulse of E that it powers up with.
    bool began_with_expander_reset() const { return began_with_expander_reset_; }

    const std::optional<trace>& history() const { return trace_; }

private:
    struct moment {
        duration time;
        terminal_set high; // at the MCU's pins
    };

    sim::lines as_the_device_sees(pin_drive pins) const;
    terminal_set overlaid(terminal_set high, sim::lines answer) const;
    terminal_set resolved(sim::lines answer) const;
    void settle(duration time);
    void record(duration time, sim::lines answer, bool is_valid);
    void collect_violations();

    device& device_;
    terminal_set wired_ = 0;
    terminal_set inverted_ = 0;
    terminal_set behind_backpack_;
    pin_drive pins_;
    terminal_set high_ = 0;
    std::optional<duration> read_since_;
    std::array<moment, 8> recent_{}; // the latest first
    violation_list violations_;
    bool began_with_expander_reset_ = false;
    std::optional<trace> trace_;
    std::function<void(duration)> observer_;
};

} // namespace ctlcd::tool
