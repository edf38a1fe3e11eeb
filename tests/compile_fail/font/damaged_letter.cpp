// error: this font header is damaged
#include "support/graphic_displays.hpp"

using namespace ctlcd;
using namespace support;

struct cut_short {
    static constexpr unsigned format = 1;
    static constexpr unsigned ascent = 2;
    static constexpr unsigned descent = 0;
    static constexpr const char* letter(char32_t) { return "020002010280"; }
};

graphic<panel::ts240128d, fewest_pins> lcd;

int main() {
    lcd.draw_text(typeface<cut_short>{}, 0, 0, "a"_lcd);
}
