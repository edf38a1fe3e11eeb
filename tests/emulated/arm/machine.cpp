// Each family's delays and ports, the start-up code, and what the machine makes of bad firmware.
#include "firmware.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

#include <ctlcd/gpio/wait_with.hpp>

#include <elf.h>

namespace {

using namespace ctlcd::tool;

const struct {
    std::string name;
    std::string ports;
} chips[] = {{"stm32f030", "ABCDF"},   {"stm32f103", "ABCDE"},       {"stm32f303", "ABCDEF"},
             {"stm32f411", "ABCDEH"},  {"stm32f746", "ABCDEFGHIJK"}, {"stm32g071", "ABCDF"},
             {"stm32g431", "ABCDEFG"}, {"stm32h743", "ABCDEFGHIJK"}, {"stm32h7a3", "ABCDEFGHIJK"},
             {"stm32l053", "ABCDH"},   {"stm32l476", "ABCDEFGH"},    {"rp2040", "A"},
             {"nrf52840", "AB"}};

struct core_part : arm_part {
    core_part(const std::string& chip, std::uint32_t part)
        : arm_part("core_" + chip, part,
                   {.hertz = 100'000'000, .wiring = wiring_on(chip).timed()}) {}
};

std::string crash_of(const std::string& chip, std::uint32_t part) {
    core_part board(chip, part);
    return board.run() == cpu_state::crashed ? board.mcu().crash_reason() : "";
}

std::string refusal_of(std::vector<std::uint8_t> bytes, const run_options& options) {
    try {
        const session board(elf_file(std::move(bytes)), options);
    } catch (const input_error& error) {
        return error.what();
    }
    return "";
}

std::vector<std::uint8_t> bytes_of(const std::string& chip) {
    return read_file(arm_firmware("core_" + chip), 1 << 20);
}

// The same, with one byte of its flash inverted.
std::vector<std::uint8_t> damaged(const std::string& chip, std::size_t offset) {
    std::vector<std::uint8_t> bytes = bytes_of(chip);
    const std::uint32_t first_segment = word_at(bytes, offsetof(Elf32_Ehdr, e_phoff));
    bytes.at(word_at(bytes, first_segment + offsetof(Elf32_Phdr, p_offset)) + offset) ^= 0xFF;
    return bytes;
}

void check_mentions(const std::string& message, const std::string& part) {
    CHECK_MESSAGE(message.find(part) != std::string::npos, "'", message, "' lacks '", part, "'");
}

} // namespace

TEST_CASE("a level from outside overrules a pull-up, and yields to an output") {
    for (const auto& [chip, stem] :
         {std::pair{"stm32f411", "A"}, {"rp2040", "GP"}, {"nrf52840", "P0."}}) {
        const std::string set = std::string("set ") + stem;
        arm_part board(std::string("core_") + chip, 1,
                       {.wiring = wiring_on(chip).timed(),
                        .inputs = {set + "5=low", set + "6=high", set + "7=low"}});
        board.run();
        CHECK(marks_of(board.mcu()).at(0) == 0x20);
    }
}

TEST_CASE("a delay is never short, and at most a few cycles long, on every core") {
    const std::uint64_t asked[] = {0,  1,  2,  3,  4,  5,  6,   7,    8,     9,
                                   10, 11, 12, 13, 14, 15, 255, 1000, 65537, 60'000'000};
    for (const auto& chip : chips) {
        core_part board(chip.name, 0);
        REQUIRE(board.run() == cpu_state::finished);
        const std::vector<mark>& marks = board.mcu().marks();
        REQUIRE(marks.size() == 2 * std::size(asked) + 1);
        for (std::size_t i = 0; i < std::size(asked); ++i) {
            INFO(chip.name, ": ", asked[i], " cycles");
            const std::uint64_t taken = marks[2 * i + 1].cycle - marks[2 * i].cycle;
            CHECK(taken >= asked[i] + 1); // the second store is an access too
            CHECK(taken <= asked[i] + 8);
        }
    }
}

TEST_CASE("every port drives, pulls up and reads its own pins, and no others") {
    for (const auto& chip : chips) {
        INFO(chip.name);
        core_part board(chip.name, 1);
        arm_pads::drives seen;
        arm_of(board.mcu()).interrupt_with([&](peripherals& registers) {
            seen = registers.drives();
        });
        REQUIRE(board.run() == cpu_state::finished);
        values expected(chip.ports.size(), 0xA0);
        expected.push_back(0xFF);
        CHECK(marks_of(board.mcu()) == expected);
        for (const char letter : chip.ports) {
            const port_drive& port = seen.at(static_cast<std::size_t>(letter - 'A'));
            CHECK(port.high == 0x20);
            CHECK(port.low == 0x40);
            CHECK((port.pulled_up & 0xE0) == 0x80);
        }
    }
}

TEST_CASE("the start-up code sets the variables up, after a reset too") {
    for (const auto& chip : chips) {
        INFO(chip.name);
        core_part board(chip.name, 2);
        board.run();
        board.mcu().reset();
        arm_of(board.mcu()).set_input(2);
        board.run();
        CHECK(marks_of(board.mcu()) == values{42, 0, 43, 0, 0xFF, 42, 0, 43, 0, 0xFF});
        CHECK(board.mcu().ram_bytes() == 8); // a word of data and one of bss
        CHECK(board.mcu().peak_stack_bytes() >= 200);
        CHECK(board.mcu().peak_stack_bytes() < 256);
    }
}

TEST_CASE("a fault says what the instruction did") {
    check_mentions(crash_of("stm32f103", 3), "reaches 0x30000000, outside");
    check_mentions(crash_of("stm32f103", 4), "to 0x40000000, a register or a setting that is not");
    check_mentions(crash_of("stm32f103", 5), "writes to flash");
    check_mentions(crash_of("rp2040", 6), "not one that this core has");
    CHECK(crash_of("stm32f103", 6) == "");
    check_mentions(crash_of("nrf52840", 7), "raises an exception");
    CHECK(core_part("stm32f411", 8).run() == cpu_state::parked);
}

TEST_CASE("firmware that the chip would not start is refused") {
    check_mentions(refusal_of(damaged("rp2040", 100), {}), "checksum");
    check_mentions(refusal_of(damaged("stm32f103", 4), {}), "no vector table");
    check_mentions(refusal_of(damaged("stm32f103", 3), {}), "outside the stm32f103's RAM");
    check_mentions(refusal_of(bytes_of("stm32f411"), {.mcu = "STM32F103"}), "stack");
    check_mentions(refusal_of(bytes_of("rp2040"), {.mcu = "stm32f103"}), "does not fit");
    check_mentions(refusal_of(bytes_of("rp2040"), {.mcu = "atmega328p"}), "there are stm32f030");
}

TEST_CASE("segments that overlap, or that run past the RAM, are refused") {
    const Elf32_Phdr code{PT_LOAD, 0, 0x0800'0000, 0x0800'0000, 1 << 17, 1 << 17, PF_X, 4};
    check_mentions(refusal_of(with_segments(bytes_of("stm32f103"), code, 65'535), {}), "overlap");
    const Elf32_Phdr variables{PT_LOAD, 0, 0x2000'0000, 0x2000'0000, 0, 20 * 1024 + 1, PF_W, 4};
    check_mentions(refusal_of(with_segments(bytes_of("stm32f103"), variables, 1), {}),
                   "RAM: it has 20,481 B");
}

TEST_CASE("a wiring that the chip lacks is refused") {
    CHECK(refusal_of(bytes_of("stm32f103"), {}) == "");
    check_mentions(refusal_of(bytes_of("rp2040"), {}), "such as rs=GP0");
    check_mentions(refusal_of(bytes_of("stm32f103"), {.wiring = "4bit,rs=F0"}), "no pin 'F0'");
    check_mentions(refusal_of(bytes_of("stm32f103"), {.wiring = "4bit,rs=A16"}), "no pin 'A16'");
    check_mentions(refusal_of(bytes_of("stm32f103"), {.wiring = "4bit,rs=PB1"}), "used twice");
    check_mentions(refusal_of(bytes_of("stm32f103"), {.wiring = "i2c"}), "give sda and scl");
}

namespace {

struct stopwatch {
    static inline std::uint32_t cycles = 0;
    static inline std::uint32_t microseconds = 0;

    template <std::uint32_t Cycles>
    static void delay() {
        cycles += Cycles;
    }

    static void sleep(std::uint32_t time) { microseconds += time; }
};

// Microseconds slept and cycles counted, at 100 MHz.
template <ctlcd::nanoseconds Time, int Adjustment, std::uint32_t... From>
values waited() {
    stopwatch::cycles = stopwatch::microseconds = 0;
    ctlcd::wait_with<stopwatch::sleep, 100'000'000, From...>::template wait<stopwatch, Time,
                                                                            Adjustment>();
    return {static_cast<int>(stopwatch::microseconds), static_cast<int>(stopwatch::cycles)};
}

} // namespace

TEST_CASE("wait_with rounds long waits up for the user's function, and counts the short ones") {
    CHECK(waited<450, -1>() == values{0, 44});
    CHECK(waited<19'999, 0>() == values{0, 2000});
    CHECK(waited<20'000, -1>() == values{20, 0});
    CHECK(waited<20'001, 4>() == values{21, 4});
    CHECK(waited<999'000, 0, 1000>() == values{0, 99'900});
    CHECK(waited<0, 0, 0>() == values{0, 0});
}
