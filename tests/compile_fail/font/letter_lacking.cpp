// error: the font lacks this character
// shows: U<'0', '0', '5', '6'>
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(fonts::seven_segment<20>, 0, 0, "{} V"_lcd, 5);
}
