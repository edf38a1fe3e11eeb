// Tells a backpack by what is written to it.
#pragma once

#include "survey/serial_search.hpp"

namespace ctlcd::tool {

struct wiring_guess {
    std::string flag{}; // as --wiring takes it; empty if nothing was found
    bool has_text = false;
};

// `outputs` is each byte that reached the chip's pins. The flag is a preset, or one with changes,
// and leaves the address and the MCU's pins to the caller.
wiring_guess find_backpack(backpack_chip chip, const byte_list& outputs, bool needs_e2);

// The same from I2C, of which only what was written to the address counts.
wiring_guess find_backpack(backpack_chip chip, const i2c_traffic& traffic, std::uint8_t address,
                           bool needs_e2);

} // namespace ctlcd::tool
