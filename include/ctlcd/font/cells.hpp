// What the routines of format/ take for a panel when they write in a font. A code below
// `first_own_code` is ASCII, and is looked up in the font's directory. Any other numbers a letter
// of the call's own: see font/call.hpp.
#pragma once

#include <ctlcd/font/design.hpp>
#include <ctlcd/format/run_time_text.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t first_own_code = 0x80;

// Only the compiler needs the `Call`, so every font shares the routines.
template <class Panel, class Call = void>
struct font_cells {
    using encoding = Panel;
    using call = Call;
    using glyphs = typename Panel::glyphs;

    static constexpr bool flows = true;
    static constexpr uint8_t columns = 0xFF;
    static constexpr uint8_t spare_code = Panel::spare_code;
};

template <class Panel, class Call>
struct ascii_codes<font_cells<Panel, Call>> {
    static constexpr int offset = 0;
    static constexpr char padding = figure_blank;
    static constexpr uint8_t replacement = 0; // which no directory has

    CTLCD_INLINE static constexpr uint8_t code_of(uint8_t byte) {
        return byte >= ' ' && byte <= '~' ? byte : uint8_t{replacement};
    }
};

// The character of each code of the ROM, and then of the resident glyphs from the highest code
// down.
template <class Panel>
struct panel_characters {
    using known = residents<Panel>;
    static constexpr size_t count = 0x80 + known::count;

    static constexpr array<char32_t, count> collect() {
        const auto slots = known::recorded::value.glyphs.slots;
        array<char32_t, count> all{};
        for (size_t i = 0; i != count; ++i) {
            all.items[i] =
                i < 0x80 ? Panel::rom::character_at(low_byte(i)) : slots.items[i - 0x80].character;
        }
        return all;
    }

    static constexpr uint8_t stride = known_characters<Panel>::wide.count != 0 ? 3 : 2;

    static constexpr array<uint8_t, stride * count> make() {
        const array<char32_t, count> all = collect();
        array<uint8_t, stride * count> table{};
        for (size_t i = 0; i != stride * count; ++i) {
            table.items[i] = static_cast<uint8_t>(all.items[i / stride] >> i % stride * 8);
        }
        return table;
    }

    static constexpr auto bytes = make();

    // 0 if it has none.
    template <class Board>
    static constexpr char32_t of(Board& board, uint8_t code) {
        const uint8_t place = code < 0x80 ? code : low_byte(0x17F - code);
        if (place >= count) {
            return 0;
        }
        flash_reader<uint8_t> entry =
            flash_copy<panel_characters>::open(board).after(board, size_t{place} * stride);
        const uint16_t low = entry.next_word(board);
        return stride == 2 ? low : char32_t{entry.next(board)} << 16 | low;
    }
};

struct wide_letter {
    char32_t character;
};

template <class Panel>
struct beyond_ascii<font_cells<Panel>> {
    template <class Board, class Writer>
    static constexpr void put_character(Board&, char32_t character, Writer& writer) {
        if (character < 0x80) {
            encode_ascii<font_cells<Panel>>(low_byte(character), writer);
        } else if (!is_invisible(character)) {
            writer.put(wide_letter{character});
        }
    }

    template <class Board, class Writer>
    CTLCD_INLINE static constexpr void put_panel_code(Board& board, uint8_t code, Writer& writer) {
        put_character(board, panel_characters<Panel>::of(board, code), writer);
    }
};

} // namespace detail
} // namespace ctlcd
