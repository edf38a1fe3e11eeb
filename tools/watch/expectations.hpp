// What --expect and --expect-picture ask of a panel.
#pragma once

#include "image/grey_image.hpp"
#include "panel/device.hpp"

#include <optional>

namespace ctlcd::tool {

// TEXT or TEXT@TIME.
struct timed_text {
    std::string text;
    std::optional<duration> time;
};

// A file whose own name ends in @TIME is meant as it stands.
timed_text picture_file_in(const std::string& flag);

class expectations {
public:
    // Reads the pictures. Throws input_error.
    expectations(const std::vector<std::string>& rows, const std::vector<std::string>& pictures,
                 const device& panel);

    bool has_times() const { return next_time_ != duration::max(); }

    // Judges what is due before `time` by the panel as it is.
    void judge_before(duration time) {
        while (next_time_ < time) {
            judge_next();
        }
    }

    // Judges the rest. A line for each that fails.
    std::string failures(duration end) const;

private:
    struct expectation {
        std::string as_typed;
        timed_text wanted;
        std::optional<grey_image> image{};    // for a picture
        std::optional<std::string> failure{}; // once it is judged at its time; empty if it held
    };

    void judge_next();
    void find_next_time();

    const device& panel_;
    std::vector<expectation> all_;
    duration next_time_ = duration::max();
};

} // namespace ctlcd::tool
