// An image in flash, run-length coded if that is smaller. A whole screen is packed as the panel has
// it, and any other image with 8 dots to the byte.
//
// Its table starts with its width, marked if it is coded, and its height, each low byte first.
// Coded dots are runs. A run starts with its length; with bit 7 set, one byte follows that is
// repeated, and otherwise that many bytes.
#pragma once

#include <ctlcd/core/flash.hpp>
#include <ctlcd/draw/image.hpp>

namespace ctlcd {
namespace detail {

constexpr uint8_t repeated_run = 0x80;
constexpr size_t longest_run = 0x7F;

constexpr uint16_t coded_image = 0x8000;
constexpr size_t image_header_size = 4;

// As in draw/image.hpp, these loops call no function. Dots beyond the width are cleared.
template <uint8_t Cell, bool IsTurned, uint16_t Width, uint16_t Height>
constexpr auto packed_for_cells(const raster<Width, Height> dots, std::false_type /*is packed*/) {
    constexpr size_t given = (Width + 7U) / 8;
    constexpr size_t wanted = (Width + Cell - 1U) / Cell;
    constexpr unsigned spare = wanted * Cell - Width;
    array<uint8_t, wanted * Height> packed{};
    for (size_t y = 0; y != Height; ++y) {
        const size_t row = (IsTurned ? Height - 1U - y : y) * given;
        for (size_t column = 0; column != wanted; ++column) {
            // From a byte left of the image, where the last cell of a turned one may start.
            const size_t x = 8 + (IsTurned ? Width - (column + 1) * Cell : column * Cell);
            const unsigned both = (x >= 8 ? dots.items[row + x / 8 - 1] * 256U : 0U) +
                                  (x / 8 != given ? dots.items[row + x / 8] : 0U);
            unsigned byte = (both >> (16 - Cell - x % 8)) % (1U << Cell);
            if (IsTurned) {
                byte = static_cast<unsigned>((mirrored_halves >> byte % 16 * 4) % 16 * 16 +
                                             (mirrored_halves >> byte / 16 * 4) % 16) >>
                       (8 - Cell);
            }
            packed.items[y * wanted + column] =
                static_cast<uint8_t>(column + 1 == wanted ? byte >> spare << spare : byte);
        }
    }
    return packed;
}

template <uint8_t Cell, bool IsTurned, uint16_t Width, uint16_t Height>
constexpr auto packed_for_cells(const raster<Width, Height> dots, std::true_type /*is packed*/) {
    return dots;
}

// It gives up, with a count of `Size`, once the code is no smaller. A pair is a run of its own only
// where it does not split one that is under way.
template <size_t Size>
constexpr bounded_vector<uint8_t, Size> run_length_code(const array<uint8_t, Size> bytes) {
    bounded_vector<uint8_t, Size> runs{{}, Size};
    size_t count = 0;
    for (size_t first = 0; first != Size;) {
        const size_t limit = Size - first < longest_run ? Size : first + longest_run;
        const bool repeats = first + 1 != Size && bytes.items[first] == bytes.items[first + 1];
        size_t end = first + 1;
        while (end != limit &&
               (repeats ? bytes.items[end] == bytes.items[first]
                        : end + 2 >= Size || bytes.items[end] != bytes.items[end + 1] ||
                              bytes.items[end] != bytes.items[end + 2])) {
            ++end;
        }
        const size_t kept = repeats ? first + 1 : end;
        if (count + 1 + (kept - first) >= Size) {
            return runs;
        }
        runs.items[count++] = static_cast<uint8_t>((end - first) | (repeats ? repeated_run : 0U));
        for (; first != kept; ++first) {
            runs.items[count++] = bytes.items[first];
        }
        first = end;
    }
    runs.count = count;
    return runs;
}

template <size_t Count, class Bytes>
constexpr array<uint8_t, image_header_size + Count> with_header(uint16_t marked_width,
                                                                uint16_t height, const Bytes dots) {
    array<uint8_t, image_header_size + Count> table{{low_byte(marked_width),
                                                     low_byte(marked_width >> 8), low_byte(height),
                                                     low_byte(height >> 8)}};
    for (size_t i = 0; i != Count; ++i) {
        table.items[image_header_size + i] = dots.items[i];
    }
    return table;
}

// Plain bytes read as one endless run, so that one routine draws every image.
struct run_reader {
    flash_reader<uint8_t> bytes;
    uint16_t left;
    bool repeats = false;
    uint8_t latest = 0;

    CTLCD_INLINE constexpr explicit run_reader(flash_reader<uint8_t> dots, bool is_coded = true)
        : bytes(dots), left(is_coded ? 0 : 0xFFFF) {}

    template <class Board>
    CTLCD_INLINE constexpr uint8_t next(Board& board) {
        const bool is_new = left == 0;
        if (is_new) {
            const uint8_t length = bytes.next(board);
            repeats = (length & repeated_run) != 0;
            left = length & longest_run;
        }
        if (is_new || !repeats) {
            latest = bytes.next(board);
        }
        --left;
        return latest;
    }
};

template <class Dots, uint8_t Cell = 8, bool IsTurned = false>
struct packed_image {
    static constexpr auto plain = packed_for_cells<Cell, IsTurned, Dots::width, Dots::height>(
        Dots::bytes,
        std::integral_constant<bool, Cell == 8 && !IsTurned && Dots::width % 8 == 0>{});
    static constexpr auto runs = run_length_code(plain);
    static constexpr size_t size = runs.count;
    static constexpr bool is_coded = size < sizeof plain;

    struct coded_source {
        static constexpr auto bytes =
            with_header<size>(Dots::width | coded_image, Dots::height, runs);
    };

    struct plain_source {
        static constexpr auto bytes = with_header<size>(Dots::width, Dots::height, plain);
    };

    using table = large_flash_copy<std::conditional_t<is_coded, coded_source, plain_source>>;
};

template <class Dots>
using image_table = typename packed_image<Dots>::table;

template <class Chip>
CTLCD_INLINE constexpr void paint_image(Chip& chip, int16_t x, int16_t y,
                                        flash_reader<uint8_t> table, ink pen) {
    const uint16_t marked_width = table.next_word(chip.board());
    const auto height = static_cast<int16_t>(table.next_word(chip.board()));
    const auto width = static_cast<int16_t>(marked_width & ~coded_image);
    paint_stamp(chip, x, y, width, height, run_reader{table, (marked_width & coded_image) != 0},
                pen);
}

// The whole plane, with nothing to shift or clip.
template <class Chip, class Reader>
CTLCD_INLINE constexpr void paint_screen(Chip& chip, flash_reader<uint8_t> dots) {
    using setup = typename Chip::setup;
    constexpr bool is_one_run = setup::line == setup::shown_bytes;
    Reader bytes(dots);
    for (uint8_t y = 0; y != (is_one_run ? 1 : setup::height); ++y) {
        bytes = chip.upload(byte_address(chip, 0, y),
                            setup::shown_bytes * (is_one_run ? setup::height : 1), bytes);
    }
}

template <class Chip, class Dots>
CTLCD_INLINE constexpr void fill_screen(Chip& chip, image_of<Dots>) {
    using packed = packed_image<Dots, Chip::setup::cell_width, Chip::setup::is_turned>;
    using reader = std::conditional_t<packed::is_coded, run_reader, flash_reader<uint8_t>>;
    CTLCD_SHARED(paint_screen<Chip, reader>)
    (chip, packed::table::open(chip.board()).after(chip.board(), image_header_size));
}

} // namespace detail
} // namespace ctlcd
