// Turns samples into what a device is driven with.
#pragma once

#include "decode/i2c_listener.hpp"
#include "wiring/wiring.hpp"

#include <ctlcd/sim/common/signals.hpp>

namespace ctlcd::tool {

// The clocks and strobes that are active.
constexpr sim::wires active_in(sim::lines wires) {
    namespace wire = sim::wire;
    return (wires.levels & (wire::e | wire::e2 | wire::shift_clock | wire::latch)) |
           (wires.driven & ~wires.levels & (wire::wr | wire::rd | wire::ce));
}

// A sample does not show which of its edges came first. They are given in the order that the
// datasheets ask for: strobes end, other lines change, strobes begin. A pulse or an I2C transaction
// that is under way in the first sample is left out.
class edge_order {
public:
    explicit edge_order(const wiring& wires);

    // Calls `drive` with each step.
    template <class Drive>
    void take(const sample& next, Drive drive) {
        const sim::lines wires = lines_in(next);
        const sim::wires ending = active_in(wires_) & ~active_in(wires);
        const sim::wires beginning = active_in(wires) & ~active_in(wires_);
        for (const sim::wires moving : {ending, ~beginning, ~sim::wires{0}}) {
            const sim::lines step{(wires_.driven & ~moving) | (wires.driven & moving),
                                  (wires_.levels & ~moving) | (wires.levels & moving)};
            if (step.driven != wires_.driven || step.levels != wires_.levels) {
                drive(step);
                wires_ = step;
            }
        }
    }

    // Before the step that is being driven.
    sim::lines wires() const { return wires_; }

    // The byte that the latest sample ended.
    const std::optional<i2c_byte>& heard() const { return heard_; }

private:
    struct lead {
        std::size_t channel;
        sim::wires wire;
        bool is_inverted;
    };

    sim::lines lines_in(const sample& next);

    std::vector<lead> leads_;
    bool is_i2c_;
    sim::wires under_way_ = sim::wire::e | sim::wire::e2 | sim::wire::wr | sim::wire::rd;
    sim::lines wires_{0, 0};
    i2c_listener listener_;
    std::optional<i2c_byte> heard_;
};

} // namespace ctlcd::tool
