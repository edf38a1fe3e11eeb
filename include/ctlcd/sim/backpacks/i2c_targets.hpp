// Character panels on I2C, byte by byte. Each target has
//
//     bool start(now, address_byte)   a start or repeated start, and the byte with the R/W bit
//     bool write(now, byte)
//     uint8_t read(now)
//     void stop(now)
//
// `now` is the rise of the acknowledge clock: of that byte, or for a read, of the byte before.
// start() and write() return whether the byte was acknowledged.
#pragma once

#include <ctlcd/core/duration.hpp>
#include <ctlcd/sim/backpacks/wiring.hpp>
#include <ctlcd/sim/hd44780/panel.hpp>

namespace ctlcd {
namespace sim {

// What the targets share: the panel, the address, and faults.
class i2c_target {
public:
    constexpr character_panel& panel() { return panel_; }
    constexpr const character_panel& panel() const { return panel_; }

    // Bytes from the master, addresses included, whether acknowledged or not.
    constexpr uint32_t byte_count() const { return bytes_; }
    constexpr uint32_t start_count() const { return starts_; }

    // The next byte is number 1. The target drops it, and the rest of its transaction.
    constexpr void refuse_byte(uint32_t nth) { refused_ = bytes_ + nth; }
    constexpr void set_absent(bool absent = true) { is_absent_ = absent; }

    // What start() and write() would return.
    constexpr bool would_answer(uint8_t address_byte) const {
        return is_willing() && (address_byte >> 1 == address_ || is_second_address(address_byte));
    }
    constexpr bool would_take_byte() const { return is_willing() && is_selected_ && !is_read_; }

    constexpr void stop(timestamp /*now*/) { is_selected_ = false; }

protected:
    constexpr i2c_target(const character_panel& model, uint8_t address)
        : panel_(model), address_(address) {}

    // For a module with two chips, which share the counts and the faults.
    constexpr void also_answer(uint8_t address) { second_address_ = address; }
    constexpr bool is_second_address(uint8_t address_byte) const {
        return address_byte >> 1 == second_address_;
    }

    constexpr bool select(uint8_t address_byte) {
        is_selected_ = would_answer(address_byte);
        is_read_ = (address_byte & 1) != 0;
        ++bytes_;
        ++starts_;
        return is_selected_;
    }

    constexpr bool take_byte() {
        is_selected_ = would_take_byte();
        ++bytes_;
        return is_selected_;
    }

    constexpr bool is_being_read() const { return is_selected_ && is_read_ && !is_absent_; }

private:
    constexpr bool is_willing() const { return !is_absent_ && bytes_ + 1 != refused_; }

    character_panel panel_;
    uint8_t address_;
    uint8_t second_address_ = 0xFF;
    bool is_absent_ = false;
    bool is_selected_ = false;
    bool is_read_ = false;
    uint32_t bytes_ = 0;
    uint32_t starts_ = 0;
    uint32_t refused_ = 0;
};

// It drives its low outputs, and only pulls up the high ones.
class pcf8574 : public i2c_target {
public:
    constexpr explicit pcf8574(const character_panel& model,
                               const backpack_wiring& wiring = backpack_wiring{},
                               uint8_t address = 0x27)
        : i2c_target(model, address), wiring_(wiring) {
        panel().attach(wiring_.to_panel(0x00, 0xFF));
    }

    constexpr uint8_t outputs() const { return outputs_; }

    constexpr bool start(timestamp /*now*/, uint8_t address_byte) { return select(address_byte); }

    // Outputs take up to 4 us to settle. The worst case is that E rises at once and falls late.
    constexpr bool write(timestamp now, uint8_t byte) {
        const bool is_taken = take_byte();
        if (is_taken) {
            const bool raises_e = ((byte & ~outputs_) & (1 << wiring_.e | 1 << wiring_.e2)) != 0;
            outputs_ = byte;
            changed_at_ = raises_e && now >= changed_at_ ? now : now + microseconds(4);
            panel().drive(changed_at_, wiring_.to_panel(static_cast<uint8_t>(~byte), byte));
        }
        return is_taken;
    }

    constexpr uint8_t read(timestamp now) const {
        const lines answer = panel().sense(now);
        return static_cast<uint8_t>(
            is_being_read() ? outputs_ & ~wiring_.to_bits(answer.driven & ~answer.levels) : 0xFF);
    }

    // The whole backpack starts cold.
    constexpr void power_on(timestamp now) {
        stop(now);
        outputs_ = 0xFF;
        panel().unplug();
        panel().drive(now, wiring_.to_panel(0x00, 0xFF));
        panel().power_on(now);
    }

private:
    backpack_wiring wiring_;
    uint8_t outputs_ = 0xFF;
    timestamp changed_at_ = 0;
};

// Interrupts are not modelled: their registers only hold what is written.
class mcp23008 : public i2c_target {
public:
    constexpr mcp23008(const character_panel& model, const backpack_wiring& wiring,
                       uint8_t address = 0x20)
        : i2c_target(model, address), wiring_(wiring) {
        panel().attach(pins());
    }

    constexpr uint8_t register_at(uint8_t index) const {
        return index <= olat ? registers_[index] : uint8_t{0};
    }

    constexpr bool start(timestamp /*now*/, uint8_t address_byte) {
        expects_pointer_ = true;
        return select(address_byte);
    }

    constexpr bool write(timestamp now, uint8_t byte) {
        const bool is_taken = take_byte();
        if (is_taken && expects_pointer_) {
            pointer_ = byte;
            expects_pointer_ = false;
        } else if (is_taken) {
            if (pointer_ <= olat && pointer_ != intf && pointer_ != intcap) {
                registers_[pointer_ == gpio ? uint8_t{olat} : pointer_] = byte;
                panel().drive(now, pins());
            }
            step();
        }
        return is_taken;
    }

    constexpr uint8_t read(timestamp now) {
        uint8_t byte = 0xFF;
        if (is_being_read()) {
            byte = pointer_ == gpio ? port_at(now) : register_at(pointer_);
            step();
        }
        return byte;
    }

    // The whole backpack starts cold.
    constexpr void power_on(timestamp now) {
        stop(now);
        for (uint8_t index = 0; index <= olat; ++index) {
            registers_[index] = index == iodir ? 0xFF : 0x00;
        }
        pointer_ = 0;
        panel().unplug();
        panel().drive(now, pins());
        panel().power_on(now);
    }

private:
    enum : uint8_t { iodir = 0, ipol = 1, iocon = 5, gppu = 6, intf, intcap, gpio, olat };
    static constexpr uint8_t seqop = 0x20;

    constexpr uint8_t own_levels() const {
        return static_cast<uint8_t>((registers_[olat] & ~registers_[iodir]) |
                                    (registers_[gppu] & registers_[iodir]));
    }

    constexpr lines pins() const {
        return wiring_.to_panel(static_cast<uint8_t>(~registers_[iodir]), own_levels());
    }

    constexpr uint8_t port_at(timestamp now) const {
        const lines answer = panel().sense(now);
        const int heard = wiring_.to_bits(answer.driven) & registers_[iodir];
        const int levels = (own_levels() & ~heard) | (wiring_.to_bits(answer.levels) & heard);
        return static_cast<uint8_t>(levels ^ (registers_[ipol] & registers_[iodir]));
    }

    constexpr void step() {
        if ((registers_[iocon] & seqop) == 0) {
            pointer_ = static_cast<uint8_t>(pointer_ >= olat ? 0 : pointer_ + 1);
        }
    }

    backpack_wiring wiring_;
    uint8_t registers_[olat + 1] = {0xFF, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    uint8_t pointer_ = 0;
    bool expects_pointer_ = false;
};

// A controller with I2C of its own. It never stretches the clock, so a byte that comes while it is
// busy is acknowledged and lost.
class aip31068 : public i2c_target {
public:
    constexpr explicit aip31068(const character_panel& model, uint8_t address = 0x3E)
        : i2c_target(model, address) {
        panel().attach(lines{wire::backlight, wire::backlight});
    }

    constexpr bool start(timestamp now, uint8_t address_byte) {
        expects_control_ = true;
        const bool answers = select(address_byte);
        if (is_being_read()) {
            panel().report(rule::i2c_write_only, now);
        }
        return answers;
    }

    constexpr bool write(timestamp now, uint8_t byte) {
        const bool is_taken = take_byte();
        if (is_taken && expects_control_) {
            control_ = byte;
            expects_control_ = false;
        } else if (is_taken) {
            panel().receive(now, transfer{(control_ & 0x40) != 0, byte});
            expects_control_ = (control_ & 0x80) != 0;
        }
        return is_taken;
    }

    constexpr uint8_t read(timestamp /*now*/) const { return 0xFF; }

    constexpr void power_on(timestamp now) {
        stop(now);
        panel().power_on(now);
    }

private:
    uint8_t control_ = 0;
    bool expects_control_ = false;
};

} // namespace sim
} // namespace ctlcd
