// A driver is what scripts, layouts and widgets write to. Each controller has one, and a console
// or a buffer is a driver stacked on another. It has
//
//     board()                       the board
//     start<Script>()               start the panel, then run the script
//     recover()
//     stop()                        turn the panel off, and leave no line high
//     seek(address), put(code), clear(), home(), set_view(view), set_backlight(on)
//     put_run(reader, count)        one or more codes, as quickly as may be
//     set_entry(mode), shift(shift), instruction(byte)          where the controller has them
//     load_glyphs(slot, count, reader)   may lose the cursor
//     define_glyph(slot, reader)         keeps it where it can
//     wait<Time>()
//     cursor_address()              for seek(), if it `knows_cursor`
//     offer(letter), last_put()     only with glyphs on demand: see demand/driver.hpp
//     keep_contrast(), keep_colour()   where the link has them: see driver/settings.hpp
//     finish()                      ends the transaction and returns the status
//
// `refusal<Opcode>` is the error for an operation that it does not have, or void; load_glyphs
// stands for define_glyph() there. `opening` is the script_use that start() gives its script.
// `hardware_objection<IsReal>` is that of gpio/hardware_check.hpp. `has_backlight` says whether one
// is wired. In flash tables, `escape` is a code that text does not need, and `tables` encodes and
// decodes what follows it. `cells` describes the panel to the compiler:
//
//     columns, rows, rom, map       map has size, address_type, address(column, row), next(address)
//     encoding                      the cells of the panel itself, under any other drivers
//     spare_code                    a code that no text has
//     font, glyphs                   the steps that the display's font<> and glyphs<> stand for
//     flows                         whether text may run past the end of a row
//     can_load_glyphs               whether a script may bring glyphs of its own
//     cell_width, glyph_slots, glyph_rows, glyph_code(slot), glyph_row(dots, width),
//     takes_glyph(width, height)
#pragma once

#include <ctlcd/core/attributes.hpp>
#include <ctlcd/core/status.hpp>

namespace ctlcd {
namespace detail {

// A fault of the hardware matters more than a bad argument.
CTLCD_INLINE constexpr status worst_of(status fault, bool was_in_range) {
    return fault == status::ok && !was_in_range ? status::out_of_range : fault;
}

template <class Driver>
CTLCD_INLINE constexpr status conclude(Driver& driver, bool was_in_range) {
    return worst_of(driver.finish(), was_in_range);
}

} // namespace detail
} // namespace ctlcd
