// The field that shows one of several labels: see format/field.hpp. They lie in a table of their
// own, which every field with those labels shares: their number, their width, and each one padded.
#pragma once

#include <ctlcd/format/number.hpp>
#include <ctlcd/format/table.hpp>

namespace ctlcd {
namespace detail {

template <class Letters, size_t Bytes, size_t Size>
constexpr draft_table<Bytes> draft_choices(const bounded_vector<char32_t, Size> text,
                                           const field_spec field) {
    draft_table<Bytes> table{{{}, 0}, {}};
    table.bytes.push_back(field.choices);
    table.bytes.push_back(field.width);
    const uint8_t style = style_of(field, alignment::left);
    for (size_t first = field.first; first <= field.last;) {
        uint8_t length = 0;
        while (first + length != field.last && text.items[first + length] != '|') {
            ++length;
        }
        const uint8_t margin = margin_of(style, low_byte(field.width - length));
        for (uint8_t i = 0; i != field.width; ++i) {
            const bool is_label = i >= margin && i - margin < length;
            Letters::append(table, is_label ? text.items[first + i - margin] : +Letters::filler);
        }
        first += length + 1U;
    }
    return table;
}

template <class Letters, class Format, size_t Index>
struct choices_draft {
    static constexpr field_spec field = Format::field(Index);
    static constexpr auto value =
        draft_choices<Letters, 2 + Letters::letter_bytes * field.choices * field.width>(
            Letters::as_shown(Format::text::decoded.characters), field);
};

template <class Site>
using choices_of =
    checked_table<typename Site::cells,
                  choices_draft<typename Site::letters, typename Site::format, Site::index>>;

struct choice_field {
    struct argument {
        flash_reader<uint8_t> labels;
        uint8_t index;
    };

    static constexpr shape_bytes shape(field_spec) { return {0, {}}; }

    // No choice has a label 255, which so stands for every index beyond.
    template <class Site, class Board, class T>
    CTLCD_INLINE static constexpr argument take(Board& board, const T& value) {

        using index = std::make_unsigned_t<widened<typename Site::number>>;
        return {choices_of<Site>::type::open(board),
                low_byte(smaller<index>(static_cast<index>(value), 0xFF))};
    }

    template <class Writer>
    static constexpr void show(Writer& writer, argument choice) {
        writer.start_field();
        flash_reader<uint8_t> labels = choice.labels;
        const uint8_t count = labels.next(writer.board());
        uint8_t width = labels.next(writer.board());
        if (choice.index >= count) {
            repeat(writer, overflow_mark, width);
            writer.fail();
            return;
        }
        using reader = letter_reader<typename Writer::cells>;
        labels = reader::after(writer.board(), labels, choice.index * size_t{width}, writer);
        do {
            writer.put(reader::next(writer.board(), labels, writer));
        } while (--width != 0);
    }
};

// Gives the labels of a format's choices their glyphs, without writing them.
template <class Format, class Recorder>
constexpr void reserve_choices(Recorder& recorder) {
    const auto text = Format::text::decoded.characters;
    for (size_t index = 0; index != Format::field_count; ++index) {
        const field_spec field = Format::field(index);
        for (size_t i = field.first; i != field.last; ++i) {
            if (text.items[i] != '|') {
                recorder.code_for(cell_for<typename Recorder::cells::rom>(text.items[i]));
            }
        }
    }
}

} // namespace detail
} // namespace ctlcd
