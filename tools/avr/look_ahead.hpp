// simavr is fastest when it runs many instructions in one call, but the machine must see a few
// kinds of instruction before they run. This says how far off the nearest of them is.
#pragma once

#include "avr/core.hpp"

namespace ctlcd::tool {

// Returns and indirect calls are not followed, so a stretch must end at each.
class look_ahead {
public:
    static constexpr std::uint32_t unbounded = UINT32_MAX;

    explicit look_ahead(const avr_t& core);

    // The fewest instructions before empty flash, a jump to itself, a delay loop, an indirect jump,
    // a write to flash or the end of flash. 0 if the instruction at `address` is one.
    std::uint32_t from(avr_flashaddr_t address) const {
        return address / 2 < distances_.size() ? distances_[address / 2] : 0;
    }

    // For once the flash has changed.
    void forget() { distances_.clear(); }

private:
    std::vector<std::uint32_t> distances_;
};

constexpr bool writes_flash(std::uint16_t opcode) {
    return (opcode & 0xFFEF) == 0x95E8;
}

// ret, reti, icall and eicall.
constexpr bool is_unfollowed(std::uint16_t opcode) {
    return (opcode & 0xFFEE) == 0x9508;
}

} // namespace ctlcd::tool
