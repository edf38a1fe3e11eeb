// Sorts what a model reports into what a recording proves, and what it cannot tell.
#pragma once

#include "circuit/violation_list.hpp"
#include "options.hpp"
#include "wiring/wiring.hpp"

#include <map>

namespace ctlcd::tool {

class sampled_judge {
public:
    sampled_judge(const run_options& options, const wiring& wires, duration resolution);

    // Returns whether it is proved. `is_in_strobe` says that a strobe lasted through the change, so
    // that their order is certain.
    bool take(const sim::violation& broken, bool is_in_strobe);

    void doubt(sim::rule which) { ++doubts_[which]; }

    // When the flag cleared is then the real panel's affair.
    void note_status_read() { has_status_reads_ = true; }

    const violation_list& proved() const { return proved_; }

    // Lines for people.
    std::string describe_unjudged() const;

private:
    bool is_unknowable(sim::rule which) const;

    wiring wires_;
    duration resolution_;
    std::vector<sim::rule> too_fine_; // their limits are below what the samples can show
    std::map<sim::rule, std::uint64_t> doubts_;
    bool has_status_reads_ = false;
    violation_list proved_;
};

} // namespace ctlcd::tool
