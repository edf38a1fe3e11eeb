// From the names in the options to the data that a model needs. All of it throws input_error.
#pragma once

#include "panel/device.hpp"

#include <ctlcd/hd44780/datasheet.hpp>
#include <ctlcd/sim/common/characters.hpp>
#include <ctlcd/sim/hd44780/glass.hpp>
#include <ctlcd/sim/t6963c/chip.hpp>

namespace ctlcd::tool {

struct character_module {
    sim::character_glass shape;
    hd44780::datasheet sheet;
    hd44780::execution_times times;
    sim::character_set rom;
    tool::glass glass;
    sim::character_fitting fitting;
};

struct graphic_module {
    sim::graphic_module fitted;
    sim::graphic_times times;
    bool is_upside_down = false;
};

bool is_graphic(const run_options& options);
character_module find_character_module(const run_options& options);
graphic_module find_graphic_module(const run_options& options);

// The panel's usual wiring if the options give none.
wiring find_wiring(const run_options& options);

// The preset of a module that has I2C of its own, or nothing.
std::string own_wiring(const run_options& options);

// Of a character or a graphic panel.
sim::character_set find_rom(std::string_view name);

fault find_fault(std::string_view name);

} // namespace ctlcd::tool
