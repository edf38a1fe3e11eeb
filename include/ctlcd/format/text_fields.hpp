// The fields that show a string, a character or a literal: see format/field.hpp.
#pragma once

#include <ctlcd/format/text_values.hpp>

namespace ctlcd {
namespace detail {

template <class Text>
struct text_field {
    using argument = Text;

    template <class Site, class Board, class T>
    CTLCD_INLINE static constexpr Text take(Board& board, const T& value) {
        const Text text = Site::text::template take<typename Site::cells>(board, value);
        warn_unless_ascii<Site::breaks_lines>(&board, text);
        return text;
    }
};

// With no width and no precision. It alone may break a console's line.
template <class Text>
struct free_text_field : text_field<Text> {
    static constexpr shape_bytes shape(field_spec) { return {0, {}}; }

    template <class Writer>
    static constexpr void show(Writer& writer, Text text) {
        writer.start_field();
        if (is_missing(text, 0)) {
            writer.fail();
        } else {
            encode_text<typename Writer::cells>(writer.board(), text, writer);
        }
    }
};

// Counts cells, up to 255, and passes on the first `limit` of them.
template <class Writer>
struct counting_writer {
    static constexpr bool flows = false;

    Writer& target;
    uint8_t limit;
    uint8_t count;

    CTLCD_INLINE constexpr void offer(flash_reader<uint8_t> letter) { target.offer(letter); }

    template <class Code>
    constexpr void put(Code code) {
        const uint8_t before = count;
        if (before != 0xFF) {
            count = low_byte(before + 1);
        }
        if (before < limit) {
            target.put(code);
        }
    }
};

// Text is read twice, first for its length, so that no width needs a buffer.
template <class Text>
struct measured_text {
    Text text;
    uint8_t length;

    template <class Writer>
    CTLCD_INLINE constexpr measured_text(Writer& writer, Text given)
        : text(given), length(put_first(writer, given, 0)) {}

    // Returns how many cells it has put. An interrupt may have changed the text meanwhile.
    template <class Writer>
    CTLCD_INLINE constexpr uint8_t put(Writer& writer, uint8_t count) const {
        return smaller(put_first(writer, text, count), count);
    }

private:
    // Returns the length of the whole text.
    template <class Writer>
    static constexpr uint8_t put_first(Writer& writer, Text text, uint8_t limit) {
        counting_writer<Writer> counter{writer, limit, 0};
        if (is_missing(text, 0)) {
            writer.fail();
        } else {
            encode_text<typename Writer::cells>(writer.board(), text, counter);
        }
        return counter.count;
    }
};

template <class Text>
struct padded_text_field : text_field<Text> {
    static constexpr shape_bytes shape(field_spec spec) {
        return {3,
                {spec.width, style_of(spec, alignment::left),
                 spec.has_precision ? spec.precision : uint8_t{0xFF}}};
    }

    template <class Writer>
    static constexpr void show(Writer& writer, Text text) {
        const field_shape shape = read_shape(writer);
        const uint8_t most = writer.next();
        const measured_text<Text> measured{writer, text};
        const uint8_t length = smaller(measured.length, most);
        const uint8_t width = shape.width != 0 ? shape.width : length;
        if (length > width) {
            repeat(writer, overflow_mark, width);
            return;
        }
        const uint8_t margin = margin_of(shape.style, low_byte(width - length));
        pad(writer, margin);
        const uint8_t shown = measured.put(writer, length);
        pad(writer, low_byte(low_byte(width - margin) - shown));
    }
};

} // namespace detail
} // namespace ctlcd
