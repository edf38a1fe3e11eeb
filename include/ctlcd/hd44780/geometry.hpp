// The shape of a character panel's glass.
#pragma once

#include <ctlcd/core/keys.hpp>
#include <ctlcd/core/named.hpp>
#include <ctlcd/hd44780/address_map.hpp>

#include <stdint.h>

namespace ctlcd {
namespace detail {

struct hd44780_protocol;

template <class Geometry, uint8_t Columns, uint8_t Rows, bool Split>
struct character_geometry : named<key::geometry, Geometry> {
    using protocol = hd44780_protocol;
    static constexpr uint8_t columns = Columns;
    static constexpr uint8_t rows = Rows;
    static constexpr bool is_split = Split;

    // Unless the controller or another parameter has it otherwise.
    using map = hd44780_map<Columns, Rows, Split>;
    static constexpr uint8_t glyph_slots = 8;
};

} // namespace detail

// Four rows of more than 20 columns take two controllers, each with its own E line.
template <uint8_t Columns, uint8_t Rows>
struct characters : detail::character_geometry<characters<Columns, Rows>, Columns, Rows, false> {};

// One row that is wired as two half rows, as most 16x1 modules are.
template <uint8_t Columns>
struct split_row : detail::character_geometry<split_row<Columns>, Columns, 1, true> {};

// The size of a character. 5x10 needs a panel that runs as one line, and leaves four glyph slots.
struct dots_5x8 : detail::named<detail::key::character_size, dots_5x8> {};
struct dots_5x10 : detail::named<detail::key::character_size, dots_5x10> {};

// For a module that shows characters of its ROM in place of the last glyph slots.
template <int32_t Count>
struct cgram_slots
    : detail::named<detail::key::cgram_slots, std::integral_constant<int32_t, Count>> {};

} // namespace ctlcd
