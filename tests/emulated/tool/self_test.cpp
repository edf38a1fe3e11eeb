// The example that tries a real panel, on models that are sound and on some that are not.
#include "firmware.hpp"

#include <cstdio>

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

struct self_test : session {
    explicit self_test(const run_options& options)
        : session(support::avr_firmware("examples/self_test"), options) {
        run();
    }

    const std::string& report() { return mcu().serial()->output(); }
    bool says(std::string_view part) { return report().find(part) != std::string::npos; }
};

} // namespace

TEST_CASE("self_test measures a panel's own times, and suggests a quarter more") {
    for (const auto& [instruction, clear] : {std::pair{30, 1100}, {95, 4000}}) {
        self_test board({.wiring = "4bit-rw",
                         .speed = std::to_string(instruction) + "," + std::to_string(clear),
                         .time_limit = 800ms});
        INFO(board.report());
        CHECK(board.violations().describe() == "");
        CHECK(board.says("DB7: ok\r\nText RAM: ok\r\nGlyph RAM: ok\r\n"));
        const std::string row = board.photograph().rows().at(1);
        int brief = 0;
        int lengthy = 0;
        REQUIRE(std::sscanf(row.c_str(), "<%d, %d>", &brief, &lengthy) == 2);
        CHECK(board.says("custom_us" + row.substr(0, row.find('>') + 1)));
        // A poll adds up to 5 us.
        CHECK((4 * brief >= 5 * instruction && 4 * brief <= 5 * (instruction + 6)));
        CHECK((4 * lengthy >= 5 * clear && 4 * lengthy <= 5 * (clear + 6)));
    }
}

TEST_CASE("its second page tells the ROM") {
    self_test board({.wiring = "4bit-rw", .rom = "a02", .time_limit = 4s});
    CHECK(board.shows_row(0, "ROM code DF: ß"));
}

TEST_CASE("it names a data line that is open or held, and notices two that are swapped") {
    const auto report = [](const std::string& changes, std::vector<std::string> inputs = {}) {
        return self_test({.wiring = "4bit-rw" + changes,
                          .time_limit = 500ms,
                          .inputs = std::move(inputs)})
            .report();
    };
    CHECK(report(",d5=C0") == "DB4: ok\r\nDB5: not connected\r\nDB6: ok\r\nDB7: ok\r\nFail\r\n");
    CHECK(report(",d7=C0") == "DB4: ok\r\nDB5: ok\r\nDB6: ok\r\nDB7: not connected\r\nFail\r\n");
    CHECK(report(",d4=C0", {"set D4=low"}) ==
          "DB4: held low\r\nDB5: ok\r\nDB6: ok\r\nDB7: ok\r\nFail\r\n");
    CHECK(report(",d5=D6,d6=D5").ends_with("the order of the data lines\r\nFail\r\n"));
    CHECK(report(",e=C0").starts_with("No answer"));
}
