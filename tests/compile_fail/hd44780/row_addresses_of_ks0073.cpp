// error: does not fit in a line
// shows: row_outside_memory<32
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::tc2004a, ctlcd::row_addresses<0x00, 0x20, 0x40, 0x60>, four_bit, mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
