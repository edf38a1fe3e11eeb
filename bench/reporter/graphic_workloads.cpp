#include "workload.hpp"

#include <ctlcd/sim/t6963c/panel.hpp>

#include "../../tests/support/reference_text.hpp"

#include <helvB24.hpp>
#include <helvR10.hpp>

namespace bench {
namespace {

using ctlcd::tool::run_options;
using ctlcd::tool::session;
using reference::wide;

bool shows_shape(session& board, const reference::shape& wanted) {
    bool is_right = true;
    for (int i = 0; i != 240 * 128; ++i) {
        is_right = is_right && board.graphics().pixel(i % 240, i / 240) == wanted(i % 240, i / 240);
    }
    return is_right;
}

bool shows_hello(session& board) {
    return board.graphics().shows("Hello, world!");
}

bool shows_noise(session& board) {
    std::vector<std::uint8_t> bytes;
    for (std::uint32_t state = 1; bytes.size() != 3840;) {
        state = 1664525 * state + 1013904223;
        bytes.push_back(static_cast<std::uint8_t>(state >> 24));
    }
    return shows_shape(board, [&](wide x, wide y) {
        return (bytes[static_cast<std::size_t>(y * 30 + x / 8)] & 0x80 >> x % 8) != 0;
    });
}

bool shows_scene(session& board) {
    using namespace reference;
    const std::array parts{outline(box(0, 0, 240, 128)), line({0, 0}, {239, 127}),
                           line({0, 127}, {239, 0}), box(10, 44, 50, 40),
                           outline(disc(180, 64, 30))};
    return shows_shape(board, [&](wide x, wide y) {
        return std::ranges::any_of(parts, [=](const shape& part) { return part(x, y); });
    });
}

// U8g2 draws as many dots.
bool shows_lines(session& board, const std::vector<reference::text_line>& lines, int dots) {
    const auto wanted = [&](wide x, wide y) {
        return std::ranges::any_of(lines, [=](const auto& line) { return line.dots(x, y); });
    };
    for (int i = 0; i != 240 * 128; ++i) {
        dots -= board.graphics().pixel(i % 240, i / 240) ? 1 : 0;
    }
    return dots == 0 && shows_shape(board, wanted);
}

bool shows_text(session& board) {
    const auto font = reference::font_of<helvR10_typeface>();
    std::vector<reference::text_line> lines;
    for (std::u32string text = U"Line 0: quick brown foxes jump"; text[5] != U'8'; ++text[5]) {
        lines.push_back(line_of_text(font, text, 3, 12 + 16 * std::ssize(lines) - font.ascent));
    }
    return shows_lines(board, lines, 3910);
}

bool shows_readout(session& board) {
    const auto font = reference::font_of<helvB24_typeface>();
    return shows_lines(
        board, {line_of_text(font, U"5.65", 200 - font.width_of(U"5.65"), 60 - font.ascent)}, 667);
}

const run_options graphic_board{.panel = "ts240128d", .wiring = "8080"};

const workload_list workloads{
    {.order = 70,
     .name = "gfx_hello",
     .firmware = "avr/bench/gfx_hello.elf",
     .options = graphic_board,
     .shows_right_picture = shows_hello,
     .budget = {.flash = 560, .ram = 2},
     .best_peer = "T6963_Lib: 1126 B"},
    {.order = 71,
     .name = "gfx_frame",
     .firmware = "avr/bench/gfx_frame.elf",
     .options = graphic_board,
     .shows_right_picture = shows_noise,
     .limit = 12500,
     .budget = {.flash = 4400, .ram = 2, .time = 18000},
     .best_peer = "T6963_Lib: 5018 B; U8g2: 143624 us"},
    {.order = 72,
     .name = "gfx_scene",
     .firmware = "avr/bench/gfx_scene.elf",
     .options = graphic_board,
     .shows_right_picture = shows_scene,
     .budget = {.flash = 1600, .ram = 4, .time = 60000},
     .best_peer = "T6963_Lib: 1868 B; U8g2: 185396 us"},
    {.order = 73,
     .name = "gfx_text",
     .firmware = "avr/bench/gfx_text.elf",
     .options = graphic_board,
     .shows_right_picture = shows_text,
     .budget = {.flash = 3800, .ram = 40, .time = 60000},
     .best_peer = "U8g2: 8316 B, 739903 us"},
    {.order = 74,
     .name = "gfx_readout",
     .firmware = "avr/bench/gfx_readout.elf",
     .options = graphic_board,
     .shows_right_picture = shows_readout,
     .budget = {.flash = 3000, .ram = 16, .time = 200000},
     .best_peer = "U8g2: 7862 B, 3032053 us"},
};

} // namespace
} // namespace bench
