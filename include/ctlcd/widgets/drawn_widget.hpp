// What the widgets of the graphic plane ask of a display.
#pragma once

#include <ctlcd/display/graphic_display.hpp>

namespace ctlcd {
namespace error {

template <class Widget>
struct widget_needs_graphics {
    static_assert(detail::never<Widget>(), "ctlcd: this widget draws pixels, so it needs a graphic "
                                           "panel that is neither a console nor buffered");
};

} // namespace error

namespace detail {

template <class Lcd, class Widget, class Chip = typename Lcd::driver_type::controller_type>
auto canvas_check(int) -> identity<needs_graphics<typename Chip::setup>>;
template <class Lcd, class Widget>
auto canvas_check(long) -> identity<error::widget_needs_graphics<Widget>>;

template <class Lcd, class Widget>
using needs_canvas = typename decltype(canvas_check<Lcd, Widget>(0))::type;

} // namespace detail
} // namespace ctlcd
