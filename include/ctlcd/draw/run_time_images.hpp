// Images that the running program chooses, and bitmaps that only it can read.
#pragma once

#include <ctlcd/core/flash_link.hpp>
#include <ctlcd/draw/packed_image.hpp>

namespace ctlcd {
namespace error {

template <class Given>
struct not_an_image {
    static_assert(detail::never<Given>(),
                  "ctlcd: this is not an image: make one with ctlcd::image(), xbm<> or `ctlcd "
                  "image`, or draw bytes with draw_bitmap(x, y, width, height, bytes, order)");
};

template <class Given>
struct not_a_bitmap {
    static_assert(detail::never<Given>(),
                  "ctlcd: draw_bitmap() takes an array of bytes, in RAM or ctlcd::in_flash(): an "
                  "image goes to draw_image(x, y, image)");
};

} // namespace error

// Which bit of a byte is the leftmost dot. XBM has the lowest.
enum class bit_order : uint8_t { highest_first, lowest_first };

// Holds any image, in the size of a pointer.
class image_handle {
public:
    // One pixel, with no dot.
    constexpr image_handle() : image_handle(detail::image_of<detail::no_dots>{}) {}

    template <class Dots>
    constexpr image_handle(detail::image_of<Dots>)
        : table_(detail::byte_link::to<detail::image_table<Dots>>()) {}

    friend constexpr bool operator==(image_handle a, image_handle b) {
        return a.table_.target == b.table_.target;
    }
    friend constexpr bool operator!=(image_handle a, image_handle b) { return !(a == b); }

    CTLCD_INLINE constexpr detail::byte_link held() const { return table_; }

private:
    detail::byte_link table_;
};

namespace detail {

// What draw_image() takes.
template <class Given>
struct image_source {
    using objection = error::not_an_image<Given>;

    template <class Board>
    static constexpr flash_reader<uint8_t> open(Board&, const Given&) {
        return {nullptr};
    }
};

template <class Dots>
struct image_source<image_of<Dots>> {
    using objection = void;

    template <class Board>
    CTLCD_INLINE static constexpr flash_reader<uint8_t> open(Board& board, image_of<Dots>) {
        return image_table<Dots>::open(board);
    }
};

template <>
struct image_source<image_handle> {
    using objection = void;

    template <class Board>
    CTLCD_INLINE static constexpr flash_reader<uint8_t> open(Board& board, image_handle picture) {
        return picture.held().open(board);
    }
};

template <class Dots>
auto image_kind(const image_of<Dots>*) -> image_of<Dots>;
auto image_kind(const void*) -> void;

// A class derived from an image is that image.
template <class Given, class Kind = decltype(image_kind(static_cast<const Given*>(nullptr)))>
using source_of_image =
    image_source<std::conditional_t<std::is_same<Kind, void>::value, Given, Kind>>;

template <class Board>
CTLCD_INLINE constexpr pixel_size size_of_image(Board& board, flash_reader<uint8_t> table) {
    const auto width = static_cast<int16_t>(table.next_word(board) & ~coded_image);
    return {width, static_cast<int16_t>(table.next_word(board))};
}

// What draw_bitmap() takes.
template <class Given, class = void>
struct bitmap_source {
    using objection = error::not_a_bitmap<Given>;

    static constexpr ram_string<uint8_t> open(const Given&) { return {{nullptr}, 0}; }
};

template <class Given>
struct bitmap_source<
    Given, std::enable_if_t<sizeof *in_ram(std::declval<const Given&>()).bytes.address == 1>> {
    using objection = void;

    CTLCD_INLINE static constexpr auto open(const Given& bytes) { return in_ram(bytes); }
};

template <class Reader>
struct ordered_reader {
    Reader bytes;
    bit_order order;

    template <class Board>
    CTLCD_INLINE constexpr uint8_t next(Board& board) {
        const uint8_t byte = bytes.next(board);
        return order == bit_order::lowest_first ? mirrored(byte) : byte;
    }
};

// Whether `size` bytes hold a bitmap, which is no larger than an image may be.
CTLCD_INLINE constexpr bool holds_bitmap(size_t size, int16_t width, int16_t height) {
    const uint32_t needed = uint32_t{low_word(width + 7) / 8U} * low_word(height);
    return width <= largest_stamp && height <= largest_stamp && needed <= size;
}

template <class Chip, class Reader>
CTLCD_INLINE constexpr void paint_bitmap(Chip& chip, int16_t x, int16_t y, int16_t width,
                                         int16_t height, Reader bytes, bit_order order, ink pen) {
    paint_stamp(chip, x, y, width, height, ordered_reader<Reader>{bytes, order}, pen);
}

// The area lies on the glass.
template <class Chip>
constexpr void read_dots(Chip& chip, const edges& area, uint8_t* bytes, bit_order order) {
    for (int16_t y = area.top; y <= area.bottom; ++y) {
        row_on<Chip> row{};
        read_row(chip, row, area, y);
        for (int16_t x = area.left; x <= area.right; x = moved(x, 8)) {
            const uint8_t dots =
                row.take(x) & packing<8>::up_to(low_byte(smaller(area.right - x, 7)));
            *bytes = order == bit_order::lowest_first ? mirrored(dots) : dots;
            bytes = bytes + 1;
        }
    }
}

} // namespace detail
} // namespace ctlcd
