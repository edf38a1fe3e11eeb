// PNG, JPEG, GIF and Netpbm in `ctlcd image`, its scaling, and the header that it writes.
#include "support/conversions.hpp"
#include "support/pictures.hpp"

#include <stb_image_write.h>
#include <zlib.h>

#include <algorithm>
#include <random>

using namespace ctlcd::tool;
using namespace std::string_literals;
using support::art_of;
using support::is_refused;
using support::refusal_of;

namespace {

void append(void* file, void* bytes, int count) {
    static_cast<std::string*>(file)->append(static_cast<char*>(bytes), static_cast<size_t>(count));
}

std::string png(int width, int channels, const std::vector<std::uint8_t>& samples) {
    std::string file;
    const int height = static_cast<int>(samples.size()) / width / channels;
    stbi_write_png_to_func(append, &file, width, height, channels, samples.data(), 0);
    return file;
}

std::string widened(const std::string& text, const std::string& mark, std::size_t place) {
    std::string wide = mark;
    for (const char letter : text) {
        wide += std::string(mark.size(), '\0').replace(place, 1, 1, letter);
    }
    return wide;
}

std::string big_endian(std::size_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
            static_cast<char>(value >> 8), static_cast<char>(value)};
}

// After the PNG's header.
std::string with_chunk(std::string file, const std::string& chunk) {
    const uLong crc = crc32_z(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size());
    return file.insert(33, big_endian(chunk.size() - 4) + chunk + big_endian(crc));
}

// Blocks of 8 by 8, which lose nothing: "#../##." as stored.
std::string jpeg(char orientation = 1) {
    std::vector<std::uint8_t> levels;
    for (int i = 0; i != 24 * 16; ++i) {
        levels.push_back("#..##."[i / (24 * 8) * 3 + i % 24 / 8] == '#' ? 0 : 255);
    }
    std::string file;
    stbi_write_jpg_to_func(append, &file, 24, 16, 1, levels.data(), 95);
    return file.insert(2, "\xFF\xE1\0\x22"
                          "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
                              orientation + std::string(6, '\0'));
}

// One row of pixels from the palette black, white, and a black that is transparent. Each code has
// four bits, and follows one that clears the table.
std::string gif_frame(char left, char top, const std::string& indices) {
    const auto width = static_cast<char>(indices.size());
    std::string frame = "\x21\xF9\x04\x01\0\0\x02\0,"s;
    frame += {left, 0, top, 0, width, 0, 1, 0, 0, 3, static_cast<char>(width + 1)};
    for (const char index : indices) {
        frame += static_cast<char>((index - '0') << 4 | 8);
    }
    return frame + "\x09\0"s;
}

std::string gif(char width, char height, const std::string& frames) {
    return "GIF89a" + std::string{width, 0, height, 0} + "\x82\0\0\0\0\0\xFF\xFF\xFF"s +
           std::string(18, '\0') + frames + ";";
}

const std::string wanted = "#........#/.##.......";
const std::string plain_pbm = "P1\r\n# by GIMP\r\n10 2\r\n1000000001#row\r\n0 1 1 0000000";
const std::string raw_pbm = "P4\n# by GIMP\n10 2\n\x80\x7F\x60\x00"s;
const std::string xbm = "/* { */\r\n#define my-logo_width 10\r\n#define my-logo_height 2\r\n"
                        "#define my-logo_x_hot 1\r\nstatic unsigned char my-logo_bits[] = {\r\n"
                        " 0x01, 0XFE, // 0x55\r\n 6, 0x00, };";

} // namespace

TEST_CASE("each format gives the same picture, however an editor saved it") {
    for (const std::string& file : {plain_pbm, xbm}) {
        CHECK(art_of(file) == wanted);
        CHECK(art_of("\xEF\xBB\xBF" + file) == wanted);
        CHECK(art_of(widened(file, "\xFF\xFE", 0)) == wanted);
        CHECK(art_of(widened(file, "\xFE\xFF", 1)) == wanted);
        CHECK(art_of(widened(file, "\xFF\xFE\0\0"s, 0)) == wanted);
    }
    CHECK(art_of(raw_pbm) == wanted);
    CHECK(art_of("P4\r\n10 2\r\n\x80\x40\x60\x00"s) == wanted);
    CHECK(art_of("P4 8 1\r\n") == "....#.#.");
    CHECK(art_of("P4 8 1\n#") == "..#...##");
    CHECK(
        art_of("#define a_width 10\n#define a_height 2\nstatic short a_bits[]={0x0201,0x0006};") ==
        wanted);
}

TEST_CASE("PGM and PPM are read at any depth, plain or raw") {
    CHECK(art_of("P2 4 1 15 0 7 8 15\n") == "##..");
    CHECK(art_of("P5 3 1 255\n\x0A\x80\x7F") == "#.#");
    CHECK(art_of("P5\r\n2 1\r\n255\r\n\xFF\0"s) == ".#");
    CHECK(art_of("P5 2 1 1000\n\x01\xF0\x02\x00"s) == "#.");
    CHECK(art_of("P3 3 1 1  1 0 0  0 1 0  0 0 1") == "#.#");
    CHECK(art_of("P6 2 1 255\n\xFF\0\0\0\xFF\0"s) == "#.");
    CHECK(is_refused("P2 2 1 15 0 16", "pixel 2 is not from 0 to 15"));
    CHECK(is_refused("P2 1 1 0 0", "maximum"));
    CHECK(is_refused("P5 1 1 255\n    ", "more pixels"));
}

TEST_CASE("a JPEG is turned as its EXIF says") {
    const std::string upright[] = {"#../##.",  "..#/.##",  ".##/..#",  "##./#..",
                                   "##/.#/..", "##/#./..", "../#./##", "../.#/##"};
    for (char orientation = 1; orientation != 9; ++orientation) {
        CHECK(art_of(jpeg(orientation), {}, {pixel_size{3, 3}}) == upright[orientation - 1]);
    }
    CHECK(read_image(jpeg(6)).width == 16);
}

TEST_CASE("a JPEG's harmless oddity is taken, and does not hide a loss") {
    std::string odd = jpeg();
    odd[odd.find("JFIF") + 5] = 3; // a version that does not exist
    odd.insert(odd.find("\xFF\xDB"), "stray");
    CHECK(art_of(odd) == art_of(jpeg()));
    CHECK(is_refused(odd.substr(0, odd.size() - 9), "pixels are missing"));
    CHECK(is_refused(odd.erase(odd.size() - 12, 10), "pixels are missing"));
}

TEST_CASE("a GIF gives its first frame, in its place") {
    CHECK(art_of(gif(4, 1, gif_frame(0, 0, "0120"))) == "#..#");
    CHECK(art_of(gif(4, 1, gif_frame(0, 0, "0120")), {.inverts = true}) == ".#..");
    CHECK(art_of(gif(4, 2, gif_frame(1, 1, "00") + gif_frame(0, 0, "0000"))) == "..../.##.");
}

TEST_CASE("a picture is fitted in its own proportions") {
    const auto fit = [](const std::string& file, pixel_size box, const dot_options& options = {}) {
        return art_of(file, options, {box});
    };
    CHECK(fit("P1 4 2 1100 1100", {2, 9}) == "#.");
    CHECK(fit("P1 4 2 1100 1100", {9, 1}) == "#.");
    CHECK(fit("P1 2 1 10", {4, 4}) == "##../##..");
    CHECK(fit(png(4000, 1, std::vector<std::uint8_t>(4000)), {4, 4}) == "####");
    CHECK(read_image("P2 3 1 255 0 30 240", {pixel_size{1, 1}}).pixels[0].level == 90);
    // The black under what is transparent does not darken its neighbours.
    CHECK(fit(png(4, 2, {255, 255, 255, 255, 255, 255, 0, 0}), {1, 1}, {.threshold = 250}) == ".");
    CHECK(is_refused("P1 1 1 1", "when fitted, it is 400x400", {pixel_size{400, 400}}));
    CHECK(is_refused("P4 16320 12240 ", "ends before", {pixel_size{8, 8}}));
    CHECK(is_refused("P4 16000 16000 ", "250,000,000", {pixel_size{8, 8}}));
}

TEST_CASE("no other format is decoded") {
    for (const std::string& file : {"<svg width='1' height='1'/>"s, "%!PS-Adobe-3.0\nshowpage"s,
                                    "II*\0\x08\0\0\0"s, "P7\nWIDTH 1\n"s}) {
        CHECK(is_refused(file, "not a PNG"));
    }
    CHECK(is_refused("GIF8<svg width='1' height='1'/>", "damaged"));
}

TEST_CASE("dark is a dot, by the threshold and by brightness") {
    const std::string greys = png(4, 1, {0, 127, 128, 255});
    CHECK(art_of(greys) == "##..");
    CHECK(art_of(greys, {.threshold = 129}) == "###.");
    CHECK(art_of(greys, {.inverts = true}) == "..##");
    CHECK(art_of(png(3, 3, {255, 0, 0, 0, 255, 0, 0, 0, 255})) == "#.#");
}

TEST_CASE("what is transparent has no dots, inverted or not") {
    const std::string file = png(5, 2, {0, 255, 0, 0, 255, 0, 255, 255, 0, 100});
    CHECK(art_of(file) == "#....");
    CHECK(art_of(file, {.inverts = true}) == "...#.");
    const std::string keyed = png(2, 3, {1, 2, 3, 1, 2, 4});
    CHECK(art_of(with_chunk(keyed, "tRNS\0\1\0\2\0\3"s)) == ".#");
    CHECK(art_of(with_chunk(png(2, 1, {5, 6}), "tRNS\0\6"s)) == "#.");
}

TEST_CASE("dithering keeps the brightness, and leaves black and white clean") {
    std::vector<std::uint8_t> levels(1600, 64);
    levels.resize(1640, 255);
    levels.resize(1680, 0);
    const std::string art = art_of(png(40, 1, levels), {.dithers = true});
    CHECK(std::abs(std::ranges::count(art, '#') - 1240) < 20);
    CHECK(art.ends_with(std::string(40, '.') + "/" + std::string(40, '#')));
}

TEST_CASE("a broken or oversized file gets one line that says what is wrong") {
    CHECK(is_refused("", "empty"));
    CHECK(is_refused("P1 0 1", "no pixels"));
    CHECK(is_refused("P1 99999999999 1", "no valid width"));
    CHECK(is_refused("P4 65535 65535 ", "65535x65535"));
    CHECK(is_refused("P1 2 1 1 2", "pixel 2"));
    CHECK(is_refused(plain_pbm + "1", "more pixels"));
    CHECK(is_refused("#define a_width 8\nchar a_bits[] = {1};", "lacks"));
    CHECK(
        is_refused("#define a_width 8\n#define a_height 2\nchar a_bits[] = {1};", "has 1 values"));
    CHECK(is_refused("#define a_width 8\n#define a_height 1\nchar a_bits[] = {0x100};", "0x100"));
    CHECK(is_refused(png(2049, 1, std::vector<std::uint8_t>(2049)), "2049x1, and an image has"));
    CHECK(is_refused(jpeg().erase(jpeg().size() - 12, 10), "pixels are missing"));
    std::string flipped = png(4, 1, {0, 127, 128, 255});
    flipped[45] ^= 1;
    CHECK(is_refused(flipped, "checksum"));
}

TEST_CASE("a file that is cut short anywhere is refused") {
    // The XBM's semicolon and the marks at the GIF's end are no loss.
    const std::string frame = gif(4, 1, gif_frame(0, 0, "0110"));
    for (const std::string& file :
         {plain_pbm, raw_pbm, xbm.substr(0, xbm.size() - 1), png(2, 1, {0, 255}), jpeg(),
          frame.substr(0, frame.size() - 2), "P6 1 1 999\n\1a\1b\1c"s}) {
        for (std::size_t size = 0; size != file.size(); ++size) {
            INFO(file.substr(0, 2), " at ", size);
            REQUIRE(refusal_of(file.substr(0, size)) != "");
        }
    }
}

TEST_CASE("a file with random damage is refused, or read whole") {
    std::mt19937 random(1);
    for (int trial = 0; trial != 6000; ++trial) {
        std::string file = std::array{plain_pbm, raw_pbm, xbm}[random() % 3];
        file.replace(random() % file.size(), random() % 3, random() % 3,
                     file[random() % file.size()]);
        if (refusal_of(file).empty()) {
            const grey_image image = read_image(file);
            REQUIRE(image.pixels.size() == std::size_t{image.width} * image.height);
        }
    }
}

TEST_CASE("the program writes the committed sample, and a failure leaves that as it was") {
    const support::conversion_folder folder;
    const std::string sample = support::source_file("tests/support/sample_image");
    CHECK(folder.convert("image", sample + ".pbm", "--name sample --fit 11x9") == 0);
    CHECK(folder.convert("image", sample + ".hpp") == 2);
    CHECK(folder.convert("image", folder.header_path()) == 2);
    CHECK(folder.convert("image", folder.add("cut.jpg", jpeg().substr(0, jpeg().size() - 9))) == 2);
    CHECK(std::ranges::count(folder.errors(), '\n') == 1);
    for (const char* flags : {"--name 1st", "--threshold 256", "--fit 8", "--fit 0x8",
                              "--size 11x4", "--layout diagonal"}) {
        CHECK(folder.convert("image", sample + ".pbm", flags) == 2);
    }
    CHECK(folder.header() == support::contents_of(sample + ".hpp"));
}
