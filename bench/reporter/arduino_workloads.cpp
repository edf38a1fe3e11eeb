// Sketches for an Uno. The sizes include the Arduino core, as LiquidCrystal's do.
#include "workload.hpp"

namespace bench {
namespace {

bool shows_hello(ctlcd::tool::session& board) {
    return board.shows({"Hello, world!"});
}

const ctlcd::tool::run_options uno{.panel = "lcm1602a", .wiring = "4bit", .speed = "guaranteed"};

const ctlcd::tool::run_options backpack{.panel = "tc2004a", .wiring = "i2c"};

const workload_list workloads{
    {.order = 12,
     .name = "hello as a sketch",
     .firmware = "avr/bench/sketch_hello.elf",
     .options = uno,
     .shows_right_picture = shows_hello,
     .best_peer = "LiquidCrystal: 1680 B, 45 B of RAM"},
    {.order = 13,
     .name = "hello as a sketch, liquid_crystal",
     .firmware = "avr/bench/sketch_hello_adapter.elf",
     .options = uno,
     .shows_right_picture = shows_hello,
     .best_peer = "LiquidCrystal: 1680 B, 45 B of RAM"},
    {.order = 41,
     .name = "frame_i2c, liquid_crystal",
     .firmware = "avr/bench/sketch_frame_i2c.elf",
     .options = backpack,
     .shows_right_picture = shows_frame,
     .limit = 29160,
     .budget = {.flash = 3332},
     .best_peer = "LiquidCrystal_I2C: 3332 B, 125616 us"},
    {.order = 42,
     .name = "frame_i2c, the same through Wire",
     .firmware = "avr/bench/sketch_frame_wire.elf",
     .options = backpack,
     .shows_right_picture = shows_frame,
     .limit = 29160,
     .best_peer = "LiquidCrystal_I2C: 3332 B, 125616 us"},
};

} // namespace
} // namespace bench
