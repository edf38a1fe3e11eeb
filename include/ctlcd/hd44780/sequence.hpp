// Start-up and recovery, as both drivers send them: rests for the supply, lone pulses that bring
// the interface into step from any state, the link's settings, and then whole instructions. The
// glyphs follow.
#pragma once

#include <ctlcd/hd44780/setup.hpp>

namespace ctlcd {
namespace detail {

template <class Setup, uint8_t Width>
struct hd44780_sequence : dialect_of<Setup, Width> {
    using dialect = dialect_of<Setup, Width>;

    // Any pulse may complete a byte that was left half sent, and that can be Home.
    static constexpr nanoseconds pulse_gap =
        larger(microseconds(4100), Setup::limits::longest()) + Setup::limits::busy_recovery();

    // The power-on wait, in such gaps.
    static constexpr uint8_t power_on_rests =
        low_byte(Setup::controller::sheet().power_on / pulse_gap + 1);

    // The rest after the settings, likewise.
    static constexpr uint8_t settling_rests = low_byte(divide_up(dialect::settling, pulse_gap));

    template <class Link>
    CTLCD_INLINE static constexpr void send_pulse(Link& link, uint8_t number) {
        for (uint8_t line = Link::enable_lines; line-- != 0;) {
            link.select(line);
            link.strobe(dialect::pulse(number));
        }
    }

    static constexpr uint8_t function_set =
        hd44780_code::function_set | (Width == 8 ? hd44780_code::eight_bits : 0) |
        (Setup::map::has_two_lines ? hd44780_code::two_lines : 0) |
        (Setup::is_tall ? hd44780_code::tall_font : 0) | dialect::function_bits;

    template <class Link>
    using link = typename dialect::template with_settings<Link, function_set>;

    static constexpr size_t length = 4 + dialect::own_instructions().size();

    static constexpr array<uint8_t, length> instructions() {
        array<uint8_t, length> codes{{function_set, hd44780_code::display_control}};
        const auto own = dialect::own_instructions();
        for (size_t i = 0; i != own.size(); ++i) {
            codes.items[2 + i] = own.items[i];
        }
        codes.items[length - 2] = hd44780_code::clear;
        codes.items[length - 1] = hd44780_code::entry_mode | entry_increments;
        return codes;
    }

    // Recovery keeps the picture. It leaves the display on, and has Home undo any shift in place of
    // Clear.
    static constexpr bool recovery_skips(uint8_t code) {
        return code == hd44780_code::display_control;
    }

    static constexpr uint8_t in_recovery(uint8_t code) {
        return code == hd44780_code::clear ? hd44780_code::home : code;
    }
};

// The instructions of a sequence, as what goes before a script: see script/lowering.hpp.
template <class Sequence, bool IsRecovery>
struct hd44780_prefix {
    static constexpr bounded_vector<operation, Sequence::length> operations() {
        const auto codes = Sequence::instructions();
        bounded_vector<operation, Sequence::length> steps{};
        for (size_t i = 0; i != codes.size(); ++i) {
            const uint8_t code = codes.items[i];
            if (!IsRecovery || !Sequence::recovery_skips(code)) {
                steps.push_back(
                    {opcode::instruction, IsRecovery ? Sequence::in_recovery(code) : code});
            }
        }
        return steps;
    }
};

} // namespace detail
} // namespace ctlcd
