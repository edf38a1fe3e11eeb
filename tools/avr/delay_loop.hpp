// A loop that only counts down to 0, as compilers and avr-libc write it: dec, sbiw, or subi and
// sbci, and then brne.
#pragma once

#include "avr/core.hpp"

#include <array>
#include <optional>

namespace ctlcd::tool {

class delay_loop {
public:
    static std::optional<delay_loop> at(const avr_t& core, avr_flashaddr_t address);

    // Passes over as many turns as fit, at a stroke. One more whole turn must fit, which sets the
    // flags as they would have been.
    void skip_turns(avr_t& core, std::uint64_t most_cycles) const;

private:
    std::array<std::uint8_t, 4> registers_{}; // the lowest byte first
    std::size_t bytes_ = 0;
};

} // namespace ctlcd::tool
