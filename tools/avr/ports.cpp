#include "avr/ports.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr unsigned sbi = 0x9A;
constexpr unsigned cbi = 0x98;
constexpr unsigned sbis = 0x9B;
constexpr unsigned sbic = 0x99;

} // namespace

avr_ports::avr_ports(avr_t& core, const avr_chip& chip, const machine& clock, pin_bus& bus)
    : core_(core), chip_(chip), clock_(clock), bus_(bus) {
    for (avr_ioport_t* registers : modules_of<avr_ioport_t>(core, "port")) {
        ports_.push_back({registers});
        watch(registers->r_port);
        watch(registers->r_ddr);
        on_write<&avr_ports::write_pin_register>(core, registers->r_pin, *this);
        core.io[AVR_DATA_TO_IO(registers->r_pin)].r = {
            this, [](avr_t*, avr_io_addr_t address, void* self) {
                return static_cast<avr_ports*>(self)->read_pin_register(address);
            }};
        // A timer's compare output changes the port with no instruction.
        avr_irq_register_notify(
            registers->io.irq + IOPORT_IRQ_REG_PORT,
            [](avr_irq_t*, std::uint32_t, void* self) {
                static_cast<avr_ports*>(self)->is_stale_ = true;
            },
            this);
    }
    watch(chip.pud_register);
    sda_ = pin_named("SDA");
    scl_ = pin_named("SCL");
}

std::optional<mcu_pin> avr_ports::find(std::string_view name) const {
    name = name == "SDA" ? chip_.pins.sda : name == "SCL" ? chip_.pins.scl : name;
    name.remove_prefix(name.size() == 3 && name[0] == 'P' ? 1 : 0);
    if (name.size() == 2 && name[1] >= '0' && name[1] <= '7') {
        for (std::size_t index = 0; index < ports_.size(); ++index) {
            if (ports_[index].registers->name == name[0]) {
                return mcu_pin{index, static_cast<unsigned>(name[1] - '0')};
            }
        }
    }
    return std::nullopt;
}

std::string avr_ports::name_of(mcu_pin which) const {
    return ports_.at(which.port).registers->name + std::to_string(which.number);
}

avr_ports::pin avr_ports::pin_named(std::string_view name) {
    const auto found = find(name);
    return found ? pin{&ports_[found->port], found->number} : pin{};
}

void avr_ports::connect(const connection& link) {
    const pin found = pin_named(link.pin);
    if (found.on == nullptr) {
        throw input_error("wiring: the " + clock_.name() +
                          (link.pin == "SDA" || link.pin == "SCL"
                               ? " has no TWI unit; name two pins, such as sda=B0,scl=B2"
                               : " has no pin " + in_quotes(link.pin)));
    }
    if (found.on->wired_to.at(found.bit) != 0) {
        throw input_error("wiring: the pin " + in_quotes(link.pin) + " is used twice");
    }
    found.on->wired_to.at(found.bit) = set_of(link.to);
    for (std::size_t pins = 0; pins < found.on->terminals_of.size(); ++pins) {
        found.on->terminals_of[pins] |= (pins & found.mask()) != 0 ? set_of(link.to) : 0;
    }
    add_claims(found, link.to);
}

void avr_ports::add_claims(pin wired, terminal to) {
    for (const pin_claim& each : pin_claims_of(core_, chip_)) {
        const pin claimed = pin_named(each.pin);
        const bool is_meant = each.unit == mcu_unit::twi
                                  ? to == terminal::sda || to == terminal::scl
                                  : each.unit == mcu_unit::timer && to == terminal::backlight;
        if (claimed.on == wired.on && claimed.bit == wired.bit && each.enable.reg != 0 &&
            !is_meant) {
            wired.on->claims.push_back({wired.mask(), each.unit, each.enable, each.makes});
            if (each.makes != pin_claim::effect::its_own) {
                watch(each.enable.reg);
            }
        }
    }
}

void avr_ports::apply(mcu_pin which, pin_level level) {
    if (which.port >= ports_.size()) {
        return;
    }
    port& changed = ports_[which.port];
    changed.outside.set(which.number, level);
    update(core_.cycle);
    // simavr needs the level for the pin's interrupts.
    avr_ioport_t& registers = *changed.registers;
    registers.external = {static_cast<std::uint8_t>(changed.outside.low | changed.outside.high),
                          static_cast<std::uint8_t>(changed.outside.high)};
    avr_raise_irq(registers.io.irq + which.number, changed.now.unloaded >> which.number & 1U);
}

port_drive avr_ports::drive_from_registers(const port& each) const {
    unsigned value = core_.data[each.registers->r_port];
    unsigned outputs = core_.data[each.registers->r_ddr] & ~unsigned{each.twi_owned};
    for (const claim& taker : each.claims) {
        using enum pin_claim::effect;
        if (taker.makes != its_own && avr_regbit_get(&core_, taker.enable) != 0) {
            const unsigned forced_high = taker.makes == high_output ? taker.mask : 0;
            outputs = (outputs & ~(taker.makes == input ? taker.mask : 0)) | forced_high;
            value = (value & ~(taker.makes == low ? taker.mask : 0)) | forced_high;
        }
    }
    const bool has_pull_ups = (core_.data[chip_.pud_register] >> chip_.pud_bit & 1) == 0;
    const unsigned low = (outputs & ~value) | each.twi_low;
    return {low, outputs & value, has_pull_ups ? value & ~outputs & ~low : 0};
}

void avr_ports::update(std::uint64_t cycle) {
    is_stale_ = false;
    pin_drive drive;
    for (port& each : ports_) {
        const port_drive own = drive_from_registers(each);
        if (cycle != each.changed_at) {
            each.before = each.now;
            each.changed_at = cycle;
        }
        if (observer_ && own != each.now.own) {
            observer_(static_cast<std::size_t>(&each - ports_.data()), own);
        }
        each.now = {own, each.outside.applied_to(each.now.unloaded | own.pulled_up, own)};
        drive.low |= each.terminals_of[own.low];
        drive.high |= each.terminals_of[own.high];
        drive.pulled_up |= each.terminals_of[own.pulled_up];
    }
    if (drive != driven_) {
        driven_ = drive;
        bus_.drive(clock_.time_of(cycle), drive);
    }
}

void avr_ports::reset() {
    driven_ = {};
    bus_.release(clock_.now());
    release_twi(core_.cycle);
    update(core_.cycle);
}

void avr_ports::watch(avr_io_addr_t address) {
    if (watched_register& entry = watched_.at(AVR_DATA_TO_IO(address)); !entry.is_watched) {
        const auto& original = core_.io[AVR_DATA_TO_IO(address)].w;
        entry = {original.c, original.param, true};
        on_write<&avr_ports::write_watched>(core_, address, *this);
    }
}

void avr_ports::check_claims(avr_io_addr_t address, std::uint8_t value) {
    for (const port& each : ports_) {
        const unsigned changed =
            each.registers->r_port == address ? core_.data[address] ^ value : 0;
        for (const claim& taker : each.claims) {
            if ((changed & taker.mask) != 0 && avr_regbit_get(&core_, taker.enable) != 0) {
                bus_.report_taken(clock_.now(), each.terminals_of[taker.mask], taker.unit);
            }
        }
    }
}

void avr_ports::write_watched(avr_io_addr_t address, std::uint8_t value) {
    check_claims(address, value);
    const watched_register& original = watched_.at(AVR_DATA_TO_IO(address));
    if (original.handler != nullptr) {
        original.handler(&core_, address, value, original.parameter);
    } else {
        core_.data[address] = value;
    }
    is_stale_ = true;
}

avr_ports::port& avr_ports::port_at(avr_io_addr_t pin_register) {
    return *std::ranges::find(ports_, pin_register,
                              [](const port& each) { return each.registers->r_pin; });
}

// simavr runs sbi and cbi as a read and a write of the whole register; the chip writes one bit.
void avr_ports::write_pin_register(avr_io_addr_t address, std::uint8_t value) {
    const unsigned opcode = opcode_at(core_, core_.pc);
    if (!chip_.toggles_by_pin_register || opcode >> 8 == cbi) {
        return;
    }
    const unsigned toggled = opcode >> 8 == sbi ? 1U << (opcode & 7) : value;
    const avr_io_addr_t port_register = port_at(address).registers->r_port;
    write_watched(port_register, static_cast<std::uint8_t>(core_.data[port_register] ^ toggled));
}

std::uint8_t avr_ports::read_pin_register(avr_io_addr_t address) {
    const unsigned opcode = opcode_at(core_, core_.pc);
    if (opcode >> 8 == sbi || opcode >> 8 == cbi) {
        return core_.data[address];
    }
    const port& read = port_at(address);
    const std::uint64_t half_cycle = 2 * core_.cycle;
    const pin_levels& seen =
        2 * read.changed_at + read_back_delay <= half_cycle ? read.now : read.before;
    const unsigned tested = opcode >> 8 == sbis || opcode >> 8 == sbic ? 1U << (opcode & 7) : 0xFF;
    const unsigned inputs = tested & ~(seen.own.low | seen.own.high);
    const terminal_set wanted = read.terminals_of[inputs];
    if (wanted == 0) {
        return static_cast<std::uint8_t>(seen.unloaded);
    }
    const duration time = clock_.time_of(half_cycle - std::min(half_cycle, input_delay)) / 2;
    const terminal_set high = bus_.sample(time, wanted);
    unsigned value = seen.unloaded;
    for (unsigned bit = 0; bit < 8; ++bit) {
        if ((read.wired_to[bit] & wanted) != 0) {
            value = (value & ~(1U << bit)) | ((read.wired_to[bit] & high) != 0 ? 1U << bit : 0);
        }
    }
    return static_cast<std::uint8_t>(value);
}

void avr_ports::drive_twi(std::uint64_t cycle, i2c_lines lines) {
    // Every chip has both on one port.
    sda_.on->twi_owned = sda_.mask() | scl_.mask();
    sda_.on->twi_low =
        static_cast<std::uint8_t>((lines.sda ? 0 : sda_.mask()) | (lines.scl ? 0 : scl_.mask()));
    update(cycle);
}

void avr_ports::release_twi(std::uint64_t cycle) {
    if (sda_.on != nullptr) {
        sda_.on->twi_owned = sda_.on->twi_low = 0;
        update(cycle);
    }
}

avr_ports::i2c_lines avr_ports::sample_twi(std::uint64_t cycle) {
    const auto is_high = [&](pin line) {
        const terminal_set wire = line.on->wired_to.at(line.bit);
        // A bus that leads nowhere is taken to have its resistors.
        return wire != 0 ? bus_.sample(clock_.time_of(cycle), wire) != 0
                         : (line.on->twi_low & line.mask()) == 0;
    };
    return {is_high(sda_), is_high(scl_)};
}

} // namespace ctlcd::tool
