// Buttons, encoders, voltages and the UART, and the boards' names for the pins.
#include "firmware.hpp"

#include "board/arduino.hpp"

#include <bit>

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

enum part : std::uint8_t { changes, interrupts, echo, dimming, delays };

run_options with(std::vector<std::string> inputs, duration limit = 10ms) {
    return {.wiring = "4bit", .time_limit = limit, .inputs = std::move(inputs)};
}

values marks_with(part which, std::vector<std::string> inputs) {
    return marks_after_run(part_of("controls", which, with(std::move(inputs))));
}

} // namespace

TEST_CASE("a press closes a contact for its length, and then the pin is as it was") {
    part_of board("controls", changes, with({"press C1@1ms,5ms+2ms"}));
    board.run();
    CHECK(marks_of(board.mcu()) == values{3, 1, 3, 1, 3});
    const duration edges[] = {0ms, 1ms, 3ms, 5ms, 7ms};
    for (std::size_t i = 1; i < board.mcu().marks().size(); ++i) {
        CHECK(std::chrono::floor<std::chrono::microseconds>(board.mcu().marks()[i].time) ==
              edges[i]);
    }
    CHECK(marks_with(changes, {"press C2=high@1ms+1ms"}) == values{1, 5, 1});
    CHECK(marks_with(changes, {"press C0@1ms,2ms+3ms"}) == values{1, 0, 1});
}

TEST_CASE("a level overrules the pull-up, and an open pin follows it or keeps its charge") {
    CHECK(marks_with(changes, {"set C0=low@1ms", "set C0=open@2ms"}) == values{1, 0, 1});
    CHECK(marks_with(changes, {"set C1=high@1ms", "set C1=open@2ms"}) == values{1, 3});
    CHECK(marks_with(changes, {"set C1=3.1V", "set C1=1.4V@2ms"}) == values{3, 1});
}

TEST_CASE("an encoder goes through a whole Gray code for each detent") {
    CHECK(marks_with(changes, {"turn C0:C1=+2@1ms+1ms"}) == values{3, 2, 0, 1, 3, 2, 0, 1, 3});
    CHECK(marks_with(changes, {"turn C0:C1=-1@1ms+1ms"}) == values{3, 1, 0, 2, 3});
}

TEST_CASE("an edge wakes the CPU by its interrupt") {
    CHECK(marks_with(interrupts, {}).empty());
    CHECK(marks_with(interrupts, {"press D2@1ms+1ms", "press C0@3ms+1ms"}) == values{1, 2, 2});
}

TEST_CASE("serial text waits for the receiver, and comes no faster than its rate") {
    const std::string text(100, 'x'); // more than simavr can queue
    part_of board("controls", echo, with({"serial " + text, R"(serial a\x00@b\n@150ms)"}, 160ms));
    board.run();
    CHECK(board.mcu().serial()->output() == text + std::string("a\0@b\n", 5));
    const duration each = (board.mcu().marks().at(99).time - board.mcu().marks().at(0).time) / 99;
    CHECK((each >= 1040us && each < 1200us));
    CHECK(board.mcu().marks().at(100).time > 151ms);
}

TEST_CASE("phase-correct PWM has its period, and a backlight that it dims is on") {
    part_of board("controls", dimming, {.wiring = "4bit,backlight=B3"});
    for (duration time = 1ms; time < 10ms; time += 700us) {
        board.run_until(time);
        CHECK(board.photograph().is_backlit);
    }
    CHECK(board.mcu().marks().size() == 4);
    CHECK(double(board.cycles_between_marks(3, 3)) == doctest::Approx(510 * 64).epsilon(0.005));
    CHECK(board.violations().empty());
}

TEST_CASE("running in stretches comes to the same as stepping, to the cycle and the register") {
    const auto state_of = [](session& board) {
        const avr_t& core = avr_of(board.mcu());
        std::vector<std::uint64_t> state(core.data, core.data + 32);
        state.insert(state.end(), std::begin(core.sreg), std::end(core.sreg));
        state.insert(state.end(), {core.pc, core.cycle, board.mcu().peak_stack_bytes()});
        for (const mark& each : board.mcu().marks()) {
            state.insert(state.end(), {each.value, each.cycle});
        }
        return state;
    };
    for (const auto& [name, which] : {std::pair{"controls", delays},
                                      {"controls", dimming},
                                      {"controls", echo},
                                      {"foreign", changes}}) {
        const run_options options = with({"serial pqr"}, 1s);
        part_of stepped(name, which, options);
        part_of run(name, which, options);
        for (duration time = 1ms; time < 30ms; time += 1237us) {
            run.inputs().run_until(time);
            while (stepped.mcu().now() < time && stepped.step()) {
            }
            REQUIRE(state_of(run) == state_of(stepped));
        }
    }
}

TEST_CASE("each board's pins and analog inputs are those of its Arduino core") {
    struct board_facts {
        std::string name;
        std::size_t digital;
        int analog;
    };
    for (const auto& [name, digital, analog] :
         {board_facts{"uno", 20, 6}, {"nano", 20, 8}, {"mega", 70, 16}, {"leonardo", 31, 12}}) {
        const std::string title = name;
        CAPTURE(title);
        run_options options{.wiring = "i2c,sda=0,scl=1", .board = name};
        values readings;
        for (int input = 0; input != analog; ++input) {
            const int millivolts = 20 + 5000 * input / 16;
            options.inputs.push_back("set A" + std::to_string(input) + "=" +
                                     std::to_string(millivolts / 1000.0) + "V");
            readings.push_back(millivolts * 1024 / 5000 / 8);
        }
        readings.push_back(mark::finished);

        session board(support::avr_firmware("tests/firmware/arduino/numbers_" + name), options);
        CHECK(board.mcu().now() == 65ms);
        std::vector<std::string> raised;
        board.mcu().observe_ports([&](std::size_t port, const port_drive& drive) {
            if (drive.high != 0) {
                const auto number = static_cast<unsigned>(std::countr_zero(drive.high));
                raised.push_back(board.mcu().pin_name({port, number}));
            }
        });
        board.run();
        CHECK(marks_of(board.mcu()) == readings);
        REQUIRE(raised.size() == digital);
        for (std::size_t pin = 0; pin != digital; ++pin) {
            CHECK(chip_pin(find_board(name), std::to_string(pin)) == raised[pin]);
            CHECK(chip_pin(find_board(name), board_pin(find_board(name), raised[pin])) ==
                  raised[pin]);
        }
    }
}
