// Every public name, used as the manual documents it. Programs rely on all of this, so lines may be
// added here, but none changed or removed. Compiling is the test.
#include <ctlcd.hpp>

#ifdef ARDUINO
#include <Wire.h>
#include <ctlcd_compat.h>
#endif

namespace api {

using namespace ctlcd::literals;
namespace c = ctlcd;
namespace pin = ctlcd::avr;
namespace sim = ctlcd::sim;

template <class... T>
constexpr bool use(const T&...) {
    return true;
}

template <class... T>
constexpr bool exist() {
    return sizeof...(T) != 0;
}

template <class... Results>
void give_status(Results...) {
    static_assert(exist<std::enable_if_t<std::is_same<Results, c::status>::value>...>(), "");
}

// Panels and controllers.

static_assert(exist<c::panel::tsm1602, c::panel::tc2004a, c::panel::lcm1602a, c::panel::ts240128d,
                    c::panel::t6963c_240x128, c::panel::t6963c_240x64, c::panel::t6963c_160x128,
                    c::panel::t6963c_128x64, c::split_row<16>, c::dots_5x8, c::dots_5x10>(),
              "");
static_assert(exist<c::controller::generic, c::controller::hd44780u, c::controller::ks0066u,
                    c::controller::st7066u, c::controller::aip31066, c::controller::splc780d,
                    c::controller::splc780d1, c::controller::ws0010>(),
              "");
static_assert(exist<c::timing::guaranteed, c::timing::at_190_khz, c::timing::at_270_khz,
                    c::timing::custom_us<150, 5000>>(),
              "");
static_assert(
    exist<c::rom::a00, c::rom::a02, c::rom::european, c::rom::cyrillic, c::rom::t6963c_0101>(), "");

struct own_controller : c::hd44780::controller<own_controller> {
    static constexpr c::hd44780::datasheet sheet() {
        c::hd44780::datasheet s = c::controller::generic::sheet();
        const c::bus_timing b = s.bus;
        const c::hd44780::execution_times t = s.at_270_khz;
        const c::nanoseconds some = c::microseconds(1) + c::milliseconds(1);
        use(b.cycle, b.pulse, b.address_setup, b.address_hold, b.data_setup, b.data_hold,
            b.read_delay, t.instruction, t.data, t.clear, s.at_190_khz, s.guaranteed, s.power_on,
            s.busy_recovery, some, c::hd44780::start_up::ws0010);
        s.sequence = c::hd44780::start_up::hitachi;
        return s;
    }
};

struct own_rom : c::rom::table<own_rom> {
    static constexpr c::rom::sheet cells() { return {0x20, U" ⬚⬚#⬚⬚⬚⬚⬚⬚⬚+⬚-.⬚0123456789⬚⬚⬚⬚⬚?"}; }
    static constexpr c::rom::pairs substitutes() { return {U"O=0"}; }
};

struct own_module : c::preset<c::characters<8, 1>, own_controller, own_rom> {};

// Boards.

static_assert(
    exist<pin::a0, pin::l7, c::avr_vport::a0, c::avr_vport::g7, c::stm32f0::f15, c::stm32f1::g15,
          c::stm32f3::f15, c::stm32f4::k15, c::stm32f7::k15, c::stm32g0::f15, c::stm32g4::g15,
          c::stm32h7::k15, c::stm32l0::h15, c::stm32l4::i15, c::rp2040::gp0, c::rp2040::gp29,
          c::nrf52::p0_0, c::nrf52::p1_15, c::without_pull_up<c::stm32f4::b15>>(),
    "");
static_assert(exist<c::cortex::m0, c::cortex::m0plus, c::cortex::m3, c::cortex::m4, c::cortex::m7,
                    c::plain_cpu, c::extra_cycles>(),
              "");

struct own_gpio {
    static void prepare(uint32_t pins);
    static void write(uint32_t high, uint32_t low);
    static void output(uint32_t pins);
    static void input(uint32_t pins, uint32_t pulled_up);
    static uint32_t read();
};

void sleep_us(uint32_t microseconds);

template <uint8_t Number>
using own_pin = c::gpio_pin<c::custom_port<own_gpio, c::plain_cpu>, Number>;

using mhz16 = c::cpu_hz<16'000'000>;
using wires = c::parallel<c::rs<own_pin<0>>, c::e<own_pin<1>>, c::rw<own_pin<2>>,
                          c::backlight<c::inverted<own_pin<3>>>,
                          c::data<own_pin<4>, own_pin<5>, own_pin<6>, own_pin<7>>>;

// Buses.

struct own_master {
    static constexpr uint32_t hertz = 100'000;
    static constexpr uint8_t buffer_size = 32;
    using mcu = c::plain_cpu;
    static void open();
    static c::status start(uint8_t address);
    static c::status write(uint8_t byte);
    static c::status stop();
    static c::reading<uint8_t> read(uint8_t address);
};

namespace x = c::expander;

static_assert(
    exist<c::backpack::ywrobot, c::backpack::robot_arduino, c::backpack::mjkdz, c::backpack::lcdxio,
          c::backpack::adafruit_i2c, c::backpack::wide_hk, c::backpack::jeelabs,
          c::backpack::elecfreaks, c::backpack::mlt, c::backpack::adafruit_spi>(),
    "");

template <class Bus>
using behind = c::display<c::characters<8, 2>, Bus, mhz16>;

static_assert(exist<behind<c::pcf8574<pin::twi<>, c::find_address>>::config,
                    behind<c::mcp23008<c::bit_banged_i2c<pin::b0, pin::b1, 400'000>,
                                       c::backpack::mlt, c::i2c_address<0x20, 0x21>>>::config,
                    behind<c::aip31068<pin::twi<400'000>, c::i2c_address<0x3E>>>::config,
                    behind<c::hc595<c::serial_data<pin::b3>, c::shift_clock<pin::b5>,
                                    c::latch<pin::b2>>>::config>(),
              "");

void real_boards() {
    c::display<own_module, wires, c::wait_with<sleep_us, 100'000'000, 1000>> own;
    behind<c::pcf8574<own_master, c::rs<x::p0>, c::rw<x::p1>, c::e<x::p2>, c::backlight<x::pin<3>>,
                      c::data<x::p4, x::p5, x::p6, x::p7>>>
        backpack;
    give_status(own.begin("0"_lcd), backpack.begin());
}

// Displays, scripts and text.

constexpr auto dot = c::glyph<U'●'>("....."_art, "....."_art, ".###."_art, ".###."_art, ".###."_art,
                                    "....."_art, "     "_art);
constexpr auto blank = c::glyph("....."_art, "....."_art, "....."_art, "....."_art, "....."_art,
                                "....."_art, "....."_art);
constexpr auto every_step = c::script(
    c::clear, c::home, c::show<>, c::show<c::cursor::underline>, c::hide, c::set_backlight<true>,
    c::at<0, 1>, dot, "●"_lcd, c::code<0>, c::wait_us<1>, c::wait_ms<1>, c::define_glyph<0>(blank),
    c::set_entry<c::entry::right_to_left>, c::shift_cursor<c::direction::left>,
    c::shift_display<c::direction::right>, c::instruction<0x06>);

const char word_in_flash[] CTLCD_FLASH = "flash";
const uint8_t codes_in_flash[8] CTLCD_FLASH = {};

using bar = c::bar_graph<0, 0, 8>;
using Lcd = c::display<c::characters<8, 2>, wires, mhz16, c::recoverable, c::font<decltype(dot)>,
                       c::glyphs<bar, decltype("●"_lcd)>>;

static_assert(Lcd::columns == 8 && Lcd::rows == 2 && Lcd::free_glyph_slots() == 3 &&
                  Lcd::glyph_code(1) == 1 && Lcd::code_of<U'°'>() == 0xDF,
              "");
static_assert(use(c::status::ok, c::status::out_of_range, c::status::timeout, c::status::no_answer,
                  c::status::bus_stuck, c::cursor::none, c::cursor::blinking_block, c::cursor::both,
                  c::entry::right_to_left_scrolling, c::entry::left_to_right_scrolling),
              "");

void calls(Lcd& lcd, const char* text) {
    uint8_t screen[16] = {};
    uint8_t dots[8] = {};
    give_status(
        lcd.begin(), lcd.run(every_step), lcd.recover(), lcd.clear(), lcd.home(), lcd.show(),
        lcd.show(c::cursor::both), lcd.hide(), lcd.set_backlight(false), lcd.set_cursor(1, 1U),
        lcd.write(0), lcd.write(dots, 8), lcd.write(c::in_flash(codes_in_flash), 8),
        lcd.write_screen(screen), lcd.define_glyph(0, blank), lcd.define_glyph(0, dots),
        lcd.define_glyph(0, c::in_flash(codes_in_flash)), lcd.set_entry(c::entry::left_to_right),
        lcd.shift_cursor(c::direction::left), lcd.shift_display(c::direction::right),
        lcd.instruction(0x02), lcd.read_at(0, 0, dots), lcd.read_glyph(0, dots));
    give_status(lcd.print("a"_lcd), lcd.print('a'), lcd.print(text),
                lcd.print(c::in_flash(word_in_flash)), lcd.print(c::utf8(text)),
                lcd.print(c::utf8(c::in_flash(word_in_flash))), lcd.print(true), lcd.print(-1L),
                lcd.print(1.5F), lcd.print(1.5),
                lcd.print_at(0, 1, "{{{:<2d}{:^2.1s}{:>+2.1f}{:02x}{:X}{:b}{:a|b}}}"_lcd, 1, text,
                             1.0F, 1, 1, 1, c::cursor::none));
    const c::reading<uint8_t> bytes[] = {lcd.read_at(0, 0), lcd.read(), lcd.address_counter()};
    const c::reading<bool> busy = lcd.is_busy();
    use(bytes[0].outcome, bytes[0].value, busy);
}

struct own_clock {
    static uint32_t microseconds();
};

void layers(Lcd& lcd) {
    auto screen = c::layout("T {:5.1}"_lcd, "{:off|on}"_lcd);
    give_status(screen.draw(lcd), screen.update(lcd, 215, true), screen.update_field<1>(lcd, false),
                screen.redraw(lcd), screen.set_cursor<0>(lcd), screen.set_cursor<0>(lcd, 1));

    bar level;
    auto news = c::marquee<0, 1, 8>("news "_lcd);
    give_status(level.update(lcd, level.dots(lcd)), news.update(lcd));
    give_status(screen.draw(lcd, level), screen.redraw(lcd, level, news), lcd.print(dot),
                lcd.print(c::raw_code{0xFF}), lcd.write(Lcd::glyph_code(0)));
    level.invalidate();
    news.rewind();

    using digits = c::big_digits<0, 0, 8>;
    using small = c::display<c::characters<8, 2>, wires, mhz16, c::glyphs<digits>>;
    c::console<c::buffered<small, c::tick_every_us<1000>, c::repair_every_ms<5000>>,
               c::overflow::scroll>
        log;
    give_status(log.begin(), log.println(), log.println("{}"_lcd, 1), log.tick(),
                digits{}.update(log, 12, 1), digits{}.update(log, "1:2"));
    use(log.column(), log.row(), log.is_up_to_date(), c::overflow::wrap, c::overflow::clip);
    static_assert(exist<c::console<small>, c::buffered<small, c::timed_by<own_clock>>>(), "");
}

// Graphics.

using graphic_wires = c::parallel<c::data<own_pin<0>, own_pin<1>, own_pin<2>, own_pin<3>,
                                          own_pin<4>, own_pin<5>, own_pin<6>, own_pin<7>>,
                                  c::cd<own_pin<8>>, c::wr<own_pin<9>>, c::rd<own_pin<10>>,
                                  c::ce<own_pin<11>>, c::reset<own_pin<12>>, c::fs<own_pin<13>>>;
using Graphic =
    c::display<c::pixels<8, 8>, c::dots_8x8, graphic_wires, mhz16, c::strapped_columns<32>,
               c::external_characters, c::memory::size<8192>, c::memory::line<32>,
               c::memory::text<2, 0>, c::memory::graphics<2, c::memory::anywhere>,
               c::memory::attributes<>, c::memory::glyphs<8>>;

constexpr c::memory::plan plan = Graphic::memory_plan();
constexpr c::memory::area text_area = plan.text;
static_assert(Graphic::width == 8 && Graphic::height == 8 &&
                  text_area.address + text_area.size == text_area.end() &&
                  use(plan.attributes, plan.graphics, plan.glyphs) && exist<c::dots_6x8>(),
              "");

struct square_bitmap {
    static constexpr unsigned format = 1;
    static constexpr unsigned width = 8;
    static constexpr unsigned height = 8;
    static constexpr const char* hex() { return "ff818181818181ff"; }
};
constexpr c::bitmap<square_bitmap> square{};
constexpr unsigned char corner_bits[] = {0x03, 0x01};
constexpr c::xbm<2, 2, corner_bits, sizeof corner_bits> corner{};
constexpr auto tick = c::image("..#"_art, "#.."_art);
static_assert(tick.width == 3 && tick.height == 2, "");

void graphics(Graphic& lcd) {
    uint8_t bytes[8] = {};
    give_status(lcd.begin(c::set_mode<c::text_mode::attributes>,
                          c::set_attribute<0, 0, 1, c::attribute::reverse>, c::clear_graphics,
                          c::draw_image<0, 0, c::ink::set>(tick)),
                lcd.show(c::plane::text), lcd.show(c::plane::graphics, c::cursor::underline),
                lcd.set_cursor_height(2),
                lcd.set_mode<c::text_mode::xor_graphics, c::generator::external>(),
                lcd.set_attribute(0, 0, 1, c::attribute::blinking), lcd.define_character(1, bytes));
    give_status(
        lcd.clear_graphics(), lcd.draw_pixel(0, 0), lcd.draw_line(0, 0, 1, 1, c::ink::erase),
        lcd.draw_rectangle(0, 0, 2, 2), lcd.fill_rectangle(0, 0, 2, 2, c::ink::invert),
        lcd.draw_rounded_rectangle(0, 0, 4, 4, 1), lcd.fill_rounded_rectangle(0, 0, 4, 4, 1),
        lcd.draw_circle(0, 0, 2), lcd.fill_circle(0, 0, 2), lcd.draw_triangle(0, 0, 2, 0, 0, 2),
        lcd.fill_triangle(0, 0, 2, 0, 0, 2), lcd.draw_image(0, 0, corner, c::ink::opaque),
        lcd.draw_screen(square), lcd.draw_text(0, 0, "a"_lcd),
        lcd.draw_text(c::lettering{2, c::ink::reverse}, 0, 0, "{}"_lcd, 1));
    give_status(lcd.show_page(c::plane::text, 1), lcd.select_page(c::plane::graphics, 1),
                lcd.scroll_to(c::plane::graphics, 0, 1), lcd.select_window(c::plane::text, 0, 1),
                lcd.set_address(0), lcd.write_byte(0), lcd.write_byte(0, c::address_step::down),
                lcd.write_bit(0, true), lcd.write_memory(0, bytes, 8),
                lcd.write_memory(0, c::in_flash(codes_in_flash), 8), lcd.read_memory(0, bytes, 8));
    c::display<c::pixels<8, 8>, graphic_wires, mhz16, c::memory::line<32>> copier;
    give_status(copier.screen_copy(0));
    use(lcd.read_pixel(0, 0).value, lcd.read_at(0, 0).value,
        lcd.read_byte(c::address_step::none).value, lcd.screen_peek(0, 0).value,
        c::address_step::up, c::text_mode::or_graphics, c::text_mode::and_graphics,
        c::generator::internal, c::attribute::normal, c::attribute::hidden,
        c::attribute::blinking_reverse, c::lettering{}.scale, c::lettering{}.pen);
}

// Fonts and instruments.

struct dot_typeface {
    static constexpr unsigned format = 1;
    static constexpr unsigned ascent = 1;
    static constexpr unsigned descent = 0;
    static constexpr const char* letter(char32_t character) {
        return character == '.' ? "020001010180" : "";
    }
};
constexpr c::typeface<dot_typeface> dotted{};
constexpr c::pixel_size dot_size = dotted.measure("."_lcd);
constexpr c::vertex corner_at = c::point_at(0, 0, 1, 90);
constexpr c::rectangle box{0, 0, 4, 4};
static_assert(dot_size.width == 2 && dot_size.height == dotted.height && dotted.ascent == 1 &&
                  dotted.descent == 0 && corner_at.x == 1 && corner_at.y == 0 &&
                  box.x + box.width == box.y + box.height &&
                  use(c::fonts::fixed.left().top(), c::fonts::proportional.centre().middle(),
                      c::fonts::seven_segment<9>.right().bottom(),
                      c::fonts::seven_segment<9, 5, 1>),
              "");

void instruments(
    c::display<c::pixels<8, 8>, graphic_wires, mhz16, c::upside_down, c::clipping>& lcd) {
    uint8_t bytes[4] = {};
    const c::image_handle icon = tick;
    c::saved_rectangle under = lcd.save_rectangle(box);
    auto field = c::drawn_field<0, 0, c::ink::reverse>(dotted, "{:1}"_lcd);
    c::strip_chart<0, 0, 8, 8, 0, 9, 2> chart;
    give_status(
        lcd.draw_text(dotted.baseline().with<'.', '.'>().with("."_lcd), 0, 0, "."_lcd, c::ink::set),
        lcd.draw_text_in(dotted, box, "."_lcd), lcd.draw_popup(dotted, box, "."_lcd),
        field.update(lcd, "."_lcd), chart.add(lcd, 1), lcd.set_clip(box), lcd.reset_clip(),
        lcd.draw_rectangle(box), lcd.fill_rectangle(box), lcd.clear_rectangle(box),
        lcd.draw_ellipse(0, 0, 1, 2), lcd.fill_ellipse(0, 0, 1, 2), lcd.draw_arc(0, 0, 2, 0, 90),
        lcd.fill_arc(0, 0, 1, 2, 0, 90), lcd.draw_thick_line(0, 0, 1, 1, 2),
        lcd.copy_rectangle(box, 1, 1), lcd.scroll_rectangle(box, 1, 1), under.outcome,
        lcd.restore_rectangle(under), lcd.draw_image(0, 0, icon),
        lcd.draw_bitmap(0, 0, 4, 4, bytes, c::bit_order::lowest_first),
        lcd.read_bitmap(0, 0, 4, 4, bytes, c::bit_order::highest_first));
    use(lcd.measure(dotted, "."_lcd).width, lcd.measure(icon).height, icon == tick, icon != tick);
    field.invalidate(), chart.invalidate();
}

// The simulator.

using Simulated = c::display<c::characters<8, 1>, wires, mhz16>;

template <class Display>
constexpr void greet(Display& lcd) {
    lcd.begin("hi"_lcd);
}

static_assert(c::simulate<Simulated>(greet).shows("hi      ") &&
                  c::simulate<Simulated>("hi"_lcd).elapsed() != 0,
              "");

template <class Panel>
void inspect_either(Panel& panel) {
    const sim::violation first = panel.first_violation();
    use(panel.broken_rules(), panel.broke(sim::rule::busy), first.rule, first.at, first.measured,
        first.limit, sim::describe(first.rule).name, sim::describe(first.rule).sentence,
        panel.sent(sim::instruction(0x80)), panel.sent_last(sim::data('A')), panel.data_count(),
        panel.instruction_count(), panel.code_at(0, 0), panel.backlight(), panel.busy_until(),
        panel.pulse_count(), panel.sense(0), panel.sample(0));
    panel.drain_violations([](const sim::violation&) {});
    panel.forget_sent();
    panel.forget_violations();
    panel.repeat_pulse(1);
    panel.lose_pulse(1);
    panel.unplug();
    panel.power_on(0);
    panel.attach(sim::lines{sim::wire::e, 0});
    panel.drive(0, sim::lines{0, 0});
}

void inspect(sim::rig<Simulated>& lcd, sim::graphic_panel<2048>& graphic,
             sim::rig<behind<c::pcf8574<c::bit_banged_i2c<pin::b0, pin::b1>>>>& i2c) {
    sim::character_panel& panel = lcd.panel();
    inspect_either(panel);
    const auto cursor = panel.cursor();
    use(panel.shows_row(0, ""), panel.dots_at(0, 0).looks_like("....."), panel.glyph(0),
        cursor.count, cursor.column, cursor.row, cursor.underline, cursor.blinks, panel.is_lit(0),
        panel.character_at(0, 0), panel.clear_count(), panel.modes(), panel.shift(),
        panel.address(), panel.ddram(0), panel.cgram(0, 1), panel.holds_nibble(), panel.record(),
        sim::warm::eight_bit(), sim::warm::four_bit(), sim::warm::half_instruction(0),
        sim::warm::half_data(0), sim::warm::half_read(), lcd.now(), lcd.board().edges());
    panel.start_warm(sim::warm::clearing());
    panel.stick_busy_flag();
    lcd.board().advance(1);
    lcd.board().cut_off_after(1);
    lcd.board().reset_mcu();

    inspect_either(graphic);
    use(graphic.pixel(0, 0), graphic.shows_at(0, 0, "#"), graphic.shows_text(0, 0, "a"),
        graphic.shows("a"), graphic.shows_graphics(), graphic.attribute_at(0, 0),
        graphic.registers(), graphic.ram(0), sim::graphic_times::at().with_random_extra(1, 1));
    use(graphic.ram_size());
    graphic.set_blink_phase(true);
    graphic.start_warm(sim::auto_mode::write);
    graphic.stick_status(0);
    graphic.free_status();

    i2c.board().backpack().refuse_byte(1);
    i2c.board().backpack().set_absent();
    i2c.board().stick_low(sim::wire::sda);
    i2c.board().stick_low_after(1, sim::wire::scl);
    i2c.board().stretch_clock(1);
    use(i2c.board().is_bus_free(), sim::i2c_timing::standard_mode(), sim::i2c_timing::fast_mode());
    static_assert(exist<sim::pcf8574, sim::mcp23008, sim::aip31068, sim::hc595,
                        sim::i2c_bus<sim::pcf8574>, sim::backpack_wiring, sim::shift_timing,
                        sim::pin_board<wires::wiring, sim::character_panel>>(),
                  "");
}

struct own_counter {
    static constexpr uint32_t hertz = 32768;
    static constexpr uint32_t step = 1;
    static void start();
    static uint16_t ticks();
};

template <class Counter>
using Paced = c::display<c::panel::lcm1602a, wires, c::cpu_hz<16'000'000>, c::paced_by<Counter>>;

void pacing(Paced<pin::timer<1, 8>>* on_avr, sim::rig<Paced<own_counter>>& own) {
    static_assert(
        exist<Paced<pin::timer<1>>, Paced<c::cortex::systick>, Paced<c::cortex::cycle_counter>>(),
        "");
    use(on_avr);
    own.board().stop_counter(), own.board().stop_counter(false);
    give_status(own.begin(), own.print(1));
}

static_assert(exist<c::stm32h7a::a0, c::stm32h7a::k15>(), "");

void switch_light(bool on);
void feed();

using Boarded =
    c::display<c::panel::lcm1602a, c::cpu_hz<16'000'000>, c::shares_data_pins, c::reserved_slots<2>,
               c::backlight_by<switch_light>, c::keep_alive<feed>,
               c::parallel<c::rs<pin::b0>, c::e<pin::b1>, c::backlight<c::open_drain<pin::b2>>,
                           c::data<pin::d4, pin::d5, pin::d6, pin::d7>>>;

void real_boards(sim::rig<Boarded>& lcd) {
    static const char text[] = "far";
    static_assert(exist<c::shared_reset<pin::c4>>(), "");
    give_status(lcd.end(), lcd.print(c::raw_codes("\xDF")), lcd.print(CTLCD_FAR(text)),
                lcd.print(c::in_far_flash(0)), lcd.write(c::in_far_flash<uint8_t>(0), 1),
                lcd.print("{:c} {:x} {}"_lcd, 65, 'A', uint64_t{1}));
}

using Translated = c::display<c::panel::lcm1602a, wires, c::cpu_hz<16'000'000>, c::languages<2>,
                              c::layout_memory<4>, c::glyphs_on_demand<decltype("ł"_lcd)>>;

void menus(sim::rig<Translated>& lcd) {
    constexpr auto fan = c::translated("Fan {:2}"_lcd, "Lüfter {:2}"_lcd);
    constexpr auto screen = c::shared_layout(fan);
    const c::text_handle<Translated, 4> narrow = "Über"_lcd;
    const c::text_handle<Translated> label = narrow;
    use(lcd.language(), lcd.width_of(label), lcd.from_flash(label) == label, label != label,
        c::status::substituted);
    give_status(lcd.set_language(1), lcd.print(fan, 1),
                lcd.print("{:3.}{}"_lcd, label, c::in_width(2, label)), screen.draw(lcd),
                screen.redraw(lcd), screen.update(lcd, 1), screen.update_field<0>(lcd, 1),
                screen.update_keeping_cursor(lcd, 1), screen.set_cursor<0>(lcd),
                c::marquee<0, 0, 4>().update(lcd, label),
                c::big_digits<0, 0, 7>{}.update(lcd, "{:02}"_lcd, 1));
    c::console<c::region<sim::rig<Translated>, 0, 1, 8, 1>> log{};
    log.attach(lcd), log.println(label);
}

// The ST7032, the ST7036, the KS0073, row addresses, and backlights of three colours.

static_assert(exist<c::controller::st7032, c::controller::st7036, c::controller::ks0073,
                    c::rom::st7032, c::rom::ks0073, c::panel::aqm0802, c::panel::aqm1602,
                    c::panel::dogm081, c::panel::dogm162, c::panel::dogm163, c::panel::dip204,
                    c::panel::jhd1313, c::panel::dfr0464, c::row_addresses<0x00, 0x40, 0x14, 0x54>,
                    c::double_height<1>, c::native_i2c<pin::twi<>, c::i2c_address<0x3C>>,
                    c::dfrobot_rgb<pin::twi<>>, c::dfrobot_rgb<pin::twi<>, c::i2c_address<0x2D>>,
                    c::grove_rgb<pin::twi<>, c::find_address>>(),
              "");

using Sitronix = c::display<c::panel::aqm1602, c::native_i2c<pin::twi<>>, c::cpu_hz<8'000'000>,
                            c::supply_mv<3300>, c::initial_contrast<35>, c::lcd_bias<5>,
                            c::follower_ratio<4>, c::double_height<>, c::cgram_slots<8>>;
using Grove = c::display<c::panel::jhd1313, c::grove_rgb<pin::twi<>>, c::cpu_hz<8'000'000>>;

void settings(sim::rig<Sitronix>& sitronix, sim::rig<Grove>& grove) {
    give_status(sitronix.set_contrast(30), grove.set_backlight(255, 128, 0));
    use(c::hd44780::start_up::st7032, c::hd44780::start_up::st7036, c::hd44780::start_up::ks0073);
}

void models_of_variants(const c::hd44780::datasheet& sheet) {
    const sim::character_fitting fitting{5000, 6, {0x00, 0x40, 0x14, 0x54}};
    const sim::character_panel panel{
        {16, 4, false}, sheet, sheet.guaranteed, c::rom::st7032{}, fitting};
    const sim::colour light = panel.backlight_colour();
    const sim::sitronix_modes& drive = panel.sitronix();
    const sim::ks0073_modes& lines = panel.ks0073();
    use(fitting.supply_mv, fitting.glyph_slots, fitting.row_addresses, light.red, light.green,
        light.blue, light == sim::colour{0, 0, 0}, panel.text_rows(), panel.is_double_height(0),
        panel.glass_mv());
    use(drive.table, drive.double_height, drive.doubles_upper_row, drive.quarter_bias,
        drive.icons_on, drive.booster_on, drive.follower_on, drive.follower_ratio, drive.contrast);
    use(lines.is_extended, lines.four_lines, lines.wide_font, lines.is_reversed, lines.is_mirrored,
        lines.is_powered_down, lines.shifts_by_line, lines.shifted_lines, lines.scrolled_lines,
        lines.scroll);
    use(sim::rgb_module{panel, 0x62, 0x3E}.register_at(0), sim::rule::booster_supply,
        sim::rule::supply_settling, sim::rule::no_such_register, sim::rule::oscillator_start);
    use(sim::rule::pin_taken);
}

#ifdef ARDUINO
void settings(c::arduino::liquid_crystal<Sitronix>& sitronix,
              c::arduino::liquid_crystal<Grove>& grove) {
    sitronix.setContrast(30), grove.setRGB(255, 128, 0);
}
#endif

#ifdef __AVR__
static_assert(exist<c::keep_alive<pin::feed_watchdog>>(), "");
#endif

#ifdef ARDUINO

namespace a = c::arduino;

static_assert(exist<a::pin<A0>, a::digital_pin<7>, a::core_waits, c::timed_by<a::micros_clock>>(),
              "");

void sketch() {
    using Sketched = c::display<c::characters<16, 2>, a::pins<12, 11, 5, 4, 3, 2>>;
    a::liquid_crystal<Sketched> lcd;
    uint8_t dots[8] = {};
    lcd.begin(16, 2, LCD_5x8DOTS), lcd.begin(), lcd.init(), lcd.clear(), lcd.home(),
        lcd.setCursor(0, 0), lcd.setRowOffsets(0, 64, 16, 80);
    lcd.display(), lcd.noDisplay(), lcd.cursor(), lcd.noCursor(), lcd.blink(), lcd.noBlink(),
        lcd.scrollDisplayLeft(), lcd.scrollDisplayRight();
    lcd.leftToRight(), lcd.rightToLeft(), lcd.autoscroll(), lcd.noAutoscroll(),
        lcd.createChar(0, dots), lcd.write(0), lcd.command(LCD_CLEARDISPLAY);
    lcd.backlight(), lcd.noBacklight(), lcd.setBacklight(1), lcd.printstr("a"), lcd.blink_on(),
        lcd.blink_off(), lcd.cursor_on(), lcd.cursor_off();
    lcd.load_custom_character(0, dots), lcd.moveCursorLeft(), lcd.moveCursorRight(),
        lcd.println(1.5), lcd.getWriteError();
    give_status(lcd.native().print(F("a")), lcd.native().print(String("a")));

    a::printer<c::display<c::characters<16, 2>, c::pcf8574<a::wire<TwoWire, Wire, 400'000>>>,
               c::overflow::scroll>
        out;
    out.begin(), out.println(1), out.native().clear();
}

static_assert(exist<a::wire<TwoWire, Wire, a::any_clock, pin::c4, pin::c5>,
                    a::wire<TwoWire, Wire, a::begun_by_sketch>>(),
              "");

void ending(a::liquid_crystal<Boarded>& lcd) {
    lcd.end();
}

static_assert(exist<a::pins<12, 11, 5, 4, 3, 2, 10, 1>,
                    a::i2c_pins<pin::twi<>, 0x27, 2, 1, 0, 4, 5, 6, 7, 3, 0>>(),
              "");

void lighting(a::liquid_crystal<Boarded>& lcd) {
    lcd.setBacklightPin(10), lcd.setBacklightPin(10, 1), lcd.on(), lcd.off();
}

void lending(a::compatible<Boarded>& lcd) {
    LiquidCrystal& plain = lcd;
    LiquidCrystal_I2C& on_backpack = lcd;
    plain.begin(16, 2), on_backpack.init(), use(POSITIVE, NEGATIVE, lcd.native());
}

#endif

} // namespace api
