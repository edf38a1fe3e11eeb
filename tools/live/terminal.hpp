// The user's terminal as a screen and a keyboard. There can be only one at a time.
#pragma once

#include "support/quantities.hpp"

#include <vector>

namespace ctlcd::tool {

// The terminal gets its settings and its text back however the program ends, and while Ctrl-Z
// has it stopped.
class live_terminal {
public:
    // Throws input_error unless standard input and output are a terminal.
    static void check();

    live_terminal();
    ~live_terminal();
    live_terminal(const live_terminal&) = delete;
    live_terminal& operator=(const live_terminal&) = delete;

    // The bytes of each key, as soon as there is one or the time is up.
    std::vector<std::string> wait_for_keys(duration longest);

    // By Ctrl-C or Ctrl-D, or because the terminal has gone.
    bool is_ended() const;

    // What does not fit the window is cut off.
    void show(const std::vector<std::string>& lines);

private:
    std::string shown_;
    bool is_ended_ = false;
};

} // namespace ctlcd::tool
