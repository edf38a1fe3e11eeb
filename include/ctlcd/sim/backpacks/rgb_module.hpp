// An AiP31068, and at a second address the chip that drives its backlight. It is a target as in
// i2c_targets.hpp.
#pragma once

#include <ctlcd/sim/backpacks/i2c_targets.hpp>
#include <ctlcd/sim/common/stopwatch.hpp>

namespace ctlcd {
namespace sim {

// The address names the chip: an SGM31323 at 0x30, an SN3193 at 0x6B, at 0x2D the chip of DFRobot's
// version 2.0, and at any other a PCA9633. Blinking and breathing are not modelled.
class rgb_module : public aip31068 {
public:
    constexpr rgb_module(const character_panel& model, uint8_t backlight_address,
                         uint8_t address = 0x3E)
        : aip31068(model, address),
          chip_(backlight_address == 0x30   ? chip::sgm31323
                : backlight_address == 0x6B ? chip::sn3193
                : backlight_address == 0x2D ? chip::unnamed
                                            : chip::pca9633) {
        also_answer(backlight_address);
        reset();
    }

    constexpr uint8_t register_at(uint8_t number) const {
        return number < register_count ? registers_[number] : uint8_t{0};
    }

    constexpr bool start(timestamp now, uint8_t address_byte) {
        is_for_backlight_ = is_second_address(address_byte);
        expects_pointer_ = true;
        return is_for_backlight_ ? select(address_byte) : aip31068::start(now, address_byte);
    }

    constexpr bool write(timestamp now, uint8_t byte) {
        if (!is_for_backlight_) {
            return aip31068::write(now, byte);
        }
        const bool is_taken = take_byte();
        if (is_taken && expects_pointer_) {
            pointer_ = chip_ == chip::pca9633 ? static_cast<uint8_t>(byte & 0x1F) : byte;
            counts_up_ = chip_ != chip::pca9633 || byte >= 0x80;
            expects_pointer_ = false;
        } else if (is_taken) {
            store(now, byte);
            pointer_ = static_cast<uint8_t>(pointer_ + (counts_up_ ? 1 : 0));
        }
        return is_taken;
    }

    constexpr void power_on(timestamp now) {
        aip31068::power_on(now);
        reset();
    }

private:
    enum class chip : uint8_t { pca9633, sgm31323, sn3193, unnamed };

    static constexpr uint8_t register_count = 0x30;

    enum : uint8_t { pca_mode_1, pca_mode_2, pca_pwm, pca_group = 6, pca_period, pca_outputs };
    enum : uint8_t { sgm_control, sgm_outputs = 4, sgm_current = 6 };
    enum : uint8_t { sn_shutdown, sn_pwm = 4, sn_update = 7, sn_outputs = 0x1D, sn_reset = 0x2F };

    static constexpr uint8_t pca_sleep = 0x10;

    constexpr uint8_t last_register() const {
        return chip_ == chip::pca9633    ? 0x0C
               : chip_ == chip::sgm31323 ? 0x09
               : chip_ == chip::sn3193   ? 0x2F
                                         : 0x03;
    }

    constexpr void reset() {
        for (uint8_t number = 0; number != register_count; ++number) {
            registers_[number] = 0;
        }
        if (chip_ == chip::pca9633) {
            registers_[pca_mode_1] = 0x91;
            registers_[pca_mode_2] = 0x05;
            registers_[pca_group] = 0xFF;
        } else if (chip_ == chip::sn3193) {
            registers_[sn_shutdown] = 0x01;
            registers_[sn_outputs] = 0x07;
        }
        latched_ = colour{0, 0, 0};
        woke_.cancel();
        panel().light(latched_);
    }

    constexpr void store(timestamp now, uint8_t byte) {
        if (pointer_ > last_register()) {
            panel().report(rule::no_such_register, now, pointer_);
            return;
        }
        if (chip_ == chip::pca9633) {
            check_oscillator(now, byte);
        }
        registers_[pointer_] = byte;
        if (chip_ == chip::sn3193 && pointer_ == sn_update) {
            latched_ = colour{sn_level(2), sn_level(1), sn_level(0)};
        }
        if ((chip_ == chip::sn3193 && pointer_ == sn_reset) ||
            (chip_ == chip::sgm31323 && pointer_ == sgm_control && (byte & 0x07) == 0x07)) {
            reset();
        }
        panel().light(shown());
    }

    constexpr void check_oscillator(timestamp now, uint8_t byte) {
        if (pointer_ == pca_mode_1 && (registers_[pca_mode_1] & ~byte & pca_sleep) != 0) {
            woke_.start(now);
        } else if (pointer_ >= pca_pwm && pointer_ <= pca_period) {
            woke_.require(rule::oscillator_start, now, microseconds(500), panel());
        }
    }

    // The outputs are wired as the modules' own libraries have them.
    constexpr colour shown() const {
        switch (chip_) {
        case chip::pca9633: return {pca_level(2), pca_level(1), pca_level(0)};
        case chip::sgm31323: return {sgm_level(0), sgm_level(1), sgm_level(2)};
        case chip::sn3193:
            return (registers_[sn_shutdown] & 0x21) == 0x20 ? latched_ : colour{0, 0, 0};
        default: return {registers_[1], registers_[2], registers_[3]};
        }
    }

    constexpr uint8_t pca_level(uint8_t output) const {
        const int mode = (registers_[pca_mode_1] & pca_sleep) != 0
                             ? 0
                             : registers_[pca_outputs] >> 2 * output & 0x03;
        const bool is_dimmed = mode == 3 && (registers_[pca_mode_2] & 0x20) == 0;
        const uint32_t own = mode == 0 ? 0U : mode == 1 ? 255U : registers_[pca_pwm + output];
        const uint32_t level = is_dimmed ? own * registers_[pca_group] / 255 : own;
        return static_cast<uint8_t>((registers_[pca_mode_2] & 0x10) != 0 ? 255 - level : level);
    }

    // The current rises up to 191.
    constexpr uint8_t sgm_level(uint8_t output) const {
        const uint32_t current = registers_[sgm_current + output];
        const bool is_on = (registers_[sgm_outputs] >> 2 * output & 0x03) != 0;
        return static_cast<uint8_t>(!is_on ? 0 : current >= 191 ? 255 : (current * 255 + 95) / 191);
    }

    constexpr uint8_t sn_level(uint8_t output) const {
        return (registers_[sn_outputs] >> output & 1) != 0 ? registers_[sn_pwm + output]
                                                           : uint8_t{0};
    }

    chip chip_;
    uint8_t registers_[register_count] = {};
    colour latched_{0, 0, 0};
    detail::stopwatch woke_{};
    uint8_t pointer_ = 0;
    bool counts_up_ = false;
    bool expects_pointer_ = false;
    bool is_for_backlight_ = false;
};

} // namespace sim
} // namespace ctlcd
