// Each call of a graphic panel once, between two marks of 1 and 2. A call that fails gives 3.
#include "graphic_workload.hpp"

#include <helvR10.hpp>

using namespace ctlcd;

namespace {

struct icon_bitmap {
    static constexpr unsigned format = 1;
    static constexpr unsigned width = 16;
    static constexpr unsigned height = 16;
    static constexpr const char* hex() {
        return "07e01818200440024c328c318001800180018811842143c240022004181807e0";
    }
};

constexpr bitmap<icon_bitmap> icon{};
constexpr auto segments = fonts::seven_segment<48>;
constexpr auto pangram = "The quick brown fox jumps over the lazy dogs."_lcd;

bench::graphic_lcd lcd;
auto readout = drawn_field<11, 13>(segments, "{:3}"_lcd);
strip_chart<11, 13, 100, 50, 0, 100> chart;
saved_rectangle under;
uint8_t bytes[32];

status draw_vertex(vertex at) {
    return lcd.draw_pixel(at.x, at.y);
}

template <class Call>
[[gnu::noinline]] void timed(Call call) {
    mark_start();
    const status outcome = call(RUN_TIME_ZERO + 11, RUN_TIME_ZERO + 13);
    GPIOR0 = outcome == status::ok ? 2 : 3;
}

} // namespace

int main() {
    lcd.begin();
#define TIMED(name, ...)                                                                           \
    timed([]([[gnu::unused]] int x, [[gnu::unused]] int y) { return __VA_ARGS__; });
#include "gfx_calls.inc"
    mark_done();
}
