#include "decode/channel_names.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <utility>

namespace ctlcd::tool {
namespace {

constexpr std::pair<std::string_view, terminal> aliases[] = {
    {"en", terminal::e},       {"ena", terminal::e},        {"enable", terminal::e},
    {"e1", terminal::e},       {"en1", terminal::e},        {"en2", terminal::e2},
    {"cs", terminal::ce},      {"rst", terminal::reset},    {"res", terminal::reset},
    {"dc", terminal::cd},      {"bl", terminal::backlight}, {"ds", terminal::ser},
    {"shcp", terminal::srclk}, {"stcp", terminal::rclk}};

std::optional<terminal> terminal_called(std::string_view name) {
    const auto* const own = std::ranges::find(terminal_names, name);
    if (own != terminal_names.end()) {
        return static_cast<terminal>(own - terminal_names.begin());
    }
    for (const auto& [alias, which] : aliases) {
        if (name == alias) {
            return which;
        }
    }
    return std::nullopt;
}

std::optional<terminal> terminal_meant_by(const std::string& name) {
    std::string plain = lower_case(name);
    std::erase_if(plain, [](char each) { return !is_digit(each) && (each < 'a' || each > 'z'); });
    for (const std::string_view prefix : {"glcd", "lcd", "i2c"}) {
        plain.erase(0, plain.starts_with(prefix) ? prefix.size() : 0);
    }
    for (const std::string_view bus : {"data", "db"}) {
        if (plain.starts_with(bus)) {
            plain.replace(0, bus.size(), "d");
        }
    }
    // nWR and WR_N say that it is active low.
    const std::optional<terminal> found = terminal_called(plain);
    return found                    ? found
           : plain.starts_with('n') ? terminal_called(plain.substr(1))
           : plain.ends_with('n')   ? terminal_called(plain.substr(0, plain.size() - 1))
                                    : std::nullopt;
}

std::optional<std::size_t> find_channel(const channel_list& names, const std::string& text) {
    const bool is_number = text.starts_with('#');
    const auto named = std::ranges::find(names, lower_case(text), lower_case);
    if (named != names.end() && !text.empty() && !is_number) {
        return named - names.begin();
    }
    const std::optional<std::uint32_t> number = whole_number(text.substr(is_number ? 1 : 0));
    return number && *number < names.size() && !names[*number].empty() ? number : std::nullopt;
}

bool starts_with_preset(const std::string& flag) {
    return split(flag, ',').front().find('=') == std::string::npos;
}

// One channel, or a range of them.
std::string numbered(const channel_list& names, const std::string& part) {
    if (const auto channel = find_channel(names, part)) {
        return std::to_string(*channel);
    }
    if (part.starts_with('!') && !part.starts_with("!!")) {
        return "!" + numbered(names, part.substr(1));
    }
    const std::vector<std::string> ends = split(part, '-');
    const auto first = find_channel(names, ends.front());
    const auto last = find_channel(names, ends.back());
    if (ends.size() != 2 || !first || !last) {
        throw input_error("wiring: " + in_quotes(part) + " is not a channel; there are " +
                          describe_channels(names));
    }
    return std::to_string(*first) + "-" + std::to_string(*last);
}

} // namespace

std::map<terminal, std::size_t> terminals_named_in(const channel_list& names) {
    std::map<terminal, std::size_t> found;
    for (std::size_t channel = 0; channel != names.size(); ++channel) {
        if (const std::optional<terminal> which = terminal_meant_by(names[channel])) {
            found.emplace(*which, channel);
        }
    }
    return found;
}

std::string label_of(const channel_list& names, std::size_t channel) {
    const auto is_plain = [](char each) {
        return is_digit(each) || (each >= 'a' && each <= 'z') || each == '_' || each == '/';
    };
    const std::string& name = names.at(channel);
    const bool is_usable = std::ranges::all_of(lower_case(name), is_plain) &&
                           lower_case(name) != "none" && find_channel(names, name) == channel;
    const std::string number = std::to_string(channel);
    return is_usable ? name : find_channel(names, number) == channel ? number : "#" + number;
}

std::string flag_for(const std::map<terminal, std::size_t>& channels, const channel_list& names) {
    std::string controls;
    std::string data;
    for (const auto& [which, channel] : channels) {
        if (which <= terminal::d7) {
            data += (data.empty() ? ",data=" : ":") + label_of(names, channel);
        } else {
            controls.append(controls.empty() ? "" : ",").append(name_of(which));
            controls += "=" + label_of(names, channel);
        }
    }
    return controls + data;
}

std::string with_numbers(const std::string& flag, const channel_list& names) {
    const std::vector<std::string> items = split(flag, ',');
    const bool has_preset = starts_with_preset(flag);
    std::string text;
    for (const std::string& item : items) {
        const std::vector<std::string> sides = split(item, '=');
        const std::optional<terminal> key = terminal_called(lower_case(sides.front()));
        text += text.empty() ? "" : ",";
        // After a backpack's preset, only its inputs are on channels.
        if (sides.size() != 2 || lower_case(sides[1]) == "none" ||
            (has_preset && (!key || *key < terminal::sda))) {
            text += item;
            continue;
        }
        char separator = '=';
        text += sides[0];
        for (const std::string& part : split(sides[1], ':')) {
            text += std::exchange(separator, ':') + numbered(names, part);
        }
    }
    return text;
}

wiring wiring_from(const std::string& flag, const channel_list& names) {
    wiring wires = parse_wiring(with_numbers(flag, names));
    const bool has_preset = starts_with_preset(flag);
    for (const connection& link : wires.from_mcu) {
        const bool is_awaited = link.pin == "SDA" || link.pin == "SCL";
        if (!is_awaited &&
            (wires.backpack == backpack_chip::none ? has_preset : !whole_number(link.pin))) {
            throw input_error("wiring: that preset names pins; give channels, as in "
                              "rs=0,e=1,data=2-5");
        }
    }
    return wires;
}

std::size_t channel_of(const connection& link) {
    return whole_number(link.pin).value_or(0);
}

std::optional<std::size_t> channel_of(const wiring& wires, terminal which) {
    const auto link = std::ranges::find(wires.from_mcu, which, &connection::to);
    return link != wires.from_mcu.end() ? whole_number(link->pin) : std::nullopt;
}

channel_set channels_of(const wiring& wires) {
    channel_set channels = 0;
    for (const connection& link : wires.from_mcu) {
        channels |= channel_set{1} << channel_of(link);
    }
    return channels;
}

std::string describe_channels(const channel_list& names) {
    constexpr std::size_t longest = 400;
    std::string text;
    for (std::size_t channel = 0; channel != names.size(); ++channel) {
        if (text.size() > longest) {
            return text + " and more";
        }
        if (!names[channel].empty()) {
            text += (text.empty() ? "" : ", ") + std::to_string(channel) + " " +
                    in_quotes(names[channel]);
        }
    }
    return text.empty() ? "none" : text;
}

} // namespace ctlcd::tool
