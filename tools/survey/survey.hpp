// Runs a firmware ahead of time, to learn from its pins how it wants a character panel wired.
#pragma once

#include "options.hpp"
#include "survey/backpack_search.hpp"

#include <set>

namespace ctlcd::tool {

// Pins have the board's names.
struct survey {
    wiring_guess wiring{};
    std::string enable{};                   // E, if the wiring is parallel
    std::vector<std::string> pulsed_pins{}; // all that pulsed
    std::set<std::uint8_t> addresses{};     // those that were called on I2C
    duration listened{};
    std::string crash_reason{};
};

// The options' own wiring is ignored. Throws input_error.
survey survey_firmware(const elf_file& firmware, const run_options& options);

// For --wiring auto, which is also the default with a board and a character panel.
bool wants_wiring_found(const run_options& options);

// Throws input_error if the firmware shows none.
wiring_guess found_wiring(const elf_file& firmware, const run_options& options);

// As "0x20, 0x27". A long list is cut short.
std::string list_of_addresses(const std::set<std::uint8_t>& addresses);

} // namespace ctlcd::tool
