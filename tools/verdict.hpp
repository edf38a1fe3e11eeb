// Sorts what a run broke into failures and notes.
#pragma once

#include "session.hpp"

namespace ctlcd::tool {

// Both are lines for people.
struct verdict {
    std::string failures;
    std::string notes;
};

// Each item is one name, or several between commas. Throws input_error.
std::vector<sim::rule> find_rules(const std::vector<std::string>& names);

// Takes these rules off the list, and returns a line for each that was on it.
std::string waive(violation_list& broken, const std::vector<sim::rule>& waived);

verdict judge(const session& board, const run_options& options,
              const std::vector<sim::rule>& waived);

} // namespace ctlcd::tool
