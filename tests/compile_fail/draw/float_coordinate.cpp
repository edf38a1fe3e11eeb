// error: coordinates, sizes and angles are whole numbers
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_line(0.5F, 1.5, 2, 3.0F);
}
