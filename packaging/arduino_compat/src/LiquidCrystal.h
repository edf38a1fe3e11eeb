// What other libraries take a display as. It knows no pins: ctlcd_compat.h derives the object.

// Libraries tell Arduino's LiquidCrystal from others by this name.
#ifndef LiquidCrystal_h
#define LiquidCrystal_h
#define CTLCD_IS_LIQUID_CRYSTAL

#include <Arduino.h>

#include <ctlcd/arduino/constants.hpp>

// NewLiquidCrystal's.
enum t_backlightPol { POSITIVE, NEGATIVE };

class LiquidCrystal : public Print {
public:
    template <class First, class... Rest, class = decltype(First{} + 0)>
    explicit LiquidCrystal(First, Rest...) {
        static_assert(sizeof(First) == 0,
                      "ctlcd: this header is ctlcd_compat's, whose pins are template arguments: "
                      "declare a ctlcd::arduino::compatible<Lcd>, or install the library that the "
                      "sketch was written for");
    }

    void begin(uint8_t columns, uint8_t rows, uint8_t dots = LCD_5x8DOTS) {
        perform(dots == LCD_5x8DOTS ? action::begin : action::begin_tall, columns, rows);
    }
    void begin() { perform(action::start); }
    void init() { perform(action::start); }

    void command(uint8_t instruction) { perform(action::command, instruction); }
    void clear() { command(LCD_CLEARDISPLAY); }
    void home() { command(LCD_RETURNHOME); }
    void scrollDisplayLeft() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT); }
    void scrollDisplayRight() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT); }
    void setCursor(uint8_t column, uint8_t row) { perform(action::set_cursor, column, row); }

    void display() { perform(action::change_view, LCD_DISPLAYON, 1); }
    void noDisplay() { perform(action::change_view, LCD_DISPLAYON, 0); }
    void cursor() { perform(action::change_view, LCD_CURSORON, 1); }
    void noCursor() { perform(action::change_view, LCD_CURSORON, 0); }
    void blink() { perform(action::change_view, LCD_BLINKON, 1); }
    void noBlink() { perform(action::change_view, LCD_BLINKON, 0); }

    void leftToRight() { perform(action::change_entry, LCD_ENTRYLEFT, 1); }
    void rightToLeft() { perform(action::change_entry, LCD_ENTRYLEFT, 0); }
    void autoscroll() { perform(action::change_entry, LCD_ENTRYSHIFTINCREMENT, 1); }
    void noAutoscroll() { perform(action::change_entry, LCD_ENTRYSHIFTINCREMENT, 0); }

    void setBacklight(uint8_t level) { perform(action::set_backlight, level); }
    void backlight() { setBacklight(1); }
    void noBacklight() { setBacklight(0); }
    void on() {
        display();
        backlight();
    }
    void off() {
        noBacklight();
        noDisplay();
    }

    void createChar(uint8_t slot, const uint8_t* dots) { store_glyph(slot, dots); }

    using Print::write;

protected:
    enum class action : uint8_t {
        start,
        begin,
        begin_tall,
        command,
        set_cursor,
        change_view,
        change_entry,
        set_backlight
    };

    LiquidCrystal() = default;

private:
    // Each virtual function takes an AVR two bytes of RAM.
    virtual void perform(action what, uint8_t first = 0, uint8_t second = 0) = 0;
    virtual void store_glyph(uint8_t slot, const uint8_t* dots) = 0;
};

#endif
