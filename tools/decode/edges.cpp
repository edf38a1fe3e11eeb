#include "decode/edges.hpp"

#include "decode/channel_names.hpp"

namespace ctlcd::tool {

edge_order::edge_order(const wiring& wires) : is_i2c_(wires.has(terminal::sda)) {
    for (const connection& link : wires.from_mcu) {
        leads_.push_back({channel_of(link), set_of(link.to), link.is_inverted});
    }
}

sim::lines edge_order::lines_in(const sample& next) {
    sim::lines wires{0, 0};
    for (const auto& [channel, wire, is_inverted] : leads_) {
        if (!has_channel(next.floating, channel)) {
            wires.driven |= wire;
            wires.levels |= has_channel(next.high, channel) != is_inverted ? wire : 0;
        }
    }
    if (is_i2c_) {
        const sim::wires low = wires.driven & ~wires.levels;
        heard_ = listener_.hear((low & sim::wire::sda) == 0, (low & sim::wire::scl) == 0);
        return {listener_.has_heard_start() ? low : 0, 0};
    }
    under_way_ &= active_in(wires);
    return {wires.driven, wires.levels ^ under_way_};
}

} // namespace ctlcd::tool
