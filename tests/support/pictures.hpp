// What `ctlcd image` makes of a file.
#pragma once

#include "image/dots.hpp"
#include "image/reading.hpp"
#include "support/error.hpp"

#include <doctest/doctest.h>

namespace support {

// As "#./.#".
inline std::string art_of(const std::string& file, const ctlcd::tool::dot_options& options = {},
                          const ctlcd::tool::reading_options& reading = {}) {
    const ctlcd::tool::dot_image image = to_dots(read_image(file, reading), options);
    std::string art;
    for (std::size_t i = 0; i != image.dots.size(); ++i) {
        art += i != 0 && i % image.width == 0 ? "/" : "";
        art += image.dots[i] ? '#' : '.';
    }
    return art;
}

// Empty if it is read.
inline std::string refusal_of(const std::string& file,
                              const ctlcd::tool::reading_options& reading = {}) {
    try {
        read_image(file, reading);
    } catch (const ctlcd::tool::input_error& error) {
        return error.what();
    }
    return "";
}

inline bool is_refused(const std::string& file, const std::string& reason,
                       const ctlcd::tool::reading_options& reading = {}) {
    const std::string refusal = refusal_of(file, reading);
    INFO(refusal);
    CHECK(refusal.find('\n') == std::string::npos);
    return refusal.find(reason) != std::string::npos;
}

} // namespace support
