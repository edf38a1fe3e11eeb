#include "cli/rom_command.hpp"

#include "panel/catalogue.hpp"
#include "panel/rom_chart.hpp"
#include "support/files.hpp"
#include "view/png_view.hpp"

#include <iostream>
#include <memory>

namespace ctlcd::tool {
namespace {

struct rom_arguments {
    std::string name;
    std::string png;
};

exit_status draw_chart(const rom_arguments& given) {
    const picture chart = chart_of(find_rom(given.name));
    if (!given.png.empty()) {
        write_file(given.png, draw_as_png(chart));
    }
    for (const std::string& row : chart.rows()) {
        std::cout << row << '\n';
    }
    return exit_status::success;
}

} // namespace

command rom_command() {
    const auto given = std::make_shared<rom_arguments>();
    return {
        "rom",
        "Show the characters of a ROM by their codes",
        {
            {"name", "NAME", "a00, a02, european, cyrillic, st7032, ks0073 or t6963c_0101",
             &given->name},
            {"--png", "FILE", "Draw the chart as a panel would show it", &given->png},
        },
        [given] { return draw_chart(*given); },
    };
}

} // namespace ctlcd::tool
