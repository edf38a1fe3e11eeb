// A character display with the methods of LiquidCrystal and LiquidCrystal_I2C. docs/arduino.md
// lists the few places where it behaves differently.
#pragma once

#include <ctlcd/arduino/strings.hpp>

#include <ctlcd/arduino/adapter_driver.hpp>
#include <ctlcd/arduino/backlight.hpp>
#include <ctlcd/arduino/bounded_print.hpp>
#include <ctlcd/arduino/constants.hpp>
#include <ctlcd/arduino/pins.hpp>
#include <ctlcd/display/display.hpp>

namespace ctlcd {
namespace error {

template <class... Nothing>
struct not_a_character_display {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: liquid_crystal<> takes a ctlcd::display<> of a character panel: for a "
                  "graphic panel, glyphs on demand, a buffered display or a console's wrapping, "
                  "use printer<>");
};

// Never defined: a call that the optimiser cannot remove is an error.
#if __has_attribute(error)
__attribute__((error("ctlcd: begin() names another size or font than the display's type: make the "
                     "two agree")))
#endif
void begin_differs_from_type();

} // namespace error

namespace detail {

template <class Config, class Board>
auto is_hd44780(identity<hd44780_driver<Config, Board>>) -> std::true_type;
auto is_hd44780(...) -> std::false_type;

template <class Lcd>
auto drives_hd44780(int) -> decltype(is_hd44780(identity<typename Lcd::driver_type>{}));
template <class Lcd>
auto drives_hd44780(long) -> std::false_type;

} // namespace detail

namespace arduino {

// `Base` is Print, or a class that adds to it: see packaging/arduino_compat.
template <class Lcd, class Base = Print>
class liquid_crystal : public detail::bounded_print<Base> {
    static constexpr bool suits = decltype(detail::drives_hd44780<Lcd>(0))::value;
    CTLCD_RAISE(detail::error_if<!suits, error::not_a_character_display<>>);

    using checked = std::conditional_t<suits, Lcd, detail::display_for<detail::placeholder_config>>;
    using driver_type = detail::adapter_driver<typename checked::driver_type>;
    using cells = typename driver_type::cells;
    using addresses = typename cells::map;
    using light = detail::chosen_backlight<typename checked::config::bus>;

public:
    // Has every call of `Lcd`. The two sets of calls may be mixed freely.
    using native_type = typename checked::template calls<driver_type>;

    native_type& native() { return native_; }

    void begin() {
        for (uint8_t row = 0; row != cells::rows; ++row) {
            target().set_row_offset(row, addresses::address(0, row));
        }
        this->setWriteError(static_cast<int>(native_.begin()));
        if (light::is_chosen()) {
            backlight();
        }
    }

    void end() { note(target().is_started() ? native_.end() : status::ok); }

    // The type decides the size. Another one is a compile error if it is a constant, but published
    // sketches have the two swapped.
    CTLCD_INLINE void begin(uint8_t columns, uint8_t rows, uint8_t dots = LCD_5x8DOTS) {
        const bool agrees = has_size(columns, rows, dots != LCD_5x8DOTS);
        if (__builtin_constant_p(agrees) && !agrees) {
            error::begin_differs_from_type();
        }
        begin_expecting(agrees);
    }

    void init() { begin(); }

    // The type decides the pins too.
    void init(uint8_t is_four_bit, uint8_t rs_pin, uint8_t rw_pin, uint8_t enable, uint8_t d0,
              uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        const uint8_t numbers[] = {rs_pin, rw_pin, enable, d0, d1, d2, d3, d4, d5, d6, d7};
        begin_expecting(detail::is_wired_to(detail::identity<typename checked::config::bus>{},
                                            numbers, is_four_bit != 0 ? 4 : 8));
    }

    void command(uint8_t instruction) {
        if (is_ready()) {
            note(native_.instruction(instruction));
        }
    }

    void clear() { command(LCD_CLEARDISPLAY); }
    void home() { command(LCD_RETURNHOME); }

    // The row is clamped. The column is not, since text beyond the glass can be scrolled into view.
    void setCursor(uint8_t column, uint8_t row) {
        if (!is_ready()) {
            return;
        }
        const uint8_t offset = target().row_offset(detail::smaller<uint8_t>(row, cells::rows - 1));
        const int place = (offset + addresses::address(column, 0)) & addresses::place_bits;
        target().seek(detail::low_byte((offset & controller_bit) | place));
        note(target().finish());
    }

    void setRowOffsets(int row_0, int row_1, int row_2, int row_3) {
        const int offsets[] = {row_0, row_1, row_2, row_3};
        is_ready();
        for (uint8_t row = 0; row != cells::rows; ++row) {
            target().set_row_offset(
                row, detail::low_byte(offsets[row] & (controller_bit | addresses::place_bits)));
        }
    }

    void display() { change_view(LCD_DISPLAYON, true); }
    void noDisplay() { change_view(LCD_DISPLAYON, false); }
    void cursor() { change_view(LCD_CURSORON, true); }
    void noCursor() { change_view(LCD_CURSORON, false); }
    void blink() { change_view(LCD_BLINKON, true); }
    void noBlink() { change_view(LCD_BLINKON, false); }

    void leftToRight() { change_entry(LCD_ENTRYLEFT, true); }
    void rightToLeft() { change_entry(LCD_ENTRYLEFT, false); }
    void autoscroll() { change_entry(LCD_ENTRYSHIFTINCREMENT, true); }
    void noAutoscroll() { change_entry(LCD_ENTRYSHIFTINCREMENT, false); }

    void scrollDisplayLeft() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT); }
    void scrollDisplayRight() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT); }
    void moveCursorLeft() { command(LCD_CURSORSHIFT | LCD_CURSORMOVE | LCD_MOVELEFT); }
    void moveCursorRight() { command(LCD_CURSORSHIFT | LCD_CURSORMOVE | LCD_MOVERIGHT); }

    CTLCD_INLINE void createChar(uint8_t slot, const uint8_t* dots) {
        create(checked_slot(slot), detail::in_ram(dots).bytes);
    }
    CTLCD_INLINE void createChar(uint8_t slot, char* dots) {
        create(checked_slot(slot), detail::in_ram(dots).bytes);
    }

    // In PROGMEM, as in LiquidCrystal_I2C.
    CTLCD_INLINE void createChar(uint8_t slot, const char* dots) {
        create(checked_slot(slot), detail::progmem_reader{dots});
    }

    void setBacklight(uint8_t level) {
        const bool is_high = (level != 0) != light::is_flipped();
        light::drive_own_pin(is_high);
        if (driver_type::has_backlight && is_ready()) {
            target().set_backlight(is_high);
            note(target().finish());
        }
    }

    void backlight() { setBacklight(1); }
    void noBacklight() { setBacklight(0); }

    // NewLiquidCrystal's. A polarity is 0 for POSITIVE, and the light is off afterwards.
    void setBacklightPin(uint8_t pin, uint8_t polarity = 0) {
        if (note(light::choose(pin, polarity != 0) ? status::ok : status::out_of_range)) {
            noBacklight();
        }
    }

    void on() {
        display();
        backlight();
    }

    void off() {
        noBacklight();
        noDisplay();
    }

    // Those of the Grove and DFRobot libraries, and of the ST7032's. As templates, they are no
    // error for a display that lacks them, even where the class is instantiated whole.
    template <class = void>
    void setRGB(uint8_t red, uint8_t green, uint8_t blue) {
        if (is_ready()) {
            note(native_.set_backlight(red, green, blue));
        }
    }

    template <class = void>
    void setContrast(uint8_t level) {
        if (is_ready()) {
            note(native_.set_contrast(level));
        }
    }

    // LiquidCrystal_I2C's second names.
    void blink_on() { blink(); }
    void blink_off() { noBlink(); }
    void cursor_on() { cursor(); }
    void cursor_off() { noCursor(); }
    CTLCD_INLINE void load_custom_character(uint8_t slot, const uint8_t* dots) {
        createChar(slot, dots);
    }

    template <class Text>
    void printstr(const Text& text) {
        write(text);
    }

    using detail::bounded_print<Base>::print;
    using detail::bounded_print<Base>::println;
    using detail::bounded_print<Base>::write;

    size_t write(uint8_t code) override {
        if (!is_ready()) {
            return 0;
        }
        target().put(code);
        return note(target().finish()) ? 1 : 0;
    }

    // Without these, write(0) could also mean a null string.
    size_t write(int code) { return write(detail::low_byte(code)); }
    size_t write(unsigned code) { return write(detail::low_byte(code)); }
    size_t write(long code) { return write(detail::low_byte(code)); }
    size_t write(unsigned long code) { return write(detail::low_byte(code)); }

    // println() ends with CR LF in a call of their own, which is how they are told from codes.
    size_t write(const uint8_t* codes, size_t size) override {
        if (codes == nullptr) {
            note(status::out_of_range);
            return 0;
        }
        if (!is_ready()) {
            return 0;
        }
        if (size == 2 && codes[0] == '\r' && codes[1] == '\n' && !target().addresses_glyphs()) {
            start_next_row();
        } else {
            for (size_t i = 0; i != size; ++i) {
                target().put(codes[i]);
            }
        }
        return note(target().finish()) ? size : 0;
    }

    // Print would send these a byte at a time, each in an I2C transaction of its own.
    size_t print(const __FlashStringHelper* text) {
        if (!is_ready()) {
            return 0;
        }
        detail::progmem_reader codes{reinterpret_cast<const char*>(text)};
        size_t size = 0;
        for (uint8_t code = 0; text != nullptr && (code = codes.next(target())) != 0; ++size) {
            target().put(code);
        }
        return note(detail::conclude(target(), text != nullptr)) ? size : 0;
    }

    size_t println(const __FlashStringHelper* text) {
        const size_t size = print(text);
        return size + println();
    }

protected:
    // For a size that comes from another library, where it is no build error.
    void begin_as(uint8_t columns, uint8_t rows, bool asks_tall) {
        begin_expecting(has_size(columns, rows, asks_tall));
    }

    void change_view(uint8_t flag, bool is_on) {
        is_ready();
        command(LCD_DISPLAYCONTROL | with(target().view(), flag, is_on));
    }

    void change_entry(uint8_t flag, bool is_on) {
        is_ready();
        command(LCD_ENTRYMODESET | with(target().entry_mode(), flag, is_on));
    }

private:
    CTLCD_INLINE static bool has_size(uint8_t columns, uint8_t rows, bool asks_tall) {
        return ((columns == cells::columns && rows == cells::rows) ||
                (columns == cells::rows && rows == cells::columns)) &&
               (asks_tall && cells::rows == 1) == (cells::glyph_rows > 8);
    }

    static constexpr uint8_t controller_bit =
        addresses::has_two_controllers ? addresses::second_controller : 0;

    CTLCD_INLINE driver_type& target() { return detail::access::driver(native_); }

    // Keeps a failure for getWriteError(), and returns whether all is well.
    CTLCD_INLINE bool note(status outcome) {
        if (outcome != status::ok) {
            this->setWriteError(static_cast<int>(outcome));
        }
        return outcome == status::ok;
    }

    // LiquidCrystal's constructor starts the panel, so a call before begin() does that here.
    bool is_ready() {
        if (!target().is_started()) {
            if (!decltype(detail::works_early<typename checked::config::bus>(0))::value) {
                return note(status::no_answer);
            }
            begin();
        }
        return true;
    }

    // A 5x10 slot takes two of the sketch's.
    CTLCD_INLINE static uint8_t checked_slot(uint8_t slot) {
        constexpr uint8_t per_slot = cells::glyph_stride / 8;
        const uint8_t own = slot % 8 / per_slot;
        return detail::low_byte(detail::checked_slot<driver_type>(own) * per_slot +
                                slot % per_slot);
    }

    CTLCD_INLINE void begin_expecting(bool agrees) {
        begin();
        if (!agrees) {
            note(detail::conclude(target(), false));
        }
    }

    CTLCD_INLINE static uint8_t with(uint8_t bits, uint8_t flag, bool is_on) {
        return detail::low_byte(is_on ? bits | flag : bits & ~flag);
    }

    // The slots of ctlcd::glyphs<> are not the sketch's to overwrite.
    template <class Reader>
    void create(uint8_t slot, Reader dots) {
        if (!is_ready()) {
            return;
        }
        const uint8_t address = detail::low_byte(slot % 8 * 8);
        const bool is_valid = dots.address != nullptr &&
                              address < native_type::free_glyph_slots() * cells::glyph_stride;
        if (is_valid) {
            target().store_dots(address, dots, 8);
        }
        note(detail::conclude(target(), is_valid));
    }

    // Counts from where the line began: a full row has already taken the counter elsewhere.
    void start_next_row() {
        uint8_t next = 0;
        uint8_t least = 0xFF;
        for (uint8_t row = 0; row != cells::rows; ++row) {
            const uint8_t column =
                detail::low_byte(target().last_sought() - target().row_offset(row));
            if (column < least) {
                least = column;
                next = detail::low_byte((row + 1) % cells::rows);
            }
        }
        target().seek(target().row_offset(next));
    }

    native_type native_{};
};

} // namespace arduino
} // namespace ctlcd
