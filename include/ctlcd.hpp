// ctlcd: character and graphic LCDs, worked out at compile time.
#pragma once

#if __cplusplus < 201402L
// A missing file stops the compiler, where #error would let it bury the advice in other errors.
#include "ctlcd needs C++14. Arduino IDE: put compiler.cpp.extra_flags=-std=gnu++14 in platform.local.txt, beside the core's platform.txt. PlatformIO: put build_unflags = -std=gnu++11 and build_flags = -std=gnu++14 in platformio.ini. Else pass -std=gnu++14"
#else

#include <ctlcd/core/hide_macros.inc>

// First, because the core may be what defines F_CPU, and print() must know its strings.
#ifdef ARDUINO
#include <ctlcd/arduino/strings.hpp>
#endif

#include <ctlcd/buffer/buffered.hpp>
#include <ctlcd/bus/backpacks.hpp>
#include <ctlcd/console/region.hpp>
#include <ctlcd/display/display.hpp>
#include <ctlcd/display/graphics.hpp>
#include <ctlcd/font/seven_segment.hpp>
#include <ctlcd/font/typeface.hpp>
#include <ctlcd/layout/shared_layout.hpp>
#include <ctlcd/mcu/families.hpp>
#include <ctlcd/panel/character_modules.hpp>
#include <ctlcd/sim/rig/backpack_rig.hpp>
#include <ctlcd/sim/rig/graphic_rig.hpp>
#include <ctlcd/sim/rig/simulate.hpp>
#include <ctlcd/widgets/bar_graph.hpp>
#include <ctlcd/widgets/big_digits.hpp>
#include <ctlcd/widgets/drawn_field.hpp>
#include <ctlcd/widgets/marquee.hpp>
#include <ctlcd/widgets/strip_chart.hpp>
#include <ctlcd/widgets/text_marquee.hpp>

#ifdef ARDUINO
#include <ctlcd/arduino/backpack.hpp>
#include <ctlcd/arduino/liquid_crystal.hpp>
#include <ctlcd/arduino/pins.hpp>
#include <ctlcd/arduino/printer.hpp>
#include <ctlcd/arduino/time.hpp>
#include <ctlcd/arduino/wire.hpp>
#endif

#include <ctlcd/core/restore_macros.inc>

#endif
