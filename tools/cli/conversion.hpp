// What the commands that turn a file into a header have in common.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace ctlcd::tool {

struct conversion {
    std::string file;
    std::string output; // standard output if empty
    std::string name;

    // The --name, or else one like `title`.
    std::string constant_name(const std::string& title, const std::string& kind) const;

    // Writes what `header_of` makes of the file's contents, and nothing if that throws.
    void run(std::size_t most_bytes,
             const std::function<std::string(std::string_view)>& header_of) const;
};

} // namespace ctlcd::tool
