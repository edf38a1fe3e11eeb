#include "image/dots.hpp"

namespace ctlcd::tool {

std::string row_digits(const dot_image& image, std::size_t y) {
    std::string digits;
    for (std::size_t left = 0; left < (std::size_t{image.width} + 7) / 8 * 8; left += 4) {
        std::size_t value = 0;
        for (std::size_t x = left; x != left + 4; ++x) {
            value = value << 1 | (x < image.width && image.dots[y * image.width + x] ? 1 : 0);
        }
        digits += "0123456789abcdef"[value];
    }
    return digits;
}

// Dithering is Floyd and Steinberg's. Errors are in sixteenths of a level.
dot_image to_dots(const grey_image& image, const dot_options& options) {
    const int ground = options.inverts ? 0 : 255;
    dot_image result{image.width, image.height, {}};
    std::vector<int> errors(image.width + 2);
    for (std::size_t y = 0; y != image.height; ++y) {
        std::vector<int> below(image.width + 2);
        for (std::size_t x = 0; x != image.width; ++x) {
            const grey_pixel pixel = image.pixels[y * image.width + x];
            const int level =
                (pixel.level * pixel.alpha + ground * (255 - pixel.alpha) + 127) / 255;
            const bool is_grey = options.dithers && level != 0 && level != 255;
            const int wanted = level + (is_grey ? errors[x + 1] / 16 : 0);
            const bool is_dark = wanted < options.threshold;
            result.dots.push_back(is_dark != options.inverts);
            const int error = wanted - (is_dark ? 0 : 255);
            errors[x + 2] += 7 * error;
            below[x] += 3 * error;
            below[x + 1] += 5 * error;
            below[x + 2] += error;
        }
        errors = below;
    }
    return result;
}

std::string header_for(const dot_image& image, const std::string& name) {
    std::string text = "// Written by `ctlcd image`.\n"
                       "// clang-format off\n"
                       "#pragma once\n\n"
                       "#include <ctlcd.hpp>\n\n";
    text += "struct " + name + "_bitmap {\n";
    text += "    static constexpr unsigned format = 1;\n";
    text += "    static constexpr unsigned width = " + std::to_string(image.width) + ";\n";
    text += "    static constexpr unsigned height = " + std::to_string(image.height) + ";\n";
    text += "    static constexpr const char* hex() {\n        return";
    for (std::size_t y = 0; y != image.height; ++y) {
        text += "\n            \"" + row_digits(image, y) + '"';
    }
    text += ";\n    }\n};\n\n";
    return text + "constexpr ctlcd::bitmap<" + name + "_bitmap> " + name + "{};\n";
}

} // namespace ctlcd::tool
