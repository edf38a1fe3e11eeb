// error: needs ctlcd::supply_mv<>
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::aqm0802, ctlcd::native_i2c<pin::twi<>>, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.set_contrast(30);
}
