#include "image/reading.hpp"

#include "image/bmp.hpp"
#include "image/magick.hpp"
#include "image/netpbm.hpp"
#include "support/encodings.hpp"
#include "support/error.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

grey_image read_as_it_is(std::string_view file, const array_options& options, size_check check) {
    const auto refuse_array_flags = [&] {
        if (options.layout || options.size || !options.name.empty()) {
            throw input_error("it is not C source, which --layout, --size and --array are for");
        }
    };
    if (file.empty()) {
        throw input_error("it is empty");
    }
    if (const std::optional<raster_format> format = raster_format_of(file)) {
        refuse_array_flags();
        return decode(file, *format, check);
    }
    if (file.starts_with("BM")) {
        refuse_array_flags();
        return read_bmp(file, check);
    }
    const std::string text = without_byte_order_mark(file);
    const std::string_view content =
        std::string_view(text).substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    if (is_netpbm(content)) {
        refuse_array_flags();
        return read_netpbm(content, check);
    }
    if (std::optional<grey_image> image = read_c_array(content, options, check)) {
        return std::move(*image);
    }
    throw input_error("it is not a PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM file, and has no C "
                      "array: save it as one of those");
}

} // namespace

grey_image read_image(std::string_view file, const reading_options& options) {
    if (!options.fit) {
        return read_as_it_is(file, options.array, options.check);
    }
    const grey_image image = read_as_it_is(file, options.array, check_source_size);
    const pixel_size size = fitted({image.width, image.height}, *options.fit);
    try {
        check_image_size(size.width, size.height);
    } catch (const input_error& error) {
        throw input_error(std::string("when fitted, ") + error.what());
    }
    return scaled(image, size);
}

} // namespace ctlcd::tool
