#include "survey/parallel_search.hpp"

#include "survey/plausibility.hpp"

#include <algorithm>
#include <bit>

namespace ctlcd::tool {
namespace {

// The search takes time in proportion to these, or to a power of them.
constexpr std::size_t most_pulses = 400;
constexpr std::size_t most_changing_wires = 13;
constexpr std::size_t most_idle_wires = 3;
constexpr std::size_t most_upper_halves = 100;

constexpr std::size_t fewest_pulses = 4;
constexpr std::size_t start_up_pulses = 12;

using wire_list = std::vector<std::size_t>;
using nibble_wires = std::array<std::size_t, 4>;

struct pulse {
    wire_state wires; // just before the fall
    std::size_t place;
};

std::vector<pulse> pulses_of(const wire_history& history, std::size_t wire) {
    std::vector<pulse> pulses;
    bool has_risen = false;
    for (std::size_t i = 1; i < history.size() && pulses.size() < most_pulses; ++i) {
        const bool was_high = has_wire(history[i - 1].high, wire);
        if (has_risen && was_high && has_wire(history[i].low, wire)) {
            pulses.push_back({history[i - 1], i});
        }
        has_risen = has_risen || (!was_high && has_wire(history[i].high, wire));
    }
    return pulses;
}

struct guess {
    std::size_t rs;
    std::uint64_t rw; // a mask, which may be empty
    nibble_wires upper;
    std::optional<nibble_wires> lower{};
    int score = 0;

    // The wires that a write needs driven.
    std::uint64_t written() const {
        std::uint64_t wires = std::uint64_t{1} << rs;
        for (std::size_t bit = 0; bit < upper.size(); ++bit) {
            wires |= std::uint64_t{1} << upper.at(bit);
            wires |= lower ? std::uint64_t{1} << lower->at(bit) : 0;
        }
        return wires;
    }
};

unsigned nibble_on(const nibble_wires& wires, const wire_state& state) {
    unsigned value = 0;
    for (std::size_t bit = 0; bit < wires.size(); ++bit) {
        value |= has_wire(state.high, wires[bit]) ? 1U << bit : 0;
    }
    return value;
}

// Calls `visit` with each way of taking four of the wires that are not yet `used`.
template <class Visitor>
void for_each_nibble(const wire_list& wires, std::uint64_t used, const Visitor& visit,
                     nibble_wires chosen = {}, std::size_t count = 0) {
    if (count == chosen.size()) {
        visit(chosen, used);
        return;
    }
    for (const std::size_t wire : wires) {
        if (!has_wire(used, wire)) {
            chosen.at(count) = wire;
            for_each_nibble(wires, used | std::uint64_t{1} << wire, visit, chosen, count + 1);
        }
    }
}

// The search for the other wires, given E.
class search {
public:
    search(const wire_history& history, std::size_t wire_count, std::size_t e)
        : e_(e), pulses_(pulses_of(history, e)) {
        if (pulses_.size() >= fewest_pulses) {
            choose_candidates(wire_count);
            for_each_nibble(candidates_, 0, [this](const nibble_wires& upper, std::uint64_t used) {
                try_upper_half(upper, used);
            });
            try_lower_halves();
        }
    }

    const std::optional<parallel_wires>& best() const { return best_; }

    // On a panel of two controllers, the upper is the first to get text.
    std::size_t place_of_first_text() const {
        const auto found = std::ranges::find_if(pulses_, [&](const pulse& each) {
            return best_ && has_wire(each.wires.high, best_->rs);
        });
        return found != pulses_.end() ? found->place : SIZE_MAX;
    }

private:
    // A firmware sets up the panel's pins together, so the likeliest are numbered near E.
    void choose_candidates(std::size_t wire_count) {
        std::uint64_t ever_low = 0;
        for (const pulse& each : pulses_) {
            ever_low |= each.wires.low;
            ever_high_ |= each.wires.high;
        }
        wire_list idle;
        for (std::size_t distance = 1; distance < wire_count; ++distance) {
            for (const std::size_t wire : {e_ - distance, e_ + distance}) {
                if (wire < wire_count && has_wire(ever_low, wire)) {
                    (has_wire(ever_high_, wire) ? candidates_ : idle).push_back(wire);
                }
            }
        }
        candidates_.resize(std::min(candidates_.size(), most_changing_wires));
        idle.resize(std::min(idle.size(), most_idle_wires));
        candidates_.insert(candidates_.end(), idle.begin(), idle.end());
    }

    // Every start-up has a function set among its first pulses, and nothing higher before it.
    bool could_start(const nibble_wires& upper) const {
        for (std::size_t i = 0; i < std::min(pulses_.size(), start_up_pulses); ++i) {
            if (const unsigned nibble = nibble_on(upper, pulses_[i].wires); nibble != 0) {
                return nibble == 2 || nibble == 3;
            }
        }
        return false;
    }

    void try_upper_half(const nibble_wires& upper, std::uint64_t used) {
        if (!could_start(upper)) {
            return;
        }
        for (const std::size_t rs : candidates_) {
            if (has_wire(used | pulses_.front().wires.high, rs)) {
                continue;
            }
            try_controls({rs, 0, upper});
            for (const std::size_t rw : candidates_) {
                if (rw != rs && has_wire(ever_high_ & ~used, rw)) {
                    try_controls({rs, std::uint64_t{1} << rw, upper});
                }
            }
        }
    }

    void try_controls(guess each) {
        consider(each);
        each.score = rate(each, plausibility(plausibility::upper_half_only)).score();
        if (each.score > 0) {
            upper_halves_.push_back(each);
        }
    }

    void try_lower_halves() {
        std::ranges::stable_sort(upper_halves_, std::greater{}, &guess::score);
        upper_halves_.erase(upper_halves_.begin() +
                                std::ptrdiff_t(std::min(upper_halves_.size(), most_upper_halves)),
                            upper_halves_.end());
        for (guess each : upper_halves_) {
            const std::uint64_t used = each.rw | each.written();
            for_each_nibble(candidates_, used, [&](const nibble_wires& lower, std::uint64_t) {
                each.lower = lower;
                consider(each);
            });
        }
    }

    plausibility rate(const guess& wires, plausibility judge) const {
        const std::uint64_t written = wires.written();
        for (auto each = pulses_.begin(); each != pulses_.end() && !judge.is_hopeless(); ++each) {
            const wire_state& state = each->wires;
            if ((state.high & wires.rw) != 0) {
                continue;
            }
            if ((written & ~(state.low | state.high)) != 0) {
                judge.rule_out();
            } else {
                judge.write(has_wire(state.high, wires.rs),
                            nibble_on(wires.upper, state) << 4 |
                                (wires.lower ? nibble_on(*wires.lower, state) : 0));
            }
        }
        return judge;
    }

    void consider(const guess& wires) {
        const plausibility judge =
            rate(wires,
                 plausibility(wires.lower ? plausibility::eight_lines : plausibility::four_lines));
        if (!judge.is_convincing() || (best_ && judge.score() <= best_->score)) {
            return;
        }
        parallel_wires found{.e = e_, .rs = wires.rs};
        if (wires.rw != 0) {
            found.rw = std::countr_zero(wires.rw);
        }
        if (wires.lower) {
            found.data.assign(wires.lower->begin(), wires.lower->end());
        }
        found.data.insert(found.data.end(), wires.upper.begin(), wires.upper.end());
        found.score = judge.score();
        found.characters = judge.characters();
        best_ = found;
    }

    std::size_t e_;
    std::vector<pulse> pulses_;
    std::uint64_t ever_high_ = 0;
    wire_list candidates_;
    std::vector<guess> upper_halves_;
    std::optional<parallel_wires> best_;
};

} // namespace

std::optional<parallel_wires> find_parallel_wires(const wire_history& history,
                                                  std::size_t wire_count, std::uint64_t strobes) {
    std::vector<std::pair<parallel_wires, std::size_t>> found;
    for (std::size_t e = 0; e < wire_count; ++e) {
        if (!has_wire(strobes, e)) {
            continue;
        }
        const search others(history, wire_count, e);
        if (const auto& wires = others.best()) {
            found.emplace_back(*wires, others.place_of_first_text());
        }
    }
    if (found.empty()) {
        return std::nullopt;
    }
    std::ranges::stable_sort(found, std::greater{},
                             [](const auto& each) { return each.first.score; });
    auto [best, first_text] = found.front();
    if (found.size() > 1 && found[1].first.data == best.data) {
        best.e2 = found[1].first.e;
        if (found[1].second < first_text) {
            std::swap(best.e, *best.e2);
        }
    }
    return best;
}

} // namespace ctlcd::tool
