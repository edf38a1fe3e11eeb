#include "arm/arm_machine.hpp"

#include "arm/arm_image.hpp"
#include "arm/cycle_counter.hpp"
#include "arm/engine.hpp"
#include "arm/system_control.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <random>

namespace ctlcd::tool {
namespace {

constexpr std::uint32_t mark_register = 0xE000'EDF8;    // DCRDR, which every core has
constexpr std::uint32_t first_unbuffered = 0xD000'0000; // SIO and the core's own registers

constexpr std::uint16_t branch_to_itself = 0xE7FE;
constexpr std::uint16_t wfe = 0xBF20;
constexpr std::uint16_t wfi = 0xBF30;
constexpr std::uint16_t subs_one = 0x3801; // bits 8 to 10 name the register
constexpr std::uint16_t bne_to_previous = 0xD1FD;

class arm_machine final : public machine, public arm_controls, private arm_engine::observer {
public:
    arm_machine(const elf_file& firmware, const machine_options& options, pin_bus& bus)
        : image_(firmware, options.mcu),
          chip_(image_.chip),
          hertz_(options.hertz != 0 ? options.hertz : chip_.hertz),
          counter_(chip_.core),
          pads_(*this, bus, chip_.input_lag),
          peripherals_(chip_.make_peripherals(pads_)),
          engine_(chip_, image_.flash, *this),
          lowest_sp_(image_.stack_top) {
        for (const connection& link : options.pins) {
            pads_.connect(wired_pin(link.pin), link);
        }
        boot();
    }

    void step() override { run(UINT64_MAX, 1); }
    void run_until(duration time) override { run(cycle_at(time), UINT64_MAX); }

    void reset() override {
        held_.reset();
        pads_.release();
        peripherals_ = chip_.make_peripherals(pads_);
        system_ = {};
        boot();
    }

    void coast_to(duration time) override {
        land_held_store();
        counter_.skip(std::max(cycle_at(time), cycles()) - cycles());
    }

    std::optional<mcu_pin> find_pin(std::string_view name) const override {
        return peripherals_->find_pin(name);
    }

    // In whichever family's style this one takes.
    std::string pin_name(mcu_pin pin) const override {
        const std::string number = std::to_string(pin.number);
        for (const std::string& name :
             {static_cast<char>('A' + pin.port) + number, "GP" + number}) {
            if (find_pin(name) == pin) {
                return name;
            }
        }
        return "P" + std::to_string(pin.port) + "." + number;
    }

    void apply(mcu_pin pin, pin_level level) override { pads_.apply(pin, level); }
    void observe_ports(port_observer watcher) override { pads_.observe(std::move(watcher)); }

    cpu_state state() const override { return state_; }
    std::string crash_reason() const override { return crash_reason_; }
    const std::vector<mark>& marks() const override { return marks_; }
    std::string name() const override { return std::string(chip_.name); }
    std::uint32_t hertz() const override { return hertz_; }
    std::uint64_t cycles() const override { return counter_.cycles(); }
    std::uint32_t flash_bytes() const override { return image_.flash_bytes; }
    std::uint32_t ram_bytes() const override { return image_.ram_bytes; }
    std::uint32_t peak_stack_bytes() const override { return image_.stack_top - lowest_sp_; }

    void set_input(std::uint32_t value) override { mark_value_ = value; }
    void hold_stores(std::uint32_t cycles) override { hold_cycles_ = cycles; }
    void interrupt_with(std::function<void(peripherals&)> handler) override {
        handler_ = std::move(handler);
    }

private:
    struct held_store {
        std::uint32_t address;
        std::uint32_t value;
        std::uint64_t due;
    };

    mcu_pin wired_pin(const std::string& pin) const {
        if (pin == "SDA" || pin == "SCL") {
            throw input_error(
                "wiring: the I2C units of the " + name() +
                " are not simulated; give sda and scl as two pins that the firmware drives");
        }
        if (const auto found = peripherals_->find_pin(pin)) {
            return *found;
        }
        throw input_error("wiring: the " + name() + " has no pin " + in_quotes(pin) +
                          "; give --wiring, such as " +
                          std::string(peripherals_->example_wiring()));
    }

    void boot() {
        resume_at_ = image_.entry & ~1U;
        engine_.set(UC_ARM_REG_SP, image_.stack_top);
        engine_.set(UC_ARM_REG_PRIMASK, 0);
        if (chip_.has_second_stage) { // as the boot ROM does
            resume_at_ = chip_.ram.start + chip_.ram.size - 0x100;
            engine_.copy_to_ram(resume_at_, byte_view(image_.flash).first(0x100));
            engine_.set(UC_ARM_REG_LR, 0);
        }
        current_ = next_in_line_ = resume_at_;
        if_then_ = {};
        has_entered_flash_ = false;
        state_ = cpu_state::running;
        pads_.drive(cycles(), peripherals_->drives());
    }

    void run(std::uint64_t end, std::uint64_t instructions) {
        end_ = end;
        instructions_left_ = instructions;
        if (state_ == cpu_state::running) {
            if (const auto fault = engine_.run(resume_at_)) {
                crash(*fault);
            }
        }
    }

    void before_instruction(std::uint32_t address) override {
        if (held_ && held_->due <= cycles()) {
            land_held_store();
        }
        if (may_have_moved_stack_) {
            lowest_sp_ = std::min(lowest_sp_, engine_.get(UC_ARM_REG_SP));
        }
        // An IT block passes over instructions with no branch, and cannot be stopped in.
        if (address != next_in_line_ &&
            !(if_then_.holds(next_in_line_) && if_then_.holds(address, 0))) {
            counter_.count_taken_branch();
        }
        next_in_line_ = address;
        if (!has_entered_flash_ && chip_.flash.holds(address)) {
            enter_flash();
        }
        const bool is_over =
            state_ != cpu_state::running || cycles() >= end_ || instructions_left_ == 0;
        if (is_over && !if_then_.holds(address)) {
            resume_at_ = address;
            engine_.stop();
            return;
        }
        if (handler_ && engine_.get(UC_ARM_REG_PRIMASK) == 0) {
            land_held_store();
            handler_(*peripherals_);
            pads_.drive(cycles(), peripherals_->drives());
        }
        start_instruction(address, engine_.halfword_at(address));
    }

    void start_instruction(std::uint32_t address, std::uint16_t opcode) {
        current_ = address;
        next_in_line_ = address + (thumb::is_wide(opcode) ? 4 : 2);
        instructions_left_ -= instructions_left_ != 0 ? 1 : 0;
        may_have_moved_stack_ =
            thumb::is_wide(opcode) || opcode >> 12 == 0xB || opcode >> 10 == 0x11;
        if (thumb::is_if_then(opcode)) {
            note_if_then(opcode);
        } else if (opcode == branch_to_itself || opcode == wfi || opcode == wfe) {
            park();
        } else if ((opcode & 0xF8FF) == subs_one && instructions_left_ != 0 &&
                   engine_.halfword_at(next_in_line_) == bne_to_previous) {
            skip_turns(UC_ARM_REG_R0 + (opcode >> 8 & 7));
        }
        counter_.count(opcode);
    }

    void note_if_then(std::uint16_t opcode) {
        std::uint32_t end = next_in_line_;
        for (int left = 4 - std::countr_zero(opcode); left != 0; --left) {
            end += thumb::is_wide(engine_.halfword_at(end)) ? 4U : 2U;
        }
        if_then_ = {next_in_line_, end - next_in_line_};
    }

    // Runs a delay loop up to its last turn at a stroke, since it may have many millions.
    void skip_turns(int counter) {
        if (if_then_.holds(current_)) {
            return;
        }
        const std::uint32_t turns = engine_.get(counter);
        const std::uint64_t skipped =
            std::min<std::uint64_t>(turns - 1, (end_ - cycles()) / counter_.loop_turn());
        engine_.set(counter, turns - static_cast<std::uint32_t>(skipped));
        counter_.skip(skipped * counter_.loop_turn());
    }

    void park() {
        if (state_ == cpu_state::running && !if_then_.holds(current_)) {
            state_ = cpu_state::parked;
            engine_.stop();
        }
    }

    void enter_flash() {
        has_entered_flash_ = true;
        land_held_store();
        if (!peripherals_->maps_flash()) {
            crash("jumps to flash, which has not been set up for the read command 03h");
        }
    }

    std::uint32_t load(std::uint32_t address, unsigned size) override {
        start_access(address);
        const std::uint32_t word = address & ~3U;
        const auto value = word == mark_register          ? mark_value_
                           : word >= system_control::base ? system_.read(word, cycles())
                                                          : peripherals_->read(word);
        if (!value) {
            crash("reads " + hexadecimal(address) + ", a register that is not simulated");
        }
        return value.value_or(0) >> address % 4 * 8 & UINT32_MAX >> (32 - 8 * size);
    }

    void store(std::uint32_t address, unsigned size, std::uint32_t value) override {
        start_access(address);
        if (address == mark_register) {
            record_mark(value);
        } else if (size != 4 || address % 4 != 0) {
            crash("writes part of the register at " + hexadecimal(address) +
                  ", which is not simulated");
        } else if (hold_cycles_ != 0 && address < first_unbuffered && chance_() % 2 == 0) {
            held_ = {address, value, cycles() + hold_cycles_};
        } else {
            land(address, value, cycles());
        }
    }

    void start_access(std::uint32_t address) {
        counter_.count_access();
        if (address < first_unbuffered) {
            land_held_store();
        }
    }

    void land_held_store() {
        if (const auto held = std::exchange(held_, std::nullopt)) {
            land(held->address, held->value, std::min(held->due, cycles()));
        }
    }

    void land(std::uint32_t address, std::uint32_t value, std::uint64_t cycle) {
        if (address >= system_control::base ? !system_.write(address, value, cycle)
                                            : !peripherals_->write(address, value)) {
            crash("writes " + hexadecimal(value) + " to " + hexadecimal(address) +
                  ", a register or a setting that is not simulated");
        }
        pads_.drive(cycle, peripherals_->drives());
    }

    void record_mark(std::uint32_t value) {
        mark_value_ = value;
        if (marks_.size() < mark::most_kept) {
            marks_.push_back({static_cast<std::uint8_t>(value), cycles(), now()});
        }
        if (static_cast<std::uint8_t>(value) == mark::finished && state_ == cpu_state::running) {
            state_ = cpu_state::finished;
        }
    }

    void crash(const std::string& predicate) {
        if (state_ == cpu_state::running) {
            state_ = cpu_state::crashed;
            crash_reason_ = "the instruction at " + hexadecimal(current_) + " " + predicate;
        }
    }

    arm_image image_;
    const arm_chip& chip_;
    std::uint32_t hertz_;
    cycle_counter counter_;
    arm_pads pads_;
    std::unique_ptr<peripherals> peripherals_;
    system_control system_;
    arm_engine engine_;

    cpu_state state_ = cpu_state::running;
    std::string crash_reason_;
    std::uint32_t resume_at_ = 0;
    std::uint32_t current_ = 0;
    std::uint32_t next_in_line_ = 0;
    memory_range if_then_{}; // the instructions under the latest IT
    std::uint64_t end_ = 0;
    std::uint64_t instructions_left_ = 0;
    bool has_entered_flash_ = false;
    bool may_have_moved_stack_ = false;
    std::uint32_t lowest_sp_;

    std::vector<mark> marks_;
    std::uint32_t mark_value_ = 0;
    std::uint32_t hold_cycles_ = 0;
    std::optional<held_store> held_;
    std::minstd_rand chance_; // always the same sequence
    std::function<void(peripherals&)> handler_;
};

} // namespace

std::unique_ptr<machine> make_arm_machine(const elf_file& firmware, const machine_options& options,
                                          pin_bus& bus) {
    return std::make_unique<arm_machine>(firmware, options, bus);
}

} // namespace ctlcd::tool
