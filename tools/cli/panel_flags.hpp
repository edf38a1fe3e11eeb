// The flags that describe a panel, for `run` and `decode`.
#pragma once

#include "cli/command.hpp"
#include "options.hpp"

namespace ctlcd::tool {

// `usual_speed` is for the help.
inline void add_panel_flags(command& described, run_flags& given, const std::string& usual_speed) {
    run_options& options = given.options;
    described.arguments.insert(
        described.arguments.end(),
        {
            {"--panel", "NAME",
             "lcm1602a (default), tsm1602, tc2004a, aqm0802, aqm1602, dogm081,\n"
             "dogm162, dogm163, dip204, jhd1313, dfr0464, ts240128d, or a size\n"
             "such as 16x4, 16x1-split, 40x4 or 240x64",
             &options.panel},
            {"--controller", "NAME",
             "hd44780u, ks0066u, st7066u, aip31066, splc780d, splc780d1, ws0010,\n"
             "st7032, st7036, ks0073 or generic",
             &options.controller},
            {"--rom", "NAME", "a00, a02, european, cyrillic, st7032 or ks0073", &options.rom},
            {"--supply", "VOLTS", "Of an ST7032 or ST7036, such as 5V (default: 3.3V)",
             &options.supply},
            {"--row-addresses", "LIST", "Where the rows start, such as 0x00,0x40,0x14,0x54",
             &options.row_addresses},
            {"--speed", "SPEED",
             "The controller's: guaranteed, 190kHz, 270kHz, or microseconds for an\n"
             "instruction and for Clear, such as 53,2160 (default: " +
                 usual_speed + ")",
             &options.speed},
            {"--font", "SIZE", "A graphic panel's FS strap: 6x8 or 8x8 (default)", &given.font},
            {"--columns", "COUNT", "A graphic panel's column strap: 32, 40, 64 or 80",
             &given.columns},
            {"--ram", "SIZE", "A graphic panel's RAM (default: 8K)", &given.ram},
            {"--upside-down", "", "Show a graphic panel turned by 180 degrees",
             &options.is_upside_down},
        });
}

} // namespace ctlcd::tool
