// What an ST7032 or an ST7036 has beyond an HD44780: tables of instructions, and its own supply for
// the glass.
#pragma once

#include <ctlcd/core/duration.hpp>
#include <ctlcd/sim/common/rules.hpp>

namespace ctlcd {
namespace sim {

// The initial values are those of the power-on reset.
struct sitronix_modes {
    uint8_t table = 0;
    bool double_height = false;
    bool doubles_upper_row = false; // UD
    bool quarter_bias = false;
    bool icons_on = false;
    bool booster_on = false;
    bool follower_on = false;
    uint8_t follower_ratio = 2;
    uint8_t contrast = 32;
};

} // namespace sim

namespace detail {

class sitronix_extension {
public:
    constexpr sitronix_extension(bool is_st7036, bool has_three_lines, uint16_t supply_mv)
        : is_st7036_(is_st7036), has_three_lines_(has_three_lines), supply_mv_(supply_mv) {}

    constexpr const sim::sitronix_modes& modes() const { return modes_; }
    constexpr bool has_three_lines() const { return has_three_lines_; }

    // V0, which saturates at what the booster or the supply gives.
    constexpr uint32_t glass_mv() const {
        const uint32_t percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
        const uint32_t reference = uint32_t{supply_mv_} * (modes_.contrast + 36U) / 100;
        const uint32_t wanted = reference * percent[modes_.follower_ratio] / 100;
        const uint32_t most = uint32_t{supply_mv_} * (modes_.booster_on ? 2 : 1);
        return !modes_.follower_on ? 0 : wanted < most ? wanted : most;
    }

    // A lone pulse on four wires sets all the low bits, so this is judged by the next other byte.
    constexpr void set_function(uint8_t code) {
        modes_.double_height = (code & 0x04) != 0;
        modes_.table = code & 0x03;
        const bool is_forbidden =
            is_st7036_ ? modes_.table == 3 : (code & 0x02) != 0 || (code & 0x0C) == 0x0C;
        forbidden_function_ = is_forbidden ? code : uint8_t{0};
    }

    // Start-up may complete a Bias Set that a reset cut in half, so that is judged by the next
    // data.
    constexpr void check_write(sim::timestamp now, sim::rule_log& log) {
        check(forbidden_function_, now, log);
        check(forbidden_bias_, now, log);
        forbidden_function_ = 0;
        forbidden_bias_ = 0;
    }

    // Any instruction but Function Set. Returns false for one that means what it does to an
    // HD44780.
    constexpr bool execute(sim::timestamp now, uint8_t code, sim::rule_log& log) {
        check(forbidden_function_, now, log);
        forbidden_function_ = 0;
        // The ST7036's own sample program does not wait.
        if ((code & 0xFC) == 0x0C && is_settling_ && !is_st7036_) {
            log.require(sim::rule::supply_settling, follower_from_, now, settling);
            is_settling_ = false;
        }
        if (modes_.table == 0 || code < 0x10 || code >= 0x80) {
            return false;
        }
        if (modes_.table == 1) {
            set_power(now, code, log);
        } else if (modes_.table == 2 && code < 0x20) {
            modes_.doubles_upper_row = (code & 0x08) != 0;
        } else {
            log.report(sim::rule::reserved_bits, now, code);
        }
        return true;
    }

    constexpr bool selects_icon(uint8_t code) const {
        return modes_.table == 1 && (code & 0xF0) == 0x40;
    }

    constexpr void power_on_reset() {
        modes_ = sim::sitronix_modes{};
        forbidden_function_ = 0;
        forbidden_bias_ = 0;
        is_settling_ = false;
    }

    constexpr void leave_used() {
        modes_.table = 1;
        modes_.double_height = true;
        modes_.icons_on = true;
        modes_.follower_ratio = 0;
        modes_.contrast = 1;
    }

private:
    static constexpr nanoseconds settling = milliseconds(200);
    static constexpr uint16_t most_for_booster_mv = 3500;

    static constexpr void check(uint8_t forbidden, sim::timestamp now, sim::rule_log& log) {
        if (forbidden != 0) {
            log.report(sim::rule::reserved_bits, now, forbidden);
        }
    }

    constexpr void set_power(sim::timestamp now, uint8_t code, sim::rule_log& log) {
        const bool bit_3 = (code & 0x08) != 0;
        if (code < 0x20) {
            modes_.quarter_bias = bit_3;
            const bool is_forbidden = is_st7036_ && (code & 0x07) != (has_three_lines_ ? 5 : 4);
            forbidden_bias_ = is_forbidden ? code : uint8_t{0};
        } else if (code >= 0x70) {
            modes_.contrast = static_cast<uint8_t>((modes_.contrast & 0x30) | (code & 0x0F));
        } else if (code >= 0x60) {
            if (bit_3 && !modes_.follower_on) {
                follower_from_ = now;
                is_settling_ = true;
            }
            modes_.follower_on = bit_3;
            modes_.follower_ratio = code & 0x07;
        } else if (code >= 0x50) {
            modes_.icons_on = bit_3;
            modes_.booster_on = (code & 0x04) != 0;
            modes_.contrast = static_cast<uint8_t>((code & 0x03) << 4 | (modes_.contrast & 0x0F));
            if (modes_.booster_on && supply_mv_ > most_for_booster_mv) {
                log.report(sim::rule::booster_supply, now, code);
            }
        }
    }

    bool is_st7036_;
    bool has_three_lines_; // the N3 strap
    uint16_t supply_mv_;
    sim::sitronix_modes modes_{};
    uint8_t forbidden_function_ = 0; // each is an instruction that has yet to be reported, or 0
    uint8_t forbidden_bias_ = 0;
    bool is_settling_ = false;
    sim::timestamp follower_from_ = 0;
};

} // namespace detail
} // namespace ctlcd
