// Lines of letters: where they end, and their dots.
#pragma once

#include <ctlcd/draw/rows.hpp>
#include <ctlcd/font/writer.hpp>

namespace ctlcd {
namespace detail {

// Paints an area of the glass within the rows of a line, whose top is at y.
template <class Chip>
CTLCD_OUT_OF_LINE constexpr void paint_letters(Chip& chip, const flash_reader<uint8_t>* first,
                                               const flash_reader<uint8_t>* end, int16_t x,
                                               uint8_t y, x_on<Chip> left, x_on<Chip> right,
                                               uint8_t top, uint8_t bottom, ink pen) {
    do {
        row_on<Chip> row{};
        add_letters(chip.board(), row, {first, end, x}, low_byte(top - y));
        CTLCD_SHARED(paint_row<Chip>)(chip, row, left, right, top, pen);
    } while (top++ != bottom);
}

// The area has been clipped.
template <class Chip>
CTLCD_INLINE constexpr void draw_letters(Chip& chip, letter_run run, int16_t y, const edges& area,
                                         ink pen) {
    if (!area.is_empty()) {
        paint_letters(chip, run.first, run.end, run.x, low_byte(y),
                      static_cast<x_on<Chip>>(area.left), static_cast<x_on<Chip>>(area.right),
                      low_byte(area.top), low_byte(area.bottom), pen);
    }
}

// Letters from here on are left out, so that no sum overflows.
constexpr int16_t widest_line = 0x7C00;

CTLCD_INLINE constexpr bool ends_line(uint8_t kind) {
    return kind >= blank_kind::carriage_return;
}

// The stack has room for about a panel's width of letters.
template <class Chip>
using line_buffer = array<flash_reader<uint8_t>, larger(Chip::setup::width / 5U, 16U)>;

// Takes a line, and keeps its letters from the first that reaches a column on.
template <class Chip>
struct line_sink : letter_sink {
    flash_reader<uint8_t>* end; // of those that it has kept
    int16_t x;
    int16_t first_column;
    int16_t kept_x;
    // The columns of the letters, with any overhang, up to the first that is not theirs. Once the
    // buffer is full, those before all the rest.
    span reached;
    uint8_t last_kind = 0;
    uint8_t room = line_buffer<Chip>::size();

    CTLCD_INLINE constexpr line_sink(flash_reader<uint8_t>* buffer, int16_t start, int16_t column)
        : letter_sink{&take},
          end(buffer),
          x(start),
          first_column(column),
          kept_x(start),
          reached{start, start} {}

    CTLCD_INLINE constexpr bool is_full() const { return room == 0; }
    CTLCD_INLINE constexpr letter_run kept(const flash_reader<uint8_t>* buffer) const {
        return {buffer, end, kept_x};
    }

    static constexpr bool take(letter_sink& sink, flash_reader<uint8_t> letter,
                               letter_metrics size) {
        auto& self = static_cast<line_sink&>(sink);
        self.last_kind = size.kind;
        if (self.x < widest_line) {
            self.place(letter, size);
        }
        return !ends_line(size.kind);
    }

private:
    CTLCD_INLINE constexpr void place(flash_reader<uint8_t> letter, letter_metrics size) {
        const int16_t left = moved(x, size.left);
        x = moved(x, size.advance);
        if (is_full()) {
            reached.right = smaller(reached.right, left);
            return;
        }
        reached = hull(reached, {left, larger(moved(left, size.width), x)});
        if (reached.right > first_column) {
            *end = letter;
            end = end + 1;
            --room;
        } else {
            kept_x = x;
        }
    }
};

// How far down the next line is.
CTLCD_INLINE constexpr uint8_t pitch_after(uint8_t last_kind, uint8_t line_height) {
    return last_kind != blank_kind::carriage_return ? line_height : uint8_t{0};
}

// Its length counts the letter that breaks it.
struct text_line {
    size_t length;
    int16_t width;
    uint8_t last_kind;
    size_t shown = 0; // of a wrapped line: its letters but for the spaces at its end

    CTLCD_INLINE constexpr uint8_t pitch(uint8_t line_height) const {
        return pitch_after(last_kind, line_height);
    }
};

// Its length is `all` if no break ends it.
template <class Chip>
constexpr text_line line_from(letter_writer<Chip>& text, size_t first) {
    line_sink<Chip> line{nullptr, 0, farthest};
    const size_t length = text.play(line, first);
    return {length, line.x, line.last_kind};
}

// A line to be painted: its letters, its top left corner, and the area within its rows.
struct line_job {
    size_t first;
    size_t most;
    int16_t x;
    int16_t y;
    edges area;
};

// With `is_tight`, only the columns of its letters are painted. A line of more letters than the
// buffer holds goes in parts.
template <class Chip>
constexpr text_line paint_text_line(letter_writer<Chip>& text, flash_reader<uint8_t>* buffer,
                                    const line_job& job, ink pen, bool is_tight) {
    for (edges area = clipped(text.chip(), job.area);;) {
        line_sink<Chip> line{buffer, job.x, area.left};
        const size_t length = text.play(line, job.first, job.most);

        edges part = area;
        if (is_tight) {
            part.left = larger(part.left, line.reached.left);
        }
        if (is_tight || line.is_full()) {
            part.right = smaller(part.right, moved(line.reached.right, -1));
        }
        draw_letters(text.chip(), line.kept(buffer), job.y, part, pen);
        if (!line.is_full() || line.reached.right > area.right) {
            return {length, 0, line.last_kind};
        }
        area.left = larger(line.reached.right, moved(area.left, 1));
    }
}

// Ends a line at the last space that keeps it within a width, or else in the middle of a word.
struct wrapping_sink : letter_sink {
    int16_t room;
    int16_t x = 0;
    size_t count = 0;
    size_t shown = 0; // the line as it would be if it ended at its last chance
    int16_t width = 0;
    size_t length = 0;
    uint8_t last_kind = 0;

    CTLCD_INLINE constexpr explicit wrapping_sink(int16_t widest)
        : letter_sink{&take}, room(widest) {}

    // Spaces at the end of a line take no room.
    constexpr void may_end(size_t letters_taken) {
        if (last_kind != blank_kind::space) {
            shown = count;
            width = x;
        }
        length = letters_taken;
    }

    static constexpr bool take(letter_sink& sink, flash_reader<uint8_t>, letter_metrics size) {
        auto& self = static_cast<wrapping_sink&>(sink);
        const uint8_t advance = size.advance;
        const uint8_t kind = size.kind;
        if (kind == blank_kind::space || ends_line(kind)) {
            self.may_end(self.count + 1);
        } else if (advance != 0 && self.count != 0 && advance > self.room - self.x) {
            if (self.length == 0) {
                self.may_end(self.count);
            }
            return false;
        }
        self.last_kind = kind;
        self.x = after(self.x, advance);
        ++self.count;
        return !ends_line(kind);
    }
};

template <class Chip>
constexpr text_line line_from(letter_writer<Chip>& text, size_t first, int16_t room) {
    wrapping_sink line{room};
    if (text.play(line, first) == text.all) {
        line.may_end(text.all);
    }
    return {line.length, line.width, line.last_kind, line.shown};
}

// `line_from(text, first, more...)` gives each line.
template <class Chip, class... More>
CTLCD_INLINE constexpr pixel_size size_of_lines(letter_writer<Chip>& text, More... more) {
    pixel_size size{0, 0};
    for (size_t first = 0; first < text.all;) {
        const text_line line = line_from(text, first, more...);
        size = pixel_size{larger(size.width, line.width),
                          after(size.height, line.pitch(text.line_height()))};
        first += line.length;
    }
    return size;
}

} // namespace detail
} // namespace ctlcd
