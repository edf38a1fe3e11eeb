#pragma once

#include "session.hpp"

namespace ctlcd::tool {

// Why the panel shows nothing after a run, as lines for people. Empty if it shows something, or if
// a fault was asked for. It may run the firmware again.
std::string explain_blank_panel(session& board, const elf_file& firmware,
                                const run_options& options);

} // namespace ctlcd::tool
