#include "../marks.h"

#include <Wire.h>
#include <ctlcd.hpp>

#ifdef THROUGH_WIRE
using Master = ctlcd::arduino::wire<TwoWire, Wire>;
#else
using Master = ctlcd::avr::twi<>;
#endif

using Backpack = ctlcd::pcf8574<Master, ctlcd::i2c_address<0x27>>;
ctlcd::arduino::liquid_crystal<ctlcd::display<ctlcd::characters<20, 4>, Backpack>> lcd;

void setup() {
    uint8_t codes[80];
    auto next = static_cast<uint8_t>(0x21 + RUN_TIME_ZERO);
    for (uint8_t& code : codes) {
        code = next++;
    }
    Wire.begin(); // or it would not be linked, as it is in the IDE
    lcd.init();
    lcd.backlight();
    mark_start();
    for (uint8_t row = 0; row != 4; ++row) {
        lcd.setCursor(0, row);
        lcd.write(codes + 20 * row, 20);
    }
    mark_stop();
}

void loop() {
    mark_done();
}
