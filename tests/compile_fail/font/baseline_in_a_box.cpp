// error: only a point has a baseline
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text_in(fonts::fixed.baseline(), {0, 0, 9, 9}, "a"_lcd);
}
