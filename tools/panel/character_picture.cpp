#include "panel/character_picture.hpp"

#include "font/rom_font.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr int cell_width = 5;

text_cell read_cell(const sim::character_panel& panel, std::uint8_t column, std::uint8_t row) {
    const sim::dots shape = panel.dots_at(column, row);
    text_cell cell{panel.code_at(column, row), U' ', {shape.rows, shape.rows + shape.height}};
    if (panel.is_lit(row) && panel.is_glyph_code(cell.code)) {
        cell.character = character_drawn_as(cell.dots);
    } else if (panel.is_lit(row)) {
        // The host's font has more of the ROMs' characters than the model's.
        cell.character = panel.character_at(column, row);
        if (const auto drawing = drawing_of(cell.character)) {
            std::ranges::copy(*drawing, cell.dots.begin());
        }
    }
    return cell;
}

// A cursor that is underlined and blinks is caught with its block off, so that the character shows.
bool is_cursor(const sim::character_panel& panel, std::uint8_t column, std::uint8_t row,
               bool is_last_line) {
    return panel.has_cursor_at(column, row) &&
           (is_last_line || !panel.modes(panel.glass().controller_of(row)).cursor_on);
}

void add_dots(picture& shown, const sim::character_panel& panel) {
    for (int on_glass = 0; on_glass < shown.height; ++on_glass) {
        const int y = undoubled(panel, on_glass, shown.cell_height);
        for (int x = 0; x < shown.width; ++x) {
            const auto row = static_cast<std::uint8_t>(y / shown.cell_height);
            const auto column = static_cast<std::uint8_t>(x / cell_width);
            const auto line = static_cast<std::size_t>(y % shown.cell_height);
            const cell_dots& dots = shown.text[row][column].dots;
            shown.dots.push_back(
                is_cursor(panel, column, row, line + 1 == dots.size()) ||
                (line < dots.size() && (dots[line] << x % cell_width & 0x10) != 0));
        }
    }
}

} // namespace

int undoubled(const sim::character_panel& panel, int y, int cell_height) {
    if (panel.text_rows() == panel.glass().rows) {
        return y;
    }
    const int top = panel.is_double_height(0) ? 0 : cell_height;
    return y < top ? y : y < top + 2 * cell_height ? top + (y - top) / 2 : y - cell_height;
}

picture photograph_of(const sim::character_panel& panel, glass kind) {
    const sim::character_glass shape = panel.glass();
    picture shown;
    shown.cell_width = cell_width;
    shown.cell_height = shape.needs_two_lines() ? 8 : panel.dots_at(0, 0).height;
    shown.width = shape.columns * cell_width;
    shown.height = shape.rows * shown.cell_height;
    shown.is_backlit = panel.backlight();
    if (panel.has_colour()) {
        const sim::colour light = panel.backlight_colour();
        shown.backlight_colour = {light.red, light.green, light.blue};
    }
    shown.glass = kind;
    for (std::uint8_t row = 0; row < panel.text_rows(); ++row) {
        auto& cells = shown.text.emplace_back();
        for (std::uint8_t column = 0; column < shape.columns; ++column) {
            cells.push_back(read_cell(panel, column, row));
        }
    }
    add_dots(shown, panel);
    return shown;
}

} // namespace ctlcd::tool
