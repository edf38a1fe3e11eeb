// The table of results, as printed and as docs/benchmarks.md records it.
#pragma once

#include "grid.hpp"
#include "workload.hpp"

#include <map>

namespace bench {

struct result {
    workload task;
    figures measured;
};

grid table_of(const std::vector<result>& results);

// Throws if the page has no such table.
std::map<std::string, figures> recorded_in(const std::string& page);

} // namespace bench
