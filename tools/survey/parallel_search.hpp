// Finds which wires are a character panel's: those on which the pulses make the best sense as an
// HD44780's start-up, instructions and text.
#pragma once

#include "survey/pin_log.hpp"

namespace ctlcd::tool {

struct parallel_wires {
    std::size_t e = 0;
    std::size_t rs = 0;
    std::optional<std::size_t> rw{};
    std::optional<std::size_t> e2{};
    std::vector<std::size_t> data{}; // 4 or 8, the lowest first

    int score = 0;
    std::size_t characters = 0; // with none, RS is a guess
};

// E is looked for among `strobes`.
std::optional<parallel_wires> find_parallel_wires(const wire_history& history,
                                                  std::size_t wire_count,
                                                  std::uint64_t strobes = UINT64_MAX);

} // namespace ctlcd::tool
