// Where a handle points. The text of one language is a count and that many letters, with the cells'
// spare code for a new line. Equal texts are one table.
#pragma once

#include <ctlcd/core/flash_link.hpp>
#include <ctlcd/format/table.hpp>
#include <ctlcd/format/translation.hpp>

namespace ctlcd {
namespace detail {

constexpr size_t longest_handle = 0xFF;

template <class Letters, size_t Size>
constexpr auto draft_stored_text(const bounded_vector<char32_t, Size> text) {
    constexpr uint8_t new_line = Letters::cells::spare_code;
    draft_table<Size * Letters::letter_bytes + 1> table{{{}, 0}, {}};
    table.bytes.push_back(low_byte(text.count));
    for (size_t i = 0; i != text.count; ++i) {
        if (text.items[i] == '\n') {
            table.bytes.push_back(new_line);
            continue;
        }
        const size_t place = table.bytes.count;
        append_letter<Letters>(table, text.items[i], false);
        if (table.bytes.count != place && table.bytes.items[place] == new_line) {
            table.note({mistake_kind::character_missing, text.items[i], 0});
        }
    }
    return table;
}

template <class Cells, class Literal>
struct stored_text_draft {
    static constexpr auto value =
        draft_stored_text<resident_letters<Cells>>(literal_text<Literal>::decoded.characters);
};

template <class Cells, class Literal>
using stored_text = checked_table<Cells, stored_text_draft<Cells, Literal>>;

// A text_store<Languages> has the `source` that a handle holds, source_of<Tables...>(), and
// open(board, source) for the table of the chosen language.
template <uint8_t Languages>
struct text_store {
    using source = flash_link<byte_link>;

    template <class... Tables>
    static constexpr source source_of() {
        return source::to<flash_links<Tables...>>();
    }

    template <class Board>
    CTLCD_INLINE static constexpr flash_reader<uint8_t> open(Board& board, source text) {
        return follow(board, text.open(board), language_on<Languages>(board));
    }
};

template <>
struct text_store<1> {
    using source = byte_link;

    template <class Table>
    static constexpr source source_of() {
        return source::to<Table>();
    }

    template <class Board>
    CTLCD_INLINE static constexpr flash_reader<uint8_t> open(Board& board, source text) {
        return text.open(board);
    }
};

template <class Cells, class Message,
          class Languages = std::make_index_sequence<options_of<Cells>::languages>>
struct stored_message;

template <class Cells, class Message, size_t... Language>
struct stored_message<Cells, Message, std::index_sequence<Language...>> {
    using objection =
        earliest<typename message<Message>::template objection<Cells>,
                 typename literal_text<in_language<Message, Language>>::objection...,
                 typename message<Message>::template width_objection<longest_handle>,
                 typename stored_text<Cells, in_language<Message, Language>>::objection...>;

    static constexpr auto source() {
        return text_store<sizeof...(Language)>::template source_of<
            typename stored_text<Cells, in_language<Message, Language>>::type...>();
    }
};

} // namespace detail
} // namespace ctlcd
