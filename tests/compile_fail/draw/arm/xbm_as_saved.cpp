// error: the compiler cannot read this XBM array
// avr-gcc 5.4 also gives an error of its own, that the array is not constexpr.
#include <ctlcd.hpp>

static unsigned char mark_bits[] = {0x01, 0x03};

constexpr ctlcd::xbm<8, 2, mark_bits, sizeof mark_bits> mark{};
