// An MCU's pins and serial port, as all but the panel meet them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace ctlcd::tool {

struct mcu_pin {
    std::size_t port;
    unsigned number;

    bool operator==(const mcu_pin&) const = default;
    bool operator<(const mcu_pin& other) const {
        return port != other.port ? port < other.port : number < other.number;
    }
};

// One bit for each pin of a port. A pull-down counts as floating, which the wires allow for.
struct port_drive {
    std::uint32_t low = 0;
    std::uint32_t high = 0;
    std::uint32_t pulled_up = 0;

    bool operator==(const port_drive&) const = default;
};

// What is put on a pin from outside. It overrules the pull-up, and yields to an output.
struct pin_level {
    static constexpr std::uint16_t supply = 5000;

    bool is_open = true;
    std::uint16_t millivolts = 0;

    static constexpr pin_level low() { return {false, 0}; }
    static constexpr pin_level high() { return {false, supply}; }

    bool is_high() const { return !is_open && 2 * millivolts >= supply; }
    bool is_low() const { return !is_open && !is_high(); }
    bool is_analog() const { return millivolts % supply != 0; }
};

// The levels from outside, for one port.
struct outside_levels {
    std::uint32_t low = 0;
    std::uint32_t high = 0;

    void set(unsigned number, pin_level level) {
        const std::uint32_t mask = 1U << number;
        low = level.is_low() ? low | mask : low & ~mask;
        high = level.is_high() ? high | mask : high & ~mask;
    }

    // The pins that are high, given those that would be with nothing on them.
    std::uint32_t applied_to(std::uint32_t unloaded, const port_drive& own) const {
        return (((unloaded | high) & ~low) | own.high) & ~own.low;
    }
};

// Is told what the MCU does to a port, at least each time that it changes.
using port_observer = std::function<void(std::size_t port, const port_drive&)>;

class serial_port {
public:
    static constexpr std::size_t most_kept = 1 << 20;

    virtual ~serial_port() = default;

    // The bytes arrive at the programmed rate, each once the firmware has taken the one before.
    virtual void send(std::string_view bytes) = 0;

    // What the firmware has sent. Beyond `most_kept`, the older half is dropped.
    virtual const std::string& output() const = 0;
};

} // namespace ctlcd::tool
