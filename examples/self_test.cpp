// Tries a real panel with R/W wired: its data lines, its RAM, its own speed, and which ROM it has.
// ctlcd run self_test.elf --wiring 4bit-rw --speed 40,1600 --time 1s --expect "Pass. custom_us"
//
// For an Uno with RS on pin 8, E on 9, R/W on 10, and DB4 to DB7 on 4 to 7. A panel with a fault
// cannot show it, so the whole report goes to the serial port, at 9600 baud.
#include <ctlcd.hpp>

#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdio.h>
#include <util/delay_basic.h>

using namespace ctlcd::literals;
namespace pin = ctlcd::avr;

// The generic controller has the slowest bus of all. Any panel with one controller will do.
ctlcd::display<ctlcd::characters<16, 2>, ctlcd::cpu_hz<16'000'000>,
               ctlcd::parallel<ctlcd::rs<pin::b0>, ctlcd::e<pin::b1>, ctlcd::rw<pin::b2>,
                               ctlcd::data<pin::d4, pin::d5, pin::d6, pin::d7>>>
    lcd;

// The same pins, for what no driver does.
constexpr uint8_t rs_bit = _BV(PB0);
constexpr uint8_t e_bit = _BV(PB1);
constexpr uint8_t rw_bit = _BV(PB2);
constexpr uint8_t data_bits = 0xF0; // of port D

// Timer 1 counts halves of a microsecond, and overflows every 32.8 ms.
constexpr uint8_t ticks_per_us = 2;

EMPTY_INTERRUPT(TIMER1_OVF_vect)

void pause(uint8_t overflows) {
    TCNT1 = 0;
    TIFR1 = _BV(TOV1);
    TIMSK1 = _BV(TOIE1);
    for (; overflows != 0; --overflows) {
        sleep_mode();
    }
    TIMSK1 = 0;
}

template <class... Values>
void report(const char* format_in_flash, Values... values) {
    char line[80];
    snprintf_P(line, sizeof line, format_in_flash, values...);
    for (const char* next = line; *next != '\0'; ++next) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = static_cast<uint8_t>(*next);
    }
}

// The data lines.

void wait_3_us() {
    _delay_loop_1(16);
}

// Drives some lines low, pulls others up, and returns the levels.
uint8_t set_lines(uint8_t low, uint8_t pulled_up) {
    DDRD = 0;
    PORTD = pulled_up;
    DDRD = low;
    wait_3_us();
    return PIND & data_bits;
}

// Both halves of the status. A line that the panel does not drive keeps the level that it had.
uint8_t read_status_after(bool is_charged) {
    uint8_t status = 0;
    for (uint8_t half = 0; half != 2; ++half) {
        set_lines(is_charged ? 0 : data_bits, is_charged ? data_bits : 0);
        DDRD = 0;
        PORTB |= e_bit;
        wait_3_us();
        status = static_cast<uint8_t>(status >> 4 | (PIND & data_bits));
        PORTB &= static_cast<uint8_t>(~e_bit);
    }
    return status;
}

bool check_data_lines() {
    PORTB = rw_bit;
    DDRB = rs_bit | e_bit | rw_bit;
    const uint8_t held_low = data_bits ^ set_lines(0, data_bits);
    const uint8_t held_high = set_lines(data_bits, 0);
    const uint8_t differences = read_status_after(false) ^ read_status_after(true);
    const auto open = static_cast<uint8_t>(differences & differences << 4);
    if (open == data_bits) {
        report(PSTR("No answer: check the supply, E and R/W\r\n"));
        return false;
    }
    bool are_sound = true;
    for (uint8_t line = 4; line != 8; ++line) {
        const auto bit = static_cast<uint8_t>(1 << line);
        const auto others = static_cast<uint8_t>(data_bits & ~bit & ~held_low);
        const char* const fault = (held_low & bit) != 0    ? PSTR("held low")
                                  : (held_high & bit) != 0 ? PSTR("held high")
                                  : (open & bit) != 0      ? PSTR("not connected")
                                  : (set_lines(bit, others) & others) != others
                                      ? PSTR("joined to another line")
                                      : nullptr;
        report(PSTR("DB%u: %S\r\n"), line, fault != nullptr ? fault : PSTR("ok"));
        are_sound = are_sound && fault == nullptr;
    }
    set_lines(0, 0);
    return are_sound;
}

// The RAM.

// Addresses that differ in one bit get different bytes, even in the five bits that a glyph keeps.
uint8_t byte_for(uint8_t place, uint8_t pattern) {
    return static_cast<uint8_t>(pattern ^ place ^ place >> 5);
}

// Each bit takes both values.
bool check_ram(const char* name, uint8_t set_address, uint8_t size, uint8_t kept_bits) {
    const uint8_t patterns[] = {0x55, 0xAA};
    for (const uint8_t pattern : patterns) {
        lcd.instruction(set_address);
        for (uint8_t place = 0; place != size; ++place) {
            lcd.write(byte_for(place, pattern));
        }
        lcd.instruction(set_address);
        for (uint8_t place = 0; place != size; ++place) {
            const uint8_t written = byte_for(place, pattern) & kept_bits;
            const ctlcd::reading<uint8_t> found = lcd.read();
            if (found.outcome != ctlcd::status::ok || (found.value & kept_bits) != written) {
                report(PSTR("%S: byte %u is 0x%02X, not 0x%02X\r\n"), name, place, found.value,
                       written);
                report(PSTR("Check RS, and the order of the data lines\r\n"));
                return false;
            }
        }
    }
    report(PSTR("%S: ok\r\n"), name);
    return true;
}

// The speed.

bool is_busy() {
    return lcd.is_busy().value;
}

// In microseconds, and never too few. A poll takes some, so the polls are tried at every phase.
template <class Action>
uint16_t time_of(Action action) {
    uint16_t shortest = 0xFFFF;
    for (uint8_t phase = 1; phase <= 12; ++phase) {
        action();
        TCNT1 = 0;
        TIFR1 = _BV(TOV1);
        _delay_loop_2(3U * phase);
        while (is_busy() && bit_is_clear(TIFR1, TOV1)) {
        }
        const uint16_t ticks = TCNT1;
        shortest = bit_is_clear(TIFR1, TOV1) && ticks < shortest ? ticks : shortest;
    }
    return shortest / ticks_per_us + 1;
}

struct waits {
    uint16_t instruction;
    uint16_t clear;
};

// The oscillator slows down with heat and with a lower supply, so this adds a quarter.
uint16_t with_margin(uint16_t one, uint16_t other) {
    const uint16_t longer = one > other ? one : other;
    return longer + (longer + 3) / 4;
}

waits measure() {
    const uint16_t instruction = time_of([] { lcd.instruction(0x80); });
    const uint16_t character = time_of([] { lcd.write(uint8_t{' '}); });
    const uint16_t clear = time_of([] { lcd.instruction(0x01); });
    const uint16_t home = time_of([] { lcd.instruction(0x02); });
    report(PSTR("Instruction %u us, character %u us, Clear %u us, Home %u us\r\n"), instruction,
           character, clear, home);
    const uint16_t brief = with_margin(instruction, character);
    const uint16_t lengthy = with_margin(clear, home);
    return {brief, lengthy > brief ? lengthy : brief};
}

bool check_panel() {
    if (!check_data_lines()) {
        return false;
    }
    if (lcd.begin(ctlcd::hide) != ctlcd::status::ok) {
        report(PSTR("The panel stays busy: check RS, and the order of the data lines\r\n"));
        return false;
    }
    return check_ram(PSTR("Text RAM"), 0x80, 80, 0xFF) &&
           check_ram(PSTR("Glyph RAM"), 0x40, 64, 0x1F);
}

int main() {
    UBRR0 = 16'000'000 / 16 / 9600 - 1;
    UCSR0B = _BV(TXEN0);
    TCCR1B = _BV(CS11);
    sei();
    pause(3); // for the panel's own reset

    if (!check_panel()) {
        report(PSTR("Fail\r\n"));
        for (;;) {
            sleep_mode();
        }
    }
    const waits own = measure();
    report(PSTR("Pass. Use ctlcd::timing::custom_us<%u, %u>\r\n"), own.instruction, own.clear);
    report(PSTR("Code DF is a degree sign on rom::a00, a sharp s on a02,\r\n"));
    report(PSTR("an alpha on european, and a dot on cyrillic\r\n"));

    lcd.show();
    for (;;) {
        lcd.clear();
        lcd.print_at(0, 0, "Pass. custom_us"_lcd);
        lcd.print_at(0, 1, "<{}, {}>"_lcd, own.instruction, own.clear);
        pause(92);
        lcd.clear();
        lcd.print_at(0, 0, "ROM code DF: "_lcd);
        lcd.write(uint8_t{0xDF});
        lcd.print_at(0, 1, "B0-B7:  "_lcd);
        for (uint8_t code = 0xB0; code != 0xB8; ++code) {
            lcd.write(code);
        }
        pause(92);
    }
}
