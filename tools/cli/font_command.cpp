#include "cli/font_command.hpp"

#include "cli/conversion.hpp"
#include "header/names.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "typeface/font_file.hpp"

#include <memory>

namespace ctlcd::tool {
namespace {

struct font_arguments : conversion {
    std::string size;
    std::vector<std::string> ranges;
    std::vector<std::string> letters;
};

std::optional<std::uint32_t> pixels_of(const std::string& text) {
    const std::optional<std::uint32_t> pixels = whole_number(text);
    if (!text.empty() && (!pixels || *pixels == 0 || *pixels > 1000)) {
        throw input_error("--size takes a number of pixels from 1 to 1000, not " + in_quotes(text));
    }
    return pixels;
}

exit_status convert(const font_arguments& given) {
    const std::optional<std::uint32_t> pixels = pixels_of(given.size);
    const character_choice wanted(given.ranges, given.letters);
    const std::string name = given.constant_name(title_of_file(given.file), "font");
    given.run(most_font_bytes, [&](std::string_view file) {
        return header_for(read_font(file, pixels, wanted), name);
    });
    return exit_status::success;
}

} // namespace

command font_command() {
    const auto given = std::make_shared<font_arguments>();
    return {
        "font",
        "Write a font as a header for graphic panels",
        {
            {"font", "FILE", "A BDF, PCF, TTF or OTF file, which may be gzipped", &given->file},
            {"-o,--output", "FILE", "The header (default: standard output)", &given->output},
            {"--name", "NAME", "Of the font in C++ (default: from the file's)", &given->name},
            {"--size", "PIXELS", "Of the em (default: a bitmap font's own)", &given->size},
            {"--range", "LIST",
             "Code points, as 32-126,0xB0,U+0400-U+04FF, or ascii (default), digits, latin1, "
             "cyrillic, greek or all",
             &given->ranges},
            {"--letters", "TEXT", "More characters, which the font must have", &given->letters},
        },
        [given] { return convert(*given); },
    };
}

} // namespace ctlcd::tool
