// error: needs ctlcd::supply_mv<>
// shows: supply_not_usable<4200
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::dogm162, ctlcd::supply_mv<4200>, four_bit, mhz16> lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.set_contrast(30);
}
