// What one reading of a whole recording tells. It also finds any damage, before there is output.
#pragma once

#include "recording/recording.hpp"

#include <array>

namespace ctlcd::tool {

struct overview {
    duration length{};
    double hertz = 0; // 0 if the times are exact
    bool is_rate_inferred = false;
    std::array<std::uint64_t, recording::most_channels> edges{};
    std::array<duration, recording::most_channels> shortest_level{}; // 0 with fewer than two edges

    // A measured time is wrong by less than this.
    duration resolution() const;

    channel_set changing() const;
};

overview overview_of(recording& file);

// The first changes of some channels, as many as are needed to tell what is on them.
using excerpt = std::vector<sample>;
inline constexpr std::size_t longest_excerpt = 1 << 17;

excerpt excerpt_of(recording& file, channel_set channels);

// Those that change, in order.
std::vector<std::size_t> channels_in(const excerpt& samples);

std::size_t edges_of(const excerpt& samples, std::size_t channel);

constexpr bool has_channel(channel_set set, std::size_t channel) {
    return (set >> channel & 1U) != 0;
}

} // namespace ctlcd::tool
