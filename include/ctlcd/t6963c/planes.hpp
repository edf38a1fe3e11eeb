// The two planes, and the windows on them.
#pragma once

#include <ctlcd/t6963c/setup.hpp>

namespace ctlcd {
namespace detail {

struct text_plane {
    static constexpr uint8_t display_bit = t6963c_code::text_on;
};

struct graphic_plane {
    static constexpr uint8_t display_bit = t6963c_code::graphics_on;
};

// A plane's pages lie one below the other, and the screen is a window on them.
template <class Setup, class Plane>
struct plane_shape {
    static constexpr bool is_text = std::is_same<Plane, text_plane>::value;
    static constexpr uint8_t pages = is_text ? Setup::text_pages : Setup::graphic_pages;
    static constexpr uint8_t page_lines = is_text ? Setup::shown_rows : low_byte(Setup::height);
    static constexpr uint8_t last_column = Setup::line - Setup::shown_bytes;
    static constexpr uint16_t last_line = remaining(pages, 1) * page_lines;
    static constexpr bool can_move = pages != 0 && (last_column != 0 || last_line != 0);

    // Upside down the whole plane is turned, so that its first window is the last in memory.
    CTLCD_INLINE static constexpr uint16_t placed(uint16_t window) {
        return Setup::placed(window, 0, last_line * Setup::line + last_column);
    }
};

} // namespace detail
} // namespace ctlcd
