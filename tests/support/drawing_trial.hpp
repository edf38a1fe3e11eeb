// Random calls on a display, each followed by a look at every pixel and at the RAM around them.
#pragma once

#include "support/graphic_displays.hpp"
#include "support/reference_picture.hpp"

#include <doctest/doctest.h>

#include <random>
#include <string>
#include <vector>

namespace support {

// The dice, and the picture as it should be.
class drawing_trial {
public:
    // `shown` is the panel as its user sees it. CTLCD_SEED gives other sequences.
    drawing_trial(int glass_width, int glass_height, reference::shape shown)
        : width(glass_width), height(glass_height), shown_(std::move(shown)) {
        const char* const given = std::getenv("CTLCD_SEED");
        random_.seed((given == nullptr ? 1 : std::stoul(given)) + static_cast<unsigned>(width));
    }

    int between(int low, int high) {
        const int drawn = low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1));
        log_ += " " + std::to_string(drawn);
        return drawn;
    }

    int around(int size) {
        constexpr std::array extremes{-32768, -32767, -16384, 16383, 16384, 32766, 32767};
        switch (random_() % 12) {
        case 0: return extremes.at(static_cast<size_t>(between(0, 6)));
        case 1: return between(-32768, 32767);
        case 2: return between(-2, 9);
        default: return between(-size / 3, size + size / 3);
        }
    }

    reference::point place() { return {around(width), around(height)}; }
    ctlcd::rectangle area() {
        return {around(width), around(height), around(width), around(height)};
    }

    static reference::shape pixels_of(ctlcd::rectangle of) {
        return reference::box(of.x, of.y, of.width, of.height);
    }

    reference::shape picture() const {
        return reference::both(
            reference::box(0, 0, width, height),
            [dots = wanted_, line = width](reference::wide x, reference::wide y) {
                return bool{dots.at(static_cast<size_t>(y * line + x))};
            });
    }

    void paint(const reference::shape& dots,
               const reference::shape& ground = reference::box(0, 0, 0, 0)) {
        using ctlcd::ink;
        for (int i = 0; i != width * height; ++i) {
            auto pixel = wanted_[static_cast<size_t>(i)];
            if (!clip(i % width, i / width)) {
                continue;
            }
            if (dots(i % width, i / width)) {
                pixel = pen == ink::invert ? !pixel : pen == ink::set || pen == ink::opaque;
            } else if ((pen == ink::opaque || pen == ink::reverse) &&
                       ground(i % width, i / width)) {
                pixel = pen == ink::reverse;
            }
        }
    }

    void stamp(reference::point at, reference::wide across, reference::wide down,
               const reference::shape& dots) {
        const auto ground = reference::box(at.x, at.y, across, down);
        paint(reference::both(ground, reference::moved(dots, at.x, at.y)), ground);
    }

    // Where either value is right.
    void take_from_panel(const reference::shape& pixels) {
        for (int i = 0; i != width * height; ++i) {
            if (clip(i % width, i / width) && pixels(i % width, i / width)) {
                wanted_[static_cast<size_t>(i)] = shown_(i % width, i / width);
            }
        }
    }

    // `draw` makes one call, in the `pen` given here.
    void repeat(int calls, const std::function<void()>& draw) {
        using ctlcd::ink;
        constexpr std::array inks{ink::erase, ink::set, ink::invert, ink::reverse, ink::opaque};
        for (int call = 0; call != calls; ++call) {
            log_.clear();
            pen = inks.at(static_cast<size_t>(between(0, 4)));
            draw();
            INFO("call ", call, ":", log_);
            int wrong = 0;
            for (int i = 0; i != width * height; ++i) {
                wrong += shown_(i % width, i / width) != wanted_[static_cast<size_t>(i)];
            }
            REQUIRE(wrong == 0);
        }
    }

    const int width;
    const int height;
    ctlcd::ink pen = ctlcd::ink::set;
    reference::shape clip = reference::box(0, 0, width, height);

private:
    reference::shape shown_;
    std::mt19937 random_;
    std::vector<bool> wanted_ = std::vector<bool>(static_cast<size_t>(width * height));
    std::string log_;
};

template <class Lcd>
class trial_on : public drawing_trial {
    using setup = typename Lcd::driver_type::setup;

public:
    trial_on()
        : drawing_trial(Lcd::width, Lcd::height, [this](reference::wide x, reference::wide y) {
              return setup::is_turned
                         ? lcd.panel().pixel(Lcd::width - 1 - int(x), Lcd::height - 1 - int(y))
                         : lcd.panel().pixel(int(x), int(y));
          }) {
        lcd.begin();
    }

    // With a new clip rectangle now and then, where the display has one.
    void run(int calls, const std::function<void()>& draw) {
        const std::vector<uint8_t> before = hidden_bytes();
        repeat(calls, [&] {
            if constexpr (setup::can_clip) {
                const int chance = between(0, 11);
                const ctlcd::rectangle kept = area();
                clip = chance == 0  ? pixels_of(kept)
                       : chance < 3 ? reference::box(0, 0, width, height)
                                    : clip;
                REQUIRE((chance == 0  ? lcd.set_clip(kept)
                         : chance < 3 ? lcd.reset_clip()
                                      : ctlcd::status::ok) == ctlcd::status::ok);
            }
            draw();
        });
        CHECK(hidden_bytes() == before);
        CHECK(lcd.panel().broken_rules() == 0);
    }

    Lcd lcd{};
    bool saves = false;

private:
    // All but those that the glass shows, and if it `saves` the spare ones.
    std::vector<uint8_t> hidden_bytes() const {
        const auto& set = lcd.panel().registers();
        const ctlcd::memory::plan plan = Lcd::memory_plan();
        std::vector<uint8_t> bytes;
        for (uint32_t address = 0; address != plan.glyphs.end(); ++address) {
            const uint32_t place = address - set.graphic_home;
            const bool is_shown = place / set.graphic_area < uint32_t{Lcd::height} &&
                                  place % set.graphic_area * lcd.panel().font_width() < Lcd::width;
            if (!is_shown &&
                (!saves || address < plan.graphics.end() || address >= plan.glyphs.address)) {
                bytes.push_back(lcd.panel().ram(static_cast<uint16_t>(address)));
            }
        }
        return bytes;
    }
};

using narrow = graphic_rig<ctlcd::pixels<45, 21>, ctlcd::dots_6x8, ctlcd::clipping, fewest_pins>;
using broad = graphic_rig<ctlcd::pixels<43, 24>, ctlcd::memory::line<9>, fewest_pins>;
using turned =
    graphic_rig<ctlcd::pixels<53, 19>, ctlcd::dots_6x8, ctlcd::upside_down, ctlcd::clipping,
                ctlcd::memory::line<11>, ctlcd::memory::graphics<2>, fewest_pins>;

} // namespace support
