// error: needs a row of glass below it
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::dogm162, ctlcd::supply_mv<3300>, ctlcd::double_height<1>, four_bit,
               mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
