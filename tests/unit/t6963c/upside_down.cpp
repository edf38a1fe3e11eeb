// A panel that is upside down shows what an upright one does, turned.
#include "rigs.hpp"

using namespace t6963c_rigs;

namespace {

template <class Font, class Mounting>
using mounted = graphic_rig<pixels<48, 24>, Font, Mounting, memory::text<2>, memory::graphics<2>,
                            memory::line<32>, fewest_pins>;

template <class Upright, class Turned>
int differences(const Upright& upright, const Turned& turned) {
    int count = 0;
    for (int i = 0; i != 48 * 24; ++i) {
        count +=
            upright.panel().pixel(i % 48, i / 48) != turned.panel().pixel(47 - i % 48, 23 - i / 48);
    }
    return count;
}

struct pattern_bitmap {
    struct digits {
        constexpr char operator[](size_t i) const {
            return i == 288 ? '\0' : "0123456789abcdef"[i * i / 7 % 16];
        }
    };

    static constexpr unsigned format = 1;
    static constexpr unsigned width = 48;
    static constexpr unsigned height = 24;
    static constexpr digits hex() { return {}; }
};

} // namespace

TEST_CASE_TEMPLATE("text, glyphs, the cursor, pages and scrolling are all turned", Font, dots_6x8,
                   dots_8x8) {
    mounted<Font, external_characters> upright{};
    mounted<Font, upside_down> turned{};
    const uint8_t hook[8] = {0x30, 0x10, 0x10, 0x1C, 0, 0, 0, 0x01};
    const auto both = [&](auto call) {
        call(upright);
        call(turned);
        return differences(upright, turned);
    };
    CHECK(both([](auto& lcd) { lcd.begin("Grüß"_lcd, at<4, 2>, "Fg"_lcd); }) == 0);
    CHECK(both([&](auto& lcd) {
              lcd.define_glyph(0, hook);
              lcd.define_character('F' - 0x20, hook);
              lcd.print_at(1, 1, "{}{}"_lcd, lcd.glyph_code(0), -42);
              lcd.write(hook, 3);
          }) == 0);
    CHECK(both([](auto& lcd) { lcd.set_cursor(2, 1), lcd.show(cursor::blinking_block); }) == 0);
    CHECK(turned.read_at(4, 2).value == 'F' - 0x20);
    CHECK(both([](auto& lcd) { lcd.draw_screen(bitmap<pattern_bitmap>{}); }) == 0);
    CHECK(turned.screen_peek(1, 2).value == upright.screen_peek(1, 2).value);
    CHECK(both([](auto& lcd) { lcd.show(), lcd.screen_copy(3), lcd.clear(); }) == 0);
    CHECK(both([](auto& lcd) {
              lcd.select_page(plane::text, 1), lcd.print("next");
              lcd.select_window(plane::graphics, 2, 20), lcd.draw_text(3, 5, "Ly"_lcd);
              lcd.scroll_to(plane::text, 1, 2), lcd.scroll_to(plane::graphics, 1, 13);
          }) == 0);
    CHECK(both([](auto& lcd) { lcd.recover(), lcd.show_page(plane::text, 1); }) == 0);
    CHECK(upright.panel().shows_text(0, 0, "next"));
    CHECK(turned.panel().broken_rules() == 0);
}

TEST_CASE("upside down, an underline lies just below its cell, and in the last row is a block") {
    mounted<dots_8x8, upside_down> lcd{};
    lcd.begin();
    lcd.show(cursor::underline);
    CHECK(lcd.panel().shows_at(40, 14, "........", "########", "........"));
    lcd.set_cursor(0, 2);
    CHECK(lcd.panel().shows_at(40, 6, "########", "########", "........"));
    lcd.set_cursor(0, 0);
    lcd.set_cursor_height(2);
    CHECK(lcd.panel().shows_at(40, 21, "........", "########", "########"));
}

TEST_CASE("attributes are turned with their text") {
    graphic_rig<pixels<48, 24>, upside_down, memory::attributes<>, fewest_pins> lcd{};
    lcd.begin(set_attribute<0, 0, 2, attribute::reverse>);
    lcd.set_attribute(3, 2, 3, attribute::hidden);
    CHECK(lcd.panel().attribute_at(5, 2) == 5);
    CHECK(lcd.panel().attribute_at(4, 2) == 5);
    CHECK(lcd.panel().attribute_at(3, 2) == 0);
    CHECK(lcd.panel().attribute_at(0, 0) == 3);
    CHECK(lcd.panel().attribute_at(3, 0) == 0);
}
