// Reads I2C as it was on the wires. The models answer for themselves; this hears the real answers.
#pragma once

#include "decode/overview.hpp"

#include <optional>

namespace ctlcd::tool {

struct i2c_byte {
    std::uint8_t address_byte; // of its transaction
    std::uint8_t value;
    bool is_address;
    bool is_acknowledged;
};

class i2c_listener {
public:
    // An edge of SDA together with one of SCL counts as while SCL is low.
    std::optional<i2c_byte> hear(bool sda, bool scl);

    bool has_heard_start() const { return has_heard_start_; }

    // Whether most starts and stops came between bytes, and the clock rested after the stops.
    bool is_orderly() const { return whole_ + (is_open_ && clocks_ > 27 ? 1 : 0) > 4 * broken_; }

private:
    bool sda_ = false;
    bool scl_ = false;
    bool has_heard_start_ = false;
    bool is_open_ = false;
    std::uint64_t clocks_ = 0;
    unsigned bits_ = 0;
    std::uint8_t address_byte_ = 0;
    std::uint64_t whole_ = 0;
    std::uint64_t broken_ = 0;
};

// None if the channels are not I2C.
std::vector<i2c_byte> i2c_bytes_in(const excerpt& samples, std::size_t sda, std::size_t scl);

} // namespace ctlcd::tool
