// Modules with an AiP31068, and beside it on the bus a chip that drives a backlight of three
// colours. Which chip that is depends on the module's revision, and its address tells.
#pragma once

#include <ctlcd/bus/i2c/aip31068.hpp>
#include <ctlcd/driver/settings.hpp>

namespace ctlcd {
namespace error {

template <class Parameter>
struct not_the_backlights_address {
    static_assert(
        detail::never<Parameter>(),
        "ctlcd: after the master comes the address of the backlight's chip, or nothing to "
        "find it: i2c_address<0x30> or <0x62> for grove_rgb, and <0x2D>, <0x6B> or <0x60> "
        "for dfrobot_rgb");
};

} // namespace error

namespace detail {
namespace rgb {

// A write is two bytes: one of these kinds with a register's number, and an operand.
constexpr uint8_t at_start = 0x00;       // the operand, in start-up and recovery
constexpr uint8_t each_time = 0x40;      // the operand
constexpr uint8_t level = 0x80;          // the level of the operand's colour
constexpr uint8_t three_quarters = 0xC0; // the same, for a register that ends at 191
constexpr uint8_t kind_bits = 0xC0;
constexpr uint8_t nothing = 0xFF;

constexpr uint8_t red = 0;
constexpr uint8_t green = 1;
constexpr uint8_t blue = 2;

constexpr uint8_t most_writes = 7;
using writes = bounded_vector<uint8_t, size_t{2} * most_writes>;

constexpr writes writes_for(int32_t address) {
    switch (address) {
    // An SGM31323: awake, the currents, and the outputs steadily on.
    case 0x30:
        return {{at_start | 0x00, 0x00, three_quarters | 0x06, red, three_quarters | 0x07, green,
                 three_quarters | 0x08, blue, at_start | 0x04, 0x15},
                10};
    // A chip that DFRobot does not name, and that needs no setting up.
    case 0x2D: return {{level | 0x01, red, level | 0x02, green, level | 0x03, blue}, 6};
    // An SN3193: on, in PWM mode, at 10 mA. The levels take effect with the last write.
    case 0x6B:
        return {{at_start | 0x00, 0x20, at_start | 0x02, 0x00, at_start | 0x03, 0x04, level | 0x06,
                 red, level | 0x05, green, level | 0x04, blue, each_time | 0x07, 0xFF},
                14};
    // A PCA9632 or PCA9633: PWM on open drains. It wakes last, as no level may follow that closely.
    default:
        return {{level | 0x04, red, level | 0x03, green, level | 0x02, blue, at_start | 0x08, 0xAA,
                 at_start | 0x01, 0x00, at_start | 0x00, 0x00},
                12};
    }
}

// For each chip that may be there: its address, and `steps` writes.
template <class Addresses>
struct table;

template <int32_t... Addresses>
struct table<address_list<Addresses...>> {
    static constexpr uint8_t steps = largest_of<writes_for(Addresses).count...>() / 2;
    static constexpr uint8_t entry_size = 1 + 2 * steps;
    static constexpr uint8_t size = entry_size * sizeof...(Addresses);

    static constexpr bounded_vector<uint8_t, size> make() {
        const int32_t addresses[] = {Addresses...};
        bounded_vector<uint8_t, size> all{};
        for (const int32_t address : addresses) {
            const writes own = writes_for(address);
            all.push_back(low_byte(address));
            for (uint8_t i = 0; i != 2 * steps; ++i) {
                all.push_back(i < own.count ? own.items[i] : uint8_t{nothing});
            }
        }
        return all;
    }

    static constexpr bounded_vector<uint8_t, size> bytes = make();
};

} // namespace rgb

// The colour and the switch are settings: see driver/settings.hpp.
template <class Transaction, class Limits, class Addresses>
class rgb_link : public aip31068_link<Transaction, Limits> {
    using text_link = aip31068_link<Transaction, Limits>;
    using table = rgb::table<Addresses>;

public:
    static constexpr bool has_backlight = true;
    static constexpr bool has_colour = true;
    static constexpr uint8_t setting_steps = table::steps;

    CTLCD_INLINE constexpr void open() {
        is_off_ = false;
        reopen();
    }

    constexpr void reopen() {
        is_set_up_ = false;
        this->choose(text_address);
        text_link::open();
        if (this->finish() == status::ok) {
            find_chip();
            this->choose(text_address);
        }
    }

    CTLCD_INLINE constexpr void close() {
        is_off_ = true;
        send_all_settings(*this);
        text_link::close();
    }

    CTLCD_INLINE constexpr void set_backlight(bool on) { is_off_ = !on; }

    constexpr bool keep_colour(uint8_t red, uint8_t green, uint8_t blue) {
        const bool is_same = level_of(rgb::red) == red && level_of(rgb::green) == green &&
                             level_of(rgb::blue) == blue;
        darkness_[rgb::red] = low_byte(~red);
        darkness_[rgb::green] = low_byte(~green);
        darkness_[rgb::blue] = low_byte(~blue);
        return !is_same;
    }

    constexpr void send_setting(uint8_t step) {
        flash_reader<uint8_t> bytes = entry();
        const uint8_t address = bytes.next(this->board());
        bytes = bytes.after(this->board(), low_byte(2 * step));
        const uint8_t head = bytes.next(this->board());
        const uint8_t operand = bytes.next(this->board());
        const uint8_t kind = head & rgb::kind_bits;
        if (head != rgb::nothing && (kind != rgb::at_start || !is_set_up_)) {
            write_register(address, low_byte(head - kind), value_of(kind, operand));
        }
        is_set_up_ = is_set_up_ || step == setting_steps - 1;
    }

private:
    static constexpr uint8_t text_address = 0x3E;

    CTLCD_INLINE constexpr flash_reader<uint8_t> entry() {
        return flash_copy<table>::open(this->board()).after(this->board(), entry_);
    }

    CTLCD_INLINE constexpr void find_chip() {
        for (entry_ = 0;; entry_ = low_byte(entry_ + table::entry_size)) {
            flash_reader<uint8_t> bytes = entry();
            this->choose(bytes.next(this->board()));
            this->template probe<Transaction::is_buffered>();
            if (this->finish() != status::no_answer || entry_ == table::size - table::entry_size) {
                return;
            }
        }
    }

    CTLCD_INLINE constexpr uint8_t level_of(uint8_t colour) const {
        return low_byte(~darkness_[colour]);
    }

    CTLCD_INLINE constexpr uint8_t value_of(uint8_t kind, uint8_t operand) const {
        if (kind < rgb::level) {
            return operand;
        }
        const uint8_t level = is_off_ ? uint8_t{0} : level_of(operand);
        return kind == rgb::level ? level : low_byte(level * 3 / 4);
    }

    CTLCD_INLINE constexpr void write_register(uint8_t address, uint8_t number, uint8_t value) {
        this->finish();
        this->choose(address);
        this->put(number);
        this->put(value);
        this->finish();
        this->choose(text_address);
    }

    uint8_t darkness_[3] = {}; // so that zeroed RAM is white
    uint8_t entry_ = 0;        // where the chip that answered is in the table
    bool is_off_ = false;
    bool is_set_up_ = false;
};

template <class Possible, class Address>
struct backlight_address_check : identity<error::not_the_backlights_address<Address>> {
    using addresses = Possible;
};

template <class Possible>
struct backlight_address_check<Possible, find_address> : identity<void> {
    using addresses = Possible;
};

template <class Possible, int32_t... Given>
struct backlight_address_check<Possible, i2c_address<Given...>>
    : identity<error_if<sum_of<is_among<Given>(Possible{})...>() != sizeof...(Given),
                        error::not_the_backlights_address<i2c_address<Given...>>>> {
    using addresses = address_list<Given...>;
};

template <class Master, class Possible, class Address>
struct rgb_bus : named<key::bus, rgb_bus<Master, Possible, Address>> {
    using master = Master;
    using mcu = typename decltype(mcu_of_master<Master>(0))::type;
    using hardware_objection = hardware_objection_of<Master>;
    using backlight_addresses = typename backlight_address_check<Possible, Address>::addresses;

    template <class Board, class Limits>
    using character_link =
        rgb_link<i2c_transaction<Board, Master, given_address>, Limits, backlight_addresses>;

    struct character_check
        : in_turn<master_check<Master>, backlight_address_check<Possible, Address>> {};
};

} // namespace detail

// Seeed's Grove LCD RGB Backlight: 0x30 from version 5 on, and 0x62 before.
template <class Master, class Address = find_address>
struct grove_rgb : detail::rgb_bus<Master, detail::address_list<0x30, 0x62>, Address> {};

// DFRobot's LCD1602 modules: 0x2D in version 2.0, 0x6B in 1.1, and 0x60 in 1.0.
template <class Master, class Address = find_address>
struct dfrobot_rgb : detail::rgb_bus<Master, detail::address_list<0x2D, 0x6B, 0x60>, Address> {};

} // namespace ctlcd
