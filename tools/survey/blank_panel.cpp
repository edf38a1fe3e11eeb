#include "survey/blank_panel.hpp"

#include "panel/catalogue.hpp"
#include "support/strings.hpp"
#include "survey/survey.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

// The first stretch of text in the memory, which is out of sight since the panel is blank.
std::string hidden_text(const sim::character_panel& panel, std::uint8_t controller) {
    const bool has_two_lines = panel.modes(controller).two_lines;
    for (const int line : {0x00, 0x40}) {
        std::string text;
        for (int place = 0; place < (has_two_lines ? 40 : line == 0 ? 80 : 0); ++place) {
            const std::uint8_t code =
                panel.ddram(static_cast<std::uint8_t>(line + place), controller);
            text += code >= ' ' && code <= '~' ? static_cast<char>(code) : '?';
        }
        if (const std::size_t first = text.find_first_not_of(' '); first != std::string::npos) {
            const unsigned shift = panel.shift(controller);
            return in_quotes(text.substr(first, text.find_last_not_of(' ') + 1 - first)) +
                   " is at the address " +
                   hexadecimal(static_cast<std::uint32_t>(line + int(first))) +
                   (shift != 0 ? ", and the display is shifted left by " + std::to_string(shift)
                               : ", which this panel does not show; is it larger (--panel)?");
        }
    }
    return "";
}

std::string reason_in_controller(const sim::character_panel& panel) {
    const sim::character_modes& modes = panel.modes();
    if (panel.instruction_count() == 0) {
        return "it has taken no instruction";
    }
    if (!modes.display_on) {
        return "the display is off";
    }
    if (modes.two_lines != panel.glass().needs_two_lines()) {
        return modes.two_lines ? "the controller is in two-line mode, and this panel has one line"
                               : "the controller is in one-line mode, and this panel needs two";
    }
    if (!panel.is_lit()) {
        return "the controller is in its graphic mode, or its own supply is off";
    }
    for (std::uint8_t controller = 0; controller < panel.glass().controllers(); ++controller) {
        if (std::string text = hidden_text(panel, controller); !text.empty()) {
            return text;
        }
    }
    return panel.data_count() == 0
               ? "no text has been written"
               : "all that was written has been cleared, or is spaces or glyphs";
}

std::string reason_in_controller(const graphic_model& panel) {
    if (panel.instruction_count() == 0) {
        return "it has taken no command";
    }
    return panel.registers().text_on || panel.registers().graphics_on
               ? "the memory that it shows is empty"
               : "both its text and its graphics are off";
}

std::string list_of(const std::vector<std::string>& names) {
    std::string list;
    for (const std::string& name : names) {
        list += (list.empty() ? "" : ", ") + name;
    }
    return list;
}

std::string reason_on_wires(const sim::character_panel& panel, const wiring& wires,
                            const survey& seen) {
    if (wires.address != 0 && !seen.addresses.contains(wires.address)) {
        return seen.addresses.empty() ? "the firmware called no address on I2C"
                                      : "the firmware called " + list_of_addresses(seen.addresses) +
                                            ", and the panel is at " + hexadecimal(wires.address);
    }
    if (panel.pulse_count() != 0 || panel.instruction_count() != 0 || !wires.has(terminal::e)) {
        return "";
    }
    const auto& links =
        wires.backpack == backpack_chip::none ? wires.from_mcu : wires.from_backpack;
    const std::string never = "E, on pin " +
                              std::ranges::find(links, terminal::e, &connection::to)->pin +
                              ", never pulsed";
    if (!seen.enable.empty()) {
        return never + ", but pin " + seen.enable + " did";
    }
    return wires.backpack != backpack_chip::none || seen.pulsed_pins.empty()
               ? never
               : never + ", but these did: " + list_of(seen.pulsed_pins);
}

// Apart from what a survey cannot see.
bool are_alike(const wiring& given, const wiring& found, const machine& mcu,
               const arduino_board* board) {
    const auto is_given = [&](const connection& link) {
        return std::ranges::any_of(given.from_mcu, [&](const connection& other) {
            return other.to == link.to && other.is_inverted == link.is_inverted &&
                   mcu.find_pin(chip_pin(board, other.pin)) ==
                       mcu.find_pin(chip_pin(board, link.pin));
        });
    };
    return given.backpack == found.backpack && given.address == found.address &&
           std::ranges::all_of(found.from_mcu, is_given) &&
           std::ranges::all_of(found.from_backpack, [&](const connection& link) {
               return link.to == terminal::backlight || link.to == terminal::rw ||
                      std::ranges::count(given.from_backpack, link) != 0;
           });
}

std::string sentence(const std::string& reason) {
    return "The panel is blank: " + reason + (reason.ends_with('?') ? "\n" : ".\n");
}

} // namespace

std::string explain_blank_panel(session& board, const elf_file& firmware,
                                const run_options& options) {
    const picture shown = board.photograph();
    const bool has_dots = std::ranges::count(shown.dots, true) != 0;
    if (has_dots || find_fault(options.fault) != fault::none) {
        return "";
    }
    if (shown.is_graphic()) {
        return sentence(reason_in_controller(board.graphics()));
    }
    const sim::character_panel& panel = board.characters();
    std::string reason = reason_in_controller(panel);
    std::string advice;
    if (board.violations().count(sim::rule::power_on) != 0 && options.board.empty() &&
        !options.reset_hold) {
        advice = "The firmware began before the panel was ready. If its fuses hold it in reset, "
                 "give --board or --reset-hold.\n";
    }
    run_options so_far = options;
    so_far.time_limit = board.mcu().now();
    const survey seen = survey_firmware(firmware, so_far);
    const wiring wires = find_wiring(options);
    if (const std::string earlier = reason_on_wires(panel, wires, seen); !earlier.empty()) {
        reason = earlier;
    }
    if (!seen.wiring.flag.empty() && (seen.wiring.has_text || !panel.is_lit()) &&
        !are_alike(wires, parse_wiring(seen.wiring.flag), board.mcu(), find_board(options.board))) {
        advice += "The firmware seems to want --wiring " + seen.wiring.flag + "\n";
    }
    return sentence(reason) + advice;
}

} // namespace ctlcd::tool
