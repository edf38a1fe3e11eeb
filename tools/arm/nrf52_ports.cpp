#include "arm/peripherals.hpp"

namespace ctlcd::tool {
namespace {

// Offsets from the base of P0. Those of P1 are 0x300 higher.
enum offset : std::uint32_t {
    out = 0x504,
    outset = 0x508,
    outclr = 0x50C,
    in = 0x510,
    dir = 0x514,
    dirset = 0x518,
    dirclr = 0x51C,
    pin_cnf = 0x700,
};

struct port {
    unsigned pin_count;
    std::uint32_t levels = 0;
    std::vector<std::uint32_t> configurations = std::vector<std::uint32_t>(pin_count, 0x2);

    template <class Test>
    std::uint32_t pins_where(Test test) const {
        std::uint32_t pins = 0;
        for (unsigned pin = 0; pin < pin_count; ++pin) {
            pins |= test(configurations[pin]) ? 1U << pin : 0;
        }
        return pins;
    }

    // DIR is bit 0 of each PIN_CNF, under another name.
    std::uint32_t outputs() const {
        return pins_where([](std::uint32_t bits) { return (bits & 1) != 0; });
    }

    void set_outputs(std::uint32_t pins) {
        for (unsigned pin = 0; pin < pin_count; ++pin) {
            configurations[pin] = (configurations[pin] & ~1U) | (pins >> pin & 1);
        }
    }

    std::uint32_t connected_inputs() const {
        return pins_where([](std::uint32_t bits) { return (bits & 2) == 0; });
    }

    // DRIVE 4 and 5 disconnect a low output, 6 and 7 a high one.
    port_drive drive() const {
        const auto sinks = pins_where([](std::uint32_t bits) { return (bits >> 9 & 3) != 2; });
        const auto sources = pins_where([](std::uint32_t bits) { return (bits >> 9 & 3) != 3; });
        return {outputs() & sinks & ~levels, outputs() & sources & levels,
                pins_where([](std::uint32_t bits) { return (bits >> 2 & 3) == 3; })};
    }

    std::uint32_t* configuration_at(std::uint32_t place) {
        return place - pin_cnf < 4 * pin_count ? &configurations[(place - pin_cnf) / 4] : nullptr;
    }
};

class nrf52_peripherals final : public peripherals {
public:
    explicit nrf52_peripherals(arm_pads& pads) : pads_(pads) {}

    std::optional<std::uint32_t> read(std::uint32_t address) override {
        const auto [index, place] = locate(address);
        port& chosen = ports_[index];
        switch (place) {
        case out:
        case outset:
        case outclr: return chosen.levels;
        case in: return pads_.levels(index, chosen.connected_inputs());
        case dir:
        case dirset:
        case dirclr: return chosen.outputs();
        default: break;
        }
        const std::uint32_t* const word = chosen.configuration_at(place);
        return word != nullptr ? std::optional(*word) : std::nullopt;
    }

    bool write(std::uint32_t address, std::uint32_t value) override {
        const auto [index, place] = locate(address);
        port& chosen = ports_[index];
        switch (place) {
        case out: chosen.levels = value; return true;
        case outset: chosen.levels |= value; return true;
        case outclr: chosen.levels &= ~value; return true;
        case dir: chosen.set_outputs(value); return true;
        case dirset: chosen.set_outputs(chosen.outputs() | value); return true;
        case dirclr: chosen.set_outputs(chosen.outputs() & ~value); return true;
        default: break;
        }
        std::uint32_t* const word = chosen.configuration_at(place);
        if (word != nullptr) {
            *word = value;
        }
        return word != nullptr;
    }

    arm_pads::drives drives() const override { return {ports_[0].drive(), ports_[1].drive()}; }

    std::optional<mcu_pin> find_pin(std::string_view name) const override {
        const std::size_t index = name.starts_with("P1") ? 1 : 0;
        const auto number = number_after(index == 1 ? "P1." : "P0.", name, ports_[index].pin_count);
        return number ? std::optional(mcu_pin{index, *number}) : std::nullopt;
    }

    std::string_view example_wiring() const override { return "rs=P0.2,e=P0.3,data=P0.4-P0.7"; }

private:
    static std::pair<std::size_t, std::uint32_t> locate(std::uint32_t address) {
        const std::uint32_t place = address - 0x5000'0000;
        return place < 0x800 ? std::pair{0U, place} : std::pair{1U, place - 0x300};
    }

    arm_pads& pads_;
    std::array<port, 2> ports_{port{32}, port{16}};
};

} // namespace

std::unique_ptr<peripherals> make_nrf52_peripherals(arm_pads& pads) {
    return std::make_unique<nrf52_peripherals>(pads);
}

} // namespace ctlcd::tool
