// A library that takes a LiquidCrystal, on a display whose pins are compile-time parameters.
// ctlcd run OtherLibrary.elf --wiring rs=B4,e=B3,data=D5-D2,backlight=!B2
//     --expect "Level" --expect "█████"
#include <ctlcd_compat.h> // before the libraries that include LiquidCrystal.h

#include "Bar.h"

// Was: LiquidCrystal lcd(12, 11, 5, 4, 3, 2, 10, NEGATIVE);
using Pins = ctlcd::arduino::pins<12, 11, 5, 4, 3, 2, 10, NEGATIVE>;
ctlcd::arduino::compatible<ctlcd::display<ctlcd::characters<16, 2>, Pins>> lcd;

Bar bar(lcd);

void setup() {
    bar.begin();
    bar.show("Level", 5);
}

void loop() {}
