#include "support/graphic_displays.hpp"

using namespace ctlcd::literals;

support::graphic<ctlcd::pixels<128, 32>, ctlcd::dots_6x8, ctlcd::upside_down, support::every_pin>
    lcd;

int main() {
    lcd.begin();
    lcd.print_at(1, 1, "This way up"_lcd);
    lcd.draw_pixel(3, 0);
    for (;;) {
    }
}
