// error: the font lacks this character
// shows: U<'0', '0', '2', 'B'>
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(fonts::seven_segment<20>, 0, 0, "{:+}"_lcd, 5);
}
