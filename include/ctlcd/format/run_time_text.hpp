// Strings that only the running program knows, as character codes.
//
// The writer needs only put(), offer(), `flows` and new_line(): see format/shape.hpp.
#pragma once

#include <ctlcd/core/reader.hpp>
#include <ctlcd/format/code_tables.hpp>
#include <ctlcd/format/letters.hpp>

namespace ctlcd {

// A code of the panel's own, which prints as that one cell and not as a number.
struct raw_code {
    uint8_t value;

    constexpr operator uint8_t() const { return value; }
};

namespace detail {

template <class Reader>
struct utf8_text {
    Reader bytes;

    CTLCD_INLINE constexpr bool is_null() const { return bytes.is_null(); }
};

template <class Reader>
struct raw_text {
    Reader codes;

    CTLCD_INLINE constexpr bool is_null() const { return codes.is_null(); }
};

template <class Writer>
CTLCD_INLINE constexpr bool breaks_line(Writer& writer, uint8_t byte, std::true_type /*flows*/) {
    return (byte == '\n' || byte == '\r') && writer.new_line(byte == '\n');
}

template <class Writer>
CTLCD_INLINE constexpr bool breaks_line(Writer&, uint8_t, std::false_type /*flows*/) {
    return false;
}

template <class Cells, class Writer>
constexpr void encode_ascii(uint8_t byte, Writer& writer) {
    if (!breaks_line(writer, byte, std::integral_constant<bool, Writer::flows>{})) {
        writer.put(ascii_codes<Cells>::code_of(byte));
    }
}

// The cells of a character. Only a voiced katakana has a second, and that is never code 0.
struct code_pair {
    uint8_t first;
    uint8_t second;
};

template <class Cells, class Board>
constexpr code_pair find_codes(Board& board, char32_t character) {
    using known = known_characters<Cells>;
    using table = flash_copy<known>;
    const auto wanted = static_cast<uint16_t>(smaller<char32_t>(character, 0xFFFE));
    flash_reader<uint8_t> entry = table::open(board);
    for (size_t span = table::size / 3; span != 0;) {
        flash_reader<uint8_t> middle = entry.after(board, 3 * (span / 2));
        if (middle.next_word(board) < wanted) {
            entry = middle.after(board, 1);
            --span;
        }
        span /= 2;
    }
    if (entry.next_word(board) != wanted) {
        return {known::wide_code(character, std::make_index_sequence<known::wide.count>{}), 0};
    }
    const uint8_t code = entry.next(board);
    return {code, entry.next_word(board) == wanted ? entry.next(board) : uint8_t{0}};
}

// How any character, and a code of the panel's own, reach a writer. A font has other ways.
template <class Cells>
struct beyond_ascii {
    template <class Board, class Writer>
    CTLCD_INLINE static constexpr void put_character(Board& board, char32_t character,
                                                     Writer& writer) {
        if (offer_listed<Cells>(board, character, writer, loads_on_demand<Cells>{})) {
            writer.put(letter_mark);
        } else if (character < 0x80) {
            encode_ascii<Cells>(low_byte(character), writer);
        } else if (!is_invisible(character)) {
            const code_pair codes = find_codes<Cells>(board, character);
            writer.put(codes.first);
            if (codes.second != 0) {
                writer.put(codes.second);
            }
        }
    }

    template <class Board, class Writer>
    CTLCD_INLINE static constexpr void put_panel_code(Board&, uint8_t code, Writer& writer) {
        writer.put(code);
    }
};

// One byte of look-ahead over a string that ends in 0.
template <class Reader, class Board>
struct string_bytes {
    Reader reader;
    Board& board;
    uint8_t ahead;

    constexpr uint8_t peek() const { return ahead; }
    constexpr void skip() { ahead = reader.next(board); }
};

template <class Cells, class Board, class Reader, class Writer>
constexpr void encode_text(Board& board, string_reader<Reader> text, Writer& writer) {
    for (uint8_t byte = text.next(board); byte != 0; byte = text.next(board)) {
        encode_ascii<Cells>(byte, writer);
    }
}

template <class Cells, class Board, class Reader, class Writer>
constexpr void encode_text(Board& board, utf8_text<Reader> text, Writer& writer) {
    string_bytes<Reader, Board> bytes{text.bytes, board, 0};
    for (bytes.skip(); bytes.peek() != 0;) {
        beyond_ascii<Cells>::put_character(board, decode_utf8(bytes), writer);
    }
}

template <class Cells, class Board, class Reader, class Writer>
constexpr void encode_text(Board& board, raw_text<Reader> text, Writer& writer) {
    for (uint8_t code = text.codes.next(board); code != 0; code = text.codes.next(board)) {
        beyond_ascii<Cells>::put_panel_code(board, as_raw<Cells>(code), writer);
    }
}

template <class Cells, class Board, class Writer>
constexpr void encode_text(Board&, char character, Writer& writer) {
    encode_ascii<Cells>(static_cast<uint8_t>(character), writer);
}

template <class Cells, class Board, class Writer>
CTLCD_INLINE constexpr void encode_text(Board& board, raw_code code, Writer& writer) {
    beyond_ascii<Cells>::put_panel_code(board, as_raw<Cells>(code.value), writer);
}

// A literal as a value: see format/table.hpp.
struct encoded_literal {
    flash_reader<uint8_t> table;
};

template <class Cells, class Board, class Writer>
constexpr void encode_text(Board& board, encoded_literal text, Writer& writer) {
    for (uint16_t count = text.table.next_word(board); count != 0; --count) {
        writer.put(letter_reader<Cells>::next(board, text.table, writer));
    }
}

// A kind of text from elsewhere, such as Arduino's Printable, passes its own ASCII to a writer.
template <class Cells, class Board, class Text, class Writer>
CTLCD_INLINE auto encode_text(Board&, Text text, Writer& writer)
    -> decltype(text.template encode<Cells>(writer)) {
    text.template encode<Cells>(writer);
}

template <class Text>
CTLCD_INLINE constexpr auto is_missing(const Text& text, int) -> decltype(text.is_null()) {
    return text.is_null();
}

template <class Text>
CTLCD_INLINE constexpr bool is_missing(const Text&, long) {
    return false;
}

} // namespace detail

} // namespace ctlcd
