// The parsers of wirings, quantities and speeds.
#include "panel/catalogue.hpp"
#include "support/quantities.hpp"
#include "support/refusal.hpp"
#include "wiring/wiring.hpp"

using namespace ctlcd::tool;
using namespace std::chrono_literals;
using support::check_refused;

namespace {

std::string listed(const std::vector<connection>& links) {
    std::string text;
    for (const connection& link : links) {
        text.append(name_of(link.to)).append(link.is_inverted ? "=!" : "=").append(link.pin + " ");
    }
    return text;
}

} // namespace

TEST_CASE("presets give the documented pins") {
    CHECK(listed(parse_wiring("4bit-rw").from_mcu) == "d4=D4 d5=D5 d6=D6 d7=D7 rs=B0 rw=B2 e=B1 ");
    CHECK(listed(parse_wiring("8080").from_mcu) ==
          "d0=D0 d1=D1 d2=D2 d3=D3 d4=D4 d5=D5 d6=D6 d7=D7 cd=C3 wr=C0 rd=C1 ce=C2 reset=C4 ");

    const wiring backpack = parse_wiring("mjkdz");
    CHECK(backpack.backpack == backpack_chip::pcf8574);
    CHECK(backpack.address == 0x20);
    CHECK(listed(backpack.from_mcu) == "sda=SDA scl=SCL ");
    CHECK(listed(backpack.from_backpack) ==
          "d4=P0 d5=P1 d6=P2 d7=P3 rs=P6 rw=P5 e=P4 backlight=!P7 ");
}

TEST_CASE("pins come singly, in ranges either way, in lists, and as changes to a preset") {
    CHECK(listed(parse_wiring("RS=b4,e=!B3,d4-d7=D5-D2").from_mcu) ==
          "d4=D5 d5=D4 d6=D3 d7=D2 rs=B4 e=!B3 ");
    CHECK(listed(parse_wiring("4bit-rw,rw=none,data=P0.9-P0.10:GP12:PA5").from_mcu) ==
          "d4=P0.9 d5=P0.10 d6=GP12 d7=PA5 rs=B0 e=B1 ");
    const wiring moved = parse_wiring("i2c,address=0x3F,sda=B0,scl=B2");
    CHECK(moved.address == 0x3F);
    CHECK(listed(moved.from_mcu) == "sda=B0 scl=B2 ");
}

TEST_CASE("a bad wiring is refused with its reason") {
    const std::pair<const char*, const char*> cases[] = {
        {"", "not a preset"},
        {"5bit", "not a preset"},
        {"4bit,", "not of the form"},
        {"4bit,rs=B2=B3", "not of the form"},
        {"4bit,rz=B2", "not a signal"},
        {"4bit,rs-e=B2-B4", "not a signal"},
        {"4bit,rs=", "not a pin"},
        {"4bit,rs=B99999999999", "not a pin"},
        {"4bit,rs=B2-B3", "takes 1 pin"},
        {"4bit,data=D0-D4", "4 or 8 pins"},
        {"4bit,data=C4-D7", "not a range"},
        {"4bit,data=D0-D4000000000", "not a range"},
        {"4bit,rs=B2,rs=B3", "given twice"},
        {"4bit,rs=B1", "used for both rs and e"},
        {"rs=B0,data=D4-D7", "e is missing"},
        {"4bit,d0=D0", "d1 is missing"},
        {"8080,e=B0", "e is no part"},
        {"4bit,address=0x27", "only an I2C backpack"},
        {"i2c,address=0x80", "7-bit"},
        {"i2c,rating=1MHz", "100kHz or 400kHz"},
        {"i2c,rs=B0", "P0 to P7"},
        {"i2c,e=!P2", "only the backlight"},
        {"i2c,sda=!B0", "cannot be inverted"},
        {"aip31068,rs=P0", "rs is no part"},
        {"74hc595", "ser is missing"},
    };
    for (const auto& each : cases) {
        check_refused([&] { parse_wiring(each.first); }, each.second);
    }
}

TEST_CASE("quantities are read and written with their units") {
    CHECK(parse_frequency("16MHz") == 16'000'000);
    CHECK(parse_frequency("14.7456 mhz") == 14'745'600);
    CHECK(parse_frequency("8000000") == 8'000'000);
    CHECK(parse_duration("1.5ms") == 1500us);
    CHECK(parse_size("32K") == 32'768);
    for (const char* bad : {"", "16", "fast", "-8MHz", "nan", "infMHz", "1e99", "16MHzz"}) {
        check_refused([&] { parse_frequency(bad); }, "not a clock");
    }
    for (const char* bad : {"5", "0s", "-1s", "3601s"}) {
        check_refused([&] { parse_duration(bad); }, "not a time");
    }
    CHECK(format_duration(0ns) == "0 ns");
    CHECK(format_duration(4'050ns) == "4.05 us");
    CHECK(format_duration(2s) == "2,000 ms");
    CHECK(format_frequency(14'745'600) == "14.7456 MHz");
}

TEST_CASE("the speed picks the datasheet's times") {
    const auto instruction = [](const char* speed) {
        return find_character_module({.panel = "tc2004a", .speed = speed}).times.instruction;
    };
    CHECK(instruction("") == 53'000);
    CHECK(instruction("270kHz") == 38'000);
    CHECK(instruction("guaranteed") == 100'000);
    CHECK(instruction("41.5,2ms") == 41'500);
}

TEST_CASE("a supply and row addresses must suit the panel") {
    CHECK(find_character_module({.panel = "dogm162", .supply = "4750mV"}).fitting.supply_mv ==
          4750);
    CHECK(find_character_module({.panel = "12x3", .row_addresses = "0,0x40,12"})
              .fitting.row_addresses[2] == 12);

    const auto refuses = [](const run_options& options, std::string_view reason) {
        check_refused([&] { find_character_module(options); }, reason);
    };
    refuses({.supply = "5V"}, "is for an ST7032");
    refuses({.panel = "aqm0802", .supply = "3300"}, "is not a voltage");
    refuses({.panel = "aqm0802", .supply = "12V"}, "2.7V to 5.5V");
    refuses({.panel = "16x3"}, "3 rows need an ST7036");
    refuses({.panel = "16x3", .controller = "st7032"}, "1 or 2 rows");
    refuses({.panel = "20x3", .controller = "st7036"}, "up to 16 columns");
    refuses({.panel = "40x4", .controller = "ks0073"}, "up to 20 columns");
    refuses({.row_addresses = "0"}, "one address for each row");
    refuses({.row_addresses = "0x40,0"}, "must start at address 0x00");
    refuses({.row_addresses = "0,0x20"}, "does not fit");
    refuses({.row_addresses = "0,forty"}, "does not fit");
    refuses({.row_addresses = "0,15"}, "shares cells");
}
