// What a panel shows at one moment.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ctlcd::tool {

enum class glass : std::uint8_t { blue_negative, yellow_green, grey };

// Rows from the top; bit 4 is the leftmost dot.
using cell_dots = std::vector<std::uint8_t>;

struct text_cell {
    std::uint8_t code = 0;
    char32_t character = U' '; // 0 if neither the ROM's table nor the font has a name for it
    cell_dots dots;            // without the cursor; empty on a graphic panel

    bool operator==(const text_cell&) const = default;
};

struct picture {
    int width = 0; // in dots
    int height = 0;
    int cell_width = 0; // 0 on a graphic panel, which has no gaps between cells
    int cell_height = 0;
    std::vector<bool> dots; // row by row, with the cursor
    std::vector<std::vector<text_cell>> text;
    bool is_backlit = true;
    std::optional<std::array<std::uint8_t, 3>> backlight_colour; // if a chip sets it
    tool::glass glass = glass::yellow_green;

    bool is_graphic() const { return cell_width == 0; }

    // False outside the panel.
    bool dot(int x, int y) const {
        return x >= 0 && x < width && y >= 0 && y < height &&
               dots[static_cast<std::size_t>(y) * static_cast<std::size_t>(width) +
                    static_cast<std::size_t>(x)];
    }

    // Each row of text in UTF-8, at full width. A cell with no character is U+FFFD.
    std::vector<std::string> rows() const;
};

std::string to_utf8(char32_t character);

// The font's character with exactly these dots, or 0.
char32_t character_drawn_as(const cell_dots& dots);

} // namespace ctlcd::tool
