#include "recording/text_file.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <cerrno>
#include <cstring>

namespace ctlcd::tool {
namespace {

constexpr std::size_t block_size = 1 << 16;

std::string narrowed(std::string_view units, bool is_big_endian) {
    std::string text;
    for (std::size_t at = 0; at + 1 < units.size(); at += 2) {
        const char low = units[is_big_endian ? at + 1 : at];
        const char high = units[is_big_endian ? at : at + 1];
        text += high == 0 && (low & 0x80) == 0 ? low : '?';
    }
    return text;
}

} // namespace

text_file::text_file(const std::string& path) : file_(std::fopen(path.c_str(), "rb"), std::fclose) {
    if (!file_) {
        throw input_error(std::strerror(errno));
    }
}

bool text_file::read_block() {
    std::string block(block_size, '\0');
    block.resize(std::fread(block.data(), 1, block.size(), file_.get()));
    if (std::ferror(file_.get()) != 0) {
        throw input_error(std::strerror(errno));
    }
    if (encoding_ == encoding::unknown) {
        encoding_ = block.starts_with("\xFF\xFE")   ? encoding::utf16_little
                    : block.starts_with("\xFE\xFF") ? encoding::utf16_big
                                                    : encoding::bytes;
        block.erase(0, encoding_ != encoding::bytes        ? 2
                       : block.starts_with("\xEF\xBB\xBF") ? 3
                                                           : 0);
    }
    text_.erase(0, next_);
    next_ = 0;
    text_ +=
        encoding_ == encoding::bytes ? block : narrowed(block, encoding_ == encoding::utf16_big);
    return !block.empty();
}

std::optional<std::string_view> text_file::next_line() {
    ++line_number_;
    for (std::size_t length = 0;;) {
        if (next_ + length == text_.size()) {
            if (length > block_size) {
                fail("it is too long for a line of a VCD or CSV file");
            }
            if (!read_block()) {
                next_ = text_.size();
                return length == 0 ? std::nullopt : std::optional<std::string_view>(text_);
            }
            continue;
        }
        const char character = text_[next_ + length];
        if (character == '\0') {
            throw input_error(line_number_ < 10
                                  ? "it is not a sigrok session, a VCD or a CSV file"
                                  : "it is damaged at line " + with_commas(line_number_));
        }
        if (character != '\n' && character != '\r') {
            ++length;
            continue;
        }
        const bool is_second_half = length == 0 && character == '\n' && follows_return_;
        const std::string_view line = std::string_view(text_).substr(next_, length);
        follows_return_ = character == '\r';
        next_ += length + 1;
        if (!is_second_half) {
            return line;
        }
    }
}

void text_file::fail(const std::string& reason) const {
    throw input_error("line " + with_commas(line_number_) + ": " + reason);
}

} // namespace ctlcd::tool
