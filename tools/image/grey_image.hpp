// A picture as it was read, before it is reduced to dots.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace ctlcd::tool {

struct grey_pixel {
    std::uint8_t level; // 0 is black
    std::uint8_t alpha; // 0 is transparent
};

constexpr grey_pixel black_or_white(bool is_black) {
    return {is_black ? std::uint8_t{0} : std::uint8_t{255}, 255};
}

// On the scale of its arguments. Other weights or rounding would move dots of existing images.
constexpr std::uint32_t brightness(std::uint32_t red, std::uint32_t green, std::uint32_t blue) {
    return (77 * red + 150 * green + 29 * blue) >> 8;
}

struct grey_image {
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    std::vector<grey_pixel> pixels{}; // in reading order
};

struct pixel_size {
    std::uint32_t width;
    std::uint32_t height;
};

// Of text such as 240x128. Neither length is 0.
std::optional<pixel_size> size_from(std::string_view text);

// Throws input_error for a size that is too large. Readers call it before they allocate.
using size_check = void (*)(std::uint64_t width, std::uint64_t height);

// What the library takes.
void check_image_size(std::uint64_t width, std::uint64_t height);

// What can be scaled.
void check_source_size(std::uint64_t width, std::uint64_t height);

// The largest size in the same proportions that `box` holds.
pixel_size fitted(pixel_size size, pixel_size box);

} // namespace ctlcd::tool
