#include "image/c_source.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

namespace ctlcd::tool {
namespace {

// Editors take names from the file's, so those may have dashes, dots and any alphabet.
constexpr bool is_in_word(char letter) {
    return is_digit(letter) || (letter >= 'a' && letter <= 'z') ||
           (letter >= 'A' && letter <= 'Z') || letter == '_' || letter == '-' || letter == '.' ||
           (letter & 0x80) != 0;
}

std::optional<pixel_size> size_in_comment(std::string_view comment) {
    const std::size_t end = comment.rfind("px");
    if (end == std::string_view::npos) {
        return std::nullopt;
    }
    comment = comment.substr(0, end);
    return size_from(comment.substr(comment.find_last_not_of("0123456789x") + 1));
}

// Words and single marks, without spaces and comments. The end is an empty token.
class c_tokens {
public:
    explicit c_tokens(std::string_view text) : rest_(text) {}

    std::string_view next() {
        skip_blanks();
        const auto word = std::ranges::find_if_not(rest_, is_in_word) - rest_.begin();
        const std::string_view token = rest_.substr(0, word == 0 ? 1 : static_cast<size_t>(word));
        rest_.remove_prefix(token.size());
        return token;
    }

    std::string_view peek() {
        skip_blanks();
        return c_tokens(rest_).next();
    }

    std::string_view rest() const { return rest_; }

    // The last that a comment has given since the call before.
    std::optional<pixel_size> take_commented_size() { return std::exchange(size_, std::nullopt); }

private:
    void skip_to(std::size_t place) { rest_.remove_prefix(std::min(place, rest_.size())); }

    void skip_comment_to(std::size_t place) {
        if (const std::optional<pixel_size> size = size_in_comment(rest_.substr(0, place))) {
            size_ = size;
        }
        skip_to(place);
    }

    void skip_blanks() {
        for (;;) {
            skip_to(rest_.find_first_not_of(" \t\r\n\f\v"));
            if (rest_.starts_with("//")) {
                skip_comment_to(rest_.find_first_of("\r\n"));
            } else if (rest_.starts_with("/*")) {
                skip_comment_to(rest_.find("*/", 2));
                skip_to(2);
            } else {
                return;
            }
        }
    }

    std::string_view rest_;
    std::optional<pixel_size> size_;
};

// Decimal, hexadecimal, or binary as C++ or Arduino writes it. Octal is more likely a mistake.
std::optional<std::uint32_t> number(std::string_view token) {
    const std::string text = lower_case(token);
    if (text.starts_with("0b") || token.starts_with('B')) {
        std::uint32_t value = 0;
        const char* const last = text.data() + text.size();
        const auto [end, error] = std::from_chars(text.data() + text.find('b') + 1, last, value, 2);
        return error == std::errc{} && end == last ? std::optional(value) : std::nullopt;
    }
    const std::optional<std::uint32_t> value = whole_number(text);
    const bool is_octal = text.starts_with('0') && !text.starts_with("0x");
    return is_octal && value > 7U ? std::nullopt : value;
}

// The #defines of one of the two lengths, by the part of their names before `suffix`.
class defined_lengths {
public:
    explicit defined_lengths(std::string_view suffix) : suffix_(suffix) {}

    void note(std::string_view word, std::string_view next) {
        const std::string name = lower_case(word);
        const std::optional<std::uint32_t> value = number(next);
        if (value && name.ends_with(suffix_)) {
            std::string stem = name.substr(0, name.size() - suffix_.size());
            stem.erase(stem.find_last_not_of('_') + 1);
            lengths_[stem] = *value;
        }
    }

    // The one that is named most like the array, or else the only one.
    std::optional<std::uint32_t> of(const std::string& array) const {
        for (std::string stem = lower_case(array); !stem.empty();) {
            if (const auto found = lengths_.find(stem); found != lengths_.end()) {
                return found->second;
            }
            const std::size_t last_word = stem.rfind('_');
            stem.erase(last_word == std::string::npos ? 0 : last_word);
        }
        return lengths_.size() == 1 ? std::optional(lengths_.begin()->second) : std::nullopt;
    }

private:
    std::string_view suffix_;
    std::map<std::string, std::uint32_t> lengths_;
};

} // namespace

std::vector<c_array> arrays_in(std::string_view source) {
    c_tokens tokens(source);
    if (number(tokens.peek())) {
        c_tokens ahead = tokens;
        ahead.next();
        if (ahead.next() == ",") {
            return {{"", 8, source, false, {}, tokens.take_commented_size()}};
        }
    }
    std::vector<c_array> arrays;
    defined_lengths widths("width");
    defined_lengths heights("height");
    c_array declared{};
    bool is_of_pointers = false;
    bool is_in_define = false;
    for (std::string_view before, token = tokens.next(); !token.empty();
         before = std::exchange(token, tokens.next())) {
        if (token == "define" || token == "static" || token == "const") {
            is_in_define = token == "define";
        } else if (token == "short" || token == "uint16_t") {
            declared.value_bits = 16;
        } else if (token == "char" || token == "uint8_t") {
            declared = {};
            is_of_pointers = false;
        } else if (token == "*") {
            is_of_pointers = is_of_pointers || (declared.name.empty() && !is_in_define);
        } else if (token == "[" && before != "]") {
            declared.name = before;
        } else if (token == "{" && before == "=" && !declared.name.empty() && !is_of_pointers) {
            declared.body = tokens.rest();
            tokens.peek(); // the comment may be the first thing inside
            declared.commented_size = tokens.take_commented_size();
            if (const auto width = widths.of(declared.name), height = heights.of(declared.name);
                width && height) {
                declared.defined_size = {*width, *height};
            }
            arrays.push_back(std::exchange(declared, {}));
        } else if (token == ";" || token == "{" || token == "}" || token == "#") {
            declared = {};
            is_of_pointers = false;
            is_in_define = false;
        } else if (is_in_define) {
            widths.note(token, tokens.peek());
            heights.note(token, tokens.peek());
        }
    }
    return arrays;
}

std::vector<std::uint16_t> values_of(const c_array& array) {
    c_tokens tokens(array.body);
    std::vector<std::uint16_t> values;
    for (std::string_view token = tokens.next(); token != (array.has_braces ? "}" : "");) {
        const std::optional<std::uint32_t> value = number(token);
        if (!value || *value >> array.value_bits != 0) {
            throw input_error(token.empty()
                                  ? "it ends before its array does"
                                  : in_quotes(token) + " is not a valid value of its array");
        }
        values.push_back(static_cast<std::uint16_t>(*value));
        token = tokens.next();
        token = token == "," ? tokens.next() : token;
    }
    return values;
}

} // namespace ctlcd::tool
