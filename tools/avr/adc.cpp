#include "avr/adc.hpp"

#include "support/strings.hpp"

#include <avr_adc.h>

#include <algorithm>

namespace ctlcd::tool {
namespace {

constexpr std::size_t no_port = SIZE_MAX;

} // namespace

avr_adc::avr_adc(avr_t& core, const avr_chip& chip, const avr_ports& ports) : ports_(ports) {
    const auto units = modules_of<avr_adc_t>(core, "adc");
    if (units.empty() || chip.pins.adc.empty()) {
        return;
    }
    unit_ = units.front();
    core.vcc = core.avcc = core.aref = pin_level::supply;
    for (const std::string& name : split(chip.pins.adc, ' ')) {
        const mcu_pin of_its_own{no_port, static_cast<unsigned>(channels_.size())};
        channels_.push_back({name, name.starts_with("ADC") ? of_its_own : ports.find(name)});
    }
    // simavr has room for eight voltages, so each channel becomes a reference that we set.
    for (std::size_t mux = 0; mux < std::size(unit_->muxmode); ++mux) {
        if (avr_adc_mux_t& mode = unit_->muxmode[mux]; mode.kind == ADC_MUX_SINGLE) {
            channel_of_mux_[mux] = mode.src;
            mode.kind = ADC_MUX_REF;
        }
    }
    avr_irq_register_notify(
        unit_->io.irq + ADC_IRQ_OUT_TRIGGER,
        [](avr_irq_t*, std::uint32_t, void* self) { static_cast<avr_adc*>(self)->take_samples(); },
        this);
    take_samples();
}

std::optional<mcu_pin> avr_adc::find(std::string_view name) const {
    const channel* const found = find_named(channels_, name);
    return found != nullptr ? found->pin : std::nullopt;
}

bool avr_adc::reads(mcu_pin pin) const {
    return std::ranges::count(channels_, std::optional(pin), &channel::pin) != 0;
}

std::uint16_t avr_adc::millivolts_at(std::size_t number) const {
    const auto pin = number < channels_.size() ? channels_[number].pin : std::nullopt;
    if (!pin) {
        return 0;
    }
    const port_drive own = pin->port != no_port ? ports_.drive_of(pin->port) : port_drive{};
    const std::uint32_t mask = 1U << pin->number;
    const auto applied = outside_.find(*pin);
    if (((own.low | own.high) & mask) == 0 && applied != outside_.end() &&
        !applied->second.is_open) {
        return applied->second.millivolts;
    }
    return ((own.high | own.pulled_up) & mask) != 0 ? pin_level::supply : 0;
}

void avr_adc::take_samples() {
    constexpr unsigned thirteen_bits = 0x1FFF;
    for (const auto& [mux, number] : channel_of_mux_) {
        // simavr scales by 1023, and the datasheet by 1024.
        unit_->muxmode[mux].src = (millivolts_at(number) * 1024U + 1022) / 1023 & thirteen_bits;
    }
    for (std::size_t number = 0; number < std::size(unit_->adc_values); ++number) {
        unit_->adc_values[number] = millivolts_at(number); // for the differential modes
    }
}

} // namespace ctlcd::tool
