// Character panels behind an I2C expander or a shift register.
#pragma once

#include <ctlcd/bus/i2c/aip31068.hpp>
#include <ctlcd/bus/i2c/bit_banged.hpp>
#include <ctlcd/bus/i2c/mcp23008.hpp>
#include <ctlcd/bus/i2c/pcf8574.hpp>
#include <ctlcd/bus/i2c/rgb_backlight.hpp>
#include <ctlcd/bus/shift_register/hc595.hpp>
#include <ctlcd/mcu/avr_twi.hpp>
