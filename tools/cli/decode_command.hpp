#pragma once

#include "cli/command.hpp"

namespace ctlcd::tool {

command decode_command();

} // namespace ctlcd::tool
