#pragma once

#include "firmware.hpp"

#include "support/files.hpp"

#include <sys/wait.h>

#include <filesystem>

inline std::string text_of(const std::string& path) {
    const std::vector<std::uint8_t> bytes = ctlcd::tool::read_file(path, 1 << 24);
    return {bytes.begin(), bytes.end()};
}

// Runs the program in a folder of its own.
struct shell {
    shell() { REQUIRE(mkdtemp(folder.data()) != nullptr); }
    ~shell() {
        std::error_code ignored;
        std::filesystem::remove_all(folder, ignored);
    }

    int ctlcd(const std::string& words) {
        const auto program = std::filesystem::absolute(support::host_program());
        const int result = std::system(
            ("cd '" + folder + "' && '" + program.string() + "' " + words + " >out 2>err").c_str());
        out = text_of(folder + "/out");
        err = text_of(folder + "/err");
        return WIFEXITED(result) ? WEXITSTATUS(result) : -1;
    }

    int run(const std::string& name, const std::string& flags = "") {
        ctlcd::tool::write_file(folder + "/it.elf", text_of(firmware(name)));
        return ctlcd("run it.elf " + flags);
    }

    bool prints(std::string_view part) const { return out.find(part) != std::string::npos; }

    std::string folder = std::filesystem::temp_directory_path() / "ctlcd-XXXXXX";
    std::string out;
    std::string err;
};
