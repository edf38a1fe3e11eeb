// The I/O ports, exact to the cycle.
#pragma once

#include "avr/chips.hpp"
#include "avr/core.hpp"
#include "avr/pin_claims.hpp"
#include "machine/machine.hpp"

#include <avr_ioport.h>

#include <array>

namespace ctlcd::tool {

class avr_ports {
public:
    // The synchroniser, in half cycles before the start of the reading instruction. A level from
    // outside gets the datasheet's longest delay. The chip's own outputs change on a clock edge,
    // and the datasheet has them read back after one `nop`.
    static constexpr std::uint64_t input_delay = 3;
    static constexpr std::uint64_t read_back_delay = 1;

    avr_ports(avr_t& core, const avr_chip& chip, const machine& clock, pin_bus& bus);
    avr_ports(const avr_ports&) = delete;
    avr_ports& operator=(const avr_ports&) = delete;

    // Throws input_error if the chip has no such pin, or it is taken.
    void connect(const connection& link);

    // Also SDA and SCL, for the TWI unit's.
    std::optional<mcu_pin> find(std::string_view name) const;
    std::string name_of(mcu_pin which) const;

    // Does nothing for a pin of no port.
    void apply(mcu_pin which, pin_level level);
    void observe(port_observer observer) { observer_ = std::move(observer); }
    port_drive drive_of(std::size_t index) const { return ports_.at(index).now.own(); }

    // A write takes effect at the end of its instruction, when the machine calls this.
    void end_instruction() {
        if (is_stale_) {
            update(core_.cycle);
        }
    }

    // Makes the pins follow the registers from `cycle` on.
    void update(std::uint64_t cycle);

    // After a reset of the core.
    void reset();

    struct i2c_lines {
        bool sda;
        bool scl;
    };

    // While the TWI unit is on it owns its two pins, and pulls low those that are false.
    void drive_twi(std::uint64_t cycle, i2c_lines lines);
    void release_twi(std::uint64_t cycle);
    i2c_lines sample_twi(std::uint64_t cycle);

private:
    // Small, so that it stays in a register.
    struct pin_levels {
        std::uint8_t low = 0;
        std::uint8_t high = 0;
        std::uint8_t pulled_up = 0;
        std::uint8_t unloaded = 0; // what a pin shows with no panel on it

        port_drive own() const { return {low, high, pulled_up}; }
    };

    // Only the panel's pins have them.
    struct claim {
        unsigned mask;
        mcu_unit unit;
        avr_regbit_t enable;
        pin_claim::effect makes;
        bool is_meant;
    };

    struct port {
        avr_ioport_t* registers;
        std::array<terminal_set, 8> wired_to{};
        std::array<terminal_set, 256> terminals_of{}; // for each set of pins
        std::vector<claim> claims{};
        outside_levels outside{};
        bool is_stale = false;
        std::uint8_t twi_owned = 0;
        std::uint8_t twi_low = 0;
        pin_levels now{};
        pin_levels before{};
        std::uint64_t changed_at = 0;
    };

    struct pin {
        port* on = nullptr;
        unsigned bit = 0;

        std::uint8_t mask() const { return static_cast<std::uint8_t>(1U << bit); }
    };

    // A write that simavr's own handler must still see.
    struct watched_register {
        avr_io_write_t handler;
        void* parameter;
        bool is_watched;
    };

    void become_stale() {
        for (port& each : ports_) {
            become_stale(each);
        }
    }

    void become_stale(port& which) {
        which.is_stale = true;
        is_stale_ = true;
        end_stretch(core_);
    }

    pin pin_named(std::string_view name);
    void add_claims(pin wired, const connection& link);
    pin_levels levels_from_registers(const port& each) const;
    void change(port& which, pin_levels next, std::uint64_t cycle);
    void write_port(avr_io_addr_t address, std::uint8_t value);
    void write_direction(avr_io_addr_t address, std::uint8_t value);
    void store(port& which, avr_io_addr_t address, std::uint8_t value);
    port& port_at(avr_io_addr_t address) {
        return ports_[port_of_register_[AVR_DATA_TO_IO(address)]];
    }
    void watch(avr_io_addr_t address);
    void write_watched(avr_io_addr_t address, std::uint8_t value);
    void write_pin_register(avr_io_addr_t address, std::uint8_t value);
    std::uint8_t read_pin_register(avr_io_addr_t address);

    avr_t& core_;
    const avr_chip& chip_;
    const machine& clock_;
    pin_bus& bus_;
    std::vector<port> ports_;
    std::array<std::uint8_t, MAX_IOs> port_of_register_{};
    std::array<watched_register, MAX_IOs> watched_{};
    pin sda_;
    pin scl_;
    pin_drive driven_;
    port_observer observer_;
    bool is_stale_ = false;
};

} // namespace ctlcd::tool
