#include "cli/run_command.hpp"

#include "cli/watch_flags.hpp"
#include "session.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"
#include "view/terminal_view.hpp"

#include <unistd.h>

#include <cstdlib>
#include <iostream>

namespace ctlcd::tool {
namespace {

struct run_arguments : run_flags {
    std::string firmware;
    std::string vcd;
    watch_flags watching;
    bool lists_marks = false;
};

std::string summary(const machine& mcu) {
    constexpr const char* endings[] = {"time limit", "finished", "parked", "crashed"};
    return mcu.name() + " at " + format_frequency(mcu.hertz()) + ": flash " +
           with_commas(mcu.flash_bytes()) + " B, RAM " + with_commas(mcu.ram_bytes()) +
           " B, peak stack " + with_commas(mcu.peak_stack_bytes()) + " B, " +
           format_duration(std::chrono::round<std::chrono::microseconds>(mcu.now())) +
           " simulated (" + endings[static_cast<int>(mcu.state())] + ")\n";
}

std::string list_of(const std::vector<mark>& marks) {
    std::string text;
    const mark* previous = nullptr;
    for (const mark& each : marks) {
        text += "Mark " + std::to_string(each.value) + " at " + format_duration(each.time);
        if (previous != nullptr) {
            text += ", " + format_duration(each.time - previous->time) + " (" +
                    with_commas(each.cycle - previous->cycle) + " cycles) after the last";
        }
        text += '\n';
        previous = &each;
    }
    return text;
}

exit_status run(const run_arguments& given) {
    run_options options = options_from(given);
    options.keeps_trace = !given.vcd.empty();
    check_outputs(given.watching, given.firmware, {{"--vcd", given.vcd}});
    session board(given.firmware, options);
    watch watcher(given.watching, board.panel());
    if (watcher.follows_time()) {
        board.observe([&](duration time) { watcher.reach(time); });
    }
    const cpu_state ending = board.run();
    const std::string unmet = watcher.finish(board.mcu().now(), ending != cpu_state::running);

    if (const auto& history = board.history()) {
        write_file(given.vcd, history->vcd(board.mcu().now()));
        if (history->is_full()) {
            std::cerr << "ctlcd: the trace ends after " << with_commas(trace::capacity)
                      << " changes\n";
        }
    }

    std::string failures = board.violations().describe();
    if (ending == cpu_state::crashed) {
        failures += "The firmware crashed: " + board.mcu().crash_reason() + ".\n";
    }
    failures += unmet;

    const bool in_colour = isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
    std::cout << draw_for_terminal(board.photograph(), in_colour) << summary(board.mcu())
              << (given.lists_marks ? list_of(board.mcu().marks()) : "") << failures;
    return failures.empty() ? exit_status::success : exit_status::firmware_failed;
}

} // namespace

command run_command() {
    const auto given = std::make_shared<run_arguments>();
    run_options& options = given->options;
    command described{
        "run",
        "Run firmware against a model of the panel, and check the datasheet's rules",
        {
            {"firmware", "FILE", "The linked ELF file", &given->firmware},
            {"--mcu", "NAME", "Such as atmega328p (default: as the ELF file says)", &options.mcu},
            {"--clock", "HZ", "Such as 8MHz or 8000000 (default: 16MHz)", &given->clock},
            {"--panel", "NAME",
             "lcm1602a (default), tsm1602, tc2004a, ts240128d, or a size such\n"
             "as 16x4, 16x1-split, 40x4 or 240x64",
             &options.panel},
            {"--wiring", "PINS",
             "A preset, pins, or both: 4bit (default), 4bit-rw, 8bit, 8bit-rw,\n"
             "8080, i2c, mjkdz, robot-arduino, lcdxio, mcp23008, wide-hk, jeelabs,\n"
             "elecfreaks, mlt, aip31068, 74hc595;\n"
             "rs=B4,e=B3,data=D5-D2; 4bit,backlight=!B3; i2c,address=0x3F",
             &options.wiring},
            {"--controller", "NAME",
             "hd44780u, ks0066u, st7066u, aip31066, splc780d, splc780d1, ws0010\nor generic",
             &options.controller},
            {"--rom", "NAME", "a00, a02, european or cyrillic", &options.rom},
            {"--speed", "SPEED",
             "The controller's: guaranteed, 190kHz (default), 270kHz, or\n"
             "microseconds for an instruction and for Clear, such as 53,2160",
             &options.speed},
            {"--font", "SIZE", "A graphic panel's FS strap: 6x8 or 8x8 (default)", &given->font},
            {"--columns", "COUNT", "A graphic panel's column strap: 32, 40, 64 or 80",
             &given->columns},
            {"--ram", "SIZE", "A graphic panel's RAM (default: 8K)", &given->ram},
            {"--fault", "NAME", "missing, stuck-busy, stuck-sda or stuck-scl", &options.fault},
            {"--time", "TIME", "The limit in simulated time (default: 2s)", &given->time},
            {"--marks", "", "List the firmware's writes to GPIOR0, with their times",
             &given->lists_marks},
            {"--vcd", "FILE", "Save a trace of the wires", &given->vcd},
        },
        [given] { return run(*given); },
    };
    add_watch_flags(described, given->watching);
    return described;
}

} // namespace ctlcd::tool
