// A backlight that the running sketch names, with setBacklightPin().
#pragma once

#include <ctlcd/arduino/pins.hpp>
#include <ctlcd/bus/expander/pins.hpp>
#include <ctlcd/display/config.hpp>

namespace ctlcd {
namespace detail {

template <class Bus>
auto backlight_pins_of(int) -> typename Bus::wiring::template pins<role::backlight>;
template <class Bus>
auto backlight_pins_of(long) -> type_list<>;

template <uint8_t Number>
bool has_number(expander::pin<Number>, uint8_t number) {
    return number == Number;
}

// Where the sketch never names one, nothing writes these, and the optimiser drops them.
template <class Bus>
class chosen_backlight {
public:
    // False unless it is the pin of the wiring, or on a parallel bus that has none.
    static bool choose(uint8_t number, bool is_inverted) {
        return choose(decltype(backlight_pins_of<Bus>(0)){}, number, is_inverted);
    }

    CTLCD_INLINE static bool is_flipped() { return is_flipped_; }
    CTLCD_INLINE static bool is_chosen() { return is_flipped_ || own_pin_ != 0; }

    CTLCD_INLINE static void drive_own_pin(bool is_high) {
        if (own_pin_ != 0) {
            digitalWrite(low_byte(own_pin_ - 1), is_high ? HIGH : LOW);
        }
    }

private:
    template <class Pin>
    static bool choose(type_list<Pin>, uint8_t number, bool is_inverted) {
        if (!has_number(upright<Pin>{}, number)) {
            return false;
        }
        is_flipped_ = is_inverted != Pin::is_inverted;
        return true;
    }

    static bool choose(type_list<>, uint8_t number, bool is_inverted) {
        if (!has_data_pins<Bus>(0) || number == arduino_unwired) {
            return false;
        }
        pinMode(number, OUTPUT);
        own_pin_ = low_byte(number + 1);
        is_flipped_ = is_inverted;
        return true;
    }

    static uint8_t own_pin_; // one more than its number
    static bool is_flipped_;
};

template <class Bus>
uint8_t chosen_backlight<Bus>::own_pin_ = 0;
template <class Bus>
bool chosen_backlight<Bus>::is_flipped_ = false;

} // namespace detail
} // namespace ctlcd
