#include "circuit/slow_twin.hpp"

namespace ctlcd::tool {

void slow_twin::drive(duration time, pin_drive pins) {
    real_.drive(time, pins);
    if (is_following_) {
        slow_.drive(time, pins);
        compare();
    }
}

void slow_twin::release(duration time) {
    real_.release(time);
    if (is_following_) {
        slow_.release(time);
    }
}

// Firmware that gets another answer, such as "busy", would go another way from here on.
terminal_set slow_twin::sample(duration time, terminal_set wanted) {
    const terminal_set answer = real_.sample(time, wanted);
    is_following_ = is_following_ && slow_.sample(time, wanted) == answer;
    return answer;
}

void slow_twin::compare() {
    const std::vector<sim::violation>& broken = slow_.violations().kept();
    for (; is_following_ && compared_ < broken.size(); ++compared_) {
        if (real_.violations().count(broken[compared_].rule) == 0) {
            first_failure_ = broken[compared_];
            is_following_ = false; // what follows comes of the byte that it has lost
        }
    }
}

} // namespace ctlcd::tool
