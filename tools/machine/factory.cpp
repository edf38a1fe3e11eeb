#include "arm/arm_machine.hpp"
#include "avr/avr_machine.hpp"
#include "machine/machine.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <elf.h>

namespace ctlcd::tool {
namespace {

struct family {
    std::string_view name;
    std::uint16_t architecture;
    std::unique_ptr<machine> (*make)(const elf_file&, const machine_options&, pin_bus&);
};

constexpr family families[] = {
    {"AVR", EM_AVR, make_avr_machine},
    {"ARM Cortex-M", EM_ARM, make_arm_machine},
};

} // namespace

std::unique_ptr<machine> make_machine(const elf_file& firmware, const machine_options& options,
                                      pin_bus& bus) {
    std::uint16_t architecture = firmware.architecture();
    if (firmware.is_bare()) {
        if (options.mcu.empty()) {
            throw input_error("a HEX file does not name its MCU; give --board or --mcu");
        }
        architecture = lower_case(options.mcu).starts_with("at") ? EM_AVR : EM_ARM;
    }
    for (const family& candidate : families) {
        if (candidate.architecture == architecture) {
            return candidate.make(firmware, options, bus);
        }
    }
    throw input_error("the ELF file is for another processor (machine " +
                      std::to_string(firmware.architecture()) + "); ctlcd runs " +
                      names_of(families));
}

} // namespace ctlcd::tool
