// Plays samples into a panel's model.
#pragma once

#include "decode/edges.hpp"
#include "decode/instruction_list.hpp"
#include "decode/joining.hpp"
#include "decode/judge.hpp"
#include "decode/lead_in.hpp"

namespace ctlcd::tool {

struct traffic_counts {
    std::uint64_t instructions = 0;
    std::uint64_t data = 0;
    std::uint64_t unanswered = 0; // calls of the panel's address on I2C
    duration first_unanswered{};
};

// The model's clock runs ahead of the recording's, and jumps when the real panel may have finished
// an instruction sooner than the model would.
class player {
public:
    struct setting {
        wiring wires;
        joining start;
        bool has_eight_lines;
        std::optional<plane_layout> planes;
        duration resolution;
    };

    // `list` may be null.
    player(setting given, device& panel, sampled_judge& judge, instruction_list* list);

    void play(const sample& next);

    const traffic_counts& counts() const { return counts_; }

private:
    duration now() const { return time_ + lead_; }
    void join();
    void drive(sim::lines step);
    void hear(const i2c_byte& byte);
    bool is_first_half_of_status(sim::lines terminals) const;
    bool ends_with_ready(sim::lines before) const;
    void skip_busy_time();
    void collect_violations(bool is_in_strobe);
    void collect_transfers();

    setting given_;
    device& panel_;
    sampled_judge& judge_;
    instruction_list* list_;
    edge_order edges_;
    duration time_{};
    duration lead_{};
    duration strobed_at_{};
    bool has_joined_ = false;
    std::array<std::uint32_t, 2> recorded_{};
    traffic_counts counts_;
};

} // namespace ctlcd::tool
