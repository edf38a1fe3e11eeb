// A rectangle of a display, as a display of its own: for a console on part of the panel.
#pragma once

#include <ctlcd/console/console.hpp>

namespace ctlcd {
namespace error {

template <uint8_t Column, uint8_t Row, uint8_t Width, uint8_t Height>
struct region_off_panel {
    static_assert(
        detail::never<region_off_panel>(),
        "ctlcd: this region does not lie on the panel: its arguments are the display, its "
        "column and row from 0, its width and its height");
};

template <class... Nothing>
struct not_in_a_region {
    static_assert(detail::never<Nothing...>(),
                  "ctlcd: a region has only cells: for glyphs, waits, shifts, entry modes and raw "
                  "instructions, use the display itself");
};

} // namespace error

namespace detail {

// A real display is known by its type. A virtual one has to be attached.
template <class Lcd, class Driver = typename Lcd::driver_type, bool IsReal = is_real<Driver>::value>
struct whole_display {
    CTLCD_INLINE static void attach(Lcd&) {}

    CTLCD_INLINE static Driver& whole() {
        Lcd lcd{};
        return access::driver(lcd);
    }
};

template <class Lcd, class Driver>
struct whole_display<Lcd, Driver, false> {
    constexpr void attach(Lcd& lcd) { driver = &access::driver(lcd); }
    constexpr Driver& whole() const { return *driver; }

    Driver* driver = nullptr;
};

// It has a cursor of its own, since other calls move the display's.
template <class Lcd, uint8_t Column, uint8_t Row, uint8_t Width, uint8_t Height>
class region_driver : public whole_display<Lcd> {
    using outer = typename Lcd::driver_type;
    using panel = typename outer::cells;

public:
    struct cells : panel {
        using map = grid_map;
        static constexpr uint8_t columns = Width;
        static constexpr uint8_t rows = Height;
        static constexpr bool flows = false;
        static constexpr bool can_load_glyphs = false;
    };
    using tables = seek_tables;

    static constexpr uint8_t escape = outer::escape;
    static constexpr bool has_backlight = outer::has_backlight;
    static constexpr bool has_contrast = has_contrast_in<outer>(0);
    static constexpr bool has_colour = has_colour_in<outer>(0);
    static constexpr bool knows_cursor = true;
    static constexpr script_use opening = script_use::repaint;

    template <bool IsReal>
    using hardware_objection = void;

    template <opcode Kind>
    using refusal =
        error_if<is_hd44780_only(Kind) || Kind == opcode::wait || Kind == opcode::load_glyphs,
                 error::not_in_a_region<>>;

    CTLCD_INLINE constexpr auto& board() const { return this->whole().board(); }

    // The panel is the display's to start, recover and stop.
    template <class Script>
    CTLCD_INLINE constexpr void start() {
        clear();
        play<Script, opening>(*this);
    }

    static constexpr void recover() {}

    constexpr status stop() {
        clear();
        return finish();
    }

    // What passes the end of a row is dropped.
    constexpr void put(uint8_t code) {
        if (column_ < Width) {
            if (!is_in_place_) {
                place_cursor();
            }
            ++column_;
            this->whole().put(code);
        }
    }

    template <class Reader>
    constexpr void put_run(Reader codes, uint8_t count) {
        for (; count != 0; --count) {
            put(as_raw<panel>(codes.next(board())));
        }
    }

    constexpr void seek(uint16_t address) {
        column_ = low_byte(address);
        row_ = low_byte(address >> 8);
        place_cursor();
    }

    constexpr void clear() {
        constexpr uint8_t blank = blank_code<panel>();
        for (uint8_t row = 0; row != Height; ++row) {
            for (seek(grid_map::address(0, row)); column_ != Width;) {
                put(blank);
            }
        }
        home();
    }

    CTLCD_INLINE constexpr void home() { seek(0); }
    CTLCD_INLINE constexpr uint16_t cursor_address() const {
        return grid_map::address(column_, row_);
    }
    CTLCD_INLINE constexpr void set_view(uint8_t view) { this->whole().set_view(view); }
    CTLCD_INLINE constexpr void set_backlight(bool on) { this->whole().set_backlight(on); }
    CTLCD_INLINE constexpr void keep_contrast(uint8_t level) { this->whole().keep_contrast(level); }
    CTLCD_INLINE constexpr void keep_colour(uint8_t red, uint8_t green, uint8_t blue) {
        this->whole().keep_colour(red, green, blue);
    }
    CTLCD_INLINE constexpr void send_settings() { this->whole().send_settings(); }
    CTLCD_INLINE constexpr void offer(flash_reader<uint8_t> letter) { this->whole().offer(letter); }
    CTLCD_INLINE constexpr uint8_t last_put() const { return this->whole().last_put(); }

    constexpr status finish() {
        is_in_place_ = false;
        return this->whole().finish();
    }

    // For calls that have been reported.
    template <nanoseconds>
    static constexpr void wait() {}
    template <class Reader>
    static constexpr void define_glyph(uint8_t, Reader) {}
    static constexpr void set_entry(uint8_t) {}
    static constexpr void shift(uint8_t) {}
    static constexpr void instruction(uint8_t) {}

private:
    constexpr void place_cursor() {
        is_in_place_ = true;
        this->whole().seek(panel::map::address(
            low_byte(Column + smaller<uint8_t>(column_, Width - 1)), low_byte(Row + row_)));
    }

    uint8_t column_ = 0;
    uint8_t row_ = 0;
    bool is_in_place_ = false;
};

template <class Lcd, class Driver>
struct region_display : text_display<Driver, 0> {
    // Needed only on a sim::rig, and before any other call.
    CTLCD_INLINE constexpr void attach(Lcd& lcd) { this->target().attach(lcd); }
};

} // namespace detail

// Has the text calls of `Lcd`, with positions from its own corner. Its begin() only blanks it.
template <class Lcd, uint8_t Column, uint8_t Row, uint8_t Width, uint8_t Height>
struct region
    : detail::region_display<Lcd, detail::region_driver<Lcd, Column, Row, Width, Height>> {
    CTLCD_RAISE(detail::error_if<Width == 0 || Height == 0 || (Column + Width > Lcd::columns) ||
                                     (Row + Height > Lcd::rows),
                                 error::region_off_panel<Column, Row, Width, Height>>);

    using config = typename Lcd::config;
    using driver_type = detail::region_driver<Lcd, Column, Row, Width, Height>;

    template <class Driver>
    using calls = detail::region_display<Lcd, Driver>;

    template <class Board>
    using on = region<typename Lcd::template on<Board>, Column, Row, Width, Height>;
};

} // namespace ctlcd
