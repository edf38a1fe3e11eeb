// What a font that FreeType has opened says of itself.
#pragma once

#include "typeface/characters.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H

#include <map>
#include <string>

namespace ctlcd::tool {

// The family and the style.
std::u32string title_of(FT_Face face);

// Empty if it has none.
std::u32string copyright_of(FT_Face face);

// Each character's glyph. Throws input_error unless it is certain which of them are the `wanted`.
std::map<char32_t, FT_UInt> glyphs_of(FT_Face face, const character_choice& wanted);

} // namespace ctlcd::tool
