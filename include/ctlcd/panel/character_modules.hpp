#pragma once

#include <ctlcd/hd44780/controllers.hpp>
#include <ctlcd/hd44780/geometry.hpp>
#include <ctlcd/hd44780/ks0073.hpp>
#include <ctlcd/hd44780/st7032.hpp>
#include <ctlcd/panel/preset.hpp>
#include <ctlcd/text/rom.hpp>

namespace ctlcd {
namespace panel {

// TSM1602-008-SIP: yellow-green, 3.3 V at most.
struct tsm1602 : preset<characters<16, 2>, controller::aip31066, rom::european> {};

// TC2004A-01: yellow-green, 5 V.
struct tc2004a : preset<characters<20, 4>, controller::splc780d1, rom::a00> {};

// LCM1602A-NSW-BBW-33V33: white on blue, 3.3 V.
struct lcm1602a : preset<characters<16, 2>, controller::splc780d, rom::a00> {};

// Xiamen Zettler's AQM modules, for native_i2c<>. Give them a supply_mv<>.
struct aqm0802 : preset<characters<8, 2>, controller::st7032, rom::st7032> {};
struct aqm1602 : preset<characters<16, 2>, controller::st7032, rom::st7032> {};

// Electronic Assembly's DOG-M modules. Give them a supply_mv<>.
struct dogm081 : preset<characters<8, 1>, controller::st7036, rom::st7032> {};
struct dogm162 : preset<characters<16, 2>, controller::st7036, rom::st7032> {};
struct dogm163 : preset<characters<16, 3>, controller::st7036, rom::st7032> {};

// Electronic Assembly's DIP204-4.
struct dip204 : preset<characters<20, 4>, controller::ks0073, rom::ks0073> {};

// The Grove LCD RGB Backlight, for grove_rgb<>, and DFRobot's, for dfrobot_rgb<>.
struct jhd1313 : preset<characters<16, 2>, controller::generic, rom::a00> {};
struct dfr0464 : preset<characters<16, 2>, controller::generic, rom::a00> {};

} // namespace panel
} // namespace ctlcd
