// Text by its definition, one pixel at a time, from the digits of a font in format 1.
#pragma once

#include "reference_picture.hpp"

#include <string>
#include <vector>

namespace reference {

struct letter {
    wide advance;
    wide left;
    wide top;
    wide width;
    wide height;
    std::vector<std::uint8_t> rows;

    // From its pen, which stands on the baseline.
    bool has_dot(wide x, wide y) const {
        x -= left;
        y += top;
        return x >= 0 && x < width && y >= 0 && y < height &&
               (rows.at(static_cast<std::size_t>(y * ((width + 7) / 8) + x / 8)) & 0x80 >> x % 8) !=
                   0;
    }
};

struct font {
    wide ascent;
    wide height;
    const char* (*digits_of)(char32_t);

    letter operator[](char32_t character) const {
        const std::string digits = digits_of(character);
        std::vector<std::uint8_t> bytes;
        for (std::size_t i = 0; i != digits.size(); i += 2) {
            bytes.push_back(static_cast<std::uint8_t>(std::stoi(digits.substr(i, 2), nullptr, 16)));
        }
        const auto with_sign = [&](std::size_t i) {
            return wide{bytes.at(i)} - (bytes.at(i) >= 128 ? 256 : 0);
        };
        return {bytes.at(0), with_sign(1), with_sign(2),
                bytes.at(3), bytes.at(4),  {bytes.begin() + 5, bytes.end()}};
    }

    wide width_of(const std::u32string& line) const {
        wide width = 0;
        for (const char32_t character : line) {
            width += (*this)[character].advance;
        }
        return width;
    }
};

template <class Source>
font font_of() {
    return {Source::ascent, Source::ascent + Source::descent,
            [](char32_t character) { return Source::letter(character); }};
}

struct text_line {
    shape dots;
    shape ground; // its rows, from its first column or dot to its last
};

inline text_line line_of_text(const font& face, const std::u32string& text, wide left, wide top) {
    std::vector<std::pair<wide, letter>> placed;
    wide pen = left;
    wide first = left;
    wide end = left;
    for (const char32_t character : text) {
        const letter& each = placed.emplace_back(pen, face[character]).second;
        first = std::min(first, pen + each.left);
        end = std::max({end, pen + each.advance, pen + each.left + each.width});
        pen += each.advance;
    }
    const auto dots = [placed, baseline = top + face.ascent](wide x, wide y) {
        return std::ranges::any_of(
            placed, [&](const auto& at) { return at.second.has_dot(x - at.first, y - baseline); });
    };
    return {both(box(first, top, end - first, face.height), dots),
            box(first, top, end - first, face.height)};
}

} // namespace reference
