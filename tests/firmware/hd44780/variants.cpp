// Fills the panel, changes its setting, and recovers. Mark 2 is where the panel may lose its power.
#include "wirings.hpp"

using namespace test;

constexpr auto letters = "ł"_lcd;
using module = ctlcd::display<PARAMETERS, ctlcd::glyphs<decltype(letters)>>;

#ifdef IS_BUFFERED
ctlcd::buffered<module, ctlcd::tick_every_us<1000>> lcd;

static void settle() {
    while (!lcd.is_up_to_date()) {
        lcd.tick();
        __builtin_avr_delay_cycles(16000);
    }
}
#else
module lcd;

static void settle() {}
#endif

static void draw() {
    for (uint8_t row = 0; row != module::rows; ++row) {
        lcd.print_at(0, row, "ł{}°"_lcd, row);
        lcd.print_at(module::columns - 1, row, "ä"_lcd);
    }
    settle();
}

int main() {
    lcd.begin();
    draw();
    GPIOR0 = 1;
#ifdef SETTING
    lcd.SETTING;
#endif
    settle();
    GPIOR0 = 2;
    lcd.recover();
    draw();
    GPIOR0 = 0xFF;
    for (;;) {
    }
}
