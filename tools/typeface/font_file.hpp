// Reads a font through FreeType.
#pragma once

#include "typeface/characters.hpp"
#include "typeface/typeface.hpp"

#include <optional>
#include <string_view>

namespace ctlcd::tool {

// Also of what a gzipped font unpacks to.
constexpr std::size_t most_font_bytes = std::size_t{128} << 20;

// The result has at least one letter. Throws input_error, whose message does not name the file.
typeface read_font(std::string_view file, std::optional<std::uint32_t> pixels,
                   const character_choice& wanted);

} // namespace ctlcd::tool
