// error: a utf8() string needs its letters listed
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(fonts::proportional, 0, 0, utf8("ü"));
}
