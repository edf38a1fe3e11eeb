// error: draw_bitmap() takes an array of bytes
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

const uint16_t words[] = {1};
graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_bitmap(0, 0, 16, 1, words, bit_order::highest_first);
}
