#include "cli/decode_command.hpp"

#include "cli/panel_flags.hpp"
#include "cli/watch_flags.hpp"
#include "decode/decoder.hpp"
#include "verdict.hpp"
#include "view/terminal_view.hpp"

#include <iostream>

namespace ctlcd::tool {
namespace {

struct decode_arguments : run_flags {
    std::string file;
    std::string rate;
    std::string layout;
    std::vector<std::string> waived;
    bool lists_instructions = false;
    watch_flags watching;
};

exit_status decode(const decode_arguments& given) {
    const double hertz = given.rate.empty() ? 0 : parse_frequency(given.rate);
    const decode_options options{options_from(given), hertz, given.layout};
    const std::vector<sim::rule> waived = find_rules(given.waived);
    check_outputs(given.watching, given.file);
    decoder board(given.file, options);
    watch watcher(given.watching, board.panel());
    board.play([&](duration time) { watcher.reach(time); },
               given.lists_instructions ? &std::cout : nullptr);
    const std::string unmet = watcher.finish(board.length(), false);

    violation_list broken = board.violations();
    const std::string waivers = waive(broken, waived);
    const std::string failures = broken.describe() + board.failures() + unmet;
    std::cout << draw_for_terminal(board.panel().photograph(), wants_colour()) << board.summary()
              << board.notes() << waivers << failures;
    return failures.empty() ? exit_status::success : exit_status::firmware_failed;
}

} // namespace

command decode_command() {
    const auto given = std::make_shared<decode_arguments>();
    given->options.panel.clear();
    command described{
        "decode",
        "Play a logic analyser's recording into a model of the panel",
        {
            {"recording", "FILE", "A sigrok session (.sr), VCD, or CSV", &given->file},
            {"--wiring", "CHANNELS",
             "By name, or by number from 0: rs=0,e=1,data=2-5; mjkdz;\n"
             "i2c,address=0x3F,sda=D0,scl=D1 (default: found from the recording)",
             &given->options.wiring},
            {"--rate", "HZ", "The sample rate, such as 24MHz (default: the file's)", &given->rate},
            {"--layout", "PLANES",
             "A graphic panel's memory, if the recording misses its set-up:\n"
             "text=0,graphics=0x1E0,area=30",
             &given->layout},
            {"--list", "", "List the instructions and the data, with their times",
             &given->lists_instructions},
            {"--waive", "RULE", "Let this rule be broken, such as address_gap", &given->waived},
        },
        [given] { return decode(*given); },
    };
    add_panel_flags(described, *given, "270kHz");
    add_watch_flags(described, given->watching);
    return described;
}

} // namespace ctlcd::tool
