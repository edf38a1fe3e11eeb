// Channels as people name them. In a `wiring`, a channel is a pin that is called by its number.
#pragma once

#include "recording/recording.hpp"
#include "wiring/wiring.hpp"

#include <map>
#include <optional>

namespace ctlcd::tool {

using channel_list = std::vector<std::string>;

// The channels that are called after a terminal, such as "LCD_EN", "R/W" or "DB4".
std::map<terminal, std::size_t> terminals_named_in(const channel_list& names);

// For --wiring: the channel's name, or its number if the name would be misread.
std::string label_of(const channel_list& names, std::size_t channel);

// As "rs=RS,e=E,data=2:3:4:5".
std::string flag_for(const std::map<terminal, std::size_t>& channels, const channel_list& names);

// Both take --wiring with channels, by name or by number, in place of pins, and throw input_error.
std::string with_numbers(const std::string& flag, const channel_list& names);
wiring wiring_from(const std::string& flag, const channel_list& names);

std::size_t channel_of(const connection& link);

// Nothing if the terminal is not on a channel.
std::optional<std::size_t> channel_of(const wiring& wires, terminal which);

channel_set channels_of(const wiring& wires);

// As "0 'RS', 1 'E'".
std::string describe_channels(const channel_list& names);

} // namespace ctlcd::tool
