// A field whose width the running program chooses: see format/field.hpp.
#pragma once

#include <ctlcd/core/reader.hpp>
#include <ctlcd/format/place.hpp>
#include <ctlcd/format/shape.hpp>

namespace ctlcd {
namespace error {

template <size_t Field>
struct two_widths {
    static_assert(detail::never<two_widths>(),
                  "ctlcd: in_width() goes in a field with no width of its own, such as {} or {:>}, "
                  "and so not in a layout or a choice");
};

} // namespace error

namespace detail {

template <class T>
struct sized_value {
    using type = T;

    uint8_t width;
    const T& value;
};

template <class T>
struct is_sized : std::false_type {};

template <class T>
struct is_sized<sized_value<T>> : std::true_type {};

// Any width makes the compiler choose a routine that pads, and none is too narrow at this one.
template <class Format>
struct with_some_width : Format {
    static constexpr field_spec field(size_t index) {
        field_spec spec = Format::field(index);
        spec.width = 0xFF;
        return spec;
    }
};

// Puts the width in place of the shape's first byte, and cuts text to it by the third.
template <class Writer>
struct sizing_writer {
    using cells = typename Writer::cells;
    static constexpr bool flows = false;

    Writer& target;
    uint8_t width;
    uint8_t bytes_read;

    CTLCD_INLINE constexpr auto& board() { return target.board(); }
    CTLCD_INLINE constexpr void start_field() { target.start_field(); }
    CTLCD_INLINE constexpr void offer(flash_reader<uint8_t> letter) { target.offer(letter); }

    CTLCD_INLINE constexpr void fail() { target.fail(); }

    constexpr uint8_t next() {
        const uint8_t byte = target.next();
        ++bytes_read;
        return bytes_read == 1 ? width : bytes_read == 3 ? smaller(byte, width) : byte;
    }

    // To a field, a width of 0 means any.
    template <class Code>
    constexpr void put(Code code) {
        if (width != 0) {
            target.put(code);
        }
    }
};

template <class Field>
struct sized_field {
    struct argument {
        typename Field::argument value;
        uint8_t width;
    };

    static constexpr shape_bytes shape(field_spec spec) { return Field::shape(spec); }

    template <class Site, class Board, class T>
    CTLCD_INLINE static constexpr argument take(Board& board, const T& sized) {
        return {Field::template take<typename Site::template unsized<>>(board, sized.value),
                sized.width};
    }

    template <class Writer>
    static constexpr void show(Writer& writer, argument sized) {
        sizing_writer<Writer> sizing{writer, sized.width, 0};
        Field::show(sizing, sized.value);
    }
};

} // namespace detail

// A value in exactly `width` cells, from 0 to 255. Text is cut to them.
template <class Width, class T>
CTLCD_INLINE constexpr detail::sized_value<T> in_width(Width width, const T& value) {
    return {width > 0 ? detail::narrowed(width) : uint8_t{0}, value};
}

} // namespace ctlcd
