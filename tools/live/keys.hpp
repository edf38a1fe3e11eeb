// What --key says.
#pragma once

#include "inputs/input.hpp"

namespace ctlcd::tool {

struct key_binding {
    std::string name;  // as it was typed, such as left=A0:A1=-1
    std::string bytes; // what the terminal sends
    input action;      // a press or a turn
};

// KEY=PIN or KEY=PIN=LEVEL for a press, or KEY=PIN:PIN=DETENTS for a turn. A length may follow,
// as in a=7@+2s. Throws input_error.
std::vector<key_binding> parse_keys(const std::vector<std::string>& flags);

// Splits what a terminal has sent into the bytes of each key.
std::vector<std::string> keys_in(std::string_view typed);

} // namespace ctlcd::tool
