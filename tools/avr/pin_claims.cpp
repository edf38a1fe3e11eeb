#include "avr/pin_claims.hpp"

#include "support/strings.hpp"

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_timer.h>
#include <avr_twi.h>
#include <avr_uart.h>

namespace ctlcd::tool {

std::vector<pin_claim> pin_claims_of(avr_t& core, const avr_chip& chip) {
    using enum pin_claim::effect;
    std::vector<pin_claim> claims;
    const auto add = [&](std::string_view pins, std::size_t index, mcu_unit unit,
                         avr_regbit_t enable, pin_claim::effect makes) {
        if (const std::vector<std::string> names = split(pins, ' '); index < names.size()) {
            claims.push_back({names[index], unit, enable, makes});
        }
    };
    for (const avr_uart_t* uart : modules_of<avr_uart_t>(core, "uart")) {
        const auto number = static_cast<std::size_t>(uart->name - '0');
        add(chip.pins.uarts, 2 * number, mcu_unit::uart, uart->rxen, input);
        add(chip.pins.uarts, 2 * number + 1, mcu_unit::uart, uart->txen, high_output);
    }
    for (const avr_spi_t* spi : modules_of<avr_spi_t>(core, "spi")) {
        add(chip.pins.spi, 0, mcu_unit::spi, spi->spe, low);
        add(chip.pins.spi, 1, mcu_unit::spi, spi->spe, input);
        add(chip.pins.spi, 2, mcu_unit::spi, spi->spe, low);
    }
    for (const avr_twi_t* twi : modules_of<avr_twi_t>(core, "twi")) {
        add(chip.pins.sda, 0, mcu_unit::twi, twi->twen, its_own);
        add(chip.pins.scl, 0, mcu_unit::twi, twi->twen, its_own);
    }
    for (const avr_timer_t* timer : modules_of<avr_timer_t>(core, "timer")) {
        for (const avr_timer_comp_t& compare : timer->comp) {
            // simavr gives the ATmega32U4 an OC3B, on the pin of OC3A. The chip has none.
            const avr_regbit_t first = timer->comp[0].com_pin;
            if (&compare != timer->comp && compare.com_pin.reg == first.reg &&
                compare.com_pin.bit == first.bit) {
                continue;
            }
            for (const avr_ioport_t* port : modules_of<avr_ioport_t>(core, "port")) {
                if (compare.com_pin.reg == port->r_port) {
                    const std::string pin = port->name + std::to_string(compare.com_pin.bit);
                    claims.push_back({pin, mcu_unit::timer, compare.com, its_own});
                }
            }
        }
    }
    return claims;
}

} // namespace ctlcd::tool
