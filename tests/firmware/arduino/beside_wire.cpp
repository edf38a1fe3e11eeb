// The panel on ctlcd's own master, and the sketch's transfers on Wire, in turn on one bus.
#include <Wire.h>
#include <ctlcd.hpp>

using Backpack = ctlcd::arduino::i2c_pins<ctlcd::avr::twi<>, 0x27, 2, 1, 0, 4, 5, 6, 7, 3, 0>;
ctlcd::arduino::liquid_crystal<ctlcd::display<ctlcd::characters<16, 2>, Backpack>> lcd;

void setup() {
    Wire.begin();
    lcd.init();
    for (uint8_t address = 0x26; address != 0x29; ++address) {
        Wire.beginTransmission(address);
        lcd.print(Wire.endTransmission());
        lcd.print(Wire.requestFrom(address, uint8_t{1}));
        lcd.print(' ');
    }
    GPIOR0 = lcd.getWriteError() == 0 ? 0xFF : 1;
}

void loop() {}
