#pragma once

#include "view/picture.hpp"

namespace ctlcd::tool {

struct colour {
    float red; // 0 to 255
    float green;
    float blue;
};

constexpr colour mix(colour from, colour to, float share) {
    return {from.red + (to.red - from.red) * share, from.green + (to.green - from.green) * share,
            from.blue + (to.blue - from.blue) * share};
}

struct palette {
    colour background;
    colour dot;
};

// A negative panel needs its backlight; a transflective one stays readable without.
constexpr palette palette_of(glass kind, bool is_backlit) {
    switch (kind) {
    case glass::blue_negative:
        return is_backlit ? palette{{28, 72, 232}, {232, 242, 255}}
                          : palette{{12, 20, 66}, {48, 60, 112}};
    case glass::yellow_green:
        return is_backlit ? palette{{166, 204, 34}, {24, 44, 22}}
                          : palette{{96, 116, 54}, {20, 32, 24}};
    case glass::grey: break;
    }
    return is_backlit ? palette{{182, 204, 178}, {26, 36, 84}}
                      : palette{{108, 122, 106}, {22, 28, 58}};
}

// A dot that is off is a little darker than the glass between the dots.
constexpr colour unlit_dot(glass kind, const palette& colours) {
    return kind == glass::blue_negative ? mix(colours.background, {0, 0, 0}, 0.16F)
                                        : mix(colours.background, colours.dot, 0.08F);
}

constexpr palette palette_of(const picture& shown) {
    if (!shown.is_backlit || !shown.backlight_colour) {
        return palette_of(shown.glass, shown.is_backlit);
    }
    // The room's light keeps the glass readable under the dimmest colour.
    const auto lit = [&](std::size_t channel) {
        return 70 + 0.7F * static_cast<float>((*shown.backlight_colour)[channel]);
    };
    return {{lit(0), lit(1), lit(2)}, {14, 16, 24}};
}

} // namespace ctlcd::tool
