#include "elf/elf_file.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

#include <elf.h>

#include <algorithm>
#include <bit>
#include <cstring>

namespace ctlcd::tool {
namespace {

static_assert(std::endian::native == std::endian::little, "headers are copied as they are");

constexpr std::size_t longest_string = 256;

byte_view slice(byte_view file, std::uint64_t offset, std::uint64_t size) {
    if (offset > file.size() || size > file.size() - offset) {
        throw input_error("the ELF file is truncated or damaged");
    }
    return file.subspan(offset, size);
}

template <class Header>
std::vector<Header> table(byte_view file, std::uint32_t offset, std::size_t count,
                          std::size_t entry_size) {
    if (count == 0) {
        return {};
    }
    if (entry_size != sizeof(Header)) {
        throw input_error("the ELF file is damaged: its headers have the wrong size");
    }
    const byte_view bytes = slice(file, offset, count * entry_size);
    std::vector<Header> headers(count);
    std::memcpy(headers.data(), bytes.data(), bytes.size());
    return headers;
}

Elf32_Ehdr file_header(byte_view file) {
    if (file.size() < SELFMAG || std::memcmp(file.data(), ELFMAG, SELFMAG) != 0) {
        throw input_error("not an ELF or Intel HEX file");
    }
    const Elf32_Ehdr header = table<Elf32_Ehdr>(file, 0, 1, sizeof(Elf32_Ehdr)).front();
    if (header.e_ident[EI_CLASS] != ELFCLASS32 || header.e_ident[EI_DATA] != ELFDATA2LSB) {
        throw input_error("not firmware: the ELF file is for a 64-bit or big-endian processor");
    }
    if (header.e_type != ET_EXEC) {
        throw input_error("not firmware: the ELF file is an object or a library; link it first");
    }
    return header;
}

} // namespace

elf_file::elf_file(std::vector<std::uint8_t> bytes) : bytes_(std::move(bytes)) {
    const Elf32_Ehdr file = file_header(bytes_);
    architecture_ = file.e_machine;
    entry_ = file.e_entry;

    for (const auto& header :
         table<Elf32_Phdr>(bytes_, file.e_phoff, file.e_phnum, file.e_phentsize)) {
        if (header.p_type == PT_LOAD) {
            segments_.push_back({header.p_paddr, header.p_vaddr, header.p_memsz,
                                 slice(bytes_, header.p_offset, header.p_filesz)});
        }
    }

    const auto headers = table<Elf32_Shdr>(bytes_, file.e_shoff, file.e_shnum, file.e_shentsize);
    const auto contents = [this](const Elf32_Shdr& header) {
        return header.sh_type == SHT_NOBITS ? byte_view{}
                                            : slice(bytes_, header.sh_offset, header.sh_size);
    };
    const byte_view names =
        file.e_shstrndx < headers.size() ? contents(headers[file.e_shstrndx]) : byte_view{};
    for (const auto& header : headers) {
        sections_.push_back({string_at(names, header.sh_name), header.sh_addr, header.sh_size,
                             header.sh_flags, contents(header)});
    }
}

elf_file elf_file::of_blocks(const std::vector<memory_block>& blocks) {
    elf_file file;
    file.is_bare_ = true;
    for (const memory_block& block : blocks) {
        file.bytes_.insert(file.bytes_.end(), block.bytes.begin(), block.bytes.end());
    }
    byte_view rest = file.bytes_;
    for (const auto& [address, bytes] : blocks) {
        file.segments_.push_back(
            {address, address, static_cast<std::uint32_t>(bytes.size()), rest.first(bytes.size())});
        rest = rest.subspan(bytes.size());
    }
    return file;
}

byte_view elf_file::contents_of(std::string_view section_name) const {
    const section* const found = find_named(sections_, section_name);
    return found != nullptr ? found->bytes : byte_view{};
}

std::uint32_t word_at(byte_view bytes, std::uint64_t offset) {
    std::uint32_t word = 0;
    if (offset < bytes.size() && bytes.size() - offset >= sizeof word) {
        std::memcpy(&word, &bytes[offset], sizeof word);
    }
    return word;
}

std::string_view string_at(byte_view bytes, std::uint64_t offset) {
    if (offset >= bytes.size()) {
        return {};
    }
    const std::string_view rest(reinterpret_cast<const char*>(&bytes[offset]),
                                std::min<std::size_t>(bytes.size() - offset, longest_string));
    return rest.substr(0, rest.find('\0'));
}

} // namespace ctlcd::tool
