#include "view/png_view.hpp"

#include "view/palette.hpp"

#include <stb_image_write.h>

#include <algorithm>
#include <cmath>

namespace ctlcd::tool {
namespace {

box square_around(int x, int y, int radius) {
    return {x - radius, y - radius, 2 * radius, 2 * radius};
}

class canvas {
public:
    canvas(int width, int height)
        : width_(width),
          height_(height),
          pixels_(static_cast<std::size_t>(width) * static_cast<std::size_t>(height)) {}

    // `shade` gives the colour from the position in the box, each way from -1 to 1.
    template <class Shade>
    void shade(box area, int radius, Shade shade, float opacity = 1) {
        each_pixel(area, radius, [&](pixel& under, float cover, float across, float down) {
            const float share = cover * opacity;
            under.alpha += (1 - under.alpha) * share;
            under.value = mix(under.value, shade(across, down), share / under.alpha);
        });
    }

    void fill(box area, int radius, colour value, float opacity = 1) {
        shade(
            area, radius, [value](float, float) { return value; }, opacity);
    }

    void drill(box area) {
        each_pixel(area, area.width / 2,
                   [](pixel& under, float cover, float, float) { under.alpha *= 1 - cover; });
    }

    std::vector<std::uint8_t> rgba() const {
        std::vector<std::uint8_t> bytes;
        bytes.reserve(4 * pixels_.size());
        for (const auto& [value, alpha] : pixels_) {
            for (const float channel : {value.red, value.green, value.blue, 255 * alpha}) {
                bytes.push_back(static_cast<std::uint8_t>(std::lround(channel)));
            }
        }
        return bytes;
    }

    std::string png() const {
        const std::vector<std::uint8_t> bytes = rgba();
        std::string file;
        const auto append = [](void* to, void* data, int size) {
            static_cast<std::string*>(to)->append(static_cast<const char*>(data),
                                                  static_cast<std::size_t>(size));
        };
        if (stbi_write_png_to_func(append, &file, width_, height_, 4, bytes.data(), 0) == 0) {
            throw std::bad_alloc();
        }
        return file;
    }

private:
    struct pixel {
        colour value{};
        float alpha = 0;
    };

    // Visits a box with rounded corners, saying how much of each pixel it covers.
    template <class Visit>
    void each_pixel(box area, int radius, Visit visit) {
        const auto corner = static_cast<float>(radius);
        const float half_width = static_cast<float>(area.width) / 2;
        const float half_height = static_cast<float>(area.height) / 2;
        for (int y = std::max(area.y, 0); y < std::min(area.y + area.height, height_); ++y) {
            for (int x = std::max(area.x, 0); x < std::min(area.x + area.width, width_); ++x) {
                const float across = static_cast<float>(x - area.x) + 0.5F - half_width;
                const float down = static_cast<float>(y - area.y) + 0.5F - half_height;
                const float beyond_x = std::abs(across) - half_width + corner;
                const float beyond_y = std::abs(down) - half_height + corner;
                const float cover = beyond_x > 0 && beyond_y > 0
                                        ? corner + 0.5F - std::hypot(beyond_x, beyond_y)
                                        : 1;
                if (cover > 0) {
                    const int index = y * width_ + x;
                    visit(pixels_[static_cast<std::size_t>(index)], std::min(cover, 1.0F),
                          across / half_width, down / half_height);
                }
            }
        }
    }

    int width_;
    int height_;
    std::vector<pixel> pixels_;
};

constexpr colour black{0, 0, 0};
constexpr colour white{255, 255, 255};
constexpr colour gold{214, 178, 92};

void draw_board(canvas& image, box board, int pins) {
    image.fill(board, 10, {12, 74, 42});
    image.shade(board.grown(-2, -2), 8, [](float, float down) {
        return mix({26, 128, 72}, {16, 100, 56}, (down + 1) / 2);
    });
    constexpr int inset = 30;
    for (const int x : {inset, board.width - inset}) {
        for (const int y : {inset, board.height - inset}) {
            image.fill(square_around(x, y, 23), 23, gold);
            image.drill(square_around(x, y, 15));
        }
    }
    constexpr int first_pin = 96;
    const int pitch = std::min(30, (board.width - 2 * first_pin) / (pins - 1));
    const int pad = std::min(10, pitch / 2 - 1);
    for (int pin = 0; pin < pins; ++pin) {
        const int x = first_pin + pin * pitch;
        image.fill(square_around(x, inset, pad).grown(0, 5), pin == 0 ? 1 : pad, gold);
        image.drill(square_around(x, inset, pad / 2 + 1));
    }
}

void draw_bezel(canvas& image, box bezel, box window) {
    image.fill(bezel.grown(3, 3).moved(2, 4), 12, black, 0.3F);
    image.fill(bezel, 9, {74, 76, 80});
    image.shade(bezel.grown(-2, -2), 7, [](float, float down) {
        return mix({42, 43, 47}, {20, 20, 23}, (down + 1) / 2);
    });
    // The ribs that press the glass onto its contacts.
    const int margin = (window.y - bezel.y) / 2;
    for (const int y : {bezel.y + margin, bezel.y + bezel.height - margin}) {
        const box rib{window.x, y - 4, window.width, 8};
        image.fill(rib.moved(0, 2), 4, white, 0.12F);
        image.fill(rib, 4, {10, 10, 12});
    }
    image.fill(window.grown(3, 3), 13, {6, 6, 8});
}

void draw_glass(canvas& image, const module_layout& parts, const picture& shown) {
    const palette colours = palette_of(shown);
    image.shade(parts.window, module_layout::window_radius, [&](float across, float down) {
        const float towards_edge = std::pow(across, 8.0F) + std::pow(down, 8.0F);
        return mix(colours.background, black, 0.13F * towards_edge);
    });
    const bool is_negative = shown.glass == glass::blue_negative;
    for (int y = 0; y < shown.height; ++y) {
        for (int x = 0; x < shown.width; ++x) {
            const box dot = parts.dot(x, y);
            if (!shown.dot(x, y)) {
                image.fill(dot, 0, is_negative ? black : colours.dot, is_negative ? 0.16F : 0.08F);
                continue;
            }
            // A glow round a bright dot, a shadow on the reflector behind a dark one.
            image.fill(is_negative ? dot.grown(1, 1) : dot.moved(1, 1), 0, colours.dot,
                       shown.is_graphic() ? 0.45F : 0.2F);
            image.fill(dot, 0, colours.dot);
        }
    }
}

canvas housing_of(const picture& shown) {
    const module_layout parts(shown);
    canvas image(parts.board.width, parts.board.height);
    draw_board(image, parts.board, shown.is_graphic() ? 20 : 16);
    draw_bezel(image, parts.bezel, parts.window);
    return image;
}

} // namespace

std::vector<std::uint8_t> draw_housing(const picture& shown) {
    return housing_of(shown).rgba();
}

std::string draw_as_png(const picture& shown) {
    canvas image = housing_of(shown);
    draw_glass(image, module_layout(shown), shown);
    return image.png();
}

pixel_position centre_of_dot(const picture& shown, int x, int y) {
    const box dot = module_layout(shown).dot(x, y);
    return {dot.x + dot.width / 2, dot.y + dot.height / 2};
}

} // namespace ctlcd::tool
