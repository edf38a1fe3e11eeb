// The flags that `run` and `decode` share.
#pragma once

#include "cli/command.hpp"
#include "watch/watch.hpp"

namespace ctlcd::tool {

inline void add_watch_flags(command& described, watch_flags& given) {
    described.arguments.insert(
        described.arguments.end(),
        {
            {"--expect", "ROW[@TIME]",
             "Fail unless the panel shows this row, at the end or at that time;\n"
             "repeat for lower rows",
             &given.rows},
            {"--expect-picture", "FILE[@TIME]",
             "The same for every dot: a picture of the panel's size, or one\n"
             "that --png saved",
             &given.pictures},
            {"--flicker", "", "Fail if a cell or a dot changes, and changes back within 50ms",
             &given.finds_flicker},
            {"--flicker-within", "TIME", "The same, with another time", &given.flicker_time},
            {"--png", "FILE", "Save a picture of the module", &given.png},
            {"--gif", "FILE", "Save a film of the module", &given.gif},
        });
}

} // namespace ctlcd::tool
