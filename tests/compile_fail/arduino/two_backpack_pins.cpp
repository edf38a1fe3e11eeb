// error: i2c_pins<> takes a master and NewLiquidCrystal's arguments
#include <ctlcd.hpp>

using Backpack = ctlcd::arduino::i2c_pins<ctlcd::avr::twi<>, 0x27, 2>;
ctlcd::display<ctlcd::characters<16, 2>, Backpack> lcd;

void setup() {
    lcd.begin();
}
