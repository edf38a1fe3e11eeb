// Start-up and recovery, as both drivers send them.
#pragma once

#include <ctlcd/core/flash.hpp>
#include <ctlcd/core/reader.hpp>
#include <ctlcd/t6963c/planes.hpp>

namespace ctlcd {
namespace detail {

struct t6963c_step {
    t6963c_byte kind;
    uint8_t byte;
};

// The first `settings` steps bring the controller from any state to the planned registers and to
// `Mode`, with the display off. The rest open a stream into its RAM at `Address`.
template <class Setup, uint8_t Mode, uint16_t Address>
class t6963c_sequence {
public:
    static constexpr uint8_t settings = 18;
    static constexpr uint8_t length = settings + 4;

    template <class Board>
    CTLCD_INLINE static constexpr flash_reader<uint8_t> from(Board& board, uint16_t step) {
        return flash_copy<table>::open(board).after(board, size_t{2} * step);
    }

    template <class Board>
    CTLCD_INLINE static constexpr t6963c_step next(flash_reader<uint8_t>& steps, Board& board) {
        const auto kind = static_cast<t6963c_byte>(steps.next(board));
        return {kind, steps.next(board)};
    }

private:
    using list = bounded_vector<uint8_t, size_t{2} * length>;

    static constexpr void add(list& steps, t6963c_byte kind, uint8_t byte) {
        steps.push_back(static_cast<uint8_t>(kind));
        steps.push_back(byte);
    }

    static constexpr void add_register(list& steps, uint8_t command, uint16_t value) {
        add(steps, t6963c_byte::operand, low_byte(value));
        add(steps, t6963c_byte::operand, low_byte(value >> 8));
        add(steps, t6963c_byte::command, command);
    }

    static constexpr list make() {
        constexpr uint16_t text_window = plane_shape<Setup, text_plane>::placed(0);
        constexpr uint16_t graphic_window = plane_shape<Setup, graphic_plane>::placed(0);
        list steps{};
        add(steps, t6963c_byte::wake_up, t6963c_code::auto_reset);
        add(steps, t6963c_byte::command, t6963c_code::display);
        add_register(steps, t6963c_code::text_home, Setup::text_address + text_window);
        add_register(steps, t6963c_code::text_area, Setup::line);
        add_register(steps, t6963c_code::graphic_home,
                     Setup::has_graphics ? Setup::graphic_address + graphic_window
                                         : Setup::attribute_address + text_window);
        add_register(steps, t6963c_code::graphic_area, Setup::line);
        add_register(steps, t6963c_code::offset, Setup::glyph_block / glyph_block_size);
        add(steps, t6963c_byte::command, Mode);
        add_register(steps, t6963c_code::address_pointer, Address);
        add(steps, t6963c_byte::command, t6963c_code::auto_write);
        return steps;
    }

    struct table {
        static constexpr list bytes = make();
    };
};

} // namespace detail
} // namespace ctlcd
