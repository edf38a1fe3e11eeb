// error: is for four rows
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::characters<20, 2>, ctlcd::controller::ks0073, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
