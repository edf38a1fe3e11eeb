#include "decode/bus_search.hpp"

#include "decode/joining.hpp"
#include "survey/parallel_search.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

using channel_order = std::vector<std::size_t>;

// The search takes time in proportion to these, or to a power of them.
constexpr std::size_t most_strobes_tried = 6;
constexpr std::size_t most_pulses_kept = 8000;

struct seen_pulse {
    channel_set high;  // just before its end
    channel_set moved; // while it lasted
};

using pulse_list = std::vector<seen_pulse>;

pulse_list pulses_on(const excerpt& samples, std::size_t strobe, bool is_active_high) {
    const auto is_active = [&](const sample& each) {
        return has_channel(each.high, strobe) == is_active_high &&
               !has_channel(each.floating, strobe);
    };
    pulse_list pulses;
    auto end = std::ranges::find_if_not(samples, is_active);
    while (pulses.size() != most_pulses_kept) {
        const auto start = std::find_if(end, samples.end(), is_active);
        end = std::find_if_not(start, samples.end(), is_active);
        if (end == samples.end()) {
            break;
        }
        seen_pulse& added = pulses.emplace_back(seen_pulse{std::prev(end)->high, 0});
        std::for_each(start, end,
                      [&](const sample& each) { added.moved |= each.high ^ added.high; });
    }
    return pulses;
}

// Those that could be RS, R/W or C/D, which rest during a strobe. A start-up may have an exception.
channel_order resting_in(const pulse_list& pulses, channel_order channels) {
    std::erase_if(channels, [&](std::size_t channel) {
        return std::ranges::count_if(pulses, [&](const seen_pulse& each) {
                   return has_channel(each.moved, channel);
               }) > 1 + std::ssize(pulses) / 200;
    });
    return channels;
}

channel_order without(channel_order channels, std::optional<std::size_t> unwanted) {
    std::erase(channels, unwanted);
    return channels;
}

// Each stretch of the channels, upwards and downwards.
std::vector<channel_order> runs_in(const channel_order& channels, std::ptrdiff_t length) {
    std::vector<channel_order> runs;
    for (auto first = channels.begin(); channels.end() - first >= length; ++first) {
        runs.emplace_back(first, first + length);
        runs.emplace_back(runs.back().rbegin(), runs.back().rend());
    }
    return runs;
}

struct bus_guess {
    std::size_t strobe;
    std::size_t select; // RS or C/D
    std::optional<std::size_t> reading;
    channel_order data;
    bool is_graphic = false;
};

write_list writes_by(const bus_guess& bus, const pulse_list& pulses) {
    write_list writes;
    writes.reserve(pulses.size());
    for (auto each = pulses.begin(); each != pulses.end(); ++each) {
        if (!bus.reading || !has_channel(each->high, *bus.reading)) {
            unsigned levels = 0;
            for (const std::size_t channel : bus.data) {
                levels = levels >> 1 | (has_channel(each->high, channel) ? 0x80U : 0U);
            }
            writes.push_back({{},
                              has_channel(each->high, bus.select) != bus.is_graphic,
                              static_cast<std::uint8_t>(levels)});
        }
    }
    return writes;
}

class bus_search {
public:
    explicit bus_search(const excerpt& samples)
        : samples_(samples), channels_(channels_in(samples)) {
        std::map<std::size_t, std::size_t> edges;
        for (const std::size_t channel : channels_) {
            edges[channel] = edges_of(samples, channel);
        }
        busiest_ = channels_;
        std::ranges::stable_sort(busiest_, std::greater{},
                                 [&](std::size_t channel) { return edges[channel]; });
        for (std::size_t rank = 0; rank < std::min(busiest_.size(), most_strobes_tried); ++rank) {
            try_in_order(busiest_[rank]);
        }
        try_start_up();
    }

    std::map<terminal, std::size_t> result() const {
        using enum terminal;
        if (!best_) {
            return {};
        }
        const bus_guess& bus = *best_;
        std::map<terminal, std::size_t> found{{bus.is_graphic ? wr : e, bus.strobe},
                                              {bus.is_graphic ? cd : rs, bus.select}};
        for (std::size_t bit = 0; bit != bus.data.size(); ++bit) {
            found[static_cast<terminal>(8 - bus.data.size() + bit)] = bus.data[bit];
        }
        if (const auto reading = bus.is_graphic ? find_rd(bus) : bus.reading) {
            found[bus.is_graphic ? rd : rw] = *reading;
        }
        if (const auto other = bus.is_graphic ? std::nullopt : find_other_enable(bus)) {
            // The upper controller is the first to get data.
            const bool is_upper = first_data_on(bus.strobe, bus) <= first_data_on(*other, bus);
            found[e] = is_upper ? bus.strobe : *other;
            found[e2] = is_upper ? *other : bus.strobe;
        }
        return found;
    }

private:
    // A start-up gives the data lines away in any order.
    void try_start_up() {
        channel_set changing = 0;
        for (const std::size_t channel : channels_) {
            changing |= channel_set{1} << channel;
        }
        wire_history history;
        for (const sample& each : samples_) {
            history.push_back({changing & ~(each.high | each.floating), changing & each.high});
        }
        if (const auto found =
                find_parallel_wires(history, recording::most_channels, likely_enables_)) {
            consider({found->e, found->rs, found->rw, found->data},
                     pulses_on(samples_, found->e, true));
        }
    }

    void try_in_order(std::size_t strobe) {
        const pulse_list high_pulses = pulses_on(samples_, strobe, true);
        const pulse_list low_pulses = pulses_on(samples_, strobe, false);
        const channel_order others = varying_in(high_pulses);
        const channel_order controls = resting_in(high_pulses, others);
        likely_enables_ |= controls.empty() ? 0 : channel_set{1} << strobe;
        for (const std::size_t select : controls) {
            const channel_order rest = without(others, select);
            try_data({strobe, select, {}, {}}, rest, high_pulses);
            for (const std::size_t reading : without(controls, select)) {
                try_data({strobe, select, reading, {}}, without(rest, reading), high_pulses);
            }
        }
        // RD and CE are the same at every write, and so drop out.
        const channel_order graphic_lines = varying_in(low_pulses);
        for (const std::size_t select : resting_in(low_pulses, graphic_lines)) {
            for (channel_order& data : runs_in(without(graphic_lines, select), 8)) {
                consider({strobe, select, {}, std::move(data), true}, low_pulses);
            }
        }
    }

    void try_data(bus_guess bus, const channel_order& channels, const pulse_list& pulses) {
        for (const std::ptrdiff_t width : {4, 8}) {
            for (channel_order& data : runs_in(channels, width)) {
                bus.data = std::move(data);
                consider(bus, pulses);
            }
        }
    }

    // Of the busiest few.
    channel_order varying_in(const pulse_list& pulses) const {
        constexpr std::size_t most_channels = 14;
        channel_set varying = 0;
        for (const seen_pulse& each : pulses) {
            varying |= each.high ^ pulses.front().high;
        }
        channel_order channels = busiest_;
        std::erase_if(channels,
                      [&](std::size_t channel) { return !has_channel(varying, channel); });
        channels.resize(std::min(channels.size(), most_channels));
        std::ranges::sort(channels);
        return channels;
    }

    void consider(const bus_guess& bus, const pulse_list& pulses) {
        const write_list writes = writes_by(bus, pulses);
        const int points = bus.is_graphic ? points_for_graphics(writes)
                                          : points_for_characters(writes, bus.data.size() == 8);
        if (points > best_points_) {
            best_points_ = points;
            best_ = bus;
        }
    }

    std::optional<std::size_t> find_other_enable(const bus_guess& bus) const {
        for (const std::size_t channel : channels_) {
            const bool is_used = channel == bus.strobe || channel == bus.select ||
                                 channel == bus.reading ||
                                 std::ranges::count(bus.data, channel) != 0;
            if (!is_used &&
                points_for_characters(writes_by(bus, pulses_on(samples_, channel, true)),
                                      bus.data.size() == 8) != 0) {
                return channel;
            }
        }
        return std::nullopt;
    }

    std::ptrdiff_t first_data_on(std::size_t enable, const bus_guess& bus) const {
        const auto is_enabled = [&](const sample& each) { return has_channel(each.high, enable); };
        const auto first =
            std::find_if(std::ranges::find_if_not(samples_, is_enabled), samples_.end(),
                         [&](const sample& each) {
                             return is_enabled(each) && has_channel(each.high, bus.select);
                         });
        return first - samples_.begin();
    }

    // It pulses low at least once for every other write, and never during one.
    std::optional<std::size_t> find_rd(const bus_guess& bus) const {
        const pulse_list writes = pulses_on(samples_, bus.strobe, false);
        for (const std::size_t channel : busiest_) {
            if (2 * edges_of(samples_, channel) >= edges_of(samples_, bus.strobe) &&
                std::ranges::all_of(writes, [&](const seen_pulse& each) {
                    return has_channel(each.high, channel);
                })) {
                return channel;
            }
        }
        return std::nullopt;
    }

    const excerpt& samples_;
    channel_order channels_;
    channel_order busiest_;
    channel_set likely_enables_ = 0; // some channel rests during their pulses
    std::optional<bus_guess> best_;
    int best_points_ = 0;
};

} // namespace

std::map<terminal, std::size_t> find_parallel_bus(const excerpt& samples) {
    return bus_search(samples).result();
}

} // namespace ctlcd::tool
