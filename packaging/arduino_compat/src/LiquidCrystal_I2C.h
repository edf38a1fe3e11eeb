// The same under its other name, so that one object serves the libraries of both.
#ifndef LiquidCrystal_I2C_h
#define LiquidCrystal_I2C_h

#include "LiquidCrystal.h"

class LiquidCrystal_I2C : public LiquidCrystal {
public:
    using LiquidCrystal::createChar;
    using LiquidCrystal::LiquidCrystal;

    // In PROGMEM.
    void createChar(uint8_t slot, const char* dots) {
        uint8_t copy[8] = {};
        for (uint8_t& row : copy) {
            row = pgm_read_byte(dots++);
        }
        createChar(slot, copy);
    }

    void blink_on() { blink(); }
    void blink_off() { noBlink(); }
    void cursor_on() { cursor(); }
    void cursor_off() { noCursor(); }
    void load_custom_character(uint8_t slot, const uint8_t* dots) { createChar(slot, dots); }
    void printstr(const char* text) { print(text); }

protected:
    LiquidCrystal_I2C() = default;
};

#endif
