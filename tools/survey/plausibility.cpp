#include "survey/plausibility.hpp"

#include <array>
#include <string_view>

namespace ctlcd::tool {
namespace {

constexpr unsigned clear = 0x01;
constexpr unsigned home = 0x02;
constexpr unsigned entry_forwards = 0x06;
constexpr unsigned display_off = 0x08;
constexpr unsigned display_on = 0x0C;
constexpr unsigned function_set = 0x20;
constexpr unsigned eight_bit = 0x10;
constexpr unsigned cgram_address = 0x40;
constexpr unsigned ddram_address = 0x80;

// By the upper half of the byte.
constexpr std::array<int, 16> data_halves = {0,  -2, 2,  2,  2,  2,  2,  2,
                                             -2, -2, -1, -1, -1, -1, -1, 0};
constexpr std::array<int, 16> instruction_halves = {2, 0, -2, 2,  1, 0, 0,  0,
                                                    2, 1, -1, -2, 2, 1, -1, -2};

bool is_common_in_text(unsigned code) {
    const unsigned letter = code | 0x20;
    return (letter >= 'a' && letter <= 'z') || (code >= '0' && code <= '9') ||
           std::string_view(" .,:!-%").find(static_cast<char>(code)) != std::string_view::npos;
}

} // namespace

void plausibility::write(bool is_data, unsigned levels) {
    if (is_eight_bit_ || lines_ != four_lines) {
        take(is_data, levels);
    } else if (!holds_nibble_) {
        holds_nibble_ = true;
        held_is_data_ = is_data;
        held_ = levels;
    } else {
        holds_nibble_ = false;
        score_ -= is_data != held_is_data_ ? 4 : 0;
        take(held_is_data_, held_ | levels >> 4);
    }
}

void plausibility::take(bool is_data, unsigned byte) {
    ++bytes_;
    if (!is_data && byte >= function_set) {
        is_in_cgram_ = byte < cgram_address ? is_in_cgram_ : byte < ddram_address;
    }
    if (!is_data && byte >= function_set && byte < cgram_address) {
        is_eight_bit_ = (byte & eight_bit) != 0;
        has_function_set_ = true;
    }
    if (!has_function_set_) {
        score_ -= is_data || byte != 0 ? 4 : 0; // a WS0010 starts with zeros
    } else if (is_data) {
        score_ += points_for_data(byte);
    } else {
        score_ += lines_ == upper_half_only ? instruction_halves.at(byte >> 4)
                                            : points_for_instruction(byte);
    }
}

int plausibility::points_for_data(unsigned byte) {
    if (is_in_cgram_) {
        return byte < 0x20 ? 1 : -1;
    }
    ++characters_;
    if (byte < 0x08 || byte == 0xFF) {
        return 1; // a glyph, or the full block
    }
    const int points = data_halves.at(byte >> 4);
    return points > 0 && lines_ != upper_half_only && !is_common_in_text(byte) ? 1 : points;
}

int plausibility::points_for_instruction(unsigned byte) {
    if (byte >= ddram_address) {
        return byte % 0x40 < 40 ? (byte % 0x40 == 0 ? 2 : 1) : -2;
    }
    if (byte >= cgram_address) {
        return byte % 8 == 0 ? 1 : -1;
    }
    is_in_cgram_ = is_in_cgram_ && byte != clear && byte != home;
    const bool is_new = !seen_[byte];
    seen_[byte] = true;
    if (byte >= function_set) {
        const bool is_usual = byte % 8 == 0 && (lines_ == four_lines || is_eight_bit_);
        return is_usual ? 3 : 0;
    }
    if (byte == clear || byte == entry_forwards || byte == display_on) {
        return is_new ? 6 : 1;
    }
    const bool is_shift = byte >= 0x10 && byte % 4 == 0;
    if (byte == home || byte == display_off || (byte > display_on && byte < 0x10) || is_shift) {
        return is_new ? 2 : 1;
    }
    return byte == 0 ? -2 : 0;
}

bool plausibility::is_convincing() const {
    const bool has_display_control =
        seen_[display_off] || seen_[display_on] || seen_[display_on + 2] || seen_[display_on + 3];
    const int steps =
        (has_display_control ? 1 : 0) + (seen_[clear] ? 1 : 0) + (seen_[entry_forwards] ? 1 : 0);
    return steps >= 2 && suits_its_bus() && 2 * score_ >= bytes_;
}

} // namespace ctlcd::tool
