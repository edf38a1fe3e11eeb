#include "cli/image_command.hpp"

#include "cli/conversion.hpp"
#include "header/names.hpp"
#include "image/dots.hpp"
#include "image/reading.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <iostream>
#include <memory>

namespace ctlcd::tool {
namespace {

// Room for a photograph that is not compressed.
constexpr std::size_t most_file_bytes = std::size_t{1} << 30;

struct image_arguments : conversion {
    std::string threshold = "128";
    std::string fit;
    std::string layout;
    std::string size;
    std::string array;
    dot_options options;
};

std::uint8_t threshold_of(const std::string& text) {
    const std::optional<std::uint32_t> level = whole_number(text);
    if (!level || *level == 0 || *level > 255) {
        throw input_error("--threshold takes a level from 1 to 255, not " + in_quotes(text));
    }
    return static_cast<std::uint8_t>(*level);
}

std::optional<pixel_size> size_of(const std::string& flag, const std::string& text) {
    const std::optional<pixel_size> size = size_from(text);
    if (!size && !text.empty()) {
        throw input_error(flag + " takes a width and a height, as 240x128, not " + in_quotes(text));
    }
    return size;
}

reading_options reading_of(const image_arguments& given) {
    return {size_of("--fit", given.fit),
            {given.layout.empty() ? std::nullopt : std::optional(layout_named(given.layout)),
             size_of("--size", given.size), given.array, lower_case(given.file).ends_with(".xbm")}};
}

// The images of one file need names of their own.
std::string title_of(const image_arguments& given) {
    if (given.array.empty()) {
        return title_of_file(given.file);
    }
    return given.array.substr(0, given.array.ends_with("_bits") ? given.array.rfind('_')
                                                                : std::string::npos);
}

exit_status convert(image_arguments given) {
    given.options.threshold = threshold_of(given.threshold);
    const reading_options reading = reading_of(given);
    const std::string name = given.constant_name(title_of(given), "picture");
    dot_image image{};
    given.run(most_file_bytes, [&](std::string_view file) {
        image = to_dots(read_image(file, reading), given.options);
        return header_for(image, name);
    });
    if (std::ranges::find(image.dots, true) == image.dots.end()) {
        std::cerr << "ctlcd: warning: the image has no dots: see --invert and --threshold\n";
    }
    return exit_status::success;
}

} // namespace

command image_command() {
    const auto given = std::make_shared<image_arguments>();
    return {
        "image",
        "Write a picture as a header for graphic panels",
        {
            {"picture", "FILE", "A PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM file, or a C array",
             &given->file},
            {"-o,--output", "FILE", "The header (default: standard output)", &given->output},
            {"--name", "NAME", "Of the image in C++ (default: from the picture's)", &given->name},
            {"--fit", "WxH", "Scale it to fit this size, in its own proportions", &given->fit},
            {"--threshold", "LEVEL", "Grey below this is dark: 1 to 255 (default: 128)",
             &given->threshold},
            {"--invert", "", "Make dots of what is light, not of what is dark",
             &given->options.inverts},
            {"--dither", "", "Show grey as a pattern of dots", &given->options.dithers},
            {"--layout", "LAYOUT",
             "Of a C array: horizontal, vertical, horizontal-lsb or vertical-msb", &given->layout},
            {"--size", "WxH", "Of a C array's picture (default: as the file says)", &given->size},
            {"--array", "NAME", "Which of the file's C arrays", &given->array},
        },
        [given] { return convert(*given); },
    };
}

} // namespace ctlcd::tool
