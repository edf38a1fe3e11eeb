#include "survey/survey.hpp"

#include "board/start.hpp"
#include "panel/catalogue.hpp"
#include "session.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "survey/parallel_search.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

using namespace std::chrono_literals;

constexpr duration first_look = 250ms;
constexpr duration longest_survey = 10s;
constexpr std::size_t most_addresses_tried = 4;

class no_panel final : public pin_bus {
    void drive(duration, pin_drive) override {}
    void release(duration) override {}
    terminal_set sample(duration, terminal_set) override { return 0; }
    void report_taken(duration, terminal_set, mcu_unit) override {}
};

// Looks at ever longer stretches of the run, until `is_done`.
void listen(machine& mcu, input_schedule& inputs, const run_options& options,
            const std::function<bool(const pin_log&)>& is_done) {
    const pin_log log(mcu);
    const duration limit = std::min(options.time_limit, longest_survey);
    for (duration until = first_look;; until *= 2) {
        inputs.run_until(std::min(until, limit));
        if (mcu.state() != cpu_state::running) {
            mcu.coast_to(mcu.now());
        }
        if (is_done(log) || until >= limit || mcu.state() != cpu_state::running || log.is_full()) {
            return;
        }
    }
}

// Those that a backpack or a controller can have, the commonest first.
std::vector<std::uint8_t> likely_among(const std::set<std::uint8_t>& called) {
    constexpr std::uint8_t order[] = {0x27, 0x3F, 0x20, 0x3E, 0x38, 0x21, 0x22, 0x23,
                                      0x24, 0x25, 0x26, 0x39, 0x3A, 0x3B, 0x3C, 0x3D};
    std::vector<std::uint8_t> likely;
    for (const std::uint8_t address : order) {
        if (called.contains(address) && likely.size() < most_addresses_tried) {
            likely.push_back(address);
        }
    }
    return likely;
}

class surveyor {
public:
    surveyor(const elf_file& firmware, run_options options)
        : firmware_(firmware),
          options_(std::move(options)),
          board_(find_board(options_.board)),
          needs_e2_(find_character_module(options_).shape.controllers() == 2) {
        options_.fault.clear();
        options_.keeps_trace = false;
    }

    survey run() {
        listen_with_no_panel(options_);
        if (!result_.wiring.has_text && !read_pins_.empty()) {
            // With no panel, the busy flag may never clear.
            run_options never_busy = options_;
            for (const std::string& pin : read_pins_) {
                never_busy.inputs.push_back("set " + pin + "=low");
            }
            listen_with_no_panel(never_busy);
        }
        for (const std::uint8_t address : likely_among(result_.addresses)) {
            for (const backpack_chip chip :
                 {backpack_chip::pcf8574, backpack_chip::mcp23008, backpack_chip::aip31068}) {
                if (result_.wiring.flag.empty()) {
                    listen_as(chip, address);
                }
            }
        }
        return result_;
    }

private:
    void listen_with_no_panel(const run_options& options) {
        no_panel nothing;
        const std::unique_ptr<machine> mcu = start_machine(firmware_, options, {}, nothing);
        input_schedule inputs(*mcu, options, {});
        listen(*mcu, inputs, options, [&](const pin_log& log) {
            names_.clear();
            for (const mcu_pin pin : log.pins()) {
                names_.push_back(board_pin(board_, mcu->pin_name(pin)));
            }
            result_.pulsed_pins = names_in(log.raised(4));
            read_pins_ = names_in(log.turned_around());
            look_for_parallel_bus(log);
            if (result_.wiring.flag.empty()) {
                look_for_shift_register(log);
                look_for_i2c(log, *mcu);
            }
            return result_.wiring.has_text || !likely_among(result_.addresses).empty();
        });
        result_.listened = mcu->now();
        result_.crash_reason = mcu->crash_reason();
    }

    // Firmware sends nothing more to an address that does not answer.
    void listen_as(backpack_chip chip, std::uint8_t address) {
        const auto settings_for = [&](const std::string& name) {
            const bool is_usual = parse_wiring(name).address == address;
            return (is_usual ? "" : ",address=" + hexadecimal(address)) + i2c_pins_;
        };
        run_options options = options_;
        options.panel = "16x2";
        options.supply.clear();
        options.row_addresses.clear();
        // Firmware for an RGB module may wait for its backlight's chip to answer too.
        const std::string own = chip == backpack_chip::aip31068 ? own_wiring(options_) : "";
        const std::string preset = own.empty() ? presets_for(chip).front() : own;
        options.wiring = preset + settings_for(preset);
        session board(firmware_, options);
        wiring_guess found;
        listen(board.mcu(), board.inputs(), options, [&](const pin_log& log) {
            found = find_backpack(chip, find_i2c(log), address, needs_e2_);
            return found.has_text;
        });
        if (!found.flag.empty()) {
            result_.wiring = {own.empty() ? found.flag + settings_for(found.flag) : options.wiring,
                              found.has_text};
        }
    }

    void look_for_parallel_bus(const pin_log& log) {
        const auto found = find_parallel_wires(log.history(), names_.size());
        if (!found) {
            return;
        }
        std::string flag = "rs=" + names_[found->rs] +
                           (found->rw ? ",rw=" + names_[*found->rw] : "") +
                           ",e=" + names_[found->e] +
                           (found->e2 && needs_e2_ ? ",e2=" + names_[*found->e2] : "") + ",data=";
        for (const std::size_t wire : found->data) {
            flag += names_[wire] + (wire != found->data.back() ? ":" : "");
        }
        result_.wiring = {flag, found->characters != 0};
        result_.enable = names_[found->e];
    }

    void look_for_shift_register(const pin_log& log) {
        for (const shift_traffic& bus : find_shift_registers(log)) {
            const wiring_guess found = find_backpack(backpack_chip::hc595, bus.latched, needs_e2_);
            if (!found.flag.empty()) {
                result_.wiring = {found.flag + ",ser=" + names_[bus.ser] +
                                      ",srclk=" + names_[bus.srclk] + ",rclk=" + names_[bus.rclk],
                                  found.has_text};
            }
        }
    }

    void look_for_i2c(const pin_log& log, const machine& mcu) {
        const i2c_traffic traffic = find_i2c(log);
        for (const byte_list& transaction : traffic.transactions) {
            result_.addresses.insert(static_cast<std::uint8_t>(transaction.front() >> 1));
        }
        if (!traffic.transactions.empty() && (mcu.find_pin("SDA") != log.pins()[traffic.sda] ||
                                              mcu.find_pin("SCL") != log.pins()[traffic.scl])) {
            i2c_pins_ = ",sda=" + names_[traffic.sda] + ",scl=" + names_[traffic.scl];
        }
    }

    std::vector<std::string> names_in(std::uint64_t wires) const {
        std::vector<std::string> chosen;
        for (std::size_t wire = 0; wire < names_.size(); ++wire) {
            if (has_wire(wires, wire)) {
                chosen.push_back(names_[wire]);
            }
        }
        return chosen;
    }

    const elf_file& firmware_;
    run_options options_;
    const arduino_board* board_;
    bool needs_e2_;
    std::vector<std::string> names_; // of the wires of the latest log
    std::vector<std::string> read_pins_;
    std::string i2c_pins_; // empty for the TWI unit's
    survey result_;
};

} // namespace

survey survey_firmware(const elf_file& firmware, const run_options& options) {
    return surveyor(firmware, options).run();
}

bool wants_wiring_found(const run_options& options) {
    return lower_case(options.wiring) == "auto" ||
           (options.wiring.empty() && !options.board.empty() && !is_graphic(options));
}

wiring_guess found_wiring(const elf_file& firmware, const run_options& options) {
    if (is_graphic(options)) {
        throw input_error("wiring: auto is for character panels; give the pins, as in 8080");
    }
    const survey seen = survey_firmware(firmware, options);
    if (!seen.wiring.flag.empty()) {
        return seen.wiring;
    }
    if (!seen.crash_reason.empty()) {
        throw input_error("wiring: the firmware crashed before it started a panel (" +
                          seen.crash_reason + "); was it built for another chip?");
    }
    throw input_error(
        "wiring: the firmware started no character panel in its first " +
        format_duration(std::chrono::round<std::chrono::milliseconds>(seen.listened)) +
        (seen.addresses.empty() ? "" : ", though it called " + list_of_addresses(seen.addresses)) +
        "; give the pins with --wiring" +
        (seen.listened >= options.time_limit ? ", or a longer --time" : ""));
}

std::string list_of_addresses(const std::set<std::uint8_t>& addresses) {
    constexpr std::size_t most_listed = 6;
    if (addresses.size() > most_listed) {
        return std::to_string(addresses.size()) + " addresses from " +
               hexadecimal(*addresses.begin()) + " to " + hexadecimal(*addresses.rbegin());
    }
    std::string list;
    for (const std::uint8_t address : addresses) {
        list += (list.empty() ? "" : ", ") + hexadecimal(address);
    }
    return list;
}

} // namespace ctlcd::tool
