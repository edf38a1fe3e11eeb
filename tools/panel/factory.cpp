#include "panel/factory.hpp"

#include "panel/character_device.hpp"
#include "panel/graphic_device.hpp"

namespace ctlcd::tool {

std::unique_ptr<device> make_device(const run_options& options, const wiring& wires) {
    return is_graphic(options) ? make_graphic_device(find_graphic_module(options), wires)
                               : make_character_device(find_character_module(options), wires);
}

} // namespace ctlcd::tool
