// The pixels that drawing may change.
#pragma once

#include <ctlcd/core/stored.hpp>

namespace ctlcd {
namespace detail {

// It keeps the margins around them, so that a new display is all zeros.
template <class Setup, storage Where>
struct clip_margins {
    struct left_tag;
    struct right_tag;
    struct top_tag;
    struct bottom_tag;
    using left = stored<left_tag, unsigned_for<Setup::width>, Where>;
    using right = stored<right_tag, unsigned_for<Setup::width>, Where>;
    using top = stored<top_tag, uint8_t, Where>;
    using bottom = stored<bottom_tag, uint8_t, Where>;
};

template <class Setup, class Board,
          class Margins = clip_margins<Setup, storage_on<Board>(Setup::can_clip)>>
class kept_clip : Margins::left, Margins::right, Margins::top, Margins::bottom {
public:
    CTLCD_INLINE constexpr int16_t clip_left() const {
        return static_cast<int16_t>(Margins::left::recall());
    }
    CTLCD_INLINE constexpr int16_t clip_top() const { return Margins::top::recall(); }

    CTLCD_INLINE constexpr int16_t clip_right() const {
        return static_cast<int16_t>(int16_t{Setup::width - 1} -
                                    static_cast<int16_t>(Margins::right::recall()));
    }

    CTLCD_INLINE constexpr int16_t clip_bottom() const {
        return static_cast<int16_t>(int16_t{Setup::height - 1} - Margins::bottom::recall());
    }

    // Each is at most the size of the glass.
    CTLCD_INLINE constexpr void keep_margins(uint16_t left, uint16_t right, uint8_t top,
                                             uint8_t bottom) {
        Margins::left::keep(static_cast<unsigned_for<Setup::width>>(left));
        Margins::right::keep(static_cast<unsigned_for<Setup::width>>(right));
        Margins::top::keep(top);
        Margins::bottom::keep(bottom);
    }
};

} // namespace detail
} // namespace ctlcd
