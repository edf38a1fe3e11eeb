#include "typeface/typeface.hpp"

#include "support/encodings.hpp"
#include "support/error.hpp"
#include "typeface/characters.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

namespace ctlcd::tool {
namespace {

constexpr long tallest_line = 240;

// avr-gcc 5.4 copies a constexpr function's body at each call.
constexpr std::size_t most_cases = 128;

std::string digits_of(unsigned long value) {
    std::array<char, 20> text{};
    std::snprintf(text.data(), text.size(), "%02lx", value);
    return text.data();
}

// Compilers end a line at some of these, or warn that they turn the text around.
bool disturbs_source(char32_t character) {
    return is_control(character) || (character >= 0x200E && character <= 0x200F) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

// One line, with no backslash or trigraph that could join the next line to it.
std::string as_comment(const std::u32string& text) {
    std::u32string line;
    for (const char32_t each : text) {
        const char32_t character = disturbs_source(each) ? U' ' : each == U'\\' ? U'/' : each;
        const char32_t before = line.empty() ? U' ' : line.back();
        if (character != before || (character != U' ' && character != U'?')) {
            line += character;
        }
    }
    if (line.ends_with(U' ')) {
        line.pop_back();
    }
    return to_utf8(line);
}

std::string case_for(char32_t character, const typeface_letter& letter) {
    const auto byte = [&](const std::string& what, long value, long least, long most) {
        if (value < least || value > most) {
            throw input_error("the " + what + " of " + describe(character) + " is " +
                              std::to_string(value) + " pixels, and must be from " +
                              std::to_string(least) + " to " + std::to_string(most) +
                              ": take a smaller size, or leave the letter out");
        }
        return digits_of(static_cast<std::uint8_t>(value));
    };
    std::string text = "        case 0x" + digits_of(character) + ": return \"";
    text += byte("advance", letter.advance, 0, 255);
    text += byte("left bearing", letter.left, -128, 127);
    text += byte("top", letter.top, -128, 127);
    text += byte("width", letter.box.width, 0, 248);
    text += byte("height", letter.box.height, 0, 128);
    text += letter.box.height != 0 ? "\" \"" : "";
    for (std::size_t y = 0; y != letter.box.height; ++y) {
        text += row_digits(letter.box, y);
    }
    return text + "\";\n";
}

std::string function(const std::string& name, const std::string& body) {
    return "    static constexpr const char* " + name + "(char32_t character) {\n" + body +
           "    }\n";
}

std::string switch_of(const std::string& cases) {
    return "        switch (character) {\n" + cases + "        default: return \"\";\n        }\n";
}

std::string functions_for(const std::map<char32_t, typeface_letter>& letters) {
    struct part {
        char32_t last = 0;
        std::string cases;
    };
    std::vector<part> parts((letters.size() + most_cases - 1) / most_cases);
    std::size_t count = 0;
    for (const auto& [character, letter] : letters) {
        part& current = parts[count++ / most_cases];
        current.last = character;
        current.cases += case_for(character, letter);
    }
    if (parts.size() == 1) {
        return function("letter", switch_of(parts[0].cases));
    }
    std::string functions;
    std::string choice;
    for (const auto& [last, cases] : parts) {
        const std::string name = "up_to_" + digits_of(last) + "_";
        functions += function(name, switch_of(cases));
        choice += "        if (character <= 0x" + digits_of(last) + ") { return ";
        choice += name + "(character); }\n";
    }
    return functions + function("letter", choice + "        return \"\";\n");
}

} // namespace

std::string header_for(const typeface& font, const std::string& name) {
    const std::string functions = functions_for(font.letters);
    long ascent = std::max(font.ascent, 0L);
    long descent = std::max(font.descent, 0L);
    for (const auto& [character, letter] : font.letters) {
        ascent = std::max(ascent, letter.top);
        descent = std::max(descent, long{letter.box.height} - letter.top);
    }
    if (ascent + descent > tallest_line) {
        throw input_error("its ascent and descent come to " + std::to_string(ascent + descent) +
                          " pixels, and the most is " + std::to_string(tallest_line) +
                          ": take a smaller size");
    }

    const std::string title = as_comment(font.title);
    const std::string copyright = as_comment(font.copyright);
    std::string text = "// Written by `ctlcd font` from ";
    text += (title.empty() ? "a font with no name" : title) + ", ";
    text += std::to_string(font.pixels) + " pixels.\n";
    text += "// " + (copyright.empty() ? "The font has no copyright line." : copyright) + "\n";
    text += "// clang-format off\n#pragma once\n\n#include <ctlcd.hpp>\n\n";
    text += "struct " + name + "_typeface {\n";
    text += "    static constexpr unsigned format = 1;\n";
    text += "    static constexpr unsigned ascent = " + std::to_string(ascent) + ";\n";
    text += "    static constexpr unsigned descent = " + std::to_string(descent) + ";\n";
    text += functions + "};\n\n";
    return text + "constexpr ctlcd::typeface<" + name + "_typeface> " + name + "{};\n";
}

} // namespace ctlcd::tool
