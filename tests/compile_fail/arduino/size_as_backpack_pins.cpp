// error: a backpack's signals take ctlcd::expander::p0 to p7
#include <ctlcd.hpp>

// These are LiquidCrystal_I2C's arguments, not NewLiquidCrystal's.
using Backpack = ctlcd::arduino::i2c_pins<ctlcd::avr::twi<>, 0x27, 16, 2>;
ctlcd::display<ctlcd::characters<16, 2>, Backpack> lcd;

void setup() {
    lcd.begin();
}
