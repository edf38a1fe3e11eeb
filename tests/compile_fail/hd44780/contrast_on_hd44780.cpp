// error: set_contrast() needs controller::st7032
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::lcm1602a, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.set_contrast(30);
}
