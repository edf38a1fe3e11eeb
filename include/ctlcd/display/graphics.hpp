// Joins the T6963C to ctlcd::display.
#pragma once

#include <ctlcd/display/display.hpp>
#include <ctlcd/display/graphic_display.hpp>
#include <ctlcd/display/graphic_steps.hpp>
#include <ctlcd/panel/graphic_modules.hpp>
#include <ctlcd/t6963c/protocol.hpp>

namespace ctlcd {
namespace detail {

template <>
struct front_end<t6963c_protocol> {
    template <class Driver, uint8_t Address>
    using calls = graphic_display<Driver, Address>;

    // It accepts every drawing call.
    using placeholder =
        config<pixels<640, 128>, cpu_hz<1000000>, memory::size<0x10000>, memory::text<2>,
               memory::graphics<2>, memory::attributes<>, external_characters, clipping,
               parallel<data<placeholder_pin<0>, placeholder_pin<1>, placeholder_pin<2>,
                             placeholder_pin<3>, placeholder_pin<4>, placeholder_pin<5>,
                             placeholder_pin<6>, placeholder_pin<7>>,
                        cd<placeholder_pin<8>>, wr<placeholder_pin<9>>, rd<placeholder_pin<10>>,
                        backlight<placeholder_pin<11>>>>;
};

} // namespace detail
} // namespace ctlcd
