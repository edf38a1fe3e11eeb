#include "decode/wiring_search.hpp"

#include "decode/bus_search.hpp"
#include "decode/channel_names.hpp"
#include "decode/i2c_listener.hpp"
#include "decode/joining.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "survey/backpack_search.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

using channel_map = std::map<terminal, std::size_t>;

constexpr backpack_chip i2c_chips[] = {backpack_chip::pcf8574, backpack_chip::mcp23008,
                                       backpack_chip::aip31068};

terminal_set terminals_in(const channel_map& channels) {
    terminal_set all = 0;
    for (const auto& each : channels) {
        all |= set_of(each.first);
    }
    return all;
}

// An analyser calls its channels D0 to D7 by itself, so those count only beside the other names.
channel_map parallel_bus_among(channel_map named, channel_set changing) {
    using enum terminal;
    const auto has = [&](terminal_set wanted) { return (terminals_in(named) & wanted) == wanted; };
    const auto keep = [&](terminal_set kept) {
        std::erase_if(named, [&](const auto& each) { return (set_of(each.first) & kept) == 0; });
        return named;
    };
    const auto is_busy = [&](terminal_set lines) {
        return std::ranges::any_of(named, [&](const auto& each) {
            return (set_of(each.first) & lines) != 0 && has_channel(changing, each.second);
        });
    };
    constexpr terminal_set lower = set_of(d0, d1, d2, d3);
    constexpr terminal_set upper = set_of(d4, d5, d6, d7);
    constexpr terminal_set controls = set_of(rs, rw, e, e2, backlight);
    if (has(set_of(wr, cd) | data_terminals)) {
        return keep(set_of(wr, rd, ce, cd, reset, fs, backlight) | data_terminals);
    }
    if (has(set_of(rs, e) | upper) && (has(lower) || !is_busy(lower))) {
        return keep(controls | upper | (is_busy(lower) ? lower : 0));
    }
    return {};
}

// Those that took data, or else those that were called and then given up. The busiest first.
std::vector<std::uint8_t> addresses_in(const std::vector<i2c_byte>& bytes, bool are_answered) {
    std::map<std::uint8_t, std::size_t> counts;
    for (auto byte = bytes.begin(); byte != bytes.end(); ++byte) {
        const int address = byte->address_byte >> 1;
        const bool is_given_up = byte->is_address && !byte->is_acknowledged &&
                                 (byte + 1 == bytes.end() || byte[1].is_address);
        if ((are_answered ? !byte->is_address && byte->is_acknowledged : is_given_up) &&
            address >= 0x08 && address <= 0x77) {
            ++counts[static_cast<std::uint8_t>(address)];
        }
    }
    std::vector<std::uint8_t> addresses;
    addresses.reserve(counts.size());
    for (const auto& each : counts) {
        addresses.push_back(each.first);
    }
    std::ranges::stable_sort(addresses, std::greater{},
                             [&](std::uint8_t each) { return counts[each]; });
    return addresses;
}

i2c_traffic traffic_of(const std::vector<i2c_byte>& bytes) {
    i2c_traffic traffic;
    for (const i2c_byte& byte : bytes) {
        if (byte.is_address) {
            traffic.transactions.emplace_back();
        }
        traffic.transactions.back().push_back(byte.value);
    }
    return traffic;
}

class i2c_search {
public:
    i2c_search(const excerpt& samples, const channel_list& names)
        : samples_(samples), names_(names) {
        const channel_map named = terminals_named_in(names);
        if (named.contains(terminal::sda) && named.contains(terminal::scl)) {
            try_pair(named.at(terminal::sda), named.at(terminal::scl), 1);
        }
        constexpr std::size_t most_channels = 16;
        std::vector<std::size_t> channels =
            bytes_.empty() ? channels_in(samples) : std::vector<std::size_t>{};
        channels.resize(std::min(channels.size(), most_channels));
        for (const std::size_t data : channels) {
            for (const std::size_t clock : channels) {
                // Among many channels, some pair makes a few bytes by chance.
                try_pair(data, clock, channels.size() == 2 ? 1 : 8);
            }
        }
    }

    // As ",sda=0,scl=1". Empty if there is no I2C.
    const std::string& channels() const { return channels_; }

    // Empty if no panel is written to.
    std::string panel() const {
        constexpr std::size_t most_addresses = 4;
        std::vector<std::uint8_t> addresses = addresses_in(bytes_, true);
        addresses.resize(std::min(addresses.size(), most_addresses));
        for (const std::uint8_t address : addresses) {
            if (const std::string preset = backpack_at(address); !preset.empty()) {
                return flag_of(preset, address);
            }
        }
        return "";
    }

    // The commonest backpack at an address that could be its own, and is called in vain.
    std::string absent_panel() const {
        for (const std::uint8_t address : addresses_in(bytes_, false)) {
            if ((address & 0x78) == 0x20 || (address & 0x78) == 0x38) {
                return flag_of("i2c", address);
            }
        }
        return "";
    }

private:
    void try_pair(std::size_t data, std::size_t clock, std::size_t fewest_bytes) {
        std::vector<i2c_byte> bytes = i2c_bytes_in(samples_, data, clock);
        if (bytes.size() >= fewest_bytes && bytes.size() > bytes_.size()) {
            bytes_ = std::move(bytes);
            channels_ = "," + flag_for({{terminal::sda, data}, {terminal::scl, clock}}, names_);
        }
    }

    std::string flag_of(const std::string& preset, std::uint8_t address) const {
        return preset + ",address=" + hexadecimal(address) + channels_;
    }

    std::string backpack_at(std::uint8_t address) const {
        std::string best;
        int best_points = 1;
        for (const backpack_chip chip : i2c_chips) {
            for (const std::string& preset : presets_for(chip)) {
                const trial played(samples_, wiring_from(flag_of(preset, address), names_));
                // Some presets differ only in the level that lights the backlight.
                const int points =
                    2 * points_for_characters(played.writes, played.has_eight_lines) +
                    (played.ends_backlit ? 1 : 0);
                if (points > best_points) {
                    best = preset;
                    best_points = points;
                }
            }
        }
        // A start-up also gives away a wiring that no preset has.
        for (const backpack_chip chip : {backpack_chip::mcp23008, backpack_chip::pcf8574}) {
            best =
                best.empty() ? find_backpack(chip, traffic_of(bytes_), address, false).flag : best;
        }
        return best;
    }

    const excerpt& samples_;
    const channel_list& names_;
    std::vector<i2c_byte> bytes_;
    std::string channels_;
};

// Tries `find` on the start of the recording. A fast channel that has nothing to do with the panel
// can fill an excerpt, so the busiest are left out in turn.
template <class Find>
std::string search_excerpts(recording& file, Find find) {
    constexpr int most_tries = 4;
    channel_set channels = ~channel_set{0};
    for (int tries = 0; tries != most_tries; ++tries) {
        const excerpt samples = excerpt_of(file, channels);
        const std::vector<std::size_t> changing = channels_in(samples);
        std::string flag = find(samples);
        if (!flag.empty() || samples.size() != longest_excerpt || changing.empty()) {
            return flag;
        }
        channels &= ~(channel_set{1} << std::ranges::max(changing, {}, [&](std::size_t channel) {
                          return edges_of(samples, channel);
                      }));
    }
    return "";
}

} // namespace

std::string complete_wiring(recording& file, const overview& whole, const std::string& given) {
    using enum terminal;
    const channel_list& names = file.channels();
    if (!given.empty()) {
        const wiring wires = wiring_from(given, names);
        if (!wires.has(sda) || (channel_of(wires, sda) && channel_of(wires, scl))) {
            return given;
        }
        const std::string channels = search_excerpts(
            file, [&](const excerpt& samples) { return i2c_search(samples, names).channels(); });
        if (channels.empty() || channel_of(wires, sda) || channel_of(wires, scl)) {
            throw input_error("wiring: give the channels of both sda and scl; there are " +
                              describe_channels(names));
        }
        return given + channels;
    }
    const channel_map named = terminals_named_in(names);
    const channel_map bus = parallel_bus_among(named, whole.changing());
    // A panel's own terminals tell less than the I2C to its backpack does.
    if (!bus.empty() && !(named.contains(sda) && named.contains(scl))) {
        return flag_for(bus, names);
    }
    std::string example = "rs=0,e=1,data=2-5";
    std::string flag = search_excerpts(file, [&](const excerpt& samples) {
        const i2c_search serial(samples, names);
        example = serial.channels().empty() || channels_in(samples).size() > 4
                      ? example
                      : "i2c,address=0x27" + serial.channels();
        std::string found = serial.panel();
        found =
            found.empty() ? flag_for(bus.empty() ? find_parallel_bus(samples) : bus, names) : found;
        return found.empty() ? serial.absent_panel() : found;
    });
    if (flag.empty()) {
        throw input_error(
            whole.changing() == 0
                ? "no channel of the recording ever changes"
                : "no panel's traffic was found. If the sample rate catches every pulse, give "
                  "--wiring, as in " +
                      example + "; the channels are " + describe_channels(names));
    }
    return flag;
}

} // namespace ctlcd::tool
