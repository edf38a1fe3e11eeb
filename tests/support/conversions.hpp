// Runs `ctlcd image` and `ctlcd font` on files that a test writes.
#pragma once

#include "support/files.hpp"
#include "support/firmware.hpp"

#include <sys/wait.h>

#include <filesystem>

namespace support {

inline std::string contents_of(const std::string& path) {
    const std::vector<std::uint8_t> bytes = ctlcd::tool::read_file(path, 1 << 22);
    return {bytes.begin(), bytes.end()};
}

class scratch_folder {
public:
    scratch_folder() { REQUIRE(mkdtemp(path_.data()) != nullptr); }
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;

    ~scratch_folder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    // Returns its path.
    std::string add(const std::string& name, const std::string& contents) const {
        ctlcd::tool::write_file(path_ + "/" + name, contents);
        return path_ + "/" + name;
    }

    // Returns the exit status.
    int convert(const std::string& command, const std::string& file,
                const std::string& flags = "") const {
        const int status =
            std::system(("'" + host_program() + "' " + command + " '" + file + "' -o '" +
                         header_path() + "' " + flags + " 2>'" + path_ + "/errors'")
                            .c_str());
        return WEXITSTATUS(status);
    }

    std::string header_path() const { return path_ + "/it.hpp"; }
    std::string header() const { return contents_of(header_path()); }
    std::string errors() const { return contents_of(path_ + "/errors"); }

private:
    std::string path_ = std::filesystem::temp_directory_path() / "ctlcd-XXXXXX";
};

} // namespace support
