// Text of any letters, anywhere, against its definition.
#include "sample_font.hpp"

using namespace font_samples;

namespace {

struct random_text {
    std::string bytes;
    std::vector<std::u32string> lines{1};
};

// Some lines have more narrow letters than the stack holds.
random_text text_for(drawing_trial& trial) {
    const std::pair<const char*, char32_t> letters[] = {
        {"i", U'i'}, {"f", U'f'},   {"j", U'j'},  {"~", U'~'}, {".", U'.'},
        {" ", U' '}, {" ", U' '},   {"H", U'H'},  {"7", U'7'}, {"é", U'é'},
        {"😀", U'😀'}, {"ガ", U'ガ'}, {"\n", U'\n'}};
    const bool is_dense = trial.between(0, 3) == 0;
    random_text text;
    for (int left = trial.between(0, is_dense ? 70 : 14); left != 0; --left) {
        const auto [bytes, character] =
            letters[trial.between(0, is_dense && left % 9 != 0 ? 4 : 12)];
        text.bytes += bytes;
        if (character == U'\n') {
            text.lines.emplace_back();
        } else {
            text.lines.back() += character;
        }
    }
    return text;
}

// In halves: 0 is the left or the top, and 2 the right or the bottom.
template <class Lcd, class Font>
void draw_at_a_point(trial_on<Lcd>& trial, Font font, wide across, wide down, wide above = 0) {
    const random_text text = text_for(trial);
    const reference::point at = trial.place();
    wide top = at.y - above - face.height * std::ssize(text.lines) * down / 2;
    wide widest = 0;
    for (const std::u32string& line : text.lines) {
        const auto drawn =
            reference::line_of_text(face, line, at.x - face.width_of(line) * across / 2, top);
        trial.paint(drawn.dots, drawn.ground);
        top += face.height;
        widest = std::max(widest, face.width_of(line));
    }
    REQUIRE(trial.lcd.draw_text(font, at.x, at.y, utf8(text.bytes.c_str()), trial.pen) ==
            status::ok);
    const pixel_size size = trial.lcd.measure(listed, utf8(text.bytes.c_str()));
    REQUIRE(size.width == widest);
    REQUIRE(size.height == face.height * std::ssize(text.lines));
}

std::u32string without_last_spaces(const std::u32string& line) {
    return line.substr(0, line.find_last_not_of(U' ') + 1);
}

std::vector<std::u32string> wrapped(const std::vector<std::u32string>& paragraphs, wide room) {
    std::vector<std::u32string> lines;
    for (std::u32string rest : paragraphs) {
        for (size_t i = 1; i < rest.size(); ++i) {
            if (rest[i] != U' ' && face[rest[i]].advance != 0 &&
                face.width_of(rest.substr(0, i + 1)) > room) {
                const size_t space = rest.rfind(U' ', i);
                const size_t taken = space == std::u32string::npos ? i : space + 1;
                lines.push_back(without_last_spaces(rest.substr(0, taken)));
                rest.erase(0, taken);
                i = 0;
            }
        }
        lines.push_back(without_last_spaces(rest));
    }
    return lines;
}

template <class Lcd, class Font>
void draw_in_a_box(trial_on<Lcd>& trial, Font font, wide across, wide down) {
    const random_text text = text_for(trial);
    const rectangle box = trial.area();
    const auto lines = wrapped(text.lines, box.width);
    const wide spare = box.height - face.height * std::ssize(lines);
    bool fits = spare >= 0 && box.width > 0;
    wide top = box.y + std::max<wide>(spare, 0) * down / 2;
    reference::shape dots = reference::box(0, 0, 0, 0);
    for (const std::u32string& line : lines) {
        const wide margin = box.width - face.width_of(line);
        fits = fits && margin >= 0;
        dots = [dots, more = reference::line_of_text(
                                 face, line, box.x + std::max<wide>(margin, 0) * across / 2, top)
                                 .dots](wide x, wide y) { return more(x, y) || dots(x, y); };
        top += face.height;
    }
    trial.paint(reference::both(trial.pixels_of(box), dots), trial.pixels_of(box));
    REQUIRE(trial.lcd.draw_text_in(font, box, utf8(text.bytes.c_str()), trial.pen) ==
            (fits ? status::ok : status::out_of_range));
}

template <class Lcd>
void draw_magnified(trial_on<Lcd>& trial) {
    const reference::point at = trial.place();
    const auto scale = static_cast<uint8_t>(trial.between(0, 8) == 0 ? 16 : trial.between(1, 3));
    const bool is_literal = trial.between(0, 1) == 0;
    const std::u32string text = is_literal ? U"Žg°" : U"-7y";
    trial.stamp(at, 18L * scale, 8L * scale, [&](wide x, wide y) {
        const auto glyph = detail::font_glyph_for(text.at(size_t(x / scale / 6)));
        return (glyph.rows[y / scale] << 1 >> (5 - x / scale % 6) & 1) != 0;
    });
    REQUIRE((is_literal ? trial.lcd.draw_text({scale, trial.pen}, at.x, at.y, "Žg°"_lcd)
                        : trial.lcd.draw_text({scale}, at.x, at.y, "{}{}"_lcd, -7, "y",
                                              trial.pen)) == status::ok);
}

} // namespace

TEST_CASE_TEMPLATE("random text matches the reference", Lcd, broad, turned) {
    trial_on<Lcd> trial;
    trial.run(900, [&] {
        switch (trial.between(0, 7)) {
        case 0: draw_at_a_point(trial, listed, 0, 0); break;
        case 1: draw_at_a_point(trial, listed.baseline(), 0, 0, face.ascent); break;
        case 2: draw_at_a_point(trial, listed.centre().bottom(), 1, 2); break;
        case 3: draw_at_a_point(trial, listed.baseline().centre().right().middle(), 2, 1); break;
        case 4: draw_in_a_box(trial, listed, 0, 0); break;
        case 5: draw_in_a_box(trial, listed.centre().middle(), 1, 1); break;
        case 6: draw_in_a_box(trial, listed.right().bottom(), 2, 2); break;
        default: draw_magnified(trial);
        }
    });
}
