// A link that follows the controller's state, where the geometry or recover() needs that. It steps
// over the seam of a split row, and hands the cursor from one controller to the other.
#pragma once

#include <ctlcd/hd44780/link.hpp>
#include <ctlcd/hd44780/shadow.hpp>
#include <ctlcd/hd44780/two_controllers.hpp>

namespace ctlcd {
namespace detail {

template <class BusLink, class Setup, bool Keeps>
class shadowed_link : public hd44780_link<BusLink, Setup> {
    using plain = hd44780_link<BusLink, Setup>;
    using map = typename Setup::map;
    using dialect = dialect_of<Setup, BusLink::width>;

public:
    static constexpr bool knows_cursor = true;

    shadow_for<map, dialect, Keeps> shadow{};

    constexpr void instruction(uint8_t byte) {
        if (dialect::is_own(byte) || shadow.is_of_other_table(byte)) {
            broadcast<plain>(*this, active(), byte, false);
            return;
        }
        const uint8_t before = shadow.address;
        shadow.see_instruction(byte);
        if (is_display_control(byte)) {
            show_view();
        } else if (byte >= hd44780_code::ddram_address || is_cursor_shift(byte)) {
            plain::instruction(byte);
        } else {
            broadcast<plain>(*this, active(), byte, false);
            hand_over_cursor(before);
        }
        if (is_cursor_shift(byte)) {
            cross_seam(before);
        }
    }

    constexpr void data(uint8_t code) {
        const uint8_t before = shadow.address;
        shadow.see_write(code);
        if (shadow.cgram != 0) {
            broadcast<plain>(*this, active(), code, true);
        } else {
            plain::data(code);
            cross_seam(before);
        }
    }

    template <class Reader>
    constexpr void data_run(Reader codes, uint8_t count) {
        for (; count != 0; --count) {
            data(codes.next(this->board()));
        }
    }

    constexpr void seek(uint8_t address) {
        const uint8_t before = shadow.address;
        shadow.address = address;
        shadow.cgram = 0;
        hand_over_cursor(before);
        plain::seek(address);
    }

    constexpr uint8_t read_data() {
        const uint8_t code = plain::read_data();
        const uint8_t before = shadow.address;
        shadow.step(shadow.counts_up());
        cross_seam(before);
        return code;
    }

    constexpr bool counts_up() const { return shadow.counts_up(); }
    constexpr uint8_t cursor() const { return shadow.address; }

private:
    constexpr uint8_t active() const { return map::controller_of(shadow.address); }

    constexpr void show_view() { send_view<plain>(*this, active(), shadow.view); }

    constexpr void hand_over_cursor(uint8_t before) {
        if (map::has_two_controllers) {
            this->select(active());
            if (map::controller_of(before) != active() && (shadow.view & view_cursor) != 0) {
                show_view();
            }
        }
    }

    constexpr void cross_seam(uint8_t before) {
        constexpr uint8_t last_on_left = Setup::geometry::columns / 2 - 1;
        if (map::is_split && shadow.cgram == 0 &&
            (before ^ shadow.address) == (last_on_left ^ map::second_line)) {
            plain::seek(shadow.address);
        }
    }
};

} // namespace detail
} // namespace ctlcd
