// Constants that lead to a table in flash, and tables of them.
#pragma once

#include <ctlcd/core/flash.hpp>

namespace ctlcd {
namespace detail {

#ifdef CTLCD_HAS_FAR_FLASH

// No pointer to data reaches all of flash, but one to a function does.
template <class Item>
struct flash_link {
    flash_reader<Item> (*target)(real_board*);

    template <class Table>
    static constexpr flash_link to() {
        return {&locate<Table>};
    }

    template <class Board, if_near<Board> = 0>
    constexpr flash_reader<Item> open(Board&) const {
        return target(nullptr);
    }

    CTLCD_INLINE flash_reader<Item> open(real_board& board) const { return target(&board); }

private:
    template <class Table>
    static constexpr flash_reader<Item> locate(real_board* board) {
        return board != nullptr ? Table::open(*board) : flash_reader<Item>{Table::first()};
    }
};

#else

template <class Item>
struct flash_link {
    const Item* target;

    template <class Table>
    static constexpr flash_link to() {
        return {Table::first()};
    }

    template <class Board>
    CTLCD_INLINE constexpr flash_reader<Item> open(Board&) const {
        return {target};
    }
};

#endif

using byte_link = flash_link<uint8_t>;
using link_reader = flash_reader<byte_link>;

// The linker keeps just the tables that some link leads to.
template <class... Tables>
struct flash_links : flash_table<flash_links<Tables...>, byte_link> {
    static constexpr byte_link data[sizeof...(Tables)] CTLCD_FLASH = {byte_link::to<Tables>()...};

    CTLCD_INLINE static constexpr const byte_link* first() { return data; }
};

template <class... Tables>
constexpr byte_link flash_links<Tables...>::data[sizeof...(Tables)];

template <>
struct flash_links<> {};

template <class Board>
CTLCD_INLINE constexpr flash_reader<uint8_t> follow(Board& board, link_reader links, size_t index) {
    return object_at(board, links.after(board, index)).open(board);
}

} // namespace detail
} // namespace ctlcd
