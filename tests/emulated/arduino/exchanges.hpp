// Calls of the adapter, and the bytes that the HD44780U's instruction table gives for them.
#pragma once

#include "sketch.hpp"

#include <ctlcd/core/status.hpp>

using exchanges = std::vector<std::pair<std::string, std::string>>;

inline const std::string ramp = "[01][02][03][04][05][06][07][08]";
constexpr int out_of_range = static_cast<int>(ctlcd::status::out_of_range);

inline void check_sent(remote_lcd& lcd, const exchanges& expected) {
    for (const auto& exchange : expected) {
        INFO(exchange.first);
        CHECK(lcd.call(exchange.first) == exchange.second);
    }
}

// On ports, on Wire, through digitalWrite() with R/W wired and no constant F_CPU, and through the
// class that other libraries see.
inline void check_on_every_bus(const exchanges& expected) {
    for (const std::string kind : {"parallel", "backpack", "foreign", "compatible"}) {
        INFO(kind);
        remote_lcd lcd(kind);
        check_sent(lcd, expected);
        CHECK(lcd.write_error() == 0);
    }
}

inline bool holds_ramp(remote_lcd& lcd, int slot, std::uint8_t controller = 0) {
    bool is_same = true;
    for (int row = 0; row != 8; ++row) {
        const auto address = static_cast<std::uint8_t>(8 * slot + row);
        is_same = is_same && lcd.characters().cgram(address, controller) == row + 1;
    }
    return is_same;
}
