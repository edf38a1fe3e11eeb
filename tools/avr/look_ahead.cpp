#include "avr/look_ahead.hpp"

#include "avr/delay_loop.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr bool is_two_words(std::uint16_t opcode) {
    return (opcode & 0xFC0F) == 0x9000 || (opcode & 0xFE0C) == 0x940C; // lds, sts, jmp, call
}

constexpr bool is_skip(std::uint16_t opcode) {
    return (opcode & 0xFC00) == 0x1000 || (opcode & 0xFD00) == 0x9900 || opcode >= 0xFC00;
}

constexpr std::uint32_t sign_extended(unsigned field, unsigned bits) {
    const unsigned sign = 1U << (bits - 1);
    return ((field & (2 * sign - 1)) ^ sign) - sign;
}

// Where the instruction at this word can lead. Both may be the same.
std::array<std::uint32_t, 2> successors(const avr_t& core, std::uint32_t word) {
    const std::uint16_t opcode = opcode_at(core, 2 * word);
    const std::uint16_t following = opcode_at(core, 2 * word + 2);
    const std::uint32_t next = word + (is_two_words(opcode) ? 2 : 1);
    if ((opcode & 0xE000) == 0xC000) { // rjmp, rcall
        return {next + sign_extended(opcode, 12), next + sign_extended(opcode, 12)};
    }
    if ((opcode & 0xFE0C) == 0x940C) { // jmp, call
        const std::uint32_t target = ((opcode >> 3 & 0x3EU) | (opcode & 1U)) << 16 | following;
        return {target, target};
    }
    if ((opcode & 0xF800) == 0xF000) { // a branch
        return {next, next + sign_extended(opcode >> 3U, 7)};
    }
    return {next, is_skip(opcode) ? next + (is_two_words(following) ? 2 : 1) : next};
}

} // namespace

look_ahead::look_ahead(const avr_t& core) {
    std::uint32_t words = (core.flashend + 1) / 2;
    while (words != 0 && opcode_at(core, 2 * words - 2) == erased_flash) {
        --words;
    }
    distances_.assign(words, unbounded);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> arrivals; // to a word, from a word
    std::vector<std::uint32_t> queue;
    for (std::uint32_t word = 0; word < words; ++word) {
        const std::uint16_t opcode = opcode_at(core, 2 * word);
        if (is_unfollowed(opcode)) {
            continue;
        }
        const auto [one, other] = successors(core, word);
        const bool jumps_indirectly = (opcode & 0xFFEF) == 0x9409;
        if (opcode == erased_flash || one == word || std::max(one, other) >= words ||
            jumps_indirectly || writes_flash(opcode) || delay_loop::at(core, 2 * word)) {
            distances_[word] = 0;
            queue.push_back(word);
        } else {
            arrivals.insert(arrivals.end(), {{one, word}, {other, word}});
        }
    }
    std::sort(arrivals.begin(), arrivals.end());
    for (std::size_t done = 0; done < queue.size(); ++done) {
        const std::uint32_t word = queue[done];
        for (auto each = std::lower_bound(arrivals.begin(), arrivals.end(), std::pair{word, 0U});
             each != arrivals.end() && each->first == word; ++each) {
            if (distances_[each->second] == unbounded) {
                distances_[each->second] = distances_[word] + 1;
                queue.push_back(each->second);
            }
        }
    }
}

} // namespace ctlcd::tool
