// error: add ctlcd::clipping
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.set_clip({0, 0, 9, 9});
}
