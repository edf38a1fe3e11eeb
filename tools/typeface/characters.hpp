// Which characters of a font to convert.
#pragma once

#include <string>
#include <vector>

namespace ctlcd::tool {

constexpr bool is_control(char32_t character) {
    return character < 0x20 || (character >= 0x7F && character <= 0x9F);
}

// For messages: as U+00E9 'é'.
std::string describe(char32_t character);

class character_choice {
public:
    // The values of --range and --letters. Throws input_error.
    character_choice(const std::vector<std::string>& ranges,
                     const std::vector<std::string>& letters);

    bool has(char32_t character) const;
    bool is_within_ascii() const;

    // Those that the font must have.
    const std::u32string& named() const { return named_; }

    struct range {
        char32_t first;
        char32_t last;
    };

private:
    std::vector<range> ranges_;
    std::u32string named_;
};

} // namespace ctlcd::tool
