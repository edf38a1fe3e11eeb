// Decoding and scaling, by GraphicsMagick. It is given no file, and may run no program.
#pragma once

#include "image/grey_image.hpp"

#include <optional>
#include <string_view>

namespace ctlcd::tool {

enum class raster_format { png, jpeg, gif };

std::optional<raster_format> raster_format_of(std::string_view file);

// The first frame, the right way up. Throws input_error.
grey_image decode(std::string_view file, raster_format format, size_check check);

// Each new pixel is the mean of what it covers.
grey_image scaled(const grey_image& image, pixel_size size);

} // namespace ctlcd::tool
