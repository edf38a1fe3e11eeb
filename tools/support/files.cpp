#include "support/files.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

namespace ctlcd::tool {
namespace {

[[noreturn]] void fail(const char* action, const std::string& path, const std::string& reason) {
    throw input_error(std::string("cannot ") + action + " " + in_quotes(path) + ": " + reason);
}

// Follows links, so that writing through one keeps it.
std::filesystem::path resolved(const std::string& path) {
    std::error_code error;
    const std::filesystem::path target =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error ? std::filesystem::path(path) : target;
}

// A new file beside its target, which is removed unless it takes the target's place.
class draft {
public:
    explicit draft(const std::string& path)
        : path_(path),
          target_(resolved(path)),
          name_(target_.string() + "." + std::to_string(getpid()) + ".part") {
        std::error_code ignored;
        if (std::filesystem::exists(target_, ignored) &&
            !std::filesystem::is_regular_file(target_, ignored)) {
            fail("write", path_, "it is not a regular file");
        }
        file_.reset(std::fopen(name_.c_str(), "wbx"));
        require(file_ != nullptr);
    }

    ~draft() { std::remove(name_.c_str()); }

    void append(std::string_view bytes) {
        require(bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1);
    }

    void replace_target() {
        require(std::fclose(file_.release()) == 0 &&
                std::rename(name_.c_str(), target_.c_str()) == 0);
    }

private:
    void require(bool has_worked) const {
        if (!has_worked) {
            fail("write", path_, std::strerror(errno));
        }
    }

    std::string path_;
    std::filesystem::path target_;
    std::string name_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
};

} // namespace

std::vector<std::uint8_t> read_file(const std::string& path, std::size_t most_bytes) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
        fail("read", path, error ? error.message() : "it is not a regular file");
    }
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error || size > most_bytes) {
        fail("read", path,
             error ? error.message() : "it is larger than " + with_commas(most_bytes) + " bytes");
    }
    std::vector<std::uint8_t> bytes(size);
    std::FILE* const file = std::fopen(path.c_str(), "rb");
    if (file == nullptr) {
        fail("read", path, std::strerror(errno));
    }
    const bool is_whole = size == 0 || std::fread(bytes.data(), size, 1, file) == 1;
    std::fclose(file);
    if (!is_whole) {
        fail("read", path, "it ended early");
    }
    return bytes;
}

void write_file(const std::string& path, std::string_view contents) {
    draft next(path);
    next.append(contents);
    next.replace_target();
}

spool::spool() : file_(std::tmpfile(), std::fclose) {
    if (!file_) {
        throw input_error(std::string("cannot make a temporary file: ") + std::strerror(errno));
    }
}

void spool::append(std::string_view bytes) noexcept {
    std::fwrite(bytes.data(), 1, bytes.size(), file_.get());
}

void spool::save_as(const std::string& path) {
    draft next(path);
    std::array<char, 1 << 16> block{};
    const bool is_rewound = std::fseek(file_.get(), 0, SEEK_SET) == 0;
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file_.get())) {
        next.append({block.data(), count});
    }
    if (!is_rewound || std::ferror(file_.get()) != 0) {
        fail("write", path, "there is no room for a temporary file");
    }
    next.replace_target();
}

void check_writable(const std::string& path) {
    const draft trial(path);
}

bool is_same_file(const std::string& one, const std::string& other) {
    std::error_code ignored;
    return std::filesystem::equivalent(one, other, ignored) || resolved(one) == resolved(other);
}

} // namespace ctlcd::tool
