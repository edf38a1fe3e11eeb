// Gives points to a stream of writes for being what firmware sends to an HD44780.
#pragma once

#include <bitset>
#include <climits>
#include <cstdint>

namespace ctlcd::tool {

class plausibility {
public:
    // The last is a bus of eight lines, of which DB0-DB3 are not yet known.
    enum bus : std::uint8_t { four_lines, eight_lines, upper_half_only };

    explicit plausibility(bus lines) : lines_(lines) {}

    // For writes that follow a start-up which was not seen.
    void join_in_mid_stream() {
        has_function_set_ = true;
        is_eight_bit_ = lines_ != four_lines;
    }

    // One pulse of E.
    void write(bool is_data, unsigned levels);
    void rule_out() { score_ = INT_MIN / 4; }

    int score() const { return score_; }
    std::size_t characters() const { return characters_; }
    bool is_hopeless() const { return score_ < -8; }
    bool suits_its_bus() const { return is_eight_bit_ == (lines_ == eight_lines); }
    bool is_convincing() const;

private:
    void take(bool is_data, unsigned byte);
    int points_for_data(unsigned byte);
    int points_for_instruction(unsigned byte);

    bus lines_;
    bool is_eight_bit_ = true;
    bool has_function_set_ = false;
    bool is_in_cgram_ = false;
    bool holds_nibble_ = false;
    bool held_is_data_ = false;
    unsigned held_ = 0;
    std::bitset<0x40> seen_; // the instructions below the addresses
    int score_ = 0;
    int bytes_ = 0;
    std::size_t characters_ = 0;
};

} // namespace ctlcd::tool
