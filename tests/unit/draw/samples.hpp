// The images that the tests of drawing share.
#pragma once

#include "support/drawing_trial.hpp"

#include <doctest/doctest.h>

#include <array>
#include <string>

namespace drawing_samples {

using namespace ctlcd;
using namespace support;
using reference::wide;

// The first stays plain, and the second is run-length coded.
constexpr auto arrow = image("....#......"_art, "#..###..#.#"_art, ".#######.#."_art,
                             "#..###....#"_art, "...#.#..##."_art);
constexpr std::array<const char*, 5> arrow_rows{"....#......", "#..###..#.#", ".#######.#.",
                                                "#..###....#", "...#.#..##."};

struct stripes_bitmap {
    static constexpr unsigned format = 1;
    static constexpr unsigned width = 77;
    static constexpr unsigned height = 3;
    static constexpr const char* hex() {
        return "ffffffffffffffffffff"
               "0000000000003c1281ff"
               "a5a5c3c3000000000008";
    }
};
constexpr bitmap<stripes_bitmap> stripes{};

inline bool stripes_dot(wide x, wide y) {
    const std::string digit(1, stripes_bitmap::hex()[y * 20 + x / 4]);
    return (std::stoi(digit, nullptr, 16) >> (3 - x % 4) & 1) != 0;
}

} // namespace drawing_samples
