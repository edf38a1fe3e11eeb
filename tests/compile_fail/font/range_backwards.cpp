// error: from the lower to the higher
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(fonts::fixed.with<'z', 'a'>(), 0, 0, "a");
}
