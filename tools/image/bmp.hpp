// The bitmaps of Windows and OS/2. GraphicsMagick is not used for them, since it misreads common
// kinds of 16 and 32 bits, and takes damaged run-length coding in silence.
#pragma once

#include "image/grey_image.hpp"

#include <string_view>

namespace ctlcd::tool {

// Throws input_error.
grey_image read_bmp(std::string_view file, size_check check);

} // namespace ctlcd::tool
