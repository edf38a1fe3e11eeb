#include "avr/uart.hpp"

#include <avr_uart.h>

namespace ctlcd::tool {

avr_serial::avr_serial(avr_t& core) : core_(core) {
    for (avr_uart_t* uart : modules_of<avr_uart_t>(core, "uart")) {
        first_ = first_ == nullptr || uart->name < first_->name ? uart : first_;
        avr_irq_register_notify(
            uart->io.irq + UART_IRQ_OUTPUT,
            [](avr_irq_t*, std::uint32_t byte, void* self) {
                static_cast<avr_serial*>(self)->hear(static_cast<char>(byte));
            },
            this);
        avr_irq_register_notify(
            uart->io.irq + UART_IRQ_OUT_XON,
            [](avr_irq_t*, std::uint32_t, void* self) { static_cast<avr_serial*>(self)->feed(); },
            this);
    }
}

void avr_serial::send(std::string_view bytes) {
    waiting_.insert(waiting_.end(), bytes.begin(), bytes.end());
    feed();
}

void avr_serial::feed() {
    if (!waiting_.empty() && avr_regbit_get(&core_, first_->rxen) != 0 &&
        first_->input.read == first_->input.write) {
        avr_raise_irq(first_->io.irq + UART_IRQ_INPUT, static_cast<std::uint8_t>(waiting_.front()));
        waiting_.pop_front();
    }
}

void avr_serial::hear(char byte) {
    if (output_.size() == most_kept) {
        output_.erase(0, most_kept / 2);
    }
    output_ += byte;
}

} // namespace ctlcd::tool
