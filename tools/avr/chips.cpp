#include "avr/chips.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr std::uint16_t mcucr = 0x55;

constexpr std::string_view port_a = "A0 A1 A2 A3 A4 A5 A6 A7";

constexpr avr_unit_pins pins_x8{"C4", "C5", "B3 B4 B5", "D0 D1", "C0 C1 C2 C3 C4 C5 ADC6 ADC7"};
constexpr avr_unit_pins pins_x4{"C1", "C0", "B5 B6 B7", "D0 D1 D2 D3", port_a};
constexpr avr_unit_pins pins_x0{"D1", "D0", "B2 B3 B1", "E0 E1 D2 D3 H0 H1 J0 J1",
                                "F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7"};
constexpr avr_unit_pins pins_x1{"D1", "D0", "B2 B3 B1", "E0 E1 D2 D3", "F0 F1 F2 F3 F4 F5 F6 F7"};
constexpr avr_unit_pins pins_32u4{"D1", "D0", "B2 B3 B1", "- - D2 D3",
                                  "F0 F1 - - F4 F5 F6 F7 D4 D6 D7 B4 B5 B6"};
constexpr avr_unit_pins pins_usb162{.spi = "B2 B3 B1", .uarts = "- - D2 D3"};
constexpr avr_unit_pins pins_tiny_x4{.adc = port_a};
constexpr avr_unit_pins pins_tiny_x5{.adc = "B5 B2 B4 B3"};
constexpr avr_unit_pins pins_tiny_x313{.uarts = "D0 D1"};

constexpr avr_chip mega(std::string_view names, const avr_unit_pins& pins) {
    return {names, 0x3E, true, mcucr, 4, pins};
}

constexpr avr_chip early_mega(std::string_view names, std::uint16_t sfior,
                              const avr_unit_pins& pins) {
    return {names, 0, false, sfior, 2, pins};
}

constexpr avr_chip tiny(std::string_view names, std::uint16_t gpior0, std::uint8_t pud_bit,
                        const avr_unit_pins& pins) {
    return {names, gpior0, true, mcucr, pud_bit, pins};
}

constexpr avr_chip avr_chips[] = {
    mega("atmega48 atmega48a atmega48p atmega48pa", pins_x8),
    mega("atmega88 atmega88a atmega88p atmega88pa", pins_x8),
    mega("atmega168 atmega168a atmega168p atmega168pa", pins_x8),
    mega("atmega328 atmega328p", pins_x8),
    mega("atmega164 atmega164a atmega164p atmega164pa", pins_x4),
    mega("atmega324 atmega324p", pins_x4),
    mega("atmega324a atmega324pa", pins_x4),
    mega("atmega644 atmega644a atmega644p atmega644pa", pins_x4),
    mega("atmega1284 atmega1284p", pins_x4),
    mega("atmega1280", pins_x0),
    mega("atmega1281", pins_x1),
    mega("atmega2560", pins_x0),
    mega("atmega32u4", pins_32u4),
    mega("atmega128rfa1", pins_x1),
    mega("atmega128rfr2", pins_x1),

    mega("at90usb162", pins_usb162),
    early_mega("atmega8 atmega8a", 0x50, pins_x8),
    early_mega("atmega16 atmega16a", 0x50, pins_x4),
    early_mega("atmega32 atmega32a", 0x50, pins_x4),
    early_mega("atmega128 atmega128a", 0x40, pins_x1),
    tiny("attiny13 attiny13a", 0, 6, pins_tiny_x5),
    tiny("attiny24 attiny24a", 0x33, 6, pins_tiny_x4),
    tiny("attiny44 attiny44a", 0x33, 6, pins_tiny_x4),
    tiny("attiny84 attiny84a", 0x33, 6, pins_tiny_x4),
    tiny("attiny25", 0x31, 6, pins_tiny_x5),
    tiny("attiny45", 0x31, 6, pins_tiny_x5),
    tiny("attiny85", 0x31, 6, pins_tiny_x5),
    tiny("attiny2313", 0x33, 7, pins_tiny_x313),
    tiny("attiny2313a", 0x33, 7, pins_tiny_x313),
    tiny("attiny4313", 0x33, 7, pins_tiny_x313),
};

} // namespace

bool avr_chip::stands_for(std::string_view name) const {
    return std::ranges::count(split(names, ' '), lower_case(name)) != 0;
}

const avr_chip& find_avr_chip(std::string_view name) {
    std::string cores;
    for (const avr_chip& chip : avr_chips) {
        if (chip.stands_for(name)) {
            return chip;
        }
        cores += cores.empty() ? "" : ", ";
        cores += chip.core();
    }
    throw input_error("cannot simulate the MCU " + in_quotes(name) + "; there are " + cores);
}

} // namespace ctlcd::tool
