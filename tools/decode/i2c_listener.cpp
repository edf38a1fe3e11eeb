#include "decode/i2c_listener.hpp"

#include <utility>

namespace ctlcd::tool {

std::optional<i2c_byte> i2c_listener::hear(bool sda, bool scl) {
    const bool has_sda_changed = std::exchange(sda_, sda) != sda;
    const bool was_scl_high = std::exchange(scl_, scl);
    if (scl && was_scl_high && has_sda_changed) {
        if (is_open_) {
            ++(clocks_ > 9 && clocks_ % 9 == 1 ? whole_ : broken_);
        }
        is_open_ = !sda;
        has_heard_start_ = has_heard_start_ || is_open_;
        clocks_ = 0;
    } else if (scl && !was_scl_high && !is_open_) {
        broken_ += has_heard_start_ && clocks_++ == 0 ? 1U : 0U;
    } else if (scl && !was_scl_high) {
        bits_ = bits_ << 1 | (sda ? 1U : 0U);
        if (++clocks_ % 9 == 0) {
            const auto value = static_cast<std::uint8_t>(bits_ >> 1);
            address_byte_ = clocks_ == 9 ? value : address_byte_;
            return i2c_byte{address_byte_, value, clocks_ == 9, !sda};
        }
    }
    return std::nullopt;
}

std::vector<i2c_byte> i2c_bytes_in(const excerpt& samples, std::size_t sda, std::size_t scl) {
    i2c_listener listener;
    std::vector<i2c_byte> bytes;
    for (const sample& each : samples) {
        const channel_set high = each.high | each.floating;
        if (const auto byte = listener.hear(has_channel(high, sda), has_channel(high, scl))) {
            bytes.push_back(*byte);
        }
    }
    return listener.is_orderly() ? bytes : std::vector<i2c_byte>{};
}

} // namespace ctlcd::tool
