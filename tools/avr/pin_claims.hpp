// The pins that a unit takes from the ports while it is on.
#pragma once

#include "avr/chips.hpp"
#include "avr/core.hpp"
#include "machine/pin_bus.hpp"

namespace ctlcd::tool {

struct pin_claim {
    // What the unit makes of the pin between its transfers, which do not reach the pins.
    enum class effect : std::uint8_t { its_own, input, high_output, high, low };

    std::string pin;
    mcu_unit unit;
    avr_regbit_t enable;
    effect makes;
};

std::vector<pin_claim> pin_claims_of(avr_t& core, const avr_chip& chip);

} // namespace ctlcd::tool
