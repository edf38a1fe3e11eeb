// The ST7032, the ST7036, the KS0073 and other row addresses, under each layer of a display.
#include "support/screens.hpp"

#include <algorithm>
#include <numeric>

using namespace test;
namespace panel = ctlcd::panel;

namespace {

using v33 = ctlcd::supply_mv<3300>;
using on_i2c = ctlcd::native_i2c<pin::twi<400'000>>;

using aqm0802 = lcd_of<panel::aqm0802, on_i2c, v33>;
using dogm163 = lcd_of<panel::dogm163, four_bit, v33, ctlcd::recoverable>;
using dip204 = lcd_of<panel::dip204, four_bit_rw, ctlcd::recoverable>;
using three_on_two_lines =
    lcd_of<ctlcd::characters<12, 3>, four_bit, ctlcd::row_addresses<0x00, 0x4C, 0x0C>>;

template <class Lcd>
using ticked = ctlcd::buffered<Lcd, ctlcd::tick_every_us<200>>;

using ticked_aqm = ticked<lcd_of<panel::aqm0802, on_i2c, v33, ctlcd::reserved_slots<2>>>;

template <class Rig>
picture alphabet_for() {
    picture rows(Rig::rows, std::string(Rig::columns, ' '));
    int cell = 0;
    for (std::string& row : rows) {
        for (char& letter : row) {
            letter = static_cast<char>('A' + cell++ % 23);
        }
    }
    return rows;
}

template <class Rig>
void write_alphabet(Rig& lcd) {
    uint8_t codes[Rig::columns * Rig::rows];
    const picture rows = alphabet_for<Rig>();
    std::ranges::copy(std::accumulate(rows.begin(), rows.end(), std::string{}), codes);
    lcd.write_screen(codes);
}

template <class Rig>
void lose_power(Rig& lcd) {
    lcd.panel().power_on(lcd.now());
}

} // namespace

TEST_CASE_TEMPLATE("each row shows what is written to it, directly and through a buffer", Lcd,
                   dogm163, dip204, three_on_two_lines) {
    rig<Lcd> lcd{};
    lcd.begin();
    write_alphabet(lcd);
    check_shows(lcd, alphabet_for<Lcd>());

    rig<ticked<Lcd>> later{};
    later.begin();
    write_alphabet(later);
    settle(later);
    check_shows(later, alphabet_for<Lcd>());
}

TEST_CASE("a console scrolls three rows") {
    rig<ctlcd::console<dogm163, ctlcd::overflow::scroll>> lcd{};
    lcd.begin();
    lcd.print("one\ntwo\n0123456789abcdefgh");
    CHECK(lcd.set_contrast(20) == status::ok);
    check_shows(lcd, {"two", "0123456789abcdef", "gh"});
    CHECK(lcd.panel().sitronix().contrast == 20);
}

TEST_CASE_TEMPLATE("recovery brings back the glyphs, the shift and a cursor that changed its row",
                   Lcd, dogm163, dip204) {
    rig<Lcd> lcd{};
    lcd.begin(ctlcd::show<ctlcd::cursor::underline>);
    lcd.define_glyph(7, heart);
    lcd.set_cursor(Lcd::columns - 1, Lcd::rows - 1);
    lcd.print("ab");
    lcd.set_entry(ctlcd::entry::right_to_left);
    lcd.set_cursor(0, 2);
    lcd.print("cd");
    lcd.shift_display(ctlcd::direction::right);
    const auto before = lcd.panel().cursor();
    CHECK(before.column == Lcd::columns - 1);
    CHECK(before.row == 1);
    CHECK(lcd.panel().code_at(1, 0) == 'b');

    lose_power(lcd);
    CHECK(lcd.recover() == status::ok);
    CHECK(lcd.panel().cursor().column == before.column);
    CHECK(lcd.panel().cursor().row == before.row);
    CHECK(is_heart(lcd.panel().glyph(7)));
    support::check_clean(lcd.panel());
}

TEST_CASE("raw instructions of another table are not taken for an HD44780's") {
    rig<dip204> lcd{};
    lcd.begin("ab"_lcd);
    // An inverting cursor, which to an HD44780 would turn the display off.
    lcd.run(ctlcd::instruction<0x2C>, ctlcd::instruction<0x0B>, ctlcd::instruction<0x80>,
            ctlcd::instruction<0x2A>);
    lcd.recover();
    lcd.print("c");
    check_shows(lcd, {"abc"});
}

TEST_CASE("text given at run time finds the signs that a KS0073's ROM has moved") {
    rig<dip204> lcd{};
    lcd.begin();
    lcd.print("$@[\\]^_{|}~");
    CHECK(codes_on(lcd.panel())[0].starts_with("\xA2\xA0\xFA\xFB\xFC\x1D\xC4\xFD\xFE\xFF\xCE"));
}

TEST_CASE("the contrast takes each level, leaves the cursor, and refuses what is no level") {
    rig<aqm0802> lcd{};
    lcd.begin("a"_lcd);
    for (int level = 0; level != 64; ++level) {
        REQUIRE(lcd.set_contrast(level) == status::ok);
        REQUIRE(lcd.panel().sitronix().contrast == level);
        REQUIRE(lcd.panel().sitronix().booster_on);
    }
    lcd.panel().forget_sent();
    for (const int level : {64, -1, 256 + 30}) {
        CHECK(lcd.set_contrast(level) == status::out_of_range);
    }
    CHECK(bytes_sent(lcd.panel()) == 0);
    lcd.print("b");
    check_shows(lcd, {"ab"});
}

TEST_CASE("the contrast outlasts a loss of power, and a new begin()") {
    rig<aqm0802> lcd{};
    lcd.begin();
    lcd.set_contrast(50);
    lose_power(lcd);
    lcd.recover();
    CHECK(lcd.panel().sitronix().contrast == 50);
    lcd.end();
    lose_power(lcd);
    lcd.begin("up"_lcd);
    CHECK(lcd.panel().sitronix().contrast == 50);
    check_shows(lcd, {"up"});
}

TEST_CASE_TEMPLATE("the glass gets the same voltage from any supply", Supply,
                   ctlcd::supply_mv<2700>, ctlcd::supply_mv<3500>, ctlcd::supply_mv<5500>) {
    rig<lcd_of<panel::aqm0802, on_i2c, Supply>> lcd{};
    lcd.begin();
    // Within a step of the contrast.
    CHECK(lcd.panel().glass_mv() > 4430);
    CHECK(lcd.panel().glass_mv() < 4570);
    check_shows(lcd, {});
}

TEST_CASE("a drive that is given is sent as it is, and double height outlasts the contrast") {
    rig<lcd_of<panel::dogm162, eight_bit, v33, ctlcd::lcd_bias<4>, ctlcd::follower_ratio<3>,
               ctlcd::initial_contrast<47>, ctlcd::double_height<>>>
        lcd{};
    static_assert(decltype(lcd)::rows == 1);
    lcd.begin("Tall"_lcd);
    CHECK(lcd.panel().sitronix().quarter_bias);
    CHECK(lcd.panel().sitronix().follower_ratio == 3);
    CHECK(lcd.panel().sitronix().contrast == 47);
    lcd.set_contrast(40);
    CHECK(lcd.print_at(0, 1, "x") == status::out_of_range);
    CHECK(lcd.panel().is_double_height(0));
    CHECK_FALSE(lcd.panel().modes().two_lines);
    check_shows(lcd, {"Tall"});
}

TEST_CASE("letters on demand keep to the six slots of an AQM module") {
    rig<lcd_of<panel::aqm0802, on_i2c, v33, ctlcd::glyphs_on_demand<>>> lcd{};
    lcd.begin();
    CHECK(lcd.print_at(0, 0, "ąćęłńś"_lcd) == status::ok);
    CHECK(lcd.print_at(0, 1, "ż"_lcd) == status::substituted);
    CHECK(lcd.set_contrast(35) == status::ok);
    check_shows(lcd, {"ąćęłńś", "z"});
}

TEST_CASE("a buffer sends the contrast a byte at a tick, wherever in a glyph it comes") {
    for (int delay = 0; delay != 24; ++delay) {
        CAPTURE(delay);
        rig<ticked_aqm> lcd{};
        lcd.begin("ab"_lcd);
        settle(lcd);
        lcd.define_glyph(1, heart);
        lcd.write(1);
        for (int tick = 0; tick <= delay || !lcd.is_up_to_date(); ++tick) {
            REQUIRE(tick < 200);
            if (tick == delay) {
                lcd.set_contrast(44);
                lcd.define_glyph(0, heart);
            }
            lcd.panel().forget_sent();
            lcd.tick();
            REQUIRE(bytes_sent(lcd.panel()) <= 1);
            lcd.board().advance(200'000);
        }
        CHECK(lcd.panel().sitronix().contrast == 44);
        CHECK(lcd.panel().sitronix().table == 0);
        CHECK(is_heart(lcd.panel().glyph(0)));
        CHECK(is_heart(lcd.panel().glyph(1)));
        check_shows(lcd, {"ab\x09"});
    }
}

TEST_CASE("a fade does not starve a buffer's cells, and the same contrast again costs nothing") {
    rig<ticked_aqm> lcd{};
    lcd.begin();
    settle(lcd);
    lcd.print_at(0, 1, "fading");
    for (int tick = 0; tick != 30; ++tick) {
        lcd.set_contrast(30 + tick);
        lcd.tick();
        lcd.board().advance(200'000);
    }
    check_shows(lcd, {"", "fading"});
    CHECK(lcd.panel().sitronix().contrast > 45);
    settle(lcd);
    CHECK(lcd.panel().sitronix().contrast == 59);
    lcd.set_contrast(59);
    CHECK(lcd.is_up_to_date());
}

TEST_CASE("a buffer's recovery never shows another contrast, even in the middle of a change") {
    rig<ticked_aqm> lcd{};
    lcd.begin("ab"_lcd);
    lcd.set_contrast(50);
    settle(lcd);
    lcd.set_contrast(51);
    for (int tick = 0; tick != 2000; ++tick) {
        if (tick == 9) {
            lcd.recover();
        }
        lcd.tick();
        lcd.board().advance(200'000);
        REQUIRE(lcd.panel().sitronix().contrast >= 50);
    }
    CHECK(lcd.is_up_to_date());
    CHECK(lcd.panel().sitronix().contrast == 51);
    check_shows(lcd, {"ab"});
}
