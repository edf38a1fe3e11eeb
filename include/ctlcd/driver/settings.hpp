// What a program sets beside the picture: the contrast, and the backlight's colour. The link that
// has one keeps its value, so that start-up and recovery send it again. Such a link adds
//
//     has_contrast, keep_contrast(level)            each returns whether that is a change
//     has_colour, keep_colour(red, green, blue)     its set_backlight() only keeps the value too
//     setting_steps, send_setting(step)             one transfer at most; all in turn send it all
//
// Every driver on it passes on the first two lines, and has send_settings().
#pragma once

#include <ctlcd/core/attributes.hpp>

#include <stdint.h>
#include <type_traits>

namespace ctlcd {
namespace detail {

constexpr uint8_t contrast_levels = 64;

template <class T>
constexpr auto has_contrast_in(int) -> decltype(bool{T::has_contrast}) {
    return T::has_contrast;
}
template <class T>
constexpr bool has_contrast_in(long) {
    return false;
}

template <class T>
constexpr auto has_colour_in(int) -> decltype(bool{T::has_colour}) {
    return T::has_colour;
}
template <class T>
constexpr bool has_colour_in(long) {
    return false;
}

// Takes the place of a link or a driver that has no such setting.
struct no_settings {
    static constexpr bool keep_contrast(uint8_t) { return false; }
    static constexpr bool keep_colour(uint8_t, uint8_t, uint8_t) { return false; }
    static constexpr void send_setting(uint8_t) {}
    static constexpr void send_settings() {}
};

template <bool IsThere, class T, std::enable_if_t<IsThere, int> = 0>
CTLCD_INLINE constexpr T& settings_if(T& owner) {
    return owner;
}

template <bool IsThere, class T, std::enable_if_t<!IsThere, int> = 0>
CTLCD_INLINE constexpr no_settings settings_if(T&) {
    return {};
}

template <class Link>
constexpr auto setting_steps_of(int) -> decltype(uint8_t{Link::setting_steps}) {
    return Link::setting_steps;
}
template <class Link>
constexpr uint8_t setting_steps_of(long) {
    return 0;
}

template <class Link>
CTLCD_INLINE constexpr void send_setting_on(Link& link, uint8_t step) {
    settings_if<setting_steps_of<Link>(0) != 0>(link).send_setting(step);
}

template <class Link>
CTLCD_INLINE constexpr void send_all_settings(Link& link) {
    constexpr uint8_t steps = setting_steps_of<Link>(0);
    for (uint8_t step = 0; step != steps; ++step) {
        send_setting_on(link, step);
    }
}

// How a stepwise driver sends them. The program keeps a value and then marks a round as due. The
// cells have as many ticks between two rounds as a round takes, so a fade cannot starve them.
template <uint8_t Steps>
class setting_rounds {
public:
    CTLCD_INLINE constexpr void mark_settings() { is_due_ = true; }

protected:
    CTLCD_INLINE constexpr bool has_sent_settings() const { return !is_due_ && left_ <= Steps; }
    CTLCD_INLINE constexpr void abandon_round() { left_ = 0; }

    // Returns whether it used the tick.
    template <class Link>
    constexpr bool step_round(Link& link) {
        if (left_ == 0) {
            if (!is_due_) {
                return false;
            }
            is_due_ = false;
            left_ = 2 * Steps;
        }
        if (--left_ < Steps) {
            return false;
        }
        link.send_setting(static_cast<uint8_t>(2 * Steps - 1 - left_));
        return true;
    }

private:
    bool is_due_ = false;
    uint8_t left_ = 0; // ticks of this round, and of the pause after it
};

template <>
class setting_rounds<0> {
public:
    CTLCD_INLINE static constexpr void mark_settings() {}

protected:
    CTLCD_INLINE static constexpr bool has_sent_settings() { return true; }
    CTLCD_INLINE static constexpr void abandon_round() {}

    template <class Link>
    CTLCD_INLINE static constexpr bool step_round(Link&) {
        return false;
    }
};

} // namespace detail
} // namespace ctlcd
