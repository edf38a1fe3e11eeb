// error: must start at address 0x00
// shows: first_row_not_at_zero<128
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::lcm1602a, ctlcd::row_addresses<0x80, 0xC0>, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
