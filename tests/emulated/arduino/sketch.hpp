// Sketches on the real core, and a way to have calls.cpp execute one statement at a time.
#pragma once

#include "../tool/firmware.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

#include <algorithm>
#include <cstdio>
#include <string_view>

inline std::string sketch(const std::string& name) {
    return from_environment("CTLCD_FIRMWARE") + "/tests/firmware/arduino/" + name + ".elf";
}

// Starts with begin() called, and must end with no rule broken.
class remote_lcd : public ctlcd::tool::session {
public:
    explicit remote_lcd(const std::string& kind = "parallel", const std::string& wires = "")
        : session(sketch("calls_" + kind), options_for(kind, wires)) {
        REQUIRE(run_to_mark(1));
        call("lcd.begin(columns, rows)");
    }

    remote_lcd(const remote_lcd&) = delete;
    remote_lcd& operator=(const remote_lcd&) = delete;
    ~remote_lcd() { CHECK(violations().describe() == ""); }

    // Returns what the controller executed: <0C> is an instruction, and [DF] a code beyond ASCII.
    std::string call(std::string_view statement) {
        const auto* const found = std::ranges::find(statements, statement);
        REQUIRE_MESSAGE(found != std::end(statements), "calls.inc lacks ", statement);
        ctlcd::tool::avr_of(mcu()).data[gpior1] = static_cast<std::uint8_t>(found - statements);
        const std::uint32_t first = transfer_count();
        REQUIRE(run_to_mark(1));
        std::string sent;
        for (std::uint32_t i = first; i < transfer_count(); ++i) {
            sent += spelled(characters().record().sent_at(i));
        }
        return sent;
    }

    // What the last statement passed to answer().
    int answer() { return ctlcd::tool::avr_of(mcu()).data[gpior2]; }

    int write_error() {
        call("answer(lcd.getWriteError())");
        return answer();
    }

private:
    static constexpr int gpior1 = 0x4A;
    static constexpr int gpior2 = 0x4B;
    static constexpr std::string_view statements[] = {
#define CALL(...) #__VA_ARGS__,
#define OWN_CALL CALL
#include "firmware/arduino/calls.inc"
#undef OWN_CALL
#undef CALL
    };

    static ctlcd::tool::run_options options_for(const std::string& kind, const std::string& wires) {
        return {.panel = kind == "40x4"    ? "40x4"
                         : kind == "split" ? "16x1-split"
                                           : "tc2004a",
                .wiring = kind == "backpack"  ? "i2c"
                          : kind == "foreign" ? "4bit-rw,backlight=C0"
                                              : wires,
                .speed = "guaranteed",
                .time_limit = std::chrono::seconds(5)};
    }

    static std::string spelled(ctlcd::sim::transfer sent) {
        const bool is_text = sent.byte >= 0x20 && sent.byte < 0x7F;
        char text[5] = {};
        std::snprintf(text, sizeof text,
                      !sent.is_data ? "<%02X>"
                      : is_text     ? "%c"
                                    : "[%02X]",
                      sent.byte);
        return text;
    }

    std::uint32_t transfer_count() {
        return characters().record().data_count() + characters().record().instruction_count();
    }
};
