// Joins a font and an action of font/setting.hpp to the calls of format/printing.hpp.
#pragma once

#include <ctlcd/font/call.hpp>
#include <ctlcd/font/setting.hpp>

namespace ctlcd {
namespace detail {

struct no_buffer {};

template <class Action, class Chip, class... Arguments>
CTLCD_INLINE constexpr void perform(letter_writer<Chip>& text, no_buffer&, Arguments... arguments) {
    Action::run(text, arguments...);
}

template <class Action, class Chip, class... Arguments>
CTLCD_INLINE constexpr void perform(letter_writer<Chip>& text, line_buffer<Chip>& buffer,
                                    Arguments... arguments) {
    Action::run(text, &buffer[0], arguments...);
}

template <class Chip, class Action, class Parameters, class... Fields>
struct font_routine;

template <class Chip, class Action, class... Parameters, class... Fields>
struct font_routine<Chip, Action, type_list<Parameters...>, Fields...> {
    CTLCD_INLINE static constexpr status play(Chip& chip, Parameters... parameters, uint8_t style,
                                              flash_reader<uint8_t> format, link_reader directory,
                                              link_reader own_letters,
                                              typename Fields::argument... values) {
        using buffer = std::conditional_t<std::is_base_of<keeps_a_line, Action>::value,
                                          line_buffer<Chip>, no_buffer>;
        values_writer<Chip, buffer, std::index_sequence_for<Fields...>, Fields...> writer{
            chip, format, directory, own_letters, values...};
        perform<Action, Chip>(writer, writer.buffer, parameters..., style);
        return writer.outcome();
    }
};

template <class Font>
struct alignment_of_font;

template <class Design, uint8_t Alignment, class... Listed>
struct alignment_of_font<font_style<Design, Alignment, Listed...>> : number<Alignment> {
    using unaligned = font_style<Design, 0, Listed...>;

    // The call takes care of a baseline. What wraps round here is far from any panel.
    CTLCD_INLINE static constexpr int16_t without_baseline(int16_t y) {
        return static_cast<int16_t>(
            low_word(y) - ((Alignment & align_bit::baseline) != 0 ? +Design::ascent : 0U));
    }
};

template <class Cells, class... Fields>
struct tables_of {
    using call = typename Cells::call;
    using directory = typename call::template directory<call::template needs<Fields...>()>;
    using own_letters = decltype(call::links(std::make_index_sequence<call::own.count>{}));
    // Where there are none, no code leads to them, and any table will do.
    using own_table = std::conditional_t<call::own.count != 0, own_letters, directory>;
};

template <class Chip, class Font, class Action, class Parameters = typename Action::parameters>
struct font_printer;

template <class Chip, class Font, class Action, class... Parameters>
struct font_printer<Chip, Font, Action, type_list<Parameters...>> {
    using cells = typename letter_writer<Chip>::cells;
    static constexpr label_use use = label_use::in_font;

    template <class Format, class... Values>
    using cells_for =
        font_cells<typename cells::encoding,
                   font_call<typename alignment_of_font<Font>::unaligned, Format, Values...>>;

    template <class Cells, class... Fields>
    using objection_to =
        typename Cells::call::template objection<Cells::call::template needs<Fields...>()>;

    Chip& chip;
    ink pen;
    hana::basic_tuple<Parameters...> parameters;

    CTLCD_INLINE constexpr font_printer(Chip& given, ink first_pen, Parameters... rest)
        : chip(given), pen(first_pen), parameters{rest...} {}

    CTLCD_INLINE constexpr auto& board() const { return chip.board(); }

    template <class Cells, class... Fields>
    CTLCD_INLINE constexpr status play(flash_reader<uint8_t> format,
                                       typename Fields::argument... values) const {
        return play_with<tables_of<Cells, Fields...>, Fields...>(
            std::index_sequence_for<Parameters...>{}, format, values...);
    }

private:
    template <class Tables, class... Fields, size_t... I>
    CTLCD_INLINE constexpr status play_with(std::index_sequence<I...>, flash_reader<uint8_t> format,
                                            typename Fields::argument... values) const {
        using routine = font_routine<Chip, Action, type_list<Parameters...>, Fields...>;
        return CTLCD_SHARED(routine::play)(
            chip, hana::at_c<I>(parameters)...,
            low_byte(static_cast<uint8_t>(pen) | alignment_of_font<Font>::value), format,
            Tables::directory::open(board()), Tables::own_table::open(board()), values...);
    }
};

// A message by itself is drawn as its literal is, line breaks and all.
template <class Chip, class Font, class Action, class... Literals>
struct print_call<font_printer<Chip, Font, Action>, translation<Literals...>>
    : call_unless<typename message<translation<Literals...>>::template objection<
                      typename Chip::setup::cells>,
                  translated_call<font_printer<Chip, Font, Action>, translation<Literals...>,
                                  std::index_sequence_for<Literals...>>> {};

// How many values the first argument of a call takes.
template <class First>
struct values_wanted : number<0> {};

template <char... Bytes>
struct values_wanted<hana::string<Bytes...>> : number<format<hana::string<Bytes...>>::field_count> {
};

template <class First, class... Rest>
struct values_wanted<translation<First, Rest...>> : values_wanted<First> {};

// A last argument is the pen if it is an ink, and no field is left for it.
template <class... Arguments>
struct ends_in_ink : std::false_type {};

template <class First, class Second, class... Rest>
struct ends_in_ink<First, Second, Rest...>
    : std::integral_constant<
          bool, std::is_same<std::remove_cv_t<nth<sizeof...(Rest), Second, Rest...>>, ink>::value &&
                    values_wanted<First>::value != 1 + sizeof...(Rest)> {};

template <class First, class... Rest>
CTLCD_INLINE constexpr const First& pick(number<0>, const First& first, const Rest&...) {
    return first;
}

template <uint32_t Index, class First, class... Rest, std::enable_if_t<Index != 0, int> = 0>
CTLCD_INLINE constexpr const nth<Index, First, Rest...>& pick(number<Index>, const First&,
                                                              const Rest&... rest) {
    return pick(number<Index - 1>{}, rest...);
}

template <class Printer, class Indices, class... Arguments>
struct inked_call;

template <class Printer, size_t... I, class... Arguments>
struct inked_call<Printer, std::index_sequence<I...>, Arguments...> {
    using call = print_call<Printer, nth<I, Arguments...>...>;
    using objection = typename call::objection;

    CTLCD_INLINE static constexpr status make(Printer printer, const Arguments&... arguments) {
        printer.pen = pick(number<sizeof...(I)>{}, arguments...);
        return call::make(printer, pick(number<I>{}, arguments...)...);
    }
};

// As print_call, with perhaps an ink at the end.
template <class Printer, class... Arguments>
using drawing_call = std::conditional_t<
    ends_in_ink<Arguments...>::value,
    inked_call<Printer, std::make_index_sequence<sizeof...(Arguments) - 1>, Arguments...>,
    print_call<Printer, Arguments...>>;

} // namespace detail
} // namespace ctlcd
