// Finds I2C and a shift register's bus among an MCU's pins, and reads their bytes.
#pragma once

#include "survey/pin_log.hpp"

namespace ctlcd::tool {

using byte_list = std::vector<std::uint8_t>;

struct i2c_traffic {
    std::size_t sda = 0;
    std::size_t scl = 0;
    std::vector<byte_list> transactions{}; // each starts with the address byte
};

// The busiest pair. With no I2C, it has no transactions.
i2c_traffic find_i2c(const pin_log& log);

struct shift_traffic {
    std::size_t ser;
    std::size_t srclk;
    std::size_t rclk;
    byte_list latched;
};

// Every three wires that could be a 74HC595's.
std::vector<shift_traffic> find_shift_registers(const pin_log& log);

} // namespace ctlcd::tool
