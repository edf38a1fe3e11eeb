// error: draw_bitmap() takes an array of bytes
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_bitmap(0, 0, 1, 1, image("#"_art), bit_order::highest_first);
}
