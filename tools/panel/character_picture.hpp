#pragma once

#include "view/picture.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

namespace ctlcd::tool {

picture photograph_of(const sim::character_panel& panel, glass kind);

// Where a line of the glass's dots would be if no row had double height.
int undoubled(const sim::character_panel& panel, int y, int cell_height);

} // namespace ctlcd::tool
