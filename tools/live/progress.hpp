#pragma once

#include "session.hpp"

namespace ctlcd::tool {

// Runs to the limit. If that takes over a second and standard error is a terminal, a line there
// says how far it has come.
void run_with_progress(session& board, duration limit);

} // namespace ctlcd::tool
