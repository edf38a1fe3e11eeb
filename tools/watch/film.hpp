// Films a panel at 50 frames a second, the most that browsers play. It holds one frame in memory.
#pragma once

#include "panel/device.hpp"
#include "watch/gif_writer.hpp"

namespace ctlcd::tool {

class film {
public:
    // Of frames that differ. Later ones are dropped.
    static constexpr std::uint64_t most_frames = 100'000;

    explicit film(device& panel);

    // Takes the frames that are due before `time` from the panel as it is.
    void shoot_before(duration time) {
        if (next_frame_ < time && !is_full()) {
            shoot(time);
        }
    }

    bool is_full() const { return frames_ >= most_frames; }

    // Ends with the panel as it is for a second. Throws input_error.
    void save_as(const std::string& path);

private:
    void shoot(duration before);
    void show(const picture& shown, duration until);
    void write_patch();

    device& panel_;
    picture shown_;
    box window_;
    gif_writer writer_;
    gif_patch
        patch_; // from the frame before to `shown_`, which is written once its length is known
    duration patch_from_{};
    duration next_frame_{};
    std::uint64_t frames_ = 0;
};

} // namespace ctlcd::tool
