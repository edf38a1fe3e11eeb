// The Grove and DFRobot modules. The registers are those that their own libraries write.
#include "rigs.hpp"
#include "support/displays.hpp"

namespace {

namespace sim = ctlcd::sim;
using ctlcd::status;
using rigs::pin::twi;
using sim::colour;

constexpr colour white{255, 255, 255};
constexpr colour amber{255, 128, 0};

using grove = rigs::rig<ctlcd::grove_rgb<rigs::two_pins<400'000>>>;
using dfrobot = rigs::rig<ctlcd::dfrobot_rgb<rigs::buffered<400'000>>>;

template <class Rig>
void fit(Rig& lcd, uint8_t address) {
    lcd.board().backpack() = sim::rgb_module{lcd.panel(), address};
}

template <class Rig>
void check_module(uint8_t address, const std::vector<std::pair<uint8_t, uint8_t>>& for_amber) {
    CAPTURE(address + 0);
    Rig lcd{};
    fit(lcd, address);
    CHECK_FALSE(lcd.panel().backlight());
    REQUIRE(lcd.begin() == status::ok);
    CHECK(lcd.panel().backlight_colour() == white);

    lcd.print("Back");
    CHECK(lcd.set_backlight(255, 128, 0) == status::ok);
    lcd.print("pack");
    CHECK(lcd.panel().shows("Backpack"));
    CHECK(lcd.panel().backlight_colour() == amber);
    for (const auto& [number, value] : for_amber) {
        CHECK(lcd.board().backpack().register_at(number) == value);
    }

    lcd.run(ctlcd::set_backlight<false>);
    CHECK_FALSE(lcd.panel().backlight());
    lcd.board().backpack().power_on(lcd.now());
    CHECK(lcd.recover() == status::ok);
    CHECK_FALSE(lcd.panel().backlight());
    lcd.set_backlight(true);
    CHECK(lcd.panel().backlight_colour() == amber);

    CHECK(lcd.end() == status::ok);
    CHECK_FALSE(lcd.panel().backlight());
    lcd.begin();
    CHECK(lcd.panel().backlight_colour() == amber);
    lcd.set_backlight(false);
    lcd.set_backlight(0, 0, 255);
    CHECK(lcd.panel().backlight_colour() == colour{0, 0, 255});
    rigs::draw(lcd);
    rigs::check_drawn(lcd.panel());
}

void send(sim::rgb_module& module, sim::timestamp now, uint8_t address,
          std::initializer_list<uint8_t> bytes) {
    REQUIRE(module.start(now, static_cast<uint8_t>(address << 1)));
    for (const uint8_t byte : bytes) {
        module.write(now, byte);
    }
    module.stop(now);
}

sim::rgb_module module_at(uint8_t address) {
    const auto sheet = ctlcd::controller::generic::sheet();
    return {{{16, 2, false}, sheet, sheet.guaranteed}, address};
}

} // namespace

TEST_CASE("every revision is found, takes a colour, and keeps it while off and in recovery") {
    check_module<grove>(0x62, {{4, 255}, {3, 128}, {2, 0}});
    check_module<grove>(0x30, {{6, 191}, {7, 96}, {8, 0}, {4, 0x15}});
    check_module<dfrobot>(0x60, {{4, 255}, {3, 128}, {2, 0}});
    check_module<dfrobot>(0x6B, {{6, 255}, {5, 128}, {4, 0}, {0, 0x20}, {3, 4}});
    check_module<dfrobot>(0x2D, {{1, 255}, {2, 128}, {3, 0}});
}

TEST_CASE("a new colour is three writes") {
    grove lcd{};
    lcd.begin();
    const uint32_t bytes = lcd.board().backpack().byte_count();
    lcd.set_backlight(1, 2, 3);
    CHECK(lcd.board().backpack().byte_count() - bytes == 9);
}

TEST_CASE("a backlight's chip that is missing, or that refuses a byte, is a fault") {
    grove lcd{};
    fit(lcd, 0x60);
    CHECK(lcd.begin() == status::no_answer);

    fit(lcd, 0x62);
    CHECK(lcd.recover() == status::ok);
    lcd.board().backpack().refuse_byte(5);
    CHECK(lcd.set_backlight(255, 128, 0) == status::no_answer);
    CHECK(lcd.board().is_bus_free());
    CHECK(lcd.recover() == status::ok);
    CHECK(lcd.panel().backlight_colour() == amber);
    rigs::draw(lcd);
    rigs::check_drawn(lcd.panel());
}

TEST_CASE("an address that is given is the only one tried") {
    rigs::rig<ctlcd::dfrobot_rgb<twi<>, ctlcd::i2c_address<0x60>>> lcd{};
    CHECK(lcd.begin() == status::ok);
    fit(lcd, 0x6B);
    CHECK(lcd.begin() == status::no_answer);
    CHECK_FALSE(lcd.panel().backlight());
}

TEST_CASE("a buffer sends a colour a register at a tick, also one that a region sets") {
    using panel = test::lcd_of<ctlcd::panel::dfr0464, ctlcd::dfrobot_rgb<twi<400'000>>>;
    sim::rig<ctlcd::buffered<panel, ctlcd::tick_every_us<200>>> lcd{};
    fit(lcd, 0x6B);
    lcd.begin();
    lcd.set_backlight(false);
    rigs::draw(lcd);
    test::settle(lcd);
    CHECK_FALSE(lcd.panel().backlight());

    ctlcd::region<decltype(lcd), 0, 0, 4, 1> corner{};
    corner.attach(lcd);
    corner.set_backlight(255, 128, 0);
    for (int tick = 0; !lcd.is_up_to_date(); ++tick) {
        REQUIRE(tick < 100);
        const uint32_t bytes = lcd.board().backpack().byte_count();
        lcd.tick();
        REQUIRE(lcd.board().backpack().byte_count() - bytes <= 3);
        lcd.board().advance(200'000);
    }
    CHECK(lcd.panel().backlight_colour() == amber);
    rigs::check_drawn(lcd.panel());
    lcd.end();
    CHECK_FALSE(lcd.panel().backlight());
}

TEST_CASE("the model's PCA9633 is dark while it sleeps, and needs time to wake") {
    sim::rgb_module module = module_at(0x62);
    send(module, 0, 0x62, {0x82, 10, 20, 30});
    send(module, 0, 0x62, {0x08, 0x26});
    CHECK_FALSE(module.panel().backlight());
    send(module, 1000, 0x62, {0x00, 0x00});
    CHECK(module.panel().backlight_colour() == colour{30, 255, 10});
    support::check_minimum(sim::rule::oscillator_start, 500'000, [&](uint32_t time) {
        sim::rgb_module copy = module;
        send(copy, 1000 + time, 0x62, {0x02, 1});
        return support::outcome{copy.panel(), 1000 + time};
    });
    send(module, 900'000, 0x62, {0x0D, 0x00});
    support::check_only(module.panel(), {sim::rule::no_such_register, 900'000, 0x0D, 0});
}

TEST_CASE("the model's SN3193 shows its levels only once they are loaded, and it is on") {
    sim::rgb_module module = module_at(0x6B);
    send(module, 0, 0x6B, {0x06, 90});
    send(module, 0, 0x6B, {0x00, 0x20});
    CHECK_FALSE(module.panel().backlight());
    send(module, 0, 0x6B, {0x07, 0x00});
    CHECK(module.panel().backlight_colour() == colour{90, 0, 0});
    send(module, 0, 0x6B, {0x2F, 0x00});
    CHECK_FALSE(module.panel().backlight());
}
