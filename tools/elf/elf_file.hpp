// A linked 32-bit little-endian ELF file. Nothing in the file is trusted.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ctlcd::tool {

using byte_view = std::span<const std::uint8_t>;

struct memory_block {
    std::uint32_t address;
    std::vector<std::uint8_t> bytes;

    std::uint64_t end() const { return address + bytes.size(); }
};

class elf_file {
public:
    struct segment {
        std::uint32_t load_address;
        std::uint32_t run_address;
        std::uint32_t run_size; // with the zeroed part, which the file does not hold
        byte_view bytes;
    };

    struct section {
        std::string_view name;
        std::uint32_t address;
        std::uint32_t size;
        std::uint32_t flags; // SHF_ALLOC and the like
        byte_view bytes;     // empty for .bss
    };

    // Throws input_error.
    explicit elf_file(std::vector<std::uint8_t> bytes);

    // A bare file: it has a segment for each block, and says nothing of its processor or its RAM.
    static elf_file of_blocks(const std::vector<memory_block>& blocks);
    bool is_bare() const { return is_bare_; }

    // The views point into this object's buffer, which a move keeps and a copy would not.
    elf_file(elf_file&&) = default;
    elf_file& operator=(elf_file&&) = default;

    std::uint16_t architecture() const { return architecture_; } // EM_AVR and the like
    std::uint32_t entry() const { return entry_; }
    const std::vector<segment>& segments() const { return segments_; }
    const std::vector<section>& sections() const { return sections_; }

    // Empty if there is no such section.
    byte_view contents_of(std::string_view section_name) const;

private:
    elf_file() = default;

    std::vector<std::uint8_t> bytes_;
    std::uint16_t architecture_ = 0;
    std::uint32_t entry_ = 0;
    bool is_bare_ = false;
    std::vector<segment> segments_;
    std::vector<section> sections_;
};

// For reading a section's contents. Outside the bytes they give 0 and "".
std::uint32_t word_at(byte_view bytes, std::uint64_t offset);
std::string_view string_at(byte_view bytes, std::uint64_t offset);

} // namespace ctlcd::tool
