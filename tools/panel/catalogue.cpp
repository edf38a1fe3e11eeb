#include "panel/catalogue.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <ctlcd/hd44780/ks0073.hpp>
#include <ctlcd/hd44780/st7032.hpp>
#include <ctlcd/hd44780/ws0010.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

struct named_module {
    std::string_view name;
    std::string_view geometry;
    std::string_view controller;
    std::string_view rom;
    tool::glass glass;
    std::uint8_t glyph_slots = 8;
    std::string_view wiring{}; // if it has only one
};

constexpr named_module modules[] = {
    {"lcm1602a", "16x2", "splc780d", "a00", glass::blue_negative},
    {"tsm1602", "16x2", "aip31066", "european", glass::yellow_green},
    {"tc2004a", "20x4", "splc780d1", "a00", glass::yellow_green},
    {"aqm0802", "8x2", "st7032", "st7032", glass::grey, 6, "native-i2c"},
    {"aqm1602", "16x2", "st7032", "st7032", glass::grey, 6, "native-i2c"},
    {"dogm081", "8x1", "st7036", "st7032", glass::grey},
    {"dogm162", "16x2", "st7036", "st7032", glass::grey},
    {"dogm163", "16x3", "st7036", "st7032", glass::grey},
    {"dip204", "20x4", "ks0073", "ks0073", glass::yellow_green},
    {"jhd1313", "16x2", "generic", "a00", glass::grey, 8, "grove-rgb"},
    {"dfr0464", "16x2", "generic", "a00", glass::grey, 8, "dfrobot-rgb"},
    {"ts240128d", "240x128", "", "", glass::grey},
};

constexpr named_module unnamed_module = {"", "", "hd44780u", "a00", glass::yellow_green};

template <class Value>
struct entry {
    std::string_view name;
    Value value;
};

constexpr entry<hd44780::datasheet> controllers[] = {
    {"generic", controller::generic::sheet()},     {"hd44780u", controller::hd44780u::sheet()},
    {"ks0066u", controller::ks0066u::sheet()},     {"st7066u", controller::st7066u::sheet()},
    {"aip31066", controller::aip31066::sheet()},   {"splc780d", controller::splc780d::sheet()},
    {"splc780d1", controller::splc780d1::sheet()}, {"ws0010", controller::ws0010::sheet()},
    {"st7032", controller::st7032::sheet()},       {"st7036", controller::st7036::sheet()},
    {"ks0073", controller::ks0073::sheet()},
};

constexpr entry<sim::character_set> roms[] = {
    {"a00", rom::a00{}},           {"a02", rom::a02{}},       {"european", rom::european{}},
    {"cyrillic", rom::cyrillic{}}, {"st7032", rom::st7032{}}, {"ks0073", rom::ks0073{}},
};

constexpr entry<hd44780::execution_times hd44780::datasheet::*> corners[] = {
    {"guaranteed", &hd44780::datasheet::guaranteed},
    {"190khz", &hd44780::datasheet::at_190_khz},
    {"270khz", &hd44780::datasheet::at_270_khz},
};

constexpr entry<fault> faults[] = {
    {"none", fault::none},
    {"missing", fault::missing},
    {"stuck-busy", fault::stuck_busy},
    {"stuck-sda", fault::stuck_sda},
    {"stuck-scl", fault::stuck_scl},
};

template <class Value, std::size_t Count>
Value look_up(const entry<Value> (&entries)[Count], const char* kind, std::string_view name,
              std::string_view otherwise) {
    const auto* const found = find_named(entries, lower_case(name.empty() ? otherwise : name));
    if (found == nullptr) {
        throw input_error(in_quotes(name) + " is not a " + kind + "; there are " +
                          names_of(entries));
    }
    return found->value;
}

const named_module& module_of(const run_options& options) {
    const named_module* const found = find_named(modules, lower_case(options.panel));
    return found != nullptr ? *found : unnamed_module;
}

struct panel_size {
    std::uint32_t across;
    std::uint32_t down;
    bool is_split;

    bool is_graphic() const { return down >= 8; }
};

panel_size geometry_of(const run_options& options) {
    constexpr std::string_view split_suffix = "-split";
    const std::string_view preset = module_of(options).geometry;
    std::string text = lower_case(preset.empty() ? options.panel : preset);
    const bool is_split = text.ends_with(split_suffix);
    text.resize(text.size() - (is_split ? split_suffix.size() : 0));
    const std::vector<std::string> sides = split(text, 'x');
    const auto across = whole_number(sides.front());
    const auto down = whole_number(sides.back());
    if (sides.size() != 2 || !across || !down) {
        throw input_error(in_quotes(options.panel) + " is not a panel; there are " +
                          names_of(modules) + ", and sizes such as 16x4, 16x1-split and 240x64");
    }
    if (is_split && (*down != 1 || *across % 2 != 0)) {
        throw input_error("only one row of an even length can be split");
    }
    return {*across, *down, is_split};
}

// Modules are strapped so that the narrow font fills them too.
std::uint32_t usual_strap(std::uint32_t width) {
    for (const std::uint32_t columns : {32U, 40U, 64U}) {
        if (width <= 6 * columns) {
            return columns;
        }
    }
    return 80;
}

// "53,2160", in microseconds unless there is a unit.
std::optional<std::pair<nanoseconds, nanoseconds>> custom_times(std::string_view text) {
    const std::vector<std::string> parts = split(text, ',');
    if (parts.size() != 2) {
        return std::nullopt;
    }
    const auto time = [](const std::string& part) {
        const duration value = parse_duration(part.ends_with('s') ? part : part + "us");
        if (value > std::chrono::seconds(1)) {
            throw input_error("an execution time can be 1s at most");
        }
        return static_cast<nanoseconds>(value.count());
    };
    return std::pair{time(parts[0]), time(parts[1])};
}

hd44780::execution_times times_of(const hd44780::datasheet& sheet, std::string_view speed) {
    if (const auto custom = custom_times(speed)) {
        return {custom->first, custom->first, custom->second};
    }
    const auto* const corner = find_named(corners, speed.empty() ? "190khz" : lower_case(speed));
    if (corner == nullptr) {
        throw input_error(in_quotes(speed) + " is not a speed; give guaranteed, 190kHz, 270kHz, or "
                                             "microseconds for an instruction and Clear: 53,2160");
    }
    return sheet.*corner->value;
}

bool is_sitronix(const hd44780::datasheet& sheet) {
    return sheet.sequence == hd44780::start_up::st7032 ||
           sheet.sequence == hd44780::start_up::st7036;
}

std::uint16_t supply_of(const run_options& options, const hd44780::datasheet& sheet) {
    if (options.supply.empty()) {
        return sim::character_fitting{}.supply_mv;
    }
    if (!is_sitronix(sheet)) {
        throw input_error("--supply is for an ST7032 or ST7036");
    }
    const std::uint32_t millivolts = parse_voltage(options.supply);
    if (millivolts < 2700 || millivolts > 5500) {
        throw input_error("an ST7032 or ST7036 takes a supply of 2.7V to 5.5V");
    }
    return static_cast<std::uint16_t>(millivolts);
}

struct memory_lines {
    std::uint32_t count;
    std::uint32_t length;
    std::uint32_t stride;
};

memory_lines lines_for(const hd44780::datasheet& sheet, std::uint32_t rows) {
    if (sheet.sequence == hd44780::start_up::st7036 && rows == 3) {
        return {3, 16, 0x10};
    }
    if (sheet.sequence == hd44780::start_up::ks0073 && rows > 2) {
        return {4, 20, 0x20};
    }
    return rows == 1 ? memory_lines{1, 80, 0x80} : memory_lines{2, 40, 0x40};
}

void check_size(const panel_size& size, const hd44780::datasheet& sheet, bool has_addresses) {
    const memory_lines lines = lines_for(sheet, size.down);
    if (is_sitronix(sheet) && size.down > lines.count) {
        throw input_error("an ST7032 has 1 or 2 rows, and an ST7036 up to 3");
    }
    if (lines.count > 2 && size.across > lines.length) {
        throw input_error("on " + std::to_string(size.down) + " rows this controller has up to " +
                          std::to_string(lines.length) + " columns");
    }
    const bool has_rows =
        size.down == 3 ? lines.count == 3 || has_addresses : size.down >= 1 && size.down <= 4;
    if (size.across == 0 || size.across > lines.length || !has_rows) {
        throw input_error("a character panel has 1 row of up to 80 columns, or 2 or 4 of up to 40; "
                          "3 rows need an ST7036 or --row-addresses");
    }
}

void place_rows(sim::character_fitting& fitting, const std::string& list, const panel_size& size,
                const memory_lines& lines) {
    const std::vector<std::string> parts = split(list, ',');
    if (parts.size() != size.down || size.is_split || size.across * size.down > 80) {
        throw input_error("--row-addresses takes one address for each row, and is not for a split "
                          "row or for two controllers");
    }
    std::vector<std::uint32_t> starts;
    for (const std::string& part : parts) {
        const auto start = whole_number(part);
        if (!start || *start / lines.stride >= lines.count ||
            *start % lines.stride + size.across > lines.length) {
            throw input_error("a row from address " + in_quotes(part) +
                              " does not fit in a line of the controller's memory");
        }
        if (starts.empty() && *start != 0) {
            throw input_error("the first row must start at address 0x00");
        }
        if (std::ranges::any_of(starts, [&](std::uint32_t other) {
                return other < *start + size.across && *start < other + size.across;
            })) {
            throw input_error("the row from address " + in_quotes(part) +
                              " shares cells with another");
        }
        fitting.row_addresses[starts.size()] = static_cast<std::uint8_t>(*start);
        starts.push_back(*start);
    }
}

} // namespace

bool is_graphic(const run_options& options) {
    return geometry_of(options).is_graphic();
}

character_module find_character_module(const run_options& options) {
    const panel_size size = geometry_of(options);
    const named_module& preset = module_of(options);
    const auto sheet = look_up(controllers, "controller", options.controller, preset.controller);
    check_size(size, sheet, !options.row_addresses.empty());
    if (options.font_width != 0 || options.columns != 0 || options.ram_bytes != 0 ||
        options.is_upside_down) {
        throw input_error("--font, --columns, --ram and --upside-down are for graphic panels");
    }
    sim::character_fitting fitting{.supply_mv = supply_of(options, sheet),
                                   .glyph_slots = preset.glyph_slots};
    if (!options.row_addresses.empty()) {
        place_rows(fitting, options.row_addresses, size, lines_for(sheet, size.down));
    }
    return {{static_cast<std::uint8_t>(size.across), static_cast<std::uint8_t>(size.down),
             size.is_split},
            sheet,
            times_of(sheet, options.speed),
            look_up(roms, "ROM", options.rom, preset.rom),
            preset.glass,
            fitting};
}

sim::character_set find_rom(std::string_view name) {
    return lower_case(name) == "t6963c_0101" ? sim::character_set{rom::t6963c_0101{}}
                                             : look_up(roms, "character panel's ROM", name, "a00");
}

graphic_module find_graphic_module(const run_options& options) {
    const panel_size size = geometry_of(options);
    const std::uint32_t font = options.font_width != 0 ? options.font_width : 8;
    const std::uint32_t ram = options.ram_bytes != 0 ? options.ram_bytes : 8192;
    if (!options.controller.empty() || !options.rom.empty()) {
        throw input_error("--controller and --rom are for character panels");
    }
    if (!options.supply.empty() || !options.row_addresses.empty()) {
        throw input_error("--supply and --row-addresses are for character panels");
    }
    if (font != 6 && font != 8) {
        throw input_error("the FS strap gives a font of 6x8 or 8x8");
    }
    if (size.across < 8 || size.across > 80 * font || size.down > 256 || size.down % 8 != 0) {
        throw input_error("a graphic panel is 8 to " + std::to_string(80 * font) +
                          " dots wide, and up to 256 high in steps of 8");
    }
    const std::uint32_t columns = options.columns != 0 ? options.columns : usual_strap(size.across);
    if ((columns != 32 && columns != 40 && columns != 64 && columns != 80) ||
        columns * font < size.across) {
        throw input_error("the column strap is 32, 40, 64 or 80, and must cover the panel's width");
    }
    if (ram < 1024 || ram > 65536 || (ram & (ram - 1)) != 0) {
        throw input_error("a graphic panel's RAM is a power of two from 1K to 64K");
    }
    graphic_module found{{static_cast<std::uint16_t>(size.across),
                          static_cast<std::uint16_t>(size.down), static_cast<std::uint8_t>(font),
                          static_cast<std::uint8_t>(columns), ram},
                         sim::graphic_times::at(),
                         options.is_upside_down};
    if (const auto custom = custom_times(options.speed)) {
        std::tie(found.times.data, found.times.command) = *custom;
    } else if (!options.speed.empty()) {
        throw input_error("a graphic panel's speed is microseconds for a data byte and for a "
                          "command, such as 3.3,6.5");
    }
    return found;
}

wiring find_wiring(const run_options& options) {
    const panel_size size = geometry_of(options);
    const bool needs_e2 = size.down == 4 && size.across > 20;
    const std::string own = own_wiring(options);
    const std::string_view usual = !own.empty()        ? std::string_view(own)
                                   : size.is_graphic() ? "8080"
                                   : needs_e2          ? "4bit,e2=B2"
                                                       : "4bit";
    wiring wires = parse_wiring(options.wiring.empty() ? usual : options.wiring);
    if (wires.is_for_graphic_panel() != size.is_graphic()) {
        throw input_error(size.is_graphic()
                              ? "wiring: a graphic panel needs wr, cd and 8 data pins, as in 8080"
                              : "wiring: this is for a graphic panel; give one with --panel");
    }
    if (wires.has(terminal::e2) != needs_e2) {
        throw input_error(needs_e2 ? "wiring: this panel has two controllers, so e2 is missing"
                                   : "wiring: this panel has one controller, and so no e2");
    }
    return wires;
}

std::string own_wiring(const run_options& options) {
    return std::string(module_of(options).wiring);
}

fault find_fault(std::string_view name) {
    return look_up(faults, "fault", name, "none");
}

} // namespace ctlcd::tool
