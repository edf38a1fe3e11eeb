// What --set, --press, --turn and --serial say. All of it throws input_error.
#pragma once

#include "machine/pins.hpp"
#include "support/quantities.hpp"

#include <vector>

namespace ctlcd::tool {

enum class input_kind : std::uint8_t { set, press, turn, serial };

struct input {
    input_kind kind = input_kind::set;
    std::vector<std::string> pins{}; // in upper case; an encoder has two
    pin_level level{};
    int detents = 0; // positive if the first pin closes first
    std::string bytes{};
    std::vector<duration> times{};
    duration length{}; // of a press, or of one detent
};

// A flag's name and value, as in "press 7@1s,2s+50ms". With no time, it happens at power-on.
input parse_input(std::string_view line);

// The lines of a file that are neither blank nor comments. Each is checked.
std::vector<std::string> read_inputs(const std::string& path);

} // namespace ctlcd::tool
