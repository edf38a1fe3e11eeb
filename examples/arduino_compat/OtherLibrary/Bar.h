// Stands for somebody's menu or bar graph library, which knows nothing of ctlcd.
#pragma once

#include <LiquidCrystal.h>

class Bar {
public:
    explicit Bar(LiquidCrystal& display) : lcd(display) {}

    void begin();
    void show(const char* label, uint8_t cells);

private:
    LiquidCrystal& lcd;
};
