#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ctlcd::tool {

constexpr bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

constexpr bool is_blank(char character) {
    return character == ' ' || character == '\t' || character == '\r';
}

constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_blank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::vector<std::string> split(std::string_view text, char separator);
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

// For messages: in quotes, on one line, and of a bounded length.
std::string in_quotes(std::string_view text);

// Decimal, or hexadecimal after 0x.
std::optional<std::uint32_t> whole_number(std::string_view text);

// As 0x2A.
std::string hexadecimal(std::uint32_t value);

// As 12,345.
std::string with_commas(std::uint64_t value);

// The `name` of each item, as "a, b, c".
template <class Items>
std::string names_of(const Items& items) {
    std::string list;
    for (const auto& item : items) {
        list += list.empty() ? "" : ", ";
        list += item.name;
    }
    return list;
}

// The item with this `name`, or null.
template <class Items>
auto find_named(const Items& items, std::string_view name) -> decltype(&*std::begin(items)) {
    for (const auto& item : items) {
        if (item.name == name) {
            return &item;
        }
    }
    return nullptr;
}

} // namespace ctlcd::tool
