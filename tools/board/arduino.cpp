#include "board/arduino.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr std::string_view uno_digital =
    "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5";

constexpr arduino_board boards[] = {
    {"uno", "atmega328p", uno_digital, "C0 C1 C2 C3 C4 C5"},
    {"nano", "atmega328p", uno_digital, "C0 C1 C2 C3 C4 C5 ADC6 ADC7"},
    {"mega", "atmega2560",
     "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7 "
     "C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0 "
     "F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7",
     "F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7"},
    {"leonardo", "atmega32u4",
     "D2 D3 D1 D0 D4 C6 D7 E6 B4 B5 B6 B7 D6 C7 B3 B1 B2 B0 F7 F6 F5 F4 F1 F0 D4 D7 B4 B5 B6 D6 D5",
     "F7 F6 F5 F4 F1 F0 D4 D7 B4 B5 B6 D6"},
};

std::size_t index_in(std::string_view list, const std::string& pin) {
    const std::vector<std::string> pins = split(list, ' ');
    const auto found = std::ranges::find(pins, pin);
    return found != pins.end() ? static_cast<std::size_t>(found - pins.begin()) : SIZE_MAX;
}

} // namespace

const arduino_board* find_board(std::string_view name) {
    const arduino_board* const found = find_named(boards, lower_case(name));
    if (found == nullptr && !name.empty()) {
        throw input_error(in_quotes(name) + " is not a board; there are " + names_of(boards));
    }
    return found;
}

std::string chip_pin(const arduino_board* board, const std::string& name) {
    if (board == nullptr) {
        if (whole_number(name)) {
            throw input_error(in_quotes(name) +
                              " is not a pin, such as B0; for Arduino's numbers give --board");
        }
        return name;
    }
    // D12 is printed on a Nano. On the larger boards D4 would be two different pins.
    const bool is_analog = name.starts_with('A');
    const bool has_letter = is_analog || (name.starts_with('D') && board->digital == uno_digital);
    const auto number = whole_number(name.substr(has_letter ? 1 : 0));
    if (!number) {
        return name;
    }
    const std::vector<std::string> pins = split(is_analog ? board->analog : board->digital, ' ');
    if (*number >= pins.size()) {
        throw input_error("the " + std::string(board->name) + " has no pin " + in_quotes(name));
    }
    return pins[*number];
}

std::string board_pin(const arduino_board* board, const std::string& name) {
    if (board == nullptr) {
        return name;
    }
    const std::size_t number = index_in(board->digital, name);
    const std::size_t first_analog = index_in(board->digital, split(board->analog, ' ').front());
    if (const std::size_t channel = index_in(board->analog, name);
        channel != SIZE_MAX && number >= first_analog) {
        return "A" + std::to_string(channel);
    }
    return number != SIZE_MAX ? std::to_string(number) : name;
}

} // namespace ctlcd::tool
