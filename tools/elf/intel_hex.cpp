#include "elf/intel_hex.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>

namespace ctlcd::tool {
namespace {

constexpr std::size_t largest_file = std::size_t{64} << 20;
constexpr std::size_t most_blocks = 65'535;
constexpr std::size_t header_size = 4; // the length, the address and the type
constexpr std::string_view blanks = " \t\r\n\x1A";

enum record_type : std::uint8_t {
    data,
    end_of_file,
    segment_base,
    segment_start,
    linear_base,
    linear_start,
};

std::string_view text_of(byte_view file) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    const std::string_view text(reinterpret_cast<const char*>(file.data()), file.size());
    return text.substr(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
}

class hex_reader {
public:
    std::vector<memory_block> read(std::string_view text) {
        while (!text.empty()) {
            const std::string_view line = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(line.size() + 1, text.size()));
            ++line_number_;
            if (const auto first = line.find_first_not_of(blanks);
                first != std::string_view::npos) {
                take(decoded(line.substr(first, line.find_last_not_of(blanks) + 1 - first)));
            }
        }
        if (!has_ended_) {
            throw input_error("the HEX file is truncated: it has no end record");
        }
        return joined();
    }

private:
    [[noreturn]] void fail(const std::string& predicate) const {
        throw input_error("line " + std::to_string(line_number_) + " of the HEX file " + predicate);
    }

    std::vector<std::uint8_t> decoded(std::string_view line) const {
        if (line.front() != ':' ||
            line.find_first_not_of("0123456789ABCDEFabcdef", 1) != std::string_view::npos) {
            fail("is not a colon and hexadecimal digits");
        }
        std::vector<std::uint8_t> record(line.size() / 2);
        for (std::size_t i = 0; 2 * i + 2 < line.size(); ++i) {
            std::from_chars(line.data() + 2 * i + 1, line.data() + 2 * i + 3, record[i], 16);
        }
        if (line.size() % 2 == 0 || record.empty() ||
            record.size() != header_size + record[0] + 1) {
            fail("is not as long as it says");
        }
        if (std::accumulate(record.begin(), record.end(), 0U) % 256 != 0) {
            fail("has a wrong checksum");
        }
        return record;
    }

    void take(const std::vector<std::uint8_t>& record) {
        const byte_view bytes = byte_view(record).subspan(header_size, record[0]);
        const auto word = [](byte_view two) { return std::uint32_t{two[0]} << 8 | two[1]; };
        const std::uint8_t type = record[3];
        if (has_ended_) {
            fail("comes after the end record");
        } else if (type == data) {
            add(std::uint64_t{base_} + word(byte_view(record).subspan(1)), bytes);
        } else if (type == end_of_file) {
            has_ended_ = true;
        } else if ((type == segment_base || type == linear_base) && bytes.size() == 2) {
            base_ = word(bytes) << (type == segment_base ? 4 : 16);
        } else if (type != segment_start && type != linear_start) { // a chip starts at its vector
            fail("is a record of no known type");
        }
    }

    void add(std::uint64_t address, byte_view bytes) {
        if (bytes.empty()) {
            return;
        }
        if (address + bytes.size() > UINT32_MAX) {
            fail("reaches beyond 4 GiB");
        }
        if (blocks_.empty() || blocks_.back().end() != address) {
            if (blocks_.size() == most_blocks) {
                fail("starts one block too many");
            }
            blocks_.push_back({static_cast<std::uint32_t>(address), {}});
        }
        blocks_.back().bytes.insert(blocks_.back().bytes.end(), bytes.begin(), bytes.end());
    }

    std::vector<memory_block> joined() {
        std::ranges::sort(blocks_, {}, &memory_block::address);
        std::vector<memory_block> result;
        for (memory_block& block : blocks_) {
            if (result.empty() || result.back().end() < block.address) {
                result.push_back(std::move(block));
            } else if (result.back().end() == block.address) {
                std::ranges::copy(block.bytes, std::back_inserter(result.back().bytes));
            } else {
                throw input_error("the HEX file gives the address " + hexadecimal(block.address) +
                                  " twice");
            }
        }
        if (result.empty()) {
            throw input_error("the HEX file holds no code");
        }
        return result;
    }

    std::vector<memory_block> blocks_;
    std::uint32_t base_ = 0;
    std::size_t line_number_ = 0;
    bool has_ended_ = false;
};

} // namespace

bool is_intel_hex(byte_view file) {
    const std::string_view text = text_of(file);
    return text.substr(std::min(text.find_first_not_of(blanks), text.size())).starts_with(':');
}

std::vector<memory_block> read_intel_hex(byte_view file) {
    return hex_reader().read(text_of(file));
}

elf_file firmware_from(std::vector<std::uint8_t> bytes) {
    return is_intel_hex(bytes) ? elf_file::of_blocks(read_intel_hex(bytes))
                               : elf_file(std::move(bytes));
}

elf_file load_firmware(const std::string& path) {
    std::vector<std::uint8_t> bytes = read_file(path, largest_file);
    try {
        return firmware_from(std::move(bytes));
    } catch (const input_error& error) {
        throw input_error(in_quotes(path) + ": " + error.what());
    }
}

} // namespace ctlcd::tool
