// A letter in flash. Each is a table of its own, so the linker keeps only those that are used, and
// each of them once.
//
// It is its advance, its top row within the line, its last row counted from that, its left edge and
// its width, and then the dots of its rows with no bit between them. With `has_repeats`, rows that
// repeat are stored once, and a list of them comes before the dots: how many are left out, and the
// number of the stored row that stands for them. A 0 ends it.
#pragma once

#include <ctlcd/core/flash.hpp>
#include <ctlcd/font/design.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t letter_header_size = 5;
constexpr uint8_t has_repeats = 0x80; // in the last row

// In place of the top row of a letter with no dots.
namespace blank_kind {
constexpr uint8_t solid = 0xFC;
constexpr uint8_t space = 0xFD; // where a line may break
constexpr uint8_t carriage_return = 0xFE;
constexpr uint8_t new_line = 0xFF;
} // namespace blank_kind

constexpr uint8_t kind_if_blank(char32_t character) {
    return character == U' '                                ? blank_kind::space
           : letter_for_break(character) == new_line_letter ? blank_kind::new_line
           : letter_for_break(character) == return_letter   ? blank_kind::carriage_return
                                                            : blank_kind::solid;
}

// As in draw/image.hpp, these loops call no function.
template <uint8_t Width, uint8_t Height>
constexpr edges ink_of(const raster<Width, Height> dots) {
    constexpr size_t line = (Width + 7U) / 8;
    edges inked{Width, -1, Height, -1};
    for (size_t i = 0; i != line * Height; ++i) {
        auto x = static_cast<int16_t>(i % line * 8);
        for (unsigned rest = dots.items[i]; rest % 256 != 0 && x < Width; rest *= 2, ++x) {
            if (rest % 256 >= 128) {
                const auto y = static_cast<int16_t>(i / line);
                inked = edges{x < inked.left ? x : inked.left, x > inked.right ? x : inked.right,
                              y < inked.top ? y : inked.top, y};
            }
        }
    }
    return inked;
}

// How many rows are left out after each row: its repeats, if they are worth an entry in the list.
template <uint8_t Width, uint8_t Height>
constexpr array<uint8_t, Height> repeats_of(const raster<Width, Height> dots, const edges inked) {
    constexpr size_t line = (Width + 7U) / 8;
    constexpr int bits_of_entry = 16;
    array<uint8_t, Height> repeats{};
    int saved_bits = 0;
    for (auto y = static_cast<size_t>(inked.top); y <= static_cast<size_t>(inked.bottom); ++y) {
        size_t end = (y + 1) * line;
        while (end != (static_cast<size_t>(inked.bottom) + 1) * line &&
               dots.items[end] == dots.items[end - line]) {
            ++end;
        }
        const auto count = static_cast<uint8_t>(end / line - y - 1);
        if (count * (inked.right - inked.left + 1) > bits_of_entry) {
            repeats.items[y] = count;
            saved_bits += count * (inked.right - inked.left + 1) - bits_of_entry;
        }
        y += count;
    }
    return saved_bits >= bits_of_entry ? repeats : array<uint8_t, Height>{};
}

template <uint8_t Width, uint8_t Height>
using letter_draft = bounded_vector<uint8_t, letter_header_size + (size_t{Width} * Height + 7) / 8>;

template <uint8_t Width, uint8_t Height>
constexpr letter_draft<Width, Height> packed_letter(const raster<Width, Height> dots,
                                                    const letter_box box, uint8_t ascent,
                                                    char32_t character) {
    constexpr size_t line = (Width + 7U) / 8;
    const edges inked = ink_of<Width, Height>(dots);
    if (inked.is_empty()) {
        return {{box.advance, kind_if_blank(character)}, letter_header_size};
    }
    const size_t left = low_byte(inked.left);
    const size_t width = low_byte(inked.right - inked.left + 1);
    const size_t top = low_byte(inked.top);
    const size_t bottom = low_byte(inked.bottom);
    letter_draft<Width, Height> table{{box.advance, low_byte(ascent - box.top + inked.top),
                                       low_byte(bottom - top), low_byte(box.left + inked.left),
                                       low_byte(width)},
                                      letter_header_size};

    const array<uint8_t, Height> repeats = repeats_of<Width, Height>(dots, inked);
    for (size_t y = top, stored = 0; y <= bottom; y += 1U + repeats.items[y], ++stored) {
        if (repeats.items[y] != 0) {
            table.push_back(repeats.items[y]);
            table.push_back(low_byte(stored));
        }
    }
    if (table.count != letter_header_size) {
        table.push_back(0);
        table.items[2] = low_byte((bottom - top) | has_repeats);
    }

    unsigned bits = 1; // under a marker, which shows when they fill a byte
    for (size_t y = top; y <= bottom; y += 1U + repeats.items[y]) {
        for (size_t x = left; x != left + width; ++x) {
            bits = bits * 2 + (dots.items[y * line + x / 8] >> (7 - x % 8)) % 2U;
            if (bits >= 0x100) {
                table.items[table.count++] = static_cast<uint8_t>(bits);
                bits = 1;
            }
        }
    }
    if (bits != 1) {
        while (bits < 0x100) {
            bits *= 2;
        }
        table.items[table.count++] = static_cast<uint8_t>(bits);
    }
    return table;
}

template <class Design, char32_t Character,
          bool HasDots =
              box_in<Design>(Character).width != 0 && box_in<Design>(Character).height != 0>
struct letter_in
    : identity<flash_bytes<box_in<Design>(Character).advance, kind_if_blank(Character), 0, 0, 0>> {
};

template <class Design, char32_t Character>
struct letter_source {
    static constexpr letter_box box = box_in<Design>(Character);
    static constexpr auto bytes = packed_letter<box.width, box.height>(
        Design::template dots_of<box.width, box.height>(Character), box_in<Design>(Character),
        Design::ascent, Character);
};

template <class Design, char32_t Character>
struct letter_in<Design, Character, true> : identity<flash_copy<letter_source<Design, Character>>> {
};

template <class Design, char32_t Character>
using letter_table = typename letter_in<Design, Character>::type;

// What it takes to place a letter.
struct letter_metrics {
    uint8_t advance;
    uint8_t kind; // a blank_kind, or its top row
    int8_t left;
    uint8_t width;
};

template <class Board>
CTLCD_INLINE constexpr letter_metrics metrics_of(Board& board, flash_reader<uint8_t> letter) {
    const uint8_t advance = letter.next(board);
    const uint8_t kind = letter.next(board);
    letter = letter.after(board, 1);
    const auto left = static_cast<int8_t>(letter.next(board));
    return {advance, kind, left, letter.next(board)};
}

// Letters that follow each other from x on.
struct letter_run {
    const flash_reader<uint8_t>* first;
    const flash_reader<uint8_t>* end;
    int16_t x;
};

// Adds row y of their line.
template <class Board, class Row>
CTLCD_INLINE constexpr void add_letters(Board& board, Row& dots, letter_run run, uint8_t y) {
    for (; run.first != run.end; run.first = run.first + 1) {
        flash_reader<uint8_t> letter = *run.first;
        int16_t x = run.x;
        run.x = moved(x, letter.next(board));
        uint8_t row = low_byte(y - letter.next(board));
        const uint8_t marked_last = letter.next(board);
        if (row > low_byte(marked_last & ~has_repeats)) {
            continue;
        }
        x = moved(x, static_cast<int8_t>(letter.next(board)));
        const uint8_t width = letter.next(board);

        for (uint8_t left_out = 0;
             marked_last >= has_repeats && (left_out = letter.next(board)) != 0;) {
            const uint8_t stored = letter.next(board);
            if (row > stored) {
                row = low_byte(row - smaller(low_byte(row - stored), left_out));
            }
        }
        const auto first_bit = low_word(row * unsigned{width});
        letter = letter.after(board, first_bit / 8);
        dots.add(board, x, letter, first_bit % 8, width);
    }
}

} // namespace detail
} // namespace ctlcd
