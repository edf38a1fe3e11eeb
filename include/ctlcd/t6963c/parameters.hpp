// The parameters of a graphic display.
#pragma once

#include <ctlcd/core/arithmetic.hpp>
#include <ctlcd/core/keys.hpp>
#include <ctlcd/core/named.hpp>

#include <stdint.h>

namespace ctlcd {
namespace detail {

struct t6963c_protocol;

namespace key {
struct strapped_columns;
struct external_characters;
struct upside_down;
struct clipping;
struct memory_size;
struct memory_line;
struct text_area;
struct graphic_area;
struct attribute_area;
struct glyph_area;
} // namespace key

template <uint32_t Count, uint32_t Address>
struct area_request {
    static constexpr uint32_t count = Count;
    static constexpr uint32_t address = Address;
};

} // namespace detail

template <uint16_t Width, uint16_t Height>
struct pixels : detail::named<detail::key::geometry, pixels<Width, Height>> {
    using protocol = detail::t6963c_protocol;
    static constexpr uint16_t width = Width;
    static constexpr uint16_t height = Height;
};

// The size of a character, and so the pixels in a byte: FS high and FS low.
struct dots_6x8 : detail::named<detail::key::character_size, dots_6x8> {};
struct dots_8x8 : detail::named<detail::key::character_size, dots_8x8> {};

// What MD2 and MD3 select: 32, 40, 64 or 80.
template <uint8_t Count>
struct strapped_columns : detail::named<detail::key::strapped_columns, detail::number<Count>> {};

// Every character comes from RAM, into which start-up loads the library's font.
struct external_characters : detail::named<detail::key::external_characters, std::true_type> {};

// The module is mounted turned by 180 degrees. It implies external_characters, turned too.
struct upside_down : detail::named<detail::key::upside_down, std::true_type> {};

// Keeps a clip rectangle in RAM, for set_clip().
struct clipping : detail::named<detail::key::clipping, std::true_type> {};

namespace memory {

constexpr uint32_t anywhere = 0xFFFFFFFF;

template <uint32_t Bytes>
struct size : detail::named<detail::key::memory_size, detail::number<Bytes>> {};

// The bytes from one line to the next, in both planes.
template <uint8_t Bytes>
struct line : detail::named<detail::key::memory_line, detail::number<Bytes>> {};

template <uint8_t Pages, uint32_t Address = anywhere>
struct text : detail::named<detail::key::text_area, detail::area_request<Pages, Address>> {};

template <uint8_t Pages, uint32_t Address = anywhere>
struct graphics : detail::named<detail::key::graphic_area, detail::area_request<Pages, Address>> {};

// One for each cell of each text page.
template <uint32_t Address = anywhere>
struct attributes : detail::named<detail::key::attribute_area, detail::area_request<1, Address>> {};

template <uint8_t Slots, uint32_t Address = anywhere>
struct glyphs : detail::named<detail::key::glyph_area, detail::area_request<Slots, Address>> {};

struct area {
    uint32_t address;
    uint32_t size;

    constexpr uint32_t end() const { return address + size; }
};

struct plan {
    area text;
    area attributes;
    area graphics;
    area glyphs;
};

} // namespace memory
} // namespace ctlcd
