// What GraphicsMagick overlooks in a PNG file.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ctlcd::tool {

// Throws input_error unless the chunks that hold the picture are whole, and match their checksums.
void check_png_chunks(std::string_view file);

// Red, green and blue, from 0 to 65,535.
using wide_colour = std::array<std::uint32_t, 3>;

// The one colour that stands for transparent, in a picture with no palette and no alpha.
std::optional<wide_colour> png_colour_key(std::string_view file);

} // namespace ctlcd::tool
