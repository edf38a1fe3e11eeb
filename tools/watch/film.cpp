#include "watch/film.hpp"

#include "panel/character_picture.hpp"
#include "watch/patches.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

namespace ctlcd::tool {
namespace {

using namespace std::chrono_literals;

constexpr duration frame_time = 20ms;
constexpr duration blink_time = 400ms; // an HD44780 takes 409.6 ms at 250 kHz

bool look_alike(const picture& one, const picture& other) {
    return one.is_backlit == other.is_backlit && one.backlight_colour == other.backlight_colour &&
           one.dots == other.dots;
}

// A photograph has a blinking cursor in whichever phase says more. This sets the phase.
void set_block(picture& shown, const sim::character_panel& panel, bool is_showing) {
    for (std::size_t index = 0; index != shown.dots.size(); ++index) {
        const int x = static_cast<int>(index) % shown.width;
        const int y = undoubled(panel, static_cast<int>(index) / shown.width, shown.cell_height);
        const auto column = static_cast<std::uint8_t>(x / shown.cell_width);
        const auto row = static_cast<std::uint8_t>(y / shown.cell_height);
        const sim::character_modes& set = panel.modes(panel.glass().controller_of(row));
        if (set.blink_on && panel.has_cursor_at(column, row)) {
            const cell_dots& dots = shown.text[row][column].dots;
            const auto line = static_cast<std::size_t>(y % shown.cell_height);
            if (is_showing || !set.cursor_on) {
                shown.dots[index] =
                    is_showing ||
                    (line < dots.size() && (dots[line] << x % shown.cell_width & 0x10) != 0);
            }
        }
    }
}

// With what blinks showing, and hidden.
std::array<picture, 2> phases_of(device& panel) {
    const picture still = panel.photograph();
    std::array<picture, 2> phases{still, still};
    if (const sim::character_panel* const characters = panel.characters()) {
        set_block(phases[0], *characters, true);
        set_block(phases[1], *characters, false);
    } else if (graphic_model& model = *panel.graphics();
               model.registers().cursor_blinks ||
               model.registers().mode == sim::combination::attributes) {
        model.set_blink_phase(false);
        phases[1] = panel.photograph();
        model.set_blink_phase(true);
    }
    return phases;
}

} // namespace

film::film(device& panel)
    : panel_(panel),
      shown_(panel.photograph()),
      window_(module_layout(shown_).window),
      writer_(module_layout(shown_).board.width, module_layout(shown_).board.height) {}

void film::shoot(duration before) {
    const duration end = (before + frame_time - 1ns) / frame_time * frame_time;
    const std::array<picture, 2> phases = phases_of(panel_);
    const bool blinks = !look_alike(phases[0], phases[1]);
    while (next_frame_ < end && !is_full()) {
        const std::int64_t beat = next_frame_ / blink_time;
        show(phases.at(beat % 2 == 0 ? 0 : 1),
             blinks ? std::min(end, (beat + 1) * blink_time) : end);
    }
}

void film::show(const picture& shown, duration until) {
    if (patch_.pixels.empty()) {
        shown_ = shown;
        patch_ = first_patch(shown);
    } else if (!look_alike(shown, shown_)) {
        write_patch();
        patch_ = patch_between(shown_, shown, window_);
        shown_ = shown;
    }
    next_frame_ = until;
}

void film::write_patch() {
    constexpr duration longest_frame = 600s; // a delay has 16 bits
    while (patch_from_ < next_frame_) {
        const duration length = std::min(next_frame_ - patch_from_, longest_frame);
        writer_.add(patch_, static_cast<std::uint16_t>(length / 10ms));
        patch_from_ += length;
    }
    ++frames_;
}

void film::save_as(const std::string& path) {
    shoot_before(next_frame_ + 1s);
    write_patch();
    writer_.save_as(path);
}

} // namespace ctlcd::tool
