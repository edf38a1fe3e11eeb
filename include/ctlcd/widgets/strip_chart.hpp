// A trace that moves left as values come. The panel holds its history.
#pragma once

#include <ctlcd/widgets/drawn_widget.hpp>

namespace ctlcd {
namespace error {

template <class Chart>
struct malformed_chart {
    static_assert(detail::never<Chart>(),
                  "ctlcd: a strip chart lies on the panel, is wider than its step and at least 2 "
                  "pixels high, and its highest value is from 1 to 16777216 above its lowest");
};

} // namespace error

namespace detail {

template <class Chip>
CTLCD_INLINE constexpr void extend_trace(Chip& chip, int16_t x, int16_t y, int16_t width,
                                         uint8_t height, uint8_t step, uint8_t* latest,
                                         uint8_t level) {
    const int16_t right = moved(x, width - 1);
    const int16_t end = moved(y, height);
    CTLCD_SHARED(scroll_dots<Chip>)(chip, x, y, width, height, moved(0, -step), 0);
    const bool goes_on = *latest != 0;
    CTLCD_SHARED(paint_line<Chip>)
    (chip, moved(right, goes_on ? -step : 0), moved(end, goes_on ? -*latest : -level), right,
     moved(end, -level), ink::set);
    *latest = level;
}

} // namespace detail

// `Lowest` lies in its bottom line and `Highest` in its top one. Each value moves it by `Step`
// pixels.
template <int16_t X, int16_t Y, int16_t Width, int16_t Height, int32_t Lowest, int32_t Highest,
          uint8_t Step = 1>
class strip_chart {
    static constexpr int64_t range = int64_t{Highest} - Lowest;
    static constexpr bool is_well_formed = X >= 0 && Y >= 0 && Step != 0 && (Width > Step) &&
                                           Height >= 2 && range > 0 && range <= int32_t{1} << 24;

    template <class Lcd>
    struct room_check
        : detail::identity<detail::error_if<!is_well_formed || (Width > Lcd::width - X) ||
                                                (Height > Lcd::height - Y),
                                            error::malformed_chart<strip_chart>>> {};

public:
    // A value out of range shows at the edge.
    template <class Lcd>
    CTLCD_INLINE constexpr status add(Lcd& lcd, int32_t value) {
        using objection =
            typename detail::in_turn<detail::identity<detail::needs_canvas<Lcd, strip_chart>>,
                                     room_check<Lcd>>::type;
        CTLCD_RAISE(objection);
        return add_on(detail::is_fine<objection>{}, lcd, value);
    }

    // The next value starts a new trace: call it once the chart has been cleared.
    constexpr void invalidate() { latest_ = 0; }

private:
    template <class Lcd>
    CTLCD_INLINE constexpr status add_on(std::true_type /*is fine*/, Lcd& lcd, int32_t value) {
        constexpr auto span = static_cast<uint32_t>(range);
        const int32_t shown = detail::larger(Lowest, detail::smaller(value, Highest));
        const uint32_t rise =
            (static_cast<uint32_t>(shown - Lowest) * (Height - 1) + span / 2) / span;
        auto& chip = detail::access::driver(lcd).controller();
        CTLCD_SHARED(detail::extend_trace<std::remove_reference_t<decltype(chip)>>)
        (chip, X, Y, Width, Height, Step, &latest_, detail::low_byte(rise + 1));
        return detail::worst_of(chip.fault(), shown == value);
    }

    template <class Lcd>
    static constexpr status add_on(std::false_type /*is fine*/, Lcd&, int32_t) {
        return status::out_of_range;
    }

    uint8_t latest_ = 0; // from 1 in the bottom line
};

} // namespace ctlcd
