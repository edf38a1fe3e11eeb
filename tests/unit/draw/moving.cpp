// Copying, scrolling, saving and reading back.
#include "samples.hpp"

using namespace drawing_samples;

namespace {

template <class Lcd>
void scribble(trial_on<Lcd>& trial) {
    const reference::point at{trial.between(-30, Lcd::width - 1),
                              trial.between(0, Lcd::height - 1)};
    trial.stamp(at, 77, 3, stripes_dot);
    trial.lcd.draw_image(at.x, at.y, stripes, trial.pen);
}

template <class Lcd>
void move_something(trial_on<Lcd>& trial) {
    using reference::both;
    const rectangle area = trial.area();
    const auto source = both(trial.pixels_of(area), reference::box(0, 0, Lcd::width, Lcd::height));
    const auto dots = both(source, trial.picture());
    const reference::point to = trial.place();
    if (trial.between(0, 1) == 0) {
        trial.paint(reference::moved(dots, to.x - area.x, to.y - area.y),
                    reference::moved(source, to.x - area.x, to.y - area.y));
        REQUIRE(trial.lcd.copy_rectangle(area, to.x, to.y, trial.pen) == status::ok);
    } else {
        const reference::point step{trial.around(9) * trial.between(-1, 1), trial.between(-3, 3)};
        trial.pen = ink::opaque;
        trial.paint(both(source, reference::moved(dots, step.x, step.y)), source);
        REQUIRE(trial.lcd.scroll_rectangle(area, step.x, step.y) == status::ok);
    }
}

// What is drawn meanwhile stays, but for the saved area. That comes back whatever the clip is.
template <class Lcd>
void cover_and_restore(trial_on<Lcd>& trial) {
    const rectangle area = trial.area();
    const auto dots = reference::both(trial.pixels_of(area), trial.picture());
    saved_rectangle under = trial.lcd.save_rectangle(area);
    REQUIRE(under.outcome == status::ok);
    scribble(trial);
    scribble(trial);
    const auto clip = std::exchange(trial.clip, trial.pixels_of(area));
    trial.pen = ink::opaque;
    trial.paint(dots, trial.clip);
    trial.clip = clip;
    REQUIRE(trial.lcd.restore_rectangle(under) == status::ok);
}

template <class Lcd>
void read_back(trial_on<Lcd>& trial) {
    const int x = trial.between(0, Lcd::width - 1);
    const int y = trial.between(0, Lcd::height - 3);
    const int width = trial.between(1, Lcd::width - x);
    const bool is_mirrored = trial.between(0, 1) == 0;
    const int line = (width + 7) / 8;
    uint8_t bytes[21] = {};
    REQUIRE(trial.lcd.read_bitmap(x, y, width, 3, bytes,
                                  is_mirrored ? bit_order::lowest_first
                                              : bit_order::highest_first) == status::ok);
    const auto picture = trial.picture();
    for (int i = 0; i != 8 * line * 3; ++i) {
        const int column = i % (8 * line);
        REQUIRE(((bytes[i / 8] >> (is_mirrored ? i % 8 : 7 - i % 8) & 1) != 0) ==
                (column < width && picture(x + column, y + i / (8 * line))));
    }
    REQUIRE(trial.lcd.read_pixel(x, y).value == picture(x, y));
}

} // namespace

TEST_CASE_TEMPLATE("random moves match the reference", Lcd, narrow, broad, turned) {
    trial_on<Lcd> trial;
    trial.saves = true;
    trial.run(500, [&] {
        switch (trial.between(0, 5)) {
        case 0: cover_and_restore(trial); break;
        case 1: read_back(trial); break;
        case 2: scribble(trial); break;
        default: move_something(trial);
        }
    });
}

TEST_CASE("pop-ups nest, and give back the hardware text under them") {
    broad lcd{};
    lcd.begin("abcde"_lcd, at<0, 1>, "fghij"_lcd, at<0, 2>, "klmno"_lcd);
    saved_rectangle outer = lcd.save_rectangle({15, 7, 10, 2});
    lcd.clear_rectangle({15, 7, 10, 2});
    CHECK(lcd.panel().shows("a   e", "f   j", "klmno"));
    saved_rectangle inner = lcd.save_rectangle({0, 8, 8, 16});
    lcd.clear_rectangle({0, 8, 8, 16});
    CHECK(lcd.panel().shows("a   e", "    j", " lmno"));
    CHECK(lcd.restore_rectangle(inner) == status::ok);
    CHECK(lcd.panel().shows("a   e", "f   j", "klmno"));
    CHECK(lcd.restore_rectangle(outer) == status::ok);
    CHECK(lcd.panel().shows("abcde", "fghij", "klmno"));
}

TEST_CASE("a rectangle that finds no memory, or has given it up, changes nothing") {
    broad lcd{};
    lcd.begin("a"_lcd);
    // 27 lines of 6 bytes, in what the pages' 243 bytes and the glyphs' 1024 leave of 8192.
    std::vector<saved_rectangle> saved;
    for (int i = 0; i != (8192 - 243 - 1024) / (27 * 6); ++i) {
        REQUIRE(saved.emplace_back(lcd.save_rectangle({0, 0, 99, 99})).outcome == status::ok);
    }
    saved_rectangle refused = lcd.save_rectangle({0, 0, 99, 99});
    CHECK(refused.outcome == status::out_of_range);
    CHECK(lcd.restore_rectangle(saved[1]) == status::ok);
    lcd.print_at(0, 0, 'b');
    CHECK(lcd.restore_rectangle(refused) == status::out_of_range);
    CHECK(lcd.restore_rectangle(saved[1]) == status::out_of_range);
    CHECK(lcd.restore_rectangle(saved[2]) == status::out_of_range);
    CHECK(lcd.panel().shows("b"));
    CHECK(lcd.restore_rectangle(saved[0]) == status::ok);
    CHECK(lcd.panel().shows("a"));
}

TEST_CASE("a bitmap that is missing, too short or off the glass is refused") {
    broad lcd{};
    lcd.begin();
    uint8_t bytes[3] = {0xFF, 0xFF, 0xFF};
    CHECK(lcd.draw_bitmap(0, 0, 9, 2, bytes, bit_order::highest_first) == status::out_of_range);
    CHECK(lcd.draw_bitmap(0, 0, 1, 1, static_cast<const uint8_t*>(nullptr),
                          bit_order::highest_first) == status::out_of_range);
    CHECK(lcd.read_bitmap(0, 0, 9, 2, bytes, bit_order::highest_first) == status::out_of_range);
    CHECK(lcd.read_bitmap(40, 0, 4, 1, bytes, bit_order::highest_first) == status::out_of_range);
    CHECK_FALSE(lcd.panel().shows_graphics());
    CHECK(bytes[0] == 0xFF);
}

TEST_CASE("a strip chart joins its values, and keeps to its box") {
    broad lcd{};
    strip_chart<3, 2, 7, 5, -20, 20, 2> chart;
    lcd.begin();
    lcd.draw_rectangle(2, 1, 9, 7);
    CHECK(chart.add(lcd, 0) == status::ok);
    CHECK(chart.add(lcd, 19) == status::ok);
    CHECK(chart.add(lcd, INT32_MAX) == status::out_of_range);
    CHECK(lcd.panel().shows_at(2, 2, "#....####", "#...#...#", "#..#....#", "#.......#",
                               "#.......#", "#########"));
    chart.add(lcd, 0);
    chart.invalidate();
    CHECK(chart.add(lcd, -21) == status::out_of_range);
    CHECK(lcd.panel().shows_at(2, 2, "####....#", "#...#...#", "#....#..#", "#.......#",
                               "#......##", "#########"));
}
