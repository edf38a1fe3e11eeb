// Marks what the core reads on each analog input, and then raises each digital pin in turn.
#include <Arduino.h>

int main() {
    init();
    for (uint8_t input = 0; input != NUM_ANALOG_INPUTS; ++input) {
        GPIOR0 = static_cast<uint8_t>(analogRead(input) / 8);
    }
    for (uint8_t pin = 0; pin != NUM_DIGITAL_PINS; ++pin) {
        pinMode(pin, OUTPUT);
        digitalWrite(pin, HIGH);
        digitalWrite(pin, LOW);
    }
    GPIOR0 = 0xFF;
}
