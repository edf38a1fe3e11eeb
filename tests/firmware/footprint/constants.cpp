// Calls with constant arguments, and the constants that the library gives. KNOWN is const or
// constexpr, which must make no difference to the firmware.
#include "support/displays.hpp"
#include "support/graphic_displays.hpp"

#include <avr/io.h>

using namespace test;
using ctlcd::ink;

using bar = ctlcd::bar_graph<0, 1, 8>;
using digits = ctlcd::big_digits<0, 2, 11>;
using Lcd = ctlcd::display<ctlcd::panel::ts240128d, support::every_pin, mhz16,
                           ctlcd::glyphs<decltype(heart), bar, digits>>;

Lcd lcd;
bar level;
digits reading;
auto news = ctlcd::marquee<0, 4, 5>("Breaking "_lcd);
auto screen = ctlcd::layout("{:<4}{:off|on}{:3}"_lcd);

int main() {
    lcd.begin();
    KNOWN auto plan = Lcd::memory_plan();
    KNOWN auto slots = Lcd::free_glyph_slots();
    KNOWN auto first_slot = Lcd::glyph_code(0);
    KNOWN auto degree = Lcd::code_of<U'♥'>();
    KNOWN auto time = ctlcd::milliseconds(2);
    lcd.set_address(plan.graphics.address);
    lcd.set_address(plan.glyphs.end() - 1);
    lcd.print("{}{}{}{}"_lcd, slots, first_slot, degree, time);
    GPIOR0 = static_cast<uint8_t>(bar::dots(lcd));

    lcd.define_glyph(0, heart);
    lcd.print_at(1, 2, "{}{:a|b}{:5}"_lcd, heart, true, "ab"_lcd);
    screen.draw(lcd, level);
    screen.update(lcd, 1, false, 3);
    level.update(lcd, 3);
    reading.update(lcd, 12, 1);
    news.update(lcd);
    lcd.draw_text(1, 2, "ab"_lcd);
    lcd.draw_text({2, ink::invert}, 3, 4, "c{:3}"_lcd, 5);
    KNOWN auto font = ctlcd::fonts::fixed.centre().with("ab"_lcd);
    KNOWN auto size = font.measure("abc"_lcd);
    lcd.draw_text_in(font, {1, 2, size.width, size.height}, "ab"_lcd);
    lcd.draw_text_in(font, {3, 2, size.width, size.height}, "ab"_lcd);
    lcd.copy_rectangle({1, 2, 3, 4}, 5, 6);
    lcd.copy_rectangle({2, 2, 3, 4}, 5, 6);
    lcd.draw_triangle(1, 2, 30, 4, 5, 60);
    lcd.draw_triangle(2, 2, 31, 4, 5, 61);
    lcd.fill_rounded_rectangle(1, 2, 30, 40, 5);
    lcd.run(ctlcd::draw_image<1, 2>(ctlcd::image("#.#"_art)));
}
