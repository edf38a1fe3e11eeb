// Reports its inputs as marks. The test chooses a part through GPIOR1.
#include <avr/builtins.h>
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay_basic.h>

ISR(INT0_vect) {
    GPIOR0 = 1;
}

ISR(PCINT1_vect) {
    GPIOR0 = 2;
}

ISR(TIMER2_OVF_vect) {
    GPIOR0 = 3;
}

namespace {

// Only C0 has its pull-up on.
[[noreturn]] void report_changes() {
    PORTC = 0x01;
    for (uint8_t last = 0x80;;) {
        const uint8_t levels = PINC & 0x07;
        if (levels != last) {
            GPIOR0 = last = levels;
        }
    }
}

[[noreturn]] void sleep_between_interrupts() {
    EICRA = _BV(ISC01);
    EIMSK = _BV(INT0);
    PCMSK1 = _BV(PCINT8);
    PCICR = _BV(PCIE1);
    sei();
    for (;;) {
        sleep_mode();
    }
}

// At 9600 baud, from 2 ms on.
[[noreturn]] void echo() {
    __builtin_avr_delay_cycles(32'000);
    UBRR0 = 103;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
    for (;;) {
        loop_until_bit_is_set(UCSR0A, RXC0);
        const uint8_t byte = UDR0;
        GPIOR0 = byte;
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = byte;
    }
}

// As the Arduino core does, at 490 Hz.
[[noreturn]] void dim() {
    DDRB = _BV(PB3);
    OCR2A = 20;
    TCCR2A = _BV(COM2A1) | _BV(WGM20);
    TCCR2B = _BV(CS22);
    TIMSK2 = _BV(TOIE2);
    sei();
    for (;;) {
    }
}

// Each kind of delay loop, while a timer interrupts them.
[[noreturn]] void wait_in_loops() {
    TCCR2B = _BV(CS21);
    TIMSK2 = _BV(TOIE2);
    sei();
    for (;;) {
        _delay_loop_1(0);
        GPIOR0 = SREG & 0x7F;
        _delay_loop_2(1500);
        GPIOR0 = SREG & 0x7F;
        __builtin_avr_delay_cycles(270'000);
        GPIOR0 = SREG & 0x7F;
    }
}

} // namespace

int main() {
    switch (GPIOR1) {
    case 0: report_changes();
    case 1: sleep_between_interrupts();
    case 2: echo();
    case 3: dim();
    default: wait_in_loops();
    }
}
