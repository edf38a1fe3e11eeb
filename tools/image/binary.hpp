// The fields of a binary file.
#pragma once

#include "support/error.hpp"

#include <cstdint>
#include <string_view>

namespace ctlcd::tool {

inline std::string_view part_of(std::string_view file, std::uint64_t first, std::uint64_t count) {
    if (first + count > file.size()) {
        throw input_error("it is cut short");
    }
    return file.substr(first, count);
}

inline std::uint32_t big_endian(std::string_view file, std::uint64_t first, std::size_t count) {
    std::uint32_t value = 0;
    for (const char byte : part_of(file, first, count)) {
        value = value << 8 | static_cast<std::uint8_t>(byte);
    }
    return value;
}

inline std::uint32_t little_endian(std::string_view file, std::uint64_t first, std::size_t count) {
    std::uint32_t value = 0;
    unsigned shift = 0;
    for (const char byte : part_of(file, first, count)) {
        value |= std::uint32_t{static_cast<std::uint8_t>(byte)} << shift;
        shift += 8;
    }
    return value;
}

} // namespace ctlcd::tool
