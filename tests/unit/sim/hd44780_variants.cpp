// The models of the ST7032, the ST7036 and the KS0073, with the instructions of their datasheets.
#include "support/character_probe.hpp"
#include "support/violations.hpp"

#include <ctlcd/hd44780/ks0073.hpp>
#include <ctlcd/hd44780/st7032.hpp>

namespace {

namespace sim = ctlcd::sim;
namespace controller = ctlcd::controller;
using support::character_probe;

character_probe& send(character_probe& probe, std::initializer_list<unsigned> codes) {
    for (const unsigned code : codes) {
        probe.instruct(code);
    }
    return probe;
}

character_probe powered(sim::character_glass glass, const ctlcd::hd44780::datasheet& sheet,
                        uint16_t supply_mv = 3300) {
    character_probe probe;
    probe.panel = {glass, sheet, sheet.at_270_khz, ctlcd::rom::a00{}, {.supply_mv = supply_mv}};
    probe.panel.attach(probe.mcu);
    return probe.wait(40'000'000);
}

character_probe st7032() {
    character_probe probe = powered({16, 2, false}, controller::st7032::sheet());
    send(probe, {0x38, 0x39, 0x14, 0x70, 0x56, 0x6C}).wait(200'000'000);
    return send(probe, {0x38, 0x0C});
}

character_probe dogm163() {
    character_probe probe = powered({16, 3, false}, controller::st7036::sheet());
    return send(probe, {0x39, 0x15, 0x55, 0x6E, 0x72, 0x38, 0x0C, 0x01, 0x06});
}

character_probe dip204() {
    character_probe probe = powered({20, 4, false}, controller::ks0073::sheet());
    return send(probe, {0x34, 0x09, 0x30, 0x0C, 0x01, 0x06});
}

void check_reserved(character_probe probe, std::initializer_list<unsigned> codes,
                    uint32_t culprit) {
    send(probe, codes).write(' ');
    CHECK(probe.panel.broken_rules() == 1);
    CHECK(probe.panel.first_violation().rule == sim::rule::reserved_bits);
    CHECK(probe.panel.first_violation().measured == culprit);
}

} // namespace

TEST_CASE("an HD44780's start-up leaves a Sitronix or a KS0073 panel blank") {
    CHECK_FALSE(powered({16, 2, false}, controller::st7032::sheet()).begin().panel.is_lit());
    CHECK_FALSE(powered({20, 4, false}, controller::ks0073::sheet()).begin().panel.is_lit());
}

TEST_CASE("their datasheets ask for none of Hitachi's gaps between function sets") {
    character_probe probe = powered({16, 2, false}, controller::st7032::sheet());
    for (const unsigned code : {0x38U, 0x38U, 0x39U, 0x14U}) {
        probe.put(0, code).wait(30'000);
    }
    support::check_clean(probe.panel);
}

TEST_CASE("the glass's voltage follows the datasheet's formula, up to what the booster gives") {
    character_probe probe = st7032().print("Hi");
    CHECK(probe.panel.glass_mv() == 4488); // 2 * 3.3 V * (32 + 36) / 100
    CHECK(probe.panel.shows("Hi"));
    CHECK(send(probe, {0x39, 0x57, 0x7F, 0x6F}).panel.glass_mv() == 6600);
    CHECK(send(probe, {0x53}).panel.glass_mv() == 3300);
    CHECK_FALSE(probe.panel.is_lit());
    CHECK(send(probe, {0x57, 0x67}).panel.glass_mv() == 0);
    support::check_clean(probe.panel);
}

TEST_CASE("the booster is for a supply of 3.5 V at most") {
    for (const int supply : {3500, 3501}) {
        character_probe probe =
            powered({16, 2, false}, controller::st7036::sheet(), static_cast<uint16_t>(supply));
        CHECK(send(probe, {0x39, 0x55}).panel.broke(sim::rule::booster_supply) == (supply > 3500));
    }
}

TEST_CASE("an ST7032's supply settles for 200 ms") {
    support::check_minimum(sim::rule::supply_settling, 200'000'000, [](uint32_t time) {
        character_probe probe = powered({16, 2, false}, controller::st7032::sheet());
        probe.instruct(0x39).put(0, 0x6C).wait(time - 2000).put(0, 0x0C);
        return support::outcome{probe.panel, probe.now};
    });
}

TEST_CASE("in the second table there is no shift and no CGRAM, and icons leave the text alone") {
    character_probe probe = st7032().print("ab");
    const uint8_t dots = probe.panel.cgram(1);
    send(probe, {0x39, 0x1C, 0x41}).write(dots ^ 0x1FU).write(0x1F);
    CHECK(probe.panel.cgram(1) == dots);
    CHECK(probe.panel.sitronix().quarter_bias);
    CHECK(probe.instruct(0x82).print("c").panel.shows("abc"));
    CHECK_FALSE(probe.panel.is_glyph_code(0x08));
}

TEST_CASE("what Sitronix reserves or forbids is reported once it is used") {
    check_reserved(st7032(), {0x3A, 0x0C}, 0x3A);
    check_reserved(st7032(), {0x3C, 0x0C}, 0x3C);
    check_reserved(dogm163(), {0x3B, 0x0C}, 0x3B);
    check_reserved(dogm163(), {0x3A, 0x40}, 0x40);
    check_reserved(dogm163(), {0x39, 0x14}, 0x14);
    character_probe probe = st7032();
    support::check_clean(send(probe, {0x3F, 0x38, 0x0C}).panel);
}

TEST_CASE("three lines follow one another, and each shifts within its 16 cells") {
    character_probe probe = dogm163().instruct(0x8F).print("ab").instruct(0xAF).print("cd");
    CHECK(probe.panel.shows("d              a", "b", "               c"));
    CHECK(probe.instruct(0x1C).panel.shows("ad", " b", "c"));
    support::check_clean(probe.panel);
    CHECK(probe.instruct(0xC0).print("e").panel.broke(sim::rule::address_gap));
}

TEST_CASE("double height hides the last line, and UD chooses the row") {
    character_probe probe =
        dogm163().print("a").instruct(0x90).print("b").instruct(0xA0).print("c");
    CHECK(send(probe, {0x3C}).panel.shows("a", "b"));
    CHECK(probe.panel.is_double_height(1));
    CHECK(send(probe, {0x3E, 0x18, 0x3C}).panel.is_double_height(0));
    CHECK_FALSE(probe.panel.is_double_height(1));
    CHECK(send(probe, {0x38}).panel.shows("a", "b", "c"));

    character_probe two = st7032().print("a").instruct(0x34);
    CHECK(two.panel.text_rows() == 1);
    CHECK(two.panel.shows("a"));
    CHECK(two.instruct(0xA8).print("b").panel.broke(sim::rule::address_gap));
}

TEST_CASE("a KS0073 has four lines of 20, and shifts those that are enabled") {
    character_probe probe = dip204().instruct(0x93).print("ab").instruct(0xF3).print("cd");
    const std::string gap(18, ' ');
    CHECK(probe.panel.shows(("d" + gap + "a").c_str(), "b", "", (" " + gap + "c").c_str()));
    CHECK(probe.instruct(0x1C).panel.code_at(0, 0) == 'd');
    send(probe, {0x32, 0x34, 0x19, 0x32, 0x1C});
    CHECK(probe.panel.shows("ad", "b", "", "c"));
    support::check_clean(probe.panel);
    CHECK(probe.instruct(0x94).print("e").panel.broke(sim::rule::address_gap));
}

TEST_CASE("with RE set, a KS0073 takes no address, view, entry mode or Home") {
    character_probe probe = dip204().print("a");
    send(probe, {0x34, 0x09, 0x85, 0x06, 0x02, 0x30}).print("b");
    CHECK(probe.panel.shows("ab"));
    CHECK_FALSE(send(probe, {0x34, 0x03}).panel.is_lit());
    check_reserved(dip204(), {0x34, 0x04}, 0x04);
}
