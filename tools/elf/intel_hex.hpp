// Intel HEX, as objcopy and the Arduino IDE write it. Nothing in the file is trusted.
#pragma once

#include "elf/elf_file.hpp"

namespace ctlcd::tool {

bool is_intel_hex(byte_view file);

// In order of address, with neighbours joined. Throws input_error.
std::vector<memory_block> read_intel_hex(byte_view file);

// An ELF file, or a HEX file as one that names no processor. Both throw input_error.
elf_file firmware_from(std::vector<std::uint8_t> bytes);
elf_file load_firmware(const std::string& path);

} // namespace ctlcd::tool
