// Reports its inputs as marks. The test chooses a part through GPIOR1.
#include <avr/builtins.h>
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

ISR(INT0_vect) {
    GPIOR0 = 1;
}

ISR(PCINT1_vect) {
    GPIOR0 = 2;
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

} // namespace

int main() {
    switch (GPIOR1) {
    case 0: report_changes();
    case 1: sleep_between_interrupts();
    default: echo();
    }
}
