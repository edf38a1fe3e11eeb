// error: not a parameter of this kind of display
// shows: double_height
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::lcm1602a, ctlcd::double_height<>, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
