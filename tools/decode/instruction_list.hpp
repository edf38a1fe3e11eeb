// What a controller executed, in words.
#pragma once

#include "support/quantities.hpp"

#include <ctlcd/sim/common/transfers.hpp>

#include <iosfwd>
#include <vector>

namespace ctlcd::tool {

class instruction_list {
public:
    instruction_list(std::ostream& out, bool is_graphic) : out_(out), is_graphic_(is_graphic) {}

    // `prefix` tells the two controllers of a 40x4 panel apart.
    void add(duration time, sim::transfer byte, std::string_view prefix);

    void remark(duration time, const std::string& text);

    // Prints the data that is held back to share a line.
    void flush();

private:
    void print(duration time, const std::vector<std::uint8_t>& bytes, const std::string& meaning);

    std::ostream& out_;
    bool is_graphic_;
    bool is_text_ = true; // or the rows of glyphs
    std::string_view prefix_;
    std::vector<std::uint8_t> data_;
    duration data_from_{};
    duration data_until_{};
};

} // namespace ctlcd::tool
