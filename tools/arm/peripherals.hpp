// The registers of one family that bear on its pins: ports, clock gates, resets and pin functions.
// They follow the reference manuals, and share nothing with the library's headers.
#pragma once

#include "arm/pads.hpp"

#include <charconv>
#include <optional>

namespace ctlcd::tool {

// A new one is in the state after reset.
class peripherals {
public:
    virtual ~peripherals() = default;

    // Nothing, and false, if the register is not modelled.
    virtual std::optional<std::uint32_t> read(std::uint32_t address) = 0;
    virtual bool write(std::uint32_t address, std::uint32_t value) = 0;

    virtual arm_pads::drives drives() const = 0;

    // Takes a name in upper case.
    virtual std::optional<mcu_pin> find_pin(std::string_view name) const = 0;
    virtual std::string_view example_wiring() const = 0;

    // Whether code can run from flash.
    virtual bool maps_flash() const { return true; }
};

std::unique_ptr<peripherals> make_rp2040_peripherals(arm_pads& pads);
std::unique_ptr<peripherals> make_nrf52_peripherals(arm_pads& pads);

// The decimal number after `stem`, if `name` is just that and the number is below `count`.
inline std::optional<unsigned> number_after(std::string_view stem, std::string_view name,
                                            unsigned count) {
    unsigned number = 0;
    const char* const end = name.data() + name.size();
    if (!name.starts_with(stem)) {
        return {};
    }
    const auto [stop, error] = std::from_chars(name.data() + stem.size(), end, number);
    return error == std::errc{} && stop == end && number < count ? std::optional(number)
                                                                 : std::nullopt;
}

} // namespace ctlcd::tool
