#include "arm/stm32_ports.hpp"

namespace ctlcd::tool {
namespace {

constexpr std::uint32_t sixteen_pins = 0xFFFF;

// The pins whose field of `width` bits, seen through `mask`, equals `value`.
std::uint32_t pins_where(std::uint64_t fields, unsigned width, unsigned value,
                         unsigned mask = 0x3) {
    std::uint32_t pins = 0;
    for (unsigned pin = 0; pin < 16; ++pin) {
        pins |= (fields >> pin * width & mask) == value ? 1U << pin : 0;
    }
    return pins;
}

// The GPIO block of the STM32F1.
struct early_port {
    enum : std::uint32_t { crl, crh, idr, odr, bsrr, brr, count };

    std::array<std::uint32_t, count> registers{0x4444'4444, 0x4444'4444};

    early_port(std::size_t /*index*/, const stm32_layout& /*layout*/) {}

    std::uint32_t pins_in(unsigned mode, unsigned mask) const {
        return pins_where(std::uint64_t{registers[crh]} << 32 | registers[crl], 4, mode, mask);
    }

    std::uint32_t digital_pins() const { return sixteen_pins & ~pins_in(0x0, 0xF); }

    port_drive drive() const {
        const std::uint32_t outputs = ~pins_in(0x0, 0x3) & pins_in(0x0, 0x8);
        const std::uint32_t push_pull = outputs & pins_in(0x0, 0x4);
        return {outputs & ~registers[odr], push_pull & registers[odr],
                pins_in(0x8, 0xF) & registers[odr]};
    }
};

// That of every later family.
struct later_port {
    enum : std::uint32_t {
        moder,
        otyper,
        ospeedr,
        pupdr,
        idr,
        odr,
        bsrr,
        lckr,
        afrl,
        afrh,
        brr,
        count
    };

    std::array<std::uint32_t, count> registers{};

    // PA13 and PA14 start as the debugger's. The JTAG pins of the larger cores are left out.
    later_port(std::size_t index, const stm32_layout& layout) {
        registers[moder] = layout.starts_analogue ? 0xFFFF'FFFF : 0;
        if (index == 0) {
            registers[moder] = (registers[moder] & ~0x3C00'0000U) | 0x2800'0000;
            registers[pupdr] = 0x2400'0000;
        }
    }

    std::uint32_t digital_pins() const {
        return sixteen_pins & ~pins_where(registers[moder], 2, 3);
    }

    port_drive drive() const {
        const std::uint32_t outputs = pins_where(registers[moder], 2, 1);
        return {outputs & ~registers[odr], outputs & registers[odr] & ~registers[otyper],
                pins_where(registers[pupdr], 2, 1) & digital_pins()};
    }
};

template <class Port>
class stm32_peripherals : public peripherals {
public:
    stm32_peripherals(const stm32_layout& layout, arm_pads& pads) : layout_(layout), pads_(pads) {
        for (std::size_t index = 0; index < arm_pads::most_ports; ++index) {
            ports_.emplace_back(index, layout);
        }
    }

    std::optional<std::uint32_t> read(std::uint32_t address) override {
        if (address == layout_.rcc + layout_.enable_offset) {
            return enabled_;
        }
        if (address == layout_.rcc + layout_.reset_offset) {
            return in_reset_;
        }
        const auto place = locate(address);
        if (!place || !is_running(layout_.bit_of_a + place->port)) {
            return place ? std::optional(0U) : std::nullopt;
        }
        const Port& port = ports_[place->port];
        return place->word == Port::idr ? pads_.levels(place->port, port.digital_pins())
                                        : port.registers[place->word];
    }

    bool write(std::uint32_t address, std::uint32_t value) override {
        if (address == layout_.rcc + layout_.enable_offset) {
            newly_enabled_ = value & ~enabled_;
            enabled_at_ = pads_.cycles();
            enabled_ = value;
            return true;
        }
        if (address == layout_.rcc + layout_.reset_offset) {
            hold_in_reset(value);
            return true;
        }
        const auto place = locate(address);
        if (place && is_running(layout_.bit_of_a + place->port)) {
            write_port(ports_[place->port], place->word, value);
        }
        return place.has_value();
    }

    arm_pads::drives drives() const override {
        arm_pads::drives all;
        for (const char letter : layout_.ports) {
            const auto index = static_cast<std::size_t>(letter - 'A');
            all.at(index) = ports_[index].drive();
        }
        return all;
    }

    std::optional<mcu_pin> find_pin(std::string_view name) const override {
        name.remove_prefix(name.starts_with('P') ? 1 : 0);
        for (const char letter : layout_.ports) {
            if (const auto number = number_after({&letter, 1}, name, 16)) {
                return mcu_pin{static_cast<std::size_t>(letter - 'A'), *number};
            }
        }
        return {};
    }

    std::string_view example_wiring() const override { return "rs=B0,e=B1,data=B12-B15"; }

protected:
    // A block's clock starts two cycles after its gate opens.
    bool is_running(std::size_t gate) const {
        const std::uint32_t starting = pads_.cycles() < enabled_at_ + 2 ? newly_enabled_ : 0;
        return ((enabled_ & ~starting & ~in_reset_) >> gate & 1) != 0;
    }

private:
    struct location {
        std::size_t port;
        std::uint32_t word;
    };

    std::optional<location> locate(std::uint32_t address) const {
        const std::uint32_t offset = address - layout_.port_a;
        const location place{offset / 0x400, offset % 0x400 / 4};
        const bool exists =
            place.port < arm_pads::most_ports && place.word < Port::count &&
            layout_.ports.find(static_cast<char>('A' + place.port)) != std::string_view::npos;
        return exists ? std::optional(place) : std::nullopt;
    }

    static void write_port(Port& port, std::uint32_t word, std::uint32_t value) {
        std::uint32_t& levels = port.registers[Port::odr];
        switch (word) {
        case Port::idr: break;
        case Port::odr: levels = value & sixteen_pins; break;
        case Port::bsrr: levels = (levels & ~(value >> 16)) | (value & sixteen_pins); break;
        case Port::brr: levels &= ~value; break;
        default: port.registers[word] = value;
        }
    }

    void hold_in_reset(std::uint32_t blocks) {
        in_reset_ = blocks;
        for (std::size_t index = 0; index < ports_.size(); ++index) {
            if ((blocks >> (layout_.bit_of_a + index) & 1) != 0) {
                ports_[index] = Port(index, layout_);
            }
        }
    }

    stm32_layout layout_;
    arm_pads& pads_;
    std::vector<Port> ports_;
    std::uint32_t enabled_ = 0;
    std::uint32_t newly_enabled_ = 0;
    std::uint64_t enabled_at_ = 0;
    std::uint32_t in_reset_ = 0;
};

// Adds AFIO_MAPR, whose SWJ_CFG says which pins the debug port takes from the GPIO block.
class stm32f1_peripherals final : public stm32_peripherals<early_port> {
public:
    explicit stm32f1_peripherals(arm_pads& pads)
        : stm32_peripherals({"ABCDE", 0x4001'0800, 0x4002'1000, 0x18, 0x0C, 2, false}, pads) {}

    std::optional<std::uint32_t> read(std::uint32_t address) override {
        if (address != mapr) {
            return stm32_peripherals::read(address);
        }
        return is_running(afio_gate) ? remaps_ | swj_field : 0; // SWJ_CFG reads as anything
    }

    bool write(std::uint32_t address, std::uint32_t value) override {
        if (address != mapr) {
            return stm32_peripherals::write(address, value);
        }
        if (is_running(afio_gate)) {
            remaps_ = value & ~swj_field;
            switch ((value & swj_field) >> 24) {
            case 0: debug_pins_ = {0xE000, 0x18}; break;
            case 1: debug_pins_ = {0xE000, 0x08}; break;
            case 2: debug_pins_ = {0x6000, 0x00}; break;
            case 4: debug_pins_ = {0x0000, 0x00}; break;
            default: break;
            }
        }
        return true;
    }

    arm_pads::drives drives() const override {
        constexpr std::array pulled_up{0xA000U, 0x10U}; // JTMS, JTDI and NJTRST
        arm_pads::drives all = stm32_peripherals::drives();
        for (std::size_t index = 0; index < pulled_up.size(); ++index) {
            const std::uint32_t taken = debug_pins_[index];
            const port_drive gpio = all[index];
            all[index] = {gpio.low & ~taken, gpio.high & ~taken,
                          (gpio.pulled_up & ~taken) | (pulled_up[index] & taken)};
        }
        return all;
    }

private:
    static constexpr std::uint32_t mapr = 0x4001'0004;
    static constexpr std::uint32_t swj_field = 7U << 24;
    static constexpr std::size_t afio_gate = 0;

    std::uint32_t remaps_ = 0;
    std::array<std::uint32_t, 2> debug_pins_{0xE000, 0x18}; // of ports A and B
};

} // namespace

std::unique_ptr<peripherals> make_stm32_peripherals(const stm32_layout& layout, arm_pads& pads) {
    return std::make_unique<stm32_peripherals<later_port>>(layout, pads);
}

std::unique_ptr<peripherals> make_stm32f1_peripherals(arm_pads& pads) {
    return std::make_unique<stm32f1_peripherals>(pads);
}

} // namespace ctlcd::tool
