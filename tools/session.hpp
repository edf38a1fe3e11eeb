// Firmware in an MCU, wired to a panel. For example:
//
//     session board("frame.elf", {.panel = "tc2004a", .wiring = "4bit-rw", .speed = "270kHz"});
//     board.run();
//     CHECK(board.violations().describe() == "");
//     CHECK(board.shows({"First row", "Second row"}));
//     CHECK(board.time_between_marks(1, 2) < 3400us);
#pragma once

#include "circuit/circuit.hpp"
#include "circuit/slow_twin.hpp"
#include "inputs/schedule.hpp"

namespace ctlcd::tool {

class session {
public:
    // Both throw input_error. The supply comes on at time 0.
    session(const elf_file& firmware, const run_options& options);
    explicit session(const std::string& path, const run_options& options = {});

    session(const session&) = delete;
    session& operator=(const session&) = delete;

    // To the time limit, or until the firmware stops and the panel is idle. The state is `running`
    // only if the limit came first.
    cpu_state run();

    // For that long, whatever the limit. Time goes on once the firmware has stopped.
    void run_until(duration time);

    // Until the firmware next writes this mark. False if it stops, or the limit comes, first.
    bool run_to_mark(std::uint8_t value);

    // One instruction. False, with nothing done, if the firmware has stopped or the limit has come.
    bool step();

    // Replaces the previous fault. A panel that was missing comes back as from power-on.
    void set_fault(fault kind);

    // To add to those of the options.
    input_schedule& inputs() { return inputs_; }

    // Sizes, stack, time, marks and reset. See avr/avr_machine.hpp for more of an AVR.
    machine& mcu() { return *mcu_; }
    const machine& mcu() const { return *mcu_; }

    // For a `watch`: the panel of either kind, and a call before each change of its wires.
    device& panel() { return *device_; }
    void observe(std::function<void(duration)> observer) { circuit_.observe(std::move(observer)); }

    // The model. Each throws std::logic_error if the panel is of the other kind.
    sim::character_panel& characters();
    graphic_model& graphics();

    // Such as backpack<sim::i2c_bus<sim::pcf8574>>(). Throws std::bad_any_cast for another model.
    template <class Model>
    Model& backpack() {
        return *std::any_cast<Model*>(device_->backpack());
    }

    const violation_list& violations() const { return circuit_.violations(); }
    bool began_with_expander_reset() const { return circuit_.began_with_expander_reset(); }

    // With a board and no speed the panel is a typical one. This is what a slow one would suffer.
    std::optional<sim::violation> slow_panel_failure() const {
        return twin_ ? twin_->first_failure() : std::nullopt;
    }

    picture photograph() const { return device_->photograph(); }

    // Whether a row of text reads so. Spaces at its end may be left out.
    bool shows_row(std::size_t row, std::string_view text) const;

    // The same for every row from the top. Rows that are left out must be blank.
    bool shows(const std::vector<std::string>& rows) const;

    // From the first mark `from` to the next mark `to`. Each throws std::runtime_error if the
    // firmware has not written them.
    std::uint64_t cycles_between_marks(std::uint8_t from, std::uint8_t to) const;
    duration time_between_marks(std::uint8_t from, std::uint8_t to) const;

    // Empty unless the options ask for it.
    const std::optional<trace>& history() const { return circuit_.history(); }

private:
    duration time_limit_;
    wiring wires_;
    std::unique_ptr<device> device_;
    circuit circuit_;
    std::unique_ptr<slow_twin> twin_;
    std::unique_ptr<machine> mcu_;
    input_schedule inputs_;
};

} // namespace ctlcd::tool
