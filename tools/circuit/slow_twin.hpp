// Shows what a slower panel would suffer, by wiring one beside the panel that the firmware meets.
#pragma once

#include "circuit/circuit.hpp"

namespace ctlcd::tool {

class slow_twin final : public pin_bus {
public:
    slow_twin(circuit& real, const wiring& wires, std::unique_ptr<device> slow_panel)
        : real_(real), panel_(std::move(slow_panel)), slow_(wires, *panel_, false) {}

    void drive(duration time, pin_drive pins) override;
    void release(duration time) override;
    terminal_set sample(duration time, terminal_set wanted) override;
    void report_taken(duration time, terminal_set pins, mcu_unit unit) override {
        real_.report_taken(time, pins, unit);
    }

    // The first violation of a rule that the real panel had not seen broken by then.
    const std::optional<sim::violation>& first_failure() const { return first_failure_; }

    void drop() { is_following_ = false; }

private:
    void compare();

    circuit& real_;
    std::unique_ptr<device> panel_;
    circuit slow_;
    std::size_t compared_ = 0;
    std::optional<sim::violation> first_failure_;
    bool is_following_ = true;
};

} // namespace ctlcd::tool
