#include "typeface/characters.hpp"

#include "support/encodings.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <ctlcd/text/utf8.hpp>

#include <algorithm>
#include <array>
#include <cstdio>

namespace ctlcd::tool {
namespace {

constexpr char32_t last_character = 0x10FFFF;

struct named_range {
    std::string_view name;
    character_choice::range range;
};

constexpr named_range named_ranges[] = {
    {"ascii", {0x20, 0x7E}},      {"digits", {U'0', U'9'}},  {"latin1", {0x20, 0xFF}},
    {"cyrillic", {0x400, 0x4FF}}, {"greek", {0x370, 0x3FF}}, {"all", {0x20, last_character}},
};

std::string trimmed(const std::string& text) {
    const std::size_t first = text.find_first_not_of(' ');
    return first == std::string::npos ? ""
                                      : text.substr(first, text.find_last_not_of(' ') - first + 1);
}

std::optional<std::uint32_t> code_point(const std::string& text) {
    return whole_number(text.starts_with("u+") ? "0x" + text.substr(2) : text);
}

character_choice::range range_of(const std::string& given) {
    const std::string text = lower_case(trimmed(given));
    if (const named_range* const named = find_named(named_ranges, text)) {
        return named->range;
    }
    const std::vector<std::string> ends = split(text, '-');
    // In U+0400-04FF, as CSS writes it, both ends are hexadecimal.
    const std::string end = trimmed(ends.back());
    const bool shares_prefix =
        text.starts_with("u+") && !end.starts_with("u+") && !end.starts_with("0x");
    const std::optional<std::uint32_t> first = code_point(trimmed(ends.front()));
    const std::optional<std::uint32_t> last = code_point(shares_prefix ? "u+" + end : end);
    if (ends.size() > 2 || !first || !last || *first > *last || *last > last_character) {
        throw input_error("--range takes code points such as 32-126, 0xB0 or U+0400-U+04FF, or " +
                          names_of(named_ranges) + "; not " + in_quotes(given));
    }
    if (is_control(*first) && is_control(*last) && (*first < 0x20) == (*last < 0x20)) {
        throw input_error("--range " + in_quotes(given) +
                          " has only control characters: it takes code points, so 0 to 9 is 48-57");
    }
    return {*first, *last};
}

} // namespace

std::string describe(char32_t character) {
    std::array<char, 12> number{};
    std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(character));
    return number.data() + (is_control(character) ? "" : " " + in_quotes(to_utf8({&character, 1})));
}

character_choice::character_choice(const std::vector<std::string>& ranges,
                                   const std::vector<std::string>& letters) {
    for (const std::string& list : ranges.empty() ? std::vector<std::string>{"ascii"} : ranges) {
        for (const std::string& each : split(list, ',')) {
            ranges_.push_back(range_of(each));
        }
    }
    for (const std::string& text : letters) {
        const std::optional<std::u32string> characters = decoded(text, "UTF-8");
        if (!characters) {
            throw input_error("--letters takes text in UTF-8");
        }
        for (const char32_t character : *characters) {
            if (is_control(character)) {
                throw input_error("--letters has the control character " + describe(character));
            }
            if (!detail::is_invisible(character)) {
                named_ += character;
                ranges_.push_back({character, character});
            }
        }
    }
}

bool character_choice::has(char32_t character) const {
    return !is_control(character) && std::ranges::any_of(ranges_, [&](const range& each) {
        return character >= each.first && character <= each.last;
    });
}

bool character_choice::is_within_ascii() const {
    return std::ranges::all_of(ranges_, [](const range& each) { return each.last <= 0x9F; });
}

} // namespace ctlcd::tool
