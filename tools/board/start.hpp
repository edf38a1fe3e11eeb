#pragma once

#include "machine/machine.hpp"
#include "options.hpp"

namespace ctlcd::tool {

// The MCU that the options and their board name, as it comes out of reset. Throws input_error.
std::unique_ptr<machine> start_machine(const elf_file& firmware, const run_options& options,
                                       std::vector<connection> pins, pin_bus& bus);

} // namespace ctlcd::tool
