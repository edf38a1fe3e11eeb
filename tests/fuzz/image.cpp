// Pictures in every format, through to the header that `ctlcd image` writes.
#include "image/dots.hpp"
#include "image/reading.hpp"
#include "property.hpp"

using namespace ctlcd::tool;
using fuzz::require;

namespace {

// The header's strings, read back as a raw PBM file.
std::string pbm_from(const std::string& header) {
    const auto value_of = [&](const std::string& name) {
        return std::to_string(std::stoul(header.substr(header.find(name) + name.size(), 8)));
    };
    std::string file = "P4 " + value_of("width = ") + " " + value_of("height = ") + " ";
    for (std::size_t at = header.find('"'); at != std::string::npos;
         at = header.find('"', at + 1)) {
        for (++at; header.at(at) != '"'; at += 2) {
            file.push_back(static_cast<char>(std::stoul(header.substr(at, 2), nullptr, 16)));
        }
    }
    return file;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    grey_image image;
    const std::string_view file(reinterpret_cast<const char*>(bytes), size);
    reading_options options;
    if (file.ends_with('V')) {
        options.array.layout = layout_named("vertical");
    }
    fuzz::succeeds_or_refuses([&] { image = read_image(file, options); });
    if (image.width == 0) {
        return 0;
    }
    require(image.pixels.size() == std::size_t{image.width} * image.height,
            "every pixel has been read");
    const dot_image dots = to_dots(image, {.inverts = size % 2 != 0, .dithers = size % 4 > 1});
    const dot_image written = to_dots(read_image(pbm_from(header_for(dots, "it"))), {});
    require(written.width == image.width && written.dots == dots.dots,
            "the header holds the picture");
    options.fit = {9, 7};
    const grey_image small = read_image(file, options);
    require(small.width <= 9 && small.height <= 7 && (small.width == 9 || small.height == 7),
            "a fitted picture fills its box one way");
    return 0;
}
