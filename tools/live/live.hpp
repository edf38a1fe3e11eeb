#pragma once

#include "live/keys.hpp"
#include "session.hpp"

namespace ctlcd::tool {

inline constexpr duration longest_live_run = std::chrono::hours(24);

// Shows the panel in the terminal at real speed, until the user ends it, the firmware crashes or
// the limit comes. Keys that are not bound go to the UART. Throws input_error.
void run_live(session& board, const std::vector<key_binding>& keys, duration limit, bool in_colour);

} // namespace ctlcd::tool
