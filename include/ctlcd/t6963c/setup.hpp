// What follows at compile time from a graphic display's parameters.
#pragma once

#include <ctlcd/core/array.hpp>
#include <ctlcd/t6963c/commands.hpp>
#include <ctlcd/t6963c/datasheet.hpp>
#include <ctlcd/t6963c/errors.hpp>
#include <ctlcd/t6963c/memory_plan.hpp>
#include <ctlcd/text/font.hpp>
#include <ctlcd/text/rom.hpp>

namespace ctlcd {
namespace detail {

// Addresses count from the first cell of the selected page.
template <uint8_t Columns, uint8_t Rows, uint8_t Line>
struct t6963c_map {
    using address_type = uint16_t;

    static constexpr uint16_t size = (Rows - 1) * Line + Columns;
    static constexpr bool rows_follow_on = Line == Columns;

    static constexpr uint16_t address(uint8_t column, uint8_t row) {
        return static_cast<uint16_t>(row * Line + column);
    }

    static constexpr uint16_t next(uint16_t from) {
        return from == size - 1 ? uint16_t{0} : static_cast<uint16_t>(from + 1);
    }

    static constexpr uint8_t row_after(uint8_t row) { return low_byte(row + 1); }
};

// The `cells` of driver/interface.hpp. The slots are the highest codes.
template <uint8_t Columns, uint8_t Rows, uint8_t Line, uint8_t CellWidth, uint8_t Slots, class Rom,
          class Font, class Glyphs>
struct t6963c_cells {
    using map = t6963c_map<Columns, Rows, Line>;
    using rom = Rom;
    using font = Font;
    using glyphs = Glyphs;
    using encoding = t6963c_cells;

    static constexpr uint8_t columns = Columns;
    static constexpr uint8_t rows = Rows;
    static constexpr bool flows = false;
    static constexpr bool can_load_glyphs = true;
    static constexpr uint8_t spare_code = 0x5F; // where ASCII has DEL
    static constexpr uint8_t cell_width = CellWidth;
    static constexpr uint8_t glyph_slots = Slots;
    static constexpr uint8_t glyph_rows = 8;

    static constexpr uint8_t glyph_code(uint8_t slot) { return low_byte(slot - Slots); }

    // At the right of the cell, where the ROM has its characters.
    static constexpr uint8_t glyph_row(uint8_t dots, uint8_t /*width*/) { return dots; }

    static constexpr bool takes_glyph(uint8_t width, uint8_t height) {
        return width <= CellWidth && height <= glyph_rows;
    }
};

template <bool IsNarrow, bool SharesDataPins>
struct t6963c_limits {
    static constexpr bool shares_data_pins = SharesDataPins;
    static constexpr bool is_narrow = IsNarrow;
    static constexpr nanoseconds output_hold = 50; // tOH, at most

    static constexpr t6963c::bus_timing bus() { return t6963c::sheet().bus; }
};

// A command can be held up for a line of the picture: 16 clocks for each of up to 80 columns.
constexpr nanoseconds t6963c_longest_busy =
    t6963c::clocks(uint32_t{16} * 80, t6963c::sheet().slowest_clock);
constexpr nanoseconds t6963c_timeout = milliseconds(10);

// How long start-up holds RESET low or, without one, lets an earlier command end.
constexpr nanoseconds t6963c_reset_time(bool has_reset) {
    return has_reset ? 2 * t6963c::sheet().power_on : t6963c_longest_busy;
}

constexpr uint32_t smallest_strap(uint32_t columns) {
    return columns <= 32 ? 32 : columns <= 40 ? 40 : columns <= 64 ? 64 : 80;
}

template <class Config>
struct t6963c_setup {
private:
    template <class Key, class Default>
    using get = typename Config::template get<Key, Default>;
    template <class Key, uint32_t Count>
    using request = get<Key, area_request<Count, memory::anywhere>>;

    using character_size = get<key::character_size, dots_8x8>;
    using text = request<key::text_area, 1>;
    using attributes = request<key::attribute_area, 0>;
    using graphics = request<key::graphic_area, attributes::count == 0 ? 1 : 0>;
    using glyphs = request<key::glyph_area, 128>;

public:
    using limits =
        t6963c_limits<std::is_same<character_size, dots_6x8>::value, Config::shares_data_pins>;

    static constexpr uint16_t width = Config::geometry::width;
    static constexpr uint16_t height = Config::geometry::height;
    static constexpr uint8_t cell_width = limits::is_narrow ? 6 : 8;

    // A last column or row that the glass cuts short holds graphics, but no text.
    static constexpr uint8_t shown_bytes = low_byte(divide_up(width, cell_width));
    static constexpr uint8_t shown_rows = low_byte(divide_up(height, 8));

    static constexpr uint8_t line = get<key::memory_line, number<shown_bytes>>::value;
    static constexpr uint8_t strap =
        get<key::strapped_columns, number<smallest_strap(shown_bytes)>>::value;
    static constexpr uint32_t ram_size = get<key::memory_size, number<8192>>::value;

    static constexpr uint8_t text_pages = text::count;
    static constexpr uint8_t graphic_pages = graphics::count;
    static constexpr bool has_graphics = graphic_pages != 0;
    static constexpr bool has_attributes = attributes::count != 0;
    static constexpr bool is_turned = get<key::upside_down, std::false_type>::value;
    static constexpr bool can_clip = get<key::clipping, std::false_type>::value;
    static constexpr bool is_external =
        is_turned || get<key::external_characters, std::false_type>::value;

    using cells = t6963c_cells<low_byte(width / cell_width), low_byte(height / 8), line, cell_width,
                               glyphs::count, get<key::rom, rom::t6963c_0101>,
                               typename Config::font, typename Config::glyphs>;

    // Where `count` pixels, lines or cells from `first` on start, as the controller counts them.
    template <class T>
    CTLCD_INLINE static constexpr T placed(T first, uint16_t count, uint16_t of_all) {
        return is_turned ? static_cast<T>(of_all - count - low_word(first)) : first;
    }

    CTLCD_INLINE static constexpr uint16_t placed_cells(uint16_t first, uint8_t count = 1) {
        return placed(first, count, cells::map::size);
    }

    // The dots of one byte, likewise.
    CTLCD_INLINE static constexpr uint8_t placed_dots(uint8_t dots) {
        return is_turned ? low_byte(mirrored(dots) >> (8 - cell_width)) : dots;
    }

    static constexpr memory::plan plan() {
        constexpr uint32_t text_size = uint32_t{line} * shown_rows * text_pages;
        return place_areas(
            {{text::address, text_size},
             {attributes::address, has_attributes ? text_size : 0},
             {graphics::address, uint32_t{line} * height * graphic_pages},
             {glyphs::address, is_external ? uint32_t{glyph_block_size} : 8 * glyphs::count}},
            ram_size);
    }

    // All that start-up clears.
    static constexpr memory::area pages() {
        return spanning(spanning(plan().text, plan().attributes), plan().graphics);
    }

    static constexpr uint16_t text_address = low_word(plan().text.address);
    static constexpr uint16_t attribute_address = low_word(plan().attributes.address);
    static constexpr uint16_t graphic_address = low_word(plan().graphics.address);
    static constexpr uint16_t glyph_block = low_word(plan().glyphs.end() - glyph_block_size);

    static constexpr uint16_t spare_address = low_word(largest_gap(plan(), ram_size).address);
    static constexpr uint16_t spare_size = low_word(largest_gap(plan(), ram_size).size);

    static constexpr uint16_t glyph_address(uint8_t code) {
        return low_word(glyph_block + code * 8U);
    }

    static constexpr text_mode first_mode =
        has_attributes && !has_graphics ? text_mode::attributes : text_mode::or_graphics;
    static constexpr generator usual_generator =
        is_external ? generator::external : generator::internal;
    static constexpr uint8_t mode_command = t6963c_code::mode | static_cast<uint8_t>(first_mode) |
                                            static_cast<uint8_t>(usual_generator);
    static constexpr uint8_t all_planes =
        t6963c_code::text_on | (has_graphics || has_attributes ? t6963c_code::graphics_on : 0);

    struct check {
        static constexpr memory::plan areas = plan();
        static constexpr bool is_drivable =
            width >= cell_width && width <= 80 * cell_width && height >= 8 && height <= 128;
        using type = first_error<
            flagged<!limits::is_narrow && !std::is_same<character_size, dots_8x8>::value,
                    error::not_a_graphic_font<character_size>>,
            flagged<!is_drivable, error::pixels_not_drivable<width, height>>,
            flagged<(strap != smallest_strap(strap) || strap < shown_bytes),
                    error::strap_does_not_cover_panel<strap, shown_bytes>>,
            flagged<(line < shown_bytes), error::memory_line_too_short<line, shown_bytes>>,
            flagged<(text_pages == 0 || glyphs::count > 128 || ram_size > 0x10000),
                    error::memory_out_of_bounds<text_pages, glyphs::count, ram_size>>,
            flagged<areas.glyphs.end() % glyph_block_size != 0,
                    error::glyph_area_misplaced<areas.glyphs.address, areas.glyphs.size>>,
            flagged<has_overlap(areas),
                    error::areas_overlap<areas.text.address, areas.attributes.address,
                                         areas.graphics.address, areas.glyphs.address>>,
            flagged<!fits_in(areas, ram_size),
                    error::plan_does_not_fit<total_size(areas), ram_size>>>;
    };
};

// The library's drawings of a ROM's characters, for the external generator.
template <class Rom>
struct t6963c_font {
    static constexpr size_t size = 1024; // 128 codes of 8 rows

    static constexpr array<uint8_t, size> make() {
        array<uint8_t, size> rows{};
        for (uint8_t code = 0; code != 128; ++code) {
            const char32_t character = Rom::character_at(code);
            const font_glyph drawn = font_glyph_for(character == 0 ? U' ' : character);
            for (uint8_t row = 0; row != 8; ++row) {
                rows[code * size_t{8} + row] = drawn.rows[row];
            }
        }
        return rows;
    }

    static constexpr array<uint8_t, size> bytes = make();
};

} // namespace detail
} // namespace ctlcd
