#include "live/keys.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

struct named_key {
    std::string_view name;
    std::string_view bytes;
};

constexpr named_key named_keys[] = {
    {"up", "\x1B[A"},   {"down", "\x1B[B"}, {"right", "\x1B[C"},
    {"left", "\x1B[D"}, {"enter", "\n"},    {"space", " "},
    {"tab", "\t"},      {"escape", "\x1B"}, {"backspace", "\x7F"},
};

key_binding parse_key(const std::string& flag) {
    const std::size_t equals = flag.find('=', 1);
    const std::string key = flag.substr(0, equals);
    const named_key* const named = find_named(named_keys, lower_case(key));
    if (equals == std::string::npos || (named == nullptr && key.size() != 1)) {
        throw input_error("--key takes a value such as a=B0, not " + in_quotes(flag) +
                          "; a key is one character, or " + names_of(named_keys));
    }
    std::string value = flag.substr(equals + 1);
    if (const std::size_t at = value.find('@'); at != std::string::npos) {
        if (value.compare(at, 2, "@+") != 0) {
            throw input_error("a key takes a length but no time, as in a=B0@+2s");
        }
        value.insert(at + 1, "0");
    }
    const bool is_turn = value.find(':') != std::string::npos;
    return {flag, named != nullptr ? std::string(named->bytes) : key,
            parse_input((is_turn ? "turn " : "press ") + value)};
}

} // namespace

std::vector<key_binding> parse_keys(const std::vector<std::string>& flags) {
    std::vector<key_binding> keys;
    for (const std::string& flag : flags) {
        key_binding next = parse_key(flag);
        if (const auto same = std::ranges::find(keys, next.bytes, &key_binding::bytes);
            same != keys.end()) {
            throw input_error(in_quotes(same->name) + " and " + in_quotes(flag) + " bind one key");
        }
        keys.push_back(std::move(next));
    }
    return keys;
}

std::vector<std::string> keys_in(std::string_view typed) {
    std::vector<std::string> keys;
    while (!typed.empty()) {
        std::size_t length = 1;
        if (typed.size() > 2 && (typed.starts_with("\x1B[") || typed.starts_with("\x1BO"))) {
            length = std::min(typed.find_first_not_of("0123456789;", 2), typed.size() - 1) + 1;
        }
        std::string& key = keys.emplace_back(typed.substr(0, length));
        if (length > 1) {
            key[1] = '['; // terminals have two forms of the arrows
        }
        typed.remove_prefix(length);
    }
    return keys;
}

} // namespace ctlcd::tool
