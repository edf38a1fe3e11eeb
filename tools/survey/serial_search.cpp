#include "survey/serial_search.hpp"

namespace ctlcd::tool {
namespace {

constexpr std::size_t fewest_latches = 8;

// A transaction whose clocks do not come in nines is dropped.
std::vector<byte_list> transactions_on(const wire_history& history, std::size_t sda,
                                       std::size_t scl) {
    std::vector<byte_list> all;
    byte_list bytes;
    bool is_open = false;
    unsigned clocks = 0;
    unsigned bits = 0;
    for (std::size_t i = 1; i < history.size(); ++i) {
        const std::uint64_t high = ~history[i].low;
        const std::uint64_t changed = history[i].low ^ history[i - 1].low;
        if (has_wire(changed & high, scl)) {
            bits = bits << 1 | (has_wire(high, sda) ? 1U : 0U);
            if (++clocks % 9 == 0) {
                bytes.push_back(static_cast<std::uint8_t>(bits >> 1));
            }
        } else if (has_wire(changed, sda) && has_wire(high, scl)) {
            if (is_open && !bytes.empty() && clocks % 9 == 1) {
                all.push_back(bytes);
            }
            is_open = !has_wire(high, sda);
            bytes.clear();
            clocks = 0;
        }
    }
    if (is_open && !bytes.empty() && !all.empty()) {
        all.push_back(bytes); // still under way
    }
    return all;
}

// Empty unless eight clocks come between latches.
byte_list latched_on(const wire_history& history, std::size_t ser, std::size_t srclk,
                     std::size_t rclk) {
    byte_list bytes;
    unsigned clocks = 0;
    unsigned bits = 0;
    for (std::size_t i = 1; i < history.size(); ++i) {
        const std::uint64_t rose = history[i].high & ~history[i - 1].high;
        if (has_wire(rose, srclk)) {
            bits = bits << 1 | (has_wire(history[i - 1].high, ser) ? 1U : 0U);
            ++clocks;
        }
        if (has_wire(rose, rclk)) {
            if (clocks == 8) {
                bytes.push_back(static_cast<std::uint8_t>(bits));
            } else if (clocks != 0 && !bytes.empty()) {
                return {};
            }
            clocks = 0;
        }
    }
    return bytes;
}

} // namespace

i2c_traffic find_i2c(const pin_log& log) {
    const std::uint64_t pushed = log.raised(2); // SDA is an open drain
    i2c_traffic best;
    for (std::size_t sda = 0; sda < log.pins().size(); ++sda) {
        for (std::size_t scl = 0; scl < log.pins().size() && !has_wire(pushed, sda); ++scl) {
            auto found = transactions_on(log.history(), sda, scl);
            if (found.size() > best.transactions.size()) {
                best = {sda, scl, std::move(found)};
            }
        }
    }
    return best;
}

std::vector<shift_traffic> find_shift_registers(const pin_log& log) {
    std::vector<std::size_t> busy;
    const std::uint64_t raised = log.raised(fewest_latches);
    for (std::size_t wire = 0; wire < log.pins().size(); ++wire) {
        if (has_wire(raised, wire)) {
            busy.push_back(wire);
        }
    }
    std::vector<shift_traffic> found;
    for (const std::size_t srclk : busy) {
        for (const std::size_t rclk : busy) {
            if (latched_on(log.history(), srclk, srclk, rclk).size() < fewest_latches) {
                continue;
            }
            for (const std::size_t ser : busy) {
                if (ser != srclk && ser != rclk) {
                    found.push_back(
                        {ser, srclk, rclk, latched_on(log.history(), ser, srclk, rclk)});
                }
            }
        }
    }
    return found;
}

} // namespace ctlcd::tool
