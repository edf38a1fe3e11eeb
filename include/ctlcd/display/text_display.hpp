// The calls that every display has, whatever the driver beneath: see driver/interface.hpp.
#pragma once

#include <ctlcd/core/stateless.hpp>
#include <ctlcd/display/driver_home.hpp>
#include <ctlcd/display/glyph_slots.hpp>
#include <ctlcd/display/layout_memory.hpp>
#include <ctlcd/display/raw_codes.hpp>
#include <ctlcd/driver/interface.hpp>
#include <ctlcd/driver/settings.hpp>
#include <ctlcd/format/printing.hpp>
#include <ctlcd/script/lowering.hpp>

namespace ctlcd {
namespace error {

template <size_t Given, size_t Needed>
struct wrong_size_of_array {
    static_assert(Given == Needed,
                  "ctlcd: this array has the wrong size: a screen is one code for each cell, and a "
                  "glyph one byte for each row (8, or 11 with 5x10 dots)");
};

template <class... Nothing>
struct println_needs_a_console {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: println() has to know the cursor's row: declare "
                  "the display as ctlcd::console<Lcd>, or use print_at()");
};

template <class... Nothing>
struct no_contrast {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: set_contrast() needs controller::st7032 or st7036: other panels take their "
        "contrast from a pin");
};

template <class... Nothing>
struct no_colour {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: a backlight's colour needs the bus ctlcd::grove_rgb<> or dfrobot_rgb<>");
};

template <class Codes>
struct codes_are_not_bytes {
    static_assert(detail::never<Codes>(), "ctlcd: codes are bytes: pass uint8_t or char");
};

} // namespace error

namespace detail {

// The way in for the layers that work on a display from outside.
struct access {
    template <class Display>
    CTLCD_INLINE static constexpr auto& driver(Display& display) {
        return display.target();
    }

    template <class Display>
    CTLCD_INLINE static constexpr uint8_t* layout_bytes(Display& display) {
        return display.layout_bytes();
    }
};

template <class Script, class Driver>
CTLCD_INLINE constexpr status start_panel(Driver& driver) {
    driver.template start<Script>();
    return driver.finish();
}

template <class Driver>
CTLCD_INLINE constexpr status recover_panel(Driver& driver) {
    driver.recover();
    return driver.finish();
}

template <class Driver>
CTLCD_INLINE constexpr status stop_panel(Driver& driver) {
    return driver.stop();
}

// Displays that differ only in their I2C `Address` share a driver's code, and give it the address.
// It is 0 for any other display.
template <class Driver, uint8_t Address>
class text_display : driver_home<Driver, Address>, layout_home<Driver, Address> {
protected:
    using cells = typename Driver::cells;
    using map = typename cells::map;

    template <label_use Use>
    using printer = place_printer<Driver, Use>;

    static constexpr label_use print_use = cells::flows ? label_use::flowing : label_use::at_cursor;

public:
    static constexpr uint8_t columns = cells::columns;
    static constexpr uint8_t rows = cells::rows;

    // Starts the panel from any state, with a blank screen, and runs the steps on it.
    template <class... Steps>
    CTLCD_INLINE constexpr status begin(const Steps&...) {
        CTLCD_RAISE(typename Driver::template hardware_objection<is_real<Driver>::value>);
        CTLCD_RAISE(script_objection<Driver, script_steps<step_of<Steps>...>, Driver::opening>);
        give_address(number<Address>{});
        return start(script_steps<step_of<Steps>...>{});
    }

    template <class... Steps>
    CTLCD_INLINE constexpr status run(const Steps&...) {
        CTLCD_RAISE(script_objection<Driver, script_steps<step_of<Steps>...>, script_use::run>);
        play<script_steps<step_of<Steps>...>, script_use::run>(target());
        return target().finish();
    }

    // Brings a disturbed panel back into step, without clearing it.
    CTLCD_INLINE constexpr status recover() {
        give_address(number<Address>{});
        return CTLCD_SHARED(recover_panel<Driver>)(target());
    }

    // Turns the panel and its backlight off, and leaves no line high that could feed it.
    CTLCD_INLINE constexpr status end() {
        give_address(number<Address>{});
        return CTLCD_SHARED(stop_panel<Driver>)(target());
    }

    CTLCD_INLINE constexpr status clear() { return run(ctlcd::clear); }
    CTLCD_INLINE constexpr status home() { return run(ctlcd::home); }
    CTLCD_INLINE constexpr status hide() { return run(ctlcd::hide); }

    CTLCD_INLINE constexpr status show(cursor style = cursor::none) {
        target().set_view(view_with(style));
        return target().finish();
    }

    CTLCD_INLINE constexpr status set_backlight(bool on) {
        CTLCD_RAISE(error_if<!Driver::has_backlight, error::no_backlight<>>);
        target().set_backlight(on);
        return target().finish();
    }

    // Turns it on, in a colour that it keeps from then on.
    CTLCD_INLINE constexpr status set_backlight(uint8_t red, uint8_t green, uint8_t blue) {
        constexpr bool has_colour = has_colour_in<Driver>(0);
        CTLCD_RAISE(error_if<!has_colour, error::no_colour<>>);
        settings_if<has_colour>(target()).keep_colour(red, green, blue);
        target().set_backlight(true);
        return target().finish();
    }

    template <class Level>
    CTLCD_INLINE constexpr status set_contrast(Level level) {
        constexpr bool has_contrast = has_contrast_in<Driver>(0);
        CTLCD_RAISE(later<error_if<!has_contrast, error::no_contrast<>>, Level>);
        const bool exists = is_below(level, contrast_levels);
        if (exists) {
            settings_if<has_contrast>(target()).keep_contrast(low_byte(level));
            settings_if<has_contrast>(target()).send_settings();
        }
        return conclude(target(), exists);
    }

    template <class Column, class Row>
    CTLCD_INLINE constexpr status set_cursor(Column column, Row row) {
        return conclude(target(), move_to(column, row));
    }

    // print(value) takes a literal, a string, a character or a number, and print(format, values...)
    // a literal with fields. print_at(column, row, ...) cuts either off at the end of the row.
#define CTLCD_PRINT(head, parameters, types, values)                                               \
    template <CTLCD_LIST head>                                                                     \
    CTLCD_INLINE constexpr status print(CTLCD_LIST parameters) {                                   \
        using call = print_call<printer<print_use>, CTLCD_LIST types>;                             \
        CTLCD_RAISE(typename call::objection);                                                     \
        return call::make(printer<print_use>{target(), {0, 0}}, CTLCD_LIST values);                \
    }                                                                                              \
                                                                                                   \
    template <class Column, class Row, CTLCD_LIST head>                                            \
    CTLCD_INLINE constexpr status print_at(Column column, Row row, CTLCD_LIST parameters) {        \
        using call = print_call<printer<label_use::in_row>, CTLCD_LIST types>;                     \
        CTLCD_RAISE(typename call::objection);                                                     \
        return call::make(printer<label_use::in_row>{target(), {narrowed(column), narrowed(row)}}, \
                          CTLCD_LIST values);                                                      \
    }

    CTLCD_FOR_EACH_PASSING(CTLCD_PRINT)
#undef CTLCD_PRINT

    template <class... Values>
    constexpr status println(const Values&...) {
        CTLCD_RAISE(later<error::println_needs_a_console<>, type_list<Values...>>);
        return status::out_of_range;
    }

    // From 0, as an integer or an enum. What is on the panel stays as it is.
    template <class Language>
    CTLCD_INLINE constexpr status set_language(Language language) {
        constexpr uint8_t count = options_of<cells>::languages;
        const auto number = static_cast<widened<Language>>(language);
        if (!is_below(number, count)) {
            return status::out_of_range;
        }
        chosen_language<count>(target().board()) = low_byte(number);
        return status::ok;
    }

    CTLCD_INLINE constexpr uint8_t language() {
        return language_on<options_of<cells>::languages>(target().board());
    }

    // In cells, and in the chosen language.
    template <class Text>
    CTLCD_INLINE constexpr uint8_t width_of(const Text& text) {
        const basic_handle<typename cells::encoding, 0> given = text;
        return given.held().open(target().board()).next(target().board());
    }

    // A copy of a handle, or of a struct, that lies in a CTLCD_FLASH table.
    template <class T>
    CTLCD_INLINE constexpr T from_flash(const T& object) {
        return object_at(target().board(), flash_reader<T>{&object});
    }

    // Raw codes: ROM characters and glyph slots.
    CTLCD_INLINE constexpr status write(uint8_t code) {
        target().put(as_raw<cells>(code));
        return target().finish();
    }

    // `codes` points to bytes or characters, in RAM or in_flash().
    template <class Codes>
    CTLCD_INLINE constexpr status write(const Codes& codes, size_t count) {
        const auto source = in_ram(codes);
        CTLCD_RAISE(error_if<sizeof *source.bytes.address != 1, error::codes_are_not_bytes<Codes>>);
        if (source.is_null()) {
            return conclude(target(), false);
        }
        return CTLCD_SHARED(write_codes<Driver, decltype(source.bytes)>)(target(), source.bytes,
                                                                         count);
    }

    // Every cell, given in reading order and sent in the order of the panel's memory.
    template <size_t Size>
    CTLCD_INLINE constexpr status write_screen(const uint8_t (&codes)[Size]) {
        constexpr size_t cell_count = size_t{columns} * rows;
        CTLCD_RAISE(error_if<Size != cell_count, error::wrong_size_of_array<Size, cell_count>>);
        return CTLCD_SHARED(write_cells<Driver>)(target(), codes);
    }

    // The slots that define_glyph() takes, which count from 0.
    static constexpr uint8_t free_glyph_slots() {
        return residents<cells>::free_slots;
    }

    CTLCD_INLINE static constexpr raw_code glyph_code(uint8_t slot) {
        return {cells::glyph_code(checked_slot<Driver>(slot))};
    }

    // The code that shows a character of the ROM or of ctlcd::glyphs<>.
    template <char32_t Character>
    static constexpr raw_code code_of() {
        CTLCD_RAISE(typename resident_character<cells, Character>::objection);
        return {resident_character<cells, Character>::code};
    }

    template <class Slot, size_t Size>
    CTLCD_INLINE constexpr status define_glyph(Slot slot, const uint8_t (&dots)[Size]) {
        CTLCD_RAISE(earliest<refusal<opcode::load_glyphs>,
                             error_if<Size != cells::glyph_rows,
                                      error::wrong_size_of_array<Size, cells::glyph_rows>>>);
        return define_from(slot, ram_reader<uint8_t>{dots});
    }

    template <class Slot>
    CTLCD_INLINE constexpr status define_glyph(Slot slot, flash_string<uint8_t> dots) {
        CTLCD_RAISE(later<refusal<opcode::load_glyphs>, Slot>);
        return dots.is_null() ? conclude(target(), false) : define_from(slot, dots.bytes);
    }

    template <class Slot, char32_t Character, uint8_t Width, uint8_t... Dots>
    CTLCD_INLINE constexpr status define_glyph(Slot slot,
                                               glyph_art<Character, Width, Dots...> art) {
        CTLCD_RAISE(earliest<refusal<opcode::load_glyphs>,
                             error_if<!cells::takes_glyph(Width, sizeof...(Dots)),
                                      error::glyph_does_not_fit<Width, sizeof...(Dots)>>>);
        return define_from(slot,
                           flash_copy<glyph_rows<cells, decltype(art)>>::open(target().board()));
    }

protected:
    template <opcode Kind>
    using refusal = typename Driver::template refusal<Kind>;

    template <class Column, class Row>
    CTLCD_INLINE constexpr bool move_to(Column column, Row row) {
        if (!is_below(column, columns) || !is_below(row, rows)) {
            return false;
        }
        target().seek(map::address(low_byte(column), low_byte(row)));
        return true;
    }

    friend struct access;
    using layout_home<Driver, Address>::layout_bytes;

    CTLCD_INLINE constexpr Driver& target() {
        return driver_home<Driver, Address>::home_driver();
    }
    CTLCD_INLINE constexpr const Driver& target() const {
        return driver_home<Driver, Address>::home_driver();
    }

private:
    CTLCD_INLINE static constexpr void give_address(number<0>) {}

    template <class Given>
    CTLCD_INLINE constexpr void give_address(Given) {
        target().set_address(Address);
    }

    template <class Script>
    CTLCD_INLINE constexpr status start(Script) {
        return start_panel<Script>(target());
    }

    // The one script that several displays, or several calls, are likely to share.
    CTLCD_INLINE constexpr status start(script_steps<>) {
        return CTLCD_SHARED(start_panel<script_steps<>, Driver>)(target());
    }

    template <class Slot, class Reader>
    CTLCD_INLINE constexpr status define_from(Slot slot, Reader dots) {
        const uint8_t given = checked_slot<Driver>(narrowed(slot));
        const bool is_valid = given < residents<cells>::free_slots;
        if (is_valid) {
            target().define_glyph(given, dots);
        }
        return conclude(target(), is_valid);
    }
};

template <class Driver, uint8_t Address>
constexpr uint8_t text_display<Driver, Address>::columns;

template <class Driver, uint8_t Address>
constexpr uint8_t text_display<Driver, Address>::rows;

} // namespace detail
} // namespace ctlcd
