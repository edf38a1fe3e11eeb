#include "typeface/face.hpp"

#include "support/encodings.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include FT_BDF_H
#include FT_FONT_FORMATS_H
#include FT_SFNT_NAMES_H
#include FT_TRUETYPE_IDS_H
#include FT_TYPE1_TABLES_H

namespace ctlcd::tool {
namespace {

using glyph_map = std::map<char32_t, FT_UInt>;

std::string text_of(const char* text) {
    return text != nullptr ? text : "";
}

// Of a BDF or PCF font.
std::string property_of(FT_Face face, const char* name) {
    BDF_PropertyRec property{};
    const bool is_text =
        FT_Get_BDF_Property(face, name, &property) == 0 && property.type == BDF_PROPERTY_TYPE_ATOM;
    return is_text ? text_of(property.u.atom) : "";
}

// From the table of names in a TrueType or OpenType font, in English if it is there.
std::u32string tabled_copyright(FT_Face face) {
    std::u32string found;
    for (FT_UInt i = 0; i != FT_Get_Sfnt_Name_Count(face); ++i) {
        FT_SfntName name{};
        if (FT_Get_Sfnt_Name(face, i, &name) != 0 || name.name_id != TT_NAME_ID_COPYRIGHT) {
            continue;
        }
        if (found.empty() || name.language_id == TT_MS_LANGID_ENGLISH_UNITED_STATES) {
            found = decoded({reinterpret_cast<const char*>(name.string), name.string_len},
                            name.platform_id == TT_PLATFORM_MACINTOSH ? "MACINTOSH" : "UTF-16BE")
                        .value_or(found);
        }
    }
    return found;
}

// Those from `first` to `last`, by the font's own codes.
glyph_map coded_glyphs(FT_Face face, FT_ULong first, FT_ULong last) {
    glyph_map glyphs;
    FT_UInt glyph = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &glyph); glyph != 0 && code <= last;
         code = FT_Get_Next_Char(face, code, &glyph)) {
        const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
        if (code >= first && !is_surrogate) {
            glyphs[static_cast<char32_t>(code)] = glyph;
        }
    }
    return glyphs;
}

// iconv's name for an X11 character set of single bytes, or nothing.
std::string code_page(const std::string& registry, const std::string& encoding) {
    const std::string name = registry == "ISO8859"        ? "ISO-8859-" + encoding
                             : registry == "KOI8"         ? "KOI8-" + encoding
                             : encoding.starts_with("CP") ? encoding
                                                          : "";
    const bool is_plain = name.find('/') == std::string::npos; // iconv takes options after one
    return !name.empty() && is_plain && decoded("A", name) == U"A" ? name : "";
}

glyph_map x11_glyphs(FT_Face face, const character_choice& wanted) {
    const std::string registry = property_of(face, "CHARSET_REGISTRY");
    const std::string encoding = property_of(face, "CHARSET_ENCODING");
    if (registry.empty() && encoding.empty()) {
        if (!wanted.is_within_ascii() && !coded_glyphs(face, 0x80, 0x10FFFF).empty()) {
            throw input_error("it does not name its encoding, so only its ASCII can be read: give "
                              "it a CHARSET_REGISTRY and a CHARSET_ENCODING");
        }
        return coded_glyphs(face, 0, 0x7F);
    }
    const std::string page = code_page(upper_case(registry), upper_case(encoding));
    if (page.empty()) {
        throw input_error("its encoding, " + in_quotes(registry + "-" + encoding) +
                          ", is not Unicode, ISO 8859, KOI8 or a code page: take the font's "
                          "ISO10646 form");
    }
    glyph_map glyphs;
    for (const auto& [code, glyph] : coded_glyphs(face, 0, 0xFF)) {
        const auto character = decoded(std::string(1, static_cast<char>(code)), page);
        if (character && character->size() == 1) {
            glyphs[character->front()] = glyph;
        }
    }
    return glyphs;
}

} // namespace

std::u32string title_of(FT_Face face) {
    const std::string family = text_of(face->family_name);
    return from_utf8_or_latin1(family.empty() ? "" : family + " " + text_of(face->style_name));
}

std::u32string copyright_of(FT_Face face) {
    if (std::u32string tabled = tabled_copyright(face); !tabled.empty()) {
        return tabled;
    }
    PS_FontInfoRec postscript{};
    return from_utf8_or_latin1(FT_Get_PS_Font_Info(face, &postscript) == 0
                                   ? text_of(postscript.notice)
                                   : property_of(face, "COPYRIGHT"));
}

glyph_map glyphs_of(FT_Face face, const character_choice& wanted) {
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0) {
        return coded_glyphs(face, 0, 0x10FFFF);
    }
    // Such symbols have no meaning in Unicode but their place in its private area.
    if (FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL) == 0) {
        return coded_glyphs(face, 0xF000, 0xF0FF);
    }
    const std::string format = text_of(FT_Get_Font_Format(face));
    if ((format != "BDF" && format != "PCF") || face->num_charmaps == 0 ||
        FT_Set_Charmap(face, face->charmaps[0]) != 0) {
        throw input_error("it does not say which Unicode characters its letters are");
    }
    return x11_glyphs(face, wanted);
}

} // namespace ctlcd::tool
