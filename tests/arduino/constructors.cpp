// The arguments of NewLiquidCrystal's constructors, as wirings. Compiling is the test.
#include <ctlcd.hpp>

namespace {

using namespace ctlcd;
using ctlcd::arduino::i2c_pins;
using ctlcd::arduino::pin;
using ctlcd::arduino::pins;

constexpr int positive = 0;
constexpr int negative = 1;

template <int... N>
using data_on = data<pin<N>...>;

static_assert(
    std::is_same<pins<12, 11, 5, 4, 3, 2, 10, positive>,
                 parallel<rs<pin<12>>, e<pin<11>>, data_on<5, 4, 3, 2>, backlight<pin<10>>>>::value,
    "");
static_assert(std::is_same<pins<12, 9, 11, 5, 4, 3, 2, 10, negative>,
                           parallel<rs<pin<12>>, rw<pin<9>>, e<pin<11>>, data_on<5, 4, 3, 2>,
                                    backlight<inverted<pin<10>>>>>::value,
              "");
static_assert(std::is_same<pins<12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 10, positive>,
                           parallel<rs<pin<12>>, e<pin<11>>, data_on<0, 1, 2, 3, 4, 5, 6, 7>,
                                    backlight<pin<10>>>>::value,
              "");
static_assert(std::is_same<pins<12, 9, 11, 0, 1, 2, 3, 4, 5, 6, 7, 10, positive>,
                           parallel<rs<pin<12>>, rw<pin<9>>, e<pin<11>>,
                                    data_on<0, 1, 2, 3, 4, 5, 6, 7>, backlight<pin<10>>>>::value,
              "");

using Twi = avr::twi<>;
template <uint8_t N>
using p = expander::pin<N>;

using common = pcf8574<Twi, i2c_address<0x27>, e<p<2>>, rw<p<1>>, rs<p<0>>,
                       data<p<4>, p<5>, p<6>, p<7>>, backlight<p<3>>>;
static_assert(std::is_same<i2c_pins<Twi, 0x27, 2, 1, 0, 4, 5, 6, 7, 3, positive>, common>::value,
              "");
static_assert(std::is_same<i2c_pins<Twi, 0x27, 2, 1, 0, 4, 5, 6, 7>, common>::value, "");

// What is left out is as on the LCDXIO board: E, R/W and RS on 6, 5 and 4, and data on 0 to 3.
template <class E, class Rs, class Light>
using low_data = pcf8574<Twi, i2c_address<0x20>, e<E>, rw<p<5>>, rs<Rs>,
                         data<p<0>, p<1>, p<2>, p<3>>, backlight<Light>>;
static_assert(std::is_same<i2c_pins<Twi, 0x20>, low_data<p<6>, p<4>, p<7>>>::value, "");
static_assert(
    std::is_same<i2c_pins<Twi, 0x20, 7, negative>, low_data<p<6>, p<4>, inverted<p<7>>>>::value,
    "");
static_assert(std::is_same<i2c_pins<Twi, 0x20, 4, 5, 6>, low_data<p<4>, p<6>, p<7>>>::value, "");
static_assert(std::is_same<i2c_pins<Twi, 0x20, 4, 5, 6, 7, negative>,
                           low_data<p<4>, p<6>, inverted<p<7>>>>::value,
              "");

} // namespace
