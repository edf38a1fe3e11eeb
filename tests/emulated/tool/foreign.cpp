// `ctlcd run` on firmware that knows nothing of ctlcd: boards, HEX files, wirings that are found,
// blank panels and the live view.
#include "shell.hpp"

#include "elf/intel_hex.hpp"
#include "survey/survey.hpp"

#include <poll.h>
#include <pty.h>
#include <unistd.h>

#include <csignal>
#include <utility>

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

const std::string usual_pins = " --wiring rs=12,e=11,data=5-2";
const std::string greeting = " --expect 'hello, world!'";

struct uno : shell {
    int variant(char letter, const std::string& flags = "") {
        return run("foreign", std::string("--board uno --serial ") + letter + " " + flags);
    }

    void check_prints(const std::string& part) const { CHECK_MESSAGE(prints(part), out, err); }
};

// The program in a pseudo-terminal.
class terminal_run {
public:
    explicit terminal_run(const std::string& words) {
        REQUIRE(openpty(&master_, &slave_, nullptr, nullptr, nullptr) == 0);
        const std::string line = "exec '" + support::host_program() + "' run " + words;
        child_ = fork();
        if (child_ == 0) {
            setsid();
            ioctl(slave_, TIOCSCTTY, 0);
            for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
                dup2(slave_, stream);
            }
            execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
            _exit(127);
        }
        REQUIRE(child_ > 0);
    }

    terminal_run(const terminal_run&) = delete;
    terminal_run& operator=(const terminal_run&) = delete;

    ~terminal_run() {
        if (child_ > 0) {
            signal(SIGKILL);
            wait();
        }
        close(master_);
        close(slave_);
    }

    // Whether the text comes, after what was last awaited.
    bool prints(std::string_view text) {
        const auto deadline = std::chrono::steady_clock::now() + 30s;
        while (unread_.find(text) == std::string::npos) {
            pollfd output{master_, POLLIN, 0};
            std::array<char, 4096> bytes{};
            const ssize_t count =
                poll(&output, 1, 100) > 0 ? read(master_, bytes.data(), bytes.size()) : 0;
            if (count < 0 || std::chrono::steady_clock::now() > deadline) {
                return false;
            }
            unread_.append(bytes.data(), static_cast<std::size_t>(count));
        }
        unread_.erase(0, unread_.find(text) + text.size());
        return true;
    }

    void type(std::string_view keys) const {
        REQUIRE(write(master_, keys.data(), keys.size()) == std::ssize(keys));
    }

    void signal(int number) const { kill(child_, number); }

    // The exit status, or minus the signal.
    int wait() {
        int status = 0;
        waitpid(std::exchange(child_, 0), &status, 0);
        return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
    }

    bool echoes() const {
        termios settings{};
        return tcgetattr(slave_, &settings) == 0 && (settings.c_lflag & ECHO) != 0;
    }

private:
    int master_ = -1;
    int slave_ = -1;
    pid_t child_ = 0;
    std::string unread_;
};

constexpr std::string_view own_screen_again = "\x1B[?25h\x1B[?1049l";

} // namespace

TEST_CASE_FIXTURE(uno, "a HEX file needs only its board") {
    REQUIRE(std::system(("avr-objcopy -O ihex '" + firmware("foreign") + "' " + folder + "/it.hex")
                            .c_str()) == 0);
    CHECK(ctlcd("run it.hex --board uno --wiring auto" + greeting) == 0);
    CHECK(out.starts_with("Found --wiring rs=12,e=11,data=5:4:3:2\n"));
    CHECK(!prints("RAM"));
    CHECK(ctlcd("run it.hex") == 2);
    CHECK(err == "ctlcd: a HEX file does not name its MCU; give --board or --mcu\n");
}

TEST_CASE_FIXTURE(uno, "a board holds the CPU in reset, and only notes what a slow panel suffers") {
    CHECK(run("foreign", "--board nano" + usual_pins + greeting) == 0);
    check_prints("Note: on a slow panel (--speed 190kHz) this would break the rule busy\n");
    CHECK(run("foreign", "--board uno --speed 190kHz" + usual_pins) == 1);
    CHECK(!prints("Note"));
    CHECK(run("foreign", "--board uno --reset-hold 0" + usual_pins) == 1);
    check_prints("Broken rule power_on");

    const std::string bare = "--speed 270kHz --wiring rs=B4,e=B3,data=D5-D2";
    CHECK(run("foreign", bare) == 1);
    check_prints("give --board or --reset-hold");
    CHECK(run("foreign", bare + " --reset-hold 41ms" + greeting) == 0);

    CHECK(variant('p', greeting) == 0);
    CHECK(!prints("Note"));
}

TEST_CASE_FIXTURE(uno, "a waived rule is counted, and fails nothing") {
    CHECK(run("hasty", "--waive busy") == 1);
    check_prints("Waived rule busy, ");
    CHECK(!prints("Broken rule busy,"));
    CHECK(variant('u', "--waive busy,pin_taken --waive address_gap") == 0);
    CHECK(run("good", "--waive haste") == 2);
}

TEST_CASE_FIXTURE(uno, "leaving a PCF8574's power-on state in one write fails only with no board") {
    CHECK(variant('i', greeting) == 0);
    check_prints("Note: the PCF8574 powers up");
    CHECK(run("foreign", "--serial i --reset-hold 65ms --wiring i2c,address=0x3F") == 1);
    check_prints("Broken rule address_hold, once");
}

TEST_CASE_FIXTURE(uno, "the wiring is found from what the firmware does") {
    const std::pair<char, std::string> cases[] = {
        {'8', "rs=13,e=10,data=9:2:8:4:7:3:6:5"},
        {'p', "rs=12,rw=10,e=11,data=5:4:3:2"},
        {'i', "i2c,address=0x3F"},
        {'j', "i2c,rs=P7,rw=none,e=P0,data=P5:P2:P3:P4,backlight=none,address=0x21"},
    };
    for (const auto& [letter, wiring] : cases) {
        CHECK(variant(letter, greeting) == 0);
        check_prints("Found --wiring " + wiring + "\n");
    }
    CHECK(run("controls", "--wiring auto --time 5ms") == 2);
    CHECK(err.find("started no character panel in its first 5 ms") != std::string::npos);
    CHECK(run("cpu", "--wiring auto") == 2);
    CHECK(err.find("crashed before it started a panel") != std::string::npos);
}

TEST_CASE("the wiring of the library's own firmware is found too") {
    const auto found = [](const std::string& name, const run_options& options = {}) {
        return found_wiring(load_firmware(support::avr_firmware("tests/firmware/" + name)), options)
            .flag;
    };
    CHECK(found("exercise_lcm1602a_eight_bit_rw") ==
          "rs=B0,rw=B2,e=B1,data=D0:D1:D2:D3:D4:D5:D6:D7");
    CHECK(found("exercise_ws0010") == "rs=B0,e=B1,data=D4:D5:D6:D7");
    CHECK(found("exercise_40x4", {.panel = "40x4"}) == "rs=B0,rw=B2,e=B1,e2=B4,data=D4:D5:D6:D7");
    CHECK(found("buses_mcp23008_pins_100_16") == "mcp23008,sda=B0,scl=D2");
    CHECK(found("buses_aip31068_twi_100_16") == "aip31068");
    CHECK(found("buses_hc595").starts_with("74hc595,ser="));
    CHECK(found_wiring(load_firmware(support::arm_firmware("bench/arm/hello_rp2040")), {})
              .flag.starts_with("rs=GP"));
}

TEST_CASE_FIXTURE(uno, "a blank panel gets its reason") {
    const std::tuple<char, std::string, std::string> cases[] = {
        {'-', " --wiring rs=12,e=9,data=5-2",
         "E, on pin 9, never pulsed, but pin 11 did.\n"
         "The firmware seems to want --wiring rs=12,e=11,data=5:4:3:2\n"},
        {'i', " --wiring i2c", "the firmware called 0x3F, and the panel is at 0x27.\n"},
        {'-', " --wiring i2c", "the firmware called no address on I2C.\n"},
        {'o', usual_pins, "the display is off.\nNote"},
        {'1', usual_pins, "the controller is in one-line mode"},
        {'h', usual_pins, "'hello, world!' is at the address 0x14, which this panel does not show"},
        {'n', usual_pins, "no text has been written.\nNote"},
    };
    for (const auto& [letter, wiring, reason] : cases) {
        CHECK(variant(letter, wiring) == 0);
        check_prints("The panel is blank: " + reason);
    }
    variant('-', usual_pins);
    CHECK(!prints("blank"));
}

TEST_CASE_FIXTURE(uno, "a pin that a unit has taken does not follow its port") {
    CHECK(variant('u', "--wiring rs=1,e=11,data=5-2") == 1);
    check_prints("Broken rule pin_taken");
    check_prints(": rs, by the UART\n");
    CHECK(!prints("hello"));
    CHECK(variant('s', usual_pins) == 1);
    check_prints(": e, by the SPI unit\n");
    CHECK(variant('t', usual_pins) == 1);
    check_prints(": e, by a timer\n");
}

TEST_CASE_FIXTURE(uno, "inputs come from a file, and a bad line is named") {
    write_file(folder + "/good", "# The hidden text\r\n\r\n  serial h\r\n");
    write_file(folder + "/bad", "press 7@1s\npress 7@later\n");
    CHECK(run("foreign", "--board uno --inputs good") == 0);
    check_prints("at the address 0x14");
    CHECK(run("foreign", "--board uno --inputs bad") == 2);
    CHECK(err.starts_with("ctlcd: 'bad', line 2: 'later' is not a time"));
    CHECK(run("good", "--live </dev/null") == 2);
    CHECK(run("good", "--key a=C0") == 2);
}

TEST_CASE("the live view takes keys, and ends with the usual report") {
    terminal_run live("'" + support::avr_firmware("examples/printer_controller") +
                      "' --panel tc2004a --live --key enter=C2 --key down=C0:C1=+1");
    REQUIRE(live.prints("0.3 s"));
    REQUIRE(live.prints("Nozzle"));
    CHECK(!live.echoes());
    live.type("\r\x1B[B\x1B[B");
    REQUIRE(live.prints(">Temperatures"));
    live.type("\x03");
    REQUIRE(live.prints(own_screen_again));
    REQUIRE(live.prints(" simulated (stopped)"));
    CHECK(live.wait() == 0);
    CHECK(live.echoes());
}

TEST_CASE("the live view gives the terminal back when it is killed") {
    terminal_run live("'" + firmware("good") + "' --live");
    REQUIRE(live.prints("Hello, world!"));
    live.signal(SIGTERM);
    REQUIRE(live.prints(own_screen_again));
    CHECK(live.wait() == -SIGTERM);
    CHECK(live.echoes());
}
