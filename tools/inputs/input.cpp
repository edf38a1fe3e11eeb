#include "inputs/input.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"

#include <charconv>
#include <cmath>

namespace ctlcd::tool {
namespace {

using namespace std::chrono_literals;

struct form {
    std::string_view name;
    input_kind kind;
    duration usual_length; // 0 if it takes none
    std::string_view example;
};

constexpr form forms[] = {
    {"set", input_kind::set, 0ms, "B0=low@1s"},
    {"press", input_kind::press, 100ms, "B0@1s"},
    {"turn", input_kind::turn, 40ms, "B0:B1=+3@1s"},
    {"serial", input_kind::serial, 0ms, "Hello\\n@1s"},
};

constexpr std::size_t largest_script = 1 << 20;
constexpr std::uint32_t most_detents = 1000;

pin_level parse_level(const std::string& text) {
    const std::string name = lower_case(text);
    if (name == "low" || name == "high" || name == "open") {
        return name == "open" ? pin_level{} : name == "low" ? pin_level::low() : pin_level::high();
    }
    double volts = -1;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), volts);
    if (error != std::errc{} || std::string_view(end) != "v" || !(volts >= 0 && volts <= 5)) {
        throw input_error(in_quotes(text) +
                          " is not a level; give low, high, open, or 0V to 5V, such as 2.7V");
    }
    return {false, static_cast<std::uint16_t>(std::lround(1000 * volts))};
}

int parse_detents(const std::string& text) {
    const bool has_sign = text.starts_with('+') || text.starts_with('-');
    const std::uint32_t count = whole_number(text.substr(has_sign ? 1 : 0)).value_or(0);
    if (count == 0 || count > most_detents) {
        throw input_error(in_quotes(text) + " is not a turn of 1 to " + with_commas(most_detents) +
                          " detents, such as +3 or -1");
    }
    return text.starts_with('-') ? -static_cast<int>(count) : static_cast<int>(count);
}

std::string unescaped(std::string_view text) {
    constexpr std::string_view letters = "nrt\\";
    constexpr std::string_view meanings = "\n\r\t\\";
    std::string bytes;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        bytes += text.substr(0, at);
        const std::string escape(text.substr(at + 1, 3));
        const auto code = escape.size() == 3 ? whole_number("0" + escape) : std::nullopt;
        if (!escape.empty() && letters.find(escape[0]) != std::string_view::npos) {
            bytes += meanings[letters.find(escape[0])];
            text.remove_prefix(at + 2);
        } else if (escape.starts_with('x') && code) {
            bytes += static_cast<char>(*code);
            text.remove_prefix(at + 4);
        } else {
            throw input_error(R"(serial text takes the escapes \n, \r, \t, \\ and \x40, not )" +
                              in_quotes(text.substr(at, 2)));
        }
    }
    return bytes.append(text);
}

// Each of these is false if the text has the wrong shape.

bool parse_subject(std::string_view text, input& result) {
    if (result.kind == input_kind::serial) {
        result.bytes = unescaped(text);
        return !text.empty();
    }
    const std::vector<std::string> sides = split(text, '=');
    result.pins = split(upper_case(sides.front()), ':');
    if (result.pins.size() != (result.kind == input_kind::turn ? 2 : 1) || sides.front().empty() ||
        sides.size() > 2 || (sides.size() == 1 && result.kind != input_kind::press)) {
        return false;
    }
    if (result.kind == input_kind::turn) {
        result.detents = parse_detents(sides[1]);
    }
    const bool has_level = sides.size() == 2 && result.kind != input_kind::turn;
    result.level = has_level ? parse_level(sides[1]) : pin_level::low();
    return true;
}

bool parse_times(std::string_view text, input& result) {
    const std::vector<std::string> parts = split(text, '+');
    if (parts.size() > (result.length != 0ms ? 2 : 1)) {
        return false;
    }
    for (const std::string& time : split(parts.front(), ',')) {
        result.times.push_back(parse_duration_or_zero(time));
    }
    if (parts.size() == 2) {
        result.length = parse_duration(parts[1]);
    }
    return true;
}

} // namespace

input parse_input(std::string_view line) {
    const std::string_view name = line.substr(0, line.find_first_of(" \t"));
    const form* const found = find_named(forms, name.substr(name.starts_with("--") ? 2 : 0));
    if (found == nullptr) {
        throw input_error(in_quotes(name) + " is not an input; there are " + names_of(forms));
    }
    std::string_view value = line.substr(std::min(name.size() + 1, line.size()));
    value = found->kind == input_kind::serial ? value : trimmed(value);
    const std::size_t at = value.rfind('@');
    input result{.kind = found->kind, .length = found->usual_length};
    if (!parse_subject(value.substr(0, at), result) ||
        !parse_times(at != std::string_view::npos ? value.substr(at + 1) : "0", result)) {
        throw input_error(std::string(found->name) + " takes a value such as " +
                          std::string(found->example) + ", not " + in_quotes(value));
    }
    return result;
}

std::vector<std::string> read_inputs(const std::string& path) {
    const std::vector<std::uint8_t> bytes = read_file(path, largest_script);
    std::vector<std::string> lines;
    std::size_t number = 0;
    for (const std::string& whole : split(std::string(bytes.begin(), bytes.end()), '\n')) {
        ++number;
        const std::string_view line = trimmed(whole);
        if (line.empty() || line.starts_with('#')) {
            continue;
        }
        try {
            parse_input(line);
        } catch (const input_error& error) {
            throw input_error(in_quotes(path) + ", line " + std::to_string(number) + ": " +
                              error.what());
        }
        lines.emplace_back(line);
    }
    return lines;
}

} // namespace ctlcd::tool
