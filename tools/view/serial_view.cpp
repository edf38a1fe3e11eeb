#include "view/serial_view.hpp"

#include "support/strings.hpp"

#include <algorithm>
#include <bit>

namespace ctlcd::tool {
namespace {

// The length of the character that starts the text, or 0 if it is a control code or is not UTF-8.
std::size_t printable_length(std::string_view text) {
    const auto lead = static_cast<std::uint8_t>(text.front());
    if (lead < 0x80) {
        return (lead >= ' ' && lead != 0x7F) || lead == '\t' ? 1 : 0;
    }
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    const bool is_whole = lead >= 0xC2 && lead <= 0xF4 && length <= text.size() &&
                          std::ranges::all_of(text.substr(1, length - 1),
                                              [](char byte) { return (byte & 0xC0) == 0x80; });
    return is_whole && (lead != 0xC2 || static_cast<std::uint8_t>(text[1]) >= 0xA0) ? length : 0;
}

} // namespace

std::vector<std::string> serial_lines(std::string_view bytes) {
    std::vector<std::string> lines(1);
    while (!bytes.empty()) {
        std::size_t length = printable_length(bytes);
        if (length != 0) {
            lines.back() += bytes.substr(0, length);
        } else if (bytes.front() == '\r' || bytes.front() == '\n') {
            length = bytes.starts_with("\r\n") ? 2 : 1;
            lines.emplace_back();
        } else {
            length = 1;
            lines.back() += "\\" + hexadecimal(static_cast<std::uint8_t>(bytes.front())).substr(1);
        }
        bytes.remove_prefix(length);
    }
    if (lines.back().empty()) {
        lines.pop_back();
    }
    return lines;
}

std::string describe_serial_output(std::string_view bytes) {
    std::string text = bytes.empty() ? "" : "Serial output:\n";
    for (const std::string& line : serial_lines(bytes)) {
        text.append("  ").append(line).append("\n");
    }
    return text;
}

} // namespace ctlcd::tool
