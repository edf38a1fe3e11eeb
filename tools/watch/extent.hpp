#pragma once

#include <algorithm>
#include <climits>
#include <string>

namespace ctlcd::tool {

// The least and the greatest of some numbers.
struct extent {
    int first = INT_MAX;
    int last = INT_MIN;

    bool empty() const { return first > last; }
    int length() const { return last - first + 1; }

    void take_in(int number) {
        first = std::min(first, number);
        last = std::max(last, number);
    }

    // As "3" or "3 to 9".
    std::string text() const {
        return std::to_string(first) + (first == last ? "" : " to " + std::to_string(last));
    }
};

} // namespace ctlcd::tool
