// error: colour needs the bus
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::jhd1313, ctlcd::aip31068<pin::twi<>>, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.set_backlight(255, 0, 0);
}
