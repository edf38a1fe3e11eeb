// The name of the constant that a written header defines. Refusals throw input_error.
#pragma once

#include <string>

namespace ctlcd::tool {

// Refuses a --name that would not compile, alone or beside avr-libc and Arduino.h.
void check_name(const std::string& name);

// A name that resembles `title` and does compile. `kind` goes in front if it would not otherwise.
std::string name_like(const std::string& title, const std::string& kind);

// Without its folders, its extension and any ".gz".
std::string title_of_file(const std::string& path);

} // namespace ctlcd::tool
