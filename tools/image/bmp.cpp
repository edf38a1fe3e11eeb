#include "image/bmp.hpp"

#include "image/binary.hpp"
#include "image/magick.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace ctlcd::tool {
namespace {

constexpr std::uint32_t file_header_size = 14;
constexpr std::uint32_t header_sizes[] = {12, 16, 40, 52, 56, 64, 108, 124};

enum coding : std::uint32_t { plain, runs_8, runs_4, masked, jpeg, png, masked_with_alpha };

[[noreturn]] void refuse(const std::string& fault) {
    throw input_error("it is damaged: " + fault);
}

grey_pixel pixel_of(std::uint32_t red, std::uint32_t green, std::uint32_t blue,
                    std::uint32_t alpha = 255) {
    return {static_cast<std::uint8_t>(brightness(red, green, blue)),
            static_cast<std::uint8_t>(alpha)};
}

// The bits under `mask`, from 0 to 255. Fewer than eight are repeated.
std::uint32_t channel(std::uint32_t value, std::uint32_t mask) {
    if (mask == 0) {
        return 0;
    }
    const int bits = std::popcount(mask);
    std::uint64_t field = (value & mask) >> std::countr_zero(mask);
    if (bits > 8) {
        const std::uint64_t most = (std::uint64_t{1} << bits) - 1;
        return static_cast<std::uint32_t>((field * 255 + most / 2) / most);
    }
    int filled = bits;
    for (; filled < 8; filled *= 2) {
        field |= field << filled;
    }
    return static_cast<std::uint32_t>(field >> (filled - 8));
}

// Four signed words, in which 8,192 is full and light is linear.
grey_pixel pixel_of_64_bits(std::string_view bytes) {
    const auto share = [&](std::size_t at) {
        return std::clamp(static_cast<std::int16_t>(little_endian(bytes, at, 2)) / 8192.0, 0., 1.);
    };
    const auto byte = [](double value) {
        return static_cast<std::uint32_t>(std::lround(value * 255));
    };
    const auto srgb = [&](double light) {
        return byte(light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055);
    };
    return pixel_of(srgb(share(4)), srgb(share(2)), srgb(share(0)), byte(share(6)));
}

class bmp_reader {
public:
    explicit bmp_reader(std::string_view file)
        : file_(file), offset_(little_endian(file, 10, 4)), header_(little_endian(file, 14, 4)) {}

    grey_image read(size_check check) {
        const bool is_short = header_ == 12; // OS/2's first form, with lengths of 16 bits
        if (std::ranges::count(header_sizes, header_) == 0 ||
            offset_ < file_header_size + header_ || field(is_short ? 22 : 26, 2) != 1) {
            refuse("its BMP header is not valid");
        }
        const std::int64_t height = static_cast<std::int32_t>(is_short ? field(20, 2) : field(22));
        is_top_down_ = height < 0;
        image_ = {field(18, is_short ? 2 : 4), static_cast<std::uint32_t>(std::abs(height))};
        depth_ = field(is_short ? 24 : 28, 2);
        check(image_.width, image_.height);
        part_of(file_, offset_, 1);
        data_ = file_.substr(offset_);

        const std::uint32_t kind = field(30);
        if (depth_ == 0 && (kind == jpeg || kind == png)) {
            return decode(data_, kind == png ? raster_format::png : raster_format::jpeg, check);
        }
        // OS/2 has its own meanings for two of the codings.
        if ((kind == runs_8 && depth_ == 8) || (kind == runs_4 && depth_ == 4) ||
            (kind == jpeg && depth_ == 24)) {
            read_runs();
        } else if (kind == masked && depth_ == 1) {
            throw input_error("it is a BMP in OS/2's fax coding: save it as PNG");
        } else if (kind == plain && (depth_ == 16 || depth_ == 32)) {
            read_with_usual_masks();
        } else if ((kind == masked || kind == masked_with_alpha) &&
                   (depth_ == 16 || depth_ == 32)) {
            read_masks(kind == masked_with_alpha || header_ >= 56 ? 4 : 3);
            read_rows();
        } else if (kind == plain &&
                   (depth_ == 24 || (std::has_single_bit(depth_) && depth_ <= 64))) {
            read_rows();
        } else {
            refuse("no BMP has its depth and coding");
        }
        return std::move(image_);
    }

private:
    // A header may stop early, and then the rest is 0.
    std::uint32_t field(std::uint32_t at, std::uint32_t size = 4) const {
        return at + size <= file_header_size + header_ ? little_endian(file_, at, size) : 0;
    }

    void read_masks(std::size_t count) {
        for (std::size_t i = 0; i != count; ++i) {
            masks_[i] = little_endian(file_.substr(0, offset_), 54 + 4 * i, 4);
            if (std::countl_zero(masks_[i]) + std::popcount(masks_[i]) +
                    std::countr_zero(masks_[i]) <
                32) {
                refuse("a colour's mask has a gap");
            }
        }
        if ((masks_[0] | masks_[1] | masks_[2]) == 0) {
            refuse("its colours have no masks");
        }
    }

    // The fourth byte should be unused, but many programs keep alpha there.
    void read_with_usual_masks() {
        masks_ = depth_ == 16 ? std::array{0x7C00U, 0x3E0U, 0x1FU, 0U}
                              : std::array{0xFF0000U, 0xFF00U, 0xFFU, 0xFF000000U};
        read_rows();
        if (std::ranges::all_of(image_.pixels, [](grey_pixel each) { return each.alpha == 0; })) {
            for (grey_pixel& each : image_.pixels) {
                each.alpha = 255;
            }
        }
    }

    grey_pixel from_palette(std::uint32_t index) const {
        const std::uint32_t at = file_header_size + header_ + index * (header_ == 12 ? 3 : 4);
        if (at + 3 > offset_) {
            refuse("a pixel's colour is not in its palette");
        }
        return from_three_bytes(file_.substr(at));
    }

    static grey_pixel from_three_bytes(std::string_view bytes) {
        const std::uint32_t colour = little_endian(bytes, 0, 3);
        return pixel_of(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
    }

    grey_pixel pixel_in(std::string_view row, std::size_t x) const {
        const std::string_view bytes = row.substr(x * depth_ / 8);
        if (depth_ <= 8) {
            const std::size_t shift = 8 - depth_ - x * depth_ % 8;
            return from_palette(little_endian(bytes, 0, 1) >> shift & ((1U << depth_) - 1));
        }
        if (depth_ == 24 || depth_ == 64) {
            return depth_ == 24 ? from_three_bytes(bytes) : pixel_of_64_bits(bytes);
        }
        const std::uint32_t value = little_endian(bytes, 0, depth_ / 8);
        return pixel_of(channel(value, masks_[0]), channel(value, masks_[1]),
                        channel(value, masks_[2]),
                        masks_[3] != 0 ? channel(value, masks_[3]) : 255);
    }

    std::size_t bytes_for(std::size_t pixels) const { return (pixels * depth_ + 7) / 8; }
    std::size_t padded_line() const { return (bytes_for(image_.width) + 3) / 4 * 4; }

    // The last row's padding is often left out.
    void read_rows() {
        for (std::size_t y = 0; y != image_.height; ++y) {
            const std::size_t stored = is_top_down_ ? y : image_.height - 1 - y;
            const std::string_view row =
                part_of(data_, stored * padded_line(), bytes_for(image_.width));
            for (std::size_t x = 0; x != image_.width; ++x) {
                image_.pixels.push_back(pixel_in(row, x));
            }
        }
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = part_of(data_, 0, count);
        data_.remove_prefix(count);
        return taken;
    }

    std::size_t take_byte() { return little_endian(take(1), 0, 1); }

    // `bytes` has `period` pixels, which repeat. Some programs code a row's padding too.
    void put_run(std::size_t x, std::size_t y, std::size_t count, std::string_view bytes,
                 std::size_t period) {
        if (y >= image_.height || bytes_for(x + count) > padded_line()) {
            refuse("a run of pixels leaves the picture");
        }
        for (std::size_t i = 0; i != count && x + i < image_.width; ++i) {
            image_.pixels[(image_.height - 1 - y) * image_.width + x + i] =
                pixel_in(bytes, i % period);
        }
    }

    // What the runs pass over is transparent.
    void read_runs() {
        enum escape : std::size_t { end_of_row, end_of_picture, move };
        if (is_top_down_) {
            refuse("run-length coding starts at the bottom");
        }
        image_.pixels.resize(std::size_t{image_.width} * image_.height, {255, 0});
        for (std::size_t x = 0, y = 0; y < image_.height || !data_.empty();) {
            if (const std::size_t repeats = take_byte(); repeats != 0) {
                put_run(x, y, repeats, take(bytes_for(1)), depth_ == 4 ? 2 : 1);
                x += repeats;
            } else if (const std::size_t code = take_byte(); code == end_of_picture) {
                return;
            } else if (code == end_of_row) {
                x = 0;
                ++y;
            } else if (code == move) {
                x += take_byte();
                y += take_byte();
                if (x > image_.width || y > image_.height) {
                    refuse("a move leaves the picture");
                }
            } else {
                put_run(x, y, code, take((bytes_for(code) + 1) / 2 * 2), code);
                x += code;
            }
        }
    }

    std::string_view file_;
    std::uint32_t offset_;
    std::uint32_t header_;
    std::string_view data_;
    std::uint32_t depth_ = 0;
    bool is_top_down_ = false;
    std::array<std::uint32_t, 4> masks_{}; // red, green, blue, alpha
    grey_image image_;
};

} // namespace

grey_image read_bmp(std::string_view file, size_check check) {
    return bmp_reader(file).read(check);
}

} // namespace ctlcd::tool
