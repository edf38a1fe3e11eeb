// The T6963C, as display/front_end.hpp describes a protocol.
#pragma once

#include <ctlcd/bus/parallel/parallel.hpp>
#include <ctlcd/t6963c/driver.hpp>
#include <ctlcd/t6963c/stepwise_driver.hpp>

namespace ctlcd {
namespace detail {

template <class Bus>
struct graphic_wiring_check : identity<error::graphic_panel_needs_parallel<>> {};

template <class... Signals>
struct graphic_wiring_check<parallel<Signals...>>
    : in_turn<typename pin_map<Signals...>::template roles_check<
                  type_list<role::cd, role::wr, role::rd, role::data>,
                  type_list<role::ce, role::reset, role::shared_reset, role::fs, role::backlight>>,
              identity<error_if<parallel<Signals...>::width != 8,
                                error::wrong_number_of_data_pins<parallel<Signals...>::width>>>> {};

template <class Config>
struct t6963c_check : t6963c_setup<Config>::check {};

struct t6963c_protocol {
    template <class Config>
    struct check
        : in_turn<typename Config::template keys_check<
                      key::character_size, key::strapped_columns, key::external_characters,
                      key::upside_down, key::clipping, key::memory_size, key::memory_line,
                      key::text_area, key::graphic_area, key::attribute_area, key::glyph_area>,
                  graphic_wiring_check<typename Config::bus>, t6963c_check<Config>> {};

    template <class Config, class Board>
    using driver = t6963c_driver<Config, Board>;

    template <class Config, class Board>
    using stepwise_driver = t6963c_stepwise_driver<Config, Board>;
};

} // namespace detail
} // namespace ctlcd
