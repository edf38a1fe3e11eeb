// Where a recording joins the traffic: at the panel's start-up, or in mid-stream.
#pragma once

#include "decode/overview.hpp"
#include "panel/device.hpp"

namespace ctlcd::tool {

// A pulse that writes, or a byte for a controller with I2C of its own.
struct bus_write {
    duration follows; // the end of the pulse before it, be that a read; negative if there is none
    bool is_data;
    std::uint8_t levels;
};

using write_list = std::vector<bus_write>;

struct joining {
    bool is_mid_stream = false;
    std::size_t skipped = 0; // the first writes, which cannot be placed
    duration after{-1};      // the rest come after this time
    bool has_lost_expander_set_up = false;
};

joining join_characters(const write_list& writes, bool has_eight_lines);
joining join_graphics(const write_list& writes);

// Points for making sense to an HD44780, or 0 if the writes do not.
int points_for_characters(const write_list& writes, bool has_eight_lines);

// The same for a T6963C.
int points_for_graphics(const write_list& writes);

// Plays the samples into a model of its own.
struct trial {
    trial(const excerpt& samples, const wiring& wires);

    write_list writes;
    joining start;
    bool has_eight_lines;
    bool ends_backlit = true;
};

// Gives an MCP23008 outputs, and stops its pointer from moving on after each byte.
void set_up_expander(device& panel, std::uint8_t address);

} // namespace ctlcd::tool
