#include "panel/blank_reason.hpp"

#include "support/strings.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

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

// What an ST7032, an ST7036 or a KS0073 needs beyond an HD44780's start-up.
std::string reason_in_extension(const sim::character_panel& panel) {
    if (panel.is_ks0073()) {
        return panel.glass().rows == 4 && !panel.ks0073().four_lines
                   ? "the controller is not in four-line mode"
                   : "the controller is in another line mode, powered down, or in a mode that is "
                     "not drawn";
    }
    if (!panel.is_sitronix()) {
        return "";
    }
    if (!panel.sitronix().follower_on) {
        return "the controller's voltage follower is off";
    }
    return panel.glass_mv() > sim::character_panel::blank_mv
               ? ""
               : "the glass gets only " + with_commas(panel.glass_mv()) +
                     " mV; is the supply higher (--supply), or the contrast too low?";
}

std::string reason_in(const sim::character_panel& panel) {
    const sim::character_modes& modes = panel.modes();
    if (panel.instruction_count() == 0) {
        return "it has taken no instruction";
    }
    if (!modes.display_on) {
        return "the display is off";
    }
    if (std::string reason = reason_in_extension(panel); !panel.is_lit() && !reason.empty()) {
        return reason;
    }
    if (!panel.is_lit() && modes.two_lines != panel.glass().needs_two_lines()) {
        return modes.two_lines ? "the controller is in two-line mode, and this panel has one line"
                               : "the controller is in one-line mode, and this panel needs two";
    }
    if (!panel.is_lit()) {
        return "the controller is in its graphic mode, or its own supply is off";
    }
    // On three or four lines, and at double height, the memory is not as hidden_text() reads it.
    const bool has_usual_lines = panel.line_count() <= 2 && !panel.sitronix().double_height;
    for (std::uint8_t controller = 0; has_usual_lines && controller < panel.glass().controllers();
         ++controller) {
        if (std::string text = hidden_text(panel, controller); !text.empty()) {
            return text;
        }
    }
    return panel.data_count() == 0
               ? "no text has been written"
               : "all that was written has been cleared, or is spaces or glyphs";
}

std::string reason_in(const graphic_model& panel) {
    if (panel.instruction_count() == 0) {
        return "it has taken no command";
    }
    return panel.registers().text_on || panel.registers().graphics_on
               ? "the memory that it shows is empty"
               : "both its text and its graphics are off";
}

} // namespace

std::string reason_in_controller(device& panel) {
    return panel.graphics() != nullptr ? reason_in(*panel.graphics())
                                       : reason_in(*panel.characters());
}

std::string blank_sentence(const std::string& reason) {
    return "The panel is blank: " + reason + (reason.ends_with('?') ? "\n" : ".\n");
}

} // namespace ctlcd::tool
