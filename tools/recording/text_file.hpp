// A text file of any length, a line at a time.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace ctlcd::tool {

// Lines may end in LF, CR or both. UTF-16 is told by its byte-order mark, and only its ASCII is
// kept. All of it throws input_error.
class text_file {
public:
    explicit text_file(const std::string& path);

    // Valid until the next call.
    std::optional<std::string_view> next_line();

    std::uint64_t line_number() const { return line_number_; }

    // Says which line is at fault.
    [[noreturn]] void fail(const std::string& reason) const;

private:
    enum class encoding : std::uint8_t { unknown, bytes, utf16_little, utf16_big };

    bool read_block();

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    encoding encoding_ = encoding::unknown;
    std::string text_;
    std::size_t next_ = 0;
    bool follows_return_ = false;
    std::uint64_t line_number_ = 0;
};

} // namespace ctlcd::tool
