#include "image/c_array.hpp"

#include "image/c_source.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr array_layout xbm_layout{"horizontal-lsb", false, true};
constexpr array_layout layouts[] = {{"horizontal", false, false},
                                    {"vertical", true, true},
                                    xbm_layout,
                                    {"vertical-msb", true, false}};

const c_array& chosen(const std::vector<c_array>& arrays, const std::string& name) {
    const auto is_meant = [&](const c_array& each) { return name.empty() || each.name == name; };
    const auto count = std::ranges::count_if(arrays, is_meant);
    if (count == 1) {
        return *std::ranges::find_if(arrays, is_meant);
    }
    if (count > 1 && !name.empty()) {
        throw input_error("it has several arrays named " + in_quotes(name));
    }
    std::string names;
    for (const c_array& each : arrays) {
        if (names.size() > 400) {
            names += " and more";
            break;
        }
        names += (names.empty() ? "" : ", ") + in_quotes(each.name);
    }
    throw input_error(name.empty() ? "it has several arrays: choose with --array from " + names
                                   : "it has no array " + in_quotes(name) + ", only " + names);
}

// XBM is the one form that tells its layout.
array_layout layout_of(const c_array& array, const array_options& options) {
    if (options.layout) {
        return *options.layout;
    }
    if (array.defined_size && (array.name.ends_with("_bits") || options.is_in_xbm_file)) {
        return xbm_layout;
    }
    throw input_error("it lacks the names of an XBM file, so its bit order is unknown: give "
                      "--layout, one of " +
                      names_of(layouts));
}

pixel_size size_of(const c_array& array, const array_options& options) {
    const auto commented = options.layout ? array.commented_size : std::nullopt;
    for (const auto& size : {options.size, commented, array.defined_size}) {
        if (size) {
            return *size;
        }
    }
    throw input_error("it does not say how large its picture is: give --size, as 128x64");
}

} // namespace

array_layout layout_named(const std::string& name) {
    if (const array_layout* const layout = find_named(layouts, name)) {
        return *layout;
    }
    throw input_error("--layout takes " + names_of(layouts) + "; not " + in_quotes(name));
}

std::optional<grey_image> read_c_array(std::string_view source, const array_options& options,
                                       size_check check) {
    const std::vector<c_array> arrays = arrays_in(source);
    if (arrays.empty()) {
        return std::nullopt;
    }
    const c_array& array = chosen(arrays, options.name);
    const array_layout layout = layout_of(array, options);
    const auto [width, height] = size_of(array, options);
    check(width, height);

    const std::size_t bits = array.value_bits;
    const std::size_t line = layout.is_vertical ? width : (width + bits - 1) / bits;
    const std::size_t needed = line * (layout.is_vertical ? (height + bits - 1) / bits : height);
    const std::vector<std::uint16_t> values = values_of(array);
    // LCD Assistant can put the size in front.
    const bool starts_with_size = options.layout && values.size() == needed + 2 &&
                                  values[0] == width % 256 && values[1] == height % 256;
    const std::size_t first = starts_with_size ? 2 : 0;
    if (values.size() != first + needed) {
        throw input_error("its array has " + with_commas(values.size()) +
                          " values, and its size calls for " + with_commas(needed));
    }

    grey_image image{width, height};
    for (std::size_t y = 0; y != height; ++y) {
        for (std::size_t x = 0; x != width; ++x) {
            const unsigned value =
                values[first + (layout.is_vertical ? y / bits * line + x : y * line + x / bits)];
            const std::size_t place = (layout.is_vertical ? y : x) % bits;
            const std::size_t bit = layout.starts_at_lowest_bit ? place : bits - 1 - place;
            image.pixels.push_back(black_or_white((value >> bit & 1) != 0));
        }
    }
    return image;
}

} // namespace ctlcd::tool
