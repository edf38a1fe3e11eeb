#include "live/terminal.hpp"

#include "live/keys.hpp"
#include "support/error.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace ctlcd::tool {
namespace {

// The other screen, with no cursor and no wrapping; and back.
constexpr std::string_view enter_codes = "\x1B[?1049h\x1B[?25l\x1B[?7l";
constexpr std::string_view leave_codes = "\x1B[0m\x1B[?7h\x1B[?25h\x1B[?1049l";

constexpr std::array handled_signals = {SIGINT,  SIGTSTP, SIGCONT, SIGWINCH, SIGHUP,  SIGQUIT,
                                        SIGTERM, SIGPIPE, SIGALRM, SIGUSR1,  SIGUSR2, SIGXCPU,
                                        SIGABRT, SIGSEGV, SIGBUS,  SIGFPE,   SIGILL};

// What the signal handler needs.
termios own_settings;
std::array<struct sigaction, handled_signals.size()> earlier_actions;
volatile std::sig_atomic_t is_interrupted = 0;
volatile std::sig_atomic_t needs_redrawing = 0;

void put(std::string_view text) {
    while (!text.empty()) {
        const ssize_t count = write(STDOUT_FILENO, text.data(), text.size());
        if (count < 0 && errno != EINTR) {
            return;
        }
        text.remove_prefix(count < 0 ? 0 : static_cast<std::size_t>(count));
    }
}

void enter() {
    termios raw = own_settings;
    raw.c_lflag &= ~tcflag_t{ICANON | ECHO};
    raw.c_iflag &= ~tcflag_t{IXON};
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    put(enter_codes);
}

void leave() {
    put(leave_codes);
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &own_settings);
}

void on_signal(int number) {
    const int earlier_error = errno;
    needs_redrawing = 1;
    if (number == SIGINT) {
        is_interrupted = 1;
    } else if (number == SIGCONT) {
        enter();
    } else if (number == SIGTSTP) {
        leave();
        raise(SIGSTOP);
    } else if (number != SIGWINCH) {
        leave();
        std::signal(number, SIG_DFL);
        raise(number);
    }
    errno = earlier_error;
}

} // namespace

void live_terminal::check() {
    if (isatty(STDIN_FILENO) == 0 || isatty(STDOUT_FILENO) == 0) {
        throw input_error("--live needs a terminal for both input and output");
    }
}

live_terminal::live_terminal() {
    check();
    tcgetattr(STDIN_FILENO, &own_settings);
    is_interrupted = 0;
    struct sigaction action {};
    action.sa_handler = on_signal;
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        sigaction(handled_signals.at(i), &action, &earlier_actions.at(i));
    }
    enter();
}

live_terminal::~live_terminal() {
    leave();
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        sigaction(handled_signals.at(i), &earlier_actions.at(i), nullptr);
    }
}

std::vector<std::string> live_terminal::wait_for_keys(duration longest) {
    pollfd keyboard{STDIN_FILENO, POLLIN, 0};
    const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(longest).count();
    if (poll(&keyboard, 1, milliseconds > 0 ? static_cast<int>(milliseconds) : 0) <= 0) {
        return {};
    }
    std::array<char, 256> bytes{};
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    const std::string_view typed(bytes.data(), count > 0 ? static_cast<std::size_t>(count) : 0);
    const std::size_t end = typed.find('\x04');
    is_ended_ = count == 0 || (count < 0 && errno != EINTR) || end != std::string_view::npos;
    return keys_in(typed.substr(0, end));
}

bool live_terminal::is_ended() const {
    return is_ended_ || is_interrupted != 0;
}

void live_terminal::show(const std::vector<std::string>& lines) {
    winsize window{};
    const bool knows_size = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_row != 0;
    std::string text = "\x1B[H";
    for (std::size_t row = 0; row < lines.size() && (!knows_size || row < window.ws_row); ++row) {
        text.append(row != 0 ? "\r\n" : "").append(lines[row]).append("\x1B[K");
    }
    text += "\x1B[J";
    if (text != shown_ || needs_redrawing != 0) {
        needs_redrawing = 0;
        put(text);
        shown_ = std::move(text);
    }
}

} // namespace ctlcd::tool
