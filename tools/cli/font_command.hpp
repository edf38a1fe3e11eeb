#pragma once

#include "cli/command.hpp"

namespace ctlcd::tool {

command font_command();

} // namespace ctlcd::tool
