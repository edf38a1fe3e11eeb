// The adapter on backpacks and unusual panels, and beside the display's own calls.
#include "exchanges.hpp"

#include <ctlcd/sim/backpacks/i2c_bus.hpp>
#include <ctlcd/sim/backpacks/i2c_targets.hpp>

TEST_CASE("the backlight calls switch a wired one, and are harmless without") {
    const std::pair<const char*, bool> switches[] = {{"lcd.noBacklight()", false},
                                                     {"lcd.backlight()", true},
                                                     {"lcd.setBacklight(0)", false},
                                                     {"lcd.setBacklight(128)", true}};
    for (const std::string kind : {"parallel", "backpack", "foreign"}) {
        remote_lcd lcd(kind);
        CHECK(lcd.characters().backlight());
        for (const auto& [statement, is_on] : switches) {
            CHECK(lcd.call(statement).empty());
            CHECK(lcd.call("lcd.printstr(\"abc\")") == "abc");
            CHECK(lcd.characters().backlight() == (is_on || kind == "parallel"));
        }
        CHECK(lcd.write_error() == 0);
    }
}

TEST_CASE("on and off switch the display and the backlight together") {
    check_on_every_bus({{"lcd.cursor()", "<0E>"}, {"lcd.off()", "<0A>"}, {"lcd.on()", "<0E>"}});
    remote_lcd lcd("backpack");
    lcd.call("lcd.off()");
    CHECK_FALSE(lcd.characters().backlight());
    lcd.call("lcd.on()");
    CHECK(lcd.characters().backlight());
}

TEST_CASE("setBacklightPin gives a parallel wiring a light, which is off until it is asked for") {
    for (const auto& [wires, statement] :
         exchanges{{"4bit,backlight=B2", "lcd.setBacklightPin(10, 0)"},
                   {"4bit,backlight=!B2", "lcd.setBacklightPin(10, 1)"}}) {
        for (const std::string kind : {"parallel", "compatible"}) {
            remote_lcd lcd(kind, wires);
            lcd.call(statement);
            CHECK_FALSE(lcd.characters().backlight());
            lcd.call("lcd.backlight()");
            CHECK(lcd.characters().backlight());
            lcd.call("lcd.noBacklight()");
            CHECK_FALSE(lcd.characters().backlight());
            lcd.call("lcd.init()");
            CHECK(lcd.characters().backlight());
            CHECK(lcd.write_error() == 0);
        }
    }
}

TEST_CASE("setBacklightPin may change the polarity of a backpack's light, but not its output") {
    remote_lcd lcd("backpack");
    lcd.call("lcd.setBacklightPin(3, 0)");
    CHECK_FALSE(lcd.characters().backlight());
    lcd.call("lcd.setBacklightPin(3, 1)");
    CHECK(lcd.characters().backlight()); // this backpack's is not inverted
    CHECK(lcd.write_error() == 0);
    lcd.call("lcd.setBacklightPin(10, 0)");
    CHECK(lcd.write_error() == out_of_range);
    CHECK(lcd.characters().backlight());
}

TEST_CASE("a string that fits Wire's buffer is one transaction") {
    remote_lcd lcd("backpack");
    const auto& expander = lcd.backpack<ctlcd::sim::i2c_bus<ctlcd::sim::pcf8574>>().target();
    for (const char* const statement :
         {"answer(lcd.print(\"World!\"))", "answer(lcd.print(F(\"World!\")))"}) {
        const std::uint32_t before = expander.start_count();
        lcd.call(statement);
        CHECK(expander.start_count() - before == 1);
    }
}

TEST_CASE("a missing backpack is a write error until begin succeeds") {
    remote_lcd lcd("backpack");
    lcd.set_fault(ctlcd::tool::fault::missing);
    for (const char* const statement : {"answer(lcd.write(0))", "answer(lcd.print(\"World!\"))",
                                        "answer(lcd.print(F(\"World!\")))"}) {
        lcd.call("lcd.clearWriteError()");
        lcd.call(statement);
        CHECK(lcd.answer() == 0);
        CHECK(lcd.write_error() == static_cast<int>(ctlcd::status::no_answer));
    }
    lcd.set_fault(ctlcd::tool::fault::none);
    lcd.call("lcd.init()");
    lcd.call("answer(lcd.print(\"World!\"))");
    CHECK(lcd.write_error() == 0);
    CHECK(lcd.shows({"World!"}));
}

TEST_CASE("the display's own calls mix with the adapter's") {
    check_on_every_bus(
        {{"lcd.native().run(ctlcd::at<3, 0>, \"°C\"_lcd)", "<83>[DF]C"},
         {"lcd.createChar(0, ramp)", "<40>" + ramp + "<85>"},
         {"lcd.native().define_glyph(1, ctlcd::in_flash(ramp_in_flash))", "<48>" + ramp + "<85>"},
         {"lcd.native().show(ctlcd::cursor::underline)", "<0E>"},
         {"lcd.blink()", "<0F>"}});
}

TEST_CASE("recover keeps the cursor and the modes") {
    remote_lcd lcd;
    lcd.call("lcd.setCursor(5, 1)");
    lcd.call("lcd.rightToLeft()");
    lcd.call("lcd.blink()");
    lcd.call("lcd.native().recover()");
    lcd.call("lcd.printstr(\"abc\")");
    CHECK(lcd.shows({"", "   cba"}));
    CHECK(lcd.characters().modes().blink_on);
}

TEST_CASE("two controllers act as one panel") {
    remote_lcd lcd("40x4");
    lcd.call("lcd.setCursor(5, 1)");
    lcd.call("answer(lcd.println(\"A\"))");
    lcd.call("lcd.createChar(3, ramp)");
    lcd.call("answer(lcd.println(F(\"A\")))");
    lcd.call("lcd.setCursor(2, 200)");
    lcd.call("answer(any_print.println(7))");
    lcd.call("lcd.printstr(\"abc\")");
    CHECK(lcd.shows({"abc", "     A", "A", "  7"}));
    CHECK(holds_ramp(lcd, 3, 0));
    CHECK(holds_ramp(lcd, 3, 1));
}

TEST_CASE("a split row is one row of sixteen") {
    remote_lcd lcd("split");
    lcd.call("lcd.setCursor(5, 1)");
    lcd.call("lcd.printstr(\"abc\")");
    lcd.call("lcd.createChar(0, ramp)");
    lcd.call("answer(lcd.print(\"B\"))");
    lcd.call("lcd.setCursor(10, 0)");
    lcd.call("answer(lcd.print(\"World!\"))");
    CHECK(lcd.shows({"     abcB World!"}));
}

TEST_CASE("LCD_5x10DOTS gives the tall font on one row") {
    ctlcd::tool::session uno(sketch("tall"), {.panel = "16x1", .wiring = "8bit-rw"});
    CHECK(uno.run() == ctlcd::tool::cpu_state::finished);
    CHECK(uno.characters().record().sent_at(3) == ctlcd::sim::instruction(0x34));
    CHECK(uno.shows({"Tall"}));
    CHECK(uno.violations().describe() == "");
}
