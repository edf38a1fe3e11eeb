#include "session.hpp"

#include "board/start.hpp"
#include "elf/intel_hex.hpp"
#include "panel/catalogue.hpp"
#include "panel/factory.hpp"

#include <algorithm>
#include <stdexcept>

namespace ctlcd::tool {
namespace {

bool has_typical_panel(const run_options& options) {
    return !options.board.empty() && options.speed.empty() && !is_graphic(options);
}

run_options with_speed(run_options options, const char* speed) {
    options.speed = speed;
    return options;
}

template <class Model>
Model& expect_kind(Model* model) {
    if (model == nullptr) {
        throw std::logic_error("the session's panel is of the other kind");
    }
    return *model;
}

} // namespace

session::session(const elf_file& firmware, const run_options& options)
    : time_limit_(options.time_limit),
      wires_(find_wiring(options)),
      device_(make_device(has_typical_panel(options) ? with_speed(options, "270kHz") : options,
                          wires_)),
      circuit_(wires_, *device_, options.keeps_trace),
      twin_(has_typical_panel(options)
                ? std::make_unique<slow_twin>(circuit_, wires_,
                                              make_device(with_speed(options, "190kHz"), wires_))
                : nullptr),
      mcu_(start_machine(firmware, options, wires_.from_mcu,
                         twin_ ? static_cast<pin_bus&>(*twin_) : circuit_)),
      inputs_(*mcu_, options, wires_.from_mcu) {
    set_fault(find_fault(options.fault));
}

session::session(const std::string& path, const run_options& options)
    : session(load_firmware(path), options) {}

cpu_state session::run() {
    inputs_.run_until(time_limit_);
    if (mcu_->state() == cpu_state::finished || mcu_->state() == cpu_state::parked) {
        mcu_->coast_to(mcu_->now());
        mcu_->coast_to(std::min(device_->busy_until(), time_limit_));
    }
    return mcu_->state();
}

void session::run_until(duration time) {
    inputs_.run_until(time);
    if (mcu_->state() == cpu_state::finished || mcu_->state() == cpu_state::parked) {
        mcu_->coast_to(time);
    }
}

void session::set_fault(fault kind) {
    circuit_.set_fault(mcu_->now(), kind);
    if (twin_ && kind != fault::none) {
        twin_->drop();
    }
}

bool session::run_to_mark(std::uint8_t value) {
    const std::vector<mark>& marks = mcu_->marks();
    for (std::size_t seen = marks.size(); step(); seen = marks.size()) {
        if (marks.size() > seen && marks.back().value == value) {
            return true;
        }
    }
    return false;
}

bool session::step() {
    if (mcu_->state() != cpu_state::running || mcu_->now() >= time_limit_) {
        return false;
    }
    inputs_.step();
    return true;
}

sim::character_panel& session::characters() {
    return expect_kind(device_->characters());
}

graphic_model& session::graphics() {
    return expect_kind(device_->graphics());
}

bool session::shows_row(std::size_t row, std::string_view text) const {
    const std::string trimmed(text.substr(0, text.find_last_not_of(' ') + 1));
    return row <= UINT8_MAX && device_->shows_row(static_cast<std::uint8_t>(row), trimmed);
}

bool session::shows(const std::vector<std::string>& rows) const {
    for (std::size_t row = 0, count = std::max(rows.size(), photograph().text.size()); row < count;
         ++row) {
        if (!shows_row(row, row < rows.size() ? rows[row] : "")) {
            return false;
        }
    }
    return true;
}

std::uint64_t session::cycles_between_marks(std::uint8_t from, std::uint8_t to) const {
    const std::vector<mark>& marks = mcu_->marks();
    const auto first = std::ranges::find(marks, from, &mark::value);
    const auto last =
        first == marks.end() ? first : std::ranges::find(first + 1, marks.end(), to, &mark::value);
    if (last == marks.end()) {
        throw std::runtime_error("the firmware has not written the mark " + std::to_string(from) +
                                 " and then " + std::to_string(to));
    }
    return last->cycle - first->cycle;
}

duration session::time_between_marks(std::uint8_t from, std::uint8_t to) const {
    return mcu_->time_of(cycles_between_marks(from, to));
}

} // namespace ctlcd::tool
