// error: drives one or two rows
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::characters<16, 3>, ctlcd::controller::st7032, ctlcd::supply_mv<3300>,
               four_bit, mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
