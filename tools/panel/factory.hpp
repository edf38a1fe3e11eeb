#pragma once

#include "panel/device.hpp"

namespace ctlcd::tool {

// Of either kind. Throws input_error.
std::unique_ptr<device> make_device(const run_options& options, const wiring& wires);

} // namespace ctlcd::tool
