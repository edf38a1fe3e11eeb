// A call that writes in a font. Beside its table of format/table.hpp it has its own letters, which
// are links to those of its literals, and the font's directory for what its fields can show.
#pragma once

#include <ctlcd/font/writer.hpp>
#include <ctlcd/format/printing.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct letters_not_listed {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: a utf8() string needs its letters listed: draw it in font.with<U' ', "
                  "U'ÿ'>() or font.with(\"äöü\"_lcd)");
};

template <size_t Count>
struct too_many_letters {
    static_assert(detail::never<too_many_letters>(),
                  "ctlcd: one call draws at most 128 different letters: split the text, or list "
                  "ASCII with font.with<U' ', U'~'>()");
};

} // namespace error

namespace detail {

// The literals within a value.
template <class Value>
struct literals_in {
    static constexpr size_t size = 0;

    template <class List>
    static constexpr void add(List&) {}
};

template <char... Bytes>
struct literals_in<hana::string<Bytes...>> {
    static constexpr size_t size = sizeof...(Bytes);

    template <class List>
    static constexpr void add(List& list) {
        add_all(list, with_whole_kana(literal_text<hana::string<Bytes...>>::decoded.characters));
    }
};

template <class... Literals>
struct literals_in<translation<Literals...>> {
    static constexpr size_t size = sum_of<literals_in<Literals>::size...>();

    template <class List>
    static constexpr void add(List& list) {
        CTLCD_FOR_EACH(literals_in<Literals>::add(list));
    }
};

template <char32_t Character, uint8_t Width, uint8_t... Rows>
struct literals_in<glyph_art<Character, Width, Rows...>> {
    static constexpr size_t size = 1;

    template <class List>
    static constexpr void add(List& list) {
        list.push_back(Character);
    }
};

template <class Value>
struct literals_in<sized_value<Value>> : literals_in<std::remove_cv_t<Value>> {};

template <class Font, class Format, class... Values>
struct font_call;

template <class Design, uint8_t Alignment, class... Listed, class Format, class... Values>
struct font_call<font_style<Design, Alignment, Listed...>, Format, Values...> {
    using list = bounded_vector<
        char32_t,
        sum_of<Format::text::bytes, literals_in<std::remove_cv_t<Values>>::size...>() + 1>;

    static constexpr list collect() {
        const auto parsed = Format::parsed;
        const auto text = with_whole_kana(Format::text::decoded.characters);
        list all{{}, 0};
        add_all(all, with_whole_kana(parsed.labels));
        for (size_t field = 0; field != parsed.fields.count; ++field) {
            for (size_t i = parsed.fields.items[field].first; i != parsed.fields.items[field].last;
                 ++i) {
                all.push_back(text.items[i] == '|' ? +Design::filler : text.items[i]);
            }
        }
        CTLCD_FOR_EACH(literals_in<std::remove_cv_t<Values>>::add(all));
        return as_set(all);
    }

    // Such a letter needs no link of the call's own.
    static constexpr bool is_in_directory(char32_t character) {
        bool is_listed = false;
        CTLCD_FOR_EACH(is_listed = is_listed || Listed::has(character));
        return is_listed && character <= U'~' && has_letter<Design>(character);
    }

    static constexpr list without_listed(const list all) {
        list rest{{}, 0};
        for (size_t i = 0; i != all.count; ++i) {
            const bool is_control = all.items[i] < U' ' || all.items[i] == 0x7F;
            if (is_control ? is_line_break(all.items[i]) : !is_in_directory(all.items[i])) {
                rest.push_back(all.items[i]);
            }
        }
        return rest;
    }

    static constexpr list own = without_listed(collect());

    template <size_t... I>
    static auto links(std::index_sequence<I...>)
        -> flash_links<letter_table<Design, own.items[I]>...>;

    template <class... Fields>
    static constexpr uint16_t needs() {
        const auto parsed = Format::parsed;
        (void)parsed;
        size_t index = 0;
        (void)index;
        uint16_t all = 0;
        CTLCD_FOR_EACH(all |= field_needs<Fields>::of(parsed.fields.items[index++]));
        return all;
    }

    template <uint16_t Needs>
    using directory = directory_from<directory_source<Design, Needs, Listed...>>;

    template <uint16_t Needs>
    using objection =
        earliest<lack_of<Design, first_lacking<Design>(own)>,
                 lack_of<Design, first_lacking<Design>(numerals_for((Needs & need::of_numbers)))>,
                 error_if<(own.count > 0x100 - first_own_code), error::too_many_letters<own.count>>,
                 error_if<(Needs & need::unicode) != 0 && sizeof...(Listed) == 0 &&
                              !Design::has_usual_letters,
                          error::letters_not_listed<>>>;

    static constexpr char32_t filler = Design::filler;
};

// For format/table.hpp.
template <class Panel, class Call>
struct call_letters {
    using cells = font_cells<Panel, Call>;
    static constexpr size_t letter_bytes = 1;
    static constexpr char32_t filler = Call::filler;

    template <class Text>
    static constexpr Text as_shown(const Text text) {
        return with_whole_kana(text);
    }

    // 0 for a control character.
    static constexpr uint8_t code_of(char32_t character) {
        const auto own = Call::own;
        for (size_t i = 0; i != own.count; ++i) {
            if (own.items[i] == character) {
                return low_byte(first_own_code + i);
            }
        }
        return ascii_codes<cells>::code_of(low_byte(character));
    }

    template <class Table>
    static constexpr void append(Table& table, char32_t character) {
        table.bytes.push_back(code_of(character));
        if (code_of(character) == 0) {
            table.note({mistake_kind::control_character, character, 0});
        }
    }
};

template <class Panel, class Call>
struct letters_for<font_cells<Panel, Call>> : identity<call_letters<Panel, Call>> {};

// A glyph is the font's letter for its character.
template <class Panel, class Call, char32_t Character, uint8_t Width, uint8_t... Rows>
struct text_on<font_cells<Panel, Call>, glyph_art<Character, Width, Rows...>>
    : text_kind<encoded_literal> {
    template <class>
    using objection = error_if<Character == 0, error::glyph_not_resident<glyph_name<0>>>;

    template <class, class Board>
    CTLCD_INLINE static constexpr encoded_literal take(Board& board,
                                                       glyph_art<Character, Width, Rows...>) {
        return {flash_bytes<1, 0, call_letters<Panel, Call>::code_of(Character)>::open(board)};
    }
};

// A message is a literal in each language, and so brings its letters along.
template <class Panel, class Call, class... Literals>
struct text_on<font_cells<Panel, Call>, translation<Literals...>> : text_kind<encoded_literal> {
    using cells = font_cells<Panel, Call>;
    using store = text_store<sizeof...(Literals)>;

    template <class>
    using objection =
        earliest<typename message<translation<Literals...>>::template objection<Panel>,
                 literal_objection<cells, Literals>...>;

    template <size_t Room>
    using width_objection =
        typename message<translation<Literals...>>::template width_objection<Room>;

    template <class, class Board>
    CTLCD_INLINE static constexpr encoded_literal take(Board& board, translation<Literals...>) {
        return {store::open(board, store::template source_of<literal_table<cells, Literals>...>())};
    }
};

} // namespace detail
} // namespace ctlcd
