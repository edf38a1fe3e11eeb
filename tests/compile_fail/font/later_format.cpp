// error: a later release wrote this font header
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

struct later {
    static constexpr unsigned format = 2;
};

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(typeface<later>{}, 0, 0, "a"_lcd);
}
