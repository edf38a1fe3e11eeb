// A picture of what a panel should show: a pixel for each dot, or the module as --png draws it.
#pragma once

#include "image/grey_image.hpp"
#include "view/picture.hpp"

namespace ctlcd::tool {

// Throws input_error, also if the size does not suit the panel.
grey_image read_expected_picture(const std::string& path, const picture& blank);

// Such as "3 dots differ, within x 4 to 6, y 2". Empty if there is none.
std::string difference_between(const grey_image& expected, const picture& shown);

} // namespace ctlcd::tool
