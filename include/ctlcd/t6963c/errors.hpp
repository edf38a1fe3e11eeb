// The mistakes that a graphic display's parameters can hold, and the calls that they forbid.
#pragma once

#include <ctlcd/core/pack.hpp>
#include <ctlcd/t6963c/parameters.hpp>

#include <stdint.h>

namespace ctlcd {
namespace error {

template <uint16_t Width, uint16_t Height>
struct pixels_not_drivable {
    static_assert(detail::never<detail::number<Width>>(),
                  "ctlcd: the T6963C cannot drive this size: it takes 1 to 80 columns of "
                  "characters, and 8 to 128 lines of pixels (dual-scan panels are not supported)");
};

template <class Size>
struct not_a_graphic_font {
    static_assert(detail::never<Size>(),
                  "ctlcd: a graphic panel's characters are ctlcd::dots_6x8 or ctlcd::dots_8x8");
};

template <uint32_t Strapped, uint32_t Needed>
struct strap_does_not_cover_panel {
    static_assert(detail::never<detail::number<Strapped>>(),
                  "ctlcd: strapped_columns<> must be 32, 40, 64 or 80, and cover the panel's "
                  "width: a module strapped to too few for dots_6x8 needs dots_8x8");
};

template <uint32_t Line, uint32_t Needed>
struct memory_line_too_short {
    static_assert(detail::never<detail::number<Line>>(),
                  "ctlcd: memory::line<> is shorter than the panel is wide, so the "
                  "picture would repeat: lengthen it, or leave it out");
};

template <uint32_t TextPages, uint32_t GlyphSlots, uint32_t RamSize>
struct memory_out_of_bounds {
    static_assert(detail::never<detail::number<RamSize>>(),
                  "ctlcd: a memory plan has at least one page of text, at most "
                  "128 glyph slots and at most 65536 bytes");
};

template <uint32_t Address, uint32_t Size>
struct glyph_area_misplaced {
    static_assert(detail::never<detail::number<Size>>(),
                  "ctlcd: the glyph area must end on a multiple of 2048: for 128 "
                  "slots, use an address such as 0x1400 or 0x1C00");
};

template <uint32_t Text, uint32_t Attributes, uint32_t Graphics, uint32_t Glyphs>
struct areas_overlap {
    static_assert(detail::never<detail::number<Text>>(),
                  "ctlcd: two areas of the memory plan overlap: move one, or leave "
                  "its address out to have it placed");
};

template <uint32_t Needed, uint32_t RamSize>
struct plan_does_not_fit {
    static_assert(detail::never<detail::number<Needed>>(),
                  "ctlcd: the memory plan does not fit the panel's RAM: use fewer pages or glyph "
                  "slots or lower addresses, or give the module's memory::size<>");
};

template <class... Nothing>
struct graphic_panel_needs_parallel {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: a graphic panel cannot sit on a backpack: wire it with ctlcd::parallel<>");
};

template <class... Nothing>
struct only_on_character_panels {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: the T6963C has no entry mode, shift or HD44780 instruction: place text "
                  "with at<column, row>, and move the picture with scroll_to()");
};

template <class... Nothing>
struct no_graphic_area {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this display has no graphics, as with attributes by default: add "
                  "ctlcd::memory::graphics<1> to it");
};

template <class... Nothing>
struct no_attribute_area {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this display has no attributes: add ctlcd::memory::attributes<> to it");
};

template <class... Nothing>
struct no_external_characters {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this display takes its characters from the ROM: add "
                  "ctlcd::external_characters to it");
};

template <class... Nothing>
struct no_clipping {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this display keeps no clip rectangle: add ctlcd::clipping to it");
};

template <uint32_t Line, uint32_t Strapped>
struct line_differs_from_strap {
    static_assert(detail::never<detail::number<Line>>(),
                  "ctlcd: screen peek and copy work only when a line of memory is as long as the "
                  "strap: give the display strapped_columns<N> and memory::line<N>");
};

template <class... Nothing>
struct copy_with_attributes {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: screen copy does not work with attributes: drop memory::attributes<>");
};

template <class Plane>
struct nowhere_to_scroll {
    static_assert(detail::never<Plane>(),
                  "ctlcd: this plane is no larger than the screen: give it more pages with "
                  "memory::text<2> or memory::graphics<2>, or a longer memory::line<>");
};

} // namespace error
} // namespace ctlcd
