#pragma once

#include <string_view>

namespace ctlcd::tool {

// Throws input_error unless each letter of a BDF font has the rows that its box calls for. FreeType
// fills in or drops dots in silence.
void check_bdf_rows(std::string_view file);

} // namespace ctlcd::tool
