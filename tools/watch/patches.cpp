#include "watch/patches.hpp"

#include "view/palette.hpp"
#include "view/png_view.hpp"
#include "watch/extent.hpp"

#include <algorithm>
#include <map>

namespace ctlcd::tool {
namespace {

// The first colours of every patch.
enum ink : std::uint8_t { unchanged = gif_patch::transparent, background, dot_off, dot_on };

rgb bytes_of(colour value) {
    return {static_cast<std::uint8_t>(value.red), static_cast<std::uint8_t>(value.green),
            static_cast<std::uint8_t>(value.blue)};
}

gif_patch empty_patch(box area, const picture& shown) {
    const palette colours = palette_of(shown);
    return {
        area,
        std::vector<std::uint8_t>(static_cast<std::size_t>(area.width * area.height), unchanged),
        {rgb{}, bytes_of(colours.background), bytes_of(unlit_dot(shown.glass, colours)),
         bytes_of(colours.dot)}};
}

void fill(gif_patch& patch, box area, ink value) {
    for (int y = area.y; y != area.y + area.height; ++y) {
        const int start = (y - patch.area.y) * patch.area.width + area.x - patch.area.x;
        std::fill_n(patch.pixels.begin() + start, area.width, value);
    }
}

// A panel of one row grows with the tall font, and then stays in the middle of the same window.
template <class Visit>
void each_dot(const picture& shown, box window, Visit visit) {
    const module_layout parts(shown);
    const int down = (window.height - parts.window.height) / 2;
    for (int y = 0; y < shown.height; ++y) {
        for (int x = 0; x < shown.width; ++x) {
            visit(x, y, parts.dot(x, y).moved(0, down));
        }
    }
}

void paint_glass(gif_patch& patch, const picture& shown, box window) {
    constexpr int radius = module_layout::window_radius;
    for (int inset = 0; inset <= radius; ++inset) {
        int rise = 0;
        while (rise * rise + (radius - inset) * (radius - inset) < radius * radius) {
            ++rise;
        }
        fill(patch, window.grown(-inset, rise - radius), background);
    }
    each_dot(shown, window,
             [&](int x, int y, box dot) { fill(patch, dot, shown.dot(x, y) ? dot_on : dot_off); });
}

int distance(const rgb& one, const rgb& other) {
    return std::abs(one[0] - other[0]) + std::abs(one[1] - other[1]) + std::abs(one[2] - other[2]);
}

// Adds the commonest colours to the patch's, and takes the nearest for the others.
void paint_housing(gif_patch& patch, const std::vector<std::uint8_t>& rgba) {
    const auto colour_at = [&](std::size_t index) {
        return rgb{rgba[4 * index], rgba[4 * index + 1], rgba[4 * index + 2]};
    };
    std::map<rgb, int> counts;
    for (std::size_t index = 0; index != patch.pixels.size(); ++index) {
        ++counts[colour_at(index)];
    }
    std::vector<std::pair<rgb, int>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<rgb, int>::second);
    std::map<rgb, std::uint8_t> indices;
    for (const auto& each : ranked) {
        if (patch.colours.size() != 256) {
            patch.colours.push_back(each.first);
        }
        const auto nearest =
            std::ranges::min_element(patch.colours.begin() + background, patch.colours.end(), {},
                                     [&](const rgb& known) { return distance(known, each.first); });
        indices[each.first] = static_cast<std::uint8_t>(nearest - patch.colours.begin());
    }
    for (std::size_t index = 0; index != patch.pixels.size(); ++index) {
        if (rgba[4 * index + 3] >= 128) {
            patch.pixels[index] = indices[colour_at(index)];
        }
    }
}

} // namespace

gif_patch first_patch(const picture& shown) {
    const module_layout parts(shown);
    gif_patch patch = empty_patch(parts.board, shown);
    paint_housing(patch, draw_housing(shown));
    paint_glass(patch, shown, parts.window);
    return patch;
}

gif_patch patch_between(const picture& before, const picture& after, box window) {
    if (before.is_backlit != after.is_backlit ||
        before.backlight_colour != after.backlight_colour || before.height != after.height) {
        gif_patch patch = empty_patch(window, after);
        paint_glass(patch, after, window);
        return patch;
    }
    std::vector<std::pair<box, ink>> changes;
    extent across;
    extent down;
    each_dot(after, window, [&](int x, int y, box dot) {
        if (before.dot(x, y) != after.dot(x, y)) {
            changes.emplace_back(dot, after.dot(x, y) ? dot_on : dot_off);
            across.take_in(dot.x);
            across.take_in(dot.x + dot.width - 1);
            down.take_in(dot.y);
            down.take_in(dot.y + dot.height - 1);
        }
    });
    gif_patch patch =
        empty_patch(changes.empty() ? box{0, 0, 1, 1}
                                    : box{across.first, down.first, across.length(), down.length()},
                    after);
    for (const auto& [dot, value] : changes) {
        fill(patch, dot, value);
    }
    return patch;
}

} // namespace ctlcd::tool
