#include "avr/ports.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <bit>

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
        for (const avr_io_addr_t address :
             {registers->r_port, registers->r_ddr, registers->r_pin}) {
            port_of_register_.at(AVR_DATA_TO_IO(address)) =
                static_cast<std::uint8_t>(ports_.size());
        }
        ports_.push_back({registers});
        on_write<&avr_ports::write_port>(core, registers->r_port, *this);
        on_write<&avr_ports::write_direction>(core, registers->r_ddr, *this);
        on_write<&avr_ports::write_pin_register>(core, registers->r_pin, *this);
        core.io[AVR_DATA_TO_IO(registers->r_pin)].r = {
            this, [](avr_t*, avr_io_addr_t address, void* self) {
                return static_cast<avr_ports*>(self)->read_pin_register(address);
            }};
        // A timer's compare output changes the port with no instruction.
        registers->io.irq[IOPORT_IRQ_REG_PORT].flags = 0; // unfiltered, since it misses our writes
        avr_irq_register_notify(
            registers->io.irq + IOPORT_IRQ_REG_PORT,
            [](avr_irq_t*, std::uint32_t, void* self) {
                static_cast<avr_ports*>(self)->become_stale();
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
    add_claims(found, link);
}

void avr_ports::add_claims(pin wired, const connection& link) {
    using enum pin_claim::effect;
    for (const pin_claim& each : pin_claims_of(core_, chip_)) {
        const pin claimed = pin_named(each.pin);
        const bool is_i2c =
            each.unit == mcu_unit::twi && (link.to == terminal::sda || link.to == terminal::scl);
        if (claimed.on != wired.on || claimed.bit != wired.bit || each.enable.reg == 0 || is_i2c) {
            continue;
        }
        // To the eye, a dimmed backlight is on.
        const bool dims = each.unit == mcu_unit::timer && link.to == terminal::backlight;
        const pin_claim::effect makes = !dims ? each.makes : link.is_inverted ? low : high;
        wired.on->claims.push_back({wired.mask(), each.unit, each.enable, makes, dims});
        if (makes != its_own) {
            watch(each.enable.reg);
        }
    }
}

void avr_ports::apply(mcu_pin which, pin_level level) {
    if (which.port >= ports_.size()) {
        return;
    }
    port& changed = ports_[which.port];
    changed.outside.set(which.number, level);
    // For when simavr writes the port itself.
    changed.registers->external = {
        static_cast<std::uint8_t>(changed.outside.low | changed.outside.high),
        static_cast<std::uint8_t>(changed.outside.high)};
    become_stale(changed);
    update(core_.cycle);
}

avr_ports::pin_levels avr_ports::levels_from_registers(const port& each) const {
    unsigned value = core_.data[each.registers->r_port];
    unsigned outputs = core_.data[each.registers->r_ddr] & ~unsigned{each.twi_owned};
    for (const claim& taker : each.claims) {
        using enum pin_claim::effect;
        if (taker.makes != its_own && avr_regbit_get(&core_, taker.enable) != 0) {
            const auto pin_if = [&](bool condition) { return condition ? taker.mask : 0; };
            outputs =
                (outputs & ~pin_if(taker.makes == input)) | pin_if(taker.makes == high_output);
            value = (value & ~pin_if(taker.makes == low)) |
                    pin_if(taker.makes == high || taker.makes == high_output);
        }
    }
    const bool has_pull_ups = (core_.data[chip_.pud_register] >> chip_.pud_bit & 1) == 0;
    const unsigned low = (outputs & ~value) | each.twi_low;
    const port_drive own{low, outputs & value, has_pull_ups ? value & ~outputs & ~low : 0};
    const std::uint32_t unloaded = each.outside.applied_to(each.now.unloaded | own.pulled_up, own);
    return {static_cast<std::uint8_t>(own.low), static_cast<std::uint8_t>(own.high),
            static_cast<std::uint8_t>(own.pulled_up), static_cast<std::uint8_t>(unloaded)};
}

void avr_ports::change(port& which, pin_levels next, std::uint64_t cycle) {
    const pin_levels last = which.now;
    which.now = next;
    which.is_stale = false;
    if (which.changed_at != cycle) {
        which.changed_at = cycle;
        which.before = last;
    }
    if (observer_ && next.own() != last.own()) {
        observer_(static_cast<std::size_t>(&which - ports_.data()), next.own());
    }
    // simavr needs the edges for the pins' interrupts.
    for (unsigned edges = next.unloaded ^ last.unloaded; edges != 0; edges &= edges - 1) {
        const int bit = std::countr_zero(edges);
        avr_raise_irq(which.registers->io.irq + bit, next.unloaded >> bit & 1U);
    }
}

void avr_ports::update(std::uint64_t cycle) {
    is_stale_ = false;
    terminal_set low = 0;
    terminal_set high = 0;
    terminal_set pulled_up = 0;
    for (port& each : ports_) {
        if (each.is_stale) {
            change(each, levels_from_registers(each), cycle);
        }
        low |= each.terminals_of[each.now.low];
        high |= each.terminals_of[each.now.high];
        pulled_up |= each.terminals_of[each.now.pulled_up];
    }
    if (low != driven_.low || high != driven_.high || pulled_up != driven_.pulled_up) {
        driven_ = {low, high, pulled_up};
        bus_.drive(clock_.time_of(cycle), {low, high, pulled_up});
    }
}

void avr_ports::reset() {
    driven_ = {};
    bus_.release(clock_.now());
    become_stale();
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

void avr_ports::write_port(avr_io_addr_t address, std::uint8_t value) {
    port& written = port_at(address);
    for (const claim& taker : written.claims) {
        if (((core_.data[address] ^ value) & taker.mask) != 0 && !taker.is_meant &&
            avr_regbit_get(&core_, taker.enable) != 0) {
            bus_.report_taken(clock_.now(), written.terminals_of[taker.mask], taker.unit);
        }
    }
    store(written, address, value);
}

void avr_ports::write_direction(avr_io_addr_t address, std::uint8_t value) {
    store(port_at(address), address, value);
}

void avr_ports::store(port& which, avr_io_addr_t address, std::uint8_t value) {
    if (core_.data[address] != value) {
        core_.data[address] = value;
        become_stale(which);
    }
}

void avr_ports::write_watched(avr_io_addr_t address, std::uint8_t value) {
    const watched_register& original = watched_.at(AVR_DATA_TO_IO(address));
    if (original.handler != nullptr) {
        original.handler(&core_, address, value, original.parameter);
    } else {
        core_.data[address] = value;
    }
    become_stale();
}

// simavr runs sbi and cbi as a read and a write of the whole register; the chip writes one bit.
void avr_ports::write_pin_register(avr_io_addr_t address, std::uint8_t value) {
    const unsigned opcode = opcode_at(core_, core_.pc);
    if (!chip_.toggles_by_pin_register || opcode >> 8 == cbi) {
        return;
    }
    const unsigned toggled = opcode >> 8 == sbi ? 1U << (opcode & 7) : value;
    const avr_io_addr_t port_register = port_at(address).registers->r_port;
    write_port(port_register, static_cast<std::uint8_t>(core_.data[port_register] ^ toggled));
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
    const unsigned inputs = tested & ~(unsigned{seen.low} | seen.high);
    const terminal_set wanted = read.terminals_of[inputs];
    if (wanted == 0) {
        return seen.unloaded;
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
    become_stale(*sda_.on);
    update(cycle);
}

void avr_ports::release_twi(std::uint64_t cycle) {
    if (sda_.on != nullptr) {
        sda_.on->twi_owned = sda_.on->twi_low = 0;
        become_stale(*sda_.on);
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
