// The WS0010: its figures, and its dialect.
#pragma once

#include <ctlcd/core/pack.hpp>
#include <ctlcd/hd44780/controllers.hpp>
#include <ctlcd/hd44780/dialect.hpp>
#include <ctlcd/text/rom.hpp>

namespace ctlcd {
namespace controller {

// Winstar's OLED controller. Its sheet prints 0 for every time but Clear's, so those stay generic,
// and Clear's 6.2 ms at 250 kHz is scaled for the slower corners.
struct ws0010 : hd44780::controller<ws0010> {
    static constexpr hd44780::datasheet sheet() {
        hd44780::datasheet s = generic::sheet();
        s.bus = {500, 250, 20, 0, 40, 20, 180};
        s.at_270_khz.clear = microseconds(6200);
        s.at_190_khz.clear = microseconds(8200);
        s.guaranteed.clear = microseconds(8200);
        s.power_on = milliseconds(500);
        s.busy_recovery = 0;
        s.sequence = hd44780::start_up::ws0010;
        return s;
    }
};

} // namespace controller

namespace error {

template <class Rom>
struct no_such_ws0010_font {
    static_assert(
        detail::never<Rom>(),
        "ctlcd: the WS0010 has rom::a00 and rom::cyrillic, and on an 8-bit bus rom::european");
};

} // namespace error

namespace detail {

template <class Given, uint8_t Width>
struct dialect_named<hd44780::start_up::ws0010, Given, Width> : hitachi_dialect<Given, Width> {
private:
    template <class Rom>
    using has_rom = std::is_same<typename Given::rom, Rom>;

    // Character mode, with the internal supply on.
    static constexpr uint8_t power_on = 0x17;
    static constexpr uint8_t mode_and_power_bits = 0x0C;

public:
    // It resynchronises on five zero nibbles. On an 8-bit bus it needs nothing.
    static constexpr uint8_t pulses = Width == 4 ? 6 : 0;
    static constexpr uint8_t pulse(uint8_t number) {
        return number == hitachi_dialect<Given, Width>::last_pulse ? number : uint8_t{0};
    }

    // The font table.
    static constexpr uint8_t function_bits = has_rom<rom::cyrillic>::value   ? 2
                                             : has_rom<rom::european>::value ? 3
                                                                             : 0;

    static constexpr array<uint8_t, 1> own_instructions() { return {{power_on}}; }

    // To any other controller, these are shifts.
    static constexpr bool is_own(uint8_t instruction) {
        return (instruction | mode_and_power_bits) == (power_on | mode_and_power_bits);
    }

    using objection = std::conditional_t<has_rom<rom::a02>::value ||
                                             (has_rom<rom::european>::value && Width == 4),
                                         error::no_such_ws0010_font<typename Given::rom>, void>;
};

} // namespace detail
} // namespace ctlcd
