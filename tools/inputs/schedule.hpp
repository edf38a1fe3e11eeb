// Runs an MCU, and works its inputs when their times come.
#pragma once

#include "board/arduino.hpp"
#include "inputs/input.hpp"
#include "machine/machine.hpp"
#include "options.hpp"

#include <map>
#include <optional>

namespace ctlcd::tool {

class input_schedule {
public:
    // `wired` is the panel's pins, which take no input. Throws input_error.
    input_schedule(machine& mcu, const run_options& options, const std::vector<connection>& wired);

    // Puts the input's pins at rest, without working it. Throws input_error.
    void prepare(const input& action);

    // The input's times count from `start`. Gives the time at which it is over.
    duration add(const input& action, duration start);

    // As the machine's own.
    void run_until(duration time);
    void step();

private:
    // A contact hides the level that the pin was set to, for as long as it is closed.
    struct pin_state {
        pin_level at_rest{};
        pin_level when_closed{};
        unsigned closed_contacts = 0;
    };

    enum class change : std::uint8_t { set, close, open, serial };

    struct event {
        change kind;
        mcu_pin pin{};
        pin_level level{};
        std::string bytes{};
    };

    mcu_pin find_pin(const std::string& name) const;
    void add_event(duration time, event next);
    void add_contact(mcu_pin pin, pin_level level, duration from, duration length);
    void work_what_is_due();
    void work(const event& due);

    machine& mcu_;
    const arduino_board* board_;
    std::map<mcu_pin, terminal> wired_;
    std::map<mcu_pin, pin_state> pins_;
    std::multimap<duration, event> events_;
};

} // namespace ctlcd::tool
