#include "graphic_workload.hpp"

#include <helvR10.hpp>

bench::graphic_lcd lcd;
char line[] = "Line 0: quick brown foxes jump";

int main() {
    constexpr auto font = helvR10.with<' ', '~'>().baseline();
    lcd.begin();
    const uint8_t origin = RUN_TIME_ZERO;
    mark_start();
    for (uint8_t k = origin; k != 8; ++k) {
        line[5] = static_cast<char>('0' + k);
        lcd.draw_text(font, origin + 3, 12 + 16 * k, line);
    }
    mark_stop();
    mark_done();
}
