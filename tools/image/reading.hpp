// From a file in any of the formats to its picture.
#pragma once

#include "image/c_array.hpp"

namespace ctlcd::tool {

struct reading_options {
    std::optional<pixel_size> fit{};
    array_options array{};
    size_check check = check_image_size; // of a picture that is not fitted
};

// Tells the format by the contents. Throws input_error, whose message does not name the file.
grey_image read_image(std::string_view file, const reading_options& options = {});

} // namespace ctlcd::tool
