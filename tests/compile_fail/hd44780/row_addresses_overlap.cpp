// error: shares cells with another
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::tc2004a, ctlcd::row_addresses<0x00, 0x40, 0x10, 0x50>, four_bit, mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
