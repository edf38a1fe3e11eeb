// The steps of a script that only graphic panels have.
#pragma once

#include <ctlcd/display/graphic_display.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct only_on_graphic_panels {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: this step is for graphic panels: a character panel has no images, "
                  "attributes or text modes");
};

} // namespace error

namespace detail {

template <class Step, class Driver, class = typename Driver::controller_type>
auto graphic_step_check(int)
    -> identity<typename Step::template objection_to<typename Driver::setup>>;
template <class Step, class Driver>
auto graphic_step_check(long) -> identity<error::only_on_graphic_panels<>>;

// `Step::apply(controller)` does the work, unless the step has an `objection_to<Setup>`.
template <class Step>
struct graphic_step : calling_step<Step> {
    template <class Driver>
    using objection_on = typename decltype(graphic_step_check<Step, Driver>(0))::type;

    template <class Driver>
    CTLCD_INLINE static constexpr void perform(Driver& driver) {
        perform_on(driver, is_fine<objection_on<Driver>>{});
    }

private:
    template <class Driver>
    CTLCD_INLINE static constexpr void perform_on(Driver& driver, std::true_type /*is fine*/) {
        Step::apply(driver.controller());
    }

    template <class Driver>
    static constexpr void perform_on(Driver&, std::false_type /*is fine*/) {}
};

struct clear_graphics_step : graphic_step<clear_graphics_step> {
    template <class Setup>
    using objection_to = needs_graphics<Setup>;

    template <class Chip>
    CTLCD_INLINE static constexpr void apply(Chip& chip) {
        chip.template fill_window<Chip::setup::height>(chip.graphic_origin(), 0);
    }
};

template <text_mode Mode>
struct mode_step : graphic_step<mode_step<Mode>> {
    template <class Setup>
    using objection_to = mode_objection<Setup, Mode, Setup::usual_generator>;

    template <class Chip>
    CTLCD_INLINE static constexpr void apply(Chip& chip) {
        chip.set_mode(Mode, Chip::setup::usual_generator);
    }
};

template <int16_t X, int16_t Y, ink Pen, class Dots>
struct image_step : graphic_step<image_step<X, Y, Pen, Dots>> {
    template <class Setup>
    using objection_to = needs_graphics<Setup>;

    template <class Chip>
    CTLCD_INLINE static constexpr void apply(Chip& chip) {
        CTLCD_SHARED(paint_image<Chip>)(chip, X, Y, image_table<Dots>::open(chip.board()), Pen);
    }
};

template <uint32_t Column, uint32_t Row, uint8_t Count, attribute Look>
struct attribute_step : graphic_step<attribute_step<Column, Row, Count, Look>> {
    template <class Setup>
    using objection_to =
        earliest<needs_attributes<Setup>,
                 error_if<(Column >= Setup::cells::columns || Row >= Setup::cells::rows),
                          error::position_off_panel<Column, Row>>,
                 error_if<(Column + Count > Setup::cells::columns), error::text_off_panel<Row>>>;

    template <class Chip>
    CTLCD_INLINE static constexpr void apply(Chip& chip) {
        if (Count != 0) {
            chip.fill_attributes(Chip::setup::cells::map::address(low_byte(Column), low_byte(Row)),
                                 Count, Look);
        }
    }
};

} // namespace detail

constexpr detail::clear_graphics_step clear_graphics{};

template <text_mode Mode>
constexpr detail::mode_step<Mode> set_mode{};

template <uint32_t Column, uint32_t Row, uint8_t Count, attribute Look>
constexpr detail::attribute_step<Column, Row, Count, Look> set_attribute{};

template <int16_t X, int16_t Y, ink Pen = ink::opaque, class Dots>
constexpr detail::image_step<X, Y, Pen, Dots> draw_image(detail::image_of<Dots>) {
    return {};
}

} // namespace ctlcd
