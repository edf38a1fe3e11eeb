// The driver that waits for the T6963C, whose cells are the text plane: see driver/interface.hpp.
#pragma once

#include <ctlcd/bus/parallel/pins_8080.hpp>
#include <ctlcd/gpio/hardware_check.hpp>
#include <ctlcd/script/lowering.hpp>
#include <ctlcd/t6963c/controller.hpp>

namespace ctlcd {
namespace detail {

template <class Config, class Board>
class t6963c_driver {
public:
    using setup = t6963c_setup<Config>;
    using link = typename Config::template lit<
        pins_8080<Board, typename Config::bus::wiring, typename setup::limits>>;
    using controller_type = t6963c_controller<link, setup>;
    using cells = typename setup::cells;
    using tables = seek_tables;
    using stateless = std::conditional_t<std::is_empty<Board>::value, t6963c_driver, void>;

    static constexpr uint8_t escape = 0x5F; // the ROM's second blank

    template <bool IsReal>
    using hardware_objection = hardware_objection_to<Config, IsReal>;

    static constexpr bool has_backlight = link::has_backlight;
    static constexpr script_use opening = script_use::begin;

    template <opcode Kind>
    using refusal = error_if<is_hd44780_only(Kind), error::only_on_character_panels<>>;

    CTLCD_INLINE constexpr Board& board() { return chip_.board(); }
    CTLCD_INLINE constexpr const Board& board() const { return chip_.board(); }

    // The way in for all that is not text.
    CTLCD_INLINE constexpr controller_type& controller() { return chip_; }

    template <class Script>
    CTLCD_INLINE constexpr void start() {
        constexpr uint16_t page_bytes = low_word(setup::pages().size);
        chip_.open();
        chip_.forget_all();
        chip_.wake(controller_type::sequence::length);
        chip_.end_stream_with(page_bytes, 0);
        load_font(std::integral_constant<bool, setup::is_external>{});
        play<Script, script_use::begin>(*this);
    }

    // RESET is pulsed too, since the panel may just have had its power back. It leaves RAM alone.
    constexpr void recover() {
        chip_.hold_reset(true);
        chip_.forget_fault();
        chip_.wake(controller_type::sequence::settings);
        load_font(std::integral_constant<bool, setup::is_external>{});
        residents<cells>::upload::perform(*this);
        chip_.restore();
    }

    CTLCD_INLINE constexpr status stop() {
        chip_.set_display(0);
        chip_.status_when_ready();
        chip_.close();
        return chip_.fault();
    }

    constexpr void put(uint8_t code) {
        aim();
        chip_.write_byte(code, setup::is_turned ? address_step::down : address_step::up);
        chip_.step_cursor(cells::map::size);
    }

    template <class Reader>
    constexpr void put_run(Reader codes, uint8_t count) {
        // Auto mode only counts upwards.
        for (; setup::is_turned && count != 0; --count) {
            put(codes.next(board()));
        }
        while (count != 0) {
            aim();
            chip_.start_stream();
            do {
                chip_.stream(codes.next(board()));
                chip_.step_cursor(cells::map::size);
            } while (--count != 0 && chip_.is_aimed());
            chip_.end_stream();
        }
    }

    static constexpr bool knows_cursor = true;
    constexpr uint16_t cursor_address() { return chip_.cursor(); }
    constexpr void seek(uint16_t address) { chip_.move_cursor(address); }
    CTLCD_INLINE constexpr void home() { seek(0); }

    constexpr void clear() {
        chip_.template fill_window<setup::shown_rows>(chip_.text_origin(), 0);
        if (setup::has_attributes) {
            chip_.template fill_window<setup::shown_rows>(chip_.attribute_origin(), 0);
        }
        home();
    }

    CTLCD_INLINE constexpr void set_view(uint8_t view) { show_planes(setup::all_planes, view); }

    CTLCD_INLINE constexpr void show_planes(uint8_t planes, uint8_t view) {
        if (cursor_of(view) != cursor::none) {
            chip_.set_cursor_pattern(t6963c_cursor_pattern(cursor_of(view)));
            chip_.place_cursor();
        }
        chip_.set_display(t6963c_display_bits(planes, view));
    }

    CTLCD_INLINE constexpr void set_backlight(bool on) { chip_.set_backlight(on); }

    CTLCD_INLINE constexpr status finish() {
        if (chip_.shows_cursor()) {
            chip_.place_cursor();
        }
        return chip_.fault();
    }

    template <nanoseconds Time>
    CTLCD_INLINE constexpr void wait() {
        finish();
        chip_.template wait<Time>();
    }

    CTLCD_INLINE constexpr void load_glyphs(uint8_t slot, uint8_t count,
                                            flash_reader<uint8_t> rows) {
        chip_.upload_glyphs(cells::glyph_code(slot), count, rows);
    }

    template <class Reader>
    CTLCD_INLINE constexpr void define_glyph(uint8_t slot, Reader rows) {
        chip_.upload_glyphs(cells::glyph_code(slot), 1, rows);
    }

    constexpr void set_entry(uint8_t) { refuse(); }
    constexpr void shift(uint8_t) { refuse(); }
    constexpr void instruction(uint8_t) { refuse(); }

private:
    static constexpr void refuse() { CTLCD_RAISE(later<refusal<opcode::shift>, Config>); }

    CTLCD_INLINE constexpr void aim() {
        if (!chip_.is_aimed()) {
            chip_.point(chip_.sum(chip_.text_origin(), setup::placed_cells(chip_.cursor())));
        }
    }

    static constexpr void load_font(std::false_type /*is external*/) {}

    constexpr void load_font(std::true_type /*is external*/) {
        using rows = flash_copy<t6963c_font<typename cells::rom>>;
        chip_.upload_glyphs(0, rows::size / 8, rows::open(board()));
    }

    controller_type chip_{};
};

} // namespace detail
} // namespace ctlcd
