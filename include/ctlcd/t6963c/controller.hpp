// The T6963C's registers, and the copy of them that recover() and the pages need.
#pragma once

#include <ctlcd/t6963c/clip.hpp>
#include <ctlcd/t6963c/link.hpp>
#include <ctlcd/t6963c/sequence.hpp>

namespace ctlcd {
namespace detail {

template <class Link, class Setup, class Plane>
struct kept_windows {
    static constexpr storage where =
        storage_on<typename Link::board_type>(plane_shape<Setup, Plane>::can_move);

    struct shown_tag;
    struct selected_tag;
    using shown = stored<shown_tag, uint16_t, where>;
    using selected = stored<selected_tag, uint16_t, where>;
};

// `mode` is the difference from what start-up sends, so that a new display is all zeros.
template <class Link, class Setup>
struct kept_modes {
    static constexpr bool can_swap_areas = Setup::has_graphics && Setup::has_attributes;
    static constexpr storage where = storage_on<typename Link::board_type>();

    struct mode_tag;
    struct display_tag;
    struct pattern_tag;
    using mode = stored<mode_tag, uint8_t, where>;
    using display = stored<display_tag, uint8_t, where>;
    using pattern = stored<pattern_tag, uint8_t, where>;
};

template <class Link>
struct spare_tag;

// How many bytes of the panel's spare RAM hold saved rectangles.
template <class Link>
using kept_spare = stored<spare_tag<Link>, uint16_t, storage_on<typename Link::board_type>()>;

template <class Link, class Setup>
class t6963c_controller : public t6963c_link<Link>,
                          public kept_clip<Setup, typename Link::board_type>,
                          kept_spare<Link>,
                          kept_windows<Link, Setup, text_plane>::shown,
                          kept_windows<Link, Setup, text_plane>::selected,
                          kept_windows<Link, Setup, graphic_plane>::shown,
                          kept_windows<Link, Setup, graphic_plane>::selected,
                          kept_modes<Link, Setup>::mode,
                          kept_modes<Link, Setup>::display,
                          kept_modes<Link, Setup>::pattern {
    using modes = kept_modes<Link, Setup>;

public:
    using setup = Setup;
    // Its stream is for clearing the pages.
    using sequence = t6963c_sequence<Setup, Setup::mode_command, low_word(Setup::pages().address)>;

    // Back to the first pages, the first modes and the first cell, without telling the panel.
    CTLCD_INLINE constexpr void forget_all() {
        this->forget_state();
        shown<text_plane>::keep(0);
        selected<text_plane>::keep(0);
        shown<graphic_plane>::keep(0);
        selected<graphic_plane>::keep(0);
        modes::mode::keep(0);
        modes::display::keep(0);
        modes::pattern::keep(0);
        this->keep_margins(0, 0, 0, 0);
        keep_spare_used(0);
    }

    CTLCD_INLINE constexpr uint16_t spare_used() const { return kept_spare<Link>::recall(); }
    CTLCD_INLINE constexpr void keep_spare_used(uint16_t bytes) { kept_spare<Link>::keep(bytes); }

    // Ends a reset, if RESET is wired, and sends the first `count` steps of the sequence.
    constexpr void wake(uint8_t count) {
        this->template wait<t6963c_link<Link>::reset_time>();
        this->hold_reset(false);
        flash_reader<uint8_t> steps = sequence::from(this->board(), 0);
        do {
            const t6963c_step step = sequence::next(steps, this->board());
            this->send(step.byte, step.kind);
        } while (--count != 0);
    }

    // After wake(): what has changed since start-up.
    constexpr void restore() {
        this->command(mode_command());
        if (plane_shape<Setup, text_plane>::can_move) {
            send_text_home();
        }
        if (has_moving_graphic_home) {
            send_graphic_home();
        }
        set_cursor_pattern(modes::pattern::recall());
        set_display(modes::display::recall());
    }

    CTLCD_INLINE constexpr void set_display(uint8_t bits) {
        this->command(t6963c_code::display | bits);
        modes::display::keep(bits);
    }

    CTLCD_INLINE constexpr bool shows_cursor() const {
        return (modes::display::recall() & t6963c_code::cursor_on) != 0;
    }

    CTLCD_INLINE constexpr void set_cursor_pattern(uint8_t pattern) {
        this->command(t6963c_code::cursor_pattern | pattern);
        modes::pattern::keep(pattern);
    }

    CTLCD_INLINE constexpr void set_mode(text_mode mode, generator source) {
        const uint8_t code =
            t6963c_code::mode | static_cast<uint8_t>(mode) | static_cast<uint8_t>(source);
        this->command(code);
        modes::mode::keep(code ^ Setup::mode_command);
        if (modes::can_swap_areas) {
            send_graphic_home();
        }
    }

    // The controller's cursor moves only when it is told to.
    constexpr void place_cursor() {
        t6963c_cursor_place place =
            t6963c_place_of<Setup::line>(Setup::placed_cells(this->cursor()));
        // Turned, an underline would lie above its cell. It goes in the next row, or is a block.
        if (Setup::is_turned && modes::pattern::recall() == 0) {
            const bool has_next_row = place.row != 0;
            this->command(t6963c_code::cursor_pattern |
                          t6963c_cursor_pattern(has_next_row ? ctlcd::cursor::underline
                                                             : ctlcd::cursor::blinking_block));
            place.row = has_next_row ? low_byte(place.row - 1) : place.row;
        }
        this->operand(place.column);
        this->operand(place.row);
        this->command(t6963c_code::cursor_pointer);
    }

    // These work on the picture as the controller composes it, and are out_of_range if it raises
    // STA6. `offset` counts from the screen's first byte.
    constexpr reading<uint8_t> peek_screen(uint16_t offset) {
        if (!access_screen(t6963c_code::screen_peek, offset)) {
            return {status::out_of_range, 0};
        }
        return {status::ok, this->receive(t6963c_status::ready)};
    }

    constexpr status copy_screen_line(uint16_t offset) {
        return access_screen(t6963c_code::screen_copy, offset) ? status::ok : status::out_of_range;
    }

    // Windows, as offsets into their plane.

    constexpr void show_window(text_plane, uint16_t offset) {
        shown<text_plane>::keep(offset);
        send_text_home();
        if (Setup::has_attributes) {
            send_graphic_home();
        }
    }

    constexpr void show_window(graphic_plane, uint16_t offset) {
        shown<graphic_plane>::keep(offset);
        send_graphic_home();
    }

    template <class Plane>
    CTLCD_INLINE constexpr void select_window(Plane, uint16_t offset) {
        selected<Plane>::keep(offset);
        this->lose_aim();
    }

    // The lowest address of what is written to.

    CTLCD_INLINE constexpr uint16_t text_origin() const {
        return sum(Setup::text_address, selected_offset<text_plane>());
    }

    CTLCD_INLINE constexpr uint16_t attribute_origin() const {
        return sum(Setup::attribute_address, selected_offset<text_plane>());
    }

    CTLCD_INLINE constexpr uint16_t graphic_origin() const {
        return sum(Setup::graphic_address, selected_offset<graphic_plane>());
    }

    CTLCD_INLINE constexpr uint16_t graphic_home() const {
        const uint8_t mode = modes::can_swap_areas ? mode_command() : Setup::mode_command;
        return (mode & static_cast<uint8_t>(text_mode::attributes)) != 0
                   ? sum(Setup::attribute_address, shown_offset<text_plane>())
                   : sum(Setup::graphic_address, shown_offset<graphic_plane>());
    }

    // From 1 to 128 glyphs of 8 rows, for the codes from `first` on.
    template <class Reader>
    CTLCD_INLINE constexpr void upload_glyphs(uint8_t first, uint8_t count, Reader rows) {
        upload_glyphs(Setup::glyph_address(first), count, rows,
                      std::integral_constant<bool, Setup::is_turned>{});
    }

    // `count` cells of one row.
    CTLCD_INLINE constexpr void fill_attributes(uint16_t cell, uint8_t count, attribute look) {
        this->fill(sum(attribute_origin(), Setup::placed_cells(cell, count)), count,
                   static_cast<uint8_t>(look));
    }

    // A screenful from `origin`, and nothing of longer lines beside it.
    template <uint8_t Lines>
    CTLCD_INLINE constexpr void fill_window(uint16_t origin, uint8_t byte) {
        constexpr bool is_one_run = Setup::line == Setup::shown_bytes;
        for (uint8_t runs = is_one_run ? 1 : Lines; runs != 0; --runs) {
            this->fill(origin, Setup::shown_bytes * (is_one_run ? Lines : 1), byte);
            origin = sum(origin, Setup::line);
        }
    }

    CTLCD_INLINE static constexpr uint16_t sum(uint16_t address, uint16_t offset) {
        return static_cast<uint16_t>(address + offset);
    }

private:
    template <class Plane>
    using shown = typename kept_windows<Link, Setup, Plane>::shown;
    template <class Plane>
    using selected = typename kept_windows<Link, Setup, Plane>::selected;

    template <class Plane>
    CTLCD_INLINE constexpr uint16_t shown_offset() const {
        return plane_shape<Setup, Plane>::placed(shown<Plane>::recall());
    }

    template <class Plane>
    CTLCD_INLINE constexpr uint16_t selected_offset() const {
        return plane_shape<Setup, Plane>::placed(selected<Plane>::recall());
    }

    template <class Reader>
    CTLCD_INLINE constexpr void upload_glyphs(uint16_t address, uint8_t count, Reader rows,
                                              std::false_type /*is turned*/) {
        this->upload(address, low_word(count * 8), rows);
    }

    template <class Reader>
    constexpr void upload_glyphs(uint16_t address, uint8_t count, Reader rows,
                                 std::true_type /*is turned*/) {
        for (; count != 0; --count, address = sum(address, 8)) {
            this->point(sum(address, 7));
            for (uint8_t left = 8; left != 0; --left) {
                this->write_byte(Setup::placed_dots(rows.next(this->board())), address_step::down);
            }
        }
    }

    static constexpr bool has_moving_graphic_home =
        modes::can_swap_areas || plane_shape<Setup, graphic_plane>::can_move ||
        (Setup::has_attributes && plane_shape<Setup, text_plane>::can_move);

    CTLCD_INLINE constexpr uint8_t mode_command() const {
        return modes::mode::recall() ^ Setup::mode_command;
    }

    constexpr bool access_screen(uint8_t code, uint16_t offset) {
        this->point(sum(graphic_home(), offset));
        this->command(code);
        return (this->status_when_ready() & t6963c_status::error) == 0;
    }

    constexpr void send_text_home() {
        this->set_register(t6963c_code::text_home,
                           sum(Setup::text_address, shown_offset<text_plane>()));
    }

    constexpr void send_graphic_home() {
        this->set_register(t6963c_code::graphic_home, graphic_home());
    }
};

} // namespace detail
} // namespace ctlcd
