#include "avr/twi.hpp"

namespace ctlcd::tool {
namespace {

constexpr std::uint8_t twint = 0x80;
constexpr std::uint8_t twea = 0x40;
constexpr std::uint8_t twsta = 0x20;
constexpr std::uint8_t twsto = 0x10;
constexpr std::uint8_t twwc = 0x08;
constexpr std::uint8_t twen = 0x04;
constexpr std::uint8_t twie = 0x01;
constexpr std::uint8_t prescaler_bits = 0x03;

constexpr std::uint8_t started = 0x08;
constexpr std::uint8_t restarted = 0x10;
constexpr std::uint8_t write_address_acknowledged = 0x18;
constexpr std::uint8_t sent_and_acknowledged = 0x28;
constexpr std::uint8_t arbitration_lost = 0x38;
constexpr std::uint8_t read_address_acknowledged = 0x40;
constexpr std::uint8_t received_and_acknowledged = 0x50;
constexpr std::uint8_t not_acknowledged = 0x08; // added to the four above that say so
constexpr std::uint8_t no_status = 0xF8;

constexpr unsigned steps_in_a_bit = 4;

} // namespace

avr_twi::avr_twi(avr_t& core, avr_twi_t& unit, avr_ports& ports)
    : core_(core), unit_(unit), ports_(ports) {
    on_write<&avr_twi::write_control>(core, unit.r_twcr, *this);
    on_write<&avr_twi::write_status>(core, unit.r_twsr, *this);
    on_write<&avr_twi::write_data>(core, unit.r_twdr, *this);
    core.io[AVR_DATA_TO_IO(unit.r_twdr)].r = {};
    unit.twi.raise_sticky = 1;
    reset();
}

void avr_twi::reset() {
    written_control_.reset();
    step_cycle_ = next_cycle_ = never;
    action_ = action::none;
    mode_ = mode::idle;
    lines_ = {true, true};
    set_status(no_status);
    ports_.release_twi(core_.cycle);
}

void avr_twi::write_control(avr_io_addr_t, std::uint8_t value) {
    end_stretch(core_);
    written_control_ = value;
    next_cycle_ = 0;
}

void avr_twi::write_status(avr_io_addr_t address, std::uint8_t value) {
    core_.data[address] = (core_.data[address] & no_status) | (value & prescaler_bits);
}

void avr_twi::write_data(avr_io_addr_t address, std::uint8_t value) {
    if ((control() & twint) != 0) {
        core_.data[address] = value;
        control() &= static_cast<std::uint8_t>(~twwc);
    } else {
        control() |= twwc;
    }
}

void avr_twi::catch_up() {
    while (step_cycle_ <= core_.cycle) {
        cycle_ = step_cycle_;
        step_cycle_ = never;
        switch (action_) {
        case action::start: advance_start(); break;
        case action::byte: advance_bit(); break;
        case action::stop: advance_stop(); break;
        case action::none: break;
        }
    }
    if (written_control_) {
        cycle_ = core_.cycle;
        obey_control(*written_control_);
        written_control_.reset();
    }
    next_cycle_ = step_cycle_;
}

void avr_twi::obey_control(std::uint8_t value) {
    // Writing a one clears TWINT, and a stop that has begun runs to its end.
    const unsigned kept =
        twwc | ((value & twint) == 0 ? twint : 0U) | (action_ == action::stop ? twsto : 0U);
    const auto next = static_cast<std::uint8_t>((control() & kept) |
                                                (value & (twea | twsta | twsto | twen | twie)));
    avr_clear_interrupt(&core_, &unit_.twi);
    control() = next;
    if ((next & twen) == 0) {
        control() &= static_cast<std::uint8_t>(~twsto);
        reset();
        return;
    }
    set_lines(lines_.sda, lines_.scl);
    if ((next & twint) != 0) {
        avr_raise_interrupt(&core_, &unit_.twi);
    } else if (action_ == action::none) {
        if (mode_ == mode::idle) {
            control() &= static_cast<std::uint8_t>(~twsto);
        }
        begin((control() & twsto) != 0   ? action::stop
              : (control() & twsta) != 0 ? action::start
              : mode_ != mode::idle      ? action::byte
                                         : action::none);
    }
}

void avr_twi::begin(action next) {
    action_ = next;
    step_ = 0;
    seen_ = 0;
    sent_ = mode_ == mode::receiving ? 0x1FEU | ((control() & twea) != 0 ? 0U : 1U)
                                     : unsigned{core_.data[unit_.r_twdr]} << 1 | 1U;
    step_cycle_ = next == action::none ? never : cycle_;
    set_status(no_status);
}

// One SCL period, and half a period more to raise the lines for a repeated start.
void avr_twi::advance_start() {
    const bool is_repeated = mode_ != mode::idle;
    switch (step_) {
    case 0:
        set_lines(true, lines_.scl);
        continue_after(is_repeated ? low_time() : 0);
        break;
    case 1:
        set_lines(true, true);
        if (ports_.sample_twi(cycle_).scl) {
            continue_after(low_time());
        } else {
            wait_for_bus();
        }
        break;
    case 2:
        if (const auto bus = ports_.sample_twi(cycle_); !bus.sda || !bus.scl) {
            wait_for_bus();
        } else {
            set_lines(false, true);
            continue_after(high_time());
        }
        break;
    default:
        set_lines(false, false);
        mode_ = mode::addressing;
        finish(is_repeated ? restarted : started);
    }
}

void avr_twi::advance_bit() {
    const unsigned bit = step_ / steps_in_a_bit;
    const bool level = (sent_ >> (8 - bit) & 1U) != 0;
    const std::uint64_t hold = low_time() / 2;
    switch (step_ % steps_in_a_bit) {
    case 0: continue_after(hold); break;
    case 1:
        set_lines(level, false);
        continue_after(low_time() - hold);
        break;
    case 2: {
        set_lines(level, true);
        const auto bus = ports_.sample_twi(cycle_);
        const bool is_ours = (bit == 8) == (mode_ == mode::receiving);
        if (!bus.scl) {
            wait_for_bus();
        } else if (is_ours && level && !bus.sda) {
            mode_ = mode::idle;
            finish(arbitration_lost);
        } else {
            seen_ = seen_ << 1 | (bus.sda ? 1U : 0U);
            continue_after(high_time());
        }
        break;
    }
    default:
        set_lines(level, false);
        if (bit == 8) {
            finish_byte();
        } else {
            continue_after(0);
        }
    }
}

void avr_twi::advance_stop() {
    switch (step_) {
    case 0:
        set_lines(false, false);
        continue_after(low_time());
        break;
    case 1:
        set_lines(false, true);
        if (ports_.sample_twi(cycle_).scl) {
            continue_after(high_time());
        } else {
            wait_for_bus();
        }
        break;
    default:
        set_lines(true, true);
        control() &= static_cast<std::uint8_t>(~twsto);
        mode_ = mode::idle;
        begin((control() & twsta) != 0 ? action::start : action::none);
    }
}

void avr_twi::finish_byte() {
    const auto byte = static_cast<std::uint8_t>(seen_ >> 1);
    std::uint8_t status =
        mode_ == mode::receiving ? received_and_acknowledged : sent_and_acknowledged;
    if (mode_ == mode::addressing) {
        const bool is_read = (byte & 1) != 0;
        status = is_read ? read_address_acknowledged : write_address_acknowledged;
        mode_ = is_read ? mode::receiving : mode::transmitting;
    }
    core_.data[unit_.r_twdr] = byte;
    finish((seen_ & 1U) == 0 ? status : status + not_acknowledged);
}

void avr_twi::finish(std::uint8_t status) {
    action_ = action::none;
    set_status(status);
    control() |= twint;
    avr_raise_interrupt(&core_, &unit_.twi);
}

void avr_twi::set_lines(bool sda, bool scl) {
    lines_ = {sda, scl};
    ports_.drive_twi(cycle_, lines_);
}

void avr_twi::continue_after(std::uint64_t cycles) {
    ++step_;
    step_cycle_ = cycle_ + cycles;
}

// As on the chip, there is no time-out.
void avr_twi::wait_for_bus() {
    step_cycle_ = cycle_ + half_period();
}

void avr_twi::set_status(std::uint8_t status) {
    core_.data[unit_.r_twsr] = status | (core_.data[unit_.r_twsr] & prescaler_bits);
}

std::uint64_t avr_twi::half_period() const {
    const unsigned prescaler = 1U << 2 * (core_.data[unit_.r_twsr] & prescaler_bits);
    return 8 + core_.data[unit_.r_twbr] * prescaler;
}

} // namespace ctlcd::tool
