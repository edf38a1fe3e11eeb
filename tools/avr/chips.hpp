// What the datasheets say about each chip and simavr does not.
#pragma once

#include <cstdint>
#include <string_view>

namespace ctlcd::tool {

// The pins of the units, between spaces. A unit that the chip lacks has none.
struct avr_unit_pins {
    std::string_view sda{};
    std::string_view scl{};
    std::string_view spi{};   // MOSI, MISO and SCK
    std::string_view uarts{}; // RXD0, TXD0, RXD1 and so on
    std::string_view adc{};   // by channel
};

// Addresses are in data space.
struct avr_chip {
    std::string_view names; // simavr's core, then the chips that it stands for, between spaces
    std::uint16_t gpior0;   // 0 if there is none
    bool toggles_by_pin_register;
    std::uint16_t pud_register;
    std::uint8_t pud_bit;
    avr_unit_pins pins;

    std::string_view core() const { return names.substr(0, names.find(' ')); }
    bool stands_for(std::string_view name) const;
};

// Throws input_error.
const avr_chip& find_avr_chip(std::string_view name);

} // namespace ctlcd::tool
