#include "cli/run_command.hpp"

#include "cli/panel_flags.hpp"
#include "cli/watch_flags.hpp"
#include "elf/intel_hex.hpp"
#include "live/live.hpp"
#include "live/progress.hpp"
#include "live/terminal.hpp"
#include "session.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"
#include "survey/blank_panel.hpp"
#include "survey/survey.hpp"
#include "verdict.hpp"
#include "view/serial_view.hpp"
#include "view/terminal_view.hpp"

#include <iostream>

namespace ctlcd::tool {
namespace {

struct run_arguments : run_flags {
    std::string firmware;
    std::string vcd;
    watch_flags watching;
    bool lists_marks = false;
    std::vector<std::string> waived;
    std::vector<std::string> keys;
    bool is_live = false;
};

std::string summary(const machine& mcu, bool knows_ram, duration limit) {
    const bool is_stopped = mcu.state() == cpu_state::running && mcu.now() < limit;
    constexpr const char* endings[] = {"time limit", "finished", "parked", "crashed"};
    return mcu.name() + " at " + format_frequency(mcu.hertz()) + ": flash " +
           with_commas(mcu.flash_bytes()) +
           (knows_ram ? " B, RAM " + with_commas(mcu.ram_bytes()) : "") + " B, peak stack " +
           with_commas(mcu.peak_stack_bytes()) + " B, " +
           format_duration(std::chrono::round<std::chrono::microseconds>(mcu.now())) +
           " simulated (" + (is_stopped ? "stopped" : endings[static_cast<int>(mcu.state())]) +
           ")\n";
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

// Gives a line that says what was found, or nothing if the wiring was given.
std::string settle_wiring(const elf_file& firmware, run_options& options) {
    if (!wants_wiring_found(options)) {
        return "";
    }
    const wiring_guess found = found_wiring(firmware, options);
    options.wiring = found.flag;
    return "Found --wiring " + found.flag +
           (found.has_text ? "\n" : " (no text was written, so rs is a guess)\n");
}

exit_status run(const run_arguments& given) {
    run_options options = options_from(given);
    options.keeps_trace = !given.vcd.empty();
    check_outputs(given.watching, given.firmware, {{"--vcd", given.vcd}});
    const std::vector<sim::rule> waived = find_rules(given.waived);
    const std::vector<key_binding> keys = parse_keys(given.keys);
    if (given.is_live) {
        live_terminal::check();
        options.time_limit = given.time.empty() ? longest_live_run : options.time_limit;
    } else if (!keys.empty()) {
        throw input_error("--key is for --live");
    }
    const elf_file firmware = load_firmware(given.firmware);
    const std::string finding = settle_wiring(firmware, options);
    session board(firmware, options);
    watch watcher(given.watching, board.panel());
    if (watcher.follows_time()) {
        board.observe([&](duration time) { watcher.reach(time); });
    }
    const bool in_colour = wants_colour();
    if (given.is_live) {
        run_live(board, keys, options.time_limit, in_colour);
    } else {
        run_with_progress(board, options.time_limit);
    }
    const std::string unmet =
        watcher.finish(board.mcu().now(), board.mcu().state() != cpu_state::running);

    if (const auto& history = board.history()) {
        write_file(given.vcd, history->vcd(board.mcu().now()));
        if (history->is_full()) {
            std::cerr << "ctlcd: the trace ends after " << with_commas(trace::capacity)
                      << " changes\n";
        }
    }

    auto [failures, notes] = judge(board, options, waived);
    failures += unmet;

    const serial_port* const serial = board.mcu().serial();
    std::cout << finding << (serial != nullptr ? describe_serial_output(serial->output()) : "")
              << draw_for_terminal(board.photograph(), in_colour)
              << summary(board.mcu(), !firmware.is_bare(), options.time_limit)
              << (given.lists_marks ? list_of(board.mcu().marks()) : "")
              << explain_blank_panel(board, firmware, options) << notes << failures;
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
            {"firmware", "FILE", "The linked ELF file, or Intel HEX", &given->firmware},
            {"--board", "NAME",
             "uno, nano, mega or leonardo: its chip, clock, pin numbers and time\n"
             "in reset, and a typical panel",
             &options.board},
            {"--reset-hold", "TIME",
             "From power-on to the first instruction (default: the board's, or 0)",
             &given->reset_hold},
            {"--mcu", "NAME", "Such as atmega328p (default: as the ELF file says)", &options.mcu},
            {"--clock", "HZ", "Such as 8MHz or 8000000 (default: 16MHz)", &given->clock},
            {"--wiring", "PINS",
             "auto (the default with --board) finds a character panel's. Or\n"
             "a preset, pins, or both: 4bit (default), 4bit-rw, 8bit, 8bit-rw,\n"
             "8080, i2c, mjkdz, robot-arduino, lcdxio, mcp23008, wide-hk, jeelabs,\n"
             "elecfreaks, mlt, aip31068, native-i2c, grove-rgb, grove-rgb-v4,\n"
             "dfrobot-rgb, dfrobot-rgb-v1.1, dfrobot-rgb-v1.0, 74hc595;\n"
             "rs=B4,e=B3,data=D5-D2; 4bit,backlight=!B3; i2c,address=0x3F",
             &options.wiring},
            {"--fault", "NAME", "missing, stuck-busy, stuck-sda or stuck-scl", &options.fault},
            {"--time", "TIME", "The limit in simulated time (default: 2s)", &given->time},
            {"--waive", "RULE", "Let this rule be broken, such as enable_pulse", &given->waived},
            {"--press", "PIN@TIME", "A button to ground for 100ms: 7@1s; 7@1s,2s+50ms; A0=0.7V@1s",
             &given->presses},
            {"--set", "PIN=LEVEL@TIME", "low, high, open, or volts for the ADC: A0=2.7V@100ms",
             &given->sets},
            {"--turn", "A:B=DETENTS@TIME", "An encoder, at 40ms for each detent: 2:3=-4@1s",
             &given->turns},
            {"--serial", "TEXT@TIME", "Send this to the UART: 'on\\n@1s'", &given->serial_texts},
            {"--inputs", "FILE", "Lines such as: press 7@1s", &given->input_files},
            {"--live", "", "Show the panel in the terminal at real speed, until Ctrl-C",
             &given->is_live},
            {"--key", "KEY=PIN", "With --live: enter=7; u=A0=0.7V; left=2:3=-1", &given->keys},
            {"--marks", "", "List the firmware's writes to GPIOR0, with their times",
             &given->lists_marks},
            {"--vcd", "FILE", "Save a trace of the wires", &given->vcd},
        },
        [given] { return run(*given); },
    };
    add_panel_flags(described, *given, "190kHz");
    add_watch_flags(described, given->watching);
    return described;
}

} // namespace ctlcd::tool
