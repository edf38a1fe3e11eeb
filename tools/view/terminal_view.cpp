#include "view/terminal_view.hpp"

#include "support/strings.hpp"
#include "view/palette.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

namespace ctlcd::tool {
namespace {

using lines = std::vector<std::string>;

std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    while (count-- != 0) {
        result += text;
    }
    return result;
}

std::string colour_code(const char* layer, colour value) {
    const auto level = [](float channel) {
        return ";" + std::to_string(static_cast<int>(channel));
    };
    return std::string("\x1B[") + layer + ";2" + level(value.red) + level(value.green) +
           level(value.blue) + "m";
}

std::string backlight_note(const picture& shown) {
    if (!shown.is_backlit) {
        return " backlight off";
    }
    if (const auto& light = shown.backlight_colour) {
        return " backlight " + std::to_string((*light)[0]) + ", " + std::to_string((*light)[1]) +
               ", " + std::to_string((*light)[2]);
    }
    return "";
}

std::string framed(const lines& rows, std::size_t width, const picture& shown, bool in_colour) {
    const palette colours = palette_of(shown);
    const std::string on =
        in_colour ? colour_code("48", colours.background) + colour_code("38", colours.dot) : "";
    std::string text = "┌" + repeated("─", width) + "┐\n";
    for (const std::string& row : rows) {
        text.append("│").append(on).append(row).append(in_colour ? "\x1B[0m│\n" : "│\n");
    }
    return text + "└" + repeated("─", width) + "┘" + backlight_note(shown) + "\n";
}

// Two dots by four to a character.
lines braille(const picture& shown) {
    constexpr char32_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    lines rows;
    for (int top = 0; top < shown.height; top += 4) {
        std::string& row = rows.emplace_back();
        for (int left = 0; left < shown.width; left += 2) {
            char32_t pattern = U'\u2800';
            for (int i = 0; i < 8; ++i) {
                pattern |= shown.dot(left + i % 2, top + i / 2) ? bits[i / 2][i % 2] : 0;
            }
            row += to_utf8(pattern);
        }
    }
    return rows;
}

// These take two columns of a terminal, and would bend the frame.
bool is_wide(char32_t character) {
    return character == U'⏫' || character == U'⏬' || (character >= 0x2E80 && character < 0xFF61) ||
           (character >= 0x1F300 && character < 0x1FB00);
}

bool is_kana(char32_t character) {
    return character >= U'ｦ' && character <= U'ﾝ';
}

// Cells that no narrow character stands for get a marker, and are drawn below the panel.
class legend {
public:
    std::string marker_for(const text_cell& cell) {
        const auto found = std::ranges::find(cells_, cell);
        const auto index = static_cast<std::size_t>(found - cells_.begin());
        if (found == cells_.end() && index < most_markers) {
            cells_.push_back(cell);
        }
        return marker(index);
    }

    std::string drawings() const {
        std::string text;
        for (std::size_t first = 0; first < cells_.size(); first += to_a_line) {
            lines band(1 + (cells_[first].dots.size() + 1) / 2);
            for (std::size_t i = first; i < std::min(first + to_a_line, cells_.size()); ++i) {
                band[0] += " " + marker(i) + " " + hexadecimal(cells_[i].code) + " ";
                for (std::size_t row = 1; row < band.size(); ++row) {
                    band[row] += " ▕" + half_blocks(cells_[i].dots, 2 * (row - 1)) + "▏";
                }
            }
            for (const std::string& line : band) {
                text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
            }
        }
        return text;
    }

private:
    static constexpr std::size_t most_markers = 20;
    static constexpr std::size_t to_a_line = 8;

    static std::string marker(std::size_t index) {
        return index < most_markers ? to_utf8(static_cast<char32_t>(U'①' + index)) : "?";
    }

    static std::string half_blocks(const cell_dots& dots, std::size_t row) {
        constexpr const char* blocks[] = {" ", "▀", "▄", "█"};
        const unsigned upper = dots[row];
        const unsigned lower = row + 1 < dots.size() ? dots[row + 1] : 0;
        std::string text;
        for (unsigned bit = 5; bit-- != 0;) {
            text += blocks[(upper >> bit & 1U) | (lower >> bit & 1U) << 1];
        }
        return text;
    }

    std::vector<text_cell> cells_;
};

} // namespace

std::string draw_for_terminal(const picture& shown, bool in_colour) {
    if (shown.is_graphic()) {
        return framed(braille(shown), static_cast<std::size_t>(shown.width + 1) / 2, shown,
                      in_colour);
    }
    legend unnamed;
    lines rows;
    for (const auto& cells : shown.text) {
        std::string& row = rows.emplace_back();
        char32_t previous = U' ';
        for (const text_cell& cell : cells) {
            if (cell.character == 0 || is_wide(cell.character)) {
                row += unnamed.marker_for(cell);
            } else {
                // Away from kana, the Japanese ROM's ring serves as the degree sign.
                row +=
                    to_utf8(cell.character == U'ﾟ' && !is_kana(previous) ? U'°' : cell.character);
            }
            previous = cell.character;
        }
    }
    return framed(rows, shown.text.front().size(), shown, in_colour) + unnamed.drawings();
}

bool wants_colour() {
    return isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
}

} // namespace ctlcd::tool
