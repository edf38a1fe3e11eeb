// What a controller's datasheet publishes. It is all that the driver and the model have in common.
#pragma once

#include <ctlcd/bus/parallel/timing_6800.hpp>
#include <ctlcd/core/duration.hpp>
#include <ctlcd/core/keys.hpp>
#include <ctlcd/core/named.hpp>

namespace ctlcd {
namespace hd44780 {

struct execution_times {
    nanoseconds instruction;
    nanoseconds data;  // a read or a write
    nanoseconds clear; // Clear and Home
};

enum class start_up : uint8_t {
    hitachi, // three function sets for an 8-bit bus
    ws0010,  // five zero nibbles, a font table in the function set, and the power instruction
    st7032,  // a second table of instructions, for the glass's voltage; double height
    st7036,  // the same, a third table, and three lines
    ks0073,  // a second table of instructions, for four lines
};

struct datasheet {
    bus_timing bus;
    execution_times at_270_khz;
    execution_times at_190_khz;
    execution_times guaranteed; // over the whole temperature range
    nanoseconds power_on;       // from the supply reaching 2.7 V to the first instruction
    nanoseconds busy_recovery;  // from BF clearing to the next write's fall of E, at 190 kHz
    start_up sequence;
};

// The base of a controller, which adds `static constexpr datasheet sheet()`.
template <class Controller>
struct controller : detail::named<detail::key::controller, Controller> {};

} // namespace hd44780
} // namespace ctlcd
