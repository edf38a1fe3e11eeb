// error: cgram_slots<> takes 1 to 8
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::lcm1602a, ctlcd::cgram_slots<9>, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
