// Transactions with one I2C target. The first fault is remembered, and nothing is sent after it.
#pragma once

#include <ctlcd/bus/i2c/address.hpp>
#include <ctlcd/bus/i2c/master.hpp>
#include <ctlcd/core/flash.hpp>
#include <ctlcd/core/reader.hpp>
#include <ctlcd/gpio/board_holder.hpp>
#include <ctlcd/gpio/paced_board.hpp>

namespace ctlcd {
namespace detail {

// The address in use.
template <class Board, class Addresses>
struct address_choice;

template <class Board>
struct address_choice<Board, given_address> : board_holder<Board> {
    static constexpr uint8_t candidates = 1;

    // Zeroed RAM means this reserved address, which nobody answers, and not the general call.
    static constexpr uint8_t nobody = 0x7F;
    uint8_t difference = 0;

    CTLCD_INLINE constexpr uint8_t address() const { return low_byte(difference + nobody); }
    CTLCD_INLINE constexpr void choose(uint8_t given) { difference = low_byte(given - nobody); }
};

template <class Board, int32_t First, int32_t... Rest>
struct address_choice<Board, address_list<First, Rest...>> : board_holder<Board> {
    static constexpr uint8_t candidates = 1 + sizeof...(Rest);
    using table = flash_bytes<low_byte(First), low_byte(Rest)...>;

    // Relative to the first, so that zeroed RAM does not mean the general call.
    uint8_t difference = 0;

    constexpr uint8_t address() const { return low_byte(difference ^ First); }
    constexpr void choose(uint8_t candidate) { difference = low_byte(candidate ^ First); }
};

// How many more bytes the master's buffer holds. Without a buffer there is nothing to count.
template <class Base, uint8_t Size>
struct buffer_room : Base {
    uint8_t room = 0;

    constexpr bool is_full() const { return room == 0; }
    constexpr void count_start() { room = Size; }
    constexpr void count_byte() { --room; }
};

template <class Base>
struct buffer_room<Base, 0> : Base {
    static constexpr bool is_full() { return false; }
    static constexpr void count_start() {}
    static constexpr void count_byte() {}
};

template <class Board, class Master, class Addresses>
class i2c_transaction
    : public buffer_room<address_choice<Board, Addresses>, buffer_size_of<Master>(0)> {
    using choice = address_choice<Board, Addresses>;
    using master = decltype(master_calls<Master, Board>(0));

public:
    // A wait between the bytes of a buffered master does not reach the wire.
    static constexpr bool is_buffered = buffer_size_of<Master>(0) != 0;

    // Unless it is at its rate, only the first byte of a transaction takes the times below.
    using clock = i2c_clock<master>;

    // The least time from one acknowledgement to the next.
    static constexpr nanoseconds byte_time = 9 * (1000000000 / Master::hertz);

    // A reset of the MCU lets SCL go, which can bring an acknowledgement forward by part of a bit.
    static constexpr nanoseconds sure_byte_time = byte_time - byte_time / 9;

    // A longer pause ends the transaction.
    static constexpr nanoseconds longest_hold = 8 * byte_time;

    constexpr status finish() {
        status outcome = state_;
        if (outcome == under_way) {
            outcome = master::stop(this->board());
        }
        state_ = outcome;
        return outcome;
    }

    // Leaves the bus free meanwhile. After a fault there is nothing to wait for.
    template <nanoseconds Time>
    CTLCD_INLINE constexpr void wait() {
        if (finish() == status::ok) {
            this->board().template wait<Time>();
        }
    }

    // The same, but a paced board returns at once.
    template <nanoseconds Time>
    CTLCD_INLINE constexpr void rest() {
        if (finish() == status::ok) {
            start_rest<Time>(this->board());
        }
    }

    // Keeps the transaction open meanwhile. The last byte may only just have set off.
    template <nanoseconds Time>
    CTLCD_INLINE constexpr void hold() {
        if (state_ == under_way) {
            this->board().template wait<Time + (returns_early<Master>(0) ? byte_time : 0)>();
        }
    }

protected:
    // Sets up the master, forgets any fault, and sees whether the target is there.
    template <bool SendsZero = false>
    CTLCD_INLINE constexpr void open_bus() {
        master::open(this->board());
        find<SendsZero>(has_choice{});
    }

    // Ends the transaction, and has the master stop pulling the lines up.
    CTLCD_INLINE constexpr void close() {
        finish();
        close_master<master>(this->board(), 0);
    }

    // As open_bus(), and then get(). With one address, the read is test enough.
    CTLCD_INLINE constexpr uint8_t open_bus_and_get() {
        if (has_choice::value) {
            open_bus();
            return get();
        }
        // First, so that the compiler still knows the address that it has just stored.
        const uint8_t target = this->address();
        master::open(this->board());
        return read(target);
    }

    // Whether the next byte would be the first of a transaction.
    CTLCD_INLINE constexpr bool is_at_start() {
        return (this->is_full() ? finish() : state_) == status::ok;
    }

    // Starts a transaction if need be.
    constexpr void put(uint8_t byte) {
        keep_alive_on<Board>(0);
        status outcome = this->is_full() ? finish() : state_;
        if (outcome != under_way) {
            if (outcome == status::ok) {
                this->count_start();
                outcome = master::start(this->board(), this->address());
            }
            if (outcome != status::ok) {
                state_ = outcome;
                return;
            }
        }
        this->count_byte();
        outcome = master::write(this->board(), byte);
        state_ = outcome == status::ok ? under_way : outcome;
    }

    // A transaction of its own. None may be open.
    CTLCD_INLINE constexpr uint8_t get() {
        return state_ == status::ok ? read(this->address()) : uint8_t{0};
    }

    // The address, and a zero or no data. It forgets any fault.
    template <bool SendsZero>
    CTLCD_INLINE constexpr void probe() {
        state_ = master::start(this->board(), this->address());
        if (SendsZero && state_ == status::ok) {
            state_ = master::write(this->board(), 0);
        }
        if (state_ == status::ok) {
            state_ = master::stop(this->board());
        }
    }

    // What answered is not the chip that was named.
    constexpr void reject() {
        if (state_ == status::ok) {
            state_ = status::no_answer;
        }
    }

private:
    // The state is ok between transactions, or the fault, or this value that no master returns.
    static constexpr status under_way = status::out_of_range;

    using has_choice = std::integral_constant<bool, choice::candidates != 1>;

    CTLCD_INLINE constexpr uint8_t read(uint8_t target) {
        const reading<uint8_t> answer = master::read(this->board(), target);
        state_ = answer.outcome;
        return answer.value;
    }

    template <bool SendsZero>
    CTLCD_INLINE constexpr void find(std::false_type /*has a choice*/) {
        probe<SendsZero>();
    }

    template <bool SendsZero>
    constexpr void find(std::true_type) {
        flash_reader<uint8_t> list = choice::table::open(this->board());
        uint8_t left = choice::candidates;
        do {
            this->choose(list.next(this->board()));
            probe<SendsZero>();
        } while (state_ == status::no_answer && --left != 0);
    }

    status state_ = status::ok;
};

} // namespace detail
} // namespace ctlcd
