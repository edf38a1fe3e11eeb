// Times, frequencies and sizes as people write them. The parsers throw input_error.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

namespace ctlcd::tool {

// Simulated time. As a point in time, it counts from power-on.
using duration = std::chrono::nanoseconds;

std::uint32_t parse_frequency(std::string_view text); // 16MHz, 32.768kHz, 8000000
duration parse_duration(std::string_view text);       // 2s, 1.5ms, 300us
std::uint32_t parse_size(std::string_view text);      // 8K, 8KiB, 8192
std::uint32_t parse_voltage(std::string_view text);   // 3.3V, 3300mV, 5; in millivolts

duration parse_duration_or_zero(std::string_view text); // also 0 and 0ms

std::string format_frequency(std::uint32_t hertz);
std::string format_duration(duration time);

} // namespace ctlcd::tool
