// A simavr core that is silent, never waits in real time, and cannot reach outside its memory.
#pragma once

#include "avr/avr_image.hpp"

#include <sim_avr.h>

#include <memory>

namespace ctlcd::tool {

struct core_deleter {
    void operator()(avr_t* core) const;
};

using avr_core = std::unique_ptr<avr_t, core_deleter>;

avr_core make_core(std::string_view name, std::uint32_t hertz);

// Undoes what simavr's reset does and the chip's does not.
void correct_reset(avr_t& core);

// Throws input_error if the image does not fit.
void load(avr_t& core, const avr_image& image);

// The peripherals of one kind, such as "port". Each starts with its avr_io_t.
template <class Module>
std::vector<Module*> modules_of(avr_t& core, std::string_view kind) {
    std::vector<Module*> found;
    for (avr_io_t* io = core.io_port; io != nullptr; io = io->next) {
        if (io->kind != nullptr && io->kind == kind) {
            found.push_back(reinterpret_cast<Module*>(io));
        }
    }
    return found;
}

inline constexpr std::uint16_t erased_flash = 0xFFFF;

// Makes simavr return once the instruction in hand is done.
inline void end_stretch(avr_t& core) {
    core.run_cycle_count = 1;
}

// Sends a register's writes to `owner.*Handler(address, value)`, in place of simavr's handler.
template <auto Handler, class Owner>
void on_write(avr_t& core, avr_io_addr_t address, Owner& owner) {
    core.io[AVR_DATA_TO_IO(address)].w = {
        &owner, [](avr_t*, avr_io_addr_t written, std::uint8_t value, void* self) {
            (static_cast<Owner*>(self)->*Handler)(written, value);
        }};
}

inline std::uint16_t opcode_at(const avr_t& core, avr_flashaddr_t address) {
    return static_cast<std::uint16_t>(core.flash[address] | core.flash[address + 1] << 8);
}

} // namespace ctlcd::tool
