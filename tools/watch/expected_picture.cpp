#include "watch/expected_picture.hpp"

#include "image/dots.hpp"
#include "image/reading.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"
#include "view/palette.hpp"
#include "view/png_view.hpp"
#include "watch/extent.hpp"

#include <cmath>

namespace ctlcd::tool {
namespace {

void check_size(std::uint64_t width, std::uint64_t height) {
    constexpr std::uint64_t longest_side = 4096; // above the drawing of the largest module
    if (width == 0 || height == 0 || width > longest_side || height > longest_side) {
        throw input_error("no panel is of its size");
    }
}

bool has_size(const grey_image& image, int width, int height) {
    return std::int64_t{image.width} == width && std::int64_t{image.height} == height;
}

bool is_drawing_of(const grey_image& image, const picture& shown) {
    const box board = module_layout(shown).board;
    return has_size(image, board.width, board.height);
}

// Empty if the size suits.
std::string size_fault(const grey_image& image, const picture& shown) {
    if (has_size(image, shown.width, shown.height) || is_drawing_of(image, shown)) {
        return "";
    }
    return "it is " + std::to_string(image.width) + "x" + std::to_string(image.height) +
           ", and the panel has " + std::to_string(shown.width) + "x" +
           std::to_string(shown.height) + " dots";
}

float level_of(colour value) {
    return static_cast<float>(brightness(static_cast<std::uint32_t>(value.red),
                                         static_cast<std::uint32_t>(value.green),
                                         static_cast<std::uint32_t>(value.blue)));
}

std::vector<bool> dots_in_drawing(const grey_image& image, const picture& shown) {
    const palette colours = palette_of(shown);
    std::vector<bool> dots;
    for (int y = 0; y < shown.height; ++y) {
        for (int x = 0; x < shown.width; ++x) {
            const pixel_position centre = centre_of_dot(shown, x, y);
            const float level = image
                                    .pixels[static_cast<std::size_t>(centre.y) * image.width +
                                            static_cast<std::size_t>(centre.x)]
                                    .level;
            dots.push_back(std::abs(level - level_of(colours.dot)) <
                           std::abs(level - level_of(colours.background)));
        }
    }
    return dots;
}

} // namespace

grey_image read_expected_picture(const std::string& path, const picture& blank) {
    const std::vector<std::uint8_t> file = read_file(path, std::size_t{64} << 20);
    try {
        grey_image image = read_image({reinterpret_cast<const char*>(file.data()), file.size()},
                                      {.check = check_size});
        // A panel of one row has its height only once the firmware has chosen the font.
        if (const std::string fault = size_fault(image, blank);
            !fault.empty() && blank.text.size() != 1) {
            throw input_error(fault);
        }
        return image;
    } catch (const input_error& error) {
        throw input_error("cannot expect " + in_quotes(path) + ": " + error.what());
    }
}

std::string difference_between(const grey_image& expected, const picture& shown) {
    if (std::string fault = size_fault(expected, shown); !fault.empty()) {
        return fault;
    }
    const std::vector<bool> dots = is_drawing_of(expected, shown) ? dots_in_drawing(expected, shown)
                                                                  : to_dots(expected, {}).dots;
    std::uint64_t count = 0;
    extent across;
    extent down;
    for (std::size_t index = 0; index != dots.size(); ++index) {
        if (dots[index] != shown.dots[index]) {
            ++count;
            across.take_in(static_cast<int>(index) % shown.width);
            down.take_in(static_cast<int>(index) / shown.width);
        }
    }
    return count == 0
               ? ""
               : (count == 1 ? "1 dot differs, at" : with_commas(count) + " dots differ, within") +
                     " x " + across.text() + ", y " + down.text();
}

} // namespace ctlcd::tool
