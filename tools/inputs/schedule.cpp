#include "inputs/schedule.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <cstdlib>

namespace ctlcd::tool {
namespace {

constexpr std::size_t most_events = 200'000;

} // namespace

input_schedule::input_schedule(machine& mcu, const run_options& options,
                               const std::vector<connection>& wired)
    : mcu_(mcu), board_(find_board(options.board)) {
    for (const connection& link : wired) {
        wired_.emplace(find_pin(link.pin), link.to);
    }
    for (const std::string& line : options.inputs) {
        add(parse_input(line), duration::zero());
    }
}

mcu_pin input_schedule::find_pin(const std::string& name) const {
    if (const auto pin = mcu_.find_pin(chip_pin(board_, name))) {
        return *pin;
    }
    throw input_error("the " + mcu_.name() + " has no pin " + in_quotes(name));
}

void input_schedule::prepare(const input& action) {
    if (action.kind == input_kind::serial && mcu_.serial() == nullptr) {
        throw input_error("the " + mcu_.name() + " has no UART that is simulated");
    }
    if (action.kind == input_kind::turn && find_pin(action.pins[0]) == find_pin(action.pins[1])) {
        throw input_error("an encoder needs two different pins");
    }
    for (const std::string& name : action.pins) {
        const mcu_pin pin = find_pin(name);
        if (const auto link = wired_.find(pin); link != wired_.end()) {
            throw input_error("the pin " + in_quotes(name) + " is the panel's " +
                              std::string(name_of(link->second)) + ", so it takes no input");
        }
        if (action.level.is_analog() && !mcu_.has_adc_on(pin)) {
            throw input_error("the pin " + in_quotes(name) + " has no ADC that is simulated; " +
                              "give low, high or open");
        }
        // A contact has a resistor to the other rail, whether or not the pull-up is on.
        if (action.kind != input_kind::set && !pins_.contains(pin)) {
            const bool closes_high = action.level.millivolts == pin_level::supply;
            work({change::set, pin, closes_high ? pin_level::low() : pin_level::high()});
        }
    }
}

duration input_schedule::add(const input& action, duration start) {
    prepare(action);
    std::vector<mcu_pin> pins;
    pins.reserve(action.pins.size());
    for (const std::string& name : action.pins) {
        pins.push_back(find_pin(name));
    }
    if (action.detents < 0) {
        std::swap(pins[0], pins[1]);
    }
    const duration length = action.length;
    duration end = start;
    for (const duration time : action.times) {
        duration at = start + time;
        switch (action.kind) {
        case input_kind::set: add_event(at, {change::set, pins[0], action.level}); break;
        case input_kind::serial: add_event(at, {change::serial, {}, {}, action.bytes}); break;
        case input_kind::press:
            add_contact(pins[0], action.level, at, length);
            at += length;
            break;
        case input_kind::turn:
            for (int left = std::abs(action.detents); left != 0; --left, at += length) {
                add_contact(pins[0], action.level, at, length / 2);
                add_contact(pins[1], action.level, at + length / 4, length / 2);
            }
            break;
        }
        end = std::max(end, at);
    }
    return end;
}

void input_schedule::add_event(duration time, event next) {
    if (events_.size() == most_events) {
        throw input_error("the inputs come to more than " + with_commas(most_events) + " changes");
    }
    events_.emplace(time, std::move(next));
}

void input_schedule::add_contact(mcu_pin pin, pin_level level, duration from, duration length) {
    add_event(from, {change::close, pin, level});
    add_event(from + length, {change::open, pin});
}

void input_schedule::run_until(duration time) {
    do {
        work_what_is_due();
        mcu_.run_until(events_.empty() ? time : std::min(time, events_.begin()->first));
    } while (mcu_.state() == cpu_state::running && mcu_.now() < time);
}

void input_schedule::step() {
    work_what_is_due();
    mcu_.step();
}

void input_schedule::work_what_is_due() {
    while (!events_.empty() && mcu_.cycle_at(events_.begin()->first) <= mcu_.cycles()) {
        work(events_.begin()->second);
        events_.erase(events_.begin());
    }
}

void input_schedule::work(const event& due) {
    if (due.kind == change::serial) {
        mcu_.serial()->send(due.bytes);
        return;
    }
    pin_state& state = pins_[due.pin];
    if (due.kind == change::set) {
        state.at_rest = due.level;
    } else if (due.kind == change::close) {
        state.when_closed = due.level;
        ++state.closed_contacts;
    } else {
        --state.closed_contacts;
    }
    mcu_.apply(due.pin, state.closed_contacts != 0 ? state.when_closed : state.at_rest);
}

} // namespace ctlcd::tool
