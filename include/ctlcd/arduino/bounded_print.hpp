// Arduino's Print, but for one thing: a char array with no 0 ends where the array does.
#pragma once

#include <ctlcd/arduino/strings.hpp>

namespace ctlcd {
namespace detail {

// Print's own print(const char*) would win over a template for arrays, so it is hidden here, and
// the other calls are passed on.
template <class Base = Print>
class bounded_print : public Base {
    template <class T>
    using if_number = std::enable_if_t<std::is_arithmetic<T>::value || std::is_enum<T>::value, int>;

    template <class T>
    using unless_number =
        std::enable_if_t<!std::is_arithmetic<T>::value && !std::is_enum<T>::value, int>;

    template <size_t Size>
    CTLCD_INLINE size_t write_text(const char (&text)[Size], int) {
        if (__builtin_constant_p(text[Size - 1]) && text[Size - 1] == 0) {
            return Print::write(text);
        }
        return write_at_most(text, Size);
    }

    template <class Text>
    CTLCD_INLINE size_t write_text(const Text& text, long) {
        return Print::write(text);
    }

    template <size_t Size>
    CTLCD_INLINE size_t print_object(const char (&text)[Size], int) {
        return write_text(text, 0);
    }

    template <class Object>
    CTLCD_INLINE size_t print_object(const Object& object, long) {
        return Print::print(object);
    }

    size_t write_at_most(const char* text, size_t size) {
        size_t length = 0;
        while (length != size && text[length] != 0) {
            ++length;
        }
        return write(text, length);
    }

public:
    size_t write(uint8_t code) override = 0;
    size_t write(const uint8_t* codes, size_t size) override = 0;

    size_t write(const char* text, size_t size) {
        return write(reinterpret_cast<const uint8_t*>(text), size);
    }

    template <class Text,
              std::enable_if_t<std::is_convertible<const Text&, const char*>::value, int> = 0>
    CTLCD_INLINE size_t write(const Text& text) {
        return write_text(text, 0);
    }

    template <class Object, unless_number<Object> = 0>
    CTLCD_INLINE size_t print(const Object& object) {
        return print_object(object, 0);
    }

    template <class Number, if_number<Number> = 0>
    CTLCD_INLINE size_t print(Number number) {
        return Print::print(number);
    }

    template <class Number>
    CTLCD_INLINE size_t print(Number number, int base_or_decimals) {
        return Print::print(number, base_or_decimals);
    }

    size_t println() { return Print::println(); }

    template <class Object, unless_number<Object> = 0>
    size_t println(const Object& object) {
        const size_t size = print(object);
        return size + println();
    }

    template <class Number, if_number<Number> = 0>
    CTLCD_INLINE size_t println(Number number) {
        return Print::println(number);
    }

    template <class Number>
    CTLCD_INLINE size_t println(Number number, int base_or_decimals) {
        return Print::println(number, base_or_decimals);
    }
};

} // namespace detail
} // namespace ctlcd
