#include "typeface/font_file.hpp"

#include "support/encodings.hpp"
#include "support/error.hpp"
#include "support/gzip.hpp"
#include "typeface/bdf_rows.hpp"
#include "typeface/face.hpp"

#include <algorithm>
#include <memory>

namespace ctlcd::tool {
namespace {

// Far beyond what a header holds. It keeps a damaged outline from taking the memory.
constexpr unsigned largest_rendering = 4096;

// FreeType's lengths are in 64ths of a pixel.
long nearest_pixels(FT_Pos length) {
    return (length + 32) >> 6;
}

// Returns the size that it has set.
std::uint32_t set_size(FT_Face face, std::optional<std::uint32_t> pixels) {
    if (FT_IS_SCALABLE(face)) {
        if (!pixels) {
            throw input_error("it is an outline font: give its --size in pixels");
        }
        if (FT_Set_Pixel_Sizes(face, 0, *pixels) != 0) {
            throw input_error("it cannot be scaled to " + std::to_string(*pixels) + " pixels");
        }
        return *pixels;
    }
    std::string sizes;
    for (int i = 0; i != face->num_fixed_sizes; ++i) {
        const FT_Bitmap_Size& strike = face->available_sizes[i];
        const auto size = static_cast<std::uint32_t>(
            strike.y_ppem > 0 ? nearest_pixels(strike.y_ppem) : strike.height);
        if ((pixels ? *pixels == size : face->num_fixed_sizes == 1) &&
            FT_Select_Size(face, i) == 0) {
            return size;
        }
        sizes += (i != 0 ? ", " : "") + std::to_string(size);
    }
    throw input_error(sizes.empty() ? "it has neither outlines nor bitmaps"
                                    : "it is a bitmap font, whose --size can only be " + sizes);
}

// Bitmap fonts may have shades of grey, of which the darker half are dots.
bool has_dot(const FT_Bitmap& bitmap, unsigned x, unsigned y) {
    const unsigned depth = bitmap.pixel_mode == FT_PIXEL_MODE_MONO    ? 1
                           : bitmap.pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2
                           : bitmap.pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                                      : 8;
    const unsigned char* const row = bitmap.buffer + std::ptrdiff_t{bitmap.pitch} * y;
    return (row[x * depth / 8] & 0x80U >> x * depth % 8) != 0;
}

typeface_letter trimmed(const FT_GlyphSlotRec& glyph) {
    const FT_Bitmap& bitmap = glyph.bitmap;
    unsigned left = bitmap.width;
    unsigned top = bitmap.rows;
    unsigned right = 0;
    unsigned bottom = 0;
    for (unsigned y = 0; y != bitmap.rows; ++y) {
        for (unsigned x = 0; x != bitmap.width; ++x) {
            if (has_dot(bitmap, x, y)) {
                left = std::min(left, x);
                top = std::min(top, y);
                right = std::max(right, x + 1);
                bottom = y + 1;
            }
        }
    }
    typeface_letter letter{.advance = nearest_pixels(glyph.advance.x)};
    if (right == 0) {
        return letter;
    }
    letter.left = glyph.bitmap_left + long{left};
    letter.top = glyph.bitmap_top - long{top};
    letter.box = {right - left, bottom - top, {}};
    for (unsigned y = top; y != bottom; ++y) {
        for (unsigned x = left; x != right; ++x) {
            letter.box.dots.push_back(has_dot(bitmap, x, y));
        }
    }
    return letter;
}

typeface_letter rendered(FT_Face face, FT_UInt glyph, char32_t character) {
    const FT_Bitmap& bitmap = face->glyph->bitmap;
    if (FT_Load_Glyph(face, glyph, FT_LOAD_TARGET_MONO) != 0 ||
        std::max(bitmap.width, bitmap.rows) > largest_rendering ||
        FT_Render_Glyph(face->glyph, FT_RENDER_MODE_MONO) != 0 || bitmap.pitch < 0 ||
        (bitmap.buffer == nullptr && bitmap.width != 0 && bitmap.rows != 0)) {
        throw input_error("its letter " + describe(character) + " is damaged or far too large");
    }
    return trimmed(*face->glyph);
}

void check_coverage(const std::map<char32_t, FT_UInt>& glyphs, const character_choice& wanted) {
    for (const char32_t character : wanted.named()) {
        if (!glyphs.contains(character)) {
            throw input_error("it lacks the letter " + describe(character));
        }
    }
    const auto is_wanted = [&](const auto& each) { return wanted.has(each.first); };
    if (std::ranges::any_of(glyphs, is_wanted)) {
        return;
    }
    const auto first =
        std::ranges::find_if(glyphs, [](const auto& each) { return !is_control(each.first); });
    throw input_error(first == glyphs.end()
                          ? "it has no letters"
                          : "it has no letters in the --range: its own are from " +
                                describe(first->first) + " to " + describe(glyphs.rbegin()->first));
}

} // namespace

typeface read_font(std::string_view file, std::optional<std::uint32_t> pixels,
                   const character_choice& wanted) {
    // FreeType unpacks only PCF, and takes BDF with no byte-order mark and with its last line
    // ended.
    std::string bytes = without_byte_order_mark(without_gzip(file, most_font_bytes));
    if (bytes.starts_with("STARTFONT")) {
        check_bdf_rows(bytes);
        bytes += '\n';
    }
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0) {
        throw input_error("FreeType does not start");
    }
    const std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> owner(library,
                                                                          FT_Done_FreeType);
    FT_Face face = nullptr; // goes with the library
    if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                           static_cast<FT_Long>(bytes.size()), 0, &face) != 0) {
        throw input_error(bytes.empty() ? "it is empty"
                                        : "it is damaged, or is not a BDF, PCF, TTF or OTF font");
    }

    const std::map<char32_t, FT_UInt> glyphs = glyphs_of(face, wanted);
    check_coverage(glyphs, wanted);
    typeface font;
    font.title = title_of(face);
    font.copyright = copyright_of(face);
    font.pixels = set_size(face, pixels);
    font.ascent = nearest_pixels(face->size->metrics.ascender);
    font.descent = nearest_pixels(-face->size->metrics.descender);
    for (const auto& [character, glyph] : glyphs) {
        if (wanted.has(character)) {
            font.letters[character] = rendered(face, glyph, character);
        }
    }
    return font;
}

} // namespace ctlcd::tool
