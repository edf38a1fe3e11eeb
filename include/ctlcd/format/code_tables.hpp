// What the running program needs of the ROM and the resident glyphs to find a character's code.
#pragma once

#include <ctlcd/script/program.hpp>

namespace ctlcd {
namespace detail {

template <class Character, Character Special, uint8_t SpecialCode>
CTLCD_INLINE constexpr uint8_t code_unless(Character character, uint8_t code) {
    return character == Special ? SpecialCode : code;
}

// How a ROM differs from ASCII. A character that it lacks becomes U+FFFD if that is among the
// resident glyphs, and otherwise '?'.
template <class Cells>
struct ascii_codes {
    using known = residents<Cells>;
    static constexpr int offset = Cells::rom::code_of(U'0') - '0';
    static constexpr char padding = ' ';
    static constexpr uint8_t replacement =
        low_byte(known::code_of(0xFFFD) >= 0 ? known::code_of(0xFFFD) : Cells::rom::code_of(U'?'));

    static constexpr uint8_t code_of(uint8_t byte) {
        return byte < 0x20 || byte > 0x7E
                   ? replacement
                   : printable(byte, std::make_index_sequence<exceptions.count>{});
    }

private:
    static constexpr bounded_vector<character_code, 95> find_exceptions() {
        bounded_vector<character_code, 95> found{};
        const auto glyphs = known::recorded::value.glyphs;
        const auto index = indexed_rom<typename Cells::rom>::index;
        for (char32_t character = 0x20; character != 0x7F; ++character) {
            const int16_t own = glyphs.find({character, -1});
            const int16_t code = own >= 0 ? own : index.find(character);
            if (code != static_cast<int>(character) + offset) {
                found.push_back({character, code < 0 ? uint8_t{replacement} : low_byte(code)});
            }
        }
        return found;
    }

    static constexpr bounded_vector<character_code, 95> exceptions = find_exceptions();

    template <size_t... I>
    CTLCD_INLINE static constexpr uint8_t printable(uint8_t byte, std::index_sequence<I...>) {
        uint8_t code = low_byte(byte + offset);
        CTLCD_FOR_EACH(code = code_unless<uint8_t, low_byte(exceptions.items[I].character),
                                          exceptions.items[I].code>(byte, code));
        return code;
    }
};

// Every character beyond ASCII that the panel can show, sorted, each with its code. A voiced
// katakana has two entries in a row, one for each cell.
template <class Cells>
struct known_characters {
    using known = residents<Cells>;
    static constexpr char32_t first_voiced = 0x30AC;
    static constexpr char32_t last_voiced = 0x30FA;
    static constexpr size_t capacity = indexed_rom<typename Cells::rom>::capacity +
                                       known::recorded::value.glyphs.codes.count +
                                       2 * (last_voiced - first_voiced + 1);

    // An entry is a number, and sorts by character and then by rank: a resident glyph comes before
    // the ROM. Its low byte is the code.
    enum rank : uint32_t { resident = 0x000, in_rom = 0x100, second_cell = 0x200 };
    using entries = bounded_vector<uint32_t, capacity>;

    static constexpr char32_t character_of(uint32_t entry) { return entry >> 10; }

    static constexpr void add(entries& all, char32_t character, rank order, int16_t code) {
        if (character >= 0x80 && character != 0xFFFE && character != 0xFFFF) {
            all.push_back(uint32_t{character} << 10 | order | low_byte(code));
        }
    }

    static constexpr entries collect() {
        entries all{};
        const auto own = known::recorded::value.glyphs.codes;
        for (size_t i = 0; i != own.count; ++i) {
            add(all, own.items[i].character, resident, own.items[i].code);
        }
        const auto index = indexed_rom<typename Cells::rom>::index;
        for (size_t i = 0; i != index.count; ++i) {
            add(all, index.characters.items[i], in_rom, index.codes.items[i]);
        }
        for (char32_t voiced = first_voiced; voiced <= last_voiced; ++voiced) {
            const decomposition parts = decompose_voiced(voiced);
            if (parts.base != 0 && index.find(parts.base) >= 0 && index.find(parts.mark) >= 0) {
                add(all, voiced, in_rom, index.find(parts.base));
                add(all, voiced, second_cell, index.find(parts.mark));
            }
        }
        return all;
    }

    struct division {
        // A 16-bit code point, low byte first, and a code. An entry for U+FFFF ends it, and with it
        // every search.
        bounded_vector<uint8_t, 3 * capacity + 3> table;
        // The few characters, such as emoji, whose code points do not fit the table.
        bounded_vector<character_code, capacity> wide;

        constexpr void add(char32_t character, uint8_t code) {
            if (character > 0xFFFF) {
                wide.push_back({character, code});
            } else {
                table.push_back(low_byte(character));
                table.push_back(low_byte(character >> 8));
                table.push_back(code);
            }
        }
    };

    static constexpr division divide(const entries all) {
        division parts{{{}, 0}, {{}, 0}};
        char32_t previous = 0;
        for (size_t i = 0; i != all.count; ++i) {
            const uint32_t entry = all.items[i];
            if (character_of(entry) != previous || (entry & second_cell) != 0) {
                parts.add(character_of(entry), low_byte(entry));
            }
            previous = character_of(entry);
        }
        parts.add(0xFFFF, 0);
        return parts;
    }

    static constexpr division divided = divide(sorted(collect()));
    static constexpr auto bytes = divided.table;
    static constexpr auto wide = divided.wide;

    template <size_t... I>
    CTLCD_INLINE static constexpr uint8_t wide_code(char32_t character, std::index_sequence<I...>) {
        uint8_t code = ascii_codes<Cells>::replacement;
        (void)character;
        CTLCD_FOR_EACH(code = code_unless<char32_t, wide.items[I].character, wide.items[I].code>(
                           character, code));
        return code;
    }
};

} // namespace detail
} // namespace ctlcd
