#include "image/png_chunks.hpp"

#include "image/binary.hpp"

#include <zlib.h>

namespace ctlcd::tool {
namespace {

// Gives `visit` each chunk's kind and data as one, and its checksum.
template <class Visit>
void for_each_chunk(std::string_view file, Visit visit) {
    if (part_of(file, 0, 8) != "\x89PNG\r\n\x1A\n") {
        throw input_error("it is damaged, as by being copied as text");
    }
    std::string_view chunk;
    for (std::uint64_t at = 8; !chunk.starts_with("IEND"); at += 8 + chunk.size()) {
        chunk = part_of(file, at + 4, 4 + std::uint64_t{big_endian(file, at, 4)});
        visit(chunk, big_endian(file, at + 4 + chunk.size(), 4));
    }
}

} // namespace

void check_png_chunks(std::string_view file) {
    for_each_chunk(file, [](std::string_view chunk, std::uint32_t checksum) {
        const bool is_critical = (chunk[0] & 0x20) == 0;
        if (is_critical &&
            crc32_z(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size()) != checksum) {
            throw input_error("it is damaged: a checksum is wrong");
        }
    });
}

std::optional<wide_colour> png_colour_key(std::string_view file) {
    enum colour_type : std::uint32_t { grey = 0, rgb = 2 };
    const std::uint32_t depth = big_endian(file, 24, 1);
    const std::uint32_t type = big_endian(file, 25, 1);
    if ((type != grey && type != rgb) || depth == 0 || depth > 16) {
        return std::nullopt;
    }
    const std::uint32_t most = (1U << depth) - 1;
    std::optional<wide_colour> key;
    for_each_chunk(file, [&](std::string_view chunk, std::uint32_t) {
        const auto sample = [&](std::uint32_t i) {
            return (big_endian(chunk, type == rgb ? 4 + 2 * i : 4, 2) & most) * (0xFFFF / most);
        };
        if (chunk.starts_with("tRNS")) {
            key = {sample(0), sample(1), sample(2)};
        }
    });
    return key;
}

} // namespace ctlcd::tool
