// error: a strip chart lies on the panel
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    strip_chart<200, 0, 41, 9, 0, 100>{}.add(lcd, 1);
}
