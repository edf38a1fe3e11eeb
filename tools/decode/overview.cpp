#include "decode/overview.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

namespace ctlcd::tool {
namespace {

// The lowest rate on whose samples all the changes lie. It can only be too low, and so too lenient.
class rate_finder {
public:
    void take(duration interval) {
        divisor_ = std::gcd(divisor_, interval.count());
        std::erase_if(uneven_megahertz_, [&](double megahertz) {
            return std::abs(std::remainder(static_cast<double>(interval.count()),
                                           1000 / megahertz)) > 1.01;
        });
    }

    double hertz() const {
        const double even = 1e9 / static_cast<double>(std::max<std::int64_t>(divisor_, 1));
        return uneven_megahertz_.empty() ? even : std::min(even, uneven_megahertz_.front() * 1e6);
    }

private:
    std::int64_t divisor_ = 0;
    // Analysers' rates whose samples are not whole nanoseconds apart.
    std::vector<double> uneven_megahertz_{1.5, 3, 6, 12, 15, 16, 24, 30, 32, 48, 60, 64, 80};
};

} // namespace

duration overview::resolution() const {
    return duration(hertz == 0 ? 0 : static_cast<std::int64_t>(std::ceil(1e9 / hertz - 1e-6)));
}

channel_set overview::changing() const {
    channel_set channels = 0;
    for (std::size_t channel = 0; channel != edges.size(); ++channel) {
        channels |= edges.at(channel) != 0 ? channel_set{1} << channel : 0;
    }
    return channels;
}

overview overview_of(recording& file) {
    overview found{.is_rate_inferred = file.hertz() == 0 && !file.is_exact()};
    rate_finder rate;
    std::optional<sample> last;
    std::array<duration, recording::most_channels> changed_at{};
    found.length = file.play([&](const sample& next) {
        if (last && last->time != duration::zero() && found.is_rate_inferred) {
            rate.take(next.time - last->time);
        }
        for (channel_set left = last ? last->high ^ next.high : 0; left != 0; left &= left - 1) {
            const auto channel = static_cast<std::size_t>(std::countr_zero(left));
            const duration level = next.time - std::exchange(changed_at.at(channel), next.time);
            duration& shortest = found.shortest_level.at(channel);
            if (const std::uint64_t earlier = found.edges.at(channel)++; earlier != 0) {
                shortest = earlier == 1 ? level : std::min(shortest, level);
            }
        }
        last = next;
        return true;
    });
    found.hertz = found.is_rate_inferred ? rate.hertz() : file.hertz();
    return found;
}

excerpt excerpt_of(recording& file, channel_set channels) {
    excerpt samples;
    file.play([&](const sample& next) {
        const sample part{next.time, next.high & channels, next.floating & channels};
        if (samples.empty() || part.high != samples.back().high ||
            part.floating != samples.back().floating) {
            samples.push_back(part);
        }
        return samples.size() != longest_excerpt;
    });
    return samples;
}

std::vector<std::size_t> channels_in(const excerpt& samples) {
    channel_set changed = 0;
    for (const sample& each : samples) {
        changed |= each.high ^ samples.front().high;
    }
    std::vector<std::size_t> channels;
    for (; changed != 0; changed &= changed - 1) {
        channels.push_back(static_cast<std::size_t>(std::countr_zero(changed)));
    }
    return channels;
}

std::size_t edges_of(const excerpt& samples, std::size_t channel) {
    std::size_t count = 0;
    for (std::size_t index = 1; index < samples.size(); ++index) {
        count += has_channel(samples[index].high ^ samples[index - 1].high, channel) ? 1U : 0U;
    }
    return count;
}

} // namespace ctlcd::tool
