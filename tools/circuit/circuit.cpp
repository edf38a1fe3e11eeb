#include "circuit/circuit.hpp"

#include "support/error.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

#include <algorithm>

namespace ctlcd::tool {

static_assert(set_of(terminal::d7) == sim::wire::db(7) && set_of(terminal::rs) == sim::wire::rs &&
                  set_of(terminal::rw) == sim::wire::rw && set_of(terminal::e) == sim::wire::e &&
                  set_of(terminal::e2) == sim::wire::e2 &&
                  set_of(terminal::backlight) == sim::wire::backlight &&
                  set_of(terminal::cd) == sim::wire::cd && set_of(terminal::wr) == sim::wire::wr &&
                  set_of(terminal::rd) == sim::wire::rd && set_of(terminal::ce) == sim::wire::ce &&
                  set_of(terminal::reset) == sim::wire::reset &&
                  set_of(terminal::fs) == sim::wire::fs &&
                  set_of(terminal::sda) == sim::wire::sda &&
                  set_of(terminal::scl) == sim::wire::scl &&
                  set_of(terminal::ser) == sim::wire::serial_data &&
                  set_of(terminal::srclk) == sim::wire::shift_clock &&
                  set_of(terminal::rclk) == sim::wire::latch,
              "a set of terminals goes to the models as it is");

circuit::circuit(const wiring& wires, device& far_end, bool keeps_trace) : device_(far_end) {
    for (const connection& link : wires.from_mcu) {
        wired_ |= set_of(link.to);
        inverted_ |= link.is_inverted ? set_of(link.to) : 0;
    }
    behind_backpack_ = wires.terminals() & ~wired_;
    if (keeps_trace) {
        trace_.emplace(wires.terminals());
    }
    settle(duration::zero());
}

void circuit::drive(duration time, pin_drive pins) {
    // An instruction can end a little after a peripheral's next edge.
    time = std::max(time, recent_.front().time);
    if (read_since_) {
        const sim::lines answer = device_.sense(time);
        high_ = overlaid(high_, answer);
        if (const duration valid_at = *read_since_ + device_.read_delay(); valid_at <= time) {
            record(valid_at, answer, true);
        }
    }
    if (observer_) {
        observer_(time);
    }
    pins_ = pins;
    device_.drive(time, as_the_device_sees(pins));
    collect_violations();
    settle(time);
}

void circuit::release(duration time) {
    pins_ = {};
    device_.reset_mcu(time);
    collect_violations();
    settle(time);
}

terminal_set circuit::sample(duration time, terminal_set wanted) {
    if ((wanted & data_terminals) != 0) {
        device_.judge_sample(time);
        collect_violations();
    }
    const sim::lines answer = device_.sense(time);
    if (time >= recent_.front().time) {
        return resolved(answer) & wanted;
    }
    const auto* const then = std::find_if(recent_.begin(), recent_.end() - 1,
                                          [&](const moment& each) { return each.time <= time; });
    return overlaid(then->high, {answer.driven & data_terminals, answer.levels}) & wanted;
}

// The limit has no other use here.
void circuit::report_taken(duration time, terminal_set pins, mcu_unit unit) {
    violations_.add(
        {sim::rule::pin_taken, timestamp_of(time), pins, static_cast<std::uint32_t>(unit)});
}

void circuit::set_fault(duration time, fault kind) {
    if ((kind == fault::stuck_sda || kind == fault::stuck_scl) &&
        (wired_ & set_of(terminal::sda)) == 0) {
        throw input_error("stuck-sda and stuck-scl need an I2C wiring");
    }
    device_.set_fault(time, kind);
    settle(time);
}

sim::lines circuit::as_the_device_sees(pin_drive pins) const {
    const terminal_set high = pins.high | pins.pulled_up;
    return {pins.low | pins.high | (pins.pulled_up & inverted_),
            (high & ~inverted_) | (pins.low & inverted_)};
}

terminal_set circuit::overlaid(terminal_set high, sim::lines answer) const {
    return (high & ~answer.driven) | ((answer.levels ^ inverted_) & answer.driven);
}

terminal_set circuit::resolved(sim::lines answer) const {
    const terminal_set pulled_up = pins_.pulled_up | (answer.levels & ~answer.driven);
    return (overlaid(high_ | pulled_up, answer) | pins_.high) & ~pins_.low;
}

void circuit::settle(duration time) {
    const sim::lines answer = device_.sense(time);
    high_ = resolved(answer);
    std::shift_right(recent_.begin(), recent_.end(), 1);
    recent_.front() = {time, high_};

    if ((answer.driven & data_terminals) == 0) {
        read_since_.reset();
    } else if (!read_since_) {
        read_since_ = time;
    }
    record(time, answer, !read_since_ || *read_since_ + device_.read_delay() <= time);
}

// The trace shows the levels at the panel, after any inverter.
void circuit::record(duration time, sim::lines answer, bool is_valid) {
    if (!trace_) {
        return;
    }
    const sim::lines mcu = as_the_device_sees(pins_);
    const terminal_set low = (mcu.driven & ~mcu.levels) | (answer.driven & ~answer.levels);
    const terminal_set high = (mcu.levels | answer.levels) & ~low;
    const terminal_set clash = mcu.driven & answer.driven & (mcu.levels ^ answer.levels);
    trace_->record(time, wired_, {high, ~(low | high), clash | (is_valid ? 0 : answer.driven)});
    const sim::lines outputs = device_.backpack_outputs();
    trace_->record(time, behind_backpack_, {outputs.levels, ~(outputs.driven | outputs.levels), 0});
}

void circuit::collect_violations() {
    device_.drain_violations([this](const sim::violation& broken) {
        if (violations_.empty() && broken.rule == sim::rule::address_hold &&
            behind_backpack_ != 0) {
            began_with_expander_reset_ = device_.characters()->pulse_count() == 0;
        }
        violations_.add(broken);
    });
}

} // namespace ctlcd::tool
