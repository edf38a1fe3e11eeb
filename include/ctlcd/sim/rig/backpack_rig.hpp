// Lets sim::rig run a display behind a backpack.
#pragma once

#include <ctlcd/bus/backpacks.hpp>
#include <ctlcd/sim/backpacks/i2c_targets.hpp>
#include <ctlcd/sim/backpacks/rgb_module.hpp>
#include <ctlcd/sim/board/i2c_byte_board.hpp>
#include <ctlcd/sim/board/serial_board.hpp>
#include <ctlcd/sim/rig/rig.hpp>

namespace ctlcd {
namespace detail {

template <class... Pins>
constexpr uint8_t output_number(type_list<Pins...>, uint8_t index = 0) {
    const uint8_t numbers[] = {Pins::number..., sim::backpack_wiring::none,
                               sim::backpack_wiring::none};
    return numbers[index];
}

template <class Wiring>
constexpr sim::backpack_wiring model_wiring() {
    using nibble = typename Wiring::template pins<role::data>;
    using enables = typename Wiring::template pins<role::e>;
    using light = typename Wiring::template pins<role::backlight>;
    return {output_number(typename Wiring::template pins<role::rs>{}),
            output_number(typename Wiring::template pins<role::rw>{}),
            output_number(enables{}),
            output_number(nibble{}, 0),
            output_number(nibble{}, 1),
            output_number(nibble{}, 2),
            output_number(nibble{}, 3),
            output_number(light{}),
            inverted_mask_of(light{}) != 0,
            output_number(enables{}, 1)};
}

// A bit-banged master runs pin by pin. For any other, the board stands in.
template <class Target, class Master>
struct i2c_board_for : identity<i2c_byte_board<Target, Master>> {};

template <class Target, class Sda, class Scl, uint32_t Hertz>
struct i2c_board_for<Target, bit_banged_i2c<Sda, Scl, Hertz>>
    : identity<i2c_pin_board<Target, Sda, Scl, Hertz>> {};

// Of several addresses, the model has the first.
template <class Config, class Target, class Bus = typename Config::bus>
struct i2c_expander_board : i2c_board_for<Target, typename Bus::master>::type {
    constexpr i2c_expander_board()
        : i2c_board_for<Target, typename Bus::master>::type(
              Target{model_for<Config>::make(), model_wiring<typename Bus::wiring>(),
                     Bus::first_address}) {}
};

template <class Config, class Master, class... Parameters>
struct virtual_board<Config, pcf8574<Master, Parameters...>>
    : i2c_expander_board<Config, sim::pcf8574> {};

template <class Config, class Master, class... Parameters>
struct virtual_board<Config, mcp23008<Master, Parameters...>>
    : i2c_expander_board<Config, sim::mcp23008> {};

template <class Config, class Master, class Address>
struct virtual_board<Config, aip31068<Master, Address>>
    : i2c_board_for<sim::aip31068, Master>::type {
    constexpr virtual_board()
        : i2c_board_for<sim::aip31068, Master>::type(
              sim::aip31068{model_for<Config>::make(), Config::bus::first_address}) {}
};

template <class Config, class Master, class Possible, class Address>
struct virtual_board<Config, rgb_bus<Master, Possible, Address>>
    : i2c_board_for<sim::rgb_module, Master>::type {
    constexpr virtual_board()
        : i2c_board_for<sim::rgb_module, Master>::type(
              sim::rgb_module{model_for<Config>::make(),
                              low_byte(first_of(typename Config::bus::backlight_addresses{}))}) {}
};

template <class Config, class... Parameters>
struct virtual_board<Config, hc595<Parameters...>> : hc595_board<typename Config::bus::input_pins> {
    constexpr virtual_board()
        : hc595_board<typename Config::bus::input_pins>(
              sim::hc595{model_for<Config>::make(), model_wiring<typename Config::bus::wiring>()}) {
    }
};

} // namespace detail
} // namespace ctlcd
