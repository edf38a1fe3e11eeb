// error: this is not an image
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

const unsigned char bits[] = {1, 2};
graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_image(0, 0, bits);
}
