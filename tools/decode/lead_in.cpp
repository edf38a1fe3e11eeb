#include "decode/lead_in.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

namespace ctlcd::tool {
namespace {

using namespace std::chrono_literals;
namespace wire = sim::wire;

constexpr duration pause = 2s; // longer than any controller is busy

// Gives a model a pulse. FS is left to its strap.
template <class Model>
void give_pulse(Model& model, duration& now, sim::wires idle, sim::wires strobes) {
    for (const sim::wires levels : {idle, idle ^ strobes, idle}) {
        now += pause;
        model.drive(timestamp_of(now), {~wire::fs, levels | wire::backlight});
    }
}

} // namespace

std::string plane_layout::flag() const {
    const auto place = [](std::optional<std::uint16_t> home) {
        return home ? hexadecimal(*home) : "none";
    };
    return "text=" + place(text) + ",graphics=" + place(graphics) + ",area=" + std::to_string(area);
}

plane_layout parse_layout(const std::string& flag, const graphic_model& model) {
    const int columns = (model.width() + model.font_width() - 1) / model.font_width();
    plane_layout planes{0, 0, static_cast<std::uint8_t>(columns)};
    bool is_graphics_given = false;
    for (const std::string& item :
         flag.empty() ? std::vector<std::string>{} : split(lower_case(flag), ',')) {
        const std::vector<std::string> sides = split(item, '=');
        const std::optional<std::uint32_t> number = whole_number(sides.back());
        const bool is_plane = sides[0] == "text" || sides[0] == "graphics";
        if (sides.size() == 2 && sides[0] == "area" && number >= 1 && number <= 0xFF) {
            planes.area = static_cast<std::uint8_t>(number.value_or(0));
        } else if (sides.size() == 2 && is_plane &&
                   (number ? *number <= 0xFFFF : sides[1] == "none")) {
            (sides[0] == "text" ? planes.text : planes.graphics) = number;
            is_graphics_given = is_graphics_given || sides[0] == "graphics";
        } else {
            throw input_error("--layout is of the form text=0,graphics=0x200,area=30, not " +
                              in_quotes(flag));
        }
    }
    if (!is_graphics_given && planes.text) {
        planes.graphics = *planes.text + planes.area * model.rows();
    }
    return planes;
}

duration start_characters(sim::character_panel& model, duration now, bool has_eight_lines) {
    constexpr unsigned display_on = 0x0C;
    const unsigned function_set =
        (has_eight_lines ? 0x30U : 0x20U) | (model.glass().needs_two_lines() ? 0x08U : 0U);
    model.power_on(timestamp_of(now));
    for (const unsigned code : {display_on, function_set}) {
        give_pulse(model, now, code, wire::e | wire::e2);
    }
    return now + pause;
}

duration reset_graphics(graphic_model& model, duration now) {
    give_pulse(model, now, wire::wr | wire::rd | wire::reset, wire::reset);
    return now + pause;
}

duration start_graphics(graphic_model& model, duration now, const plane_layout& planes) {
    now = reset_graphics(model, now);
    const auto write = [&](sim::wires levels) {
        give_pulse(model, now, wire::wr | wire::rd | wire::reset | levels, wire::wr);
    };
    const auto set = [&](unsigned code, unsigned value) {
        write(value & 0xFF);
        write(value >> 8);
        write(wire::cd | code);
    };
    write(wire::cd | 0xB0);
    for (std::uint32_t count = 0; count != model.ram_size(); ++count) {
        write(0);
    }
    write(wire::cd | 0xB2);
    set(0x40, planes.text.value_or(0));
    set(0x41, planes.area);
    set(0x42, planes.graphics.value_or(0));
    set(0x43, planes.area);
    set(0x22, model.ram_size() / 2048 - (model.ram_size() < 2048 ? 0 : 1));
    write(wire::cd | 0x80);
    write(wire::cd | 0x90 | (planes.text ? 0x04U : 0U) | (planes.graphics ? 0x08U : 0U));
    return now + pause;
}

} // namespace ctlcd::tool
