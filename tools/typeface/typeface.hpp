// A font at one size, reduced to dots.
#pragma once

#include "image/dots.hpp"

#include <map>
#include <string>

namespace ctlcd::tool {

struct typeface_letter {
    long advance = 0;
    long left = 0;
    long top = 0;    // rows from the baseline up to the top of the box
    dot_image box{}; // trimmed to the dots
};

struct typeface {
    std::u32string title; // the family and the style
    std::u32string copyright;
    std::uint32_t pixels = 0;
    long ascent = 0; // as the font declares them
    long descent = 0;
    std::map<char32_t, typeface_letter> letters;
};

// Font format 1 of docs/converting.md. Throws input_error for what that cannot hold.
std::string header_for(const typeface& font, const std::string& name);

} // namespace ctlcd::tool
