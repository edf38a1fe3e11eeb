// Rows that start elsewhere in DDRAM than hd44780/address_map.hpp has them: where the user says, or
// on the lines of a controller that has more than two.
#pragma once

#include <ctlcd/core/keys.hpp>
#include <ctlcd/core/named.hpp>
#include <ctlcd/hd44780/address_map.hpp>

namespace ctlcd {

// The address of each row's first cell. Wide, so that a wrong one gets our error.
template <int32_t... Addresses>
struct row_addresses : detail::named<detail::key::row_addresses, row_addresses<Addresses...>> {};

namespace error {

template <size_t Given, uint8_t Rows>
struct wrong_number_of_row_addresses {
    static_assert(detail::never<wrong_number_of_row_addresses>(),
                  "ctlcd: row_addresses<> takes one address for each row, and is not for a split "
                  "row or for two controllers");
};

template <int32_t Address>
struct first_row_not_at_zero {
    static_assert(detail::never<first_row_not_at_zero>(),
                  "ctlcd: the first row must start at address 0x00, where Clear and Home put the "
                  "cursor: give addresses without the instruction's 0x80");
};

template <int32_t Address>
struct row_outside_memory {
    static_assert(detail::never<row_outside_memory>(),
                  "ctlcd: a row from this address does not fit in a line of the controller's "
                  "memory, usually 0x00 to 0x27 and 0x40 to 0x67: for 0x00, 0x20, 0x40, 0x60 name "
                  "controller::ks0073, and for 0x00, 0x10, 0x20 controller::st7036");
};

template <int32_t Address>
struct rows_overlap {
    static_assert(detail::never<rows_overlap>(),
                  "ctlcd: the row from this address shares cells with another");
};

} // namespace error

namespace detail {

// How a controller divides its memory. A line starts at each multiple of `Stride`.
template <uint8_t Count, uint8_t Length, uint8_t Stride>
struct ddram_lines {
    static constexpr uint8_t count = Count;
    static constexpr uint8_t length = Length;
    static constexpr uint8_t stride = Stride;

    static constexpr bool hold(int32_t address, uint8_t columns) {
        return address >= 0 && address / Stride < Count && address % Stride + columns <= Length;
    }
};

template <uint8_t Rows>
using usual_lines =
    std::conditional_t<Rows == 1, ddram_lines<1, 80, 0x80>, ddram_lines<2, 40, 0x40>>;

template <int32_t... Addresses>
constexpr int32_t address_of_row(row_addresses<Addresses...>, size_t row) {
    const int32_t addresses[] = {Addresses..., 0};
    return row < sizeof...(Addresses) ? addresses[row] : 0;
}

// As hd44780_map. `Starts` is a row_addresses.
template <uint8_t Columns, uint8_t Rows, class Lines, class Starts>
struct row_map : hd44780_map<Columns, 1, false> {
    static constexpr bool has_two_lines = Lines::count > 1;
    static constexpr uint8_t line_length = Lines::length;
    static constexpr bool is_drivable =
        Columns != 0 && Columns <= line_length && Rows != 0 && Rows <= 4;
    static constexpr bool rows_follow_on = false;

    static constexpr uint8_t address(uint8_t column, uint8_t row) {
        return low_byte(column + (row == 0                ? 0
                                  : row == 1 || Rows == 2 ? start<1>::value
                                  : row == 2 || Rows == 3 ? start<2>::value
                                                          : start<3>::value));
    }

    static constexpr uint8_t next(uint16_t from) {
        const uint8_t at = low_byte(from);
        if (at % Lines::stride != line_length - 1) {
            return low_byte((at + 1) & row_map::place_bits);
        }
        return at == last ? uint8_t{0} : low_byte(at + 1 + gap);
    }

    static constexpr uint8_t previous(uint8_t from) {
        return from == 0 ? uint8_t{last}
                         : low_byte(from - 1 - (from % Lines::stride == 0 ? gap : 0));
    }

private:
    template <size_t Row>
    using start = std::integral_constant<uint8_t, low_byte(address_of_row(Starts{}, Row))>;

    static constexpr uint8_t gap = Lines::stride - line_length;
    static constexpr uint8_t last = Lines::count * Lines::stride - gap - 1;
};

// `Lines` is void for the usual ones, and so is `Given` if the user gave no addresses.
template <uint8_t Columns, uint8_t Rows, bool Split, class Lines, class Given>
struct map_choice;

template <uint8_t Columns, uint8_t Rows, bool Split>
struct map_choice<Columns, Rows, Split, void, void> : identity<hd44780_map<Columns, Rows, Split>> {
    using objection = void;
};

// Each row has a line of its own.
template <uint8_t Columns, uint8_t Rows, bool Split, class Lines>
struct map_choice<Columns, Rows, Split, Lines, void>
    : identity<row_map<Columns, Rows, Lines,
                       row_addresses<0, Lines::stride, 2 * Lines::stride, 3 * Lines::stride>>> {
    using objection = void;
};

template <uint8_t Columns, int32_t Address, int32_t... All>
constexpr bool shares_cells() {
    return sum_of<(All > int64_t{Address} - Columns && All < int64_t{Address} + Columns)...>() > 1;
}

template <uint8_t Columns, uint8_t Rows, bool Split, class Lines, int32_t... Addresses>
struct map_choice<Columns, Rows, Split, Lines, row_addresses<Addresses...>> {
    using lines = std::conditional_t<std::is_same<Lines, void>::value, usual_lines<Rows>, Lines>;
    using type = row_map<Columns, Rows, lines, row_addresses<Addresses...>>;

    static constexpr int32_t first = address_of_row(row_addresses<Addresses...>{}, 0);

    using objection = first_error<
        flagged<sizeof...(Addresses) != Rows || Split ||
                    hd44780_map<Columns, Rows, Split>::has_two_controllers,
                error::wrong_number_of_row_addresses<sizeof...(Addresses), Rows>>,
        flagged<first != 0, error::first_row_not_at_zero<first>>,
        flagged<!lines::hold(Addresses, Columns), error::row_outside_memory<Addresses>>...,
        flagged<shares_cells<Columns, Addresses, Addresses...>(),
                error::rows_overlap<Addresses>>...>;
};

} // namespace detail
} // namespace ctlcd
