#include "Bar.h"

void Bar::begin() {
    uint8_t block[8] = {31, 31, 31, 31, 31, 31, 31, 31};
    lcd.begin(16, 2);
    lcd.createChar(1, block);
}

void Bar::show(const char* label, uint8_t cells) {
    lcd.clear();
    lcd.print(label);
    lcd.setCursor(0, 1);
    for (; cells != 0; --cells) {
        lcd.write(1);
    }
}
