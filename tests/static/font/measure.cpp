// The compiler measures literals, and draws them on the virtual board.
#include "support/graphic_displays.hpp"

using namespace ctlcd;

static_assert(fonts::fixed.measure("Grüße"_lcd).width == 5 * 6, "");
static_assert(fonts::fixed.measure("a\nbc\n"_lcd).width == 2 * 6, "");
static_assert(fonts::fixed.measure("a\nbc\n"_lcd).height == 3 * 8, "");
static_assert(fonts::proportional.measure("! !"_lcd).width == 2 + 3 + 2, "");
static_assert(fonts::seven_segment<128>.height == 128, "");
static_assert(fonts::seven_segment<20, 10, 2>.measure("1.0"_lcd).width == 13 + 5 + 13, "");
static_assert(point_at(10, 10, 8, 30).x == 14 && point_at(10, 10, 8, 30).y == 3, "");

constexpr bool draws_in_fonts() {
    support::graphic_rig<pixels<16, 8>, support::fewest_pins> lcd{};
    lcd.begin();
    lcd.draw_text(fonts::proportional, 0, -1, "!"_lcd);
    lcd.draw_text(fonts::seven_segment<5>.right(), 16, 0, 7U);
    lcd.draw_text(4, 0, "-");
    return lcd.panel().shows_at(0, 0, "#............#..", "#.............#.", "#...............",
                                "#....###......#.", "#...............");
}

static_assert(draws_in_fonts(), "");
