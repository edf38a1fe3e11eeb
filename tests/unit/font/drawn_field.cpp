#include "sample_font.hpp"

using namespace font_samples;

namespace {

// Padding is as wide as a 0, and the font has no '#', for which it shows '-'.
reference::shape dots_of(int tenths, bool is_on, wide x, wide top, wide halves) {
    std::string digits =
        std::to_string(std::abs(tenths) / 10) + "." + std::to_string(std::abs(tenths) % 10);
    digits = (tenths < 0 ? "-" : "") + digits;
    digits = digits.size() > 4 ? "----" : digits;
    const wide padding = 4 * (4 - std::ssize(digits));
    const std::u32string text =
        std::u32string(digits.begin(), digits.end()) + (is_on ? U"jH" : U"f") + U"é";
    return reference::line_of_text(face, text,
                                   x - (padding + face.width_of(text)) * halves / 2 + padding, top)
        .dots;
}

template <class Field>
void follow_random_values(Field field, wide x, wide top, wide halves) {
    trial_on<narrow> trial;
    int tenths = 0;
    trial.repeat(300, [&] {
        tenths =
            trial.between(0, 3) == 0 ? trial.between(-150, 1100) : tenths + trial.between(-2, 2);
        const bool is_on = trial.between(0, 9) == 0;
        trial.pen = ink::opaque;
        trial.paint(dots_of(tenths, is_on, x, top, halves), trial.clip);
        REQUIRE(field.update(trial.lcd, tenths, is_on) == status::ok);
    });
}

} // namespace

TEST_CASE("a drawn field shows its last value, and nothing of those before") {
    constexpr auto text = "{:4.1}{:f|jH}é"_lcd;
    follow_random_values(drawn_field<-2, 3>(sample, text), -2, 3, 0);
    follow_random_values(drawn_field<20, 3>(sample.centre().middle(), text), 20, -1, 1);
    follow_random_values(drawn_field<40, 20>(sample.right().baseline(), text), 40, 14, 2);
}

TEST_CASE("a drawn field writes each byte that changes once, and no other") {
    broad lcd{};
    auto field =
        drawn_field<0, 0>(fonts::seven_segment<9, 6, 1>, "{:5}"_lcd); // 8 pixels to a digit
    lcd.begin();
    const auto bytes_for = [&](int value) {
        lcd.panel().forget_sent();
        field.update(lcd, value);
        return lcd.panel().data_count();
    };
    constexpr uint32_t address_bytes = 2;
    CHECK(bytes_for(1234) == 9 * (address_bytes + 5));
    CHECK(bytes_for(1234) == 0);
    CHECK(bytes_for(1284) == 9 * (address_bytes + 1));
    CHECK(bytes_for(984) == 9 * (address_bytes + 2));
    field.invalidate();
    CHECK(bytes_for(984) == 9 * (address_bytes + 5));
}

TEST_CASE("a drawn field leaves the rows that no digit has, unless it is reversed") {
    broad lcd{};
    auto plain = drawn_field<1, 0>(sample, "{:1}"_lcd);
    auto reversed = drawn_field<1, 8, ink::reverse>(sample, "{:1.}"_lcd);
    lcd.begin();
    lcd.fill_rectangle(0, 0, 6, 8);
    plain.update(lcd, 0U);
    reversed.update(lcd, "07"_lcd);
    CHECK(lcd.panel().shows_at(0, 0, "######", "####.#", "##.#.#", "##.#.#", "##.#.#", "####.#",
                               "######", "######", ".####.", "....#.", "..#.#.", "..#.#.", "..#.#.",
                               "....#.", ".####.", ".####.", "......"));
}
