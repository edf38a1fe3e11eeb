// Films, expectations and flicker, on panels that are given bytes at chosen times.
#include "watch/watch.hpp"

#include "panel/catalogue.hpp"
#include "panel/factory.hpp"
#include "support/error.hpp"
#include "support/scratch_folder.hpp"
#include "view/png_view.hpp"

#include <doctest/doctest.h>
#include <stb_image.h>

#include <filesystem>

using namespace ctlcd::tool;
using namespace std::chrono_literals;
namespace wire = ctlcd::sim::wire;

namespace {

// A byte takes 100 us, and counts from the middle of that.
struct bench {
    bench(const watch_flags& flags, const run_options& options)
        : panel(make_device(options, find_wiring(options))), watcher(flags, *panel) {}

    void drive(ctlcd::sim::wires levels) {
        watcher.reach(now);
        panel->drive(now, {~ctlcd::sim::wires{0}, levels | wire::backlight});
    }

    void strobe(ctlcd::sim::wires idle, ctlcd::sim::wires strobe) {
        for (const ctlcd::sim::wires levels : {idle, idle ^ strobe, idle, idle}) {
            drive(levels);
            now += 25us;
        }
    }

    std::unique_ptr<device> panel;
    watch watcher;
    duration now = 50ms;
};

struct text_bench : bench {
    explicit text_bench(const watch_flags& flags) : bench(flags, {.wiring = "8bit"}) {
        command(0x38);
        command(0x0C);
    }

    void command(std::uint8_t code) { strobe(code, wire::e); }

    void print(duration time, std::uint8_t address, std::string_view text) {
        now = time;
        command(0x80 | address);
        for (const char letter : text) {
            strobe(wire::rs | static_cast<std::uint8_t>(letter), wire::e);
        }
    }
};

// 32x16 dots, with text at 0 and graphics at 0x100.
struct dot_bench : bench {
    explicit dot_bench(const watch_flags& flags)
        : bench(flags, {.panel = "32x16", .wiring = "8080,reset=none"}) {
        for (const auto& [code, value] :
             {std::pair{0x40, 0}, {0x41, 4}, {0x42, 0x100}, {0x43, 4}, {0x22, 1}}) {
            set(code, value);
        }
        for (int at = 0; at != 0x140; ++at) {
            store(at, 0);
        }
        write(wire::cd | 0x80);
        write(wire::cd | 0x9C);
    }

    void write(int levels) {
        strobe(wire::wr | wire::rd | wire::reset | static_cast<unsigned>(levels), wire::wr);
    }

    void set(int code, int value) {
        write(value & 0xFF);
        write(value >> 8);
        write(static_cast<int>(wire::cd) | code);
    }

    void store(int address, int byte) {
        set(0x24, address);
        write(byte);
        write(wire::cd | 0xC0);
    }
};

// As another decoder plays it.
struct played_film {
    explicit played_film(const std::string& path) {
        const std::vector<std::uint8_t> file = read_file(path, 1 << 20);
        int* times = nullptr;
        int count = 0;
        stbi_uc* const bytes =
            stbi_load_gif_from_memory(file.data(), static_cast<int>(file.size()), &times, &width,
                                      &height, &count, nullptr, 4);
        REQUIRE(bytes != nullptr);
        delays.assign(times, times + count);
        pixels.assign(bytes, bytes + std::ptrdiff_t{4} * width * height * count);
        stbi_image_free(bytes);
        stbi_image_free(times);
    }

    // On the blue glass.
    bool shows(int frame, const picture& shown) const {
        bool same = true;
        for (int y = 0; y != shown.height; ++y) {
            for (int x = 0; x != shown.width; ++x) {
                const pixel_position at = centre_of_dot(shown, x, y);
                const int red = 4 * ((frame * height + at.y) * width + at.x);
                same = same && (pixels.at(static_cast<std::size_t>(red)) > 200) == shown.dot(x, y);
            }
        }
        return same;
    }

    int width = 0;
    int height = 0;
    std::vector<int> delays; // in milliseconds
    std::vector<std::uint8_t> pixels;
};

std::string unmet(const std::vector<std::string>& rows, bool stays_so = false) {
    text_bench lcd({.rows = rows});
    lcd.print(100ms, 0x00, "One");
    lcd.print(110ms, 0x40, "me@home");
    lcd.print(200ms, 0x00, "Nap@5s");
    return lcd.watcher.finish(300ms, stays_so);
}

} // namespace

TEST_CASE("a row is expected at its time, and a row with an @ of its own at the end") {
    CHECK(unmet({"One@150ms", "me@home@150ms", "Nap@5s@250ms", "@60ms"}) == "");
    CHECK(unmet({"Nap@5s", "me@home"}) == "");
    CHECK(unmet({"me@home", "Nap@5s"}) != "");
    CHECK(unmet({"One"}) == "Expected the row 'One', which the panel does not show.\n");
    CHECK(unmet({"One@99ms"}) ==
          "Expected the row 'One' at 99 ms, when the panel showed no text.\n");
    CHECK(unmet({"me@home@150ms", "One@150ms"}) ==
          "Expected the row 'One' below the one before it at 150 ms, when the panel showed 'One', "
          "'me@home'.\n");
    CHECK(unmet({"One@100.35ms", "On@100.349ms"}) == ""); // the fall of E for the third letter
    CHECK(unmet({"me@home@1s"}, true) == "");
    CHECK(unmet({"me@home@1s"}) ==
          "Expected the row 'me@home' at 1,000 ms, which is after the end at 300 ms.\n");
}

TEST_CASE_FIXTURE(support::scratch_folder,
                  "a picture is expected dot by dot, or as --png saved it") {
    std::string art = "P1 32 16\n" + std::string(std::size_t{32} * 16, '0');
    art.at(9 + 32 * 2 + 8) = '1';
    write_file(path + "/dot.pbm", art);
    write_file(path + "/small.pbm", "P1 1 1 1");
    const auto unmet_by = [&](int byte, const watch_flags& flags) {
        dot_bench lcd(flags);
        lcd.now = 500ms;
        lcd.store(0x100 + 4 * 2 + 1, byte);
        return lcd.watcher.finish(1s, false);
    };
    CHECK(unmet_by(0x80, {.png = path + "/dot.png", .pictures = {path + "/dot.pbm"}}) == "");
    CHECK(unmet_by(0x80, {.pictures = {path + "/dot.png", path + "/dot.png@0.6s"}}) == "");
    CHECK(unmet_by(0x80, {.pictures = {path + "/dot.pbm@400ms"}})
              .ends_with("dot.pbm' at 400 ms, but 1 dot differs, at x 8, y 2.\n"));
    CHECK(unmet_by(0x11, {.pictures = {path + "/dot.png"}})
              .ends_with("dot.png', but 3 dots differ, within x 8 to 15, y 2.\n"));
    CHECK_THROWS_AS(dot_bench({.pictures = {path + "/small.pbm"}}), input_error);
}

TEST_CASE("a cell flickers if it is erased and written again, and not if it only changes") {
    text_bench lcd({.finds_flicker = true});
    lcd.print(100ms, 0x40, "Fan 10");
    lcd.print(110ms, 0x40, "Fan 11");
    lcd.print(120ms, 0x40, "Fan 12");
    lcd.print(200ms, 0x40, "      ");
    lcd.print(251ms, 0x40, "Fan 12");
    CHECK(lcd.watcher.finish(300ms, false) == "");
    for (const duration time : {400ms, 470ms}) {
        lcd.now = time;
        lcd.command(0x01);
        lcd.print(time + 3ms, 0x40, time == 400ms ? "Fan 13" : "Fan 24");
    }
    CHECK(lcd.watcher.finish(500ms, false) ==
          "Flicker: 4 cells changed, and changed back within 50 ms.\n"
          "  row 1, columns 0 to 4: up to 2 times, first at 400.05 ms, for at most 3.5 ms\n");
}

TEST_CASE("dots flicker through the graphics, the text, a glyph, or the display's mode") {
    const auto report = [](int address, int byte) {
        dot_bench lcd({.flicker_time = "5ms"});
        for (int line = 0; line != 8; ++line) {
            lcd.store(0x800 + 0x81 * 8 + line, 0);
        }
        lcd.store(7, 0x81);
        lcd.store(address, byte);
        lcd.now = 500ms;
        lcd.store(address, 0);
        lcd.store(address, byte);
        return lcd.watcher.finish(1s, false);
    };
    CHECK(report(0x100 + 4 * 9 + 2, 0x60) ==
          "Flicker: 2 dots changed, and changed back within 5 ms.\n"
          "  x 17 to 18, y 9: once, first at 500.45 ms, for at most 500 us\n");
    CHECK(report(0x2100, 0x01).find("  x 7, y 0: once") != std::string::npos); // the RAM repeats
    CHECK(report(5, 'T' - ' ').find("  x 11 to 15, y 8 to 14: once") != std::string::npos);
    CHECK(report(0x800 + 0x81 * 8 + 2, 0x80).find("  x 24, y 10: once") != std::string::npos);
    CHECK(report(0x200, 0xFF) == "");

    dot_bench lcd({.finds_flicker = true});
    lcd.store(0x100, 0xF0);
    lcd.now = 500ms;
    lcd.write(wire::cd | 0x90);
    lcd.write(wire::cd | 0x9C);
    CHECK(lcd.watcher.finish(1s, false).starts_with("Flicker: 4 dots"));
}

TEST_CASE_FIXTURE(support::scratch_folder,
                  "a film has a frame for each picture, as long as that lasted") {
    text_bench lcd({.gif = path + "/it.gif"});
    const picture blank = lcd.panel->photograph();
    lcd.print(90ms, 0x00, "One");
    const picture one = lcd.panel->photograph();
    lcd.print(205ms, 0x00, "lost between frames");
    lcd.print(210ms, 0x00, "One                ");
    lcd.print(290ms, 0x4D, "Two");
    const picture two = lcd.panel->photograph();
    lcd.now = 790ms;
    lcd.command(0x85);
    lcd.command(0x0D);
    const picture block = lcd.panel->photograph();
    CHECK(lcd.watcher.finish(990ms, false) == "");

    const played_film film(path + "/it.gif");
    REQUIRE(film.delays == std::vector{100, 200, 500, 400, 400, 400});
    int frame = 0;
    for (const picture& shown : {blank, one, two, block, two, block}) {
        CHECK(film.shows(frame++, shown));
    }
}

TEST_CASE_FIXTURE(support::scratch_folder,
                  "outputs are tried before they are needed, and nothing is left") {
    const std::string input = path + "/input";
    write_file(input, "kept");
    check_outputs({.png = path + "/a", .gif = path + "/b"}, input, {{"--vcd", ""}});
    for (const watch_flags& flags : {watch_flags{.gif = path + "/absent/a"},
                                     {.gif = path},
                                     {.gif = input},
                                     {.png = path + "/a", .gif = path + "/./a"},
                                     {.png = path + "/a", .pictures = {path + "/a@1s"}}}) {
        CHECK_THROWS_AS(check_outputs(flags, input), input_error);
    }
    CHECK(std::distance(std::filesystem::directory_iterator(path), {}) == 1);
}
