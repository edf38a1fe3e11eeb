// Does to a model what a recording in mid-stream has missed.
#pragma once

#include "panel/device.hpp"

#include <optional>

namespace ctlcd::tool {

// Where a T6963C keeps its planes. One with no address is off.
struct plane_layout {
    std::optional<std::uint16_t> text;
    std::optional<std::uint16_t> graphics;
    std::uint8_t area;

    // As --layout takes it.
    std::string flag() const;
};

// Takes "text=0,graphics=0x200,area=30". What is left out is as the library has it by default.
// Throws input_error.
plane_layout parse_layout(const std::string& flag, const graphic_model& model);

// Each returns the time at which it is done, and leaves the model's wires in disorder.

// A blank panel that is switched on.
duration start_characters(sim::character_panel& model, duration now, bool has_eight_lines);

duration reset_graphics(graphic_model& model, duration now);
duration start_graphics(graphic_model& model, duration now, const plane_layout& planes);

} // namespace ctlcd::tool
