// The frames of a film. The glass is in flat colours, so that a change costs few bytes.
#pragma once

#include "watch/gif_writer.hpp"

namespace ctlcd::tool {

// The whole module.
gif_patch first_patch(const picture& shown);

// Only what differs. `window` is that of the first patch.
gif_patch patch_between(const picture& before, const picture& after, box window);

} // namespace ctlcd::tool
