// Watches a panel over time, whatever drives it: pictures, a film, expectations and flicker.
#pragma once

#include "watch/expectations.hpp"
#include "watch/film.hpp"
#include "watch/flicker.hpp"

namespace ctlcd::tool {

// As they were typed.
struct watch_flags {
    std::string png{};
    std::string gif{};
    std::vector<std::string> rows{};
    std::vector<std::string> pictures{};
    bool finds_flicker = false;
    std::string flicker_time{};
};

struct output_flag {
    std::string name;
    std::string path; // empty if the flag was not given
};

// Throws input_error unless each output can be written, and is neither an input nor another output.
void check_outputs(const watch_flags& given, const std::string& input,
                   std::vector<output_flag> others = {});

class watch {
public:
    // Throws input_error.
    watch(const watch_flags& given, device& panel);

    // If it does not, reach() need not be called.
    bool follows_time() const { return film_ || flicker_ || expected_.has_times(); }

    // The wires are about to change, and have not since the last call. Times never decrease.
    void reach(duration time);

    // Saves the files, and returns a line for each failure. `stays_so` says that the panel would
    // not change after the end. Throws input_error.
    std::string finish(duration end, bool stays_so);

private:
    device& panel_;
    std::string png_;
    std::string gif_;
    expectations expected_;
    std::optional<film> film_;
    std::optional<flicker_finder> flicker_;
    duration changed_at_{};
};

} // namespace ctlcd::tool
