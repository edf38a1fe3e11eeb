#pragma once

#include "view/picture.hpp"

namespace ctlcd::tool {

// The panel in a frame, as lines of UTF-8: text for a character panel, braille for a graphic one.
std::string draw_for_terminal(const picture& shown, bool in_colour);

// Whether the standard output is a terminal, and NO_COLOR is not set.
bool wants_colour();

} // namespace ctlcd::tool
