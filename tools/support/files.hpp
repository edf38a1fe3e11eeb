// Reading and writing whole files. Failures throw input_error.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace ctlcd::tool {

// Refuses anything but a regular file of at most `most_bytes`.
std::vector<std::uint8_t> read_file(const std::string& path, std::size_t most_bytes);

// Replaces the file in one step, so that a failure leaves what was there before.
void write_file(const std::string& path, std::string_view contents);

// Gathers what is too much for memory. It leaves nothing behind, however the program ends.
class spool {
public:
    spool();

    // A failure shows when the spool is saved.
    void append(std::string_view bytes) noexcept;

    // As write_file().
    void save_as(const std::string& path);

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

// Throws what write_file() would, and changes nothing.
void check_writable(const std::string& path);

// Whether two paths lead to one file, which need not exist yet.
bool is_same_file(const std::string& one, const std::string& other);

} // namespace ctlcd::tool
