#include "survey/pin_log.hpp"

#include <bit>

namespace ctlcd::tool {

pin_log::pin_log(machine& mcu) {
    mcu.observe_ports([this](std::size_t port, const port_drive& drive) { note(port, drive); });
}

void pin_log::note(std::size_t port, const port_drive& drive) {
    if (is_full()) {
        return;
    }
    std::uint32_t unknown = drive.low | drive.high;
    for (const mcu_pin& pin : pins_) {
        unknown &= pin.port == port ? ~(1U << pin.number) : ~0U;
    }
    for (; unknown != 0 && pins_.size() < most_pins; unknown &= unknown - 1) {
        pins_.push_back({port, static_cast<unsigned>(std::countr_zero(unknown))});
    }
    wire_state state = history_.back();
    for (std::size_t wire = 0; wire < pins_.size(); ++wire) {
        if (const mcu_pin pin = pins_[wire]; pin.port == port) {
            const std::uint64_t mask = std::uint64_t{1} << wire;
            state.low = has_wire(drive.low, pin.number) ? state.low | mask : state.low & ~mask;
            state.high = has_wire(drive.high, pin.number) ? state.high | mask : state.high & ~mask;
        }
    }
    if (state != history_.back()) {
        history_.push_back(state);
    }
}

std::uint64_t pin_log::raised(std::size_t times) const {
    std::array<std::size_t, most_pins> counts{};
    std::uint64_t wires = 0;
    for (std::size_t i = 1; i < history_.size(); ++i) {
        for (auto rose = history_[i].high & ~history_[i - 1].high; rose != 0; rose &= rose - 1) {
            const auto wire = static_cast<std::size_t>(std::countr_zero(rose));
            wires |= ++counts.at(wire) >= times ? std::uint64_t{1} << wire : 0;
        }
    }
    return wires;
}

std::uint64_t pin_log::turned_around() const {
    std::uint64_t driven = 0;
    std::uint64_t let_go = 0;
    for (const wire_state& state : history_) {
        driven |= state.low | state.high;
        let_go |= driven & ~(state.low | state.high);
    }
    // If none of them was ever high, they are open drains.
    return (let_go & raised(1)) != 0 ? let_go : 0;
}

} // namespace ctlcd::tool
