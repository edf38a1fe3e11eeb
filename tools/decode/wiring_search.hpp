// Works out what is on each channel.
#pragma once

#include "decode/overview.hpp"

namespace ctlcd::tool {

// What --wiring takes, with every channel: by their names if those tell, and otherwise by the
// traffic. `given` may be empty, an I2C preset without its channels, or whole. Throws input_error.
std::string complete_wiring(recording& file, const overview& whole, const std::string& given);

} // namespace ctlcd::tool
