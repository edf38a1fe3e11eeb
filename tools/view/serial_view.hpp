#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ctlcd::tool {

// A firmware's serial output, safe for a terminal: each byte that is neither text nor the end of a
// line becomes an escape such as \x1B.
std::vector<std::string> serial_lines(std::string_view bytes);

// The same, indented under a heading. Empty if there are no bytes.
std::string describe_serial_output(std::string_view bytes);

} // namespace ctlcd::tool
