#include "support/quantities.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <charconv>
#include <cmath>
#include <initializer_list>

namespace ctlcd::tool {
namespace {

struct unit {
    std::string_view name;
    std::uint64_t factor;
};

// A number and one of the units, which comes to between 1 and `most`.
std::optional<std::uint64_t> parse(std::string_view text, std::initializer_list<unit> units,
                                   double most) {
    double number = 0;
    const char* const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, number);
    std::string_view suffix(end, last);
    suffix.remove_prefix(suffix.starts_with(' ') ? 1 : 0);
    const unit* const found = find_named(units, lower_case(suffix));
    if (error != std::errc{} || found == nullptr) {
        return std::nullopt;
    }
    const double value = std::round(number * static_cast<double>(found->factor));
    if (value >= 1 && value <= most) {
        return static_cast<std::uint64_t>(value);
    }
    return std::nullopt;
}

// In the first unit that is no larger than the value, with every digit that is not a trailing 0.
std::string format(std::uint64_t value, std::initializer_list<unit> units) {
    const unit* chosen = units.begin();
    while (chosen->factor > value && chosen->factor > 1) {
        ++chosen;
    }
    std::string fraction = std::to_string(chosen->factor + value % chosen->factor).substr(1);
    fraction.erase(fraction.find_last_not_of('0') + 1);
    return with_commas(value / chosen->factor) + (fraction.empty() ? "" : ".") + fraction + " " +
           std::string(chosen->name);
}

} // namespace

std::uint32_t parse_frequency(std::string_view text) {
    const auto hertz = parse(text, {{"", 1}, {"hz", 1}, {"khz", 1'000}, {"mhz", 1'000'000}}, 1e9);
    if (!hertz || *hertz < 1'000) {
        throw input_error(in_quotes(text) +
                          " is not a clock from 1kHz to 1000MHz, such as 16MHz or 8000000");
    }
    return static_cast<std::uint32_t>(*hertz);
}

duration parse_duration(std::string_view text) {
    const auto count =
        parse(text, {{"ns", 1}, {"us", 1'000}, {"ms", 1'000'000}, {"s", 1'000'000'000}}, 3600e9);
    if (!count) {
        throw input_error(in_quotes(text) +
                          " is not a time from 1ns to 3600s with its unit, such as 500ms");
    }
    return duration(*count);
}

duration parse_duration_or_zero(std::string_view text) {
    const bool is_zero = text == "0" || text == "0s" || text == "0ms" || text == "0us";
    return is_zero ? duration::zero() : parse_duration(text);
}

std::uint32_t parse_size(std::string_view text) {
    const auto bytes = parse(text, {{"", 1}, {"k", 1024}, {"kb", 1024}, {"kib", 1024}}, 1e9);
    if (!bytes) {
        throw input_error(in_quotes(text) + " is not a size, such as 8K or 8192");
    }
    return static_cast<std::uint32_t>(*bytes);
}

std::uint32_t parse_voltage(std::string_view text) {
    if (const auto value = parse(text, {{"v", 1000}, {"", 1000}, {"mv", 1}}, 60'000)) {
        return static_cast<std::uint32_t>(*value);
    }
    throw input_error(in_quotes(text) + " is not a voltage; give one such as 3.3V");
}

std::string format_frequency(std::uint32_t hertz) {
    return format(hertz, {{"MHz", 1'000'000}, {"kHz", 1'000}, {"Hz", 1}});
}

std::string format_duration(duration time) {
    return (time.count() < 0 ? "-" : "") +
           format(static_cast<std::uint64_t>(std::chrono::abs(time).count()),
                  {{"ms", 1'000'000}, {"us", 1'000}, {"ns", 1}});
}

} // namespace ctlcd::tool
