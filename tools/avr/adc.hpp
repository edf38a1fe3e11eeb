// Gives simavr's ADC the voltage on each of its pins.
#pragma once

#include "avr/ports.hpp"

#include <map>

struct avr_adc_t;

namespace ctlcd::tool {

class avr_adc {
public:
    avr_adc(avr_t& core, const avr_chip& chip, const avr_ports& ports);
    avr_adc(const avr_adc&) = delete;
    avr_adc& operator=(const avr_adc&) = delete;

    // Also an input that is no port pin, such as ADC6.
    std::optional<mcu_pin> find(std::string_view name) const;
    bool reads(mcu_pin pin) const;
    void apply(mcu_pin pin, pin_level level) { outside_[pin] = level; }

private:
    struct channel {
        std::string name;
        std::optional<mcu_pin> pin;
    };

    std::uint16_t millivolts_at(std::size_t number) const;
    void take_samples();

    const avr_ports& ports_;
    avr_adc_t* unit_ = nullptr;
    std::vector<channel> channels_;
    std::map<std::size_t, std::size_t> channel_of_mux_;
    std::map<mcu_pin, pin_level> outside_;
};

} // namespace ctlcd::tool
