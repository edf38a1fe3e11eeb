// Text in the encodings that files and flags come in.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ctlcd::tool {

// `encoding` is a name for iconv. Nothing if that is unknown, or the text is not valid in it.
std::optional<std::u32string> decoded(std::string_view text, const std::string& encoding);

// For text that does not say which it is.
std::u32string from_utf8_or_latin1(std::string_view text);

std::string to_utf8(std::u32string_view text);

// Drops a byte-order mark, and turns the UTF-16 or UTF-32 that it announces into UTF-8.
std::string without_byte_order_mark(std::string_view text);

} // namespace ctlcd::tool
