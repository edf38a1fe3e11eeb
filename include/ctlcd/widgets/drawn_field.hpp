// A value in a font, of which only the letters that change are drawn again.
#pragma once

#include <ctlcd/widgets/drawn_widget.hpp>

namespace ctlcd {
namespace error {

template <class Format>
struct drawn_field_is_not_one_row {
    static_assert(detail::never<Format>(),
                  "ctlcd: a drawn field is one line of up to 100 letters, with a width for each of "
                  "its fields: write {:6.2} or {:12}, not {}");
};

template <class... Nothing>
struct drawn_field_must_cover {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: a drawn field has to cover its last value: its ink is ink::opaque or ink::reverse");
};

} // namespace error

namespace detail {

// Every field has a width, so there are always as many letters as before. This puts each in place
// of the last, and notes the columns of those that differ.
struct change_sink : letter_sink {
    flash_reader<uint8_t>* shown;
    int16_t width = 0;
    span changed{0, 0}; // its right edge is not its own
    uint8_t count = 0;
    uint8_t first_change = 0;
    uint8_t end_of_change = 0;

    CTLCD_INLINE constexpr explicit change_sink(flash_reader<uint8_t>* letters)
        : letter_sink{&take}, shown(letters) {}

    static constexpr bool take(letter_sink& sink, flash_reader<uint8_t> letter,
                               letter_metrics size) {
        auto& self = static_cast<change_sink&>(sink);
        if (self.end_of_change == 0) {
            self.first_change = self.count;
            self.changed.left = self.width;
        }
        self.width = moved(self.width, size.advance);
        flash_reader<uint8_t>& old = self.shown[self.count++];
        if (!(old == letter)) {
            old = letter;
            self.end_of_change = self.count;
            self.changed.right = self.width;
        }
        return true;
    }
};

// An action of font/setting.hpp. It takes the letters, their number and their width as they were,
// its place, and the rows and the overhang of all that it can come to show.
struct setting_changes {
    using parameters = type_list<flash_reader<uint8_t>*, uint8_t, int16_t*, int16_t, int16_t,
                                 uint8_t, uint8_t, uint8_t>;

    template <class Chip>
    static constexpr void run(letter_writer<Chip>& text, flash_reader<uint8_t>* shown,
                              uint8_t count, int16_t* shown_width, int16_t x, int16_t y,
                              uint8_t first_row, uint8_t last_row, uint8_t overhang,
                              uint8_t style) {
        change_sink changes{shown};
        text.play(changes, 0, count);
        if (changes.end_of_change == 0) {
            return;
        }
        const int16_t width = changes.width;
        const int16_t left = left_of(x, width, style);
        edges area{moved(left, changes.changed.left), moved(left, changes.changed.right),
                   moved(y, first_row), moved(y, last_row)};
        letter_run letters{shown + changes.first_change, shown + changes.end_of_change, area.left};
        if (overhang != 0 || width != *shown_width) {
            letters = letter_run{shown, shown + count, left};
        }
        // Another width moves each end that is not the anchor.
        if (width != *shown_width) {
            const int16_t wider = larger(width, *shown_width);
            const int16_t wider_left = left_of(x, wider, style);
            area.left = (style & align_bit::sideways) != 0 ? wider_left : area.left;
            area.right = (style & align_bit::right) == 0 ? moved(wider_left, wider) : area.right;
            *shown_width = width;
        }
        area.left = moved(area.left, -overhang);
        area.right = moved(area.right, overhang - 1);
        draw_letters(text.chip(), letters, y, clipped(text.chip(), area), pen_of(style));
    }
};

// Where the dots of some letters lie: their rows, and how far they reach beyond their own columns.
struct letter_reach {
    uint8_t first_row = 0xFF;
    uint8_t last_row = 0;
    uint8_t overhang = 0;
};

constexpr letter_reach reach_with(const letter_reach reach, uint8_t advance, uint8_t top,
                                  uint8_t marked_last, uint8_t left, uint8_t width) {
    const int start = left < 0x80 ? left : left - 0x100;
    return width == 0
               ? reach
               : letter_reach{smaller(reach.first_row, top),
                              larger(reach.last_row, low_byte(top + marked_last % has_repeats)),
                              low_byte(larger<int>(reach.overhang,
                                                   larger(-start, start + width - advance)))};
}

template <uint8_t Advance, uint8_t Top, uint8_t Last, uint8_t Left, uint8_t Width, uint8_t... Dots>
constexpr letter_reach reach_with(const letter_reach reach,
                                  flash_bytes<Advance, Top, Last, Left, Width, Dots...>) {
    return reach_with(reach, Advance, Top, Last, Left, Width);
}

template <class Index, class... Found, class... Own>
constexpr letter_reach reach_of(flash_links<Index, Found...>, flash_links<Own...>) {
    letter_reach reach{};
    CTLCD_FOR_EACH(reach = reach_with(reach, Found{}));
    CTLCD_FOR_EACH(reach = reach_with(reach, Own{}));
    return reach;
}

// Gives the action what the compiler knows. A reverse field is as high as its line, for a margin.
template <class Chip, class Font, int16_t X, int16_t Y, ink Pen>
struct field_printer : font_printer<Chip, Font, setting_changes> {
    using base = font_printer<Chip, Font, setting_changes>;

    CTLCD_INLINE constexpr field_printer(Chip& given, flash_reader<uint8_t>* shown, uint8_t count,
                                         int16_t* width)
        : base(given, Pen, shown, count, width, X,
               std::integral_constant<int16_t,
                                      top_of(alignment_of_font<Font>::without_baseline(Y),
                                             Font::height, alignment_of_font<Font>::value)>::value,
               0, 0, 0) {}

    template <class Cells, class... Fields>
    CTLCD_INLINE constexpr status play(flash_reader<uint8_t> format,
                                       typename Fields::argument... values) {
        using tables = tables_of<Cells, Fields...>;
        constexpr letter_reach reach =
            reach_of(typename tables::directory{}, typename tables::own_letters{});
        constexpr bool is_tight = Pen == ink::opaque && reach.first_row <= reach.last_row;
        constexpr uint8_t first_row = is_tight ? reach.first_row : 0;
        constexpr uint8_t last_row = is_tight ? reach.last_row : Font::height - 1;
        hana::at_c<5>(this->parameters) = first_row;
        hana::at_c<6>(this->parameters) = last_row;
        hana::at_c<7>(this->parameters) = number<reach.overhang>::value;
        return base::template play<Cells, Fields...>(format, values...);
    }
};

template <class Format>
constexpr bool is_one_row() {
    const auto parsed = Format::parsed;
    bool fits = parsed.labels.count + parsed.fields.count != 0;
    for (size_t i = 0; i != parsed.labels.count; ++i) {
        fits = fits && !is_line_break(parsed.labels.items[i]);
    }
    for (size_t i = 0; i != parsed.fields.count; ++i) {
        fits = fits && parsed.fields.items[i].width != 0;
    }
    return fits;
}

template <int16_t X, int16_t Y, ink Pen, class Font, class Literal>
class field_in_font {
    using parsed = format<Literal>;
    static constexpr size_t count =
        parsed::label_count + parsed::widths_before(parsed::field_count);

    template <class Lcd>
    using printer = field_printer<typename Lcd::driver_type::controller_type, Font, X, Y, Pen>;

    template <class Lcd, class... Values>
    struct call_on : format_call<printer<Lcd>, parsed, Values...>::type {};

    template <class Lcd, class... Values>
    using call = call_unless<needs_canvas<Lcd, field_in_font>, call_on<Lcd, Values...>>;

public:
    using objection =
        earliest<typename parsed::objection, error_if<!is_one_row<parsed>() || (count > 100),
                                                      error::drawn_field_is_not_one_row<Literal>>>;

    template <class Lcd, class... Values>
    CTLCD_INLINE constexpr status update(Lcd& lcd, const Values&... values) {
        CTLCD_RAISE(typename call<Lcd, Values...>::objection);
        return draw<call<Lcd, Values...>>(is_fine<needs_canvas<Lcd, field_in_font>>{}, lcd,
                                          values...);
    }

    // Makes the next update draw every letter: call it once the field has been cleared or covered.
    constexpr void invalidate() {
        for (flash_reader<uint8_t>& letter : shown_) {
            letter = flash_reader<uint8_t>{};
        }
    }

private:
    template <class Call, class Lcd, class... Values>
    CTLCD_INLINE constexpr status draw(std::true_type /*can*/, Lcd& lcd, const Values&... values) {
        return Call::make(
            printer<Lcd>{access::driver(lcd).controller(), &shown_[0], count, &width_}, Literal{},
            values...);
    }

    template <class Call, class... Arguments>
    static constexpr status draw(std::false_type /*can*/, const Arguments&...) {
        return status::out_of_range;
    }

    flash_reader<uint8_t> shown_[count != 0 ? count : 1]{};
    int16_t width_ = 0;
};

} // namespace detail

// The font's alignment places it at (X, Y). `Pen` is ink::opaque or ink::reverse.
template <int16_t X, int16_t Y, ink Pen = ink::opaque, class Design, uint8_t Alignment,
          class... Listed, class Literal>
constexpr auto drawn_field(detail::font_style<Design, Alignment, Listed...> font, Literal) {
    using field = detail::field_in_font<X, Y, Pen, decltype(font), Literal>;
    CTLCD_RAISE(
        detail::earliest<typename field::objection,
                         detail::error_if<!detail::covers(Pen), error::drawn_field_must_cover<>>>);
    return field{};
}

} // namespace ctlcd
