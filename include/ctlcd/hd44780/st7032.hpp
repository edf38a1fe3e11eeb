// Sitronix's ST7032 and ST7036, which make the voltage for their own glass: their figures, their
// parameters and their dialect.
#pragma once

#include <ctlcd/core/pack.hpp>
#include <ctlcd/core/stateless.hpp>
#include <ctlcd/driver/settings.hpp>
#include <ctlcd/hd44780/controllers.hpp>
#include <ctlcd/hd44780/dialect.hpp>

namespace ctlcd {
namespace controller {

// The bus figures are those for 2.7 V. The two corners are its own oscillator's: 540 kHz and
// 350 kHz. Nothing is guaranteed over temperature, so that is taken as twice the slowest.
struct st7032 : hd44780::controller<st7032> {
    static constexpr hd44780::datasheet sheet() {
        return {{400, 200, 20, 20, 100, 40, 500},
                {18500, 18500, microseconds(760)},
                {28600, 28600, microseconds(1180)},
                {microseconds(60), microseconds(60), microseconds(2400)},
                milliseconds(40),
                0,
                hd44780::start_up::st7032};
    }
};

// The same, and it can have three lines.
struct st7036 : hd44780::controller<st7036> {
    static constexpr hd44780::datasheet sheet() {
        hd44780::datasheet s = st7032::sheet();
        s.sequence = hd44780::start_up::st7036;
        return s;
    }
};

} // namespace controller

namespace detail {
namespace key {
struct supply;
struct contrast;
struct bias;
struct follower;
struct double_height;
} // namespace key
} // namespace detail

// The panel's supply, which decides whether the booster runs, and the defaults of the next three.
template <int32_t Millivolts>
struct supply_mv : detail::named<detail::key::supply, detail::wide<Millivolts>> {};

// From 0 to 63, until set_contrast() gives another.
template <int32_t Level>
struct initial_contrast : detail::named<detail::key::contrast, detail::wide<Level>> {};

// 4 for 1/4, or 5 for 1/5.
template <int32_t Divisor>
struct lcd_bias : detail::named<detail::key::bias, detail::wide<Divisor>> {};

// The datasheet's Rab, from 0 to 7.
template <int32_t Ratio>
struct follower_ratio : detail::named<detail::key::follower, detail::wide<Ratio>> {};

// This row covers two of the glass, and the display has one row fewer.
template <int32_t Row = 0>
struct double_height : detail::named<detail::key::double_height, detail::wide<Row>> {};

namespace error {

template <int32_t Millivolts>
struct supply_not_usable {
    static_assert(
        detail::never<supply_not_usable>(),
        "ctlcd: an ST7032 or ST7036 needs ctlcd::supply_mv<>, from 2700 to 3500 or from "
        "4500 to 5500: its booster must run on the first, and would harm it on the second");
};

template <int32_t Contrast, int32_t Bias, int32_t Follower>
struct drive_out_of_range {
    static_assert(detail::never<drive_out_of_range>(),
                  "ctlcd: initial_contrast<> takes 0 to 63, lcd_bias<> 4 or 5, and "
                  "follower_ratio<> 0 to 7");
};

template <class Geometry, int32_t Row>
struct no_room_for_double_height {
    static_assert(detail::never<Geometry>(),
                  "ctlcd: double_height<Row> needs a row of glass below it: row 0 of two, or row 0 "
                  "or 1 of three");
};

template <class Geometry>
struct not_a_sitronix_glass {
    static_assert(detail::never<Geometry>(),
                  "ctlcd: an ST7032 or ST7036 drives one or two rows of 5x8 dots, and an ST7036 "
                  "also three rows of up to 16 columns");
};

} // namespace error

namespace detail {

// Sends what `Dialect` has settled, with the contrast of the moment: see driver/settings.hpp.
template <class Link, class Dialect, uint8_t FunctionSet>
class sitronix_link : public Link, added_state<uint8_t, Link> {
    // The contrast's difference from the first, so that zeroed RAM holds that.
    using added_state<uint8_t, Link>::state;

    static constexpr uint8_t inherited_steps = setting_steps_of<Link>(0);
    static constexpr uint8_t own_steps = Dialect::places_tall_row ? 8 : 6;

public:
    static constexpr bool has_contrast = true;
    static constexpr uint8_t setting_steps = own_steps + inherited_steps;

    CTLCD_INLINE constexpr bool keep_contrast(uint8_t level) {
        const uint8_t offset = low_byte(level ^ Dialect::contrast);
        const bool is_change = state() != offset;
        state() = offset;
        return is_change;
    }

    CTLCD_INLINE constexpr void send_setting(uint8_t step) {
        if (inherited_steps != 0 && step >= own_steps) {
            send_setting_on<Link>(*this, low_byte(step - own_steps));
        } else {
            this->instruction(code_at(step, low_byte(state() ^ Dialect::contrast)));
        }
    }

private:
    static constexpr uint8_t power_table = 0x01;
    static constexpr uint8_t height_table = 0x02;
    static constexpr uint8_t low_contrast = 0x70;

    CTLCD_INLINE static constexpr uint8_t code_at(uint8_t step, uint8_t level) {
        return low_byte(step == 0               ? FunctionSet | power_table
                        : step == 1             ? Dialect::bias_code
                        : step == 2             ? low_contrast | (level & 0x0F)
                        : step == 3             ? Dialect::power_code | level >> 4
                        : step == 4             ? Dialect::follower_code
                        : step == own_steps - 1 ? FunctionSet
                        : step == 5             ? FunctionSet | height_table
                                                : Dialect::tall_row_code);
    }
};

struct glass_drive {
    uint8_t bias;
    uint8_t follower;
    uint8_t contrast;
};

// At 3.3 V and at 5 V. The ST7036's are those of the DOGM modules, by their rows. The ST7032's have
// the follower that its datasheet recommends, and give 4.5 V, as AQM modules want.
constexpr glass_drive usual_drive(bool is_st7036, uint8_t rows, bool is_boosted) {
    const glass_drive boosted[] = {{5, 4, 32}, {5, 5, 28}, {5, 5, 24}, {5, 6, 18}};
    const glass_drive direct[] = {{5, 1, 36}, {4, 2, 20}, {4, 1, 36}, {4, 4, 12}};
    const uint8_t kind = is_st7036 && rows <= 3 ? rows : uint8_t{0};
    return is_boosted ? boosted[kind] : direct[kind];
}

// The glass's voltage goes with the supply, and with the contrast plus 36.
constexpr int32_t contrast_at(int32_t supply, int32_t nominal, int32_t level) {
    return supply <= 0 ? level : ((level + 36) * nominal + supply / 2) / supply - 36;
}

template <class Given, uint8_t Width, bool IsSt7036>
struct sitronix_dialect : hitachi_dialect<Given, Width> {
private:
    using glass = typename Given::glass;

    template <class Key, int32_t Default>
    using setting = typename Given::template get<Key, wide<Default>>;

    static constexpr bool has_three_lines = IsSt7036 && glass::rows == 3;
    static constexpr bool is_doubled =
        !std::is_same<typename Given::template get<key::double_height, void>, void>::value;
    static constexpr int32_t tall_row = setting<key::double_height, 0>::value;

    static constexpr int32_t supply = setting<key::supply, 0>::value;
    static constexpr bool is_boosted = supply <= 3500;
    static constexpr bool is_usable =
        supply >= 2700 && supply <= 5500 && (is_boosted || supply >= 4500);

    static constexpr int32_t bias =
        setting<key::bias, usual_drive(IsSt7036, glass::rows, is_boosted).bias>::value;
    static constexpr int32_t follower =
        setting<key::follower, usual_drive(IsSt7036, glass::rows, is_boosted).follower>::value;

public:
    using keys =
        type_list<key::supply, key::contrast, key::bias, key::follower, key::double_height>;

    using lines = std::conditional_t<has_three_lines, ddram_lines<3, 16, 0x10>, void>;
    static constexpr uint8_t covered_rows = is_doubled && glass::rows > 1 ? 1 : 0;
    static constexpr uint8_t function_bits = is_doubled ? 0x04 : 0;

    // A strap on the glass gives six or eight. ST7032 modules commonly have six.
    static constexpr uint8_t glyph_slots = IsSt7036 ? 8 : 6;

    static constexpr uint8_t table_bits = 0x03;
    static constexpr bool differs_by_table(uint8_t instruction) {
        return instruction >= 0x10 && instruction < 0x80;
    }

    template <class Link, uint8_t FunctionSet>
    using with_settings = sitronix_link<Link, sitronix_dialect, FunctionSet>;
    static constexpr nanoseconds settling = milliseconds(200);

    static constexpr int32_t contrast =
        setting<key::contrast,
                contrast_at(supply, is_boosted ? 3300 : 5000,
                            usual_drive(IsSt7036, glass::rows, is_boosted).contrast)>::value;
    static constexpr bool places_tall_row = is_doubled && has_three_lines;

    // On an ST7032 the low bits of the first are the oscillator's, and this is its default.
    static constexpr uint8_t bias_code = 0x14 | (bias == 4 ? 0x08 : 0) | (has_three_lines ? 1 : 0);
    static constexpr uint8_t power_code = is_boosted ? 0x54 : 0x50;
    static constexpr uint8_t follower_code = 0x68 | (follower & 0x07);
    static constexpr uint8_t tall_row_code = tall_row == 0 ? 0x18 : 0x10;

    using objection = first_error<
        flagged<Given::is_tall || (has_three_lines ? glass::columns > 16 : glass::rows > 2),
                error::not_a_sitronix_glass<glass>>,
        flagged<!is_usable, error::supply_not_usable<supply>>,
        flagged<(contrast < 0 || contrast >= contrast_levels || (bias != 4 && bias != 5) ||
                 follower < 0 || follower > 7),
                error::drive_out_of_range<contrast, bias, follower>>,
        flagged<is_doubled && (tall_row < 0 || tall_row >= glass::rows - 1),
                error::no_room_for_double_height<glass, tall_row>>>;
};

template <class Given, uint8_t Width>
struct dialect_named<hd44780::start_up::st7032, Given, Width>
    : sitronix_dialect<Given, Width, false> {};

template <class Given, uint8_t Width>
struct dialect_named<hd44780::start_up::st7036, Given, Width>
    : sitronix_dialect<Given, Width, true> {};

} // namespace detail
} // namespace ctlcd
