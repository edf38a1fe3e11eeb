// Random calls against a plain grid of cells. CTLCD_SEQUENCES sets how many sequences to run in
// all.
#include "support/screens.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <random>
#include <utility>

using namespace test;
using ctlcd::characters;
using ctlcd::cpu_hz;
using ctlcd::display;
namespace controller = ctlcd::controller;
namespace timing = ctlcd::timing;

namespace {

// A CPU on which waits are rounded as on the real board, and each access takes one cycle.
template <class Config>
struct clocked_board : ctlcd::detail::virtual_board<Config> {
    using base = ctlcd::detail::virtual_board<Config>;

    struct cpu {
        static constexpr int access_cycles = 1;
        static constexpr int synchroniser_cycles = 0;
        static inline uint64_t cycles = 0;

        template <uint32_t Cycles>
        static void delay() {
            cycles += Cycles;
        }
    };
    using real = ctlcd::detail::hardware<cpu, typename Config::waits>;

    void spend(uint64_t cycles) {
        constexpr uint64_t hertz = Config::waits::hertz;
        owed += cycles * 1'000'000'000;
        this->advance(owed / hertz);
        owed %= hertz;
    }

    template <ctlcd::nanoseconds Time>
    void wait() {
        real::template wait<Time>();
        spend(std::exchange(cpu::cycles, 0));
    }

    template <class Port, uint32_t Mask, uint32_t Levels>
    void set() {
        spend(1);
        base::template set<Port, Mask, Levels>();
    }

    template <class Port, uint32_t Mask>
    void write(typename Port::value_type levels) {
        spend(1);
        base::template write<Port, Mask>(levels);
    }

    template <class Port, uint32_t Mask>
    void output() {
        spend(1);
        base::template output<Port, Mask>();
    }

    template <class Port, uint32_t Mask, uint32_t PulledUp>
    void input() {
        spend(1);
        base::template input<Port, Mask, PulledUp>();
    }

    uint64_t owed = 0;
};

template <class Lcd>
struct clocked : Lcd::template on<clocked_board<typename Lcd::config>> {
    auto& panel() { return ctlcd::detail::access::driver(*this).board().panel(); }
};

struct reference {
    picture rows;
    std::optional<std::pair<size_t, size_t>> cursor{{0, 0}}; // unknown once it leaves its row
    std::vector<std::vector<uint8_t>> glyphs{8};
    int style = 0;
    bool is_on = true;

    reference(size_t columns, size_t row_count) : rows(row_count, std::string(columns, ' ')) {}

    bool move_to(int column, int row) {
        const bool exists = column >= 0 && row >= 0 && column < static_cast<int>(rows[0].size()) &&
                            row < static_cast<int>(rows.size());
        if (exists) {
            cursor = {column, row};
        }
        return exists;
    }

    bool write(const std::string& text) {
        size_t count = 0;
        for (; count != text.size() && cursor; ++count) {
            rows[cursor->second][cursor->first++] = text[count];
            if (cursor->first == rows[0].size()) {
                cursor.reset();
            }
        }
        return count == text.size();
    }
};

status status_for(bool is_in_range) {
    return is_in_range ? status::ok : status::out_of_range;
}

template <class Lcd>
bool random_call(Lcd& lcd, reference& expected, std::mt19937& random) {
    const auto below = [&](int limit) {
        return static_cast<int>(random() % static_cast<uint32_t>(limit));
    };
    const int column = below(Lcd::columns + 2) - 1;
    const int row = below(10) == 0 ? below(600) - 300 : below(Lcd::rows);
    switch (below(12)) {
    case 0: return lcd.set_cursor(column, row) == status_for(expected.move_to(column, row));
    case 1:
    case 2: {
        std::string text(static_cast<size_t>(below(12)), ' ');
        std::generate(text.begin(), text.end(), [&] { return static_cast<char>('0' + below(43)); });
        return lcd.print_at(column, row, text.c_str()) ==
               status_for(expected.move_to(column, row) && expected.write(text));
    }
    case 3: {
        const auto value = static_cast<int32_t>(random()) >> below(32);
        return lcd.print_at(column, row, value) ==
               status_for(expected.move_to(column, row) && expected.write(std::to_string(value)));
    }
    case 4:
    case 5: {
        const auto code = static_cast<char>(below(256));
        return !expected.cursor ||
               (lcd.write(static_cast<uint8_t>(code)) == status::ok && expected.write({code}));
    }
    case 6: {
        uint8_t dots[8];
        std::generate(std::begin(dots), std::end(dots),
                      [&] { return static_cast<uint8_t>(below(32)); });
        const int slot = below(10) - 1;
        const bool exists = slot >= 0 && slot < 8;
        if (exists) {
            expected.glyphs[static_cast<size_t>(slot)].assign(std::begin(dots), std::end(dots));
            if (!Lcd::driver_type::is_readable && !Lcd::config::is_recoverable) {
                expected.cursor.reset();
            }
        }
        return lcd.define_glyph(slot, dots) == status_for(exists);
    }
    case 7:
        expected.style = below(4);
        expected.is_on = true;
        return lcd.show(static_cast<ctlcd::cursor>(expected.style)) == status::ok;
    case 8: expected.is_on = false; return lcd.hide() == status::ok;
    case 9:
        expected.rows = reference(Lcd::columns, Lcd::rows).rows;
        return expected.move_to(0, 0) && lcd.clear() == status::ok;
    case 10:
        if (!Lcd::config::is_recoverable || below(4) != 0) {
            return expected.move_to(0, 0) && lcd.home() == status::ok;
        }
        return lcd.recover() == status::ok;
    default:
        if constexpr (Lcd::driver_type::is_readable) {
            const auto cell = lcd.read_at(column, row);
            if (!expected.move_to(column, row)) {
                return cell.outcome == status::out_of_range;
            }
            const char code = expected.rows[expected.cursor->second][expected.cursor->first];
            return expected.write({code}) && cell.outcome == status::ok &&
                   cell.value == static_cast<uint8_t>(code);
        }
        return true;
    }
}

bool agrees(const ctlcd::sim::character_panel& panel, const reference& expected) {
    bool is_right = panel.broken_rules() == 0 && codes_on(panel) == expected.rows;
    for (uint8_t chip = 0; chip != panel.glass().controllers(); ++chip) {
        is_right = is_right && panel.is_lit(static_cast<uint8_t>(2 * chip)) == expected.is_on;
        for (uint8_t slot = 0; slot != 8; ++slot) {
            const auto dots = panel.glyph(slot, chip);
            is_right = is_right && std::equal(expected.glyphs[slot].begin(),
                                              expected.glyphs[slot].end(), std::begin(dots.rows));
        }
    }
    if (expected.cursor && expected.is_on) {
        const auto cursor = panel.cursor();
        is_right = is_right && (expected.style == 0 ? cursor.count == 0
                                                    : cursor.count == 1 &&
                                                          cursor.column == expected.cursor->first &&
                                                          cursor.row == expected.cursor->second);
    }
    return is_right;
}

template <class Rig>
void use_at_random(uint32_t first_seed, uint32_t sequences) {
    for (uint32_t seed = first_seed; seed != first_seed + sequences; ++seed) {
        std::mt19937 random(seed);
        Rig lcd{};
        reference expected(Rig::columns, Rig::rows);
        bool is_right = lcd.begin() == status::ok;
        for (auto calls = 1 + random() % 30; is_right && calls != 0; --calls) {
            is_right = random_call(lcd, expected, random);
        }
        if (!is_right || !agrees(lcd.panel(), expected)) {
            FAIL("seed ", seed, ": ", lcd.panel().first_violation(), codes_on(lcd.panel()), " for ",
                 expected.rows);
        }
    }
}

template <class... Rigs>
void use_each_at_random() {
    const char* const asked = std::getenv("CTLCD_SEQUENCES");
    const auto share =
        static_cast<uint32_t>((asked != nullptr ? std::stoul(asked) : 2000) / sizeof...(Rigs));
    REQUIRE(share != 0);
    uint32_t number = 0;
    (use_at_random<Rigs>(share * number++, share), ...);
}

} // namespace

TEST_CASE("random calls agree with a reference screen") {
    using shifted = ctlcd::hc595<ctlcd::serial_data<pin::b3>, ctlcd::shift_clock<pin::b5>,
                                 ctlcd::latch<pin::d2>>;
    use_each_at_random<
        clocked<display<ctlcd::panel::lcm1602a, four_bit, cpu_hz<1'000'000>>>,
        clocked<
            display<ctlcd::panel::tc2004a, four_bit_rw, timing::at_270_khz, cpu_hz<20'000'000>>>,
        clocked<display<ctlcd::panel::tsm1602, eight_bit, timing::at_190_khz, ctlcd::recoverable,
                        cpu_hz<600'000'000>>>,
        clocked<
            display<ctlcd::split_row<16>, controller::ks0066u, eight_bit_rw, cpu_hz<7'372'800>>>,
        clocked<display<characters<40, 4>, controller::st7066u, dual_rw, ctlcd::recoverable,
                        cpu_hz<133'000'000>>>,
        rig<lcd_of<characters<16, 4>, four_bit, controller::ws0010, timing::at_190_khz>>,
        rig<lcd_of<characters<20, 4>, ctlcd::pcf8574<pin::twi<400'000>>, ctlcd::recoverable>>,
        rig<lcd_of<characters<8, 1>, ctlcd::mcp23008<pin::twi<>>, controller::hd44780u,
                   timing::at_270_khz>>,
        rig<lcd_of<characters<24, 2>, ctlcd::aip31068<pin::twi<400'000>>>>,
        rig<lcd_of<ctlcd::panel::dogm163, four_bit_rw, ctlcd::supply_mv<5000>, ctlcd::recoverable>>,
        rig<lcd_of<characters<40, 2>, shifted, controller::splc780d, timing::at_190_khz>>>();
}
