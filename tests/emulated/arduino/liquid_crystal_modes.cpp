// The adapter's start-up, cursor and modes.
#include "exchanges.hpp"

TEST_CASE("begin and init leave a blank screen in the first modes") {
    for (const std::string start :
         {"lcd.begin(columns, rows)", "lcd.begin(columns, rows, unforeseen(LCD_5x10DOTS))",
          "lcd.begin(rows, columns)", "lcd.init()",
          "lcd.init(1, 8, 255, 9, 4, 5, 6, 7, 0, 0, 0, 0)"}) {
        INFO(start);
        remote_lcd lcd;
        lcd.call("lcd.blink()");
        lcd.call("lcd.autoscroll()");
        lcd.call("lcd.setRowOffsets(0x00, 0x40, 0x10, 0x50)");
        lcd.call("lcd.printstr(\"abc\")");
        CHECK(lcd.call(start).ends_with("<28><08><01><06><0C>"));
        CHECK(lcd.shows({}));
        CHECK(lcd.write_error() == 0);
        check_sent(lcd, {{"lcd.cursor()", "<0E>"},
                         {"lcd.leftToRight()", "<06>"},
                         {"lcd.setCursor(1, 2)", "<95>"}});
    }
}

TEST_CASE("a size, font or pin that differs from the type's is a write error, and the type wins") {
    for (const auto& [kind, start] :
         exchanges{{"parallel", "lcd.begin(unforeseen(8), rows)"},
                   {"compatible", "lcd.begin(unforeseen(8), rows)"},
                   {"split", "lcd.begin(columns, rows, unforeseen(LCD_5x10DOTS))"},
                   {"parallel", "lcd.init(1, 8, 255, 9, 4, 5, 6, 3, 0, 0, 0, 0)"},
                   {"parallel", "lcd.init(1, 8, 10, 9, 4, 5, 6, 7, 0, 0, 0, 0)"},
                   {"foreign", "lcd.init(1, 8, 255, 9, 4, 5, 6, 7, 0, 0, 0, 0)"},
                   {"backpack", "lcd.init(1, 8, 255, 9, 4, 5, 6, 7, 0, 0, 0, 0)"}}) {
        remote_lcd lcd(kind);
        CHECK(lcd.call(start).find("<28><08><01>") != std::string::npos);
        CHECK(lcd.write_error() == out_of_range);
        lcd.call("lcd.clearWriteError()");
        CHECK(lcd.write_error() == 0);
    }
    remote_lcd lcd("foreign");
    lcd.call("lcd.init(1, 8, 10, 9, 4, 5, 6, 7, 0, 0, 0, 0)");
    CHECK(lcd.write_error() == 0);
}

TEST_CASE("clear, home and the shifts are one instruction each") {
    check_on_every_bus({{"lcd.clear()", "<01>"},
                        {"lcd.home()", "<02>"},
                        {"lcd.scrollDisplayLeft()", "<18>"},
                        {"lcd.scrollDisplayRight()", "<1C>"},
                        {"lcd.moveCursorRight()", "<14>"},
                        {"lcd.moveCursorLeft()", "<10>"}});
}

TEST_CASE("setCursor clamps the row but not the column, and obeys setRowOffsets") {
    check_on_every_bus({{"lcd.setCursor(0, 0)", "<80>"},
                        {"lcd.setCursor(5, 1)", "<C5>"},
                        {"lcd.setCursor(1, 2)", "<95>"},
                        {"lcd.setCursor(2, 3)", "<D6>"},
                        {"lcd.setCursor(2, 200)", "<D6>"},
                        {"lcd.setCursor(30, 0)", "<9E>"},
                        {"lcd.setRowOffsets(0x00, 0x40, 0x10, 0x50)", ""},
                        {"lcd.setCursor(1, 2)", "<91>"},
                        {"answer(lcd.println())", "<D0>"}});
}

TEST_CASE("display, cursor and blink are remembered independently") {
    check_on_every_bus({{"lcd.cursor()", "<0E>"},
                        {"lcd.blink()", "<0F>"},
                        {"lcd.noDisplay()", "<0B>"},
                        {"lcd.noCursor()", "<09>"},
                        {"lcd.display()", "<0D>"},
                        {"lcd.noBlink()", "<0C>"},
                        {"lcd.blink_on()", "<0D>"},
                        {"lcd.cursor_on()", "<0F>"},
                        {"lcd.blink_off()", "<0E>"},
                        {"lcd.cursor_off()", "<0C>"}});
}

TEST_CASE("direction and autoscroll are remembered independently, and clear resets the direction") {
    check_on_every_bus({{"lcd.rightToLeft()", "<04>"},
                        {"lcd.autoscroll()", "<05>"},
                        {"lcd.leftToRight()", "<07>"},
                        {"lcd.noAutoscroll()", "<06>"},
                        {"lcd.rightToLeft()", "<04>"},
                        {"lcd.clear()", "<01>"},
                        {"lcd.autoscroll()", "<07>"}});
}

TEST_CASE("autoscroll moves the view a cell a character, and starts no blinking") {
    remote_lcd lcd;
    lcd.call("lcd.setCursor(10, 0)");
    lcd.call("lcd.autoscroll()");
    lcd.call("lcd.printstr(\"abc\")");
    CHECK(lcd.shows({"       abc"}));
    CHECK(lcd.characters().shift() == 3);
    CHECK(lcd.characters().modes().increments);
    CHECK(lcd.characters().cursor().count == 0);
}

TEST_CASE("command sends its byte, and later calls build on it") {
    check_on_every_bus({{"lcd.command(LCD_DISPLAYCONTROL | LCD_DISPLAYON | LCD_BLINKON)", "<0D>"},
                        {"lcd.cursor()", "<0F>"},
                        {"lcd.command(LCD_SETDDRAMADDR | 0x42)", "<C2>"},
                        {"answer(lcd.println())", "<94>"},
                        {"lcd.command(LCD_SETCGRAMADDR | 8)", "<48>"},
                        {"answer(lcd.println())", "[0D][0A]"}});
}
