// Include this before the libraries that take a LiquidCrystal or a LiquidCrystal_I2C. The IDE then
// gives them the headers beside this one.
#pragma once

#if defined(LiquidCrystal_h) && !defined(CTLCD_IS_LIQUID_CRYSTAL)
#error                                                                                             \
    "ctlcd: another LiquidCrystal.h came first: include ctlcd_compat.h before every other library"
#else

#include <ctlcd.hpp>

#include "LiquidCrystal_I2C.h"

namespace ctlcd {
namespace arduino {

// A liquid_crystal<Lcd> that is also a LiquidCrystal and a LiquidCrystal_I2C.
template <class Lcd>
class compatible final : public liquid_crystal<Lcd, ::LiquidCrystal_I2C> {
    using action = ::LiquidCrystal::action;

    void perform(action what, uint8_t first, uint8_t second) override {
        switch (what) {
        case action::start: this->begin(); break;
        case action::begin:
        case action::begin_tall: this->begin_as(first, second, what == action::begin_tall); break;
        case action::command: this->command(first); break;
        case action::set_cursor: this->setCursor(first, second); break;
        case action::change_view: this->change_view(first, second != 0); break;
        case action::change_entry: this->change_entry(first, second != 0); break;
        case action::set_backlight: this->setBacklight(first); break;
        }
    }

    void store_glyph(uint8_t slot, const uint8_t* dots) override { this->createChar(slot, dots); }
};

} // namespace arduino
} // namespace ctlcd

#endif
