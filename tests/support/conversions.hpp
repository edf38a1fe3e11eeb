// Runs `ctlcd image` and `ctlcd font` on files that a test writes.
#pragma once

#include "support/firmware.hpp"
#include "support/scratch_folder.hpp"

#include <sys/wait.h>

namespace support {

inline std::string contents_of(const std::string& path) {
    const std::vector<std::uint8_t> bytes = ctlcd::tool::read_file(path, 1 << 22);
    return {bytes.begin(), bytes.end()};
}

struct conversion_folder : scratch_folder {
    // Returns the exit status.
    int convert(const std::string& command, const std::string& file,
                const std::string& flags = "") const {
        const int status =
            std::system(("'" + host_program() + "' " + command + " '" + file + "' -o '" +
                         header_path() + "' " + flags + " 2>'" + path + "/errors'")
                            .c_str());
        return WEXITSTATUS(status);
    }

    std::string header_path() const { return path + "/it.hpp"; }
    std::string header() const { return contents_of(header_path()); }
    std::string errors() const { return contents_of(path + "/errors"); }
};

} // namespace support
