#include "image/grey_image.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

// As in draw/image.hpp.
constexpr std::uint64_t longest_side = 2048;
constexpr std::uint64_t most_bytes = 16000;

// Above a phone's largest photograph, which is 16,320 by 12,240.
constexpr std::uint64_t longest_source_side = 32000;
constexpr std::uint64_t most_source_pixels = 250'000'000;

std::string size_is(std::uint64_t width, std::uint64_t height) {
    return "it is " + std::to_string(width) + "x" + std::to_string(height);
}

} // namespace

std::optional<pixel_size> size_from(std::string_view text) {
    const std::vector<std::string> parts = split(lower_case(text), 'x');
    const std::uint32_t width = whole_number(parts.front()).value_or(0);
    const std::uint32_t height = whole_number(parts.back()).value_or(0);
    if (parts.size() != 2 || width == 0 || height == 0) {
        return std::nullopt;
    }
    return pixel_size{width, height};
}

void check_image_size(std::uint64_t width, std::uint64_t height) {
    check_source_size(width, height);
    if (width > longest_side || height > longest_side || (width + 7) / 8 * height > most_bytes) {
        throw input_error(size_is(width, height) +
                          ", and an image has at most 2,048 pixels each way and 128,000 in all: "
                          "scale it down, as with --fit 240x128");
    }
}

void check_source_size(std::uint64_t width, std::uint64_t height) {
    if (width == 0 || height == 0) {
        throw input_error("it has no pixels");
    }
    if (std::max(width, height) > longest_source_side || width * height > most_source_pixels) {
        throw input_error(size_is(width, height) + ", and even --fit takes at most " +
                          with_commas(longest_source_side) + " pixels each way and " +
                          with_commas(most_source_pixels) + " in all");
    }
}

pixel_size fitted(pixel_size size, pixel_size box) {
    const auto in_proportion = [](std::uint64_t length, std::uint64_t to, std::uint64_t from) {
        return static_cast<std::uint32_t>(
            std::max<std::uint64_t>((length * to + from / 2) / from, 1));
    };
    if (std::uint64_t{size.width} * box.height >= std::uint64_t{size.height} * box.width) {
        return {box.width, in_proportion(size.height, box.width, size.width)};
    }
    return {in_proportion(size.width, box.height, size.height), box.height};
}

} // namespace ctlcd::tool
