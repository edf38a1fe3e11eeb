// A format as a table in flash: labels, the shape of a field, labels again, and so on. The routine
// that plays it knows the kinds of the fields, so the table does not name them.
//
// Labels are a count and that many letters. Where text flows they may be several such runs, all but
// the last marked with `labels_go_on`, and breaks of the line between them.
#pragma once

#include <ctlcd/core/flash.hpp>
#include <ctlcd/format/letters.hpp>
#include <ctlcd/format/shape.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t labels_go_on = 0x80;
constexpr uint8_t labels_return = 0xFE;
constexpr uint8_t labels_new_line = 0xFF;
constexpr uint8_t longest_label_run = labels_return - labels_go_on - 1;

// The writer also has put_label(), which plays one letter of its table.
template <class Writer>
CTLCD_INLINE constexpr void put_labels(Writer& writer, std::false_type /*flows*/) {
    for (uint8_t count = writer.next(); count != 0; --count) {
        writer.put_label();
    }
}

template <class Writer>
CTLCD_INLINE constexpr void put_labels(Writer& writer, std::true_type /*flows*/) {
    uint8_t header = 0;
    do {
        header = writer.next();
        if (header >= labels_return) {
            writer.new_line(header == labels_new_line);
            continue;
        }
        for (uint8_t count = header % labels_go_on; count != 0; --count) {
            writer.put_label();
        }
    } while (header >= labels_go_on);
}

template <size_t Capacity>
struct draft_table {
    bounded_vector<uint8_t, Capacity> bytes;
    mistake first_mistake;

    constexpr void note(mistake found) {
        if (first_mistake.kind == mistake_kind::none) {
            first_mistake = found;
        }
    }

    constexpr void add(const shape_bytes shape) {
        for (uint8_t i = 0; i != shape.count; ++i) {
            bytes.push_back(shape.bytes[i]);
        }
    }
};

// The bytes of `Draft::value` in flash, and its first mistake.
template <class Cells, class Draft>
struct checked_table {
    static constexpr mistake found = Draft::value.first_mistake;
    static constexpr auto bytes = Draft::value.bytes;
    using objection =
        earliest<typename residents<typename Cells::encoding>::recorded::type,
                 typename error_for_mistake<found.kind, found.first, found.second, void>::type>;
    using type = flash_copy<checked_table>;
};

template <class Cells, class Draft>
using table_for = typename checked_table<Cells, Draft>::type;

// Where the labels of a table go.
enum class label_use : uint8_t {
    at_cursor, // they must fit a row
    in_row,    // they are cut off at its end
    flowing,
    as_line, // flowing, and a new line follows
    in_font, // any number of letters, breaks among them, and then a 0
};

constexpr bool is_line_break(char32_t character) {
    return character == '\n' || character == '\r';
}

// Where a line cannot break, the break is shown as in a run-time string.
template <class Letters, class Table>
constexpr void append_letter(Table& table, char32_t character, bool takes_breaks) {
    if (character >= 0x20 && character != 0x7F) {
        Letters::append(table, character);
    } else if (takes_breaks && is_line_break(character)) {
        table.bytes.push_back(ascii_codes<typename Letters::cells>::replacement);
    } else {
        table.note({mistake_kind::control_character, character, 0});
    }
}

template <class Letters, class Table, size_t Size>
constexpr void append_row(Table& table, const bounded_vector<char32_t, Size>& text, size_t first,
                          size_t last, label_use use) {
    // One letter more than a row takes is enough to find that some were cut off.
    const size_t kept = smaller<size_t>(last - first, Letters::cells::columns + 1U);
    table.bytes.push_back(low_byte(kept));
    for (size_t i = first; i != last; ++i) {
        const size_t end = table.bytes.count;
        append_letter<Letters>(table, text.items[i], use == label_use::in_row);
        table.bytes.count = i - first < kept ? table.bytes.count : end;
    }
    if (use == label_use::at_cursor && kept > Letters::cells::columns) {
        table.note({mistake_kind::text_off_panel, 0, 0});
    }
}

template <class Letters, class Table, size_t Size>
constexpr void append_flow(Table& table, const bounded_vector<char32_t, Size>& text, size_t first,
                           size_t last, bool ends_line) {
    for (bool goes_on = true; goes_on;) {
        size_t end = first;
        while (end != last && end - first != longest_label_run && !is_line_break(text.items[end])) {
            ++end;
        }
        goes_on = end != last || ends_line;
        if (end != first || !goes_on) {
            table.bytes.push_back(low_byte((end - first) | (goes_on ? labels_go_on : 0U)));
        }
        for (; first != end; ++first) {
            append_letter<Letters>(table, text.items[first], false);
        }
        if (first != last && is_line_break(text.items[first])) {
            table.bytes.push_back(text.items[first] == '\n' ? labels_new_line : labels_return);
            ++first;
        } else if (first == last && ends_line) {
            table.bytes.push_back(labels_new_line);
            ends_line = false;
        }
    }
}

template <class Letters, class... Fields, size_t Size, size_t Most>
constexpr auto draft_format(const parsed_format<Size, Most> parsed, label_use use) {
    constexpr size_t field_count = sizeof...(Fields);
    draft_table<Size*(Letters::letter_bytes + 1) + 4 * field_count + 3> table{{{}, 0}, {}};
    size_t index = 0;
    const shape_bytes shapes[] = {Fields::shape(parsed.fields.items[index++])..., {0, {}}};
    const auto labels = Letters::as_shown(parsed.labels);
    size_t first = 0;
    for (index = 0; index <= field_count; ++index) {
        const bool is_last = index == field_count;
        const size_t last =
            is_last ? parsed.labels.count : parsed.fields.items[index].labels_before;
        if (use < label_use::flowing) {
            append_row<Letters>(table, labels, first, last, use);
        } else if (use == label_use::in_font) {
            for (; first != last; ++first) {
                Letters::append(table, labels.items[first]);
            }
            table.bytes.push_back(0);
        } else {
            append_flow<Letters>(table, labels, first, last, is_last && use == label_use::as_line);
        }
        table.add(shapes[index]);
        first = last;
    }
    return table;
}

template <class Letters, label_use Use, class Format, class... Fields>
struct format_draft {
    static constexpr auto value = draft_format<Letters, Fields...>(Format::parsed, Use);
};

// A literal by itself is a 16-bit count, low byte first, and that many letters.
template <class Letters, size_t Size>
constexpr auto draft_literal(const bounded_vector<char32_t, Size> text) {
    draft_table<Size * Letters::letter_bytes + 2> table{{{}, 0}, {}};
    table.bytes.push_back(low_byte(text.count));
    table.bytes.push_back(low_byte(text.count >> 8));
    for (size_t i = 0; i != text.count; ++i) {
        append_letter<Letters>(table, text.items[i], true);
    }
    return table;
}

template <class Cells, class Literal>
struct literal_draft {
    static constexpr auto value = draft_literal<resident_letters<Cells>>(
        resident_letters<Cells>::as_shown(literal_text<Literal>::decoded.characters));
};

template <class Cells, class Literal>
using literal_table = table_for<Cells, literal_draft<Cells, Literal>>;

template <class Cells, class Literal>
using literal_objection =
    earliest<typename literal_text<Literal>::objection,
             typename checked_table<Cells, literal_draft<Cells, Literal>>::objection>;

} // namespace detail
} // namespace ctlcd
