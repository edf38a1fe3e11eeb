#include "wiring/wiring.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <bit>
#include <map>

namespace ctlcd::tool {
namespace {

using enum terminal;
using enum backpack_chip;

struct preset {
    std::string_view name;
    std::string_view assignments;
    backpack_chip chip;
    std::uint8_t address;
    std::uint8_t backlight_address = 0;
};

constexpr std::string_view common_pcf8574 = "rs=P0,rw=P1,e=P2,backlight=P3,data=P4-P7";

constexpr preset presets[] = {
    {"4bit", "rs=B0,e=B1,data=D4-D7", none, 0},
    {"4bit-rw", "rs=B0,e=B1,rw=B2,data=D4-D7", none, 0},
    {"8bit", "rs=B0,e=B1,data=D0-D7", none, 0},
    {"8bit-rw", "rs=B0,e=B1,rw=B2,data=D0-D7", none, 0},
    {"8080", "data=D0-D7,wr=C0,rd=C1,ce=C2,cd=C3,reset=C4", none, 0},
    {"i2c", common_pcf8574, pcf8574, 0x27},
    {"pcf8574", common_pcf8574, pcf8574, 0x27},
    {"robot-arduino", "rs=P0,rw=P1,e=P2,backlight=!P3,data=P4-P7", pcf8574, 0x27},
    {"mjkdz", "rs=P6,rw=P5,e=P4,backlight=!P7,data=P0-P3", pcf8574, 0x20},
    {"lcdxio", "rs=P4,rw=P5,e=P6,data=P0-P3", pcf8574, 0x20},
    {"mcp23008", "rs=P1,e=P2,data=P3-P6,backlight=P7", mcp23008, 0x20},
    {"wide-hk", "rs=P4,rw=P5,e=P7,data=P0-P3,backlight=P6", mcp23008, 0x20},
    {"jeelabs", "rs=P4,e=P6,data=P0-P3,backlight=P7", mcp23008, 0x20},
    {"elecfreaks", "rs=P7,e=P6,data=P5-P2,backlight=P1", mcp23008, 0x20},
    {"mlt", "rs=P1,e=P3,data=P4-P7,backlight=P0", mcp23008, 0x20},
    {"aip31068", "", aip31068, 0x3E},
    {"native-i2c", "", aip31068, 0x3E},
    {"grove-rgb", "", aip31068, 0x3E, 0x30},
    {"grove-rgb-v4", "", aip31068, 0x3E, 0x62},
    {"dfrobot-rgb", "", aip31068, 0x3E, 0x2D},
    {"dfrobot-rgb-v1.1", "", aip31068, 0x3E, 0x6B},
    {"dfrobot-rgb-v1.0", "", aip31068, 0x3E, 0x60},
    {"74hc595", "rs=P1,e=P2,data=P6-P3,backlight=P7", hc595, 0},
};

constexpr terminal_set upper_data = set_of(d4, d5, d6, d7);
constexpr terminal_set character_controls = set_of(rs, rw, e, e2);
constexpr terminal_set graphic_controls = set_of(wr, rd, ce, cd, reset, fs);
constexpr terminal_set i2c_inputs = set_of(sda, scl);
constexpr terminal_set shift_inputs = set_of(ser, srclk, rclk);

[[noreturn]] void fail(const std::string& message) {
    throw input_error("wiring: " + message);
}

std::string name_of_first(terminal_set terminals) {
    return std::string(name_of(static_cast<terminal>(std::countr_zero(terminals))));
}

// A name that ends in a number, such as D4 or P0.13, or is one.
struct numbered_name {
    std::string stem;
    std::uint32_t number;
};

numbered_name split_number(const std::string& name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const auto number = whole_number(name.substr(digits));
    if (!number ||
        name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.") != std::string::npos) {
        fail(in_quotes(name) + " is not a pin, such as B0");
    }
    return {name.substr(0, digits), *number};
}

// One pin, or a range in either direction.
std::vector<std::string> pins_in(const std::string& range) {
    const std::vector<std::string> ends = split(upper_case(range), '-');
    const numbered_name first = split_number(ends.front());
    const numbered_name last = split_number(ends.back());
    const auto [low, high] = std::minmax(first.number, last.number);
    if (ends.size() > 2 || first.stem != last.stem || high - low > 7) {
        fail(in_quotes(range) + " is not a range of up to 8 pins of one port, such as D4-D7");
    }
    std::vector<std::string> pins;
    for (std::uint32_t i = 0; i <= high - low; ++i) {
        pins.push_back(first.stem + std::to_string(first.number == low ? low + i : high - i));
    }
    return pins;
}

// The first of the terminals that a key names, given how many pins it is set to.
terminal first_terminal(const std::string& key, std::size_t pins) {
    if (key == "data") {
        if (pins != 4 && pins != 8) {
            fail("data takes 4 or 8 pins, such as data=D4-D7");
        }
        return pins == 4 ? d4 : d0;
    }
    const std::vector<std::string> ends = split(key, '-');
    const auto* const first = std::ranges::find(terminal_names, ends.front());
    const auto* const last = std::ranges::find(terminal_names, ends.back());
    const bool is_data_range =
        ends.size() == 2 && first < last && last - terminal_names.begin() <= static_cast<int>(d7);
    if (first == terminal_names.end() || (ends.size() > 1 && !is_data_range)) {
        fail(in_quotes(key) + " is not a signal; there are rs, rw, e, e2, data, d0 to d7, "
                              "backlight, wr, rd, ce, cd, reset, fs, sda, scl, ser, srclk, rclk");
    }
    const auto wanted = static_cast<std::size_t>(last - first + 1);
    if (pins != wanted) {
        fail(key + " takes " + std::to_string(wanted) + (wanted == 1 ? " pin" : " pins"));
    }
    return static_cast<terminal>(first - terminal_names.begin());
}

class parser {
public:
    wiring parse(std::string_view text) {
        std::vector<std::string> items = split(text, ',');
        if (items.front().find('=') == std::string::npos) {
            start_from(items.front());
            items.erase(items.begin());
        }
        for (const std::string& item : items) {
            assign(item);
        }
        for (const auto& [to, link] : connections_) {
            const bool is_on_mcu =
                result_.backpack == none || (set_of(to) & (i2c_inputs | shift_inputs)) != 0;
            (is_on_mcu ? result_.from_mcu : result_.from_backpack).push_back(link);
        }
        return result_;
    }

private:
    void start_from(const std::string& name) {
        const preset* const found = find_named(presets, lower_case(name));
        if (found == nullptr) {
            fail(in_quotes(name) + " is not a preset; there are " + names_of(presets));
        }
        result_.backpack = found->chip;
        result_.address = found->address;
        result_.backlight_address = found->backlight_address;
        result_.is_fast_mode = found->chip == mcp23008 || found->chip == aip31068;
        if (!found->assignments.empty()) {
            for (const std::string& item : split(found->assignments, ',')) {
                assign(item);
            }
        }
        if (found->address != 0) {
            connections_[sda] = {sda, "SDA"};
            connections_[scl] = {scl, "SCL"};
        }
        assigned_ = 0;
    }

    void assign(const std::string& item) {
        const std::vector<std::string> sides = split(item, '=');
        if (sides.size() != 2) {
            fail(in_quotes(item) + " is not of the form signal=pin, such as rs=B0");
        }
        const std::string key = lower_case(sides[0]);
        if (key == "address") {
            set_address(sides[1]);
        } else if (key == "rating") {
            set_rating(lower_case(sides[1]));
        } else if (lower_case(sides[1]) == "none") {
            connections_.erase(claim(first_terminal(key, 1)));
        } else {
            connect(key, sides[1]);
        }
    }

    void connect(const std::string& key, const std::string& value) {
        std::vector<connection> links;
        for (const std::string& part : split(value, ':')) {
            const bool is_inverted = part.starts_with('!');
            for (const std::string& pin : pins_in(part.substr(is_inverted ? 1 : 0))) {
                links.push_back({d0, pin, is_inverted});
            }
        }
        auto next = static_cast<unsigned>(first_terminal(key, links.size()));
        for (connection& link : links) {
            link.to = claim(static_cast<terminal>(next++));
            connections_[link.to] = link;
        }
    }

    terminal claim(terminal which) {
        if ((assigned_ & set_of(which)) != 0) {
            fail(std::string(name_of(which)) + " is given twice");
        }
        assigned_ |= set_of(which);
        return which;
    }

    void require_i2c(const std::string& setting) const {
        if (result_.address == 0) {
            fail("only an I2C backpack has " + setting + "; start with its preset, such as i2c");
        }
    }

    void set_rating(const std::string& text) {
        require_i2c("a rating");
        if (text != "100khz" && text != "400khz") {
            fail("the rating is 100kHz or 400kHz");
        }
        result_.is_fast_mode = text == "400khz";
    }

    void set_address(const std::string& text) {
        require_i2c("an address");
        const auto address = whole_number(text);
        if (!address || *address < 0x08 || *address > 0x77) {
            fail(in_quotes(text) + " is not a 7-bit I2C address from 0x08 to 0x77");
        }
        result_.address = static_cast<std::uint8_t>(*address);
    }

    wiring result_;
    std::map<terminal, connection> connections_;
    terminal_set assigned_ = 0;
};

void check_terminals(const wiring& wires) {
    const terminal_set present = wires.terminals();
    terminal_set needed = set_of(rs, e) | upper_data;
    terminal_set allowed = character_controls | data_terminals | set_of(backlight);
    std::string kind = "a character panel's parallel bus";
    if (wires.backpack == aip31068) {
        needed = allowed = i2c_inputs;
        kind = "an AiP31068";
    } else if (wires.backpack != none) {
        const terminal_set inputs = wires.backpack == hc595 ? shift_inputs : i2c_inputs;
        needed |= inputs;
        allowed = needed | character_controls | set_of(backlight);
        kind = "this backpack";
    } else if ((present & set_of(wr, rd, cd)) != 0) {
        needed = set_of(wr, cd) | data_terminals;
        allowed = graphic_controls | data_terminals | set_of(backlight);
        kind = "a graphic panel's bus";
    } else if ((present & data_terminals & ~upper_data) != 0) {
        needed |= data_terminals;
    }
    if ((present & ~allowed) != 0) {
        fail(name_of_first(present & ~allowed) + " is no part of " + kind);
    }
    if ((needed & ~present) != 0) {
        fail(name_of_first(needed & ~present) + " is missing");
    }
}

void check_unique(const std::vector<connection>& links) {
    for (auto link = links.begin(); link != links.end(); ++link) {
        const auto other = std::ranges::find(links.begin(), link, link->pin, &connection::pin);
        if (other != link) {
            fail(in_quotes(link->pin) + " is used for both " + std::string(name_of(other->to)) +
                 " and " + std::string(name_of(link->to)));
        }
    }
}

void check_pins(const wiring& wires) {
    for (const connection& link : wires.from_backpack) {
        if (link.pin.size() != 2 || link.pin < "P0" || link.pin > "P7") {
            fail("a backpack's outputs are P0 to P7, not " + in_quotes(link.pin));
        }
        if (link.is_inverted && link.to != backlight) {
            fail("on a backpack only the backlight can be inverted");
        }
    }
    for (const connection& link : wires.from_mcu) {
        if (link.is_inverted && (set_of(link.to) & i2c_inputs) != 0) {
            fail("sda and scl cannot be inverted");
        }
    }
    check_unique(wires.from_mcu);
    check_unique(wires.from_backpack);
}

} // namespace

terminal_set wiring::terminals() const {
    terminal_set all = 0;
    for (const auto* links : {&from_mcu, &from_backpack}) {
        for (const connection& link : *links) {
            all |= set_of(link.to);
        }
    }
    return all;
}

std::vector<std::string> presets_for(backpack_chip chip) {
    std::vector<std::string> names;
    for (const preset& each : presets) {
        if (each.chip == chip) {
            names.emplace_back(each.name);
        }
    }
    return names;
}

wiring parse_wiring(std::string_view text) {
    wiring wires = parser().parse(text);
    check_terminals(wires);
    check_pins(wires);
    return wires;
}

} // namespace ctlcd::tool
