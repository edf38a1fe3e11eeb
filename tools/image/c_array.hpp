// Pictures in C source: XBM, and the arrays of image2cpp and LCD Assistant. A 1 is black.
#pragma once

#include "image/grey_image.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace ctlcd::tool {

struct array_layout {
    std::string_view name;
    bool is_vertical;          // a byte is eight dots of a column, and not of a row
    bool starts_at_lowest_bit; // which is then the leftmost or the top dot
};

// Throws input_error for a name that --layout does not take.
array_layout layout_named(const std::string& name);

struct array_options {
    std::optional<array_layout> layout{};
    std::optional<pixel_size> size{};
    std::string name{};
    bool is_in_xbm_file = false;
};

// Nothing if the text has no array. Throws input_error.
std::optional<grey_image> read_c_array(std::string_view source, const array_options& options,
                                       size_check check);

} // namespace ctlcd::tool
