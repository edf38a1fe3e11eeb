// Pins by their Arduino numbers.
#pragma once

#include <ctlcd/arduino/boards.hpp>
#include <ctlcd/bus/i2c/master.hpp>
#include <ctlcd/bus/parallel/parallel.hpp>
#include <ctlcd/mcu/avr.hpp>

namespace ctlcd {
namespace error {

template <int Number>
struct no_such_arduino_pin {
    static_assert(detail::never<no_such_arduino_pin>(),
                  "ctlcd: this board has no digital pin of this number: check the number and the "
                  "board (A6 and A7 of a Nano are analogue inputs only)");
};

template <size_t Count>
struct wrong_number_of_arduino_pins {
    static_assert(detail::never<wrong_number_of_arduino_pins>(),
                  "ctlcd: pins<> takes LiquidCrystal's arguments: rs, rw if it is wired, enable, "
                  "4 or 8 data pins, and perhaps a backlight's pin and its polarity");
};

} // namespace error

namespace detail {

template <char Letter>
struct arduino_avr_port : avr::port<Letter> {
    template <uint8_t Mask>
    CTLCD_INLINE static void prepare() {
        arduino_pwm<Letter, Mask>::disconnect();
    }
};

// A port of one pin, worked by the core's functions.
template <int Number>
struct arduino_core_port {
    using value_type = uint8_t;
    using mcu = target_mcu;

    // Some cores refuse digitalWrite() on a pin that has had no pinMode().
    template <uint8_t Mask>
    CTLCD_INLINE static void prepare() {
        pinMode(Number, INPUT);
    }

    template <uint8_t Mask, uint8_t Levels>
    CTLCD_INLINE static void set() {
        write<Mask>(Levels);
    }

    template <uint8_t Mask>
    static void write(uint8_t levels) {
        is_high = (levels & 1) != 0;
        digitalWrite(Number, is_high ? HIGH : LOW);
    }

    // Some cores forget the level when the mode changes.
    template <uint8_t Mask>
    static void output() {
        pinMode(Number, OUTPUT);
        write<Mask>(is_high);
    }

    template <uint8_t Mask, uint8_t PulledUp>
    CTLCD_INLINE static void input() {
        pinMode(Number, PulledUp != 0 ? INPUT_PULLUP : INPUT);
    }

    CTLCD_INLINE static uint8_t read() { return digitalRead(Number) == HIGH ? 1 : 0; }

#if defined(__AVR__) && !defined(__AVR_XMEGA__)
    // The classic cores alone can say how a pin is set up.
    template <uint32_t Mask>
    struct kept {
        bool is_output;
        bool is_latched;

        kept() {
            const uint8_t port = digitalPinToPort(Number);
            const uint8_t bit = digitalPinToBitMask(Number);
            is_output = (*portModeRegister(port) & bit) != 0;
            is_latched = (*portOutputRegister(port) & bit) != 0;
        }

        void restore() const {
            pinMode(Number, INPUT);
            digitalWrite(Number, is_latched ? HIGH : LOW);
            if (is_output) {
                pinMode(Number, OUTPUT);
            }
        }
    };
#endif

private:
    static bool is_high;
};

template <int Number>
bool arduino_core_port<Number>::is_high = false;

template <int Number, bool Exists = (Number >= 0 && (!arduino_board::is_known ||
                                                     Number < arduino_board::pin_count))>
struct arduino_core_pin : identity<gpio_pin<arduino_core_port<Number>, 0>> {};

template <int Number>
struct arduino_core_pin<Number, false> : arduino_core_pin<Number, true>,
                                         error::no_such_arduino_pin<Number> {};

template <int Number, bool IsMapped = (Number >= 0 && Number < arduino_board::pin_count)>
struct arduino_pin : arduino_core_pin<Number> {};

template <int Number>
struct arduino_pin<Number, true>
    : identity<gpio_pin<arduino_avr_port<arduino_board::port_of(Number)>,
                        arduino_board::bit_of(Number)>> {};

} // namespace detail

namespace arduino {

// A port and a bit on the boards of boards.hpp, and a digital_pin on any other.
template <int Number>
using pin = typename detail::arduino_pin<Number>::type;

// Always through pinMode(), digitalWrite() and digitalRead().
template <int Number>
using digital_pin = typename detail::arduino_core_pin<Number>::type;

} // namespace arduino

namespace detail {

constexpr int arduino_unwired = 255;

template <int Rs, int Rw, int Enable, int... Data>
struct arduino_wiring : identity<parallel<rs<arduino::pin<Rs>>, rw<arduino::pin<Rw>>,
                                          e<arduino::pin<Enable>>, data<arduino::pin<Data>...>>> {};

template <int Rs, int Enable, int... Data>
struct arduino_wiring<Rs, arduino_unwired, Enable, Data...>
    : identity<
          parallel<rs<arduino::pin<Rs>>, e<arduino::pin<Enable>>, data<arduino::pin<Data>...>>> {};

// NewLiquidCrystal's NEGATIVE is 1.
template <class Pin, int Polarity>
using backlight_of_polarity = backlight<std::conditional_t<Polarity != 0, inverted<Pin>, Pin>>;

template <class Wiring, int Number, int Polarity>
struct with_backlight;

template <class... Signals, int Number, int Polarity>
struct with_backlight<parallel<Signals...>, Number, Polarity>
    : identity<parallel<Signals..., backlight_of_polarity<arduino::pin<Number>, Polarity>>> {};

template <int... Numbers>
constexpr int number_at(size_t index) {
    const int numbers[] = {Numbers...};
    return numbers[index];
}

// R/W is among the numbers if they are odd in count. A backlight adds two.
template <size_t Count, int... Numbers>
struct arduino_wiring_of : arduino_wiring<0, arduino_unwired, 1, 2, 3, 4, 5>,
                           error::wrong_number_of_arduino_pins<Count> {};

template <int Rs, int... Rest>
struct arduino_wiring_of<6, Rs, Rest...> : arduino_wiring<Rs, arduino_unwired, Rest...> {};
template <int Rs, int... Rest>
struct arduino_wiring_of<10, Rs, Rest...> : arduino_wiring<Rs, arduino_unwired, Rest...> {};
template <int... Numbers>
struct arduino_wiring_of<7, Numbers...> : arduino_wiring<Numbers...> {};
template <int... Numbers>
struct arduino_wiring_of<11, Numbers...> : arduino_wiring<Numbers...> {};

template <class First, int... Numbers>
struct lit_wiring_of;

template <size_t... I, int... Numbers>
struct lit_wiring_of<std::index_sequence<I...>, Numbers...>
    : with_backlight<typename arduino_wiring_of<sizeof...(I), number_at<Numbers...>(I)...>::type,
                     number_at<Numbers...>(sizeof...(I)), number_at<Numbers...>(sizeof...(I) + 1)> {
};

template <int... Numbers>
struct arduino_wiring_of<8, Numbers...> : lit_wiring_of<std::make_index_sequence<6>, Numbers...> {};
template <int... Numbers>
struct arduino_wiring_of<9, Numbers...> : lit_wiring_of<std::make_index_sequence<7>, Numbers...> {};
template <int... Numbers>
struct arduino_wiring_of<12, Numbers...> : lit_wiring_of<std::make_index_sequence<10>, Numbers...> {
};
template <int... Numbers>
struct arduino_wiring_of<13, Numbers...> : lit_wiring_of<std::make_index_sequence<11>, Numbers...> {
};

// Whether a pin is the one of this number, which only the running program knows.

template <class Pin>
bool has_number(Pin, uint8_t) {
    return false;
}

template <int Number>
bool has_number(gpio_pin<arduino_core_port<Number>, 0>, uint8_t number) {
    return number == Number;
}

#ifdef __AVR__
template <char Letter, uint8_t Bit>
bool has_number(gpio_pin<arduino_avr_port<Letter>, Bit>, uint8_t number) {
    return number < arduino_board::pin_count && digitalPinToPort(number) == Letter - 'A' + 1 &&
           digitalPinToBitMask(number) == 1 << Bit;
}
#endif

template <class... Pins>
bool have_numbers(type_list<Pins...>, const uint8_t* numbers, uint8_t count) {
    bool is_same = count == sizeof...(Pins);
    CTLCD_FOR_EACH(is_same = is_same && has_number(Pins{}, *numbers++));
    (void)numbers;
    return is_same;
}

// `numbers` are those of RS, R/W, E and the data pins.
template <class... Signals>
bool is_wired_to(identity<parallel<Signals...>>, const uint8_t* numbers, uint8_t width) {
    using wiring = pin_map<Signals...>;
    return have_numbers(typename wiring::template pins<role::rs>{}, numbers, 1) &&
           have_numbers(typename wiring::template pins<role::rw>{}, numbers + 1,
                        numbers[1] != arduino_unwired) &&
           have_numbers(typename wiring::template pins<role::e>{}, numbers + 2, 1) &&
           have_numbers(typename wiring::template pins<role::data>{}, numbers + 3, width);
}

template <class Backpack>
bool is_wired_to(identity<Backpack>, const uint8_t*, uint8_t) {
    return false;
}

} // namespace detail

namespace arduino {

// A parallel wiring from the arguments of a LiquidCrystal constructor, in their order.
template <int... Numbers>
using pins = typename detail::arduino_wiring_of<sizeof...(Numbers), Numbers...>::type;

} // namespace arduino
} // namespace ctlcd
