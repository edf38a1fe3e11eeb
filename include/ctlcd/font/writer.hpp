// The letters of a call, as often as they are wanted. No text is kept: to measure a line, or to
// draw the next one, the call's format is played once more.
#pragma once

#include <ctlcd/core/status.hpp>
#include <ctlcd/font/cells.hpp>
#include <ctlcd/font/directory.hpp>

namespace ctlcd {
namespace detail {

// Takes letters for as long as it returns true. What derives from it passes its own `take`.
struct letter_sink {
    using taker = bool (*)(letter_sink&, flash_reader<uint8_t> letter, letter_metrics);

    taker take_letter;

    CTLCD_INLINE constexpr explicit letter_sink(taker take) : take_letter(take) {}
};

// A writer of format/shape.hpp.
template <class Chip>
class letter_writer : handle<Chip> {
public:
    using cells = font_cells<typename Chip::setup::cells>;
    using player = void (*)(letter_writer&);
    static constexpr bool flows = true;
    static constexpr size_t all = ~size_t{0} / 2 + 1;

    CTLCD_INLINE constexpr letter_writer(Chip& given, player show_values,
                                         flash_reader<uint8_t> format, link_reader directory,
                                         link_reader own_letters)
        : handle<Chip>(given),
          show_values_(show_values),
          format_(format),
          directory_(directory),
          own_letters_(own_letters),
          table_(format) {}

    CTLCD_INLINE constexpr Chip& chip() { return this->get(); }
    CTLCD_INLINE constexpr auto& board() { return chip().board(); }
    CTLCD_INLINE constexpr uint8_t line_height() { return index().next(board()); }

    // Gives the sink up to `most` letters from the `first` on. If it stops at one, this returns how
    // many it has had, and otherwise `most`.
    CTLCD_OUT_OF_LINE constexpr size_t play(letter_sink& sink, size_t first = 0,
                                            size_t most = all) {
        sink_ = &sink;
        number_ = 0 - first;
        most_ = most;
        table_ = format_;
        show_values_(*this);
        start_field();
        sink_ = nullptr;
        return most_;
    }

    CTLCD_INLINE constexpr status outcome() {
        const status fault = chip().fault();
        return fault != status::ok ? fault
               : has_failed_       ? status::out_of_range
               : has_substituted_  ? status::substituted
                                   : status::ok;
    }

    CTLCD_INLINE constexpr uint8_t next() { return table_.next(board()); }
    CTLCD_INLINE constexpr void fail() { has_failed_ = true; }

    CTLCD_OUT_OF_LINE constexpr void start_field() {
        for (uint8_t code = 0; (code = next()) != 0;) {
            put(code);
        }
    }

    constexpr void put(uint8_t code) {
        if (number_++ < most_) {
            link_reader links = own_letters_;
            uint8_t link = code & low_byte(~first_own_code);
            if (code < first_own_code) {
                links = directory_;
                link = link_to<uint8_t>(code);
            }
            give(links, link);
        }
    }

    constexpr void put(wide_letter letter) {
        if (number_++ < most_) {
            give(directory_, link_to<uint16_t>(letter.character));
        }
    }

    CTLCD_INLINE constexpr bool new_line(bool advances) {
        put(low_byte(advances ? new_line_letter : return_letter));
        return true;
    }

private:
    CTLCD_INLINE constexpr flash_reader<uint8_t> index() { return follow(board(), directory_, 0); }

    template <class Link, class Character>
    CTLCD_INLINE constexpr Link link_to(Character character) {
        const Link link = link_for<Link>(board(), index().after(board(), 1), character);
        if (link == replacement_link) {
            has_substituted_ = true;
        }
        return link;
    }

    CTLCD_INLINE constexpr void give(link_reader links, size_t link) {
        const flash_reader<uint8_t> letter = follow(board(), links, link);
        if (!sink_->take_letter(*sink_, letter, metrics_of(board(), letter))) {
            most_ = number_;
        }
    }

    player show_values_;
    flash_reader<uint8_t> format_;
    link_reader directory_;
    link_reader own_letters_;
    flash_reader<uint8_t> table_;
    letter_sink* sink_ = nullptr;
    size_t number_ = 0; // far beyond `most_` until the first
    size_t most_ = 0;
    bool has_failed_ = false;
    bool has_substituted_ = false;
};

// An AVR is slow to reach what lies beyond 64 bytes of a frame. So an action's `Buffer` is not in
// its own frame, and comes last here.
template <class Chip, class Buffer, class Indices, class... Fields>
struct values_writer;

template <class Chip, class Buffer, size_t... I, class... Fields>
struct values_writer<Chip, Buffer, std::index_sequence<I...>, Fields...> : letter_writer<Chip> {
    hana::basic_tuple<typename Fields::argument...> values;
    Buffer buffer{};

    CTLCD_INLINE constexpr values_writer(Chip& given, flash_reader<uint8_t> format,
                                         link_reader directory, link_reader own_letters,
                                         typename Fields::argument... arguments)
        : letter_writer<Chip>(given, &show_values, format, directory, own_letters),
          values{arguments...} {}

    static constexpr void show_values(letter_writer<Chip>& writer) {
        (void)writer;
        CTLCD_FOR_EACH(
            Fields::show(writer, hana::at_c<I>(static_cast<values_writer&>(writer).values)));
    }
};

} // namespace detail
} // namespace ctlcd
