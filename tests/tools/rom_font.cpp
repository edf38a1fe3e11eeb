#include "font/rom_font.hpp"

#include <ctlcd/text/font.hpp>
#include <ctlcd/text/rom.hpp>

#include <doctest/doctest.h>

#include <map>

using namespace ctlcd;

TEST_CASE_TEMPLATE("each character of a ROM has a drawing of its own", Rom, rom::a00, rom::a02,
                   rom::european, rom::cyrillic, rom::st7032, rom::ks0073, rom::t6963c_0101) {
    std::map<std::array<uint8_t, 8>, uint32_t> first_drawn;
    for (int code = 0; code < 256; ++code) {
        CAPTURE(code);
        if (const uint32_t character = Rom::character_at(static_cast<uint8_t>(code))) {
            const auto drawing = tool::drawing_of(character);
            const uint32_t twin = detail::font_twin(character);
            CHECK((drawing && first_drawn.emplace(*drawing, twin).first->second == twin));
        }
    }
}

TEST_CASE("a character that nobody drew has no drawing") {
    CHECK_FALSE(tool::drawing_of(0).has_value());
    CHECK_FALSE(tool::drawing_of(U'語').has_value());
}
