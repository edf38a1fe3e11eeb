// What to run firmware against. The strings take what the flags of `ctlcd run` take, and an empty
// one is the default.
#pragma once

#include "support/quantities.hpp"

#include <optional>
#include <vector>

namespace ctlcd::tool {

struct run_options {
    std::string mcu{};
    std::uint32_t hertz = 0;
    std::string panel = "lcm1602a";
    std::string wiring{};
    std::string controller{};
    std::string rom{};
    std::string speed{};
    std::string fault{};
    std::string supply{};
    std::string row_addresses{};

    // Graphic panels only; 0 is the module's own.
    std::uint32_t font_width = 0; // the FS strap: 6 or 8
    std::uint32_t columns = 0;    // the MD strap: 32, 40, 64 or 80
    std::uint32_t ram_bytes = 0;

    duration time_limit = std::chrono::seconds(2);
    bool keeps_trace = false;

    std::string board{};
    std::optional<duration> reset_hold{}; // the board's, or 0
    std::vector<std::string> inputs{};    // as the lines of --inputs: "press B0@1s"
    bool is_upside_down = false;
};

// The flags as they were typed, where the options want a number.
struct run_flags {
    run_options options;
    std::string clock;
    std::string time;
    std::string font;
    std::string columns;
    std::string ram;
    std::string reset_hold;
    std::vector<std::string> sets;
    std::vector<std::string> presses;
    std::vector<std::string> turns;
    std::vector<std::string> serial_texts;
    std::vector<std::string> input_files;
};

// Throws input_error.
run_options options_from(const run_flags& given);

} // namespace ctlcd::tool
