#pragma once

#include "panel/device.hpp"

namespace ctlcd::tool {

// Why a panel that shows nothing does so, as far as its controller's state tells.
std::string reason_in_controller(device& panel);

// The line that gives people such a reason.
std::string blank_sentence(const std::string& reason);

} // namespace ctlcd::tool
