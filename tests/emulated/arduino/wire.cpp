// The AVR core's own Wire. The registers and their values are the ATmega328P datasheet's.
#include "sketch.hpp"

#include <ctlcd/sim/backpacks/i2c_bus.hpp>
#include <ctlcd/sim/backpacks/i2c_targets.hpp>

namespace {

using ctlcd::tool::fault;

enum set_up : std::uint8_t { untouched = 0, fast_target = 1, prescaled = 2, raised_later = 4 };

constexpr int twbr_at_100_khz = 72;
constexpr int twbr_at_400_khz = 12;

struct wire_sketch : ctlcd::tool::session {
    wire_sketch(const std::string& name, unsigned asked)
        : session(sketch(name), {.wiring = "i2c,rating=400kHz", .speed = "guaranteed"}) {
        at(0x4A) = static_cast<std::uint8_t>(asked);
    }

    std::uint8_t& at(int address) { return ctlcd::tool::avr_of(mcu()).data[address]; }
    int twbr() { return at(0xB8); }

    void finish() {
        REQUIRE(run_to_mark(4));
        CHECK(shows({"0123456789abcdef", "Second"}));
        CHECK(violations().describe() == "");
    }

    void check_still_a_target() {
        CHECK(at(0xBA) == 0x12 << 1);     // TWAR
        CHECK((at(0xBC) & 0x45) == 0x45); // TWEA, TWEN and TWIE
        CHECK((at(0x28) & 0x30) == 0x10); // PORTC: a pull-up on SDA alone
    }
};

} // namespace

TEST_CASE("a Wire that the sketch has not begun is started, and is as quick as with a given rate") {
    wire_sketch plain("wire", untouched);
    plain.finish();
    CHECK(plain.twbr() == twbr_at_100_khz);
    wire_sketch given("wire_100k", untouched);
    given.finish();
    CHECK(plain.cycles_between_marks(1, 2) < given.cycles_between_marks(1, 2) * 101 / 100);
}

TEST_CASE("a Wire that the sketch has set up stays so, and the panel gets its time") {
    wire_sketch fast("wire", fast_target);
    fast.finish();
    CHECK(fast.twbr() == twbr_at_400_khz);
    fast.check_still_a_target();

    wire_sketch slow("wire", fast_target | prescaled);
    slow.finish();
    CHECK((slow.at(0xB9) & 3) == 2); // TWSR

    wire_sketch later("wire", raised_later);
    later.finish();
    CHECK(later.twbr() == twbr_at_400_khz);
}

TEST_CASE("a rate that is given is set, and nothing else") {
    wire_sketch lowered("wire_100k", fast_target);
    lowered.finish();
    CHECK(lowered.twbr() == twbr_at_100_khz);
    lowered.check_still_a_target();

    wire_sketch raised("wire_400k", untouched);
    raised.finish();
    CHECK(raised.twbr() == twbr_at_400_khz);
}

TEST_CASE("recover() keeps the sketch's Wire") {
    wire_sketch board("wire", fast_target);
    REQUIRE(board.run_to_mark(2));
    board.set_fault(fault::stuck_scl);
    REQUIRE(board.run_to_mark(3));
    board.set_fault(fault::none);
    REQUIRE(board.run_to_mark(4));
    CHECK(board.shows_row(1, "Second"));
    CHECK(board.twbr() == twbr_at_400_khz);
    CHECK(board.at(0xBA) == 0x12 << 1);
}

TEST_CASE("a target that holds SDA is clocked free, and the sketch's Wire stays as it was") {
    wire_sketch board("wire", fast_target);
    REQUIRE(board.run_to_mark(1));
    const auto& bus = board.backpack<ctlcd::sim::i2c_bus<ctlcd::sim::pcf8574>>();
    while ((bus.sense(static_cast<ctlcd::sim::timestamp>(board.mcu().now().count())).driven &
            ctlcd::sim::wire::sda) == 0) {
        REQUIRE(board.step());
    }
    board.mcu().reset();
    board.at(0x4A) = fast_target;
    REQUIRE(board.run_to_mark(4));
    CHECK(board.shows({"0123456789abcdef", "Second"}));
    CHECK(board.twbr() == twbr_at_400_khz);
    board.check_still_a_target();
}

TEST_CASE("avr::twi and Wire take turns on one bus") {
    ctlcd::tool::session uno(sketch("beside_wire"), {.wiring = "i2c"});
    CHECK(uno.run() == ctlcd::tool::cpu_state::finished);
    // For each address, Wire's 2 for a refusal or 0, and how many bytes it could read.
    CHECK(uno.shows({"20 01 20"}));
    CHECK(uno.violations().describe() == "");
}

TEST_CASE("setRGB() colours either revision of a Grove module, and backlight() brings that back") {
    for (const char* const wiring : {"grove-rgb", "grove-rgb-v4"}) {
        ctlcd::tool::session board(sketch("module_grove"),
                                   {.panel = "jhd1313", .wiring = wiring, .speed = "guaranteed"});
        REQUIRE(board.run_to_mark(1));
        CHECK_FALSE(board.characters().backlight());
        REQUIRE(board.run_to_mark(2));
        CHECK(board.characters().backlight_colour() == ctlcd::sim::colour{0, 255, 0});
        CHECK(board.shows({"One two\x0D", "0"}));
        CHECK(board.violations().describe() == "");
    }
}

TEST_CASE("setContrast() works, and an ST7032's own instructions do not lose the cursor") {
    ctlcd::tool::session board(sketch("module_aqm1602"),
                               {.panel = "aqm1602", .speed = "guaranteed"});
    REQUIRE(board.run_to_mark(1));
    CHECK(board.characters().sitronix().contrast == 40);
    REQUIRE(board.run_to_mark(2));
    CHECK(board.characters().sitronix().contrast == 0x2C);
    CHECK(board.shows({"One two\x0D", "0"}));
    CHECK(board.violations().describe() == "");
}
