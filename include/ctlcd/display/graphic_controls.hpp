// The calls of a graphic panel that set its modes and reach its memory.
#pragma once

#include <ctlcd/display/text_display.hpp>
#include <ctlcd/t6963c/driver.hpp>

namespace ctlcd {

namespace plane {
constexpr detail::text_plane text{};
constexpr detail::graphic_plane graphics{};
} // namespace plane

namespace detail {

// Any integer type, with no narrowing to make a wild value look right.
template <class Integer>
CTLCD_INLINE constexpr bool is_at_most(Integer value, uint16_t last) {
    using widest = std::make_unsigned_t<decltype(value + 0)>;
    return value + 0 >= 0 && static_cast<widest>(value + 0) <= last;
}

template <class Setup>
using needs_graphics = error_if<!Setup::has_graphics, error::no_graphic_area<>>;

template <class Setup>
using needs_attributes = error_if<!Setup::has_attributes, error::no_attribute_area<>>;

template <class Setup, text_mode Mode, generator Source>
using mode_objection =
    earliest<std::conditional_t<Mode == text_mode::attributes, needs_attributes<Setup>,
                                error_if<Setup::has_attributes, needs_graphics<Setup>>>,
             error_if<Source == generator::external && !Setup::is_external,
                      error::no_external_characters<>>>;

template <class Driver, uint8_t Address>
class graphic_controls : public text_display<Driver, Address> {
    using base = text_display<Driver, Address>;

protected:
    using setup = typename Driver::setup;

public:
    // A member at a time, or avr-gcc would keep a copy of the plan in RAM.
    CTLCD_INLINE static constexpr memory::plan memory_plan() {
        constexpr memory::plan all = setup::plan();
        return {constant_area<all.text.address, all.text.size>(),
                constant_area<all.attributes.address, all.attributes.size>(),
                constant_area<all.graphics.address, all.graphics.size>(),
                constant_area<all.glyphs.address, all.glyphs.size>()};
    }

    // Modes.

    using base::show;

    // One plane alone.
    template <class Plane, uint8_t Bit = Plane::display_bit>
    CTLCD_INLINE constexpr status show(Plane, cursor style = cursor::none) {
        CTLCD_RAISE(error_if<std::is_same<Plane, graphic_plane>::value, needs_graphics<setup>>);
        this->target().show_planes(Bit, view_with(style));
        return outcome();
    }

    template <text_mode Mode, generator Source = setup::usual_generator>
    CTLCD_INLINE constexpr status set_mode() {
        CTLCD_RAISE(mode_objection<setup, Mode, Source>);
        chip().set_mode(Mode, Source);
        return outcome();
    }

    // From 1 to 8 lines, until the next show().
    template <class Lines>
    CTLCD_INLINE constexpr status set_cursor_height(Lines lines) {
        const bool exists = lines != 0 && is_at_most(lines, 8);
        if (exists) {
            chip().set_cursor_pattern(low_byte(lines - 1));
            if (setup::is_turned) {
                chip().place_cursor();
            }
        }
        return outcome(exists);
    }

    // Text.

    // `count` cells from a position, which must lie in one row.
    template <class Column, class Row, class Count>
    constexpr status set_attribute(Column column, Row row, Count count, attribute look) {
        CTLCD_RAISE(later<needs_attributes<setup>, Row>);
        const bool fits = is_on_panel(column, row) &&
                          is_at_most(count, low_byte(base::columns - low_byte(column)));
        if (fits && count != 0) {
            chip().fill_attributes(offset_of(column, row), low_byte(count), look);
        }
        return outcome(fits);
    }

    template <class Column, class Row>
    constexpr reading<uint8_t> read_at(Column column, Row row) {
        if (!is_on_panel(column, row)) {
            return {outcome(false), 0};
        }
        chip().point(chip().sum(chip().text_origin(), setup::placed_cells(offset_of(column, row))));
        return read_byte(address_step::none);
    }

    // Redraws one of the codes below 0x80.
    template <class Code, size_t Size>
    constexpr status define_character(Code code, const uint8_t (&dots)[Size]) {
        CTLCD_RAISE(first_error<flagged<!setup::is_external, error::no_external_characters<>>,
                                flagged<Size != 8, error::wrong_size_of_array<Size, 8>>>);
        const bool exists = is_at_most(code, 0x7F);
        if (exists) {
            chip().upload_glyphs(low_byte(code), 1, ram_reader<uint8_t>{&dots[0]});
        }
        return outcome(exists);
    }

    // Pages and scrolling. What is shown and what is written to move apart from each other.

    template <class Plane, class Page>
    CTLCD_INLINE constexpr status show_page(Plane which, Page page) {
        CTLCD_RAISE(needs_room<Plane>);
        return is_page(which, page) ? scroll_to(which, 0, first_line(which, page)) : outcome(false);
    }

    template <class Plane, class Page>
    CTLCD_INLINE constexpr status select_page(Plane which, Page page) {
        CTLCD_RAISE(needs_room<Plane>);
        return is_page(which, page) ? select_window(which, 0, first_line(which, page))
                                    : outcome(false);
    }

    template <class Plane, class Column, class Line>
    CTLCD_INLINE constexpr status scroll_to(Plane which, Column column, Line line) {
        CTLCD_RAISE(needs_room<Plane>);
        const bool exists = is_window(which, column, line);
        if (exists) {
            chip().show_window(which, offset_of(column, line));
        }
        return outcome(exists);
    }

    template <class Plane, class Column, class Line>
    CTLCD_INLINE constexpr status select_window(Plane which, Column column, Line line) {
        CTLCD_RAISE(needs_room<Plane>);
        const bool exists = is_window(which, column, line);
        if (exists) {
            chip().select_window(which, offset_of(column, line));
        }
        return outcome(exists);
    }

    // The picture as the controller composes it.

    template <class Column, class Y>
    constexpr reading<uint8_t> screen_peek(Column column, Y y) {
        CTLCD_RAISE(later<needs_screen, Y>);
        if (!is_at_most(column, setup::shown_bytes - 1) || !is_at_most(y, setup::height - 1)) {
            return {outcome(false), 0};
        }
        const reading<uint8_t> seen =
            chip().peek_screen(offset_of(setup::placed(low_byte(column), 1, setup::shown_bytes),
                                         setup::placed(low_byte(y), 1, setup::height)));
        return {outcome(seen.outcome == status::ok), setup::placed_dots(seen.value)};
    }

    template <class Y>
    constexpr status screen_copy(Y y) {
        CTLCD_RAISE(later<earliest<error_if<setup::has_attributes, error::copy_with_attributes<>>,
                                   needs_screen>,
                          Y>);
        return outcome(is_at_most(y, setup::height - 1) &&
                       chip().copy_screen_line(offset_of(
                           0, setup::placed(low_byte(y), 1, setup::height))) == status::ok);
    }

    // The panel's RAM, by address. Text and drawing move the pointer too.

    template <class Place>
    constexpr status set_address(Place address) {
        const bool exists = is_in_memory(address, 1);
        if (exists) {
            chip().point(static_cast<uint16_t>(address));
        }
        return outcome(exists);
    }

    constexpr status write_byte(uint8_t byte, address_step step = address_step::up) {
        chip().lose_aim();
        chip().write_byte(byte, step);
        return outcome();
    }

    constexpr reading<uint8_t> read_byte(address_step step = address_step::up) {
        chip().lose_aim();
        const uint8_t byte = chip().read_byte(step);
        return {outcome(), byte};
    }

    template <class Number>
    constexpr status write_bit(Number bit_number, bool level) {
        const bool exists = is_at_most(bit_number, 7);
        if (exists) {
            chip().write_bits(low_byte(bit_number), 1, level);
        }
        return outcome(exists);
    }

    template <class Place>
    CTLCD_INLINE constexpr status write_memory(Place address, const uint8_t* bytes, size_t count) {
        return write_from(address, ram_reader<uint8_t>{bytes}, count);
    }

    template <class Place>
    CTLCD_INLINE constexpr status write_memory(Place address, flash_string<uint8_t> bytes,
                                               size_t count) {
        return write_from(address, bytes.bytes, count);
    }

    template <class Place>
    constexpr status read_memory(Place address, uint8_t* bytes, size_t count) {
        const bool fits = bytes != nullptr && is_in_memory(address, count);
        if (fits && count != 0) {
            chip().download(static_cast<uint16_t>(address), static_cast<uint16_t>(count), bytes);
        }
        return outcome(fits);
    }

    // The calls of character panels that have no counterpart.
    template <class Mode>
    constexpr status set_entry(Mode) {
        CTLCD_RAISE(not_here<Mode>);
        return status::out_of_range;
    }

    template <class Way>
    constexpr status shift_cursor(Way) {
        CTLCD_RAISE(not_here<Way>);
        return status::out_of_range;
    }

    template <class Way>
    constexpr status shift_display(Way) {
        CTLCD_RAISE(not_here<Way>);
        return status::out_of_range;
    }

    template <class Byte>
    constexpr status instruction(Byte) {
        CTLCD_RAISE(not_here<Byte>);
        return status::out_of_range;
    }

protected:
    CTLCD_INLINE constexpr auto& chip() { return this->target().controller(); }

    CTLCD_INLINE constexpr status outcome(bool was_in_range = true) {
        return worst_of(chip().fault(), was_in_range);
    }

private:
    template <uint32_t First, uint32_t Size>
    CTLCD_INLINE static constexpr memory::area constant_area() {
        return {First, Size};
    }

    template <class T>
    using not_here = later<error::only_on_character_panels<>, T>;

    using needs_screen =
        earliest<needs_graphics<setup>,
                 error_if<setup::line != setup::strap,
                          error::line_differs_from_strap<setup::line, setup::strap>>>;

    template <class Plane>
    using needs_room =
        error_if<!plane_shape<setup, Plane>::can_move, error::nowhere_to_scroll<Plane>>;

    template <class Column, class Row>
    CTLCD_INLINE static constexpr bool is_on_panel(Column column, Row row) {
        return is_below(column, base::columns) && is_below(row, base::rows);
    }

    template <class Column, class Line>
    CTLCD_INLINE static constexpr uint16_t offset_of(Column column, Line line) {
        return static_cast<uint16_t>(static_cast<uint16_t>(line) * unsigned{setup::line} +
                                     low_byte(column));
    }

    template <class Plane, class Page>
    CTLCD_INLINE static constexpr bool is_page(Plane, Page page) {
        return is_below(page, plane_shape<setup, Plane>::pages);
    }

    template <class Plane, class Page>
    CTLCD_INLINE static constexpr uint16_t first_line(Plane, Page page) {
        return static_cast<uint16_t>(low_byte(page) * plane_shape<setup, Plane>::page_lines);
    }

    template <class Plane, class Column, class Line>
    CTLCD_INLINE static constexpr bool is_window(Plane, Column column, Line line) {
        using shape = plane_shape<setup, Plane>;

        return is_at_most(column, shape::last_column) && is_at_most(line, shape::last_line);
    }

    template <class Place>
    CTLCD_INLINE static constexpr bool is_in_memory(Place address, size_t count) {
        return is_at_most(address, setup::ram_size - 1) && is_at_most(count, 0xFFFF) &&
               count <= setup::ram_size - static_cast<uint16_t>(address);
    }

    template <class Place, class Reader>
    constexpr status write_from(Place address, Reader bytes, size_t count) {
        const bool fits = !bytes.is_null() && is_in_memory(address, count);
        if (fits && count != 0) {
            chip().upload(static_cast<uint16_t>(address), static_cast<uint16_t>(count), bytes);
        }
        return outcome(fits);
    }
};

} // namespace detail
} // namespace ctlcd
