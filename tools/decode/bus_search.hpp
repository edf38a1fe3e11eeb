// Finds a parallel bus among channels whose names do not tell.
#pragma once

#include "decode/overview.hpp"
#include "wiring/terminal.hpp"

#include <map>

namespace ctlcd::tool {

// An HD44780's or a T6963C's. Empty if there is neither.
std::map<terminal, std::size_t> find_parallel_bus(const excerpt& samples);

} // namespace ctlcd::tool
