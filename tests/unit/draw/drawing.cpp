#include "samples.hpp"

#include <climits>

using namespace drawing_samples;

namespace {

struct repeated_stripes : stripes_bitmap {
    struct digits {
        constexpr char operator[](size_t i) const {
            return stripes_bitmap::hex()[i == 160 ? 60 : i % 60];
        }
    };

    static constexpr unsigned height = 8;
    static constexpr digits hex() { return {}; }
};

template <class Dots>
Dots dots_of(detail::image_of<Dots>);

} // namespace

static_assert(!detail::packed_image<decltype(dots_of(arrow)), 8>::is_coded);
static_assert(detail::packed_image<decltype(dots_of(stripes)), 8>::is_coded);
static_assert(detail::packed_image<decltype(dots_of(stripes)), 6>::is_coded);

TEST_CASE("a small circle and a shallow line look as they should") {
    narrow lcd{};
    lcd.begin();
    lcd.draw_circle(3, 3, 3);
    lcd.draw_line(8, 0, 15, 3);
    CHECK(lcd.panel().shows_at(0, 0, "..###...##......", ".#...#....##....", "#.....#.....##..",
                               "#.....#.......##", "#.....#.........", ".#...#..........",
                               "..###..........."));
}

TEST_CASE("an arc has the pixels on its rays, and a thick line round ends") {
    narrow lcd{};
    lcd.begin();
    lcd.fill_arc(0, 3, 0, 3, 45, 180);
    lcd.draw_thick_line(6, 1, 9, 1, 3);
    CHECK(lcd.draw_thick_line(0, 0, 9, 9, 256) == status::out_of_range);
    CHECK(lcd.panel().shows_at(0, 0, "......####.", "..#..######", ".###..####.", "####.......",
                               "####.......", "###........", "##........."));
}

TEST_CASE("a point at an angle is the nearest pixel") {
    for (int degrees = -720; degrees <= 720; ++degrees) {
        for (const int radius : {1, 37, 120, -300}) {
            const vertex found = point_at(100, 50, radius, degrees);
            const double angle = degrees * std::numbers::pi / 180;
            REQUIRE(std::abs(100 + radius * std::sin(angle) - found.x) < 0.51);
            REQUIRE(std::abs(50 - radius * std::cos(angle) - found.y) < 0.51);
        }
    }
    CHECK(point_at(32000, 0, 32767, 90).x == 32767);
}

TEST_CASE("an image's handle knows its size") {
    narrow lcd{};
    const image_handle frames[] = {arrow, stripes, {}};
    CHECK(lcd.measure(frames[1]).width == 77);
    CHECK(lcd.measure(lcd.from_flash(frames[0])).height == 5);
    CHECK(lcd.measure(frames[2]).width == 1);
    CHECK((frames[0] == arrow && frames[0] != frames[1]));
}

TEST_CASE("begin() forgets the clip rectangle") {
    narrow lcd{};
    lcd.begin();
    lcd.set_clip({0, 0, 0, 0});
    lcd.begin();
    lcd.draw_pixel(3, 3);
    CHECK(lcd.panel().pixel(3, 3));
}

TEST_CASE("coordinates beyond 16 bits do not wrap into view") {
    narrow lcd{};
    lcd.begin();
    lcd.draw_pixel(65536 + 3, 3);
    lcd.draw_pixel(3, UINT_MAX);
    lcd.draw_pixel(LLONG_MIN, 0);
    lcd.fill_circle(-65536, 0, 9);
    CHECK_FALSE(lcd.panel().shows_graphics());
    lcd.fill_rectangle(43, 19, INT_MAX, SIZE_MAX);
    CHECK(lcd.panel().shows_at(42, 18, "...", ".##", ".##"));
}

TEST_CASE("a pixel reads back, and one off the panel is out of range") {
    narrow lcd{};
    lcd.begin();
    lcd.draw_pixel(44, 20);
    CHECK(lcd.read_pixel(44, 20).value);
    CHECK_FALSE(lcd.read_pixel(43, 20).value);
    CHECK(lcd.read_pixel(43, 20).outcome == status::ok);
    CHECK(lcd.read_pixel(45, 20).outcome == status::out_of_range);
    CHECK(lcd.read_pixel(0, -1).outcome == status::out_of_range);
}

TEST_CASE("a span goes as whole bytes in auto mode") {
    broad lcd{};
    lcd.begin();
    lcd.panel().forget_sent();
    lcd.fill_rectangle(8, 0, 24, 1);
    using sim::data;
    using sim::instruction;
    CHECK(lcd.panel().sent(data(28), data(0), instruction(0x24), instruction(0xB0), data(0xFF),
                           data(0xFF), data(0xFF), instruction(0xB2)));
}

TEST_CASE("drawing keeps the text cursor") {
    narrow lcd{};
    lcd.begin("ab"_lcd);
    lcd.draw_line(0, 10, 40, 20);
    lcd.print('c');
    lcd.draw_image(3, 9, arrow);
    lcd.read_pixel(1, 1);
    lcd.print('d');
    lcd.clear_graphics();
    lcd.print('e');
    CHECK(lcd.panel().shows("abcde"));
}

TEST_CASE("a whole screen goes to each line, whatever its length") {
    graphic_rig<pixels<77, 8>, memory::line<12>, fewest_pins> lcd{};
    constexpr auto picture = bitmap<repeated_stripes>{};
    lcd.begin();
    lcd.fill_rectangle(0, 0, 77, 8);
    CHECK(lcd.draw_screen(picture) == status::ok);
    for (int i = 0; i != 77 * 8; ++i) {
        REQUIRE(lcd.panel().pixel(i % 77, i / 77) == stripes_dot(i % 77, i / 77 % 3));
    }
    CHECK(lcd.panel().broken_rules() == 0);
}
