// Letters in a table in flash: how the compiler writes one, and how the chip reads it. Each is one
// code, or with glyphs_on_demand<> a mark and more: see script/letter.hpp.
#pragma once

#include <ctlcd/format/alphabet.hpp>

namespace ctlcd {
namespace detail {

// The code of a character, unless there is something wrong with it.
struct found_code {
    uint8_t code;
    mistake_kind problem;
};

// Letters as the codes of the ROM and of the glyphs that a recording has loaded.
template <class Recording>
struct letters_of {
    using cells = typename std::decay_t<decltype(Recording::value)>::cells;
    static constexpr size_t letter_bytes =
        loads_on_demand<cells>::value ? 1 + letter<cells>::size : 1;

    static constexpr char32_t filler = U' '; // of a choice's shorter labels

    template <class Text>
    static constexpr Text as_shown(const Text text) {
        return text;
    }

    // GCC remembers the result, so each character is looked up once in a source file.
    static constexpr found_code find(char32_t character) {
        auto plan = Recording::value.glyphs;
        const size_t loaded = plan.slots.count;
        const cell wanted = cell_for<typename cells::rom>(character);
        const int16_t code = plan.is_full() ? plan.find(wanted) : plan.allot(wanted);
        return {low_byte(code), code < 0                     ? mistake_kind::character_missing
                                : plan.slots.count != loaded ? mistake_kind::glyph_not_resident
                                                             : mistake_kind::none};
    }

    static constexpr drawing drawing_of(char32_t character) {
        const auto plan = Recording::value.glyphs;
        return plan.drawing_of(plan.key_of(character));
    }

    template <class Table>
    static constexpr void append(Table& table, char32_t character) {
        const found_code found = find(character);
        if (found.problem == mistake_kind::glyph_not_resident &&
            append_demanded(table, character, loads_on_demand<cells>{})) {
            return;
        }
        table.bytes.push_back(found.code);
        if (found.problem != mistake_kind::none) {
            table.note({found.problem, character, 0});
        }
    }

private:
    template <class Table>
    static constexpr bool append_demanded(Table&, char32_t, std::false_type) {
        return false;
    }

    template <class Table>
    static constexpr bool append_demanded(Table& table, char32_t character, std::true_type) {
        const int16_t number = alphabet<typename cells::encoding>::number_of(character);
        table.bytes.push_back(number >= 0 ? listed_mark : letter_mark);
        if (number >= 0) {
            table.bytes.push_back(low_byte(number));
        } else {
            letter<cells>::append(table.bytes, drawing_of(character),
                                  plain_code<typename cells::rom>(character));
        }
        return true;
    }
};

// A font has other letters: see font/call.hpp.
template <class Cells>
struct letters_for : identity<letters_of<typename residents<Cells>::recorded>> {};

template <class Cells>
using resident_letters = typename letters_for<Cells>::type;

template <class Cells, bool = loads_on_demand<Cells>::value>
struct letter_reader {
    template <class Board, class Writer>
    CTLCD_INLINE static constexpr uint8_t next(Board& board, flash_reader<uint8_t>& table,
                                               Writer&) {
        return table.next(board);
    }

    template <class Board, class Writer>
    CTLCD_INLINE static constexpr flash_reader<uint8_t>
    after(Board& board, flash_reader<uint8_t> table, size_t count, Writer&) {
        return table.after(board, count);
    }
};

// It offer()s a letter to the writer, and returns the mark. Only if that is then put() is the
// letter loaded, so one that is counted or cut off takes no slot.
template <class Cells>
struct letter_reader<Cells, true> {
    template <class Board, class Writer>
    CTLCD_INLINE static constexpr uint8_t next(Board& board, flash_reader<uint8_t>& table,
                                               Writer& writer) {
        using known = alphabet<typename Cells::encoding>;
        flash_reader<uint8_t> rest = table;
        uint8_t code = rest.next(board);
        if (known::count != 0 && code == listed_mark) {
            const size_t place = size_t{rest.next(board)} * known::stride + known::key_bytes;
            writer.offer(flash_copy<known>::open(board).after(board, place));
            code = letter_mark;
        } else if (code == letter_mark) {
            writer.offer(rest);
            rest = rest.after(board, letter<Cells>::size);
        }
        table = rest;
        return code;
    }

    template <class Board, class Writer>
    static constexpr flash_reader<uint8_t> after(Board& board, flash_reader<uint8_t> table,
                                                 size_t count, Writer& writer) {
        for (; count != 0; --count) {
            next(board, table, writer);
        }
        return table;
    }
};

template <class Cells, class Board, class Writer>
CTLCD_INLINE constexpr uint8_t letter_at(Board& board, flash_reader<uint8_t> table, size_t index,
                                         Writer& writer) {
    table = letter_reader<Cells>::after(board, table, index, writer);
    return letter_reader<Cells>::next(board, table, writer);
}

} // namespace detail
} // namespace ctlcd
