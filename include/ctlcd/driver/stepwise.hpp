// A stepwise driver never waits. It brings a panel into line with buffer/cell_buffer.hpp, a byte at
// a tick, start-up included. It has
//
//     cells, has_backlight, board()    as in driver/interface.hpp
//     objection                        to the display, or void
//     stop()                           as there too, and like it waits
//     longest_rest                     the most that it asks of the pacer
//     job(), request(job)
//     step(buffer, pacer)              sends at most one byte
//     step_settings(pacer)             the same for driver/settings.hpp; false if it had none
//     finish()                         ends the transaction and returns the status
//     has_sent(buffer)                 whether all but the marked cells is on the panel
//     may_repair()                     false during a start-up that is going well
//
// One that `sends_glyphs` for buffer/glyph_buffer.hpp also has
//
//     position(), rewind()             the cell that it looks at next, and back to the first
//     send_glyph_address(slot, pacer), send_glyph_row(dots, pacer)

#pragma once

#include <stdint.h>

namespace ctlcd {
namespace detail {

// The program asks for one of the first four with a single store. The rest are the driver's own,
// and it may count on beyond them.
enum class stepwise_job : uint8_t {
    none,
    begin,
    recover,
    repair,
    beginning,
    recovering,
    sweeping,
    following
};

// Together, so that a link with no data takes no byte.
template <class Link>
struct link_and_job : Link {
    stepwise_job job = stepwise_job::none;
};

// A buffer keeps this beside the bits of its view.
constexpr uint8_t view_backlight = 8;

} // namespace detail
} // namespace ctlcd
