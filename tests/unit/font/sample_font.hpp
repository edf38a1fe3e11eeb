// A font with every awkward kind of letter.
#pragma once

#include "support/drawing_trial.hpp"
#include "support/reference_text.hpp"

namespace font_samples {

using namespace ctlcd;
using namespace support;
using reference::wide;

struct sample_typeface {
    static constexpr unsigned format = 1;
    static constexpr unsigned ascent = 6;
    static constexpr unsigned descent = 2;

    // clang-format off
    static constexpr const char* letter(char32_t character) {
        switch (character) {
        case U' ': return "0300000000";
        case U'-': return "0200030201" "c0";
        case U'.': return "0100010101" "80";
        case U'0': return "0400050305" "e0a0a0a0e0";
        case U'1': return "0300050205" "40c0404040"; // narrower than the rest
        case U'2': return "0400050305" "e020e080e0";
        case U'3': return "0400050305" "e0206020e0";
        case U'4': return "0400050305" "a0a0e02020";
        case U'5': return "0400050305" "e080e020c0";
        case U'6': return "0400050305" "c080e0a0e0";
        case U'7': return "0400050305" "e020404080";
        case U'8': return "0400050305" "e0a0e0a0e0";
        case U'9': return "0400050305" "e0a0e02060";
        case U'?': return "0401060206" "c04040800080";
        case U'H': return "1501061308" "8000208000208000208000208000209555e0800020800020"; // rows that repeat
        case U'f': return "0200060506" "3840e0404040"; // overhangs to the right
        case U'i': return "0100040104" "80008080";
        case U'j': return "02fd040506" "0800080888f0"; // and to the left
        case U'~': return "00fb060402" "50a0"; // takes no room
        case U'é': return "0400060306" "2040e0e08060";
        case U'カ': return "0500040404" "40f05090";
        case U'ガ': return "0700060606" "140040f05090";
        case U'😀': return "0a00040904" "2200000080807f00";
        default: return "";
        }
    }
    // clang-format on
};

constexpr typeface<sample_typeface> sample{};
constexpr auto listed = sample.with<U' ', U'ÿ'>().with("😀ガ"_lcd);

inline const reference::font face = reference::font_of<sample_typeface>();

} // namespace font_samples
