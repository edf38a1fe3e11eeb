#include "avr/delay_loop.hpp"

#include <algorithm>

namespace ctlcd::tool {

std::optional<delay_loop> delay_loop::at(const avr_t& core, avr_flashaddr_t address) {
    delay_loop loop;
    const auto add = [&](unsigned number) {
        loop.registers_.at(loop.bytes_++) = static_cast<std::uint8_t>(number);
    };
    const auto upper_register = [](unsigned opcode) { return 16 + (opcode >> 4 & 0xF); };
    const unsigned first = opcode_at(core, address);
    unsigned words = 1;
    if ((first & 0xFE0F) == 0x940A) { // dec
        add(first >> 4 & 0x1F);
    } else if ((first & 0xFFCF) == 0x9701) { // sbiw 1
        add(24 + (first >> 3 & 6));
        add(25 + (first >> 3 & 6));
    } else if ((first & 0xFF0F) == 0x5001) { // subi 1
        add(upper_register(first));
        for (; words < loop.registers_.size(); ++words) {
            const unsigned next = opcode_at(core, address + 2 * words);
            if ((next & 0xFF0F) != 0x4000 || // sbci 0
                std::ranges::count(loop.registers_, upper_register(next)) != 0) {
                break;
            }
            add(upper_register(next));
        }
    }
    const unsigned brne_to_start = 0xF401 | (0x7F - words) << 3;
    if (loop.bytes_ == 0 || opcode_at(core, address + 2 * words) != brne_to_start) {
        return std::nullopt;
    }
    return loop;
}

void delay_loop::skip_turns(avr_t& core, std::uint64_t most_cycles) const {
    const std::uint64_t turn = bytes_ + 2; // a cycle for each byte, and the branch
    std::uint64_t count = 0;
    for (std::size_t byte = bytes_; byte-- != 0;) {
        count = count << 8 | core.data[registers_.at(byte)];
    }
    count = count != 0 ? count : std::uint64_t{1} << 8 * bytes_;
    const std::uint64_t turns = std::min(count, most_cycles / turn);
    if (turns < 2) {
        return;
    }
    count -= turns - 1;
    core.cycle += (turns - 1) * turn;
    for (std::size_t byte = 0; byte < bytes_; ++byte) {
        core.data[registers_.at(byte)] = static_cast<std::uint8_t>(count >> 8 * byte);
    }
}

} // namespace ctlcd::tool
