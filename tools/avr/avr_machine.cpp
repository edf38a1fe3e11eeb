#include "avr/avr_machine.hpp"

#include "avr/adc.hpp"
#include "avr/delay_loop.hpp"
#include "avr/look_ahead.hpp"
#include "avr/twi.hpp"
#include "avr/uart.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <avr_watchdog.h>
#include <sim_core.h>

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr std::uint32_t usual_hertz = 16'000'000;
constexpr std::uint64_t wake_up_cycles = 4;

constexpr std::uint16_t jump_to_itself = 0xCFFF;
constexpr std::uint16_t out_mask = 0xFE0F;
constexpr std::uint16_t out_sph = 0xBE0E;
constexpr std::uint16_t out_spl = 0xBE0D;

std::string chosen_mcu(const machine_options& options, const avr_image& image) {
    if (options.mcu.empty() && image.mcu.empty()) {
        throw input_error("the ELF file does not name its MCU; give --mcu");
    }
    return lower_case(options.mcu.empty() ? image.mcu : options.mcu);
}

std::uint32_t chosen_hertz(const machine_options& options, const avr_image& image) {
    if (options.hertz != 0) {
        return options.hertz;
    }
    return image.hertz != 0 ? parse_frequency(std::to_string(image.hertz)) : usual_hertz;
}

avr_core loaded_core(const avr_chip& chip, std::uint32_t hertz, const avr_image& image) {
    avr_core core = make_core(chip.core(), hertz);
    load(*core, image);
    return core;
}

class avr_machine final : public machine {
public:
    avr_machine(const avr_image& image, const machine_options& options, pin_bus& bus)
        : name_(chosen_mcu(options, image)),
          chip_(find_avr_chip(name_)),
          core_(loaded_core(chip_, chosen_hertz(options, image), image)),
          ahead_(*core_),
          ports_(*core_, chip_, *this, bus),
          adc_(*core_, chip_, ports_),
          serial_(*core_),
          usual_run_(core_->run),
          flash_bytes_(static_cast<std::uint32_t>(image.flash_bytes)),
          ram_bytes_(static_cast<std::uint32_t>(image.ram_bytes)),
          lowest_sp_(core_->ramend) {
        on_write<&avr_machine::write_stack_pointer>(*core_, R_SPL, *this);
        on_write<&avr_machine::write_stack_pointer>(*core_, R_SPH, *this);
        for (const connection& link : options.pins) {
            ports_.connect(link);
        }
        if (const auto units = modules_of<avr_twi_t>(*core_, "twi");
            !units.empty() && !chip_.pins.sda.empty()) {
            twi_.emplace(*core_, *units.front(), ports_);
        }
        if (chip_.gpior0 != 0) {
            on_write<&avr_machine::write_mark>(*core_, chip_.gpior0, *this);
        }
    }

    void step() override {
        if (state_ == cpu_state::running) {
            step_before(0, UINT64_MAX);
        }
    }

    void run_until(duration time) override {
        const std::uint64_t end = cycle_at(time);
        while (core_->cycle < end && state_ == cpu_state::running) {
            step_before(end, end);
        }
    }

    void reset() override {
        avr_reset(core_.get());
        avr_regbit_set(core_.get(), core_->reset_flags.extrf);
        after_reset();
    }

    void coast_to(duration time) override {
        // Enough for a byte. A stuck bus would hold the unit for ever.
        for (int steps = 0; steps < 40 && twi_ && twi_->is_active(); ++steps) {
            core_->cycle = std::max<std::uint64_t>(core_->cycle, twi_->next_cycle());
            twi_->end_instruction();
        }
        core_->cycle = std::max<std::uint64_t>(core_->cycle, cycle_at(time));
    }

    std::optional<mcu_pin> find_pin(std::string_view name) const override {
        const auto pin = ports_.find(name);
        return pin ? pin : adc_.find(name);
    }

    void apply(mcu_pin pin, pin_level level) override {
        const bool was_asleep = core_->state == cpu_Sleeping;
        ports_.apply(pin, level);
        adc_.apply(pin, level);
        if (was_asleep && core_->state == cpu_Running) {
            core_->cycle += wake_up_cycles;
            take_interrupts();
        }
    }

    std::string pin_name(mcu_pin pin) const override { return ports_.name_of(pin); }
    void observe_ports(port_observer observer) override { ports_.observe(std::move(observer)); }
    bool has_adc_on(mcu_pin pin) const override { return adc_.reads(pin); }
    serial_port* serial() override { return serial_.exists() ? &serial_ : nullptr; }

    cpu_state state() const override { return state_; }
    std::string crash_reason() const override { return crash_reason_; }
    const std::vector<mark>& marks() const override { return marks_; }
    std::string name() const override { return name_; }
    std::uint32_t hertz() const override { return core_->frequency; }
    std::uint64_t cycles() const override { return core_->cycle; }
    std::uint32_t flash_bytes() const override { return flash_bytes_; }
    std::uint32_t ram_bytes() const override { return ram_bytes_; }
    std::uint32_t peak_stack_bytes() const override { return core_->ramend - lowest_sp_; }

    avr_t& core() { return *core_; }

    void raise(std::uint8_t number) {
        forced_vectors_.push_back(number);
        take_forced_interrupt();
    }

private:
    // At least one instruction, or one cycle of sleep.
    void step_before(std::uint64_t end, std::uint64_t end_of_sleep) {
        avr_t& core = *core_;
        if (core.run != usual_run_) { // how simavr's watchdog asks for a reset
            core.run(&core);
            core.run = usual_run_;
            after_reset();
        }
        if (core.state == cpu_Running) {
            execute_before(end);
        } else {
            sleep_before(end_of_sleep);
        }
        const bool was_asleep = core.state == cpu_Sleeping;
        if (twi_) {
            twi_->end_instruction();
        }
        if (core.cycle_timers.timer != nullptr && core.cycle_timers.timer->when <= core.cycle) {
            avr_cycle_timer_process(&core);
        }
        ports_.end_instruction();
        if (was_asleep && core.state == cpu_Running) {
            core.cycle += wake_up_cycles;
        }
        take_interrupts();
    }

    void take_interrupts() {
        avr_t& core = *core_;
        if (core.interrupt_state != 0 && state_ == cpu_state::running) {
            const std::uint16_t sp = stack_pointer();
            const std::uint64_t cycle = core.cycle;
            avr_service_interrupts(&core);
            if (stack_pointer() != sp) {
                count_interrupt_entry(cycle);
            }
        }
        if (!forced_vectors_.empty()) {
            take_forced_interrupt();
        }
    }

    // When something other than the CPU next acts, if that is before `end`.
    std::uint64_t next_event(std::uint64_t end) const {
        if (core_->cycle_timers.timer != nullptr) {
            end = std::min<std::uint64_t>(end, core_->cycle_timers.timer->when);
        }
        return twi_ ? std::min(end, twi_->next_cycle()) : end;
    }

    // A stretch of instructions in which only the last can matter to anything outside the CPU.
    void execute_before(std::uint64_t end) {
        avr_t& core = *core_;
        const bool is_undisturbed = core.interrupt_state == 0 && forced_vectors_.empty();
        const std::uint64_t free_cycles =
            is_undisturbed ? std::max<std::uint64_t>(next_event(end), core.cycle) - core.cycle : 0;
        const std::uint32_t distance = ahead_.from(core.pc);
        if (distance == 0 && !prepare_instruction(free_cycles)) {
            return;
        }
        core.run_cycle_count = std::min<std::uint64_t>(free_cycles, distance);
        const bool were_interrupts_on = core.sreg[S_I] != 0;
        const avr_flashaddr_t next = avr_run_one(&core);
        const avr_flashaddr_t pc = core.pc; // of the last instruction
        core.pc = next & core.flashend;     // the program counter wraps
        had_interrupts_on_ = were_interrupts_on && (!is_undisturbed || core.interrupt_state >= 0);
        if (written_mark_) {
            record_mark();
        }
        if (core.state == cpu_Crashed) {
            crash("the instruction at " + hexadecimal(pc) +
                  " is invalid, or reaches outside the MCU's memory");
        } else if ((core.pc == pc || core.state == cpu_Sleeping) &&
                   is_parked(opcode_at(core, pc))) {
            state_ = cpu_state::parked;
        }
    }

    // For those that the look-ahead stops at. False if it must not run.
    bool prepare_instruction(std::uint64_t free_cycles) {
        avr_t& core = *core_;
        const std::uint16_t opcode = opcode_at(core, core.pc);
        if (opcode == erased_flash) {
            crash("it ran into empty flash at " + hexadecimal(core.pc));
        } else if (writes_flash(opcode)) {
            ahead_.forget();
        } else if (opcode == jump_to_itself && free_cycles > 2 && !is_parked(opcode)) {
            core.cycle += (free_cycles - 1) / 2 * 2;
        } else if (const auto loop = delay_loop::at(core, core.pc)) {
            loop->skip_turns(core, free_cycles);
        }
        return opcode != erased_flash;
    }

    bool is_parked(std::uint16_t opcode) const {
        const bool is_jump = (opcode & 0xF000) == 0xC000 || (opcode & 0xFE0E) == 0x940C;
        return (is_jump || core_->state == cpu_Sleeping) && core_->sreg[S_I] == 0 &&
               !is_watchdog_on() && state_ == cpu_state::running;
    }

    bool is_watchdog_on() const {
        return watchdog_ != nullptr && avr_regbit_get(core_.get(), watchdog_->wde) != 0;
    }

    void sleep_before(std::uint64_t end) {
        const std::uint64_t wake =
            next_event(std::min<std::uint64_t>(end, core_->cycle + core_->frequency / 1000));
        core_->cycle = std::max<std::uint64_t>(wake, core_->cycle + 1);
    }

    // As on the chip, one more instruction runs after the one that sets the I flag.
    void take_forced_interrupt() {
        avr_t& core = *core_;
        if (state_ != cpu_state::running || core.sreg[S_I] == 0 || !had_interrupts_on_) {
            return;
        }
        core.state = cpu_Running;
        _avr_push_addr(&core, core.pc);
        avr_sreg_set(&core, S_I, 0);
        core.pc = (forced_vectors_.front() * core.vector_size) & core.flashend;
        forced_vectors_.erase(forced_vectors_.begin());
        count_interrupt_entry(core.cycle);
    }

    // simavr enters a handler in no time; the chip takes as long as for a call.
    void count_interrupt_entry(std::uint64_t from_cycle) {
        core_->cycle = from_cycle + 2 + core_->address_size;
        track_stack();
        if (core_->state == cpu_Crashed) {
            crash("an interrupt found the stack outside the MCU's memory");
        }
    }

    std::uint16_t stack_pointer() const {
        return static_cast<std::uint16_t>(core_->data[R_SPL] | core_->data[R_SPH] << 8);
    }

    // Compilers write SPH first and simavr SPL, and the pointer means nothing until the other
    // follows.
    void write_stack_pointer(avr_io_addr_t address, std::uint8_t value) {
        avr_t& core = *core_;
        core.data[address] = value;
        const std::uint16_t opcode = opcode_at(core, core.pc);
        if (address == R_SPL ? (opcode & out_mask) == out_spl : (opcode & out_mask) != out_sph) {
            track_stack();
        }
        if (is_unfollowed(opcode)) {
            end_stretch(core);
        }
    }

    void track_stack() {
        const std::uint16_t sp = stack_pointer();
        lowest_sp_ = std::min(lowest_sp_, sp);
        if (sp < core_->ioend) {
            crash("the stack overflowed into the I/O registers");
            end_stretch(*core_);
        }
    }

    void write_mark(avr_io_addr_t address, std::uint8_t value) {
        core_->data[address] = value;
        written_mark_ = true;
        end_stretch(*core_);
    }

    void record_mark() {
        const std::uint8_t value = core_->data[chip_.gpior0];
        written_mark_ = false;
        if (marks_.size() < mark::most_kept) {
            marks_.push_back({value, core_->cycle, now()});
        }
        if (value == mark::finished) {
            state_ = cpu_state::finished;
        }
    }

    void after_reset() {
        correct_reset(*core_);
        ports_.reset();
        if (twi_) {
            twi_->reset();
        }
        forced_vectors_.clear();
        state_ = cpu_state::running;
    }

    void crash(std::string reason) {
        state_ = cpu_state::crashed;
        crash_reason_ = std::move(reason);
    }

    avr_watchdog_t* find_watchdog() {
        const auto found = modules_of<avr_watchdog_t>(*core_, "watchdog");
        return found.empty() ? nullptr : found.front();
    }

    std::string name_;
    const avr_chip& chip_;
    avr_core core_;
    look_ahead ahead_;
    avr_ports ports_;
    avr_adc adc_;
    avr_serial serial_;
    std::optional<avr_twi> twi_;
    avr_watchdog_t* watchdog_ = find_watchdog();
    avr_run_t usual_run_;
    std::uint32_t flash_bytes_;
    std::uint32_t ram_bytes_;
    std::uint16_t lowest_sp_;
    cpu_state state_ = cpu_state::running;
    std::string crash_reason_;
    bool written_mark_ = false;
    bool had_interrupts_on_ = false; // before the latest instruction
    std::vector<mark> marks_;
    std::vector<std::uint8_t> forced_vectors_;
};

} // namespace

std::unique_ptr<machine> make_avr_machine(const elf_file& firmware, const machine_options& options,
                                          pin_bus& bus) {
    return std::make_unique<avr_machine>(avr_image(firmware), options, bus);
}

avr_t& avr_of(machine& mcu) {
    return dynamic_cast<avr_machine&>(mcu).core();
}

void raise_avr_interrupt(machine& mcu, std::uint8_t vector) {
    dynamic_cast<avr_machine&>(mcu).raise(vector);
}

} // namespace ctlcd::tool
