// The kinds of BMP that `ctlcd image` reads.
#include "support/pictures.hpp"

#include <stb_image_write.h>

using namespace std::string_literals;
using support::art_of;
using support::is_refused;

namespace {

std::string fields(int size, std::initializer_list<long> values) {
    std::string bytes;
    for (const long value : values) {
        for (int i = 0; i != size; ++i) {
            bytes += static_cast<char>(value >> 8 * i);
        }
    }
    return bytes;
}

std::string with_file_header(const std::string& headers, const std::string& data) {
    const long offset = 14 + std::ssize(headers);
    return "BM" + fields(4, {offset + std::ssize(data), 0, offset}) + headers + data;
}

// `table` is the palette or the masks.
std::string bmp(long width, long height, long depth, long coding, const std::string& table,
                const std::string& data, long header_size = 40) {
    std::string header = fields(4, {header_size, width, height}) + fields(2, {1, depth});
    header += fields(4, {coding, 0, 0, 0, 0, 0});
    header.resize(static_cast<std::size_t>(header_size));
    return with_file_header(header + table, data);
}

const std::string white_black = fields(4, {0xFFFFFF, 0});
const std::string rows = "\x60\0\0\0\x80\x40\0\0"s;
const std::string runs_of_8 = "\0\3\1\0\1\0\2\1\0\0\0\2\3\0\1\1\0\1"s;

} // namespace

TEST_CASE("a BMP with a palette is read, under any header") {
    for (const long header_size : {16, 40, 64, 108, 124}) {
        CHECK(art_of(bmp(10, 2, 1, 0, white_black, rows, header_size)) == "#........#/.##.......");
    }
    CHECK(art_of(bmp(3, -2, 1, 0, white_black, rows)) == ".##/#..");
    CHECK(art_of(bmp(3, 1, 2, 0, white_black, "\x44")) == "#.#");
    CHECK(art_of(bmp(3, 1, 4, 0, white_black, "\x01\x10")) == ".##");
    const std::string os2 = fields(4, {12}) + fields(2, {3, 2, 1, 1}) + fields(3, {0, 0xFFFFFF});
    CHECK(art_of(with_file_header(os2, rows)) == ".##/#..");
}

TEST_CASE("a BMP's colours are read through its masks") {
    const auto level_of = [](const std::string& file) {
        return ctlcd::tool::read_image(file).pixels.at(0).level;
    };
    CHECK(level_of(bmp(1, 1, 16, 0, "", "\xFF\x7F")) == 255);
    CHECK(level_of(bmp(1, 1, 16, 0, "", "\x10\x42")) == 132);
    CHECK(art_of(bmp(2, 1, 16, 3, fields(4, {0xF800, 0x7E0, 0x1F}), fields(2, {0x7E0, 0xF81F}))) ==
          ".#");
    CHECK(art_of(bmp(2, 1, 24, 0, "", fields(3, {0xFF6000, 0x0060FF}))) == ".#");
    CHECK(level_of(bmp(1, 1, 32, 3, fields(4, {0x3FF00000, 0xFFC00, 0x3FF}),
                       fields(4, {0x20080200}))) == 128);
    CHECK(level_of(bmp(1, 1, 64, 0, "", fields(2, {4096, 4096, 4096, 8192}))) == 188);
}

TEST_CASE("a BMP's fourth byte is alpha, unless it is 0 throughout") {
    CHECK(art_of(bmp(2, 1, 32, 0, "", fields(4, {0, 0xFFFFFF}))) == "#.");
    CHECK(art_of(bmp(2, 1, 32, 0, "", fields(4, {0, 0xFF000000}))) == ".#");
    CHECK(art_of(bmp(2, 1, 16, 6, fields(4, {0xF00, 0xF0, 0xF, 0xF000}), fields(2, {0, 0xF000}))) ==
          ".#");
}

TEST_CASE("a BMP's runs are read, and what they pass over has no dots") {
    CHECK(art_of(bmp(5, 2, 8, 1, white_black, runs_of_8)) == "...#./#.###");
    CHECK(art_of(bmp(5, 2, 8, 1, white_black, runs_of_8), {.inverts = true}) == "...../.#...");
    CHECK(art_of(bmp(6, 1, 4, 2, white_black, "\3\x10\0\3\x01\x10\0\1"s)) == "#.#.##");
    CHECK(art_of(bmp(3, 1, 24, 4, "", "\2\0\0\0\1\xFF\xFF\xFF\0\1"s, 64)) == "##.");
    CHECK(art_of(bmp(3, 1, 8, 1, white_black, "\4\1\0\0"s)) == "###");
}

TEST_CASE("a BMP may hold a PNG") {
    const std::uint8_t levels[] = {255, 0};
    std::string png;
    const auto append = [](void* file, void* bytes, int count) {
        static_cast<std::string*>(file)->append(static_cast<char*>(bytes),
                                                static_cast<std::size_t>(count));
    };
    stbi_write_png_to_func(append, &png, 2, 1, 1, levels, 0);
    CHECK(art_of(bmp(2, 1, 0, 5, "", png)) == ".#");
}

TEST_CASE("a damaged BMP is refused") {
    CHECK(is_refused(bmp(1, 1, 8, 0, white_black, "\2"), "not in its palette"));
    CHECK(is_refused(bmp(1, 1, 7, 0, white_black, "\1"), "depth"));
    CHECK(is_refused(bmp(1, 1, 8, 0, white_black, "\1", 44), "header"));
    CHECK(is_refused(bmp(1, 1, 16, 3, fields(4, {5, 2, 8}), "ab"), "gap"));
    CHECK(is_refused(bmp(3, 1, 8, 1, white_black, "\5\1\0\1"s), "leaves the picture"));
    CHECK(is_refused(bmp(3, 1, 8, 1, white_black, "\0\0\1\1\0\1"s), "leaves the picture"));
    CHECK(is_refused(bmp(3, 1, 8, 1, white_black, "\0\2\4\0\0\1"s), "leaves the picture"));
    // The last row's padding is no loss.
    for (const std::string& file : {bmp(10, 2, 1, 0, white_black, rows.substr(0, 6)),
                                    bmp(5, 2, 8, 1, white_black, runs_of_8)}) {
        CHECK(support::refusal_of(file) == "");
        for (std::size_t size = 2; size != file.size(); ++size) {
            REQUIRE(is_refused(file.substr(0, size), "cut short"));
        }
    }
}
