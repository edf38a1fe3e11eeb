#include "options.hpp"

#include "inputs/input.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace ctlcd::tool {
namespace {

void add_inputs(const run_flags& given, std::vector<std::string>& lines) {
    for (const auto& [name, values] : {std::pair{"set ", &given.sets},
                                       {"press ", &given.presses},
                                       {"turn ", &given.turns},
                                       {"serial ", &given.serial_texts}}) {
        for (const std::string& value : *values) {
            lines.push_back(name + value);
        }
    }
    for (const std::string& path : given.input_files) {
        const std::vector<std::string> more = read_inputs(path);
        lines.insert(lines.end(), more.begin(), more.end());
    }
}

} // namespace

run_options options_from(const run_flags& given) {
    run_options options = given.options;
    if (!given.clock.empty()) {
        options.hertz = parse_frequency(given.clock);
    }
    if (!given.time.empty()) {
        options.time_limit = parse_duration(given.time);
    }
    if (!given.font.empty()) {
        if (given.font != "6x8" && given.font != "8x8") {
            throw input_error("--font is 6x8 or 8x8, not " + in_quotes(given.font));
        }
        options.font_width = given.font == "6x8" ? 6 : 8;
    }
    if (!given.columns.empty()) {
        options.columns = whole_number(given.columns).value_or(0);
        if (options.columns == 0) {
            throw input_error("--columns is 32, 40, 64 or 80, not " + in_quotes(given.columns));
        }
    }
    if (!given.ram.empty()) {
        options.ram_bytes = parse_size(given.ram);
    }
    if (!given.reset_hold.empty()) {
        options.reset_hold = parse_duration_or_zero(given.reset_hold);
    }
    add_inputs(given, options.inputs);
    return options;
}

} // namespace ctlcd::tool
