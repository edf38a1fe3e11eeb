#include "decode/joining.hpp"

#include "decode/channel_names.hpp"
#include "decode/edges.hpp"
#include "panel/catalogue.hpp"
#include "panel/character_device.hpp"
#include "survey/plausibility.hpp"

#include <ctlcd/sim/backpacks/i2c_bus.hpp>
#include <ctlcd/sim/backpacks/i2c_targets.hpp>

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

namespace ctlcd::tool {
namespace {

constexpr std::size_t most_rated = 400;
constexpr std::uint8_t set_address = 0x24;

bool is_function_set(unsigned byte) {
    return byte >> 5 == 1;
}

// Whether the first instructions would bring a controller from power-on to this bus.
bool has_start_up(const write_list& writes, bool has_eight_lines) {
    bool is_eight_bit = true;
    int function_sets = 0;
    std::size_t next = 0;
    for (; next != writes.size() && !writes[next].is_data; ++next) {
        const unsigned upper = writes[next].levels & 0xF0U;
        if (!is_eight_bit && (++next == writes.size() || writes[next].is_data)) {
            return next == writes.size() && function_sets > 1;
        }
        if (is_function_set(upper)) {
            ++function_sets;
            is_eight_bit = has_eight_lines || (upper & 0x10) != 0;
        } else if (function_sets == 0 && upper != 0) { // a WS0010 starts with zeros
            return false;
        }
    }
    return function_sets > (has_eight_lines ? 0 : 1);
}

plausibility rated(const write_list& writes, bool has_eight_lines, const joining& start) {
    plausibility judge(has_eight_lines ? plausibility::eight_lines : plausibility::four_lines);
    if (start.is_mid_stream) {
        judge.join_in_mid_stream();
    }
    const std::size_t end = std::min(writes.size(), start.skipped + most_rated);
    for (std::size_t index = start.skipped; index < end && !judge.is_hopeless(); ++index) {
        judge.write(writes[index].is_data, writes[index].levels);
    }
    return judge;
}

joining from_write(const write_list& writes, bool is_mid_stream, std::size_t index) {
    if (writes.empty()) {
        return {};
    }
    index = std::min(index, writes.size() - 1);
    return {is_mid_stream, index, writes[index].follows};
}

bool are_alike(const bus_write& one, const bus_write& other) {
    return one.is_data == other.is_data && one.levels == other.levels;
}

// An unrelated clock finds the bus at rest nearly every time.
bool is_mostly_repeats(const write_list& writes) {
    std::size_t repeats = 0;
    for (std::size_t index = 1; index < writes.size(); ++index) {
        repeats += are_alike(writes[index], writes[index - 1]) ? 1U : 0U;
    }
    return 10 * repeats > 9 * writes.size();
}

// On four lines, a stretch of instructions or of data has an even length, a start-up aside.
bool has_whole_bytes(const write_list& writes) {
    std::size_t stretches = 0;
    std::size_t odd = 0;
    for (std::size_t start = 0, next = 1; next < writes.size(); ++next) {
        if (writes[next].is_data != writes[start].is_data) {
            stretches += start != 0 ? 1 : 0;
            odd += start != 0 ? (next - start) % 2 : 0;
            start = next;
        }
    }
    return 8 * odd <= stretches;
}

// Without the bytes that repeat the one before. If R/W is overlooked, every poll would score.
write_list without_repeats(const write_list& writes, std::size_t writes_in_a_byte) {
    const auto byte = static_cast<std::ptrdiff_t>(writes_in_a_byte);
    write_list kept;
    for (auto each = writes.begin(); each != writes.end() && kept.size() != most_rated; ++each) {
        kept.push_back(*each);
        if (std::ssize(kept) >= 2 * byte &&
            std::equal(kept.end() - byte, kept.end(), kept.end() - 2 * byte, are_alike)) {
            kept.resize(kept.size() - writes_in_a_byte);
        }
    }
    return kept;
}

bool has_text(const write_list& writes, std::size_t first, std::size_t writes_in_a_byte) {
    std::set<int> letters;
    for (std::size_t index = first; index + writes_in_a_byte <= writes.size();
         index += writes_in_a_byte) {
        const int code =
            writes[index].levels | (writes_in_a_byte == 2 ? writes[index + 1].levels >> 4 : 0);
        if (writes[index].is_data && code < 0x80 && std::isalnum(code) != 0) {
            letters.insert(code);
        }
    }
    return letters.size() >= 3;
}

int points_for_command(std::uint8_t code, std::size_t operands) {
    if (code == 0x21 || code == 0x22 || code == set_address || (code & 0xFC) == 0x40) {
        return operands == 2 ? 4 : -4;
    }
    if (code == 0xC0 || code == 0xC2 || code == 0xC4) {
        return operands == 1 ? 2 : -4;
    }
    const bool stands_alone = (code >= 0x80 && code <= 0xA7) || code == 0xB0 || code == 0xB1 ||
                              code == 0xC1 || code == 0xC3 || code == 0xC5 || code == 0xE0 ||
                              code == 0xE8 || code >= 0xF0;
    return code == 0xB2 ? 2 : stands_alone && operands == 0 ? 0 : -4;
}

bool lacks_expander_set_up(const excerpt& samples, const wiring& wires) {
    constexpr std::uint8_t gpio = 0x09;
    if (wires.backpack != backpack_chip::mcp23008) {
        return false;
    }
    for (const i2c_byte& byte : i2c_bytes_in(samples, channel_of(wires, terminal::sda).value_or(0),
                                             channel_of(wires, terminal::scl).value_or(0))) {
        if (byte.address_byte == wires.address << 1 && !byte.is_address) {
            return byte.value >= gpio;
        }
    }
    return false;
}

// Makes writes of the changes of a panel's own terminals.
class write_finder {
public:
    write_finder(write_list& writes, sim::lines at_first)
        : writes_(writes), last_(at_first), is_inherited_(is_strobed(at_first)) {}

    void take(duration time, sim::lines wires) {
        if (is_strobed(last_) && !is_strobed(wires)) {
            const bool is_graphic = (active_in(last_) & sim::wire::wr) != 0;
            if (!std::exchange(is_inherited_, false) && (last_.levels & sim::wire::rw) == 0) {
                writes_.push_back({ended_at_,
                                   is_graphic ? (last_.levels & sim::wire::cd) == 0
                                              : (last_.levels & sim::wire::rs) != 0,
                                   static_cast<std::uint8_t>(last_.levels)});
            }
            ended_at_ = time;
        }
        last_ = wires;
    }

    void take(duration time, sim::transfer byte) {
        writes_.push_back({std::exchange(ended_at_, time), byte.is_data, byte.byte});
    }

private:
    static bool is_strobed(sim::lines wires) {
        using namespace sim::wire;
        return (active_in(wires) & (e | e2 | wr)) != 0 && (wires.levels & ce) == 0;
    }

    write_list& writes_;
    sim::lines last_;
    bool is_inherited_;
    duration ended_at_{-1};
};

} // namespace

joining join_characters(const write_list& writes, bool has_eight_lines) {
    if (has_start_up(writes, has_eight_lines)) {
        return from_write(writes, false, 0);
    }
    // RS changes only between bytes, which tells their halves apart.
    const auto turn = std::ranges::find_if(
        writes, [&](const bus_write& each) { return each.is_data != writes.front().is_data; });
    const auto before_turn = static_cast<std::size_t>(turn - writes.begin());
    if (turn != writes.end()) {
        return from_write(writes, true,
                          writes.front().is_data ? before_turn
                          : has_eight_lines      ? 0
                                                 : before_turn % 2);
    }
    const joining even = from_write(writes, true, 0);
    const joining odd = from_write(writes, true, 1);
    return rated(writes, has_eight_lines, odd).score() >
                       rated(writes, has_eight_lines, even).score() &&
                   !has_eight_lines
               ? odd
               : even;
}

joining join_graphics(const write_list& writes) {
    // A start-up may first end an auto mode, and clear the memory.
    constexpr int most_commands_before_set_up = 24;
    const auto is_command = [](const bus_write& each) { return !each.is_data; };
    const auto area = std::ranges::find_if(writes, [](const bus_write& each) {
        return !each.is_data && (each.levels == 0x41 || each.levels == 0x43);
    });
    if (area != writes.end() &&
        std::count_if(writes.begin(), area, is_command) <= most_commands_before_set_up) {
        return {};
    }
    for (std::size_t index = 2; index < writes.size(); ++index) {
        if (!writes[index].is_data && writes[index].levels == set_address &&
            writes[index - 1].is_data && writes[index - 2].is_data) {
            return from_write(writes, true, index - 2);
        }
    }
    const auto command = std::ranges::find_if(writes, is_command);
    return from_write(writes, true, static_cast<std::size_t>(command - writes.begin()) + 1);
}

// Each byte has a price, so that a long stream of near nonsense does not beat a short one of sense.
int points_for_characters(const write_list& writes, bool has_eight_lines) {
    if (is_mostly_repeats(writes) || !(has_eight_lines || has_whole_bytes(writes))) {
        return 0;
    }
    const std::size_t writes_in_a_byte = has_eight_lines ? 1 : 2;
    const write_list distinct = without_repeats(writes, writes_in_a_byte);
    const joining start = join_characters(distinct, has_eight_lines);
    const plausibility judge = rated(distinct, has_eight_lines, start);
    const auto bytes = static_cast<int>((distinct.size() - start.skipped) / writes_in_a_byte);
    // Without a start-up, only text tells one order of the lines from another.
    const bool is_telling =
        judge.score() >= 12 && judge.suits_its_bus() &&
        (!start.is_mid_stream || has_text(distinct, start.skipped, writes_in_a_byte));
    return is_telling ? std::max(0, 4 * judge.score() - 3 * bytes) : 0;
}

int points_for_graphics(const write_list& writes) {
    int points = 0;
    std::optional<std::size_t> operands; // unknown before the first command
    for (auto each = writes.begin(); each != writes.end() && points > -16; ++each) {
        if (!each->is_data) {
            points += operands ? points_for_command(each->levels, *operands) : 0;
            operands = 0;
        } else if (operands) {
            ++*operands;
        }
    }
    return points >= 8 ? points : 0;
}

trial::trial(const excerpt& samples, const wiring& wires)
    : has_eight_lines(wires.has(terminal::d0) || !wires.has(terminal::d7)) {
    const bool needs_set_up = lacks_expander_set_up(samples, wires);
    std::unique_ptr<device> backpack;
    if (wires.backpack != backpack_chip::none) {
        // So fast that it loses no byte.
        backpack = make_character_device(find_character_module({.speed = "1ns,1ns"}), wires);
        if (needs_set_up) {
            set_up_expander(*backpack, wires.address);
        }
    }
    edge_order edges(wires);
    bool starts_with_reset = false;
    write_finder finder(writes, backpack ? backpack->backpack_outputs() : sim::lines{0, 0});
    for (const sample& each : samples) {
        edges.take(each, [&](sim::lines step) {
            if (!backpack) {
                starts_with_reset |=
                    writes.empty() && (step.driven & ~step.levels & sim::wire::reset) != 0;
                finder.take(each.time, step);
                return;
            }
            backpack->drive(each.time + std::chrono::seconds(1), step);
            sim::character_panel& model = *backpack->characters();
            if (wires.has(terminal::e)) {
                finder.take(each.time, backpack->backpack_outputs());
            } else if (model.data_count() + model.instruction_count() != 0) {
                finder.take(each.time, model.record().sent_at(0));
                model.forget_sent();
            }
        });
    }
    ends_backlit = !backpack || backpack->characters()->backlight();
    if (!starts_with_reset) {
        start = wires.is_for_graphic_panel() ? join_graphics(writes)
                                             : join_characters(writes, has_eight_lines);
    }
    start.has_lost_expander_set_up = needs_set_up;
}

void set_up_expander(device& panel, std::uint8_t address) {
    constexpr std::pair<std::uint8_t, std::uint8_t> settings[] = {{0x05, 0x20}, {0x00, 0x00}};
    sim::mcp23008& chip = std::any_cast<sim::i2c_bus<sim::mcp23008>*>(panel.backpack())->target();
    for (const auto& [pointer, value] : settings) {
        chip.start(0, static_cast<std::uint8_t>(address << 1));
        chip.write(0, pointer);
        chip.write(0, value);
    }
    chip.stop(0);
}

} // namespace ctlcd::tool
