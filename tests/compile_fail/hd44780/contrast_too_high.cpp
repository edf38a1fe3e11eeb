// error: initial_contrast<> takes 0 to 63
// shows: drive_out_of_range<64
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::dogm162, ctlcd::supply_mv<3300>, ctlcd::initial_contrast<64>, four_bit,
               mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.print_at(0, 1, 42);
}
