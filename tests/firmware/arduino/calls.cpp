// A liquid_crystal that executes the statement of calls.inc whose number is in GPIOR1.
#include <Arduino.h>
#include <Wire.h>

#ifdef FOREIGN_CORE
// As on a board that ctlcd has never heard of, whose clock is a variable.
#undef ARDUINO_AVR_UNO
#undef F_CPU
#define F_CPU core_clock
extern uint32_t core_clock;
#endif

#include <ctlcd.hpp>

#ifdef COMPATIBLE
#include <ctlcd_compat.h>
#endif

using namespace ctlcd::literals;
using ctlcd::arduino::pin;

using six_pins = ctlcd::arduino::pins<8, 9, 4, 5, 6, 7>;
using data_pins = ctlcd::data<pin<4>, pin<5>, pin<6>, pin<7>>;

#if defined(FOREIGN_CORE)
using Lcd = ctlcd::display<ctlcd::characters<20, 4>, ctlcd::arduino::core_waits,
                           ctlcd::parallel<ctlcd::rs<pin<8>>, ctlcd::e<pin<9>>, ctlcd::rw<pin<10>>,
                                           data_pins, ctlcd::backlight<pin<A0>>>>;
static_assert(std::is_same<pin<8>, ctlcd::arduino::digital_pin<8>>::value, "");
#elif defined(BACKPACK)
using Lcd =
    ctlcd::display<ctlcd::characters<20, 4>, ctlcd::pcf8574<ctlcd::arduino::wire<TwoWire, Wire>>>;
#elif defined(TWO_CONTROLLERS)
using Lcd =
    ctlcd::display<ctlcd::characters<40, 4>,
                   ctlcd::parallel<ctlcd::rs<pin<8>>, ctlcd::e<pin<9>, pin<10>>, data_pins>>;
#elif defined(SPLIT_ROW)
using Lcd = ctlcd::display<ctlcd::split_row<16>, six_pins, ctlcd::glyphs<decltype("ł"_lcd)>>;
#else
using Lcd = ctlcd::display<ctlcd::characters<20, 4>, six_pins>;
#endif

namespace {

#ifdef COMPATIBLE
using Adapter = ctlcd::arduino::compatible<Lcd>;
using Seen = LiquidCrystal_I2C; // as another library has it
#else
using Adapter = ctlcd::arduino::liquid_crystal<Lcd>;
using Seen = Adapter;
#endif

Adapter adapter;
Print& any_print = adapter;

constexpr uint8_t columns = Lcd::columns;
constexpr uint8_t rows = Lcd::rows;

// The compiler would refuse a constant size or font that differs from the type's.
uint8_t unforeseen(volatile uint8_t value) {
    return value;
}

byte ramp[8] = {1, 2, 3, 4, 5, 6, 7, 8};
char ramp_of_chars[8] = {1, 2, 3, 4, 5, 6, 7, 8};
const char ramp_in_progmem[8] PROGMEM = {1, 2, 3, 4, 5, 6, 7, 8};
const byte ramp_in_flash[8] PROGMEM = {1, 2, 3, 4, 5, 6, 7, 8};
const byte* const no_bytes = nullptr;

template <class Integer>
void answer(Integer value) {
    GPIOR2 = static_cast<uint8_t>(value);
}

#define EXECUTED(...)                                                                              \
    if (number++ == wanted) {                                                                      \
        __VA_ARGS__;                                                                               \
    }
#define SKIPPED(...) ++number;

void execute(Seen& lcd, uint8_t wanted) {
    uint8_t number = 0;
#define CALL EXECUTED
#define OWN_CALL SKIPPED
#include "calls.inc"
#undef CALL
#undef OWN_CALL
}

void execute_own(Adapter& lcd, uint8_t wanted) {
    uint8_t number = 0;
#define CALL SKIPPED
#define OWN_CALL EXECUTED
#include "calls.inc" // NOLINT(readability-duplicate-include)
}

} // namespace

void setup() {}

void loop() {
    GPIOR0 = 1;
    const uint8_t wanted = GPIOR1;
    execute(adapter, wanted);
    execute_own(adapter, wanted);
}
