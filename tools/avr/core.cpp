#include "avr/core.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_timer.h>
#include <avr_uart.h>
#include <avr_usb.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace ctlcd::tool {
namespace {

// simavr only logs an invalid opcode, and would carry on.
void log_nothing(avr_t* core, int, const char* format, va_list) {
    if (core != nullptr && std::strstr(format, "Invalid Opcode") != nullptr) {
        core->state = cpu_Crashed;
    }
}

// Some cores print as they start, past the logger.
class muted_stdout {
public:
    muted_stdout() {
        std::fflush(stdout);
        const int sink = open("/dev/null", O_WRONLY);
        if (sink >= 0) {
            saved_ = dup(STDOUT_FILENO);
            dup2(sink, STDOUT_FILENO);
            close(sink);
        }
    }

    ~muted_stdout() {
        std::fflush(stdout);
        if (saved_ >= 0) {
            dup2(saved_, STDOUT_FILENO);
            close(saved_);
        }
    }

private:
    int saved_ = -1;
};

// simavr makes an access even when it is out of range, so each memory spans every address that an
// instruction can form. Pages that are never touched cost nothing.
void widen(std::uint8_t*& memory, std::size_t size, std::size_t address_space) {
    constexpr std::size_t flash_page = 256;
    auto* const wide = static_cast<std::uint8_t*>(std::calloc(address_space + flash_page, 1));
    if (wide == nullptr) {
        throw std::bad_alloc();
    }
    std::memcpy(wide, memory, size);
    std::free(memory);
    memory = wide;
}

// simavr's endpoints abort the host on a value that they do not expect. As plain registers they act
// as with no cable in.
void unplug(avr_t& core, const avr_usb_t& usb) {
    for (std::size_t i = 0; i < MAX_IOs; ++i) {
        if (AVR_IO_TO_DATA(i) >= usb.r_usbcon && AVR_IO_TO_DATA(i) <= core.ioend) {
            core.io[i].r = {};
            core.io[i].w = {};
        }
    }
}

// Most of simavr's cores lack the phase-correct modes, in which the Arduino core leaves its timers,
// and then overflow at every tick. Counting up and down takes as long as one more bit would.
void add_phase_correct_modes(avr_timer_t& timer) {
    const unsigned modes = timer.wgm[0].reg == 0 ? 0 : timer.r_tcnth != 0 ? 3 : 1;
    for (unsigned mode = 1; mode <= modes; ++mode) {
        timer.wgm_op[mode] = {0, 0, (8 + mode) & 0xFFU, avr_timer_wgm_fc_pwm};
    }
}

void tame_peripherals(avr_t& core) {
    for (avr_timer_t* timer : modules_of<avr_timer_t>(core, "timer")) {
        add_phase_correct_modes(*timer);
    }
    for (avr_uart_t* uart : modules_of<avr_uart_t>(core, "uart")) {
        uart->flags = 0; // neither print nor sleep while the firmware polls
    }
    for (const avr_usb_t* usb : modules_of<avr_usb_t>(core, "usb")) {
        unplug(core, *usb);
    }
}

void check_fit(const char* memory, std::uint64_t end, std::uint64_t size) {
    if (end > size) {
        throw input_error("the firmware needs " + with_commas(end) + " bytes of " + memory +
                          ", and the MCU has " + with_commas(size));
    }
}

void copy(const std::vector<avr_image::block>& blocks, const char* name,
          std::span<std::uint8_t> memory) {
    std::uint64_t total = 0; // a damaged file can hold thousands of blocks that overlap
    for (const avr_image::block& block : blocks) {
        total += block.bytes.size();
        check_fit(name, std::max(total, block.address + block.bytes.size()), memory.size());
        std::ranges::copy(block.bytes, &memory[block.address]);
    }
}

} // namespace

void core_deleter::operator()(avr_t* core) const {
    avr_terminate(core);
    std::free(core);
}

avr_core make_core(std::string_view name, std::uint32_t hertz) {
    avr_global_logger_set(log_nothing);
    const muted_stdout muted;
    avr_core core(avr_make_mcu_by_name(std::string(name).c_str()));
    if (core == nullptr) {
        throw input_error("this build of simavr has no " + std::string(name));
    }
    avr_init(core.get());
    core->frequency = hertz;
    widen(core->data, core->ramend + 1U, std::size_t{1} << 16);
    widen(core->flash, core->flashend + 1, std::size_t{1} << (core->rampz != 0 ? 24 : 16));
    tame_peripherals(*core);
    correct_reset(*core);
    return core;
}

void correct_reset(avr_t& core) {
    for (const avr_uart_t* uart : modules_of<avr_uart_t>(core, "uart")) {
        avr_regbit_clear(&core, uart->txen);
    }
    // Otherwise a low INT pin is polled on every cycle, even with its interrupt off.
    for (avr_extint_t* unit : modules_of<avr_extint_t>(core, "extint")) {
        for (auto& line : unit->eint) {
            line.strict_lvl_trig = 0;
        }
    }
}

void load(avr_t& core, const avr_image& image) {
    if (image.flash.empty()) {
        throw input_error("the ELF file holds no code");
    }
    copy(image.flash, "flash", {core.flash, core.flashend + 1});
    check_fit("RAM", image.ram_bytes, core.ramend - core.ioend);
    if (image.ram_end > core.ramend + 1U) {
        throw input_error("the firmware's variables lie outside the MCU's RAM");
    }
    const auto eeproms = modules_of<avr_eeprom_t>(core, "eeprom");
    copy(image.eeprom, "EEPROM",
         eeproms.empty() ? std::span<std::uint8_t>()
                         : std::span(eeproms.front()->eeprom, eeproms.front()->size));
}

} // namespace ctlcd::tool
