#include "verdict.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

sim::rule find_rule(const std::string& name) {
    for (std::uint8_t number = 1; number < sim::rule_count; ++number) {
        if (const auto rule = static_cast<sim::rule>(number); sim::describe(rule).name == name) {
            return rule;
        }
    }
    throw input_error(in_quotes(name) + " is not a rule; give the name after \"Broken rule\", such "
                                        "as enable_pulse");
}

} // namespace

std::vector<sim::rule> find_rules(const std::vector<std::string>& names) {
    std::vector<sim::rule> rules;
    for (const std::string& item : names) {
        for (const std::string& name : split(lower_case(item), ',')) {
            rules.push_back(find_rule(name));
        }
    }
    return rules;
}

std::string waive(violation_list& broken, const std::vector<sim::rule>& waived) {
    std::string notes;
    for (const sim::rule rule : waived) {
        if (const std::uint64_t count = broken.count(rule); count != 0) {
            notes += std::string("Waived rule ") + sim::describe(rule).name + ", " +
                     how_often(count) + ".\n";
            broken.forget(rule);
        }
    }
    return notes;
}

verdict judge(const session& board, const run_options& options,
              const std::vector<sim::rule>& waived) {
    violation_list broken = board.violations();
    verdict result;
    if (board.began_with_expander_reset()) {
        result.notes += "Note: the PCF8574 powers up with E and R/W high, and the write at " +
                        format_duration(duration(broken.kept().front().at)) +
                        " lowers both at once.\n  That breaks address_hold, and the panel may take "
                        "one stray byte, which a full start-up undoes.\n";
        if (!options.board.empty()) {
            broken.forget_first();
        }
    }
    result.notes += waive(broken, waived);
    if (const auto slow = board.slow_panel_failure();
        slow && std::ranges::count(waived, slow->rule) == 0) {
        result.notes +=
            std::string("Note: on a slow panel (--speed 190kHz) this would break the rule ") +
            sim::describe(slow->rule).name + "\n  " + place_and_size_of(*slow) + "\n";
    }
    result.failures = broken.describe();
    if (board.mcu().state() == cpu_state::crashed) {
        result.failures += "The firmware crashed: " + board.mcu().crash_reason() + ".\n";
    }
    return result;
}

} // namespace ctlcd::tool
