// The names in the headers that the program writes.
#include "header/names.hpp"
#include "support/refusal.hpp"

using namespace ctlcd::tool;
using support::check_refused;

namespace {

std::string name_for(const std::string& path) {
    return name_like(title_of_file(path), "picture");
}

} // namespace

TEST_CASE("a name comes from the file's") {
    CHECK(name_for("art/My logo (2).png") == "My_logo_2");
    CHECK(name_for("LOGO.BMP") == "LOGO");
    CHECK(name_for("helvR10.pcf.gz") == "helvR10");
    CHECK(name_for("3d.bmp") == "picture_3d");
    CHECK(name_for("--.bmp") == "picture");
}

TEST_CASE("a name that C++, avr-libc or Arduino.h has is not taken") {
    for (const std::string name : {"switch", "ADC", "TCCR1A", "B0101", "exit", "log", "square",
                                   "Serial", "loop", "HIGH", "byte", "uint8_t"}) {
        CHECK(name_for(name + ".png") == "picture_" + name);
        check_refused([&] { check_name(name); }, "'" + name + "'");
    }
    CHECK(name_for("log3.png") == "log3");
}

TEST_CASE("a name beyond ASCII is spelled plainly, or asked for") {
    CHECK(name_for("größe.png") == "grosse");
    CHECK(name_for("gro\u0308ße.png") == "grosse");
    CHECK(name_for("gr\xF6\xDF.png") == "gross");
    CHECK(name_for("Łódź 图.png") == "Lodz");
    check_refused([] { name_for("图标.png"); }, "--name");
    check_refused([] { name_for("значок2.png"); }, "--name");
}
