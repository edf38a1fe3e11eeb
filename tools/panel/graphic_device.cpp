#include "panel/graphic_device.hpp"

#include "font/rom_font.hpp"

#include <ctlcd/sim/t6963c/panel.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr sim::wires tied_high = sim::wire::rd | sim::wire::reset | sim::wire::backlight;
constexpr sim::wires tied_low = sim::wire::ce;

class graphic_device final : public device {
public:
    graphic_device(const graphic_module& module, const wiring& wires)
        : model_(module.fitted, module.times),
          tied_((tied_high | tied_low) & ~wires.terminals()),
          is_upside_down_(module.is_upside_down) {
        model_.attach(with_ties({0, 0}));
    }

    void drive(duration time, sim::lines mcu) override {
        const sim::lines pins = with_ties(mcu);
        constexpr sim::wires read_strobe = sim::wire::rd | sim::wire::ce;
        is_strobing_read_ = (pins.driven & ~pins.levels & read_strobe) == read_strobe;
        model_.drive(timestamp_of(time), pins);
    }

    sim::lines sense(duration time) const override { return model_.sense(timestamp_of(time)); }

    // A sample that falls just before the strobe is judged too: it was meant for this read.
    void judge_sample(duration time) override {
        if (is_strobing_read_ || sense(time).driven != 0) {
            model_.sample(timestamp_of(time));
        }
    }

    duration read_delay() const override { return duration(t6963c::sheet().bus.read_delay); }

    void set_fault(duration time, fault kind) override {
        if (kind == fault::missing) {
            model_.unplug();
        } else if (is_missing_) {
            model_.power_on(timestamp_of(time));
        }
        is_missing_ = kind == fault::missing;
        if (kind == fault::stuck_busy) {
            model_.stick_status(0x00);
        } else {
            model_.free_status();
        }
    }

    void drain_violations(const violation_sink& sink) override { model_.drain_violations(sink); }
    duration busy_until() const override { return duration(model_.busy_until()); }

    picture photograph() const override {
        picture shown;
        shown.width = model_.width();
        shown.height = model_.height();
        shown.is_backlit = model_.backlight();
        shown.glass = glass::grey;
        for (int y = 0; y < shown.height; ++y) {
            for (int x = 0; x < shown.width; ++x) {
                shown.dots.push_back(model_.pixel(x, y));
            }
        }
        if (is_upside_down_) {
            std::reverse(shown.dots.begin(), shown.dots.end());
        }
        for (std::uint16_t row = 0; row < model_.rows(); ++row) {
            auto& cells = shown.text.emplace_back();
            for (std::uint16_t column = 0; column < model_.columns(); ++column) {
                cells.push_back(is_upside_down_ ? read_turned_cell(column, row)
                                                : read_cell(column, row));
            }
        }
        return shown;
    }

    bool shows_row(std::uint8_t row, const std::string& text) const override {
        if (is_upside_down_) {
            return shows_turned_row(row, text);
        }
        const auto cells = static_cast<std::size_t>(
            std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
        return cells <= model_.columns() &&
               model_.shows_text(0, row,
                                 (text + std::string(model_.columns() - cells, ' ')).c_str());
    }

    graphic_model* graphics() override { return &model_; }

private:
    sim::lines with_ties(sim::lines mcu) const {
        return {mcu.driven | tied_, mcu.levels | (tied_ & tied_high)};
    }

    text_cell read_cell(std::uint16_t column, std::uint16_t row) const {
        const std::uint8_t code = model_.code_at(column, row);
        const sim::graphic_registers& set = model_.registers();
        const char32_t character = !set.text_on || is_missing_ ? U' '
                                   : set.ram_characters_only   ? 0
                                                             : rom::t6963c_0101::character_at(code);
        return {code, character, {}};
    }

    // The controller cannot turn its ROM, so text that reads the right way up is drawn in RAM.
    // `column` and `row` are the reader's. The dots are five wide, if the glyph is no wider.
    cell_dots turned_glyph(std::uint16_t column, std::uint16_t row) const {
        const sim::graphic_registers& set = model_.registers();
        const unsigned code = turned_code(column, row);
        cell_dots dots(8);
        if (!set.text_on || is_missing_ || (code < 0x80 && !set.ram_characters_only)) {
            return code == 0 || !set.text_on || is_missing_ ? dots : cell_dots{};
        }
        for (unsigned line = 0; line < dots.size(); ++line) {
            const unsigned bits =
                model_.ram(static_cast<std::uint16_t>(set.offset * 2048U + code * 8 + 7 - line));
            for (unsigned bit = 0; bit < model_.font_width(); ++bit) {
                dots[line] =
                    static_cast<std::uint8_t>(unsigned{dots[line]} << 1 | (bits >> bit & 1U));
            }
        }
        return dots;
    }

    std::uint8_t turned_code(std::uint16_t column, std::uint16_t row) const {
        return model_.code_at(static_cast<std::uint16_t>(model_.columns() - 1 - column),
                              static_cast<std::uint16_t>(model_.rows() - 1 - row));
    }

    text_cell read_turned_cell(std::uint16_t column, std::uint16_t row) const {
        return {turned_code(column, row), character_drawn_as(turned_glyph(column, row)), {}};
    }

    bool shows_turned_row(std::uint8_t row, const std::string& text) const {
        detail::expected_cells expected{text.c_str()};
        bool is_same = row < model_.rows();
        for (std::uint16_t column = 0; is_same && column < model_.columns(); ++column) {
            const auto drawing = drawing_of(expected.at_end() ? U' ' : expected.next());
            is_same = drawing && std::ranges::equal(*drawing, turned_glyph(column, row));
        }
        return is_same && expected.at_end();
    }

    graphic_model model_;
    sim::wires tied_;
    bool is_upside_down_;
    bool is_strobing_read_ = false;
    bool is_missing_ = false;
};

} // namespace

std::unique_ptr<device> make_graphic_device(const graphic_module& module, const wiring& wires) {
    return std::make_unique<graphic_device>(module, wires);
}

} // namespace ctlcd::tool
