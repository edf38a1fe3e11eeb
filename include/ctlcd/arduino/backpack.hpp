// A PCF8574 from the arguments of NewLiquidCrystal's I2C constructor.
#pragma once

#include <ctlcd/arduino/pins.hpp>
#include <ctlcd/bus/i2c/pcf8574.hpp>

namespace ctlcd {
namespace error {

template <size_t Count>
struct wrong_number_of_backpack_pins {
    static_assert(detail::never<wrong_number_of_backpack_pins>(),
                  "ctlcd: i2c_pins<> takes a master and NewLiquidCrystal's arguments: the address, "
                  "then perhaps en, rw and rs, then perhaps d4 to d7, and at the end perhaps the "
                  "backlight's pin and its polarity");
};

} // namespace error

namespace detail {

// An output that does not exist is reported by the backpack.
template <int Number>
using output_numbered = expander::pin<smaller<unsigned>(static_cast<unsigned>(Number), 8)>;

template <class Master, int Address, int En, int Rw, int Rs, int D4, int D5, int D6, int D7,
          int Light, int Polarity>
struct backpack_wiring
    : identity<pcf8574<
          Master, i2c_address<Address>, e<output_numbered<En>>, rw<output_numbered<Rw>>,
          rs<output_numbered<Rs>>,
          data<output_numbered<D4>, output_numbered<D5>, output_numbered<D6>, output_numbered<D7>>,
          backlight_of_polarity<output_numbered<Light>, Polarity>>> {};

template <class Master, int... Numbers>
struct backpack_of : identity<pcf8574<Master>>,
                     error::wrong_number_of_backpack_pins<sizeof...(Numbers)> {};

template <class Master, int Address, int En, int Rw, int Rs, int D4, int D5, int D6, int D7,
          int Light, int Polarity>
struct backpack_of<Master, Address, En, Rw, Rs, D4, D5, D6, D7, Light, Polarity>
    : backpack_wiring<Master, Address, En, Rw, Rs, D4, D5, D6, D7, Light, Polarity> {};

// The backlight is on the one output that is left. The eight numbers come to 28.
template <class Master, int Address, int En, int Rw, int Rs, int D4, int D5, int D6, int D7>
struct backpack_of<Master, Address, En, Rw, Rs, D4, D5, D6, D7>
    : backpack_wiring<Master, Address, En, Rw, Rs, D4, D5, D6, D7,
                      (28 - En - Rw - Rs - D4 - D5 - D6 - D7) & 7, 0> {};

template <class Master, int Address, int En, int Rw, int Rs, int Light, int Polarity>
struct backpack_of<Master, Address, En, Rw, Rs, Light, Polarity>
    : backpack_of<Master, Address, En, Rw, Rs, 0, 1, 2, 3, Light, Polarity> {};

template <class Master, int Address, int En, int Rw, int Rs>
struct backpack_of<Master, Address, En, Rw, Rs>
    : backpack_of<Master, Address, En, Rw, Rs, 0, 1, 2, 3> {};

template <class Master, int Address, int Light, int Polarity>
struct backpack_of<Master, Address, Light, Polarity>
    : backpack_of<Master, Address, 6, 5, 4, Light, Polarity> {};

template <class Master, int Address>
struct backpack_of<Master, Address> : backpack_of<Master, Address, 6, 5, 4> {};

} // namespace detail

namespace arduino {

template <class Master, int... Numbers>
using i2c_pins = typename detail::backpack_of<Master, Numbers...>::type;

} // namespace arduino

} // namespace ctlcd
