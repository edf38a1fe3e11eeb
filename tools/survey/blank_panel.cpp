#include "survey/blank_panel.hpp"

#include "panel/blank_reason.hpp"
#include "panel/catalogue.hpp"
#include "support/strings.hpp"
#include "survey/survey.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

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

} // namespace

std::string explain_blank_panel(session& board, const elf_file& firmware,
                                const run_options& options) {
    const picture shown = board.photograph();
    const bool has_dots = std::ranges::count(shown.dots, true) != 0;
    if (has_dots || find_fault(options.fault) != fault::none) {
        return "";
    }
    if (shown.is_graphic()) {
        return blank_sentence(reason_in_controller(board.panel()));
    }
    const sim::character_panel& panel = board.characters();
    std::string reason = reason_in_controller(board.panel());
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
    return blank_sentence(reason) + advice;
}

} // namespace ctlcd::tool
