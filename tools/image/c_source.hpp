// Finds the arrays in C source, and what the text around them says of their sizes.
#pragma once

#include "image/grey_image.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace ctlcd::tool {

struct c_array {
    std::string name;
    std::uint32_t value_bits = 8;
    std::string_view body{}; // from after the opening brace
    bool has_braces = true;
    std::optional<pixel_size> defined_size{};   // by the #defines of a width and a height
    std::optional<pixel_size> commented_size{}; // as image2cpp writes it: 16x8px
};

// Leaves out arrays of pointers. A text that is only a list of numbers is one array with no name.
std::vector<c_array> arrays_in(std::string_view source);

// Throws input_error.
std::vector<std::uint16_t> values_of(const c_array& array);

} // namespace ctlcd::tool
