// A reflow oven's screen on a TS240128D-1: a readout, a chart, a gauge, hardware text and a pop-up.
// ctlcd run instrument.elf --panel ts240128d --wiring 8080 --font 6x8 --time 10s
//     --expect "240" --expect "160" --expect " 80" --expect "  0"
#include <ctlcd.hpp>

using namespace ctlcd::literals;
namespace pin = ctlcd::avr;
using ctlcd::at;
using ctlcd::ink;
namespace fonts = ctlcd::fonts;

using Lcd =
    ctlcd::display<ctlcd::panel::ts240128d, ctlcd::dots_6x8, ctlcd::cpu_hz<16'000'000>,
                   ctlcd::parallel<ctlcd::data<pin::d0, pin::d1, pin::d2, pin::d3, pin::d4, pin::d5,
                                               pin::d6, pin::d7>,
                                   ctlcd::wr<pin::c0>, ctlcd::rd<pin::c1>, ctlcd::ce<pin::c2>,
                                   ctlcd::cd<pin::c3>, ctlcd::reset<pin::c4>>>;

// clang-format off
constexpr auto flame = ctlcd::image("......#......"_art,
                                    "......##....."_art,
                                    ".....###....."_art,
                                    ".....####...."_art,
                                    "..#.#####...."_art,
                                    "..#.######..."_art,
                                    ".#########.#."_art,
                                    ".#########.#."_art,
                                    "######.######"_art,
                                    "#####..######"_art,
                                    "#####...#####"_art,
                                    "####.....####"_art,
                                    ".###.....###."_art,
                                    "..##.....##.."_art,
                                    "....#...#...."_art);
// clang-format on

// In °C, every ten seconds.
const uint8_t profile[] = {25,  42,  64,  88,  111, 131, 145, 153, 158, 162, 166, 171,
                           178, 190, 205, 217, 226, 230, 229, 221, 203, 176, 146};

constexpr auto small = fonts::proportional;
constexpr ctlcd::vertex dial{203, 92};

Lcd lcd;
auto readout = ctlcd::drawn_field<226, 20>(fonts::seven_segment<28>.right(), "{:3}"_lcd);
auto elapsed = ctlcd::drawn_field<234, 2, ink::reverse>(small.right(), "{:2}:{:02}"_lcd);
ctlcd::strip_chart<22, 20, 135, 81, 0, 267, 6> chart;

void draw_background() {
    lcd.fill_rounded_rectangle(0, 0, 240, 13, 3);
    lcd.draw_text(small, 6, 2, "Reflow oven · Sn63/Pb37"_lcd, ink::erase);
    lcd.draw_rectangle(21, 19, 137, 83);
    for (int y = 28; y <= 100; y += 24) {
        lcd.draw_line(19, y, 21, y);
    }
    lcd.draw_text(small, 228, 19, "°C"_lcd);
    lcd.draw_arc(dial.x, dial.y, 32, -90, 90);
    lcd.fill_arc(dial.x, dial.y, 28, 32, 54, 90);
    for (int angle = -90; angle <= 90; angle += 18) {
        const ctlcd::vertex inner = ctlcd::point_at(dial.x, dial.y, 28, angle);
        const ctlcd::vertex outer = ctlcd::point_at(dial.x, dial.y, 32, angle);
        lcd.draw_line(inner.x, inner.y, outer.x, outer.y);
    }
    lcd.draw_text(small.centre(), dial.x, 99, "Heater"_lcd);
    lcd.draw_image(168, 94, flame);
}

// Inverting it a second time takes it away.
void invert_needle(int percent) {
    const ctlcd::vertex tip = ctlcd::point_at(dial.x, dial.y, 24, percent * 18 / 10 - 90);
    lcd.draw_thick_line(dial.x, dial.y, tip.x, tip.y, 3, ink::invert);
}

void draw_stages(int current) {
    for (int stage = 0; stage != 4; ++stage) {
        lcd.draw_text_in(small.centre().middle(), {61 * stage + 1, 116, 55, 11},
                         "{:Preheat|Soak|Reflow|Cool}"_lcd, stage,
                         stage == current ? ink::reverse : ink::opaque);
        lcd.draw_rounded_rectangle(61 * stage, 115, 57, 13, 2);
    }
}

// A real oven would wait for a key before it restores what lay under the warning.
void warn_of_peak(uint8_t celsius) {
    constexpr ctlcd::rectangle area{10, 40, 130, 36};
    ctlcd::saved_rectangle under = lcd.save_rectangle(area);
    lcd.draw_popup(small.centre().middle(), area,
                   "The peak of {} °C has been reached. Open the door."_lcd, celsius);
    lcd.restore_rectangle(under);
}

int main() {
    lcd.begin(at<0, 3>, "240"_lcd, at<0, 6>, "160"_lcd, at<1, 9>, "80"_lcd, at<2, 12>, "0"_lcd);
    draw_background();
    int heater = 0;
    invert_needle(heater);
    for (uint8_t i = 0; i != sizeof profile; ++i) {
        const uint8_t celsius = profile[i];
        readout.update(lcd, celsius);
        elapsed.update(lcd, i / 6, i % 6 * 10);
        chart.add(lcd, celsius);
        invert_needle(heater);
        heater = i < 17 ? 40 + 3 * i : 20;
        invert_needle(heater);
        draw_stages(i < 6 ? 0 : i < 13 ? 1 : i < 18 ? 2 : 3);
        if (celsius == 230) {
            warn_of_peak(celsius);
        }
    }
    for (;;) {
    }
}
