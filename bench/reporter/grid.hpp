// A table in a page of Markdown, known by the first cell of its heading.
#pragma once

#include <string>
#include <vector>

namespace bench {

using row = std::vector<std::string>;
using grid = std::vector<row>; // the heading comes first

std::string formatted(grid rows);

// These throw if the page has no such table. The rows are those under the heading.
grid rows_in(const std::string& page, const row& heading);
std::string with_grid(const std::string& page, const grid& rows);

} // namespace bench
