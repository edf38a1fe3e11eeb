// The KS0073 in four-line mode: its figures, and its dialect.
#pragma once

#include <ctlcd/core/pack.hpp>
#include <ctlcd/hd44780/controllers.hpp>
#include <ctlcd/hd44780/dialect.hpp>

namespace ctlcd {
namespace controller {

// The bus figures are those for 2.7 V. Its execution times are those of `generic`.
struct ks0073 : hd44780::controller<ks0073> {
    static constexpr hd44780::datasheet sheet() {
        hd44780::datasheet s = generic::sheet();
        s.bus = {1000, 450, 60, 20, 195, 10, 360};
        s.power_on = milliseconds(40);
        s.sequence = hd44780::start_up::ks0073;
        return s;
    }
};

} // namespace controller

namespace error {

template <class Geometry>
struct not_four_lines_for_ks0073 {
    static_assert(detail::never<Geometry>(),
                  "ctlcd: controller::ks0073 is for four rows of up to 20 columns: with one or two "
                  "rows, use the default controller");
};

} // namespace error

namespace detail {

template <class Given, uint8_t Width>
struct dialect_named<hd44780::start_up::ks0073, Given, Width> : hitachi_dialect<Given, Width> {
private:
    using glass = typename Given::glass;

    static constexpr uint8_t function_set = Width == 8 ? 0x38 : 0x28;
    static constexpr uint8_t extension = 0x04;   // RE
    static constexpr uint8_t shift_lines = 0x02; // DH, in place of scrolling by dots

    // With RE set. The last three undo what noise or an earlier program may have done.
    static constexpr uint8_t four_lines = 0x09;
    static constexpr uint8_t shift_all_lines = 0x1F;
    static constexpr uint8_t no_scroll = 0x80;
    static constexpr uint8_t not_mirrored = 0x06;
    static constexpr uint8_t power_up = 0x02;

public:
    using lines = ddram_lines<4, 20, 0x20>;

    // A module whose IE pin is high shifts only the lines that are enabled. Others ignore that.
    static constexpr uint8_t function_bits = shift_lines;

    static constexpr array<uint8_t, 7> own_instructions() {
        return {{function_set | extension, four_lines, shift_all_lines, no_scroll, not_mirrored,
                 power_up, function_set | shift_lines}};
    }

    static constexpr uint8_t table_bits = extension;
    static constexpr bool differs_by_table(uint8_t instruction) { return instruction > 0x01; }

    using objection = error_if<glass::rows != 4 || (glass::columns > lines::length),
                               error::not_four_lines_for_ks0073<glass>>;
};

} // namespace detail
} // namespace ctlcd
