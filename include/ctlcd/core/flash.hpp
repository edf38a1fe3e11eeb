// Constant bytes in program memory.
#pragma once

#include <ctlcd/core/array.hpp>
#include <ctlcd/core/attributes.hpp>
#include <ctlcd/core/diagnostics.hpp>
#include <ctlcd/core/reader.hpp>

#include <stddef.h>
#include <stdint.h>
#include <utility>

namespace ctlcd {
namespace detail {

template <class Board, class T>
CTLCD_INLINE constexpr T object_at(Board&, flash_reader<T> place, std::false_type /*is apart*/) {
    return *place.address;
}

template <class Board, class T>
CTLCD_INLINE T object_at(Board& board, flash_reader<T> place, std::true_type /*is apart*/) {
    union either {
        uint8_t bytes[sizeof(T)];
        T value;
    } copy{{}};
    flash_reader<uint8_t> source = place.as_bytes();
    for (uint8_t& byte : copy.bytes) {
        byte = source.next(board);
    }
    return copy.value;
}

// A copy of an object that was declared CTLCD_FLASH. Only on an AVR is that another space.
template <class Board, class T>
CTLCD_INLINE constexpr T object_at(Board& board, flash_reader<T> place) {
#ifdef __AVR__
    return object_at(board, place, std::is_base_of<real_board, Board>{});
#else
    return object_at(board, place, std::false_type{});
#endif
}

// The one way to a table's bytes, wherever the linker puts them.
template <class Table, class Item = uint8_t>
struct flash_table {
    template <class Board, if_near<Board> = 0>
    CTLCD_INLINE static constexpr flash_reader<Item> open(Board&) {
        return {Table::first()};
    }

#ifdef CTLCD_HAS_FAR_FLASH
    CTLCD_INLINE static flash_reader<Item> open(real_board&) {
        return flash_reader<Item>::at(CTLCD_FAR_ADDRESS(Table::data));
    }
#endif
};

// Keyed by content, so that equal tables are stored once in a firmware.
template <uint8_t... Bytes>
struct flash_bytes : flash_table<flash_bytes<Bytes...>> {
    static constexpr size_t size = sizeof...(Bytes);
    static constexpr uint8_t data[sizeof...(Bytes)] CTLCD_FLASH = {Bytes...};

    CTLCD_INLINE static constexpr const uint8_t* first() { return data; }
};

template <uint8_t... Bytes>
constexpr uint8_t flash_bytes<Bytes...>::data[sizeof...(Bytes)];

// GCC copies a whole constant each time that it reads a part, so a long one is read in slices.
constexpr size_t slice_size = 32;

template <class Bytes>
constexpr array<uint8_t, slice_size> slice_of(const Bytes whole, size_t first) {
    array<uint8_t, slice_size> slice{};
    for (size_t i = 0; i != slice_size && first + i != whole.size(); ++i) {
        slice.items[i] = whole.items[first + i];
    }
    return slice;
}

template <class Source, size_t Number>
struct slice {
    static constexpr array<uint8_t, slice_size> bytes = slice_of(Source::bytes, Number* slice_size);
};

template <class Source, class Indices>
struct flash_copy_of;

template <class Source, size_t... I>
struct flash_copy_of<Source, std::index_sequence<I...>> {
    using type = flash_bytes<slice<Source, I / slice_size>::bytes.items[I % slice_size]...>;
};

// The flash copy of `Source::bytes`, a static constexpr array or bounded_vector.
template <class Source>
using flash_copy =
    typename flash_copy_of<Source, std::make_index_sequence<Source::bytes.size()>>::type;

// Keyed by its source: thousands of template arguments would cost the compiler megabytes.
template <class Source>
struct flash_array : flash_table<flash_array<Source>> {
    static constexpr size_t size = sizeof Source::bytes;
    static constexpr array<uint8_t, size> data CTLCD_FLASH = Source::bytes;

    CTLCD_INLINE static constexpr const uint8_t* first() { return data.items; }
};

template <class Source>
constexpr array<uint8_t, flash_array<Source>::size> flash_array<Source>::data;

template <class Source, bool IsLarge = (sizeof Source::bytes > 256)>
struct large_flash_copy_of : identity<flash_array<Source>> {};

template <class Source>
struct large_flash_copy_of<Source, false> : identity<flash_copy<Source>> {};

// The same as flash_copy, for an array that may be large.
template <class Source>
using large_flash_copy = typename large_flash_copy_of<Source>::type;

} // namespace detail
} // namespace ctlcd
