// The letters that a running program finds by their characters: those of numbers, and of strings.
//
// A directory is links: to its index, to what shows for a character that it lacks, and to its
// letters in order. The index is the font's height, and then runs of characters. Each is
// the gap before it, low byte first, and its length. A gap of 0xFFFF ends them.
#pragma once

#include <ctlcd/core/flash_link.hpp>
#include <ctlcd/font/letter.hpp>
#include <ctlcd/font/needs.hpp>
#include <ctlcd/font/style.hpp>

namespace ctlcd {
namespace detail {

constexpr uint16_t no_more_runs = 0xFFFF;

template <class List, size_t Size>
constexpr void add_all(List& list, const bounded_vector<char32_t, Size> more) {
    for (size_t i = 0; i != more.count; ++i) {
        list.items[list.count++] = more.items[i];
    }
}

template <size_t Size>
constexpr bounded_vector<char32_t, Size> as_set(const bounded_vector<char32_t, Size> given) {
    bounded_vector<char32_t, Size> list = sorted(given);
    size_t count = 0;
    for (size_t i = 0; i != list.count; ++i) {
        const char32_t character = list.items[i];
        if (count == 0 || list.items[count - 1] != character) {
            list.items[count++] = character;
        }
    }
    list.count = count;
    return list;
}

template <size_t Size>
constexpr bounded_vector<uint8_t, 3 * Size + 56>
index_of_runs(const bounded_vector<char32_t, Size> set, uint8_t height) {
    bounded_vector<uint8_t, 3 * Size + 56> index{{height}, 1}; // with 17 gaps too long for one run
    char32_t end = 0;
    for (size_t i = 0; i != set.count;) {
        const auto gap = low_word(smaller<char32_t>(set.items[i] - end, no_more_runs - 1));
        uint8_t length = 0;
        for (end += gap; i != set.count && set.items[i] == end && length != 0xFF; ++i, ++end) {
            ++length;
        }
        index.push_back(low_byte(gap));
        index.push_back(low_byte(gap >> 8));
        index.push_back(length);
    }
    index.push_back(low_byte(no_more_runs));
    index.push_back(low_byte(no_more_runs >> 8));
    return index;
}

// A mark that the font lacks shows as a minus, if it has that.
template <class Design>
constexpr char32_t or_else_minus(char32_t character) {
    return has_letter<Design>(character) ? character : has_letter<Design>(U'-') ? U'-' : no_letter;
}

template <class Design, uint16_t Needs, class... Listed>
struct directory_source {
    // Strings get printable ASCII unless letters are listed for them.
    static constexpr bool is_usual = sizeof...(Listed) == 0 && (Needs & need::text) != 0;
    using ascii = listed_range<U' ', is_usual ? U'~' : U'\0'>;
    using beyond =
        std::conditional_t<is_usual && (Needs & need::text) != need::ascii, Design, font_design>;
    using list = bounded_vector<
        char32_t,
        sum_of<sizeof(numeral_list::items) / sizeof(char32_t), ascii::template count<Design>(),
               beyond::usual_letters().count, Listed::template count<Design>()...>()>;

    // Those for strings all have the padding and the breaks, so that they are one directory.
    static constexpr list collect() {
        list all{{}, 0};
        add_all(all, numerals_for(
                         Needs |
                         (is_usual || sizeof...(Listed) != 0 ? need::padding | need::breaks : 0)));
        ascii::template add<Design>(all);
        add_all(all, beyond::usual_letters());
        CTLCD_FOR_EACH(Listed::template add<Design>(all));
        return as_set(all);
    }

    static constexpr list set = collect();
    static constexpr auto bytes = index_of_runs(set, Design::ascent + Design::descent);
    static constexpr char32_t replacement = is_usual || sizeof...(Listed) != 0 ? Design::replacement
                                            : set.count != 0                   ? set.items[0]
                                                                               : no_letter;

    template <size_t... I>
    static auto links(std::index_sequence<I...>)
        -> flash_links<flash_copy<directory_source>,
                       letter_table<Design, or_else_minus<Design>(replacement)>,
                       letter_table<Design, or_else_minus<Design>(set.items[I])>...>;
};

template <class Source>
using directory_from = decltype(Source::links(std::make_index_sequence<Source::set.count>{}));

constexpr uint8_t replacement_link = 1;

// Which of a directory's links leads to a character, given its runs.
template <class Link, class Board, class Character>
CTLCD_INLINE constexpr Link link_for(Board& board, flash_reader<uint8_t> runs,
                                     Character character) {
    for (Link link = replacement_link + 1;;) {
        const uint8_t low = runs.next(board);
        const uint8_t high = runs.next(board);
        const auto gap = static_cast<Character>(uint16_t{high} << 8 | low);
        if ((sizeof gap == 1 ? high != 0 : (high & low) == 0xFF) || character < gap) {
            return replacement_link;
        }
        character = static_cast<Character>(character - gap);
        const uint8_t length = runs.next(board);
        if (character < length) {
            return static_cast<Link>(link + character);
        }
        character = static_cast<Character>(character - length);
        link = static_cast<Link>(link + length);
    }
}

} // namespace detail
} // namespace ctlcd
