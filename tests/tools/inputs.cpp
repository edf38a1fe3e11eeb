// The parsers of inputs, keys and Intel HEX, and the view of serial output.
#include "elf/intel_hex.hpp"
#include "live/keys.hpp"
#include "support/refusal.hpp"
#include "view/serial_view.hpp"

using namespace ctlcd::tool;
using namespace std::chrono_literals;
using support::check_refused;

namespace {

using strings = std::vector<std::string>;
using bytes = std::vector<std::uint8_t>;

std::vector<memory_block> blocks_in(std::string_view text) {
    return read_intel_hex(bytes(text.begin(), text.end()));
}

} // namespace

TEST_CASE("an input has its pins, level, times and length") {
    const input press = parse_input("--press  a0=0.7v@0,1.5s+20ms");
    CHECK(press.pins == strings{"A0"});
    CHECK(press.level.millivolts == 700);
    CHECK(press.times == std::vector<duration>{0ms, 1500ms});
    CHECK(press.length == 20ms);
    CHECK(parse_input("press 7").level.is_low());
    CHECK(parse_input("press 7").length == 100ms);
    CHECK(parse_input("turn 2:3=-4@1s").detents == -4);
    CHECK(parse_input(R"(serial  a@b=\\\x7e\r@1s)").bytes == " a@b=\\~\r");
}

TEST_CASE("a bad input or key is refused with its reason") {
    const std::pair<const char*, const char*> inputs[] = {
        {"push 7", "not an input"},       {"press", "such as B0@1s"},
        {"press 7@soon", "not a time"},   {"press 7@1s+0ms", "not a time"},
        {"press 7:8", "such as"},         {"set 7@1s", "such as B0=low"},
        {"set 7=low@1s+1s", "such as"},   {"set 7=1", "not a level"},
        {"set 7=5.1V", "not a level"},    {"set 7=nanV", "not a level"},
        {"turn 7=1", "such as B0:B1"},    {"turn 7:8=0", "not a turn"},
        {"turn 7:8=-1001", "not a turn"}, {"serial @1s", "such as"},
        {R"(serial \q)", "escapes"},      {R"(serial \x4)", "escapes"},
        {R"(serial a\)", "escapes"},
    };
    for (const auto& each : inputs) {
        check_refused([&] { parse_input(each.first); }, each.second);
    }
    check_refused([] { parse_keys({"ab=7"}); }, "one character");
    check_refused([] { parse_keys({"a"}); }, "such as a=B0");
    check_refused([] { parse_keys({"a=7@1s"}); }, "no time");
    check_refused([] { parse_keys({"space=7", " =8"}); }, "bind one key");
}

TEST_CASE("keys are told apart in what a terminal sends") {
    const auto keys = parse_keys({"Left=2:3=-1", "==A0=1V@+2s"});
    CHECK(keys_in("\x1BOD=\x1B[1;5C\x1B") ==
          strings{keys[0].bytes, keys[1].bytes, "\x1B[1;5C", "\x1B"});
    CHECK(keys[0].action.detents == -1);
    CHECK(keys[1].action.length == 2s);
}

TEST_CASE("serial output cannot steer the terminal") {
    CHECK(serial_lines("21 °C\r\n\n\x1B[2J\xC2\x9B\xE2\x82") ==
          strings{"21 °C", "", R"(\x1B[2J\xC2\x9B\xE2\x82)"});
}

TEST_CASE("HEX records are placed by their base, sorted and joined") {
    const auto blocks = blocks_in("\xEF\xBB\xBF:020002000304F5\r\n:020000000102fb\n\n"
                                  ":020000021000EC\n:01001000AA45\n"
                                  ":020000040800F2\n:01000000BB44\n"
                                  ":0400000508000001EE\n:00000001FF");
    REQUIRE(blocks.size() == 3);
    CHECK((blocks[0].address == 0 && blocks[0].bytes == bytes{1, 2, 3, 4}));
    CHECK((blocks[1].address == 0x1'0010 && blocks[1].bytes == bytes{0xAA}));
    CHECK((blocks[2].address == 0x800'0000 && blocks[2].bytes == bytes{0xBB}));
}

TEST_CASE("a damaged HEX file is refused with its line") {
    const std::pair<const char*, const char*> cases[] = {
        {":020000000102FB\n", "no end record"},
        {":020000000102FB\n:020002000304F6\n", "line 2 of the HEX file has a wrong checksum"},
        {":0200000001FD\n", "not as long as it says"},
        {":020000000102F\n", "not as long as it says"},
        {":\n", "not as long as it says"},
        {":0200000001G2FB\n", "hexadecimal digits"},
        {":00000006FA\n", "no known type"},
        {":0100000408F3\n", "no known type"},
        {":00000001FF\n", "no code"},
        {":00000001FF\n:020000000102FB\n", "after the end"},
        {":020000000102FB\n:0100010003FB\n:00000001FF\n", "0x01 twice"},
        {":02000004FFFFFC\n:02FFFF000102FD\n", "beyond 4 GiB"},
    };
    for (const auto& each : cases) {
        check_refused([&] { blocks_in(each.first); }, each.second);
    }
}
