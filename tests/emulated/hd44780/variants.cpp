// Machine code for the ST7032, the ST7036, the KS0073, other row addresses and the RGB modules.
#include "elf/intel_hex.hpp"
#include "support/firmware.hpp"
#include "survey/blank_panel.hpp"
#include "survey/survey.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

namespace {

using ctlcd::sim::character_panel;
using ctlcd::sim::colour;
using ctlcd::tool::fault;
using ctlcd::tool::run_options;
using ctlcd::tool::session;

void check_picture(session& board, int rows) {
    const character_panel& panel = board.characters();
    CHECK(panel.text_rows() == rows);
    for (std::uint8_t row = 0; row != rows; ++row) {
        const std::string gap(panel.glass().columns - 4U, ' ');
        CHECK(board.shows_row(row, "ł" + std::to_string(row) + "°" + gap + "ä"));
    }
}

// The setting must hold once it is made, and again after the panel has been without power.
template <class Check>
void run_variant(const std::string& name, run_options options, int rows, Check check_setting) {
    INFO(name, " ", options.wiring);
    options.speed = "guaranteed";
    session board(support::avr_firmware("tests/firmware/variant_" + name), options);
    REQUIRE(board.run_to_mark(1));
    check_picture(board, rows);
    REQUIRE(board.run_to_mark(2));
    check_setting(board.characters());
    board.set_fault(fault::missing);
    board.set_fault(fault::none);
    CHECK_FALSE(board.characters().is_lit());
    CHECK(board.run() == ctlcd::tool::cpu_state::finished);
    check_picture(board, rows);
    check_setting(board.characters());
    CHECK(board.violations().describe() == "");
}

} // namespace

TEST_CASE("an AQM1602 runs on I2C at 400 kHz") {
    run_variant("aqm1602", {.panel = "aqm1602"}, 2, [](const character_panel& panel) {
        CHECK(panel.sitronix().contrast == 41);
        CHECK(panel.sitronix().booster_on);
    });
}

TEST_CASE("a buffered DOGM163 runs at 5 V, with its lower row at double height") {
    run_variant("dogm163", {.panel = "dogm163", .wiring = "4bit-rw", .supply = "5V"}, 2,
                [](const character_panel& panel) {
                    CHECK(panel.sitronix().contrast == 41);
                    CHECK(panel.is_double_height(1));
                });
}

TEST_CASE("firmware for the wrong supply is found out") {
    const std::string path = support::avr_firmware("tests/firmware/variant_dogm163");
    const run_options too_low{.panel = "dogm163", .wiring = "4bit-rw", .supply = "3.3V"};
    session blank(path, too_low);
    REQUIRE(blank.run_to_mark(1));
    CHECK_FALSE(blank.characters().is_lit());
    CHECK(explain_blank_panel(blank, ctlcd::tool::load_firmware(path), too_low)
              .starts_with("The panel is blank: the glass gets only 3,168 mV"));

    session harmed(support::avr_firmware("tests/firmware/variant_aqm1602"),
                   {.panel = "aqm1602", .supply = "5V"});
    REQUIRE(harmed.run_to_mark(1));
    CHECK(harmed.characters().broke(ctlcd::sim::rule::booster_supply));
}

TEST_CASE("a row of double height takes two rows of the picture's dots") {
    session board(support::avr_firmware("tests/firmware/variant_dogm163"),
                  {.panel = "dogm163", .wiring = "4bit-rw", .supply = "5V"});
    REQUIRE(board.run_to_mark(1));
    const ctlcd::tool::picture shown = board.photograph();
    REQUIRE(shown.dots.size() == 80 * 24);
    CHECK(shown.text.size() == 2);
    // Both rows begin with the same letter.
    int lit = 0;
    for (int dot = 0; dot != 5 * 16; ++dot) {
        CHECK(shown.dot(dot % 5, 8 + dot / 5) == shown.dot(dot % 5, dot / 10));
        lit += shown.dot(dot % 5, 8 + dot / 5) ? 1 : 0;
    }
    CHECK(lit > 10);
}

TEST_CASE("a DIP204 runs on four lines") {
    run_variant("dip204", {.panel = "dip204"}, 4, [](const character_panel& panel) {
        CHECK(panel.ddram(0x21) == '1');
        CHECK(panel.ddram(0x61) == '3');
    });
}

TEST_CASE("rows lie at the addresses that were given") {
    run_variant("placed", {.panel = "tc2004a", .row_addresses = "0x00,0x14,0x40,0x54"}, 4,
                [](const character_panel& panel) {
                    CHECK(panel.ddram(0x15) == '1');
                    CHECK(panel.ddram(0x41) == '2');
                });
}

TEST_CASE("the search for a wiring gives an RGB module its backlight") {
    const auto firmware =
        ctlcd::tool::load_firmware(support::avr_firmware("tests/firmware/variant_dfrobot"));
    CHECK(found_wiring(firmware, {.panel = "dfr0464", .wiring = "auto"}).flag == "dfrobot-rgb");
}

TEST_CASE("one firmware colours every revision of its module") {
    const auto is_orange = [](const character_panel& panel) {
        CHECK(panel.backlight_colour() == colour{255, 128, 0});
    };
    for (const char* const wiring : {"grove-rgb", "grove-rgb-v4"}) {
        run_variant("grove", {.panel = "jhd1313", .wiring = wiring}, 2, is_orange);
    }
    for (const char* const wiring : {"dfrobot-rgb", "dfrobot-rgb-v1.1", "dfrobot-rgb-v1.0"}) {
        run_variant("dfrobot", {.panel = "dfr0464", .wiring = wiring}, 2, is_orange);
    }
}
