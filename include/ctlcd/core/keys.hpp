// What the parameters of a display are filed under.
#pragma once

namespace ctlcd {
namespace detail {
namespace key {

struct preset;
struct geometry;
struct controller;
struct rom;
struct timing;
struct bus;
struct waits;
struct counter;
struct keep_alive;
struct backlight_switch;
struct shares_data_pins;
struct character_size;
struct row_addresses;
struct cgram_slots;
struct font;
struct glyphs;
struct reserved_slots;
struct on_demand;
struct languages;
struct layout_memory;
struct recoverable;

} // namespace key
} // namespace detail
} // namespace ctlcd
