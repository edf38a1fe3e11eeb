#include "support/encodings.hpp"

#include "support/error.hpp"

#include <iconv.h>

#include <bit>
#include <cstring>

namespace ctlcd::tool {
namespace {

constexpr const char* utf32 = std::endian::native == std::endian::big ? "UTF-32BE" : "UTF-32LE";

std::optional<std::string> converted(std::string text, const char* from, const char* to) {
    iconv_t converter = iconv_open(to, from);
    if (converter == reinterpret_cast<iconv_t>(-1)) {
        return std::nullopt;
    }
    std::string result(text.size() * 4, '\0');
    char* source = text.data();
    char* target = result.data();
    std::size_t unread = text.size();
    std::size_t room = result.size();
    // The second call lets out a letter that is held back for an accent that may follow.
    const bool is_valid = iconv(converter, &source, &unread, &target, &room) == 0 &&
                          iconv(converter, nullptr, nullptr, &target, &room) == 0;
    iconv_close(converter);
    result.resize(result.size() - room);
    return is_valid ? std::optional(result) : std::nullopt;
}

} // namespace

std::optional<std::u32string> decoded(std::string_view text, const std::string& encoding) {
    const std::optional<std::string> bytes = converted(std::string(text), encoding.c_str(), utf32);
    if (!bytes) {
        return std::nullopt;
    }
    std::u32string characters(bytes->size() / sizeof(char32_t), U'\0');
    std::memcpy(characters.data(), bytes->data(), bytes->size());
    return characters;
}

std::u32string from_utf8_or_latin1(std::string_view text) {
    return decoded(text, "UTF-8").value_or(decoded(text, "ISO-8859-1").value_or(U""));
}

std::string to_utf8(std::u32string_view text) {
    const std::string bytes(reinterpret_cast<const char*>(text.data()),
                            text.size() * sizeof(char32_t));
    return converted(bytes, utf32, "UTF-8").value_or("");
}

std::string without_byte_order_mark(std::string_view text) {
    using namespace std::string_view_literals;
    if (text.starts_with("\xEF\xBB\xBF")) {
        return std::string(text.substr(3));
    }
    constexpr std::pair<std::string_view, const char*> marks[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                  {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                  {"\xFF\xFE"sv, "UTF-16LE"},
                                                                  {"\xFE\xFF"sv, "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks) {
        if (text.starts_with(mark)) {
            // Part of a unit at the end is a line end that a narrow program has added.
            const std::string units(
                text.substr(mark.size(), (text.size() / mark.size() - 1) * mark.size()));
            if (const std::optional<std::string> narrow = converted(units, encoding, "UTF-8")) {
                return *narrow;
            }
            throw input_error(std::string("it is not the ") + encoding + " that it starts as");
        }
    }
    return std::string(text);
}

} // namespace ctlcd::tool
