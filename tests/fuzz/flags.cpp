// The flags of `ctlcd run`, as in "--panel 16x4 --wiring i2c", on firmware that is good.
#include "elf/intel_hex.hpp"
#include "live/keys.hpp"
#include "running.hpp"
#include "support/strings.hpp"

#include <map>

using namespace ctlcd::tool;

namespace {

run_flags flags_in(std::string_view line) {
    run_flags flags;
    run_options& options = flags.options;
    const std::map<std::string_view, std::string*> targets = {
        {"mcu", &options.mcu},       {"panel", &options.panel},
        {"wiring", &options.wiring}, {"controller", &options.controller},
        {"rom", &options.rom},       {"speed", &options.speed},
        {"fault", &options.fault},   {"clock", &flags.clock},
        {"time", &flags.time},       {"font", &flags.font},
        {"columns", &flags.columns}, {"ram", &flags.ram},
        {"board", &options.board},   {"reset-hold", &flags.reset_hold}};
    for (std::size_t start = line.find("--"); start != std::string_view::npos;) {
        const std::size_t end = line.find(" --", start);
        const std::string_view flag = line.substr(0, end).substr(start + 2);
        const std::size_t space = flag.find(' ');
        const auto target = targets.find(flag.substr(0, space));
        if (target != targets.end() && space != std::string_view::npos) {
            *target->second = flag.substr(space + 1);
        } else if (flag.starts_with("key ")) {
            fuzz::succeeds_or_refuses([&] { parse_keys({std::string(flag.substr(space + 1))}); });
        } else {
            options.inputs.emplace_back(flag);
        }
        start = end == std::string_view::npos ? end : end + 1;
    }
    return flags;
}

const elf_file& firmware_for(const std::string& mcu) {
    static const elf_file avr = load_firmware("seeds/elf/tool_good.elf");
    static const std::map<std::string, elf_file> arm = [] {
        std::map<std::string, elf_file> files;
        for (const std::string chip : {"stm32f103", "stm32f411", "rp2040", "nrf52840"}) {
            files.emplace(chip, load_firmware("seeds/elf/hello_" + chip + ".elf"));
        }
        return files;
    }();
    const auto found = arm.find(mcu);
    return found != arm.end() ? found->second : avr;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    const run_flags flags = flags_in({reinterpret_cast<const char*>(bytes), size});
    const elf_file& firmware = firmware_for(flags.options.mcu);
    fuzz::succeeds_or_refuses([&] {
        run_options options = options_from(flags);
        // At most 2,000 cycles of a clock that is given, and about as many of the usual ones.
        const duration cycle(options.hertz != 0 ? 1'000'000'000 / options.hertz : 50);
        options.time_limit = std::min(options.time_limit, 2'000 * cycle);
        options.keeps_trace = true;
        fuzz::run_and_report(firmware, options);
    });
    return 0;
}
