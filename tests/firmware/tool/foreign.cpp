// A driver in the manner of the Arduino libraries: its pins are variables, it leaves the wait for
// power-on to the fuses, and it gives Clear 2.1 ms. A letter on the UART chooses a variant.
#include "panel.hpp"

namespace {

// An Uno's numbers, or an expander's outputs.
uint8_t rs_pin = 12;
uint8_t e_pin = 11;
uint8_t data_pins[8] = {5, 4, 3, 2};
uint8_t width = 4;
constexpr uint8_t rw_pin = 10;
bool polls = false;

uint8_t address = 0; // of a PCF8574
uint8_t outputs = 0;

void set_bit(volatile uint8_t& bits, uint8_t number, bool value) {
    bits = static_cast<uint8_t>(value ? bits | 1 << number : bits & ~(1 << number));
}

void twi(uint8_t command, uint8_t byte = 0) {
    TWDR = byte;
    TWCR = static_cast<uint8_t>(_BV(TWINT) | _BV(TWEN) | command);
    while (command == _BV(TWSTO) ? bit_is_set(TWCR, TWSTO) : bit_is_clear(TWCR, TWINT)) {
    }
}

void flush() {
    if (address != 0) {
        twi(_BV(TWSTA));
        twi(0, static_cast<uint8_t>(address << 1));
        if (TWSR == 0x18) {
            twi(0, outputs);
        }
        twi(_BV(TWSTO));
        wait_us<5>();
    }
}

void write(uint8_t pin, bool level, bool is_output = true) {
    if (address != 0) {
        set_bit(outputs, pin, level);
    } else {
        set_bit(pin < 8 ? PORTD : PORTB, pin % 8, level);
        set_bit(pin < 8 ? DDRD : DDRB, pin % 8, is_output);
    }
}

void strobe(bool level) {
    write(e_pin, level);
    flush();
    wait_us<1>();
}

void send_bits(uint8_t bits) {
    for (uint8_t line = 0; line != width; ++line) {
        write(data_pins[line], (bits >> (8 - width + line) & 1) != 0);
    }
    flush();
    strobe(true);
    strobe(false);
}

// With no panel, this waits for ever.
void poll() {
    for (uint8_t line = 0; line != width; ++line) {
        write(data_pins[line], true, false);
    }
    write(rs_pin, false);
    write(rw_pin, true);
    for (bool is_busy = true; is_busy;) {
        strobe(true);
        is_busy = bit_is_set(PIND, 2);
        strobe(false);
        strobe(true);
        strobe(false);
    }
    write(rw_pin, false);
}

void send(bool is_data, uint8_t byte) {
    write(rs_pin, is_data);
    send_bits(byte);
    if (width == 4) {
        send_bits(static_cast<uint8_t>(byte << 4));
    }
    if (polls) {
        poll();
    } else if (!is_data && byte == 0x01) {
        wait_us<2100>();
    } else {
        wait_us<100>();
    }
}

void use_pins(uint8_t select, uint8_t strobe_pin, const char* lines) {
    rs_pin = select;
    e_pin = strobe_pin;
    for (width = 0; lines[width] != '\0'; ++width) {
        data_pins[width] = static_cast<uint8_t>(lines[width] - '0');
    }
}

char variant() {
    UBRR0 = 8;
    UCSR0B = _BV(RXEN0);
    wait_us<300>();
    const char letter = static_cast<char>(UDR0);
    UCSR0B = 0;
    return letter;
}

void prepare(char letter) {
    switch (letter) {
    case '8': use_pins(13, 10, "92847365"); break;
    case 'p': polls = true, write(rw_pin, false); break;
    case 'u': rs_pin = 1, UCSR0B = _BV(TXEN0); break;
    case 's': SPCR = _BV(SPE) | _BV(MSTR); break;
    case 't': TCCR2A = _BV(COM2A1); break;
    case 'i': address = 0x3F, outputs = 0x08, use_pins(0, 2, "4567"); break;
    case 'j': address = 0x21, use_pins(7, 0, "5234"); break;
    default: break;
    }
    TWBR = 72;
    write(rs_pin, false);
    strobe(false);
}

} // namespace

int main() {
    const char letter = variant();
    prepare(letter);
    for (uint8_t step = 0; step != (width == 4 ? 4 : 3); ++step) {
        send_bits(step < 3 ? 0x30 : 0x20);
        wait_us<4500>();
    }
    send(false, letter == '1' ? 0x20 : width == 4 ? 0x28 : 0x38);
    send(false, letter == 'o' ? 0x08 : 0x0C);
    send(false, 0x01);
    send(false, 0x06);
    send(false, letter == 'h' ? 0x94 : 0x80);
    for (const char* text = letter == 'n' ? "" : "hello, world!"; *text != '\0'; ++text) {
        send(true, static_cast<uint8_t>(*text));
    }
    GPIOR0 = 0xFF;
}
