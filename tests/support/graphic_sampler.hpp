// One of each kind of drawing, for firmware and for the virtual board alike.
#pragma once

#include "support/graphic_displays.hpp"
#include "support/sample_image.hpp"

namespace support {

template <class Lcd>
void write_in_fonts(Lcd& lcd, int16_t zero) {
    using namespace ctlcd::literals;
    constexpr auto font = ctlcd::fonts::proportional.with<'a', 'e'>().with("ł "_lcd).centre();
    lcd.draw_text(font.bottom(), zero + 30, 120, "Ż\n{}"_lcd, ctlcd::utf8("ałe"));
    lcd.draw_text(font, 32767 - zero, -32768 + zero, "{}"_lcd, ctlcd::utf8("a"));
    lcd.draw_text_in(font, {zero + 70, 95, 30, 30}, ctlcd::utf8("a bad cab dabbed"),
                     ctlcd::ink::reverse);
    auto field = ctlcd::drawn_field<200, 125>(ctlcd::fonts::seven_segment<20>.right().baseline(),
                                              "{:4.1}"_lcd);
    field.update(lcd, zero - 12);
    field.update(lcd, zero + 172);
}

// `zero` keeps the compiler from folding. Overflow of a 16-bit int would show at the far ends.
template <class Lcd>
bool draw_sampler(Lcd& lcd, int16_t zero) {
    using namespace ctlcd::literals;
    using ctlcd::ink;
    const auto far = static_cast<int16_t>(32767 - zero);
    lcd.begin("Grüße"_lcd, ctlcd::draw_image<233, 125>(sample), ctlcd::at<3, 15>);
    lcd.draw_line(-far - 1, -far - 1, far, far);
    lcd.draw_line(far, zero, -far - 1, 100);
    lcd.fill_rectangle(201, 70, far, 9, ink::invert);
    lcd.draw_rectangle(-far, 30, far, far);
    lcd.draw_rounded_rectangle(150, 90, far, far, 20);
    lcd.fill_rounded_rectangle(zero + 9, 40, 61, 20, far, ink::invert);
    lcd.draw_circle(120 - far, 64, far);
    lcd.fill_circle(230, zero, 25, ink::invert);
    lcd.draw_triangle(zero, 127, far, -far, 90, 20, ink::invert);
    lcd.fill_triangle(20, 70, 60, 110, -far, 90);
    lcd.draw_pixel(zero + 239, 50);
    lcd.draw_image(zero - 3, 20, sample, ink::reverse);
    lcd.draw_text({3, ink::invert}, zero + 101, 33, "Ω={}"_lcd, zero - 42);
    lcd.draw_ellipse(zero + 500, 300, 511, 400, ink::invert);
    lcd.fill_arc(zero + 120, 500, 400, 420, -far, 5 - far + 360, ink::invert);
    lcd.draw_arc(zero + 60, 60, 25, 300, 200);
    lcd.draw_thick_line(-far, zero + 10, far, 20, 4, ink::invert);
    const ctlcd::vertex tip = ctlcd::point_at(far, 64, far - 100, zero + 270);
    lcd.draw_image(tip.x, tip.y, ctlcd::image_handle{sample}, ink::set);
    write_in_fonts(lcd, zero);
    lcd.copy_rectangle({-far, 90, far, far}, 200 - far, 3);
    lcd.copy_rectangle({zero + 5, 85, 50, 30}, 180, 3, ink::invert);
    lcd.scroll_rectangle({zero + 150, 60, far, 9}, -3, 2);
    ctlcd::saved_rectangle under = lcd.save_rectangle({zero + 3, 3, 60, 30});
    lcd.draw_popup(ctlcd::fonts::proportional, {3, 3, 64, 30}, "Gone"_lcd);
    lcd.restore_rectangle(under);
    lcd.print("end");
    return lcd.read_pixel(239, 50).value && lcd.recover() == ctlcd::status::ok;
}

} // namespace support
