// The HD44780 family, as display/front_end.hpp describes a protocol.
#pragma once

#include <ctlcd/hd44780/driver.hpp>
#include <ctlcd/hd44780/stepwise_driver.hpp>

namespace ctlcd {
namespace detail {

template <class Config>
struct hd44780_check {
    using setup = hd44780_setup<Config>;
    using link = typename Config::shareable::bus::template character_link<typename Config::board,
                                                                          typename setup::limits>;
    using type = typename setup::template objection<link::width, link::enable_lines>;
};

template <class Config, class Keys = typename dialect_of<hd44780_parameters<Config>, 8>::keys>
struct hd44780_keys_check;

template <class Config, class... Keys>
struct hd44780_keys_check<Config, type_list<Keys...>>
    : Config::template keys_check<key::controller, key::timing, key::character_size,
                                  key::row_addresses, key::cgram_slots, key::counter,
                                  key::on_demand, Keys...> {};

struct hd44780_protocol {
    template <class Config>
    struct check : in_turn<hd44780_keys_check<Config>, typename Config::bus::character_check,
                           hd44780_check<Config>> {};

    template <class Config, class Board>
    using driver = hd44780_driver<Config, Board>;

    template <class Config, class Board>
    using stepwise_driver = hd44780_stepwise_driver<Config, Board>;
};

} // namespace detail
} // namespace ctlcd
