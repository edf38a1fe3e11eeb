// ELF files, and options that do not fit them.
#include "firmware.hpp"

#include "support/files.hpp"
#include "support/refusal.hpp"

#include <random>

using namespace ctlcd::tool;
using namespace std::chrono_literals;
using support::check_refused;

namespace {

std::vector<std::uint8_t> good_bytes() {
    return read_file(firmware("good"), 1 << 20);
}

} // namespace

TEST_CASE("options that do not fit each other, or the chip, are refused") {
    const std::pair<run_options, const char*> cases[] = {
        {{.mcu = "atmega9"}, "cannot simulate"},
        {{.mcu = "attiny2313"}, "outside the MCU's RAM"},
        {{.panel = "big"}, "not a panel"},
        {{.panel = "16x3"}, "a character panel has"},
        {{.panel = "272x2"}, "a character panel has"},
        {{.panel = "16x2-split"}, "can be split"},
        {{.panel = "40x4", .wiring = "4bit"}, "e2 is missing"},
        {{.panel = "240x64", .wiring = "4bit"}, "a graphic panel needs"},
        {{.panel = "240x60"}, "steps of 8"},
        {{.panel = "240x64", .rom = "a00"}, "for character panels"},
        {{.panel = "240x64", .speed = "190kHz"}, "a data byte and"},
        {{.panel = "240x64", .font_width = 6, .columns = 32}, "cover the panel"},
        {{.panel = "240x64", .ram_bytes = 1 << 17}, "1K to 64K"},
        {{.wiring = "8080"}, "for a graphic panel"},
        {{.wiring = "4bit,rs=A0"}, "has no pin 'A0'"},
        {{.wiring = "4bit,rs=PB1"}, "used twice"},
        {{.controller = "hd44781"}, "not a controller"},
        {{.rom = "a01"}, "not a ROM"},
        {{.speed = "fast"}, "not a speed"},
        {{.fault = "fire"}, "not a fault"},
        {{.fault = "stuck-sda"}, "need an I2C wiring"},
        {{.font_width = 6}, "for graphic panels"},
        {{.is_upside_down = true}, "for graphic panels"},
        {{.wiring = "4bit,rs=12"}, "give --board"},
        {{.wiring = "4bit,rs=20", .board = "uno"}, "the uno has no pin '20'"},
        {{.wiring = "4bit,rs=9", .board = "uno"}, "used twice"},
        {{.board = "due"}, "not a board"},
        {{.board = "mega"}, "the firmware is for 'atmega328p'"},
        {{.inputs = {"press A0"}}, "has no pin 'A0'"},
        {{.inputs = {"press B1"}}, "is the panel's e"},
        {{.inputs = {"set B3=1.5V"}}, "has no ADC"},
        {{.inputs = {"turn C0:PC0=1"}}, "two different pins"},
    };
    const elf_file file(good_bytes());
    for (const auto& each : cases) {
        check_refused([&] { const session board(file, each.first); }, each.second);
    }
    check_refused(
        [] { const session board(firmware("twi"), {.mcu = "attiny2313", .wiring = "i2c"}); },
        "has no TWI unit");
}

TEST_CASE("a file that is not AVR firmware is refused with its reason") {
    const auto with = [](std::size_t offset, std::uint8_t value) {
        return [=] {
            std::vector<std::uint8_t> bytes = good_bytes();
            bytes.at(offset) = value;
            const session board(elf_file(bytes), {});
        };
    };
    check_refused(with(0, 'x'), "not an ELF or Intel HEX file");
    check_refused(with(4, 2), "64-bit");
    check_refused(with(16, 1), "link it first");
    check_refused(with(18, 3), "another processor");
    check_refused(with(42, 1), "wrong size");
    check_refused(with(44, 0), "no code");
    check_refused(with(52 + 14, 1), "bytes of flash"); // the first segment, moved up by 64 KiB
}

TEST_CASE("segments that overlap are refused as soon as they exceed the flash") {
    const Elf32_Phdr whole_flash{PT_LOAD, 0, 0, 0, 32'768, 32'768, PF_X, 2};
    const elf_file file(with_segments(good_bytes(), whole_flash, 65'535));
    check_refused([&] { const session board(file, {}); }, "needs 65,536 bytes of flash");
}

TEST_CASE("every truncation of a file is refused") {
    const std::vector<std::uint8_t> whole = good_bytes();
    for (auto end = whole.begin(); end != whole.end(); ++end) {
        REQUIRE_THROWS_AS(elf_file({whole.begin(), end}), input_error);
    }
}

TEST_CASE("a damaged file is refused or runs, and never takes the host down") {
    const std::vector<std::uint8_t> whole = good_bytes();
    std::mt19937 random(1);
    int refused = 0;
    int crashed = 0;
    for (int round = 0; round < 300; ++round) {
        std::vector<std::uint8_t> bytes = whole;
        for (int change = 0; change < 12; ++change) {
            const std::size_t offset = random() % (change % 2 == 0 ? 700 : bytes.size());
            bytes.at(offset) = static_cast<std::uint8_t>(random());
        }
        try {
            session board(elf_file(bytes), {.time_limit = 1ms});
            crashed += board.run() == cpu_state::crashed ? 1 : 0;
        } catch (const input_error&) {
            ++refused;
        }
    }
    CHECK(refused > 0);
    CHECK(crashed > 0);
}
