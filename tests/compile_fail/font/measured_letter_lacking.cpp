// error: the font lacks this character
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    fonts::seven_segment<20>.measure("W"_lcd);
}
