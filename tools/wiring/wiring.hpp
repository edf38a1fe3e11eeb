// How the panel is connected, as given to --wiring.
#pragma once

#include "wiring/terminal.hpp"

#include <string>
#include <vector>

namespace ctlcd::tool {

enum class backpack_chip : std::uint8_t { none, pcf8574, mcp23008, aip31068, hc595 };

struct connection {
    terminal to;
    std::string pin; // in upper case: the MCU's B0 or PA5, or a backpack's P0 to P7
    bool is_inverted = false;

    bool operator==(const connection&) const = default;
};

struct wiring {
    backpack_chip backpack = backpack_chip::none;
    std::uint8_t address = 0;
    std::uint8_t backlight_address = 0; // of a chip beside an AiP31068, which that also names
    bool is_fast_mode = false; // whether I2C is held to the limits for 400 kHz, or for 100 kHz

    // Where I2C is on the MCU's own unit, the pins are called SDA and SCL.
    std::vector<connection> from_mcu;
    std::vector<connection> from_backpack;

    // The terminals that are connected to either.
    terminal_set terminals() const;
    bool has(terminal which) const { return (terminals() & set_of(which)) != 0; }
    bool is_for_graphic_panel() const { return has(terminal::wr); }
};

// Takes a preset, assignments, or a preset and changes to it: "4bit,backlight=!B3".
// Throws input_error.
wiring parse_wiring(std::string_view text);

// The names of the presets that have this chip, the commonest first.
std::vector<std::string> presets_for(backpack_chip chip);

} // namespace ctlcd::tool
