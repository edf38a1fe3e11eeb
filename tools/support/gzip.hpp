#pragma once

#include <string>
#include <string_view>

namespace ctlcd::tool {

// Unpacks a gzipped file, and returns any other as it is. Throws input_error.
std::string without_gzip(std::string_view file, std::size_t most_bytes);

} // namespace ctlcd::tool
