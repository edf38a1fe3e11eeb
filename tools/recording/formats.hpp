// As open_recording(), for one format each.
#pragma once

#include "recording/recording.hpp"

namespace ctlcd::tool {

std::unique_ptr<recording> open_sigrok_session(const std::string& path, double hertz);
std::unique_ptr<recording> open_vcd(const std::string& path, double hertz);
std::unique_ptr<recording> open_csv(const std::string& path, double hertz);

} // namespace ctlcd::tool
