#include "graphic_workload.hpp"

#include <helvB24.hpp>

using namespace ctlcd::literals;

bench::graphic_lcd lcd;
auto readout = ctlcd::drawn_field<200, 60>(helvB24.right().baseline(), "{:6.2}"_lcd);

int main() {
    lcd.begin();
    auto value = static_cast<int16_t>(RUN_TIME_ZERO - 1248);
    mark_start();
    for (uint8_t i = 0; i != 50; ++i, value = static_cast<int16_t>(value + 37)) {
        readout.update(lcd, value);
    }
    mark_stop();
    mark_done();
}
