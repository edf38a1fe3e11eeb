#include "circuit/violation_list.hpp"

#include "machine/pin_bus.hpp"
#include "support/quantities.hpp"
#include "support/strings.hpp"
#include "wiring/terminal.hpp"

#include <numeric>

namespace ctlcd::tool {
namespace {

constexpr std::uint64_t shown_of_each = 5;

std::string measurement(const sim::violation& broken) {
    std::string text;
    switch (sim::describe(broken.rule).measures) {
    case sim::quantity::time:
        text = ": measured " + format_duration(duration(broken.measured)) + ", limit " +
               format_duration(duration(broken.limit));
        break;
    case sim::quantity::wire_set:
        for (std::size_t i = 0; i < terminal_names.size(); ++i) {
            if ((broken.measured >> i & 1U) != 0) {
                text.append(text.empty() ? ": " : " ").append(terminal_names.at(i));
            }
        }
        break;
    case sim::quantity::number: text = ": " + hexadecimal(broken.measured); break;
    case sim::quantity::none: break;
    }
    if (broken.rule == sim::rule::pin_taken) {
        text.append(", by ").append(mcu_unit_names.at(broken.limit));
    }
    return text;
}

} // namespace

std::string how_often(std::uint64_t count) {
    return count == 1 ? "once" : with_commas(count) + " times";
}

std::string place_and_size_of(const sim::violation& broken) {
    return "at " + format_duration(duration(broken.at)) + measurement(broken);
}

void violation_list::add(const sim::violation& broken) {
    if (++counts_.at(static_cast<std::size_t>(broken.rule)) <= kept_of_each) {
        kept_.push_back(broken);
    }
}

void violation_list::forget(sim::rule which) {
    std::erase_if(kept_, [&](const sim::violation& broken) { return broken.rule == which; });
    counts_.at(static_cast<std::size_t>(which)) = 0;
}

void violation_list::forget_first() {
    --counts_.at(static_cast<std::size_t>(kept_.at(0).rule));
    kept_.erase(kept_.begin());
}

std::uint64_t violation_list::count() const {
    return std::accumulate(counts_.begin(), counts_.end(), std::uint64_t{0});
}

std::uint64_t violation_list::count(sim::rule which) const {
    return counts_.at(static_cast<std::size_t>(which));
}

std::string violation_list::describe() const {
    std::vector<sim::rule> order;
    std::array<std::string, sim::rule_count> details;
    std::array<std::uint64_t, sim::rule_count> seen{};
    for (const sim::violation& broken : kept_) {
        const auto index = static_cast<std::size_t>(broken.rule);
        if (seen.at(index) == 0) {
            order.push_back(broken.rule);
        }
        if (++seen.at(index) <= shown_of_each) {
            details.at(index) += "  " + place_and_size_of(broken) + "\n";
        }
    }
    std::string text;
    for (const sim::rule which : order) {
        const sim::rule_description rule = sim::describe(which);
        const std::uint64_t times = count(which);
        text.append("Broken rule ").append(rule.name).append(", ");
        text += how_often(times);
        text.append(". ").append(rule.sentence).append(".\n");
        text += details.at(static_cast<std::size_t>(which));
        if (times > shown_of_each) {
            text += "  and " + with_commas(times - shown_of_each) + " more\n";
        }
    }
    return text;
}

} // namespace ctlcd::tool
