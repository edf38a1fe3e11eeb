// A display on the virtual board, for static_assert and for tests on a PC.
#pragma once

#include <ctlcd/display/display.hpp>
#include <ctlcd/sim/board/pin_board.hpp>
#include <ctlcd/sim/hd44780/panel.hpp>

namespace ctlcd {
namespace detail {

// Each family gives the model for a display's parameters: `type`, make() and busy_until(panel).
template <class Config, class Family = typename Config::geometry::protocol>
struct model_for;

template <class Config>
struct model_for<Config, hd44780_protocol> {
    using type = sim::character_panel;
    using setup = hd44780_setup<Config>;

    // The panel runs at the chosen corner. Custom times are a claim to check, not a fact about the
    // panel, so against those it runs at its typical speed.
    template <uint32_t Instruction, uint32_t Clear>
    static constexpr hd44780::execution_times speed(timing::custom_us<Instruction, Clear>) {
        return setup::controller::sheet().at_270_khz;
    }

    template <class Corner>
    static constexpr hd44780::execution_times speed(Corner) {
        return Corner::of(setup::controller::sheet());
    }

    static constexpr uint8_t row_start(size_t row) {
        return low_byte(address_of_row(
            typename Config::template get<key::row_addresses, row_addresses<>>{}, row));
    }

    static constexpr sim::character_fitting fitting() {
        return {static_cast<uint16_t>(Config::template get<key::supply, wide<3300>>::value),
                setup::geometry::glyph_slots,
                {row_start(0), row_start(1), row_start(2), row_start(3)}};
    }

    static constexpr type make() {
        using geometry = typename Config::geometry;
        return {sim::character_glass{geometry::columns, geometry::rows, geometry::is_split},
                setup::controller::sheet(), speed(typename setup::timing{}), typename setup::rom{},
                fitting()};
    }

    static constexpr sim::timestamp busy_until(const type& panel) {
        return larger(panel.busy_until(0), panel.busy_until(1));
    }
};

// Each bus gives its virtual board.
template <class Config, class Bus = typename Config::bus>
struct virtual_board;

template <class Config, class... Signals>
struct virtual_board<Config, parallel<Signals...>>
    : sim::pin_board<pin_map<Signals...>, typename model_for<Config>::type> {
    using pins = sim::pin_board<pin_map<Signals...>, typename model_for<Config>::type>;

    constexpr virtual_board() : pins(model_for<Config>::make()) {}

    // Thousands of polls would exhaust the compiler. After the first few, which show that their
    // timing is right, the CPU is held up until the panel is ready, as an interrupt might hold it.
    template <nanoseconds Time>
    constexpr void wait_to_read() {
        const sim::timestamp ready = model_for<Config>::busy_until(this->panel());
        polls_ = ready > this->now() ? polls_ + 1 : 0;
        if (polls_ > 2 && ready - this->now() < longest_skip) {
            this->advance(ready - this->now());
            polls_ = 0;
        }
        pins::template wait_to_read<Time>();
    }

private:
    static constexpr sim::timestamp longest_skip = milliseconds(10);

    uint32_t polls_ = 0;
};

} // namespace detail

namespace sim {

// Has every call of `Lcd`, and the board and the panel to look at.
template <class Lcd>
struct rig : Lcd::template on<detail::virtual_board<typename Lcd::config>> {
    constexpr auto& board() { return detail::access::driver(*this).board(); }
    constexpr const auto& board() const { return detail::access::driver(*this).board(); }
    constexpr auto& panel() { return board().panel(); }
    constexpr const auto& panel() const { return board().panel(); }

    // Nanoseconds since the supply came on.
    constexpr timestamp now() const { return board().now(); }
};

} // namespace sim
} // namespace ctlcd
