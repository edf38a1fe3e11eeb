// error: address of the backlight
// shows: i2c_address<62
#include "support/displays.hpp"

using namespace test;

ctlcd::display<ctlcd::panel::jhd1313, ctlcd::grove_rgb<pin::twi<>, ctlcd::i2c_address<0x3E>>, mhz16>
    lcd;

int main() {
    lcd.begin("Hi"_lcd);
    lcd.set_backlight(255, 0, 0);
}
