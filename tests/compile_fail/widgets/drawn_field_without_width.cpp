// error: with a width for each of its fields
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    drawn_field<0, 0>(fonts::fixed, "{}"_lcd).update(lcd, 1);
}
