// Reduces a picture to dots, and writes those as a header for the library.
#pragma once

#include "image/grey_image.hpp"

#include <string>

namespace ctlcd::tool {

struct dot_options {
    std::uint8_t threshold = 128; // levels below it are dark
    bool inverts = false;         // the dots stand for what is light
    bool dithers = false;
};

struct dot_image {
    std::uint32_t width;
    std::uint32_t height;
    std::vector<bool> dots; // in reading order
};

// What is transparent never has dots.
dot_image to_dots(const grey_image& image, const dot_options& options);

// Filled up to whole bytes, in hexadecimal, with the highest bit leftmost.
std::string row_digits(const dot_image& image, std::size_t y);

// Image format 1 of docs/converting.md.
std::string header_for(const dot_image& image, const std::string& name);

} // namespace ctlcd::tool
