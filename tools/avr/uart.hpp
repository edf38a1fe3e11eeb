// The far end of simavr's UARTs. It sends to the first, and hears them all.
#pragma once

#include "avr/core.hpp"
#include "machine/pins.hpp"

#include <deque>

struct avr_uart_t;

namespace ctlcd::tool {

class avr_serial final : public serial_port {
public:
    explicit avr_serial(avr_t& core);
    avr_serial(const avr_serial&) = delete;
    avr_serial& operator=(const avr_serial&) = delete;

    bool exists() const { return first_ != nullptr; }

    void send(std::string_view bytes) override;
    const std::string& output() const override { return output_; }

private:
    void feed();
    void hear(char byte);

    avr_t& core_;
    avr_uart_t* first_ = nullptr;
    std::deque<char> waiting_;
    std::string output_;
};

} // namespace ctlcd::tool
