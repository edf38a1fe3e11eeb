#include "support/screens.hpp"

using namespace test;
namespace warm = ctlcd::sim::warm;

namespace {

template <class Bus>
using oled = small<Bus, ctlcd::controller::ws0010>;

using three_lines = lcd_of<ctlcd::panel::dogm163, four_bit, ctlcd::supply_mv<3300>>;
using four_lines = lcd_of<ctlcd::panel::dip204>;

// Uses every kind of transfer.
template <class Rig>
void work(Rig& lcd) {
    lcd.begin("ł0\x33\x7A"_lcd);
    lcd.define_glyph(1, heart);
    lcd.run(ctlcd::set_entry<ctlcd::entry::right_to_left_scrolling>,
            ctlcd::show<ctlcd::cursor::both>);
    // Every upper half that a reset can leave waiting.
    for (int half = 0; half != 16; ++half) {
        lcd.write(static_cast<uint8_t>(half << 4));
    }
    if constexpr (Rig::driver_type::is_readable) {
        lcd.read_at(1, 1);
    }
    lcd.home();
    lcd.clear();
    lcd.set_cursor(0, Rig::rows - 1);
}

} // namespace

TEST_CASE_TEMPLATE("start-up works after an MCU-only reset, whatever the controller holds", Lcd,
                   small<>, small<four_bit_rw>, small<eight_bit>, oled<four_bit>, oled<four_bit_rw>,
                   three_lines, four_lines) {
    std::vector<ctlcd::sim::warm_state> states{warm::eight_bit(), warm::clearing()};
    if (Lcd::config::bus::wiring::template count<ctlcd::detail::role::data>() == 4) {
        states.insert(states.end(), {warm::four_bit(), warm::half_read()});
        for (uint8_t half = 0; half != 16; ++half) {
            states.insert(states.end(), {warm::half_instruction(half), warm::half_data(half)});
        }
    }
    for (size_t i = 0; i != states.size(); ++i) {
        CAPTURE(i);
        rig<Lcd> lcd{};
        lcd.panel().start_warm(states[i]);
        CHECK(lcd.begin("OK"_lcd, ctlcd::at<0, 1>, "row 1"_lcd) == status::ok);
        check_shows(lcd, {"OK", "row 1"});
    }
}

TEST_CASE_TEMPLATE("start-up is right after an MCU reset at every bus edge", Lcd, small<>,
                   small<four_bit_rw>, small<eight_bit>, small<eight_bit_rw>, oled<four_bit>,
                   three_lines, four_lines, lcd_of<ctlcd::characters<40, 4>, dual_rw>) {
    uint32_t edge = 0;
    for (bool was_cut_off = true; was_cut_off; ++edge) {
        CAPTURE(edge);
        rig<Lcd> before{};
        before.board().cut_off_after(edge);
        work(before);
        was_cut_off = before.board().is_cut_off();

        // The MCU's RAM is new, and the board is as the reset left it.
        rig<Lcd> lcd{};
        lcd.board() = before.board();
        lcd.board().reset_mcu();
        lcd.panel().forget_violations();
        REQUIRE(lcd.begin("Oł"_lcd) == status::ok);
        REQUIRE(lcd.panel().cursor().count == 0);
        REQUIRE(lcd.panel().broken_rules() == 0);
        REQUIRE(lcd.panel().shows_row(0, ("Oł" + std::string(Lcd::columns - 2, ' ')).c_str()));
        REQUIRE(codes_on(lcd.panel()).back() == std::string(Lcd::columns, ' '));
    }
    CHECK(edge > 200);
}

TEST_CASE("an OLED gets five zero nibbles before its function set") {
    rig<oled<four_bit>> lcd{};
    lcd.panel().start_warm(warm::half_instruction(0x1));
    const uint32_t pulses = lcd.panel().pulse_count();
    lcd.begin();
    // Then 2, and six whole instructions.
    CHECK(lcd.panel().pulse_count() - pulses == 5 + 1 + 2 * 6);
    CHECK(lcd.panel().modes().internal_power);
    check_shows(lcd, {});
}

TEST_CASE("two-line mode takes on a panel that drops writes while busy") {
    rig<lcd_of<ctlcd::panel::tc2004a, four_bit, ctlcd::timing::at_190_khz>> lcd{};
    lcd.begin();
    CHECK(lcd.panel().modes().two_lines);
    CHECK(lcd.panel().instruction_count() == 4 + 5);
    check_shows(lcd, {});
}

TEST_CASE("R/W is low for each write, and nobody fights over the bus, also in a second start-up") {
    rig<small<four_bit_rw>> lcd{};
    lcd.begin("a"_lcd);
    lcd.read_at(0, 0);
    lcd.begin("b"_lcd);
    lcd.is_busy();
    lcd.recover();
    check_shows(lcd, {"b"});
}

TEST_CASE("the first character after a slow clear is not lost") {
    rig<small<>> lcd{};
    const auto sheet = ctlcd::controller::generic::sheet();
    lcd.panel() = {{8, 2, false},
                   sheet,
                   {ctlcd::microseconds(50), ctlcd::microseconds(50), ctlcd::microseconds(2400)}};
    lcd.begin();
    lcd.clear();
    lcd.print("ABC");
    check_shows(lcd, {"ABC"});
}
