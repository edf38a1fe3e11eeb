// Machine code on simavr, where int has 16 bits and the pins take time.
#include "../tool/firmware.hpp"
#include "support/graphic_sampler.hpp"

#include <ctlcd/sim/t6963c/panel.hpp>

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

// The virtual board's drawing is checked against a reference in tests/unit.
template <class Font>
void check_sampler(const std::string& name, const std::string& wiring) {
    support::graphic_rig<ctlcd::panel::ts240128d, Font, support::fewest_pins> wanted{};
    REQUIRE(support::draw_sampler(wanted, 0));

    session board(support::avr_firmware("tests/firmware/" + name),
                  {.panel = "ts240128d", .wiring = wiring, .time_limit = 5s});
    board.run();
    CHECK(board.violations().describe() == "");
    CHECK(marks_of(board.mcu()) == values{1, 0xFF});
    CHECK(board.graphics().shows_text(0, 0, "Grüße"));
    CHECK(board.graphics().shows_text(3, 15, "end"));
    int wrong = 0;
    for (int i = 0; i != 240 * 128; ++i) {
        wrong += board.graphics().pixel(i % 240, i / 240) != wanted.panel().pixel(i % 240, i / 240);
    }
    CHECK(wrong == 0);
}

} // namespace

TEST_CASE("firmware draws the right picture in 8x8") {
    check_sampler<ctlcd::dots_8x8>("graphics_8x8", "8080,fs=C5,backlight=B0");
}

TEST_CASE("firmware draws the right picture in 6x8 on scattered pins") {
    check_sampler<ctlcd::dots_6x8>("graphics_6x8_scattered",
                                   "data=B3:D7:C0:B1:B2:C5:D2:D0,wr=B0,rd=D4,cd=C2,ce=!D5,fs=B5");
}

TEST_CASE("each benchmark ends within 500 ms with its panel missing or stuck") {
    for (const std::string name :
         {"gfx_hello", "gfx_frame", "gfx_scene", "gfx_text", "gfx_readout"}) {
        for (const std::string fault : {"missing", "stuck-busy"}) {
            INFO(name, " ", fault);
            session board(
                support::avr_firmware("bench/" + name),
                {.panel = "ts240128d", .wiring = "8080", .fault = fault, .time_limit = 500ms});
            CHECK(board.run_to_mark(0xFF));
        }
    }
}

TEST_CASE("images take no RAM, and a choice of ten no more stack than one") {
    session board(support::avr_firmware("tests/firmware/icons"),
                  {.panel = "ts240128d", .wiring = "8080,fs=C5,backlight=B0"});
    board.run();
    CHECK(board.violations().describe() == "");
    CHECK(board.graphics().shows_at(0, 6, ".##.", ".###", "#...", "#..#"));
    CHECK(board.mcu().ram_bytes() == 2);
    CHECK(board.mcu().peak_stack_bytes() < 80);
}

TEST_CASE("a panel that is upside down is read the right way up, if the options say so") {
    const std::string path = support::avr_firmware("tests/firmware/graphics_turned");
    for (const bool is_turned : {false, true}) {
        session board(path,
                      {.panel = "128x32", .wiring = "8080,fs=C5", .is_upside_down = is_turned});
        board.run();
        const picture shown = board.photograph();
        CHECK(shown.dot(3, 0) == is_turned);
        CHECK(shown.dot(124, 31) != is_turned);
        CHECK(board.shows({"", " This way up"}) == is_turned);
        CHECK(!board.shows_row(1, " This way"));
    }
}
