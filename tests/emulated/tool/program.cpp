// `ctlcd run` as a user meets it.
#include "shell.hpp"

#include "support/files.hpp"
#include "support/strings.hpp"
#include "view/png_view.hpp"

#include <stb_image.h>

#include <algorithm>
#include <filesystem>
#include <map>

using namespace ctlcd::tool;

namespace {

class photo {
public:
    explicit photo(const std::string& path)
        : pixels_(stbi_load(path.c_str(), &width_, &height_, nullptr, 3), stbi_image_free) {
        REQUIRE(pixels_ != nullptr);
    }

    struct rgb {
        int red;
        int green;
        int blue;
    };

    rgb at(pixel_position where) const {
        REQUIRE((where.x < width_ && where.y < height_));
        const stbi_uc* const pixel =
            pixels_.get() + std::ptrdiff_t{3} * (where.y * width_ + where.x);
        return {pixel[0], pixel[1], pixel[2]};
    }

private:
    int width_ = 0;
    int height_ = 0;
    std::unique_ptr<stbi_uc, void (*)(void*)> pixels_;
};

pixel_position on_16x2(int x, int y) {
    picture shape;
    shape.width = 80;
    shape.height = 16;
    shape.cell_width = 5;
    shape.cell_height = 8;
    return centre_of_dot(shape, x, y);
}

// The time and level of each change, by wire.
std::map<std::string, std::vector<std::pair<long, char>>> read_vcd(const std::string& text) {
    std::map<char, std::string> names;
    std::map<std::string, std::vector<std::pair<long, char>>> changes;
    long time = -1;
    for (const std::string& line : split(text, '\n')) {
        if (line.starts_with("$var")) {
            names[split(line, ' ').at(3).at(0)] = split(line, ' ').at(4);
        } else if (line.starts_with('#')) {
            REQUIRE(std::stol(line.substr(1)) > time);
            time = std::stol(line.substr(1));
        } else if (line.size() == 2) {
            changes[names.at(line[1])].emplace_back(time, line[0]);
        }
    }
    return changes;
}

} // namespace

TEST_CASE_FIXTURE(shell, "it prints the panel, the glyphs that have no name, and the figures") {
    CHECK(run("good") == 0);
    CHECK(err == "");
    CHECK(out.substr(0, out.find("atmega328p at 16 MHz: flash ")) == "┌────────────────┐\n"
                                                                     "│Hello, world!   │\n"
                                                                     "│21.5 °C \\①      │\n"
                                                                     "└────────────────┘\n"
                                                                     " ① 0x02\n"
                                                                     " ▕▀▄▀▄▀▏\n"
                                                                     " ▕▀   ▄▏\n"
                                                                     " ▕▀▀▀▀▀▏\n"
                                                                     " ▕█▄  ▀▏\n");
    CHECK(prints("RAM 42 B")); // 16 bytes of glyphs, and strings of 14 and 11, rounded up to even
    CHECK(prints("(finished)\n"));
    CHECK(run("good", "--rom cyrillic --marks") == 0);
    CHECK(prints("21.5 ·C"));
    CHECK(prints("Mark 255 at "));
}

TEST_CASE_FIXTURE(shell, "simavr is silent") {
    run("toggle_atmega8", "--fault missing");
    CHECK(out.starts_with("┌"));
    CHECK(run("cpu") == 1);
    CHECK(out.starts_with("┌"));
    CHECK(prints("The firmware crashed: "));
    CHECK(err == "");
}

TEST_CASE_FIXTURE(shell, "broken rules are listed, and a flood is cut short") {
    CHECK(run("hasty") == 1);
    CHECK(prints("Broken rule enable_pulse, once."));
    CHECK(prints(" ms: measured 125 ns, limit 450 ns\n"));
    CHECK(prints("Broken rule busy, "));
    CHECK(prints(" more\n"));
    CHECK(std::ranges::count(out, '\n') < 25);
}

TEST_CASE_FIXTURE(shell, "--expect wants whole rows, in order") {
    CHECK(run("good", "--expect 'Hello, world!'") == 0);
    CHECK(run("twi", "--fault missing --time 1ms --expect ''") == 1);
    CHECK(run("good", "--expect 'Hello'") == 1);
    CHECK(prints("Expected the row 'Hello'"));
    CHECK(run("good", "--expect 'Hello, world!' --expect 'Hello, world!'") == 1);
    CHECK(run("good", "--expect 'Hello, world!' --time 60ms") == 1);
    CHECK(prints("60 ms simulated (time limit)"));
    CHECK(run("good", "--panel tc2004a --expect 'Hello, world!' --expect '' --expect ''") == 0);
}

TEST_CASE_FIXTURE(shell, "the panel is watched while the firmware runs") {
    CHECK(run("good", "--expect 'Hello, world!@1s' --flicker --gif it.gif") == 0);
    CHECK(text_of(folder + "/it.gif").starts_with("GIF89a"));
    CHECK(run("good", "--expect 'Hello, world!@60ms'") == 1);
    CHECK(prints("at 60 ms, when the panel showed no text.\n"));
}

TEST_CASE_FIXTURE(shell, "a bad file or flag gets one line and status 2") {
    REQUIRE(run("good") == 0);
    const std::string original = text_of(folder + "/it.elf");
    write_file(folder + "/empty", "");
    write_file(folder + "/short", original.substr(0, 100));
    write_file(folder + "/huge", original);
    std::filesystem::resize_file(folder + "/huge", std::uintmax_t{65} << 20);
    std::filesystem::create_symlink("it.elf", folder + "/link");
    for (const char* words : {"",
                              "walk",
                              "run",
                              "run absent",
                              "run .",
                              "run empty",
                              "run short",
                              "run huge",
                              "run it.elf it.elf",
                              "run it.elf --colour",
                              "run it.elf --clock",
                              "run it.elf --clock 16",
                              "run it.elf --time soon",
                              "run it.elf --font 5x8",
                              "run it.elf --columns x",
                              "run it.elf --wiring 'a\nb'",
                              "run it.elf --png absent/it.png",
                              "run it.elf --vcd .",
                              "run it.elf --png ./it.elf",
                              "run it.elf --vcd link",
                              "run it.elf --png a --vcd ./a"}) {
        CAPTURE(std::string(words));
        CHECK(ctlcd(words) == 2);
        CHECK(out == "");
        CHECK(err.starts_with("ctlcd: "));
        CHECK(std::ranges::count(err, '\n') == 1);
    }
    CHECK(text_of(folder + "/it.elf") == original);
    CHECK(std::distance(std::filesystem::directory_iterator(folder), {}) == 7);
    CHECK(ctlcd("run --help") == 0);
    CHECK(prints("--wiring"));
}

TEST_CASE_FIXTURE(shell, "the PNG has the module's colours and every dot of a glyph") {
    REQUIRE(run("good", "--png blue.png") == 0);
    REQUIRE(run("good", "--png green.png --panel tsm1602") == 0);
    REQUIRE(run("good", "--png dark.png --wiring 4bit,backlight=B2") == 0);
    const photo blue(folder + "/blue.png");
    const photo green(folder + "/green.png");

    // The second glyph, then the cursor.
    const char* const art[] = {"#.#.#.....", ".#.#......", "#.........", "....#.....",
                               "#####.....", "..........", "#...#.....", "##...#####"};
    for (int y = 0; y < 8; ++y) {
        for (int x = 0; x < 10; ++x) {
            const pixel_position dot = on_16x2(45 + x, 8 + y);
            CHECK((blue.at(dot).red > 200) == (art[y][x] == '#'));
            CHECK((green.at(dot).green < 80) == (art[y][x] == '#'));
        }
    }
    CHECK(blue.at(on_16x2(25, 9)).red > 200); // the left of the ROM's degree sign
    const pixel_position unlit = on_16x2(46, 8);
    CHECK(blue.at(unlit).blue > 2 * blue.at(unlit).green);
    CHECK(green.at(unlit).green > 3 * green.at(unlit).blue);
    const pixel_position between_cells{(on_16x2(44, 8).x + on_16x2(45, 8).x) / 2, unlit.y};
    CHECK(green.at(between_cells).green > green.at(unlit).green);
    CHECK(photo(folder + "/dark.png").at(unlit).blue < blue.at(unlit).blue / 2);
}

TEST_CASE_FIXTURE(shell, "the VCD holds the nibbles that were sent, and their times") {
    REQUIRE(run("good", "--vcd it.vcd") == 0);
    auto wires = read_vcd(text_of(folder + "/it.vcd"));
    REQUIRE(wires.size() == 6);
    CHECK(wires["e"].at(0) == std::pair{0L, 'z'});
    CHECK(wires["e"].at(3).first - wires["e"].at(2).first == 1125); // 16 cycles and cbi

    std::string nibbles;
    for (std::size_t fall = 3; fall < wires["e"].size(); fall += 2) {
        int nibble = 0;
        for (const char* name : {"d7", "d6", "d5", "d4"}) {
            const auto after = std::ranges::upper_bound(wires[name], wires["e"][fall]);
            nibble = nibble << 1 | (std::prev(after)->second == '1' ? 1 : 0);
        }
        nibbles += "0123456789ABCDEF"[nibble];
    }
    CHECK(nibbles.starts_with("3332280C01"));
    CHECK(nibbles.find("48656C6C6F") != std::string::npos); // Hello
}

TEST_CASE_FIXTURE(shell, "a graphic panel is drawn in braille and as a PNG") {
    CHECK(run("graphic", "--panel ts240128d --png it.png --expect '  Hello, world!'") == 0);
    CHECK(split(out, '\n').at(1).starts_with("│⠑⢄⠀"));
    CHECK(split(out, '\n').at(33).starts_with("└"));

    picture shape;
    shape.width = 240;
    shape.height = 128;
    const photo image(folder + "/it.png");
    for (int y = 16; y < 128; ++y) {
        CHECK(image.at(centre_of_dot(shape, y, y)).green < 80);
        CHECK(image.at(centre_of_dot(shape, y + 1, y)).green > 120);
    }
}

TEST_CASE("the trace shows the panel's answer once tDDR has passed") {
    part_of board("inputs", 8, {.wiring = "4bit-rw", .keeps_trace = true});
    board.run();
    auto wires = read_vcd(board.history().value_or(trace(0)).vcd(board.mcu().now()));
    const long rise = wires["e"].rbegin()[1].first;
    const long fall = wires["e"].back().first;
    REQUIRE(wires["d7"].size() > 3);
    CHECK(wires["d7"].rbegin()[2] == std::pair{rise, 'x'});
    CHECK(wires["d7"].rbegin()[1] == std::pair{rise + 360, '1'});
    CHECK(wires["d7"].back() == std::pair{fall, 'z'});
}
