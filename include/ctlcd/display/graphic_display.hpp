// All the calls of a graphic panel. Here are those that draw text, and take what print() takes.
#pragma once

#include <ctlcd/display/graphic_pictures.hpp>
#include <ctlcd/font/library_fonts.hpp>
#include <ctlcd/font/magnifying.hpp>
#include <ctlcd/font/printer.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct box_has_no_baseline {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: text in a box is aligned top(), middle() or bottom(): only a point has a baseline");
};

} // namespace error

namespace detail {

// One value or a format, so that a style written as {2} is never taken for a coordinate.
template <class... Arguments>
struct is_whole_text
    : std::integral_constant<bool,
                             sizeof...(Arguments) == (ends_in_ink<Arguments...>::value ? 2 : 1)> {};

template <char... Bytes, class... Values>
struct is_whole_text<hana::string<Bytes...>, Values...> : std::true_type {};

template <class... Literals, class... Values>
struct is_whole_text<translation<Literals...>, Values...> : std::true_type {};

// In the panel's own letters, an unknown one is no more a fault than it is for print().
CTLCD_INLINE constexpr status as_print_would(status outcome) {
    return outcome == status::substituted ? status::ok : outcome;
}

template <class Driver, uint8_t Address>
class graphic_display : public graphic_pictures<Driver, Address> {
    using setup = typename Driver::setup;
    using chip_type = typename Driver::controller_type;
    using panel_font = font_style<panel_design<typename setup::cells>>;

    template <class Font, class Action>
    using writing = font_printer<chip_type, Font, Action>;

    template <class Call, uint8_t AlignmentInBox = 0>
    using objection_to = earliest<
        needs_graphics<setup>,
        error_if<(AlignmentInBox & align_bit::baseline) != 0, error::box_has_no_baseline<>>,
        typename Call::objection>;

public:
    using graphic_pictures<Driver, Address>::measure;

#define CTLCD_IN_FONT(head)                                                                        \
    template <class Design, uint8_t Alignment, class... Listed, CTLCD_LIST head>                   \
    CTLCD_INLINE constexpr
#define CTLCD_FONT font_style<Design, Alignment, Listed...>

#define CTLCD_DRAW_IN_BOX(name, action, head, parameters, types, values)                           \
    CTLCD_IN_FONT(head) status name(CTLCD_FONT, rectangle area, CTLCD_LIST parameters) {           \
        using output = writing<CTLCD_FONT, action>;                                                \
        using call = drawing_call<output, CTLCD_LIST types>;                                       \
        CTLCD_RAISE(objection_to<call, Alignment>);                                                \
        return call::make(                                                                         \
            output{this->chip(), ink::opaque, area.x, area.y, area.width, area.height},            \
            CTLCD_LIST values);                                                                    \
    }

#define CTLCD_DRAW_TEXT(head, parameters, types, values)                                           \
    CTLCD_IN_FONT(head)                                                                            \
    status draw_text(CTLCD_FONT, coordinate x, coordinate y, CTLCD_LIST parameters) {              \
        using output = writing<CTLCD_FONT, setting_at_a_point<Alignment>>;                         \
        using call = drawing_call<output, CTLCD_LIST types>;                                       \
        CTLCD_RAISE(objection_to<call>);                                                           \
        return call::make(output{this->chip(), ink::opaque, x.value,                               \
                                 alignment_of_font<CTLCD_FONT>::without_baseline(y.value)},        \
                          CTLCD_LIST values);                                                      \
    }                                                                                              \
                                                                                                   \
    template <CTLCD_LIST head, std::enable_if_t<is_whole_text<CTLCD_LIST types>::value, int> = 0>  \
    CTLCD_INLINE constexpr status draw_text(coordinate x, coordinate y, CTLCD_LIST parameters) {   \
        using output = writing<panel_font, setting_at_a_point<0>>;                                 \
        using call = drawing_call<output, CTLCD_LIST types>;                                       \
        CTLCD_RAISE(objection_to<call>);                                                           \
        return as_print_would(                                                                     \
            call::make(output{this->chip(), ink::opaque, x.value, y.value}, CTLCD_LIST values));   \
    }                                                                                              \
                                                                                                   \
    template <CTLCD_LIST head>                                                                     \
    CTLCD_INLINE constexpr status draw_text(lettering style, coordinate x, coordinate y,           \
                                            CTLCD_LIST parameters) {                               \
        using plain = writing<panel_font, setting_at_a_point<0>>;                                  \
        using scaled = writing<panel_font, magnifying>;                                            \
        CTLCD_RAISE(objection_to<drawing_call<plain, CTLCD_LIST types>>);                          \
        return as_print_would(                                                                     \
            __builtin_constant_p(style.scale) && style.scale == 1                                  \
                ? drawing_call<plain, CTLCD_LIST types>::make(                                     \
                      plain{this->chip(), style.pen, x.value, y.value}, CTLCD_LIST values)         \
                : drawing_call<scaled, CTLCD_LIST types>::make(                                    \
                      scaled{this->chip(), style.pen, x.value, y.value, style.scale},              \
                      CTLCD_LIST values));                                                         \
    }                                                                                              \
                                                                                                   \
    CTLCD_DRAW_IN_BOX(draw_text_in, setting_in_a_box, head, parameters, types, values)             \
    CTLCD_DRAW_IN_BOX(draw_popup, setting_in_a_popup, head, parameters, types, values)             \
                                                                                                   \
    CTLCD_IN_FONT(head) pixel_size measure(CTLCD_FONT, CTLCD_LIST parameters) {                    \
        using output = writing<CTLCD_FONT, measuring>;                                             \
        using call = print_call<output, CTLCD_LIST types>;                                         \
        CTLCD_RAISE(typename call::objection);                                                     \
        pixel_size size{0, 0};                                                                     \
        call::make(output{this->chip(), ink::opaque, &size}, CTLCD_LIST values);                   \
        return size;                                                                               \
    }

    CTLCD_FOR_EACH_PASSING(CTLCD_DRAW_TEXT)
#undef CTLCD_DRAW_TEXT
#undef CTLCD_DRAW_IN_BOX
#undef CTLCD_FONT
#undef CTLCD_IN_FONT
};

} // namespace detail
} // namespace ctlcd
