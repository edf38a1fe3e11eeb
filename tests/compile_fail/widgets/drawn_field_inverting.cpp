// error: a drawn field has to cover its last value
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    drawn_field<0, 0, ink::invert>(fonts::fixed, "{:2}"_lcd).update(lcd, 1);
}
