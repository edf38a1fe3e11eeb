// Text as a value: any literal or message, in the size of a pointer.
#pragma once

#include <ctlcd/format/text_fields.hpp>
#include <ctlcd/format/text_store.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct handle_of_another_display {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this text was encoded for another kind of display: declare it as "
                  "ctlcd::text_handle<Lcd> with this display's type");
};

template <class Given>
struct handle_needs_a_literal {
    static_assert(
        detail::never<Given>(),
        "ctlcd: a text_handle holds text that the compiler has encoded: add the _lcd suffix");
};

} // namespace error

namespace detail {

// What the routines take for a handle.
template <class Cells>
struct held_text {
    using store = text_store<options_of<Cells>::languages>;

    typename store::source source;

    template <class Board>
    CTLCD_INLINE constexpr flash_reader<uint8_t> open(Board& board) const {
        return store::open(board, source);
    }
};

template <class Cells, class Board, class Writer>
CTLCD_INLINE constexpr void put_held(Board& board, flash_reader<uint8_t> letters, uint8_t count,
                                     Writer& writer, bool may_break) {
    for (; count != 0; --count) {
        uint8_t code = letter_reader<Cells>::next(board, letters, writer);
        if (code == Cells::spare_code) {
            if (may_break &&
                breaks_line(writer, '\n', std::integral_constant<bool, Writer::flows>{})) {
                continue;
            }
            code = ascii_codes<typename Cells::encoding>::replacement;
        }
        beyond_ascii<Cells>::put_panel_code(board, code, writer);
    }
}

template <class Cells, class Board, class Encoding, class Writer>
constexpr void encode_text(Board& board, held_text<Encoding> text, Writer& writer) {
    flash_reader<uint8_t> table = text.open(board);
    const uint8_t count = table.next(board);
    put_held<Cells>(board, table, count, writer, true);
}

// Its table starts with its length, so it is read only once.
template <class Encoding>
struct measured_text<held_text<Encoding>> {
    flash_reader<uint8_t> letters;
    uint8_t length;

    template <class Writer>
    CTLCD_INLINE constexpr measured_text(Writer& writer, held_text<Encoding> text)
        : letters(text.open(writer.board())), length(letters.next(writer.board())) {}

    template <class Writer>
    CTLCD_INLINE constexpr uint8_t put(Writer& writer, uint8_t count) const {
        put_held<typename Writer::cells>(writer.board(), letters, count, writer, false);
        return count;
    }
};

// A `Width` of 0 promises nothing.
template <class Cells, uint8_t Width>
class basic_handle {
    template <class Message>
    using objection_to = earliest<
        typename stored_message<Cells, Message>::objection,
        typename message<Message>::template width_objection<Width != 0 ? Width : longest_handle>>;

public:
    constexpr basic_handle() : basic_handle(hana::string<>{}) {}

    template <char... Bytes>
    constexpr basic_handle(hana::string<Bytes...>)
        : text_{stored_message<Cells, hana::string<Bytes...>>::source()} {
        CTLCD_RAISE(objection_to<hana::string<Bytes...>>);
    }

    template <class... Literals>
    constexpr basic_handle(translation<Literals...>)
        : text_{stored_message<Cells, translation<Literals...>>::source()} {
        CTLCD_RAISE(objection_to<translation<Literals...>>);
    }

    template <uint8_t Narrower,
              std::enable_if_t<Width == 0 || (Narrower != 0 && Narrower <= Width), int> = 0>
    constexpr basic_handle(basic_handle<Cells, Narrower> other) : text_(other.held()) {}

    template <size_t Size>
    constexpr basic_handle(const char (&)[Size]) : basic_handle() {
        CTLCD_RAISE(error::handle_needs_a_literal<const char[Size]>);
    }

    friend constexpr bool operator==(basic_handle a, basic_handle b) {
        return a.text_.source.target == b.text_.source.target;
    }
    friend constexpr bool operator!=(basic_handle a, basic_handle b) { return !(a == b); }

    CTLCD_INLINE constexpr held_text<Cells> held() const { return text_; }

private:
    held_text<Cells> text_;
};

template <class Encoding, uint8_t Width>
struct text_value<basic_handle<Encoding, Width>> : text_kind<held_text<Encoding>> {
    template <class Cells>
    using objection = error_if<!std::is_same<typename Cells::encoding, Encoding>::value,
                               error::handle_of_another_display<>>;

    template <size_t Room>
    using width_objection =
        error_if<(Width > Room), error::translation_too_wide<number<Width>, Room>>;

    template <class Cells, class Board>
    CTLCD_INLINE static constexpr held_text<Encoding> take(Board&,
                                                           basic_handle<Encoding, Width> text) {
        return text.held();
    }
};

template <class Cells, class... Literals>
struct text_on<Cells, translation<Literals...>> : text_kind<held_text<typename Cells::encoding>> {
    using stored = stored_message<typename Cells::encoding, translation<Literals...>>;

    template <class>
    using objection = typename stored::objection;

    template <size_t Room>
    using width_objection =
        typename message<translation<Literals...>>::template width_objection<Room>;

    template <class, class Board>
    CTLCD_INLINE static constexpr held_text<typename Cells::encoding>
    take(Board&, translation<Literals...>) {
        return {stored::source()};
    }
};

} // namespace detail

// Holds any _lcd literal or translated() message, encoded for `Lcd` and in flash. With a `Width`,
// it takes only those that fit so many cells.
template <class Lcd, uint8_t Width = 0>
using text_handle = detail::basic_handle<typename Lcd::driver_type::cells::encoding, Width>;

} // namespace ctlcd
