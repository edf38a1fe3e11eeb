// A console on any panel, for code that wants a Print&.
#pragma once

#include <ctlcd/arduino/bounded_print.hpp>
#include <ctlcd/console/console.hpp>

namespace ctlcd {
namespace arduino {

// `Lcd` is a display or a buffered one. Bytes are ASCII text, as in the console's own print().
template <class Lcd, overflow Mode = overflow::wrap>
class printer : public detail::bounded_print<> {
public:
    using native_type = console<Lcd, Mode>;

    native_type& native() { return console_; }

    void begin() { setWriteError(static_cast<int>(console_.begin())); }

    using detail::bounded_print<>::write;

    size_t write(uint8_t character) override { return printer::write(&character, 1); }

    size_t write(const uint8_t* text, size_t size) override {
        using driver_type = typename native_type::driver_type;
        using writer_type = detail::cursor_writer<driver_type>;
        driver_type& driver = detail::access::driver(console_);
        writer_type writer{driver, {}, writer_type::endless};
        for (size_t i = 0; text != nullptr && i != size; ++i) {
            detail::encode_ascii<typename driver_type::cells>(text[i], writer);
        }
        const status outcome = detail::conclude(driver, text != nullptr);
        if (outcome != status::ok) {
            setWriteError(static_cast<int>(outcome));
            return 0;
        }
        return size;
    }

private:
    native_type console_{};
};

} // namespace arduino
} // namespace ctlcd
