// The display that takes the place of one whose parameters were reported as wrong. It accepts what
// the program goes on to do, so that the first error stays the only one.
#pragma once

#include <ctlcd/bus/parallel/parallel.hpp>
#include <ctlcd/display/config.hpp>
#include <ctlcd/driver/settings.hpp>
#include <ctlcd/hd44780/geometry.hpp>

namespace ctlcd {
namespace detail {

struct placeholder_port {
    using value_type = uint16_t;

    struct mcu {
        static constexpr int access_cycles = 0;
        static constexpr int synchroniser_cycles = 0;

        template <uint32_t>
        static void delay() {}
        template <class Byte>
        static uint8_t read_flash(const Byte*&) {
            return 0;
        }
    };

    template <uint32_t>
    static void prepare() {}
    template <uint32_t, uint32_t>
    static void set() {}
    template <uint32_t>
    static void write(value_type) {}
    template <uint32_t>
    static void output() {}
    template <uint32_t, uint32_t>
    static void input() {}
    static value_type read() { return 0; }
};

template <uint8_t Number>
using placeholder_pin = gpio_pin<placeholder_port, Number>;

struct any_setting : named<key::backlight_switch, any_setting> {
    template <class Link>
    struct on : Link, no_settings {
        static constexpr bool has_contrast = true;
        static constexpr bool has_colour = true;
    };
};

using placeholder_config = config<
    characters<40, 4>, cpu_hz<1000000>, any_setting,
    parallel<data<placeholder_pin<0>, placeholder_pin<1>, placeholder_pin<2>, placeholder_pin<3>>,
             rs<placeholder_pin<4>>, rw<placeholder_pin<5>>,
             e<placeholder_pin<6>, placeholder_pin<7>>, backlight<placeholder_pin<8>>>>;

} // namespace detail
} // namespace ctlcd
