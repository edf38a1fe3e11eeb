// error: the compiler cannot read this XBM array
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

static const unsigned char mark_bits[] = {0x01, 0x03};
graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_image(0, 0, xbm<8, 2, mark_bits, sizeof mark_bits>{});
}
