#include "arm/pads.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {

void arm_pads::connect(mcu_pin pin, const connection& link) {
    if (std::ranges::count(wires_, pin, &wire::pin) != 0) {
        throw input_error("wiring: the pin " + in_quotes(link.pin) + " is used twice");
    }
    wires_.push_back({pin, set_of(link.to)});
}

void arm_pads::drive(std::uint64_t cycle, const drives& ports) {
    for (std::size_t port = 0; observer_ && port < ports.size(); ++port) {
        if (ports.at(port) != ports_.at(port)) {
            observer_(port, ports.at(port));
        }
    }
    ports_ = ports;
    pin_drive drive;
    for (const auto& [pin, terminal] : wires_) {
        const port_drive& port = ports.at(pin.port);
        const std::uint32_t mask = 1U << pin.number;
        drive.low |= (port.low & mask) != 0 ? terminal : 0;
        drive.high |= (port.high & mask) != 0 ? terminal : 0;
        drive.pulled_up |= (port.pulled_up & ~port.low & ~port.high & mask) != 0 ? terminal : 0;
    }
    if (drive != driven_) {
        driven_ = drive;
        bus_.drive(clock_.time_of(cycle), drive);
    }
}

void arm_pads::release() {
    ports_ = {};
    driven_ = {};
    bus_.release(clock_.now());
}

std::uint32_t arm_pads::levels(std::size_t port, std::uint32_t pins) {
    const port_drive& own = ports_.at(port);
    const std::uint32_t inputs = pins & ~(own.low | own.high);
    terminal_set wanted = 0;
    for (const auto& [pin, terminal] : wires_) {
        wanted |= pin.port == port && (inputs >> pin.number & 1) != 0 ? terminal : 0;
    }
    std::uint32_t high = outside_.at(port).applied_to(own.pulled_up, own);
    if (wanted != 0) {
        const std::uint64_t cycle = cycles() - std::min<std::uint64_t>(cycles(), input_lag_);
        const terminal_set answer = bus_.sample(clock_.time_of(cycle), wanted);
        for (const auto& [pin, terminal] : wires_) {
            const std::uint32_t mask = (terminal & wanted) != 0 ? 1U << pin.number : 0;
            high = (answer & terminal) != 0 ? high | mask : high & ~mask;
        }
    }
    return high & pins;
}

} // namespace ctlcd::tool
