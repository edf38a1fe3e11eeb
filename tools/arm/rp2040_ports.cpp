#include "arm/peripherals.hpp"

namespace ctlcd::tool {
namespace {

constexpr unsigned pin_count = 30;
constexpr std::uint32_t all_pins = (1U << pin_count) - 1;

constexpr std::uint32_t ssi_base = 0x1800'0000;
constexpr std::uint32_t resets_base = 0x4000'C000;
constexpr std::uint32_t io_bank0_base = 0x4001'4000;
constexpr std::uint32_t pads_bank0_base = 0x4001'C000;
constexpr std::uint32_t sio_base = 0xD000'0000;

constexpr std::uint32_t all_blocks = 0x01FF'FFFF;
constexpr std::uint32_t io_bank0_reset = 1U << 5;
constexpr std::uint32_t pads_bank0_reset = 1U << 8;
constexpr std::uint64_t cycles_to_leave_reset = 16; // no figure is published

enum class operation : std::uint8_t { assign, set, clear, invert };

void apply(std::uint32_t& target, operation kind, std::uint32_t value) {
    const std::uint32_t results[] = {value, target | value, target & ~value, target ^ value};
    target = results[static_cast<std::size_t>(kind)];
}

class rp2040_peripherals final : public peripherals {
public:
    explicit rp2040_peripherals(arm_pads& pads) : pads_(pads) { hold_in_reset(all_blocks); }

    std::optional<std::uint32_t> read(std::uint32_t address) override {
        switch (address) {
        case sio_base + 0x00: return 0; // CPUID
        case sio_base + 0x04: return pads_.levels(0, pins_where_pad(input_enable));
        case sio_base + 0x10: return out_;
        case sio_base + 0x20: return output_enable_;
        case resets_base + 0x0: return in_reset_;
        case resets_base + 0x8: return running();
        case io_bank0_base: return 0; // GPIO0_STATUS, which does not show the pin here
        default: break;
        }
        const std::uint32_t* const word = pin_register(address);
        return word != nullptr ? std::optional(is_running(address) ? *word : 0) : std::nullopt;
    }

    bool write(std::uint32_t address, std::uint32_t value) override {
        if (address >= sio_base + 0x10 && address < sio_base + 0x30) {
            apply(address < sio_base + 0x20 ? out_ : output_enable_,
                  static_cast<operation>(address / 4 % 4), value & all_pins);
            return true;
        }
        if (address >= ssi_base && address < ssi_base + 0x100) {
            write_ssi(address - ssi_base, value);
            return true;
        }
        // Each of the other registers has three aliases, 0x1000 apart.
        using enum operation;
        const operation kind = std::array{assign, invert, set, clear}[address >> 12 & 3];
        address &= ~0x3000U;
        if (address == resets_base) {
            std::uint32_t blocks = in_reset_;
            apply(blocks, kind, value & all_blocks);
            hold_in_reset(blocks);
            return true;
        }
        std::uint32_t* const word = pin_register(address);
        if (word != nullptr && is_running(address)) {
            apply(*word, kind, value);
        }
        return word != nullptr;
    }

    arm_pads::drives drives() const override {
        std::uint32_t of_sio = 0;
        for (unsigned pin = 0; pin < pin_count; ++pin) {
            of_sio |= (controls_[pin] & 0x1F) == 5 ? 1U << pin : 0;
        }
        const std::uint32_t outputs = of_sio & output_enable_ & ~pins_where_pad(output_disable);
        return {{{outputs & ~out_, outputs & out_,
                  pins_where_pad(pull_up) & ~pins_where_pad(pull_down)}}};
    }

    std::optional<mcu_pin> find_pin(std::string_view name) const override {
        const auto number = number_after(name.starts_with("GPIO") ? "GPIO" : "GP", name, pin_count);
        return number ? std::optional(mcu_pin{0, *number}) : std::nullopt;
    }

    std::string_view example_wiring() const override { return "rs=GP0,e=GP1,data=GP4-GP7"; }

    // Only the plain read command is modelled.
    bool maps_flash() const override {
        const auto field = [this](std::uint32_t offset, unsigned lowest, unsigned width) {
            return ssi_.at(offset / 4) >> lowest & ((1U << width) - 1);
        };
        const bool is_clocked = field(0x14, 1, 15) != 0;
        const bool reads_words = field(0x00, 8, 2) == 3 && field(0x00, 16, 5) == 31 &&
                                 field(0x00, 21, 2) == 0 && field(0x04, 0, 16) == 0;
        const bool sends_command = field(0xF4, 24, 8) == 0x03 && field(0xF4, 8, 2) == 2 &&
                                   field(0xF4, 2, 4) == 24 / 4 && field(0xF4, 0, 2) == 0;
        return is_ssi_on() && is_clocked && reads_words && sends_command;
    }

private:
    enum pad_bit : std::uint8_t {
        pull_down = 2,
        pull_up = 3,
        input_enable = 6,
        output_disable = 7
    };

    std::uint32_t pins_where_pad(pad_bit which) const {
        std::uint32_t pins = 0;
        for (unsigned pin = 0; pin < pin_count; ++pin) {
            pins |= (pad_controls_[pin] >> which & 1) << pin;
        }
        return pins;
    }

    std::uint32_t* pin_register(std::uint32_t address) {
        if (const std::uint32_t offset = address - io_bank0_base;
            offset < 8 * pin_count && offset % 8 == 4) {
            return &controls_[offset / 8];
        }
        const std::uint32_t offset = address - pads_bank0_base - 4;
        return offset < 4 * pin_count ? &pad_controls_[offset / 4] : nullptr;
    }

    std::uint32_t running() const {
        const bool is_recent = pads_.cycles() < released_at_ + cycles_to_leave_reset;
        return all_blocks & ~in_reset_ & ~(is_recent ? newly_released_ : 0);
    }

    bool is_running(std::uint32_t address) const {
        return (running() & (address < pads_bank0_base ? io_bank0_reset : pads_bank0_reset)) != 0;
    }

    void hold_in_reset(std::uint32_t blocks) {
        newly_released_ = all_blocks & ~running() & ~blocks;
        released_at_ = pads_.cycles();
        in_reset_ = blocks;
        if ((blocks & io_bank0_reset) != 0) {
            controls_.fill(0x1F);
        }
        if ((blocks & pads_bank0_reset) != 0) {
            pad_controls_.fill(0x56);
        }
    }

    bool is_ssi_on() const { return (ssi_[0x08 / 4] & 1) != 0; }

    // It takes no settings while it is on, as the boot ROM leaves it.
    void write_ssi(std::uint32_t offset, std::uint32_t value) {
        if (offset == 0x08 || !is_ssi_on()) {
            ssi_.at(offset / 4) = value;
        }
    }

    arm_pads& pads_;
    std::uint32_t out_ = 0;
    std::uint32_t output_enable_ = 0;
    std::array<std::uint32_t, pin_count> controls_{};
    std::array<std::uint32_t, pin_count> pad_controls_{};
    std::uint32_t in_reset_ = all_blocks;
    std::uint32_t newly_released_ = 0;
    std::uint64_t released_at_ = 0;
    std::array<std::uint32_t, 64> ssi_{0, 0, 1};
};

} // namespace

std::unique_ptr<peripherals> make_rp2040_peripherals(arm_pads& pads) {
    return std::make_unique<rp2040_peripherals>(pads);
}

} // namespace ctlcd::tool
