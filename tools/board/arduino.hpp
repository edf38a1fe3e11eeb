// The Arduino boards of --board, and their names for the pins.
#pragma once

#include "support/quantities.hpp"

namespace ctlcd::tool {

struct arduino_board {
    static constexpr std::uint32_t hertz = 16'000'000;

    // Each has the low fuse 0xFF: the longest start-up time, for a supply that rises slowly.
    static constexpr duration reset_hold = std::chrono::milliseconds(65);

    std::string_view name;
    std::string_view mcu;
    std::string_view digital; // the chip's names for 0, 1 and so on, between spaces
    std::string_view analog;  // and for A0, A1 and so on
};

// Null for an empty name. Throws input_error.
const arduino_board* find_board(std::string_view name);

// From 12 or A0 to the chip's name. Any other name is the chip's already. Throws input_error.
std::string chip_pin(const arduino_board* board, const std::string& name);

// The way back.
std::string board_pin(const arduino_board* board, const std::string& name);

} // namespace ctlcd::tool
