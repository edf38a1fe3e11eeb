// The program's panels and backpacks are the library's presets of the same names.
#include "panel/catalogue.hpp"

#include <ctlcd.hpp>
#include <ctlcd/sim/rig/backpack_rig.hpp>

#include <doctest/doctest.h>

namespace {

namespace detail = ctlcd::detail;
namespace key = ctlcd::detail::key;
namespace tool = ctlcd::tool;

template <class Preset, class Key, class Default = void>
using parameter = typename detail::config<Preset>::template get<Key, Default>;

auto figures_of(const ctlcd::hd44780::datasheet& sheet) {
    const auto& [bus, typical, slow, guaranteed, power_on, recovery, sequence] = sheet;
    std::vector<ctlcd::nanoseconds> figures{bus.cycle,        bus.pulse,      bus.address_setup,
                                            bus.address_hold, bus.data_setup, bus.data_hold,
                                            bus.read_delay,   power_on,       recovery};
    for (const auto& times : {typical, slow, guaranteed}) {
        figures.insert(figures.end(), {times.instruction, times.data, times.clear});
    }
    return std::pair{figures, sequence};
}

std::u32string characters_of(const ctlcd::sim::character_set& rom) {
    std::u32string characters;
    for (unsigned code = 0x10; code != 0x100; ++code) {
        characters += rom.character_at(static_cast<std::uint8_t>(code));
    }
    return characters;
}

template <class Preset>
void check_character_panel(const std::string& name) {
    INFO(name);
    using geometry = parameter<Preset, key::geometry>;
    const tool::character_module found = tool::find_character_module({.panel = name});
    CHECK(found.shape.columns == geometry::columns);
    CHECK(found.shape.rows == geometry::rows);
    CHECK(found.shape.is_split == geometry::is_split);
    CHECK(found.fitting.glyph_slots ==
          detail::hd44780_setup<detail::config<Preset>>::geometry::glyph_slots);
    CHECK(figures_of(found.sheet) == figures_of(parameter<Preset, key::controller>::sheet()));
    CHECK((characters_of(found.rom) == characters_of(parameter<Preset, key::rom>{})));
}

// The model that sim::rig makes for the preset, in the words of --wiring.
template <class Bus>
std::string assignments_of() {
    const ctlcd::sim::backpack_wiring wires = detail::model_wiring<typename Bus::wiring>();
    const auto output = [](std::uint8_t bit) {
        return bit == ctlcd::sim::backpack_wiring::none ? "none" : "P" + std::to_string(bit);
    };
    return ",rs=" + output(wires.rs) + ",rw=" + output(wires.rw) + ",e=" + output(wires.e) +
           ",data=" + output(wires.db4) + ":" + output(wires.db5) + ":" + output(wires.db6) + ":" +
           output(wires.db7) + ",backlight=" + (wires.backlight_is_active_low ? "!" : "") +
           output(wires.backlight);
}

// Spelling out the library's wiring must change nothing.
template <class Bus>
tool::wiring check_backpack(const std::string& name, tool::backpack_chip chip) {
    INFO(name);
    tool::wiring found = tool::parse_wiring(name);
    CHECK(found.backpack == chip);
    CHECK(found.from_backpack == tool::parse_wiring(name + assignments_of<Bus>()).from_backpack);
    return found;
}

template <class Bus>
void check_i2c_backpack(const std::string& name, tool::backpack_chip chip) {
    INFO(name);
    CHECK(check_backpack<Bus>(name, chip).address == detail::first_of(typename Bus::addresses{}));
}

} // namespace

TEST_CASE("each character panel has its preset's geometry, controller and ROM") {
    check_character_panel<ctlcd::panel::lcm1602a>("lcm1602a");
    check_character_panel<ctlcd::panel::tsm1602>("tsm1602");
    check_character_panel<ctlcd::panel::tc2004a>("tc2004a");
    check_character_panel<ctlcd::panel::aqm0802>("aqm0802");
    check_character_panel<ctlcd::panel::aqm1602>("aqm1602");
    check_character_panel<ctlcd::panel::dogm081>("dogm081");
    check_character_panel<ctlcd::panel::dogm162>("dogm162");
    check_character_panel<ctlcd::panel::dogm163>("dogm163");
    check_character_panel<ctlcd::panel::dip204>("dip204");
    check_character_panel<ctlcd::panel::jhd1313>("jhd1313");
    check_character_panel<ctlcd::panel::dfr0464>("dfr0464");
}

TEST_CASE("the graphic panel has its preset's size, strap and RAM") {
    using preset = ctlcd::panel::ts240128d;
    const auto [width, height, font, columns, ram] =
        tool::find_graphic_module({.panel = "ts240128d"}).fitted;
    CHECK((width == parameter<preset, key::geometry>::width));
    CHECK((height == parameter<preset, key::geometry>::height));
    CHECK((columns == parameter<preset, key::strapped_columns>::value));
    CHECK((ram == parameter<preset, key::memory_size>::value));
}

TEST_CASE("each backpack has its preset's chip, outputs and address") {
    using enum tool::backpack_chip;
    namespace backpack = ctlcd::backpack;
    namespace pin = ctlcd::avr;
    using master = ctlcd::bit_banged_i2c<pin::b0, pin::b1, 100'000>;
    check_i2c_backpack<ctlcd::pcf8574<master>>("i2c", pcf8574);
    check_i2c_backpack<ctlcd::pcf8574<master, backpack::ywrobot>>("pcf8574", pcf8574);
    check_i2c_backpack<ctlcd::pcf8574<master, backpack::robot_arduino>>("robot-arduino", pcf8574);
    check_i2c_backpack<ctlcd::pcf8574<master, backpack::mjkdz>>("mjkdz", pcf8574);
    check_i2c_backpack<ctlcd::pcf8574<master, backpack::lcdxio>>("lcdxio", pcf8574);
    check_i2c_backpack<ctlcd::mcp23008<master>>("mcp23008", mcp23008);
    check_i2c_backpack<ctlcd::mcp23008<master, backpack::wide_hk>>("wide-hk", mcp23008);
    check_i2c_backpack<ctlcd::mcp23008<master, backpack::jeelabs>>("jeelabs", mcp23008);
    check_i2c_backpack<ctlcd::mcp23008<master, backpack::elecfreaks>>("elecfreaks", mcp23008);
    check_i2c_backpack<ctlcd::mcp23008<master, backpack::mlt>>("mlt", mcp23008);
    check_backpack<ctlcd::hc595<ctlcd::serial_data<pin::b0>, ctlcd::shift_clock<pin::b1>,
                                ctlcd::latch<pin::b2>>>("74hc595,ser=B0,srclk=B1,rclk=B2", hc595);
    CHECK(tool::parse_wiring("aip31068").address ==
          detail::first_of(ctlcd::aip31068<master>::addresses{}));
}
