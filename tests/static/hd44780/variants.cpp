// The ST7032, the ST7036, the KS0073, rows at other addresses, and backlights of three colours. The
// bytes are those of the datasheets and of the DOG-M sheet's tables.
#include "support/displays.hpp"

using namespace test;
using ctlcd::at;
using ctlcd::simulate;
using ctlcd::sim::instruction;

namespace {

using v33 = ctlcd::supply_mv<3300>;
using v50 = ctlcd::supply_mv<5000>;
using on_i2c = ctlcd::native_i2c<pin::twi<400'000>>;

// All of start-up on eight wires.
template <class Lcd>
constexpr bool starts_with(uint8_t function, uint8_t bias, uint8_t power, uint8_t follower,
                           uint8_t contrast) {
    const auto panel = simulate<Lcd>();
    return panel.shows() &&
           panel.sent(instruction(0x30), instruction(0x30), instruction(0x30),
                      instruction(static_cast<uint8_t>(function + 1)), instruction(bias),
                      instruction(contrast), instruction(power), instruction(follower),
                      instruction(function), instruction(function), instruction(0x08),
                      instruction(0x01), instruction(0x06), instruction(0x0C));
}

template <class Panel, class... More>
using wide = lcd_of<Panel, eight_bit, More...>;

static_assert(starts_with<wide<ctlcd::panel::dogm081, v33>>(0x30, 0x14, 0x55, 0x6D, 0x7C), "");
static_assert(starts_with<wide<ctlcd::panel::dogm081, v50>>(0x30, 0x1C, 0x51, 0x6A, 0x74), "");
static_assert(starts_with<wide<ctlcd::panel::dogm162, v33>>(0x38, 0x14, 0x55, 0x6D, 0x78), "");
static_assert(starts_with<wide<ctlcd::panel::dogm162, v50>>(0x38, 0x1C, 0x52, 0x69, 0x74), "");
static_assert(starts_with<wide<ctlcd::panel::dogm163, v33>>(0x38, 0x15, 0x55, 0x6E, 0x72), "");
static_assert(starts_with<wide<ctlcd::panel::dogm163, v50>>(0x38, 0x1D, 0x50, 0x6C, 0x7C), "");

using aqm0802 = lcd_of<ctlcd::panel::aqm0802, on_i2c, v33>;
static_assert(starts_with<aqm0802>(0x38, 0x14, 0x56, 0x6C, 0x70), "");
static_assert(simulate<aqm0802>("21°C ñ\nｱｲｳ"_lcd).shows("21°C ñ", "ｱｲｳ"), "");
static_assert(aqm0802::code_of<U'°'>() == 0xF2 && aqm0802::code_of<U'Ω'>() == 0x1E, "");
static_assert(aqm0802::free_glyph_slots() == 6, "");

using tall_top = lcd_of<ctlcd::panel::dogm163, four_bit, v33, ctlcd::double_height<>>;
constexpr auto headline = simulate<tall_top>("12:30\nMonday"_lcd);
static_assert(tall_top::rows == 2 && headline.shows("12:30", "Monday"), "");
static_assert(headline.is_double_height(0) && headline.ddram(0x10) == 'M', "");

using dip204 = lcd_of<ctlcd::panel::dip204>;
constexpr auto four = simulate<dip204>("a@b\nÄ[1]\n$\n"_lcd, at<19, 3>, "z"_lcd);
static_assert(four.shows("a@b", "Ä[1]", "$", "                   z"), "");
static_assert(four.ddram(0x01) == 0xA0 && four.ddram(0x20) == 0x5B && four.ddram(0x40) == 0xA2 &&
                  four.ddram(0x73) == 'z',
              "");

using spread =
    lcd_of<ctlcd::characters<16, 4>, four_bit, ctlcd::row_addresses<0, 0x40, 0x14, 0x54>>;
constexpr auto placed = simulate<spread>("a\nb\nc\nd"_lcd);
static_assert(placed.shows("a", "b", "c", "d"), "");
static_assert(placed.ddram(0x14) == 'c' && placed.ddram(0x54) == 'd', "");

template <class Lcd>
constexpr void darken(Lcd& lcd) {
    lcd.begin("Hi"_lcd);
    lcd.set_contrast(45);
}
static_assert(simulate<aqm0802>(darken).sitronix().contrast == 45, "");

template <class Lcd>
constexpr void warn(Lcd& lcd) {
    lcd.begin("Hot"_lcd);
    lcd.set_backlight(255, 40, 0);
}
constexpr auto warned =
    simulate<lcd_of<ctlcd::panel::dfr0464, ctlcd::dfrobot_rgb<pin::twi<>>>>(warn);
static_assert(warned.shows("Hot") && warned.backlight_colour() == ctlcd::sim::colour{255, 40, 0},
              "");

} // namespace
