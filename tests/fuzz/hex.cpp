// Damaged Intel HEX: read, loaded, and run for a short time.
#include "elf/intel_hex.hpp"
#include "running.hpp"
#include "support/strings.hpp"

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

// Few changes would get past a line's checksum.
std::string with_checksums(const std::string& text) {
    std::string mended;
    for (std::string line : split(text, '\n')) {
        line.resize(line.ends_with('\r') ? line.size() - 1 : line.size());
        std::uint32_t sum = 0;
        std::size_t at = 1;
        for (; at + 2 < line.size(); at += 2) {
            sum += whole_number("0x" + line.substr(at, 2)).value_or(0);
        }
        mended += line.empty() ? "" : line.substr(0, at) + hexadecimal(-sum & 0xFF).substr(2);
        mended += '\n';
    }
    return mended;
}

void try_file(const std::vector<std::uint8_t>& file) {
    fuzz::succeeds_or_refuses([&] {
        std::uint64_t end = 0;
        for (const memory_block& block : read_intel_hex(file)) {
            fuzz::require(!block.bytes.empty() && (end == 0 || block.address > end),
                          "blocks are in order, and apart");
            end = block.end();
        }
        const bool is_arm = end > 0x800'0000;
        fuzz::run_and_report(firmware_from(file),
                             {.mcu = is_arm ? "stm32f030" : "atmega2560",
                              .wiring = is_arm ? "rs=A0,e=A8,data=B12-B15" : "4bit",
                              .time_limit = 20us});
    });
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    try_file({bytes, bytes + size});
    const std::string mended = with_checksums({bytes, bytes + size});
    try_file({mended.begin(), mended.end()});
    return 0;
}
