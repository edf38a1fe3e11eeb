// Which letters a call draws.
#include "sample_font.hpp"

using namespace font_samples;

namespace {

// clang-format off
constexpr auto heart = glyph<U'♥'>(".#.#."_art,
                                   "#####"_art,
                                   "..#.."_art);
// clang-format on

using bilingual = graphic<pixels<96, 16>, dots_6x8, fewest_pins, languages<2>,
                          glyphs<decltype("ł"_lcd), decltype(heart)>>;

struct page : sim::rig<bilingual> {
    page() { begin(); }

    bool has(const reference::shape& dots) {
        bool is_same = true;
        for (int i = 0; i != 96 * 16; ++i) {
            is_same = is_same && panel().pixel(i % 96, i / 96) == dots(i % 96, i / 96);
        }
        clear_graphics();
        return is_same;
    }

    bool has(const std::u32string& text, wide x = 0) {
        return has(reference::line_of_text(face, text, x, 0).dots);
    }

    bool has_two_like_rows() {
        return panel().shows_graphics() &&
               has([&](wide x, wide y) { return panel().pixel(int(x), int(y ^ 8)); });
    }
};

} // namespace

TEST_CASE("literals, choices, messages and numbers bring their letters, with nothing listed") {
    page lcd;
    constexpr auto message = translated("if"_lcd, "é😀"_lcd);
    CHECK(lcd.draw_text(sample, 0, 0, "ガカ{}{:j|HH}{:.1}"_lcd, "é"_lcd, false, -75) == status::ok);
    CHECK(lcd.has(U"ガカéj-7.5"));
    lcd.set_language(1);
    lcd.draw_text(sample, 0, 0, "{}.{:.1}"_lcd, message, 2.25F);
    CHECK(lcd.has(U"é😀.2.2"));
    lcd.draw_text(sample, 0, 0, message);
    CHECK(lcd.has(U"é😀"));
    lcd.draw_text(sample, 0, 0, translated("i{}"_lcd, "{}H"_lcd), 3U);
    CHECK(lcd.has(U"3H"));
    lcd.draw_text(sample, 0, 0, in_width(3, 7));
    CHECK(lcd.has(U"7", 8));
}

TEST_CASE(
    "a string has the letters that are listed, or else ASCII, and a question mark for others") {
    page lcd;
    CHECK(lcd.draw_text(sample, 0, 0, "Hi 5") == status::ok);
    CHECK(lcd.has(U"Hi 5"));
    CHECK(lcd.draw_text(sample.with<'0', '4'>().with("é"_lcd), 0, 0, utf8("4é5😀x")) ==
          status::substituted);
    CHECK(lcd.has(U"4é???"));
    CHECK(lcd.draw_text(listed, 0, 0, "{:.2}{}"_lcd, utf8("😀é😀"), "\t") == status::substituted);
    CHECK(lcd.has(U"😀é?"));
    CHECK(lcd.draw_text(listed, 0, 0, text_handle<bilingual>{"éi"_lcd}) == status::ok);
    CHECK(lcd.has(U"éi"));
}

TEST_CASE("with no font given, text has the letters that print() shows") {
    page lcd;
    const char* const text = "üÉ¥ł♥ß\xFF";
    CHECK(lcd.draw_text(0, 0, "{}{}{}"_lcd, utf8(text), heart, lcd.code_of<U'A'>()) == status::ok);
    lcd.print_at(0, 1, "{}{}{}"_lcd, utf8(text), heart, lcd.code_of<U'A'>());
    CHECK(lcd.panel().shows_text(0, 1, "üÉ¥ł"));
    CHECK(lcd.panel().shows_text(5, 1, "??"));
    lcd.clear();
    lcd.draw_text(0, 8, "üÉ¥ł♥??♥A"_lcd);
    CHECK(lcd.has_two_like_rows());
}

TEST_CASE("an ink comes last, unless a field is left for it") {
    page lcd;
    lcd.draw_text(0, 0, 12, ink::reverse);
    lcd.draw_text({1, ink::reverse}, 0, 8, "12"_lcd);
    CHECK(lcd.has_two_like_rows());
    lcd.draw_text(0, 0, "{}"_lcd, ink::reverse);
    lcd.draw_text(fonts::fixed, 0, 8, '4');
    CHECK(lcd.has_two_like_rows());
}

TEST_CASE("a carriage return starts its line again") {
    page lcd;
    lcd.draw_text(sample, 0, 0, "7\rf"_lcd, ink::set);
    lcd.draw_text(sample, 0, 0, "\r\nf\r7", ink::set);
    CHECK(lcd.has_two_like_rows());
}

TEST_CASE("the proportional font trims its letters, but not its digits") {
    page lcd;
    lcd.draw_text(fonts::proportional.baseline(), 0, 7, "!1 ."_lcd);
    CHECK(lcd.panel().shows_at(0, 0, "#...#.........", "#..##.........", "#.#.#.........",
                               "#...#.........", "#...#.........", "....#......##.",
                               "#.#####....##."));
}

TEST_CASE("each digit lights its segments, which are bevelled") {
    page lcd;
    constexpr auto font = fonts::seven_segment<15, 11, 3>; // 2 pixels come before a digit
    const reference::point centres[] = {{7, 1},  {11, 4}, {11, 10}, {7, 13},
                                        {3, 10}, {3, 4},  {7, 7}};
    const std::string lit[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                               "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};
    for (unsigned digit = 0; digit != 10; ++digit) {
        lcd.draw_text(font, 0, 0, digit);
        std::string found;
        for (const reference::point& centre : centres) {
            found += lcd.panel().pixel(int(centre.x), int(centre.y))
                         ? std::string(1, char('a' + (&centre - centres)))
                         : "";
        }
        CHECK(found == lit[digit]);
    }
    lcd.draw_text(font, 0, 0, "-"_lcd);
    CHECK(lcd.panel().shows_at(3, 6, "..#####..", ".#######.", "..#####.."));
}

TEST_CASE("a pop-up has a frame, a margin and no hardware text under it") {
    page lcd;
    lcd.print("abcdef");
    CHECK(lcd.draw_popup(sample.centre(), {7, 1, 11, 14}, "0"_lcd) == status::ok);
    CHECK(lcd.panel().code_at(0, 0) == 'a' - 0x20);
    CHECK(lcd.panel().code_at(3, 0) == 'd' - 0x20);
    CHECK(lcd.panel().shows_at(6, 0, "............", ".###########", ".#.........#", ".#.........#",
                               ".#.........#", ".#..###....#", ".#..#.#....#"));
}

TEST_CASE("lettering starts a new line under its first letter, and refuses bad arguments") {
    narrow one{};
    narrow other{};
    one.begin();
    other.begin();
    CHECK(one.draw_text({0}, 0, 0, "A"_lcd) == status::out_of_range);
    CHECK(one.draw_text({17}, 0, 0, "A"_lcd) == status::out_of_range);
    CHECK(one.draw_text(0, 0, static_cast<const char*>(nullptr)) == status::out_of_range);
    CHECK_FALSE(one.panel().shows_graphics());
    one.draw_text(2, 1, "LL\nT"_lcd);
    other.draw_text(2, 1, "LL\nT");
    for (const narrow* lcd : {&one, &other}) {
        CHECK(lcd->panel().shows_at(2, 7, "#####.#####.", "............", "#####.......",
                                    "..#........."));
    }
}
