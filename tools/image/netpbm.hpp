// PBM, PGM and PPM, plain and raw. GraphicsMagick is not used for them, since it shifts the pixels
// after a header that ends in CRLF, and takes wrong values and a wrong size in silence.
#pragma once

#include "image/grey_image.hpp"

#include <string_view>

namespace ctlcd::tool {

bool is_netpbm(std::string_view file);

// Of a file that is_netpbm(). Throws input_error.
grey_image read_netpbm(std::string_view file, size_check check);

} // namespace ctlcd::tool
