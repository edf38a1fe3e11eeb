#include "image/netpbm.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <optional>
#include <string>

namespace ctlcd::tool {
namespace {

constexpr bool is_space(char byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

class netpbm_parser {
public:
    explicit netpbm_parser(std::string_view file)
        : rest_(file.substr(2)),
          is_raw_(file[1] >= '4'),
          is_bitmap_(file[1] == '1' || file[1] == '4'),
          channels_(file[1] == '3' || file[1] == '6' ? 3 : 1) {}

    grey_image parse(size_check check) {
        image_.width = header_value("width");
        image_.height = header_value("height");
        check(image_.width, image_.height);
        maximum_ = is_bitmap_ ? 1 : header_value("maximum");
        if (maximum_ == 0 || maximum_ > 0xFFFF) {
            throw input_error("its header has no valid maximum");
        }
        if (is_raw_) {
            end_header();
        }
        for (std::uint32_t y = 0; y != image_.height; ++y) {
            for (std::uint32_t x = 0; x != image_.width; ++x) {
                image_.pixels.push_back(is_bitmap_ ? black_or_white(bit(x)) : shade());
            }
        }
        check_end();
        return std::move(image_);
    }

private:
    void skip_comment() {
        if (rest_.starts_with('#')) {
            rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
        }
    }

    void skip_blanks() {
        for (skip_comment(); !rest_.empty() && is_space(rest_[0]); skip_comment()) {
            rest_.remove_prefix(1);
        }
    }

    void require_more(std::size_t count) const {
        if (rest_.size() < count) {
            throw input_error("it ends before its last pixel");
        }
    }

    std::optional<std::uint32_t> number() {
        std::uint32_t value = 0;
        int digits = 0;
        for (; !rest_.empty() && is_digit(rest_[0]) && digits != 9; ++digits) {
            value = value * 10 + next_byte() - unsigned{'0'};
        }
        const bool is_ended = rest_.empty() || is_space(rest_[0]) || rest_[0] == '#';
        return digits != 0 && is_ended ? std::optional(value) : std::nullopt;
    }

    std::uint32_t header_value(const std::string& name) {
        skip_blanks();
        if (const std::optional<std::uint32_t> value = number()) {
            return *value;
        }
        throw input_error("its header has no valid " + name);
    }

    // One space ends the header. Only the file's length tells a CRLF there from a first byte of 10.
    void end_header() {
        const std::size_t line =
            is_bitmap_ ? (image_.width + 7) / 8 : image_.width * channels_ * (is_wide() ? 2 : 1);
        const std::size_t needed = line * image_.height;
        skip_comment();
        require_more(needed + 1);
        rest_.remove_prefix(rest_.size() >= needed + 2 && rest_.starts_with("\r\n") ? 2 : 1);
    }

    bool is_wide() const { return maximum_ > 0xFF; }

    std::uint32_t next_byte() {
        const auto byte = static_cast<std::uint8_t>(rest_[0]);
        rest_.remove_prefix(1);
        return byte;
    }

    std::uint32_t sample() {
        std::optional<std::uint32_t> value;
        if (is_raw_) {
            const std::uint32_t first = next_byte();
            value = is_wide() ? first << 8 | next_byte() : first;
        } else {
            skip_blanks();
            require_more(1);
            value = is_bitmap_ ? next_byte() - unsigned{'0'} : number();
        }
        if (!value || *value > maximum_) {
            throw input_error("pixel " + std::to_string(image_.pixels.size() + 1) +
                              " is not from 0 to " + std::to_string(maximum_));
        }
        return *value;
    }

    bool bit(std::uint32_t x) {
        if (!is_raw_) {
            return sample() == 1;
        }
        bits_ = x % 8 == 0 ? next_byte() : bits_ << 1;
        return (bits_ & 0x80) != 0;
    }

    grey_pixel shade() {
        const auto level = [&] { return (sample() * 255 + maximum_ / 2) / maximum_; };
        const std::uint32_t red = level();
        const std::uint32_t green = channels_ == 3 ? level() : red;
        const std::uint32_t blue = channels_ == 3 ? level() : red;
        return {static_cast<std::uint8_t>(brightness(red, green, blue)), 255};
    }

    // More would mean a wrong size, and so a sheared picture. 0x1A is the end mark of DOS.
    void check_end() {
        if (is_raw_ && !is_bitmap_ && rest_.size() > 2) { // there a blank is a shade of grey
            refuse_excess();
        }
        skip_blanks();
        if (!rest_.empty() && rest_ != "\x1A") {
            refuse_excess();
        }
    }

    [[noreturn]] static void refuse_excess() {
        throw input_error("it holds more pixels than its width and height call for");
    }

    std::string_view rest_;
    bool is_raw_;
    bool is_bitmap_; // in which 1 is black
    std::uint32_t channels_;
    std::uint32_t maximum_ = 1;
    std::uint32_t bits_ = 0;
    grey_image image_;
};

} // namespace

bool is_netpbm(std::string_view file) {
    return file.size() >= 2 && file[0] == 'P' && file[1] >= '1' && file[1] <= '6';
}

grey_image read_netpbm(std::string_view file, size_check check) {
    return netpbm_parser(file).parse(check);
}

} // namespace ctlcd::tool
