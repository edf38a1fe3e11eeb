// Text as a value, and in several languages.
#include "support/graphic_displays.hpp"
#include "support/screens.hpp"

using namespace test;
using ctlcd::translated;

namespace {

using trilingual = small<four_bit, ctlcd::languages<3>, ctlcd::layout_memory<6>>;
using text = ctlcd::text_handle<trilingual>;

enum class language { english, german, french };

constexpr auto fan = translated("Fan"_lcd, "Lüfter"_lcd, "Vent."_lcd);
constexpr auto speed =
    translated("{:3}% {:off|on}"_lcd, "An{:3}{:-|ja}"_lcd, "{:3} {:non|oui}"_lcd);

struct entry {
    ctlcd::text_handle<trilingual, 6> label;
    int value;
};

constexpr entry entries[] CTLCD_FLASH = {{fan, 1}, {"°C"_lcd, 2}, {}};

static_assert(sizeof(text) == sizeof(void*));

} // namespace

TEST_CASE("a handle prints wherever a literal does, and knows its width") {
    using plain_text = ctlcd::text_handle<small<>>;
    rig<ctlcd::console<small<>>> lcd{};
    lcd.begin();
    for (const bool is_german : {true, false}) {
        const plain_text word = is_german ? plain_text("Tür\n"_lcd) : "Door"_lcd;
        lcd.print(word);
    }
    check_shows(lcd, {"Tür", "Door"});

    const plain_text word = "Tür"_lcd;
    CHECK(word == plain_text("Tür"_lcd));
    CHECK(word != plain_text{});
    CHECK(lcd.width_of(word) == 3);
    lcd.print_at(0, 0, "{:>4}{:2}{:.2}"_lcd, word, word, word);
    lcd.print_at(0, 1, "{:^5}{:2.}"_lcd, word, plain_text("\nab"_lcd));
    check_shows(lcd, {" Tür##Tü", " Tür ?a"});
}

TEST_CASE("a graphic panel prints and draws a handle") {
    using Lcd = support::graphic<ctlcd::panel::ts240128d, support::fewest_pins, ctlcd::languages<2>,
                                 ctlcd::glyphs<decltype("łż"_lcd)>>;
    const ctlcd::text_handle<Lcd> word = translated("-"_lcd, "Türżł"_lcd);
    rig<Lcd> lcd{};
    lcd.begin();
    lcd.set_language(1);
    lcd.print(word);
    lcd.draw_text(0, 20, "{}{}"_lcd, word, ctlcd::in_width(2, word));
    lcd.draw_text(0, 30, "TürżłTü"_lcd);
    CHECK(lcd.panel().shows_text(0, 0, "Türżł"));
    CHECK(lcd.panel().shows_at(0, 20, "#####", "..#..", "..#.."));
    for (int dot = 0; dot != 8 * 48; ++dot) {
        REQUIRE(lcd.panel().pixel(dot / 8, 20 + dot % 8) ==
                lcd.panel().pixel(dot / 8, 30 + dot % 8));
    }
}

TEST_CASE("messages, formats and tables follow the language") {
    rig<trilingual> lcd{};
    lcd.begin();
    const picture wanted[] = {{"Fan", " 70% on"}, {"Lüfter", "An 70ja"}, {"Vent.", " 70 oui"}};
    for (const language chosen : {language::german, language::french, language::english}) {
        CHECK(lcd.set_language(chosen) == status::ok);
        lcd.clear();
        lcd.print(fan);
        lcd.print_at(0, 1, speed, 70, true);
        check_shows(lcd, wanted[lcd.language()]);

        lcd.print_at(0, 0, "{:6}{:2}"_lcd, lcd.from_flash(entries[0]).label,
                     text(entries[1].label));
        CHECK(lcd.width_of(entries[0].label) == lcd.width_of(fan));
        CHECK(lcd.width_of(entries[2].label) == 0);
    }
    CHECK(lcd.panel().shows_row(0, "Fan   °C"));
    CHECK(lcd.set_language(3) == status::out_of_range);
    CHECK(lcd.set_language(-1) == status::out_of_range);
    CHECK(lcd.language() == 0);
    CHECK(rig<trilingual>{}.language() == 0);
}

TEST_CASE("equal texts are stored once") {
    const text first = translated("OK"_lcd, "OK"_lcd, "Oui"_lcd);
    const text second = translated("Oui"_lcd, "Ja"_lcd, "OK"_lcd);
    const auto* const of_first = first.held().source.target;
    CHECK(of_first[0].target == of_first[1].target);
    CHECK(of_first[0].target == second.held().source.target[2].target);
}

TEST_CASE("a layout's fields lie where each language has them") {
    rig<trilingual> lcd{};
    auto screen = ctlcd::layout(fan, speed);
    lcd.begin();
    lcd.show(ctlcd::cursor::underline);
    lcd.set_language(language::german);
    screen.draw(lcd);
    screen.update(lcd, 70, true);
    screen.update_field<1>(lcd, false);
    screen.set_cursor<0>(lcd, 1);
    check_shows(lcd, {"Lüfter", "An 70-"});
    CHECK(lcd.panel().has_cursor_at(3, 1));

    lcd.set_language(language::french);
    screen.draw(lcd);
    screen.update(lcd, 5, true);
    lcd.clear();
    screen.redraw(lcd);
    check_shows(lcd, {"Vent.", "  5 oui"});
}

TEST_CASE("shared layouts take turns in the display's memory") {
    constexpr auto first = ctlcd::shared_layout(speed);
    constexpr auto second = ctlcd::shared_layout("T{:4}"_lcd);
    static_assert(std::is_empty_v<decltype(first)>);
    rig<trilingual> lcd{};
    lcd.begin();
    first.draw(lcd);
    first.update(lcd, 123, true);
    second.draw(lcd);
    second.update(lcd, 1234);
    lcd.panel().forget_sent();
    second.update_field<0>(lcd, 1235);
    CHECK(lcd.panel().data_count() == 1);
    check_shows(lcd, {"T1235"});
}

TEST_CASE("a width is chosen at run time") {
    rig<ctlcd::console<small<>>> lcd{};
    lcd.begin();
    using ctlcd::in_width;
    lcd.print("{}{:>}{:.1}"_lcd, in_width(2, "cut"), in_width(2, 'c'), in_width(4, 15));
    lcd.print("{:0x}{}{}{}|"_lcd, in_width(3, 255), in_width(2, 100), in_width(0, 7),
              in_width(-1, "no"));
    check_shows(lcd, {"cu c 1.5", "0ff##|"});
}
