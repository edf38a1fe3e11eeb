// The outside world as an MCU's wired pins meet it.
#pragma once

#include "support/quantities.hpp"
#include "wiring/terminal.hpp"

namespace ctlcd::tool {

// What the MCU does to its pins, each named by the terminal that it is wired to. A pin in none of
// the sets floats.
struct pin_drive {
    terminal_set low = 0;
    terminal_set high = 0;
    terminal_set pulled_up = 0;

    bool operator==(const pin_drive&) const = default;
};

// What can take a pin from its port.
enum class mcu_unit : std::uint8_t { uart, spi, twi, timer };

inline constexpr std::array<std::string_view, 4> mcu_unit_names = {"the UART", "the SPI unit",
                                                                   "the TWI unit", "a timer"};

class pin_bus {
public:
    virtual ~pin_bus() = default;

    // Times never decrease from one drive to the next.
    virtual void drive(duration time, pin_drive pins) = 0;

    // The MCU was reset: every pin floats, and the edges that this makes are not the firmware's.
    virtual void release(duration time) = 0;

    // Which of `wanted` were high at `time`. That may lie before the latest drives, by the few
    // cycles of an input synchroniser.
    virtual terminal_set sample(duration time, terminal_set wanted) = 0;

    // The firmware wrote to pins that do not follow their port.
    virtual void report_taken(duration time, terminal_set pins, mcu_unit unit) = 0;
};

} // namespace ctlcd::tool
