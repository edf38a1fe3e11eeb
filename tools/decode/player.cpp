#include "decode/player.hpp"

#include "circuit/violation_list.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

namespace wire = sim::wire;

// Those that make a transfer.
sim::wires strobes_in(sim::lines wires) {
    return (wires.levels & wire::ce) != 0
               ? 0
               : active_in(wires) & (wire::e | wire::e2 | wire::wr | wire::rd);
}

bool is_status_read(sim::lines wires) {
    return (strobes_in(wires) & (wire::e | wire::e2)) != 0
               ? (wires.levels & (wire::rs | wire::rw)) == wire::rw
               : strobes_in(wires) == wire::rd && (wires.levels & wire::cd) != 0;
}

} // namespace

player::player(setting given, device& panel, sampled_judge& judge, instruction_list* list)
    : given_(std::move(given)), panel_(panel), judge_(judge), list_(list), edges_(given_.wires) {
    // The supply came on long before.
    lead_ = panel.graphics() != nullptr ? reset_graphics(*panel.graphics(), {})
                                        : std::chrono::seconds(2);
    if (given_.start.has_lost_expander_set_up) {
        set_up_expander(panel, given_.wires.address);
    }
    panel_.drive(lead_, edges_.wires());
}

void player::play(const sample& next) {
    time_ = next.time;
    if (!has_joined_ && time_ > given_.start.after) {
        join();
    }
    const bool is_first = edges_.wires().driven == 0 && time_ == duration::zero();
    edges_.take(next, [this](sim::lines step) { drive(step); });
    if (const auto& byte = edges_.heard();
        byte && byte->address_byte >> 1 == given_.wires.address) {
        hear(*byte);
    }
    // The levels of the first sample have been there for who knows how long.
    lead_ += is_first ? std::chrono::seconds(1) : duration::zero();
}

void player::join() {
    if (given_.start.is_mid_stream && given_.planes) {
        lead_ = start_graphics(*panel_.graphics(), now(), *given_.planes) - time_;
        panel_.drive(now(), edges_.wires());
    } else if (given_.start.is_mid_stream) {
        sim::character_panel& model = *panel_.characters();
        const sim::wires light = model.backlight() ? wire::backlight : 0;
        lead_ = start_characters(model, now(), given_.has_eight_lines) - time_;
        const sim::lines outputs = panel_.backpack_outputs();
        model.drive(timestamp_of(now()), {outputs.driven, outputs.levels | light});
        if (given_.wires.backpack == backpack_chip::none) {
            panel_.drive(now(), edges_.wires());
        }
    }
    lead_ += given_.start.is_mid_stream ? std::chrono::seconds(1) : duration::zero();
    collect_violations(false);
    collect_transfers();
    has_joined_ = true;
}

void player::drive(sim::lines step) {
    const sim::lines before = edges_.wires();
    const bool begins = (strobes_in(step) & ~strobes_in(before)) != 0;
    const bool ends = (strobes_in(before) & ~strobes_in(step)) != 0;
    strobed_at_ = begins ? time_ : strobed_at_;
    if (ends && is_status_read(before)) {
        judge_.note_status_read();
        if (ends_with_ready(before)) {
            skip_busy_time();
        }
    }
    // A byte is lost only if the samples prove that it came too soon.
    const bool is_transfer = begins && !is_status_read(step);
    if (const duration left = panel_.busy_until() - now();
        (is_transfer || given_.wires.backpack != backpack_chip::none) && left > duration::zero() &&
        left < given_.resolution) {
        skip_busy_time();
        if (is_transfer && has_joined_) {
            judge_.doubt(sim::rule::busy);
        }
    }
    panel_.drive(now(), step);
    collect_violations((strobes_in(before) & strobes_in(step)) != 0);
    collect_transfers();
}

bool player::is_first_half_of_status(sim::lines terminals) const {
    return is_status_read(terminals) &&
           !panel_.characters()->holds_nibble((terminals.levels & wire::e) != 0 ? 0 : 1);
}

// The firmware gets the benefit of the doubt if no sample can have caught the panel's answer.
bool player::ends_with_ready(sim::lines before) const {
    const bool is_caught = time_ - strobed_at_ - given_.resolution >= panel_.read_delay();
    if (panel_.graphics() != nullptr) {
        // STA0 and STA1, or in auto mode one of STA2 and STA3.
        const sim::auto_mode mode = panel_.graphics()->registers().streaming;
        const sim::wires ready = mode == sim::auto_mode::off    ? 0x03
                                 : mode == sim::auto_mode::read ? 0x04
                                                                : 0x08;
        return !is_caught || (before.levels & ready) == ready;
    }
    return is_first_half_of_status(before) && (!is_caught || (before.levels & wire::db(7)) == 0);
}

void player::hear(const i2c_byte& byte) {
    if (byte.is_address && !byte.is_acknowledged) {
        counts_.first_unanswered = counts_.unanswered++ == 0 ? time_ : counts_.first_unanswered;
    }
    const auto flag = std::ranges::find(given_.wires.from_backpack, terminal::d7, &connection::to);
    if (!byte.is_address && (byte.address_byte & 1) != 0 &&
        flag != given_.wires.from_backpack.end() &&
        is_first_half_of_status(panel_.backpack_outputs())) {
        judge_.note_status_read();
        if ((byte.value >> (flag->pin.back() - '0') & 1) == 0) {
            skip_busy_time();
        }
    }
}

void player::skip_busy_time() {
    lead_ += std::max(panel_.busy_until() - now(), duration::zero());
}

void player::collect_violations(bool is_in_strobe) {
    panel_.drain_violations([&](sim::violation broken) {
        // The status may have been read just before the first sample.
        const bool is_excused = !has_joined_ || (broken.rule == sim::rule::status_unchecked &&
                                                 counts_.instructions + counts_.data == 0);
        const duration time = std::max(duration(broken.at) - lead_, duration::zero());
        broken.at = timestamp_of(time);
        if (!is_excused && judge_.take(broken, is_in_strobe) && list_ != nullptr) {
            list_->remark(time, std::string("Broken rule ") + sim::describe(broken.rule).name);
        }
    });
}

void player::collect_transfers() {
    const sim::character_panel* const characters = panel_.characters();
    const std::uint8_t controllers = characters != nullptr ? characters->glass().controllers() : 1;
    for (std::uint8_t index = 0; index != controllers; ++index) {
        const sim::transfer_record& record =
            characters != nullptr ? characters->record(index) : panel_.graphics()->record();
        const std::uint32_t count = record.data_count() + record.instruction_count();
        for (std::uint32_t next = recorded_.at(index); has_joined_ && next != count; ++next) {
            const sim::transfer byte = record.sent_at(next);
            ++(byte.is_data ? counts_.data : counts_.instructions);
            if (list_ != nullptr) {
                list_->add(time_, byte, controllers == 1 ? "" : index == 0 ? "E: " : "E2: ");
            }
        }
        recorded_.at(index) = count;
    }
}

} // namespace ctlcd::tool
