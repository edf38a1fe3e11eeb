// Where one controller of the family departs from Hitachi's protocol. Both drivers take all that
// they know of it from here, by way of hd44780/sequence.hpp.
#pragma once

#include <ctlcd/core/array.hpp>
#include <ctlcd/hd44780/datasheet.hpp>
#include <ctlcd/hd44780/row_addresses.hpp>

namespace ctlcd {
namespace detail {

// A parameter's number, wide so that a wrong one gets our error and not the compiler's.
template <int32_t Value>
using wide = std::integral_constant<int32_t, Value>;

// A dialect derives from this, and hides what differs. `Given` is a hd44780_parameters, and `Width`
// that of the bus.
template <class Given, uint8_t Width>
struct hitachi_dialect {
    // The keys of the parameters that only it takes.
    using keys = type_list<>;

    // A ddram_lines, if it has other lines than one of 80 cells or two of 40.
    using lines = void;
    // Rows of the glass that another row of text covers.
    static constexpr uint8_t covered_rows = 0;
    static constexpr uint8_t glyph_slots = 8;

    // Lone pulses of E, which bring the interface into step from any state.
    static constexpr uint8_t pulses = Width == 4 ? 4 : 3;
    // They are numbered down to this. Their upper halves then run 3, 3, 3, 2, so that on a 4-bit
    // bus each number is its own pulse.
    static constexpr uint8_t last_pulse = 0x2F;
    static constexpr uint8_t pulse(uint8_t number) { return Width == 8 ? 0x30 : number; }

    // Added to Function Set.
    static constexpr uint8_t function_bits = 0;
    // Sent at start-up and in recovery, before the Clear.
    static constexpr array<uint8_t, 0> own_instructions() { return {}; }
    // Whether a byte means something else than it does to an HD44780.
    static constexpr bool is_own(uint8_t /*instruction*/) { return false; }
    // While Function Set has any of these bits, so do the bytes that differ by table.
    static constexpr uint8_t table_bits = 0;
    static constexpr bool differs_by_table(uint8_t /*instruction*/) { return false; }

    // Adds those of driver/settings.hpp to a link. They follow the pulses, and then comes this
    // rest.
    template <class Link, uint8_t FunctionSet>
    using with_settings = Link;
    static constexpr nanoseconds settling = 0;

    // What is wrong with the display's parameters, or void.
    using objection = void;
};

template <hd44780::start_up Name, class Given, uint8_t Width>
struct dialect_named : hitachi_dialect<Given, Width> {};

template <class Setup, uint8_t Width>
using dialect_of =
    dialect_named<Setup::controller::sheet().sequence, typename Setup::parameters, Width>;

} // namespace detail
} // namespace ctlcd
