#include "cli/image_command.hpp"

#include "cli/conversion.hpp"
#include "header/names.hpp"
#include "image/dots.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <iostream>
#include <memory>

namespace ctlcd::tool {
namespace {

// Room for a photograph, so that one is refused by its size in pixels, which says more.
constexpr std::size_t most_file_bytes = std::size_t{32} << 20;

struct image_arguments : conversion {
    std::string threshold = "128";
    dot_options options;
};

std::uint8_t threshold_of(const std::string& text) {
    const std::optional<std::uint32_t> level = whole_number(text);
    if (!level || *level == 0 || *level > 255) {
        throw input_error("--threshold takes a level from 1 to 255, not " + in_quotes(text));
    }
    return static_cast<std::uint8_t>(*level);
}

exit_status convert(image_arguments given) {
    given.options.threshold = threshold_of(given.threshold);
    const std::string name = given.constant_name(title_of_file(given.file), "picture");
    dot_image image{};
    given.run(most_file_bytes, [&](std::string_view file) {
        image =
            to_dots(read_image({reinterpret_cast<const std::uint8_t*>(file.data()), file.size()}),
                    given.options);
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
            {"picture", "FILE", "A PNG, BMP, PBM or XBM file", &given->file},
            {"-o,--output", "FILE", "The header (default: standard output)", &given->output},
            {"--name", "NAME", "Of the image in C++ (default: from the picture's)", &given->name},
            {"--threshold", "LEVEL", "Grey below this is dark: 1 to 255 (default: 128)",
             &given->threshold},
            {"--invert", "", "Make dots of what is light, not of what is dark",
             &given->options.inverts},
            {"--dither", "", "Show grey as a pattern of dots", &given->options.dithers},
        },
        [given] { return convert(*given); },
    };
}

} // namespace ctlcd::tool
