#pragma once

#include "view/module_layout.hpp"

namespace ctlcd::tool {

// The bytes of a PNG file that shows the module: board, bezel, glass and dots.
std::string draw_as_png(const picture& shown);

// The same without the glass: red, green, blue and alpha of each pixel, in reading order.
std::vector<std::uint8_t> draw_housing(const picture& shown);

// Where the middle of a dot is in those pictures.
pixel_position centre_of_dot(const picture& shown, int x, int y);

} // namespace ctlcd::tool
