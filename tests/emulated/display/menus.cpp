// The menu workload and the printer_controller example, as machine code.
#include "part.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

#include <algorithm>

using namespace ctlcd::tool;
using namespace std::chrono_literals;

namespace {

const std::vector<std::vector<std::string>> menu_labels{
    {"Back", "Temperature", "Fan speed", "Move axis", "Level bed", "Load filament", "Cool down",
     "Brightness", "Language", "Save", "Restore", "Summary"},
    {"Wróć", "Temperatura", "Prędkość went.", "Przesuń oś", "Poziomuj stół", "Załaduj", "Schłodź",
     "Jasność", "Język", "Zapisz", "Przywróć", "Wersja"},
    {"Zpět", "Teplota", "Otáčky větráku", "Posuň osu", "Vyrovnej stůl", "Zaveď vlákno", "Zchlaď",
     "Jas", "Čeština", "Ulož", "Obnov", "Přehled"}};

std::vector<std::string> menu_window(const std::vector<std::string>& labels, std::size_t selected) {
    std::vector<std::string> rows;
    for (std::size_t item = std::max<std::size_t>(selected, 3) - 3; rows.size() != 4; ++item) {
        const auto cells =
            std::ranges::count_if(labels[item], [](char byte) { return (byte & 0xC0) != 0x80; });
        rows.push_back((item == selected ? ">" : " ") + labels[item] +
                       std::string(static_cast<std::size_t>(16 - cells), ' ') +
                       std::to_string(100 + 7 * item));
    }
    return rows;
}

} // namespace

TEST_CASE("the menu workload is right in every letter after every step") {
    session board(support::avr_firmware("bench/menu"),
                  {.panel = "tc2004a", .wiring = "4bit", .speed = "190kHz"});
    REQUIRE(board.run_to_mark(1));
    for (const auto& labels : menu_labels) {
        for (std::size_t selected = 0; selected != 12; ++selected) {
            const std::vector<std::string> wanted = menu_window(labels, selected);
            bool is_shown = false;
            while (!is_shown && board.mcu().state() == cpu_state::running) {
                const std::uint32_t sent = board.characters().data_count();
                while (board.characters().data_count() == sent && board.step()) {
                }
                is_shown = board.shows(wanted);
            }
            REQUIRE_MESSAGE(is_shown, labels[selected]);
        }
    }
    CHECK(board.violations().describe() == "");
}

TEST_CASE("the printer's menus follow its encoder") {
    session panel(support::avr_firmware("examples/printer_controller"),
                  {.panel = "tc2004a",
                   .wiring = "4bit",
                   .speed = "guaranteed",
                   .inputs = {"press C2@200ms,400ms,500ms,600ms+10ms", "turn C0:C1=+3@250ms",
                              "turn C0:C1=+1@450ms", "turn C0:C1=-2@700ms",
                              "press C2@800ms,950ms+10ms", "turn C0:C1=+2@850ms,1s",
                              "turn C0:C1=-1@1.1s", "press C2@1.2s,1.35s,1.45s,1.6s+10ms",
                              "turn C0:C1=-2@1.25s", "turn C0:C1=+1@1.4s", "turn C0:C1=+2@1.5s"}});
    panel.run_until(190ms);
    CHECK(panel.shows_row(0, "Nozzle         215°C"));

    panel.run_until(690ms);
    CHECK(panel.shows({" Drukuj plik", " Temperatury", " Wentylator      wył", ">Język polski"}));

    panel.run_until(1190ms);
    CHECK(panel.shows({" ← Wróć", " Dysza         215°C", "*Stół           61°C"}));

    panel.run_until(1700ms);
    CHECK(panel.shows_row(1, "Stół   61°C Wen. wył"));
    CHECK(panel.shows_row(3, "Café.gcode"));
    CHECK(panel.violations().describe() == "");
}

TEST_CASE("letters are loaded for a region on a backpack, and by a timer's interrupt") {
    display_part region("on_demand", 0, {.panel = "tc2004a", .wiring = "i2c"});
    region.check_run();
    CHECK(region.shows({"Żółw", " łódź 2", " łódź 3", "3"}));

    display_part buffer("on_demand", 1, {.panel = "tc2004a", .wiring = "4bit"});
    buffer.check_run();
    CHECK(buffer.shows({"Příliš žluť 99"}));
}
