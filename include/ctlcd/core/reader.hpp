// Sources of bytes, so that one loop serves both RAM and flash.
#pragma once

#include <ctlcd/core/attributes.hpp>
#include <ctlcd/core/far_flash.hpp>

#include <stddef.h>
#include <stdint.h>
#include <type_traits>

namespace ctlcd {
namespace detail {

#ifdef CTLCD_HAS_FAR_FLASH
template <class Board>
using if_near = std::enable_if_t<!std::is_base_of<real_board, Board>::value, int>;
#else
template <class Board>
using if_near = int;
#endif

template <class Byte>
struct ram_reader {
    const Byte* address;

    template <class Board>
    CTLCD_INLINE constexpr uint8_t next(Board&) {
        const Byte* const here = address;
        address = here + 1;
        return static_cast<uint8_t>(*here);
    }

    template <class Board>
    CTLCD_INLINE constexpr ram_reader after(Board&, size_t count) const {
        return {address + count};
    }

    CTLCD_INLINE constexpr bool is_null() const { return address == nullptr; }
};

template <class Byte>
struct flash_reader {
    const Byte* address;

#ifdef CTLCD_HAS_FAR_FLASH
    uint8_t bank = 0;

    CTLCD_INLINE static flash_reader at(uint32_t far_address) {
        return {reinterpret_cast<const Byte*>(static_cast<uint16_t>(far_address)),
                static_cast<uint8_t>(far_address >> 16)};
    }

    CTLCD_INLINE uint8_t next(real_board&) {
        return read_far_flash(address, bank);
    }

    CTLCD_INLINE flash_reader after(real_board&, size_t count) const {
        const size_t bytes = count * sizeof(Byte);
        const auto low = static_cast<uint16_t>(reinterpret_cast<uint16_t>(address) + bytes);
        return {reinterpret_cast<const Byte*>(low),
                static_cast<uint8_t>(low < bytes ? bank + 1 : bank)};
    }

    CTLCD_INLINE flash_reader<uint8_t> as_bytes() const {
        return {reinterpret_cast<const uint8_t*>(address), bank};
    }

    CTLCD_INLINE constexpr bool operator==(flash_reader other) const {
        return address == other.address && bank == other.bank;
    }

    constexpr bool is_null() const {
        return bank == 0 && address == nullptr;
    }
#else
    CTLCD_INLINE flash_reader<uint8_t> as_bytes() const {
        return {reinterpret_cast<const uint8_t*>(address)};
    }

    CTLCD_INLINE constexpr bool operator==(flash_reader other) const {
        return address == other.address;
    }

    CTLCD_INLINE constexpr bool is_null() const {
        return address == nullptr;
    }
#endif

    template <class Board, if_near<Board> = 0>
    CTLCD_INLINE constexpr uint8_t next(Board& board) {
        const Byte* here = address;
        const uint8_t byte = board.read_flash(here);
        address = here;
        return byte;
    }

    template <class Board, if_near<Board> = 0>
    CTLCD_INLINE constexpr flash_reader after(Board&, size_t count) const {
        return {address + count};
    }

    // Low byte first.
    template <class Board>
    CTLCD_INLINE constexpr uint16_t next_word(Board& board) {
        const uint8_t low = next(board);
        return static_cast<uint16_t>(static_cast<uint16_t>(next(board)) << 8 | low);
    }
};

// A string ends at a 0, or with the array that holds it.
template <class Reader>
struct string_reader {
    static constexpr size_t endless = ~size_t{0};

    Reader bytes;
    size_t left;

    template <class Board>
    CTLCD_INLINE constexpr uint8_t next(Board& board) {
        if (left == 0) {
            return 0;
        }
        --left;
        return bytes.next(board);
    }

    // An array is never null, and avr-gcc 5.4 could not compare a local one at compile time.
    CTLCD_INLINE constexpr bool is_null() const { return left == endless && bytes.is_null(); }
};

template <class Byte>
using ram_string = string_reader<ram_reader<Byte>>;

template <class Byte>
using flash_string = string_reader<flash_reader<Byte>>;

// Each pointer's overload takes it as volatile, which leaves arrays to the other.
template <class Byte, size_t Size>
CTLCD_INLINE constexpr ram_string<Byte> in_ram(const Byte (&bytes)[Size]) {
    return {{bytes}, Size};
}

template <class Byte>
CTLCD_INLINE constexpr ram_string<Byte> in_ram(const volatile Byte* address) {
    return {{const_cast<const Byte*>(address)}, ram_string<Byte>::endless};
}

template <class Byte>
CTLCD_INLINE constexpr flash_string<Byte> in_ram(flash_string<Byte> already_marked) {
    return already_marked;
}

#ifdef CTLCD_HAS_FAR_FLASH
template <class Byte, size_t Size>
CTLCD_INLINE flash_string<Byte> far_array(const Byte (&)[Size], uint32_t address) {
    return {flash_reader<Byte>::at(address), Size};
}

template <class Byte>
CTLCD_INLINE flash_string<Byte> far_array(const volatile Byte*, uint32_t address) {
    return {flash_reader<Byte>::at(address), flash_string<Byte>::endless};
}
#endif

} // namespace detail

// Marks a string or an array as CTLCD_FLASH (PROGMEM) data, within the first 64 KiB on an AVR.
template <class Byte, size_t Size>
CTLCD_INLINE constexpr detail::flash_string<Byte> in_flash(const Byte (&bytes)[Size]) {
    return {{bytes}, Size};
}

template <class Byte>
CTLCD_INLINE constexpr detail::flash_string<Byte> in_flash(const volatile Byte* address) {
    return {{const_cast<const Byte*>(address)}, detail::flash_string<Byte>::endless};
}

// The same anywhere in flash, by what pgm_get_far_address() gives.
template <class Byte = char>
CTLCD_INLINE detail::flash_string<Byte> in_far_flash(decltype(uint32_t{} + uintptr_t{}) address) {
#ifdef CTLCD_HAS_FAR_FLASH
    return {detail::flash_reader<Byte>::at(address), detail::flash_string<Byte>::endless};
#else
    return in_flash(reinterpret_cast<const Byte*>(static_cast<uintptr_t>(address)));
#endif
}

} // namespace ctlcd

// in_flash() for an array that may lie anywhere in flash. It takes the array's name.
#ifdef CTLCD_HAS_FAR_FLASH
#define CTLCD_FAR(name) ::ctlcd::detail::far_array(name, CTLCD_FAR_ADDRESS(name))
#else
#define CTLCD_FAR(name) ::ctlcd::in_flash(name)
#endif
