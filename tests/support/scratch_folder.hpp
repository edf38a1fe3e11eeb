#pragma once

#include "support/files.hpp"

#include <doctest/doctest.h>
#include <zip.h>

#include <filesystem>

namespace support {

struct scratch_folder {
    scratch_folder() { REQUIRE(mkdtemp(path.data()) != nullptr); }
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;

    ~scratch_folder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    // Each returns the file's path.

    std::string add(const std::string& name, std::string_view contents) const {
        ctlcd::tool::write_file(path + "/" + name, contents);
        return path + "/" + name;
    }

    std::string saved(std::string_view contents) const { return add("file", contents); }

    std::string zipped(const std::vector<std::pair<std::string, std::string>>& members) const {
        std::string name = path + "/file.sr";
        zip_t* const archive = zip_open(name.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [member, bytes] : members) {
            const zip_int64_t index =
                zip_file_add(archive, member.c_str(),
                             zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
            zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE, 1);
        }
        REQUIRE(zip_close(archive) == 0);
        return name;
    }

    std::string path = std::filesystem::temp_directory_path() / "ctlcd-XXXXXX";
};

} // namespace support
