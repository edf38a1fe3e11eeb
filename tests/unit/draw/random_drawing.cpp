// Shapes and images against their definitions.
#include "samples.hpp"

using namespace drawing_samples;

namespace {

template <class Lcd>
status draw_shape(trial_on<Lcd>& trial) {
    Lcd& lcd = trial.lcd;
    const ink pen = trial.pen;
    const reference::point a = trial.place();
    const reference::point b = trial.place();
    const reference::point c = trial.place();
    const auto rounded = reference::rounded_box(a.x, a.y, b.x, b.y, c.y / 2);
    switch (trial.between(0, 9)) {
    case 0: trial.paint(reference::box(a.x, a.y, 1, 1)); return lcd.draw_pixel(a.x, a.y, pen);
    case 1: trial.paint(reference::line(a, b)); return lcd.draw_line(a.x, a.y, b.x, b.y, pen);
    case 2:
        trial.paint(reference::box(a.x, a.y, b.x, b.y));
        return lcd.fill_rectangle(a.x, a.y, b.x, b.y, pen);
    case 3:
        trial.paint(reference::outline(reference::box(a.x, a.y, b.x, b.y)));
        return lcd.draw_rectangle({a.x, a.y, b.x, b.y}, pen);
    case 4:
        trial.paint(rounded);
        return lcd.fill_rounded_rectangle(a.x, a.y, b.x, b.y, c.y / 2, pen);
    case 5:
        trial.paint(reference::outline(rounded));
        return lcd.draw_rounded_rectangle(a.x, a.y, b.x, b.y, c.y / 2, pen);
    case 6: trial.paint(reference::disc(a.x, a.y, b.y)); return lcd.fill_circle(a.x, a.y, b.y, pen);
    case 7:
        trial.paint(reference::outline(reference::disc(a.x, a.y, b.y)));
        return lcd.draw_circle(a.x, a.y, b.y, pen);
    case 8:
        trial.paint(reference::triangle(a, b, c));
        return lcd.draw_triangle(a.x, a.y, b.x, b.y, c.x, c.y, pen);
    default:
        trial.paint(reference::filled_triangle(a, b, c));
        return lcd.fill_triangle(a.x, a.y, b.x, b.y, c.x, c.y, pen);
    }
}

template <class Lcd>
void draw_curve(trial_on<Lcd>& trial) {
    Lcd& lcd = trial.lcd;
    reference::point centre = trial.place();
    reference::point radii = trial.place();
    if (trial.between(0, 7) == 0) { // so large that only its rim crosses the glass
        radii = {trial.between(400, 511), trial.between(400, 511)};
        centre = {trial.between(0, 9) - radii.x * 7 / 10, trial.between(0, 9) - radii.y * 7 / 10};
    }
    const int kind = trial.between(0, 3);
    const wide from =
        trial.around(trial.between(0, 1) == 0 ? 360 : 8) * (trial.between(0, 3) == 0 ? 0 : 1);
    const wide to = trial.between(0, 3) == 0
                        ? std::clamp<wide>(from + 45L * trial.between(-8, 8), -32768, 32767)
                        : trial.around(360);
    const wide inner = std::max<wide>(radii.y - trial.around(20), -32768);
    const status outcome =
        kind == 0   ? lcd.fill_ellipse(centre.x, centre.y, radii.x, radii.y, trial.pen)
        : kind == 1 ? lcd.draw_ellipse(centre.x, centre.y, radii.x, radii.y, trial.pen)
        : kind == 2 ? lcd.fill_arc(centre.x, centre.y, inner, radii.y, from, to, trial.pen)
                    : lcd.draw_arc(centre.x, centre.y, radii.y, from, to, trial.pen);
    const bool fits = radii.y <= 511 && (kind >= 2 || radii.x <= 511);
    REQUIRE(outcome == (fits ? status::ok : status::out_of_range));
    if (!fits) {
        return;
    }
    const auto filled = kind < 2 ? reference::ellipse(centre, radii.x, radii.y)
                                 : reference::disc(centre.x, centre.y, radii.y);
    const auto ring =
        kind == 0   ? filled
        : kind == 2 ? reference::without(filled, reference::disc(centre.x, centre.y, inner - 1))
                    : reference::outline(filled);
    if (kind < 2) {
        trial.paint(ring);
        return;
    }
    // A sine has 15 bits, so a pixel this near a ray may fall on either side.
    const auto surely = reference::sector(centre, from, to, -0.03);
    trial.paint(reference::both(ring, surely));
    trial.take_from_panel(reference::both(
        ring, reference::without(reference::sector(centre, from, to, 0.03), surely)));
}

template <class Lcd>
status draw_thick_line(trial_on<Lcd>& trial) {
    const reference::point a = trial.place();
    const reference::point b = trial.place();
    const int thickness = trial.between(-1, 7);
    trial.paint(reference::thick_line(a, b, thickness));
    return trial.lcd.draw_thick_line(a.x, a.y, b.x, b.y, thickness, trial.pen);
}

template <class Lcd>
status draw_picture(trial_on<Lcd>& trial) {
    const reference::point at = trial.place();
    const int kind = trial.between(0, 3);
    if (kind < 2) {
        constexpr image_handle both[] = {arrow, stripes};
        if (kind == 0) {
            trial.stamp(at, 11, 5,
                        [](wide x, wide y) { return arrow_rows.at(size_t(y))[x] == '#'; });
        } else {
            trial.stamp(at, 77, 3, stripes_dot);
        }
        return trial.lcd.draw_image(at.x, at.y, both[kind], trial.pen);
    }
    const int width = trial.between(0, 30);
    const int height = trial.between(0, 4);
    uint8_t bytes[16] = {};
    for (uint8_t& byte : bytes) {
        byte = static_cast<uint8_t>(trial.between(0, 255));
    }
    trial.stamp(at, width, height, [&](wide x, wide y) {
        return (bytes[y * ((width + 7) / 8) + x / 8] >> (kind == 2 ? x % 8 : 7 - x % 8) & 1) != 0;
    });
    return kind == 2 ? trial.lcd.draw_bitmap(at.x, at.y, width, height, bytes,
                                             bit_order::lowest_first, trial.pen)
                     : trial.lcd.draw_bitmap(at.x, at.y, width, height, in_flash(bytes),
                                             bit_order::highest_first, trial.pen);
}

template <class Lcd>
void draw_at_random(int calls) {
    trial_on<Lcd> trial;
    trial.run(calls, [&] {
        const int kind = trial.between(0, 9);
        if (kind < 3) {
            draw_curve(trial);
        } else {
            REQUIRE((kind == 3  ? draw_thick_line(trial)
                     : kind < 6 ? draw_picture(trial)
                                : draw_shape(trial)) == status::ok);
        }
    });
}

} // namespace

TEST_CASE("random drawing matches the reference in 6x8, with a clip rectangle") {
    draw_at_random<narrow>(1500);
}

TEST_CASE("random drawing matches the reference in 8x8, with lines longer than the glass") {
    draw_at_random<broad>(1500);
}

TEST_CASE("random drawing matches the reference upside down") {
    draw_at_random<turned>(1000);
}

TEST_CASE("random drawing matches the reference on the widest panel") {
    draw_at_random<graphic_rig<pixels<480, 9>, dots_6x8, fewest_pins>>(150);
}
