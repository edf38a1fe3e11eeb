// print(): a call is a table, a place and the values, passed to a routine that every call with the
// same kinds of values shares.
#pragma once

#include <ctlcd/driver/interface.hpp>
#include <ctlcd/driver/rewriting.hpp>
#include <ctlcd/format/field.hpp>
#include <ctlcd/format/passing.hpp>
#include <ctlcd/format/place.hpp>

namespace ctlcd {
namespace detail {

// Writes at the driver's cursor: see format/shape.hpp.
template <class Driver>
class cursor_writer : handle<Driver> {
public:
    using cells = typename Driver::cells;
    static constexpr bool flows = cells::flows;
    static constexpr uint8_t endless = 0xFF;

    // It drops what does not fit `room` cells.
    CTLCD_INLINE constexpr cursor_writer(Driver& driver, flash_reader<uint8_t> table, uint8_t room)
        : handle<Driver>(driver), table_(table), room_(room) {}

    CTLCD_INLINE constexpr auto& board() { return this->get().board(); }
    CTLCD_INLINE constexpr uint8_t next() { return table_.next(board()); }
    CTLCD_INLINE constexpr void offer(flash_reader<uint8_t> letter) { this->get().offer(letter); }
    CTLCD_INLINE constexpr void put_label() {
        put(letter_reader<cells>::next(board(), table_, *this));
    }
    constexpr void start_field() { put_labels(*this, std::integral_constant<bool, flows>{}); }
    CTLCD_INLINE constexpr void fail() { is_whole_ = false; }

    constexpr void put(uint8_t code) {
        if (room_ == 0) {
            fail();
            return;
        }
        if (room_ != endless) {
            --room_;
        }
        this->get().put(code);
    }

    CTLCD_INLINE constexpr bool new_line(bool advances) {
        if (room_ != endless) {
            return false;
        }
        this->get().new_line(advances);
        return true;
    }

    // Plays the last labels.
    CTLCD_INLINE constexpr status finish() {
        start_field();
        return conclude(this->get(), is_whole_);
    }

private:
    flash_reader<uint8_t> table_;
    uint8_t room_;
    bool is_whole_ = true;
};

// Moves the cursor, and returns the cells that are left in its row: none off the panel.
template <class Driver>
CTLCD_INLINE constexpr uint8_t move_to_place(Driver& driver, place_on<Driver> place) {
    using cells = typename Driver::cells;
    const uint8_t column = places_on<Driver>::column_of(place);
    if (column >= cells::columns) {
        return place == places_on<Driver>::at_cursor ? +cursor_writer<Driver>::endless : 0;
    }
    driver.seek(cells::map::address(column, places_on<Driver>::row_of(place)));
    return low_byte(cells::columns - column);
}

template <class Driver, class... Fields>
struct print_routine {
    CTLCD_INLINE static constexpr status play(Driver& driver, place_on<Driver> place,
                                              flash_reader<uint8_t> table,
                                              typename Fields::argument... values) {
        const uint8_t room = CTLCD_SHARED(move_to_place<Driver>)(driver, place);
        if (room == 0) {
            return conclude(driver, false);
        }
        cursor_writer<Driver> writer{driver, table, room};
        CTLCD_FOR_EACH(Fields::show(writer, values));
        return writer.finish();
    }

    // For a position that only the running program knows.
    CTLCD_INLINE static constexpr status play_at(Driver& driver, position where,
                                                 flash_reader<uint8_t> table,
                                                 typename Fields::argument... values) {
        return CTLCD_REWRITING(print_routine::play)(driver, places_on<Driver>::of(where), table,
                                                    values...);
    }
};

// A printer is what differs between the calls that take a format. It has `use` for
// format/table.hpp, `cells`, board(), and play<Cells, Fields...>(table, arguments...). Those
// `Cells` are its cells_for<Format, Values...>, to which it may have an objection_to<Cells,
// Fields...>.
template <class Driver, label_use Use>
struct place_printer {
    using cells = typename Driver::cells;
    static constexpr label_use use = Use;

    template <class...>
    using cells_for = cells;

    template <class...>
    using objection_to = void;

    Driver& driver;
    position where; // only for `in_row`

    CTLCD_INLINE constexpr auto& board() const { return driver.board(); }

    template <class, class... Fields>
    CTLCD_INLINE constexpr status play(flash_reader<uint8_t> table,
                                       typename Fields::argument... values) const {
        using routine = print_routine<Driver, Fields...>;
        if (Use == label_use::in_row &&
            !(__builtin_constant_p(where.column) && __builtin_constant_p(where.row))) {
            return CTLCD_SHARED(routine::play_at)(driver, where, table, values...);
        }
        // Text that flows may have scrolled, and cannot be written again.
        using call = std::conditional_t<(Use >= label_use::flowing),
                                        shared<decltype(&routine::play), &routine::play>,
                                        rewriting<decltype(&routine::play), &routine::play>>;
        return call::call(driver,
                          Use == label_use::in_row ? places_on<Driver>::of(where)
                                                   : +places_on<Driver>::at_cursor,
                          table, values...);
    }
};

template <class Objection>
struct refused_call {
    using objection = Objection;

    template <class Printer, class... Values>
    static constexpr status make(Printer, const Values&...) {
        CTLCD_RAISE(later<Objection, Printer>);
        return status::out_of_range;
    }
};

template <class Objection, class Call>
using call_unless = std::conditional_t<is_fine<Objection>::value, Call, refused_call<Objection>>;

template <class Printer, class Format, class Indices, class... Values>
struct formatted_call;

template <class Printer, class Format, size_t... I, class... Values>
struct formatted_call<Printer, Format, std::index_sequence<I...>, Values...> {
    using cells = typename Printer::template cells_for<Format, Values...>;

    template <size_t Index, class Value>
    using site = field_site<resident_letters<cells>, Format, Index, Value,
                            (Printer::use >= label_use::flowing)>;

    using table = checked_table<cells, format_draft<resident_letters<cells>, Printer::use, Format,
                                                    field_at<site<I, Values>>...>>;
    using objection =
        earliest<typename Printer::template objection_to<cells, field_at<site<I, Values>>...>,
                 objection_at<site<I, Values>>..., typename table::objection>;

    // Any first argument is the format, which the table has taken in.
    template <class Literal>
    CTLCD_INLINE static constexpr status make(Printer printer, Literal, const Values&... values) {
        return printer.template play<cells, field_at<site<I, Values>>...>(
            table::type::open(printer.board()),
            field_at<site<I, Values>>::template take<site<I, Values>>(printer.board(), values)...);
    }
};

template <class Printer, class Format, class... Values>
struct format_call {
    using fault =
        earliest<typename Format::objection,
                 error_if<Format::field_count != sizeof...(Values),
                          error::wrong_number_of_values<Format::field_count, sizeof...(Values)>>>;
    using type =
        call_unless<fault,
                    formatted_call<Printer, Format, std::index_sequence_for<Values...>, Values...>>;
};

// What print(arguments...) comes to: it has an `objection`, and make(printer, arguments...).
template <class Printer, class First, class... Values>
struct print_call
    : std::conditional_t<std::is_arithmetic<First>::value,
                         refused_call<error::number_with_argument<First>>,
                         typename format_call<Printer, format<First>, Values...>::type> {};

template <class Printer, char... Bytes>
struct print_call<Printer, hana::string<Bytes...>>
    : format_call<Printer, plain_text<hana::string<Bytes...>>>::type {};

template <class Printer, class Message, class Languages, class... Values>
struct translated_call;

template <class Printer, class Message, size_t... Language, class... Values>
struct translated_call<Printer, Message, std::index_sequence<Language...>, Values...> {
    using calls = by_language<print_call<Printer, in_language<Message, Language>, Values...>...>;
    using objection = typename calls::objection;

    CTLCD_INLINE static constexpr status make(Printer printer, Message, const Values&... values) {
        return calls::make(language_on<sizeof...(Language)>(printer.board()), printer,
                           hana::string<>{}, values...);
    }
};

// Without values a message is text, as its handle would be.
template <class Printer, class... Literals, class Value, class... Values>
struct print_call<Printer, translation<Literals...>, Value, Values...>
    : call_unless<typename message<translation<Literals...>>::template format_objection<
                      typename Printer::cells>,
                  translated_call<Printer, translation<Literals...>,
                                  std::index_sequence_for<Literals...>, Value, Values...>> {};

template <class Printer, class Value>
struct print_call<Printer, Value> {
    using field = hana::string<'{', '}'>;
    using call = print_call<Printer, field, Value>;
    using objection = typename call::objection;

    CTLCD_INLINE static constexpr status make(Printer printer, const Value& value) {
        return call::make(printer, field{}, value);
    }
};

} // namespace detail
} // namespace ctlcd
