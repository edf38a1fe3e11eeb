// A character panel whose controller has I2C of its own. It is never read: that can hang it.
#pragma once

#include <ctlcd/bus/expander/pins.hpp>
#include <ctlcd/bus/i2c/transaction.hpp>
#include <ctlcd/core/keys.hpp>

namespace ctlcd {
namespace error {

template <class Parameter>
struct aip31068_has_no_wiring {
    static_assert(detail::never<Parameter>(),
                  "ctlcd: aip31068 takes a master and an address, and no signals");
};

} // namespace error

namespace detail {

// bus/parallel/timed_6800.hpp describes the interface. A transaction is a control byte, and then
// instructions alone or data alone.
template <class Transaction, class Limits>
class aip31068_link : public Transaction {
public:
    static constexpr uint8_t width = 8;
    static constexpr uint8_t enable_lines = 1;
    static constexpr bool has_backlight = false;
    static constexpr bool is_readable = false;

    // Some drivers of whole transactions turn an empty write into a read. A zero is a control byte.
    CTLCD_INLINE constexpr void open() { this->template open_bus<Transaction::is_buffered>(); }
    CTLCD_INLINE constexpr void reopen() { open(); }
    CTLCD_INLINE constexpr void close() { Transaction::close(); }
    static constexpr void select(uint8_t) {}
    static constexpr void set_backlight(bool) {}

    CTLCD_INLINE constexpr void strobe(uint8_t bits) { instruction(bits); }
    CTLCD_INLINE constexpr void instruction(uint8_t byte) { send(byte, instructions_follow); }
    CTLCD_INLINE constexpr void data(uint8_t byte) { send(byte, data_follows); }

    template <class Reader>
    CTLCD_INLINE constexpr void data_run(Reader codes, uint8_t count) {
        do {
            data(codes.next(this->board()));
        } while (--count != 0);
    }

private:
    static constexpr uint8_t instructions_follow = 0x00;
    static constexpr uint8_t data_follows = 0x40;

    static constexpr nanoseconds execution =
        larger(Limits::times().instruction, Limits::times().data);

    constexpr void send(uint8_t byte, uint8_t control) {
        await_rest(this->board());
        end_rest(this->board());
        if (control != control_) {
            control_ = control;
            this->finish();
        }
        if (this->is_at_start()) {
            this->put(control);
        }
        this->put(byte);
        pause();
    }

    // There is no idle byte to fill time with, so a buffered master may need a transaction for each
    // byte. The address and the control byte then count towards the time.
    CTLCD_INLINE constexpr void pause() {
        constexpr nanoseconds left = remaining(execution, Transaction::sure_byte_time);
        constexpr nanoseconds credit = Transaction::clock::varies ? 0 : 2 * Transaction::byte_time;
        if (left > (Transaction::is_buffered ? 0 : +Transaction::longest_hold) ||
            !Transaction::clock::is_at_rate()) {
            this->template wait<remaining(left, credit)>();
        } else if (left != 0) {
            this->template hold<left>();
        }
    }

    uint8_t control_ = 0;
};

template <class Master, class Addresses>
struct shareable_aip31068 {
    using mcu = typename decltype(mcu_of_master<Master>(0))::type;
    using hardware_objection = hardware_objection_of<Master>;

    template <class Board, class Limits>
    using character_link = aip31068_link<i2c_transaction<Board, Master, Addresses>, Limits>;
};

using aip31068_addresses = address_list<0x3E, 0x3F, 0x3C, 0x3D>;

} // namespace detail

template <class Master, class Address = i2c_address<0x3E>>
class aip31068 : public detail::named<detail::key::bus, aip31068<Master, Address>>,
                 public detail::addressed_bus<typename detail::chosen_addresses<
                     detail::aip31068_addresses, typename detail::named_set<Address>::template get<
                                                     detail::key::i2c_address, void>>::type> {
    using given = detail::named_set<Address>;

public:
    using master = Master;
    using shareable = detail::shareable_aip31068<Master, typename aip31068::shareable_addresses>;
    using mcu = typename shareable::mcu;

    struct character_check
        : detail::in_turn<
              detail::master_check<Master>,
              detail::identity<detail::error_if<!given::template has<detail::key::i2c_address>(),
                                                error::aip31068_has_no_wiring<Address>>>,
              detail::address_check<detail::aip31068_addresses, typename aip31068::addresses>> {};
};

// The ST7032i and the ST7036i speak the same.
template <class Master, class Address = i2c_address<0x3E>>
using native_i2c = aip31068<Master, Address>;

} // namespace ctlcd
