// What follows at compile time from a character display's parameters.
#pragma once

#include <ctlcd/gpio/counter.hpp>
#include <ctlcd/hd44780/address_map.hpp>
#include <ctlcd/hd44780/controllers.hpp>
#include <ctlcd/hd44780/geometry.hpp>
#include <ctlcd/hd44780/instructions.hpp>
#include <ctlcd/hd44780/ks0073.hpp>
#include <ctlcd/hd44780/st7032.hpp>
#include <ctlcd/hd44780/timing.hpp>
#include <ctlcd/hd44780/ws0010.hpp>
#include <ctlcd/script/steps.hpp>
#include <ctlcd/text/rom.hpp>

namespace ctlcd {
namespace error {

template <uint8_t Columns, uint8_t Rows>
struct geometry_not_drivable {
    static_assert(detail::never<geometry_not_drivable>(),
                  "ctlcd: the controller cannot drive this geometry: it takes one row of up to 80 "
                  "columns (an even number if split), or two or four rows of up to 40; three rows "
                  "need controller::st7036 or row_addresses<>");
};

template <int32_t Count>
struct no_such_cgram {
    static_assert(detail::never<no_such_cgram>(),
                  "ctlcd: cgram_slots<> takes 1 to 8, and is not for 5x10 dots");
};

template <class Geometry>
struct tall_font_on_two_lines {
    static_assert(detail::never<Geometry>(),
                  "ctlcd: 5x10 dots need a panel that runs as one line: drop dots_5x10");
};

template <uint8_t Wired, uint8_t Needed>
struct wrong_number_of_enables {
    static_assert(Wired == Needed,
                  "ctlcd: four rows of more than 20 columns need two E pins, e<upper, lower>, and "
                  "every other panel needs one");
};

template <class Controller>
struct power_on_too_long {
    static_assert(
        detail::never<Controller>(),
        "ctlcd: a controller's power_on may be 700 ms at most, or 500 ms for an ST7032's dialect: "
        "wait for the rest before begin()");
};

} // namespace error

namespace detail {

template <class Controller, class Timing, bool SharesDataPins>
struct hd44780_limits {
    static constexpr bool shares_data_pins = SharesDataPins;
    static constexpr bool may_poll = true;

    static constexpr bus_timing bus() { return Controller::sheet().bus; }
    static constexpr hd44780::execution_times times() { return Timing::of(Controller::sheet()); }
    static constexpr nanoseconds busy_recovery() { return Controller::sheet().busy_recovery; }

    // After any byte but Clear and Home.
    static constexpr nanoseconds byte_time() {
        return larger(times().instruction, times().data) + busy_recovery();
    }

    // The longest that a working panel stays busy.
    static constexpr nanoseconds longest() {
        return larger(times().clear, Controller::sheet().guaranteed.clear);
    }

    static constexpr nanoseconds timeout() { return 2 * longest(); }
};

// The `cells` of driver/interface.hpp.
template <class Geometry, class Rom, bool IsTall, class Font, class Glyphs>
struct hd44780_cells {
    using map = typename Geometry::map;
    using rom = Rom;
    using font = Font;
    using glyphs = Glyphs;
    using encoding = hd44780_cells;

    static constexpr uint8_t columns = Geometry::columns;
    static constexpr uint8_t rows = Geometry::rows;
    static constexpr bool flows = false;
    static constexpr bool can_load_glyphs = true;
    static constexpr uint8_t spare_code = 0x0F; // a second code for the last glyph slot
    static constexpr uint8_t cell_width = 5;
    static constexpr uint8_t glyph_slots = IsTall ? 4 : Geometry::glyph_slots;
    static constexpr uint8_t glyph_rows = IsTall ? 11 : 8;
    static constexpr uint8_t glyph_stride = IsTall ? 16 : 8;

    static constexpr uint8_t glyph_code(uint8_t slot) { return IsTall ? low_byte(2 * slot) : slot; }
    static constexpr uint8_t glyph_row(uint8_t dots, uint8_t /*width*/) { return dots; }

    static constexpr bool takes_glyph(uint8_t width, uint8_t height) {
        return width == 5 && height >= 7 && height <= glyph_rows;
    }
};

// What the user gave, from which a dialect decides.
template <class Config>
struct hd44780_parameters {
    using parameters = hd44780_parameters;

    template <class Key, class Default>
    using get = typename Config::template get<Key, Default>;

    using glass = typename Config::geometry;
    using controller = get<key::controller, ctlcd::controller::generic>;
    using rom = get<key::rom, ctlcd::rom::a00>;

    static constexpr bool is_tall =
        std::is_same<get<key::character_size, dots_5x8>, dots_5x10>::value;
};

// The text's geometry, where that is not the usual one of the glass.
template <uint8_t Columns, uint8_t Rows, class Map, uint8_t Slots>
struct fitted_geometry {
    static constexpr uint8_t columns = Columns;
    static constexpr uint8_t rows = Rows;
    using map = Map;
    static constexpr uint8_t glyph_slots = Slots;
};

template <class Given>
struct hd44780_fitting {
    using glass = typename Given::glass;
    using dialect = dialect_of<Given, 8>; // the bus has no say in this

    static constexpr uint8_t rows = glass::rows - dialect::covered_rows;
    static constexpr int32_t slots =
        Given::template get<key::cgram_slots, wide<dialect::glyph_slots>>::value;

    using addresses = typename Given::template get<key::row_addresses, void>;
    using choice =
        map_choice<glass::columns, rows, glass::is_split, typename dialect::lines, addresses>;
    using map = typename choice::type;

    using type =
        std::conditional_t<std::is_same<map, typename glass::map>::value && slots == 8, glass,
                           fitted_geometry<glass::columns, rows, map, low_byte(slots)>>;
    using objection = earliest<typename choice::objection,
                               error_if<(slots < 1 || slots > 8 || (slots != 8 && Given::is_tall)),
                                        error::no_such_cgram<slots>>>;
};

template <class Config>
struct hd44780_setup {
    using parameters = hd44780_parameters<Config>;
    using fitting = hd44780_fitting<parameters>;
    using geometry = typename fitting::type;
    using controller = typename parameters::controller;
    using timing = typename Config::template get<key::timing, ctlcd::timing::guaranteed>;
    using rom = typename parameters::rom;
    using limits = hd44780_limits<controller, timing, Config::shares_data_pins>;

    static constexpr bool is_tall = parameters::is_tall;

    using cells =
        hd44780_cells<geometry, rom, is_tall, typename Config::font, typename Config::glyphs>;
    using map = typename cells::map;

    using counter = typename Config::template get<key::counter, void>;
    using pace = counter_traits<counter, typename Config::waits>;
    static constexpr bool is_paced = !std::is_same<counter, void>::value;

    // A plain board has sat out a byte's time already.
    static constexpr nanoseconds clear_rest =
        limits::times().clear + (is_paced ? limits::byte_time() : 0);

    // The CGRAM address of a slot, as its instruction.
    static constexpr uint8_t glyph_address(uint8_t slot) {
        return low_byte(hd44780_code::cgram_address | low_byte(slot * cells::glyph_stride));
    }

    template <uint8_t BusWidth, uint8_t EnableLines,
              uint8_t Needed = map::has_two_controllers ? 2 : 1>
    using objection = earliest<
        typename dialect_of<parameters, BusWidth>::objection, typename fitting::objection,
        error_if<!map::is_drivable,
                 error::geometry_not_drivable<geometry::columns, geometry::rows>>,
        error_if<is_tall && map::has_two_lines, error::tall_font_on_two_lines<geometry>>,
        error_if<is_paced && !pace::is_valid, error::not_a_counter<counter>>,
        error_if<EnableLines != Needed, error::wrong_number_of_enables<EnableLines, Needed>>,
        error_if<(controller::sheet().power_on > milliseconds(700) - fitting::dialect::settling),
                 error::power_on_too_long<controller>>>;
};

} // namespace detail
} // namespace ctlcd
