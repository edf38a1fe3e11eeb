// error: this widget draws pixels
#include "support/displays.hpp"

using namespace test;

lcd_of<ctlcd::panel::lcm1602a, four_bit> lcd;

int main() {
    ctlcd::drawn_field<0, 0>(ctlcd::fonts::fixed, "{:2}"_lcd).update(lcd, 1);
}
