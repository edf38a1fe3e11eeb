// `ctlcd decode` on what `--vcd` writes, and on what an analyser would make of that.
#include "shell.hpp"

#include "decode/decoder.hpp"
#include "support/error.hpp"
#include "support/scratch_folder.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <sstream>

using namespace ctlcd::tool;
using namespace std::chrono_literals;
using ctlcd::sim::rule;

namespace {

struct probes {
    std::vector<std::string> wires; // the panel's terminal on each channel; any other name is idle
    double hertz = 24e6;
    duration from{};
};

// A run, and recordings of it. Their channels are called "Channel 0" and so on.
struct analyser : support::scratch_folder {
    analyser(const std::string& name, run_options options)
        : board(support::avr_firmware(name), (options.keeps_trace = true, options)) {
        board.run();
        write_file(vcd, board.history().value_or(trace(0)).vcd(board.mcu().now()));
    }

    // By the sample's number. A floating wire keeps its level.
    std::map<std::int64_t, unsigned> changes(const probes& set) const {
        const std::unique_ptr<recording> file = open_recording(vcd);
        std::vector<std::ptrdiff_t> sources;
        for (const std::string& wire : set.wires) {
            sources.push_back(std::ranges::find(file->channels(), wire) - file->channels().begin());
        }
        std::map<std::int64_t, unsigned> samples;
        channel_set high = 0;
        const auto number_at = [&](duration time) {
            const auto count = static_cast<double>(std::max(time - set.from, 0ns).count());
            return static_cast<std::int64_t>(std::ceil(count * set.hertz / 1e9));
        };
        const duration end = file->play([&](const ctlcd::tool::sample& next) {
            high = next.high | (high & next.floating);
            unsigned levels = 0;
            for (std::size_t channel = 0; channel != sources.size(); ++channel) {
                levels |= static_cast<unsigned>(high >> sources[channel] & 1) << channel;
            }
            samples[number_at(next.time)] = levels;
            return true;
        });
        samples.emplace(number_at(end) + 1, samples.rbegin()->second);
        return samples;
    }

    std::string csv(const probes& set) const {
        std::ostringstream text;
        text.precision(9);
        text << std::fixed << "Time [s]";
        for (std::size_t channel = 0; channel != set.wires.size(); ++channel) {
            text << ",Channel " << channel;
        }
        for (const auto& [number, levels] : changes(set)) {
            text << '\n' << static_cast<double>(number) / set.hertz;
            for (std::size_t channel = 0; channel != set.wires.size(); ++channel) {
                text << ',' << (levels >> channel & 1);
            }
        }
        return saved(text.str());
    }

    // With sigrok's own names. The channel after the last probe changes with every sample.
    std::string sigrok_with_clock(const probes& set) const {
        std::string bytes;
        unsigned held = 0;
        for (const auto& [number, levels] : changes(set)) {
            while (std::ssize(bytes) < number) {
                bytes += static_cast<char>(held | bytes.size() % 2 << set.wires.size());
            }
            held = levels;
        }
        std::string metadata =
            "capturefile=logic-1\nunitsize=1\nsamplerate=" + std::to_string(set.hertz);
        for (int bit = 0; bit != 8; ++bit) {
            metadata += "\nprobe" + std::to_string(bit + 1) + "=D" + std::to_string(bit);
        }
        return zipped({{"metadata", metadata}, {"logic-1-1", bytes}});
    }

    duration time_of_mark(std::uint8_t value) const {
        return std::ranges::find(board.mcu().marks(), value, &mark::value)->time;
    }

    session board;
    std::string vcd = path + "/run.vcd";
};

struct decoded : decoder {
    explicit decoded(const std::string& file, const run_options& panel = {.panel = ""},
                     const std::string& layout = "")
        : decoder(file, {panel, 0, layout}) {
        std::ostringstream text;
        play({}, &text);
        list = text.str();
    }

    bool notes_that(std::string_view part) const { return notes().find(part) != std::string::npos; }
    bool lists(std::string_view part) const { return list.find(part) != std::string::npos; }

    std::string list;
};

// Returns the wiring that was found.
std::string check_same(const analyser& run, const std::string& file,
                       const run_options& panel = {.panel = ""}) {
    decoded found(file, panel);
    INFO(found.summary(), found.notes());
    CHECK(found.panel().photograph().rows() == run.board.photograph().rows());
    CHECK((found.panel().photograph().dots == run.board.photograph().dots));
    CHECK(found.violations().describe() + found.failures() == "");
    return found.wiring_flag();
}

// I2C at 100 kHz, for traffic that none of the firmwares makes.
struct i2c_script {
    void send(std::initializer_list<unsigned> bytes) {
        put({"1,1", "1,1", "0,1", "0,1", "0,0"});
        for (const unsigned& byte : bytes) {
            const bool ends_read = (*bytes.begin() & 1) != 0 && &byte == bytes.end() - 1;
            for (int bit = 8; bit >= 0; --bit) {
                const std::string sda =
                    ((byte << 1 | (ends_read ? 1 : 0)) >> bit & 1) != 0 ? "1" : "0";
                put({sda + ",0", sda + ",1", sda + ",1", sda + ",0"});
            }
        }
        put({"0,0", "0,1", "0,1", "1,1"});
    }

    void put(std::initializer_list<std::string> rows) {
        for (const std::string& row : rows) {
            csv += row + "\n";
        }
    }

    std::string csv = "; Samplerate: 400 kHz\nSDA,SCL\n";
};

const std::vector<std::string> four_bits{"rs", "e", "d4", "d5", "d6", "d7"};
const std::vector<std::string> graphic_bus{"d0", "d1", "d2", "d3", "d4", "d5",
                                           "d6", "d7", "ce", "rd", "wr", "cd"};

} // namespace

TEST_CASE("four data lines are found by name, or in any order, or beside a clock") {
    const analyser run("tests/firmware/tool_good", {});
    CHECK(check_same(run, run.vcd) == "rs=rs,e=e,data=d4:d5:d6:d7");
    CHECK(check_same(run, run.csv({{"d6", "e", "d4", "idle", "d7", "rs", "d5"}})) ==
          "rs=5,e=1,data=2:6:0:4");
    CHECK(check_same(run, run.sigrok_with_clock({four_bits, 4e6})) ==
          "rs=D0,e=D1,data=D2:D3:D4:D5");

    const decoded found(run.vcd);
    CHECK(found.lists("  28                       Function set: 4 bits, 2 lines\n"));
    CHECK(found.lists("  48                       Glyph 1, row 0\n"));
    CHECK(found.lists("  48 65 6C 6C 6F 2C 20 77  Data \"Hello, w\"\n"));
    CHECK(found.lists("Display on, underline\n"));
    CHECK_THROWS_AS(decoded(run.csv({four_bits, 20e3})), input_error);
}

TEST_CASE("a start between any two pulses finds the halves of the bytes") {
    const analyser run("tests/firmware/tool_good", {});
    // A byte takes 75 us, and its first pulse is over after 2 us.
    for (const duration late : {0ns, 1500ns, 2900ns, 4000ns, 40'000ns}) {
        for (const duration start : {run.time_of_mark(1), run.time_of_mark(2) - 76us}) {
            decoded found(run.csv({{"d7", "d6", "d5", "d4", "e", "rs"}, 24e6, start + late}));
            CHECK(found.wiring_flag() == "rs=5,e=4,data=3:2:1:0");
            CHECK(found.panel().photograph().rows().at(1).starts_with("21.5 "));
            CHECK(found.violations().describe() == "");
            CHECK(found.notes_that("starts in mid-stream"));
        }
    }
}

TEST_CASE("a rule is broken only if the samples prove it") {
    // A pulse of 125 ns against 450 ns, and instructions 2 us apart.
    const analyser run("tests/firmware/tool_hasty", {.speed = "270kHz"});
    const run_options wired{.wiring = "rs=0,e=1,data=2-5"};
    CHECK(decoded(run.vcd).violations().describe() == run.board.violations().describe());
    const decoded fine(run.csv({four_bits, 10e6}), wired);
    CHECK(fine.violations().count(rule::enable_pulse) == 1);
    CHECK(fine.lists("Broken rule enable_pulse"));
    CHECK(fine.notes_that(
        "samples are 100 ns apart: address_setup, address_hold, data_setup, data_hold."));

    // At 4 MHz, one sample of 250 ns could be anything up to 500 ns.
    const duration pulse_at(run.board.violations().kept().at(0).at);
    const decoded coarse(run.csv({four_bits, 4e6, (pulse_at - 50ns) % 250ns}), wired);
    CHECK(coarse.violations().count(rule::enable_pulse) == 0);
    CHECK(coarse.violations().count(rule::busy) == run.board.violations().count(rule::busy));
    CHECK(coarse.notes_that("data_hold, enable_pulse."));
}

TEST_CASE("a byte that may have come in time is taken, and one that cannot have is lost") {
    // The firmware leaves about 73 us after each byte.
    const analyser run("tests/firmware/tool_good", {});
    const std::string file = run.csv({four_bits, 2e6});
    decoded close(file, {.controller = "hd44780u", .speed = "73.2,1500"});
    CHECK(close.violations().describe() == "");
    CHECK(close.panel().shows_row(0, "Hello, world!"));
    CHECK(close.notes_that("within a sample of the limit: busy ("));
    CHECK(decoded(file, {.speed = "75,1500"}).violations().count(rule::busy) != 0);
}

TEST_CASE("the busy flag in the recording overrules the model's speed") {
    const run_options quick{.wiring = "4bit-rw", .speed = "20,700"};
    const analyser narrow("tests/firmware/exercise_lcm1602a_four_bit_rw", quick);
    check_same(narrow, narrow.vcd);
    CHECK(check_same(narrow, narrow.csv({{"rs", "rw", "e", "d4", "d5", "d6", "d7"}})) ==
          "rs=0,rw=1,e=2,data=3:4:5:6");
    check_same(narrow, narrow.csv({{"rs", "rw", "e", "d4", "d5", "d6", "d7"}, 4e6}));

    const analyser wide("tests/firmware/exercise_lcm1602a_eight_bit_rw",
                        {.wiring = "8bit-rw", .speed = "20,700"});
    check_same(wide, wide.vcd);
    CHECK(check_same(wide, wide.csv({{"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "e", "rw",
                                      "rs"}})) == "rs=10,rw=9,e=8,data=0:1:2:3:4:5:6:7");

    const analyser dual("tests/firmware/exercise_40x4",
                        {.panel = "40x4", .wiring = "4bit-rw,e2=B4"});
    check_same(dual, dual.vcd);
    CHECK(check_same(dual, dual.csv({{"e2", "rs", "rw", "e", "d4", "d5", "d6", "d7"}})) ==
          "rs=1,rw=2,e=3,e2=0,data=4:5:6:7");
}

TEST_CASE("a backpack is told by its traffic, from the start-up or without it") {
    for (const std::string chip : {"pcf8574", "mcp23008", "aip31068"}) {
        CAPTURE(chip);
        const analyser run("tests/firmware/buses_" + chip + "_twi_100_16",
                           {.panel = "tc2004a", .wiring = chip});
        const std::string flag = chip == "pcf8574"    ? "i2c,address=0x27"
                                 : chip == "mcp23008" ? "mcp23008,address=0x20"
                                                      : "aip31068,address=0x3E";
        CHECK(check_same(run, run.vcd, {.panel = "tc2004a"}) == flag + ",sda=sda,scl=scl");
        for (const duration from : {0ns, run.time_of_mark(0x30) - 123us}) {
            CHECK(check_same(run, run.csv({{"scl", "idle", "sda"}, 1e6, from}),
                             {.panel = "tc2004a"}) == flag + ",sda=2,scl=0");
        }
    }
    const analyser run(
        "tests/firmware/buses_hc595",
        {.hertz = 20'000'000, .panel = "tc2004a", .wiring = "74hc595,ser=B3,srclk=B5,rclk=D2"});
    check_same(run, run.csv({{"ser", "srclk", "rclk"}}),
               {.panel = "tc2004a", .wiring = "74hc595,ser=0,srclk=1,rclk=2"});
}

TEST_CASE("an I2C clock that is too fast is reported, and so is an address with no answer") {
    const analyser fast("tests/firmware/buses_pcf8574_twi_400_20",
                        {.hertz = 20'000'000, .panel = "tc2004a", .wiring = "i2c,rating=400kHz"});
    const std::string file = fast.csv({{"sda", "scl"}, 4e6});
    CHECK(decoded(file).violations().count(rule::i2c_clock_period) != 0);
    check_same(fast, file, {.panel = "tc2004a", .wiring = "i2c,rating=400kHz"});

    const analyser elsewhere("tests/firmware/buses_pcf8574_twi_100_16",
                             {.wiring = "i2c,address=0x3F"});
    CHECK(decoded(elsewhere.csv({{"sda", "scl"}, 1e6}))
              .failures()
              .starts_with("The address 0x27 went unanswered"));
}

TEST_CASE("a graphic panel's bus is found, and its layout can be given") {
    const analyser run("tests/firmware/tool_graphic", {.panel = "ts240128d", .speed = "1,2"});
    check_same(run, run.vcd);
    CHECK(decoded(run.vcd).lists("  E0 01 42                 Graphic home 0x01E0\n"));
    CHECK(check_same(run, run.csv({graphic_bus, 8e6})) == "cd=11,wr=10,rd=9,data=0:1:2:3:4:5:6:7");

    // From the midst of the bytes that clear the memory.
    const std::string late = run.csv({graphic_bus, 8e6, 20ms});
    check_same(run, late);
    decoded bare(late, {.panel = ""}, "text=0x1800,graphics=480");
    CHECK(bare.notes_that("--layout text=0x1800,graphics=0x1E0,area=30"));
    CHECK(std::ranges::count(bare.panel().photograph().dots, true) == 128);
}

TEST_CASE("the library's start-up of a T6963C is known for one, with RESET or without") {
    const run_options panel{.panel = "128x32", .font_width = 6};
    const analyser run("tests/firmware/graphics_turned",
                       {.panel = "128x32", .wiring = "8080,fs=C5,backlight=B0", .font_width = 6});
    for (const std::string& file : {run.vcd, run.csv({graphic_bus})}) {
        check_same(run, file, panel);
        CHECK_FALSE(decoded(file, panel).notes_that("mid-stream"));
    }
}

TEST_CASE_FIXTURE(support::scratch_folder, "the busy flag counts through a backpack too") {
    // An mjkdz board has DB4 to DB7 on P0 to P3, and then E, R/W and RS.
    const auto broken_after_status = [&](unsigned status) {
        i2c_script bus;
        const auto nibble = [&](unsigned levels) {
            bus.send({0x40, levels, levels | 0x10, levels});
        };
        const auto byte = [&](unsigned value, unsigned rs) {
            nibble(value >> 4 | rs);
            nibble((value & 0x0F) | rs);
        };
        bus.send({0x40, 0x00});
        nibble(0x2);
        for (const unsigned code : {0x28U, 0x0CU, 0x06U, 0x01U}) {
            byte(code, 0);
        }
        bus.send({0x40, 0x2F, 0x3F});
        bus.send({0x41, 0x30 | status >> 4});
        bus.send({0x40, 0x2F, 0x3F, 0x2F});
        for (const char letter : std::string("Ready")) {
            byte(static_cast<unsigned>(letter), 0x40);
        }
        const decoded found(saved(bus.csv), {.speed = "40,3000"});
        CHECK(found.wiring_flag() == "mjkdz,address=0x20,sda=SDA,scl=SCL");
        return found.violations().count(rule::busy);
    };
    CHECK(broken_after_status(0x00) == 0);
    CHECK(broken_after_status(0x80) != 0);
}

TEST_CASE_FIXTURE(support::scratch_folder, "noise is not taken for a panel") {
    std::minstd_rand random(2);
    std::string csv = "; Samplerate: 100 kHz\n";
    std::string row = "0,0,0,0,0,0,0,0\n";
    for (std::size_t count = 0; count != 2 * longest_excerpt; ++count) {
        row.at(2 * (random() % 8)) ^= 1;
        csv += row;
    }
    CHECK_THROWS_AS(decoded(saved(csv)), input_error);
}

TEST_CASE_FIXTURE(shell, "ctlcd decode has the picture, the files and the statuses of ctlcd run") {
    REQUIRE(run("good", "--vcd it.vcd --png run.png") == 0);
    const std::string panel = out.substr(0, out.find("atmega328p"));
    CHECK(ctlcd("decode it.vcd --expect 'Hello, world!' --expect-picture run.png --gif it.gif") ==
          0);
    CHECK(out.starts_with(panel));
    CHECK(prints(" with exact times: 11 instructions, 39 data bytes"));
    CHECK(text_of(folder + "/it.gif").starts_with("GIF89a"));
    CHECK(ctlcd("decode it.vcd --expect 'Hello, world!@60ms'") == 1);
    CHECK(ctlcd("decode it.vcd --speed 80,1500 --list") == 1);
    CHECK(prints("Broken rule busy\n"));
    CHECK(ctlcd("decode it.vcd --speed 80,1500 --waive busy") == 0);

    write_file(folder + "/cut.vcd", text_of(folder + "/it.vcd") + "#12");
    for (const char* words :
         {"", "absent", ".", "it.elf", "cut.vcd --list", "it.vcd --png it.vcd",
          "it.vcd --gif absent/it.gif", "it.vcd --wiring rs=9,e=e,data=0-3", "it.vcd --wiring i2c",
          "it.vcd --panel 240x64", "it.vcd --rate fast", "it.vcd --layout text=0"}) {
        CAPTURE(std::string(words));
        CHECK(ctlcd(std::string("decode ") + words) == 2);
        CHECK(out == "");
        CHECK(std::ranges::count(err, '\n') == 1);
    }
}
