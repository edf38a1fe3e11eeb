// error: seven segments are from 5 to 128 pixels high
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(fonts::seven_segment<4>, 0, 0, 1);
}
