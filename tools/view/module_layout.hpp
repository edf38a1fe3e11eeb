// Where the parts of a module are in a drawing of it.
#pragma once

#include "view/picture.hpp"

namespace ctlcd::tool {

struct pixel_position {
    int x;
    int y;
};

struct box {
    int x;
    int y;
    int width;
    int height;

    box grown(int across, int down) const {
        return {x - across, y - down, width + 2 * across, height + 2 * down};
    }

    box moved(int across, int down) const { return {x + across, y + down, width, height}; }
};

// In pixels, at about 12 to the millimetre. The proportions are those of the TSM1602 (dots of
// 0.54 x 0.60 mm at 0.59 x 0.65 mm, on a board of 80 x 36 mm) and of the TS240128D-1 (0.40 mm at
// 0.45 mm, on 144 x 104 mm).
class module_layout {
public:
    static constexpr int window_radius = 10;

    // The picture must outlive this.
    explicit module_layout(const picture& shown)
        : shown_(shown),
          pitch_x_(shown.is_graphic() ? 5 : 7),
          pitch_y_(shown.is_graphic() ? 5 : 8) {
        const box last = from_first_dot(shown.width - 1, shown.height - 1);
        const box dots{0, 0, last.x + last.width, last.y + last.height};
        window = shown.is_graphic() ? dots.grown(34, 36) : dots.grown(48, 24);
        bezel = shown.is_graphic() ? window.grown(70, 84) : window.grown(44, 56);
        board = shown.is_graphic() ? bezel.grown(96, 110) : bezel.grown(52, 70);
        origin_ = {-board.x, -board.y};
        for (box* part : {&window, &bezel, &board}) {
            *part = part->moved(origin_.x, origin_.y);
        }
    }

    box dot(int x, int y) const { return from_first_dot(x, y).moved(origin_.x, origin_.y); }

    box window{};
    box bezel{};
    box board{};

private:
    // Cells are one dot apart.
    box from_first_dot(int x, int y) const {
        if (!shown_.is_graphic()) {
            x += x / shown_.cell_width;
            y += y / shown_.cell_height;
        }
        return {x * pitch_x_, y * pitch_y_, pitch_x_ - 1, pitch_y_ - 1};
    }

    const picture& shown_;
    int pitch_x_;
    int pitch_y_;
    pixel_position origin_{};
};

} // namespace ctlcd::tool
