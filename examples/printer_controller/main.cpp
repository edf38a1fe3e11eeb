// A 3D printer's panel in three languages: a status screen, menus and files, worked by an encoder.
// ctlcd run printer_controller.elf --panel tc2004a --wiring 4bit --time 10s
//     --expect "Nozzle         215°C@1s" --expect "Bed    60°C  Fan  on@1s"
//     --press C2@1.5s --turn C0:C1=+4@2s+300ms --press C2@3.6s,4.4s --turn C0:C1=-3@5.2s+300ms
//     --press C2@6.5s --turn C0:C1=+1@7.3s --expect " Würfel.gcode@8s"
//     --expect ">Żółć i pączek, duży@8s" --expect " Café.gcode@8s" --expect " Übergröße.gcode@8s"
//     --press C2@8.4s --expect "Dysza          215°C"
#include "panel.hpp"
#include "printer.hpp"

#include <util/delay_basic.h>

Lcd lcd;
printer_state printer;
char file_names[file_count][32] = {"Würfel.gcode", "Żółć i pączek, duży.gcode", "Café.gcode",
                                   "Übergröße.gcode"};

int main() {
    start_knob();
    lcd.begin();
    draw_status();
    bool is_in_menu = false;
    for (uint8_t ticks = 0;; ++ticks) {
        const knob event = read_knob();
        if (!is_in_menu && event == knob::pressed) {
            is_in_menu = true;
            open_menu();
        } else if (is_in_menu && event != knob::still && !use_menu(event)) {
            is_in_menu = false;
            draw_status();
        } else if (!is_in_menu && ticks == 0) {
            update_status();
        }
        _delay_loop_2(4000); // 1 ms
    }
}
