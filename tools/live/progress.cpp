#include "live/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace ctlcd::tool {

void run_with_progress(session& board, duration limit) {
    using namespace std::chrono_literals;
    using wall_clock = std::chrono::steady_clock;
    constexpr std::uint64_t cycles_in_a_slice = 1'000'000;
    constexpr const char* erase_line = "\r\x1B[K";

    const machine& mcu = board.mcu();
    const bool is_watched = isatty(STDERR_FILENO) != 0;
    const wall_clock::time_point start = wall_clock::now();
    wall_clock::time_point next_report = start + 1s;
    bool has_reported = false;
    while (mcu.state() == cpu_state::running && mcu.now() < limit) {
        board.inputs().run_until(std::min(limit, mcu.time_of(mcu.cycles() + cycles_in_a_slice)));
        if (const auto now = wall_clock::now(); is_watched && now >= next_report) {
            const double done = std::chrono::duration<double>(mcu.now()) / limit;
            const auto left =
                std::chrono::ceil<std::chrono::seconds>((now - start) * (1 / done - 1));
            std::cerr << erase_line << "Simulated " << static_cast<int>(100 * done) << "%, about "
                      << left.count() << " s to go" << std::flush;
            next_report = now + 250ms;
            has_reported = true;
        }
    }
    std::cerr << (has_reported ? erase_line : "");
    board.run();
}

} // namespace ctlcd::tool
