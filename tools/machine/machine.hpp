// An MCU with firmware in it. To add a family, derive from this and register it in factory.cpp.
#pragma once

#include "elf/elf_file.hpp"
#include "machine/pin_bus.hpp"
#include "machine/pins.hpp"
#include "wiring/wiring.hpp"

#include <memory>
#include <optional>

namespace ctlcd::tool {

struct machine_options {
    std::string mcu;         // empty: as the ELF file says
    std::uint32_t hertz = 0; // 0: as the ELF file says, or the family's usual clock
    std::vector<connection> pins;
};

enum class cpu_state : std::uint8_t {
    running,  // or asleep, with interrupts on
    finished, // it wrote the mark 0xFF
    parked,   // in a jump to itself or asleep, with interrupts off
    crashed,
};

// A write by the firmware to its mark register, which is GPIOR0 on an AVR and DCRDR on an ARM.
struct mark {
    static constexpr std::uint8_t finished = 0xFF;
    static constexpr std::size_t most_kept = 1 << 20; // firmware may use GPIOR0 as a variable

    std::uint8_t value;
    std::uint64_t cycle; // at the end of the instruction
    duration time;
};

class machine {
public:
    machine() = default;
    machine(const machine&) = delete;
    machine& operator=(const machine&) = delete;
    virtual ~machine() = default;

    // One instruction, or a stretch of sleep, and then the entry to an interrupt that is due.
    virtual void step() = 0;

    // Stops early if the state changes from running.
    virtual void run_until(duration time) = 0;

    // As by the reset pin: the pins float, RAM is kept, and time goes on.
    virtual void reset() = 0;

    // Lets time pass with the CPU stopped. A peripheral may take longer, to finish a transfer.
    virtual void coast_to(duration time) = 0;

    // Names are the chip's own, in upper case.
    virtual std::optional<mcu_pin> find_pin(std::string_view name) const = 0;
    virtual std::string pin_name(mcu_pin pin) const = 0;
    virtual void apply(mcu_pin pin, pin_level level) = 0;
    virtual void observe_ports(port_observer observer) = 0;
    virtual bool has_adc_on(mcu_pin /*pin*/) const { return false; }
    virtual serial_port* serial() { return nullptr; }

    virtual cpu_state state() const = 0;
    virtual std::string crash_reason() const = 0;
    virtual const std::vector<mark>& marks() const = 0;

    virtual std::string name() const = 0;
    virtual std::uint32_t hertz() const = 0;
    virtual std::uint64_t cycles() const = 0;
    duration now() const { return time_of(cycles()); }

    virtual std::uint32_t flash_bytes() const = 0; // text + data
    virtual std::uint32_t ram_bytes() const = 0;   // data + bss
    virtual std::uint32_t peak_stack_bytes() const = 0;

    // Rounds down, which never makes an interval look shorter than a limit that it meets.
    duration time_of(std::uint64_t cycle) const {
        const std::uint64_t rate = hertz();
        return duration(cycle <= UINT64_MAX / second
                            ? cycle * second / rate
                            : cycle / rate * second + cycle % rate * second / rate);
    }

    // The first cycle that is not before `time`.
    std::uint64_t cycle_at(duration time) const {
        const auto count = static_cast<std::uint64_t>(time.count());
        return count / second * hertz() + (count % second * hertz() + second - 1) / second;
    }

private:
    static constexpr std::uint64_t second = 1'000'000'000;
};

// Picks the family by the file's architecture, or for a HEX file by the MCU's name. Throws
// input_error.
std::unique_ptr<machine> make_machine(const elf_file& firmware, const machine_options& options,
                                      pin_bus& bus);

} // namespace ctlcd::tool
