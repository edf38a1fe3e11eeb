#include "decode/judge.hpp"

#include "panel/catalogue.hpp"

#include <ctlcd/sim/backpacks/hc595.hpp>
#include <ctlcd/sim/backpacks/i2c_bus.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

struct limit {
    sim::rule rule;
    nanoseconds time;
    int fewest_samples; // that the time can measure: 0 between two wires, 1 for a pulse, 2 for a
                        // cycle
};

std::vector<limit> limits_for(const run_options& options, const wiring& wires) {
    using enum sim::rule;
    if (wires.is_for_graphic_panel()) {
        const t6963c::bus_timing bus = t6963c::sheet().bus;
        return {{address_setup, bus.address_setup, 0},
                {address_hold, bus.address_hold, 0},
                {data_setup, bus.data_setup, 1},
                {data_hold, bus.data_hold, 0},
                {strobe_pulse, bus.pulse, 1},
                {busy, find_graphic_module(options).times.data, 1}};
    }
    const character_module module = find_character_module(options);
    const limit execution{busy, module.times.instruction, 1};
    if (wires.has(terminal::sda)) {
        const sim::i2c_timing bus =
            wires.is_fast_mode ? sim::i2c_timing::fast_mode() : sim::i2c_timing::standard_mode();
        return {{i2c_clock_period, bus.period, 2},
                {i2c_clock_low, bus.low, 1},
                {i2c_clock_high, bus.high, 1},
                {i2c_start_setup, bus.start_setup, 1},
                {i2c_start_hold, bus.start_hold, 1},
                {i2c_data_setup, bus.data_setup, 0},
                {i2c_stop_setup, bus.stop_setup, 1},
                {i2c_bus_free, bus.bus_free, 1},
                execution};
    }
    if (wires.has(terminal::ser)) {
        const sim::shift_timing bus;
        return {{shift_setup, bus.setup, 0}, {shift_hold, bus.hold, 0},
                {shift_pulse, bus.pulse, 1}, {latch_setup, bus.latch_setup, 0},
                {latch_pulse, bus.pulse, 1}, execution};
    }
    const bus_timing& bus = module.sheet.bus;
    return {{address_setup, bus.address_setup, 0},
            {address_hold, bus.address_hold, 0},
            {data_setup, bus.data_setup, 1},
            {data_hold, bus.data_hold, 0},
            {enable_cycle, bus.cycle, 2},
            {enable_pulse, bus.pulse, 1},
            execution};
}

void add_name(std::string& list, sim::rule which) {
    list.append(list.empty() ? "" : ", ").append(sim::describe(which).name);
}

} // namespace

sampled_judge::sampled_judge(const run_options& options, const wiring& wires, duration resolution)
    : wires_(wires), resolution_(resolution) {
    for (const auto& [rule, time, fewest_samples] : limits_for(options, wires)) {
        if ((fewest_samples + 1) * resolution > duration(time)) {
            too_fine_.push_back(rule);
        }
    }
}

bool sampled_judge::is_unknowable(sim::rule which) const {
    using enum sim::rule;
    return which == power_on || (which == contention && wires_.backpack == backpack_chip::none) ||
           (which == status_unchecked && !wires_.has(terminal::rd)) ||
           (which == busy_recovery && has_status_reads_);
}

bool sampled_judge::take(const sim::violation& broken, bool is_in_strobe) {
    using enum sim::rule;
    if (is_unknowable(broken.rule)) {
        return false;
    }
    // A backpack's outputs change with the bytes that it gets, whenever those were sampled.
    const bool is_of_order = broken.rule == address_setup || broken.rule == address_hold ||
                             broken.rule == data_setup || broken.rule == data_hold;
    const bool is_proved = sim::describe(broken.rule).measures != sim::quantity::time ||
                           (is_of_order && wires_.backpack != backpack_chip::none) ||
                           (broken.rule == address_hold && is_in_strobe) ||
                           duration(broken.measured) + resolution_ <= duration(broken.limit);
    if (is_proved) {
        proved_.add(broken);
    } else {
        doubt(broken.rule);
    }
    return is_proved;
}

std::string sampled_judge::describe_unjudged() const {
    using enum sim::rule;
    std::string fine;
    for (const sim::rule which : too_fine_) {
        if (proved_.count(which) == 0) {
            add_name(fine, which);
        }
    }
    std::string close;
    for (const auto& [which, count] : doubts_) {
        if (std::ranges::count(too_fine_, which) == 0) {
            add_name(close, which);
            close += " (" + how_often(count) + ")";
        }
    }
    std::string unseen = "power_on";
    if (wires_.has(terminal::sda)) {
        add_name(unseen, i2c_driven_high);
    } else if (wires_.backpack == backpack_chip::none) {
        unseen +=
            wires_.has(terminal::rw) || wires_.has(terminal::rd) ? ", read_delay, contention" : "";
        unseen += resolution_ != duration::zero() ? ", floating_data, floating_control" : "";
    }
    if (wires_.is_for_graphic_panel()) {
        unseen += wires_.has(terminal::rd) ? "" : ", status_unchecked";
        unseen += wires_.has(terminal::reset) ? "" : ", reset_pulse";
        add_name(unseen, no_reset);
    } else if (has_status_reads_) {
        add_name(unseen, busy_recovery);
    }
    return (fine.empty() ? ""
                         : "Not judged, since the samples are " + format_duration(resolution_) +
                               " apart: " + fine + ".\n") +
           (close.empty() ? ""
                          : "Not judged, being within a sample of the limit: " + close + ".\n") +
           "Not judged, since the recording cannot show them: " + unseen + ".\n";
}

} // namespace ctlcd::tool
