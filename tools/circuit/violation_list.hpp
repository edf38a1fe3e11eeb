#pragma once

#include <ctlcd/sim/common/rules.hpp>

#include <array>
#include <string>
#include <vector>

namespace ctlcd::tool {

// Counts every broken rule, and keeps the first ones of each in order of time.
class violation_list {
public:
    static constexpr std::uint64_t kept_of_each = 1000;

    void add(const sim::violation& broken);
    void forget(sim::rule which);
    void forget_first();

    bool empty() const { return kept_.empty(); }
    const std::vector<sim::violation>& kept() const { return kept_; }
    std::uint64_t count() const;
    std::uint64_t count(sim::rule which) const;

    // For people: each rule with its count and its first few violations. Empty if there is none.
    std::string describe() const;

private:
    std::vector<sim::violation> kept_;
    std::array<std::uint64_t, sim::rule_count> counts_{};
};

// As "once" or "12 times".
std::string how_often(std::uint64_t count);

// As "at 5 ms: measured 125 ns, limit 450 ns".
std::string place_and_size_of(const sim::violation& broken);

} // namespace ctlcd::tool
