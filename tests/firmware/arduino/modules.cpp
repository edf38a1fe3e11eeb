// A sketch for the Grove library, or for the ST7032's, on the adapter.
#include <ctlcd.hpp>

#include <Wire.h>

using wire = ctlcd::arduino::wire<TwoWire, Wire>;

#ifdef GROVE
using module = ctlcd::display<ctlcd::panel::jhd1313, ctlcd::grove_rgb<wire>>;
#else
using module =
    ctlcd::display<ctlcd::panel::aqm1602, ctlcd::supply_mv<3300>, ctlcd::native_i2c<wire>>;
#endif

ctlcd::arduino::liquid_crystal<module> lcd;

void setup() {
    const uint8_t bar[8] = {4, 4, 4, 4, 4, 4, 4, 0};
    lcd.begin(16, 2);
    lcd.print("One");
#ifdef GROVE
    lcd.setRGB(0, 255, 0);
    lcd.noBacklight();
    GPIOR0 = 1;
    lcd.backlight();
#else
    lcd.setContrast(40);
    GPIOR0 = 1;
    // As sketches do it by hand. To an HD44780 the second would be an address in CGRAM.
    lcd.command(0x39);
    lcd.command(0x7C);
    lcd.command(0x38);
#endif
    lcd.print(" two");
    lcd.createChar(5, bar);
    lcd.write(5);
    lcd.println();
    lcd.print(lcd.getWriteError());
    GPIOR0 = 2;
}

void loop() {}
