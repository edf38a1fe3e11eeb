// error: neither the panel's ROM nor the font
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(0, 0, "漢"_lcd);
}
