#include "support/gzip.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <zlib.h>

#include <array>

namespace ctlcd::tool {

std::string without_gzip(std::string_view file, std::size_t most_bytes) {
    if (!file.starts_with("\x1F\x8B")) {
        return std::string(file);
    }
    constexpr int with_gzip_header = 16;
    z_stream stream{};
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(file.data())); // only read
    stream.avail_in = static_cast<uInt>(file.size());
    int status = inflateInit2(&stream, MAX_WBITS + with_gzip_header);
    std::string unpacked;
    std::array<char, 1 << 16> block{};
    while (status == Z_OK && unpacked.size() <= most_bytes) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        unpacked.append(block.data(), block.size() - stream.avail_out);
    }
    inflateEnd(&stream);
    if (unpacked.size() > most_bytes) {
        throw input_error("it unpacks to more than " + with_commas(most_bytes) + " bytes");
    }
    if (status != Z_STREAM_END) {
        throw input_error("it is a gzip file that is damaged or cut short");
    }
    return unpacked;
}

} // namespace ctlcd::tool
