#include "live/live.hpp"

#include "live/terminal.hpp"
#include "support/strings.hpp"
#include "view/serial_view.hpp"
#include "view/terminal_view.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

using namespace std::chrono_literals;
using wall_clock = std::chrono::steady_clock;

constexpr duration refresh_period = 25ms;
constexpr duration longest_lag = 200ms; // beyond it, time is given up and not made good
constexpr duration longest_queue = 1s;
constexpr duration gap_after_press = 60ms;
constexpr std::size_t serial_rows = 6;
constexpr std::size_t serial_bytes = 1024;

class live_run {
public:
    live_run(session& board, const std::vector<key_binding>& keys, bool in_colour)
        : board_(board), keys_(keys), in_colour_(in_colour) {}

    void run_to(duration limit) {
        const machine& mcu = board_.mcu();
        wall_clock::time_point power_on = wall_clock::now();
        for (duration time{};
             time < limit && !terminal_.is_ended() && mcu.state() != cpu_state::crashed;) {
            time = std::min(time + refresh_period, limit);
            board_.run_until(time);
            terminal_.show(screen(time));
            if (const duration lag = wall_clock::now() - (power_on + time); lag > longest_lag) {
                power_on += lag;
                slow_until_ = time + 1s;
            }
            do {
                for (const std::string& key :
                     terminal_.wait_for_keys(power_on + time - wall_clock::now())) {
                    work(key);
                }
            } while (wall_clock::now() < power_on + time && !terminal_.is_ended());
        }
    }

private:
    // A terminal tells of no release, so quick keys wait their turn, and each is a whole press.
    void work(const std::string& key) {
        const duration now = board_.mcu().now();
        const auto bound = std::ranges::find(keys_, key, &key_binding::bytes);
        if (bound == keys_.end()) {
            if (serial_port* const port = board_.mcu().serial()) {
                port->send(key);
            }
        } else if (free_at_ < now + longest_queue) {
            free_at_ = board_.inputs().add(bound->action, std::max(now, free_at_)) +
                       (bound->action.kind == input_kind::press ? gap_after_press : 0ms);
        }
    }

    std::string status(duration time) const {
        const auto tenths = time / 100ms;
        std::string text = std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + " s";
        text += board_.mcu().state() != cpu_state::running ? ", the firmware has stopped" : "";
        text += time < slow_until_ ? ", slower than real time" : "";
        if (const auto& broken = board_.violations(); !broken.empty()) {
            text += std::string(", broke ") + sim::describe(broken.kept().front().rule).name;
        }
        return text + ". Ctrl-C ends.";
    }

    // The status comes first, since a graphic panel may be taller than the window.
    std::vector<std::string> screen(duration time) const {
        std::string text = status(time) + "\n";
        for (const key_binding& key : keys_) {
            text += key.name + (&key != &keys_.back() ? "  " : "\n");
        }
        text += draw_for_terminal(board_.photograph(), in_colour_);
        std::vector<std::string> lines = split(text, '\n');
        lines.pop_back();
        if (const serial_port* const port = board_.mcu().serial()) {
            const std::string_view all = port->output();
            const auto rows =
                serial_lines(all.substr(all.size() - std::min(all.size(), serial_bytes)));
            lines.insert(lines.end(),
                         rows.end() - std::ptrdiff_t(std::min(rows.size(), serial_rows)),
                         rows.end());
        }
        return lines;
    }

    session& board_;
    const std::vector<key_binding>& keys_;
    bool in_colour_;
    live_terminal terminal_;
    duration free_at_{};
    duration slow_until_{};
};

} // namespace

void run_live(session& board, const std::vector<key_binding>& keys, duration limit,
              bool in_colour) {
    for (const key_binding& key : keys) {
        board.inputs().prepare(key.action);
    }
    live_run(board, keys, in_colour).run_to(limit);
}

} // namespace ctlcd::tool
