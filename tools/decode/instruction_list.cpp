#include "decode/instruction_list.hpp"

#include "support/strings.hpp"

#include <array>
#include <cstdio>
#include <ostream>

namespace ctlcd::tool {
namespace {

constexpr std::size_t bytes_in_a_line = 8;

struct bits_of {
    unsigned code;

    std::string operator()(unsigned mask, const char* if_set, const char* if_clear = "") const {
        return (code & mask) != 0 ? if_set : if_clear;
    }
};

std::string hd44780_instruction(unsigned code) {
    const bits_of bit{code};
    if (code >= 0x80) {
        return "Text address " + hexadecimal(code & 0x7F);
    }
    if (code >= 0x40) {
        return "Glyph " + std::to_string(code >> 3 & 7) + ", row " + std::to_string(code & 7);
    }
    if (code >= 0x20) {
        return "Function set: " + bit(0x10, "8", "4") + " bits, " + bit(8, "2 lines", "1 line") +
               bit(4, ", 5x10 dots");
    }
    if (code >= 0x10) {
        return bit(8, "Shift the display ", "Move the cursor ") + bit(4, "right", "left");
    }
    if (code >= 0x08) {
        return bit(4, "Display on", "Display off") + bit(2, ", underline") + bit(1, ", blink");
    }
    if (code >= 0x04) {
        return "Entry mode: " + bit(2, "to the right", "to the left") +
               bit(1, ", shifting the display");
    }
    return code >= 0x02 ? "Home" : code == 0x01 ? "Clear" : "No operation";
}

std::size_t operands_of(unsigned code) {
    return code < 0x80 ? 2 : (code & 0xF1) == 0xC0 ? 1 : 0;
}

std::string t6963c_setting(unsigned code, unsigned low, unsigned high) {
    std::array<char, 8> word{};
    std::snprintf(word.data(), word.size(), "0x%02X%02X", high & 0xFF, low & 0xFF);
    switch (code) {
    case 0x21: return "Cursor to column " + std::to_string(low) + ", row " + std::to_string(high);
    case 0x22: return "Glyph block " + std::to_string(low);
    case 0x24: return std::string("Address ") + word.data();
    case 0x40: return std::string("Text home ") + word.data();
    case 0x41: return "Text area " + std::to_string(low);
    case 0x42: return std::string("Graphic home ") + word.data();
    case 0x43: return "Graphic area " + std::to_string(low);
    default: return "Unknown command";
    }
}

std::string t6963c_command(unsigned code) {
    const bits_of bit{code};
    constexpr std::array modes = {"OR",         "XOR",     "unknown", "AND",
                                  "attributes", "unknown", "unknown", "unknown"};
    constexpr std::array streams = {"Auto write", "Auto read", "Auto reset", "Auto reset"};
    switch (code >> 4) {
    case 0x8:
        return std::string("Mode: ") + modes.at(code & 7) + bit(8, ", all characters from RAM");
    case 0x9:
        return "Display: text " + bit(4, "on", "off") + ", graphics " + bit(8, "on", "off") +
               bit(2, ", cursor") + bit(1, ", blink");
    case 0xF: return bit(8, "Set bit ", "Clear bit ") + std::to_string(code & 7);
    default: break;
    }
    if (code >= 0xA0 && code <= 0xA7) {
        return "Cursor height " + std::to_string((code & 7) + 1);
    }
    if (code >= 0xB0 && code <= 0xB3) {
        return streams.at(code & 3);
    }
    if (code >= 0xC0 && code <= 0xC5) {
        return bit(1, "Read", "Write") +
               (code < 0xC2 ? ", and step on" : bit(2, ", and step back"));
    }
    return code == 0xE0 ? "Screen peek" : code == 0xE8 ? "Screen copy" : "Unknown command";
}

std::string as_text(const std::vector<std::uint8_t>& codes) {
    std::string text = "Data \"";
    for (const std::uint8_t code : codes) {
        text += code >= ' ' && code <= '}' ? static_cast<char>(code) : '.';
    }
    return text + '"';
}

} // namespace

void instruction_list::add(duration time, sim::transfer byte, std::string_view prefix) {
    const std::size_t operands = is_graphic_ && !byte.is_data ? operands_of(byte.byte) : 0;
    if (operands != 0 && operands == data_.size()) {
        const std::string meaning = operands == 2 ? t6963c_setting(byte.byte, data_[0], data_[1])
                                                  : t6963c_command(byte.byte);
        data_.push_back(byte.byte);
        print(data_from_, data_, meaning);
        data_.clear();
        return;
    }
    const bool follows_pause = !is_graphic_ && time - data_until_ > std::chrono::milliseconds(20);
    if (!byte.is_data || prefix != prefix_ || data_.size() == bytes_in_a_line || follows_pause) {
        flush();
    }
    prefix_ = prefix;
    if (byte.is_data) {
        data_from_ = data_.empty() ? time : data_from_;
        data_until_ = time;
        data_.push_back(byte.byte);
    } else if (is_graphic_) {
        print(time, {byte.byte},
              byte.byte < 0x80 ? "Command without its operands" : t6963c_command(byte.byte));
    } else {
        is_text_ = byte.byte >= 0x40 ? byte.byte >= 0x80 : is_text_ || byte.byte <= 0x03;
        print(time, {byte.byte}, hd44780_instruction(byte.byte));
    }
}

void instruction_list::remark(duration time, const std::string& text) {
    flush();
    prefix_ = "";
    print(time, {}, text);
}

void instruction_list::flush() {
    if (!data_.empty()) {
        print(data_from_, data_, is_text_ && !is_graphic_ ? as_text(data_) : "Data");
        data_.clear();
    }
}

void instruction_list::print(duration time, const std::vector<std::uint8_t>& bytes,
                             const std::string& meaning) {
    std::array<char, 32> start{};
    std::snprintf(start.data(), start.size(), "%11.3f ms ",
                  static_cast<double>(time.count()) / 1e6);
    std::string codes;
    for (const std::uint8_t byte : bytes) {
        codes += " " + hexadecimal(byte).substr(2);
    }
    codes.resize(3 * bytes_in_a_line + 2, ' ');
    out_ << start.data() << codes << prefix_ << meaning << '\n';
}

} // namespace ctlcd::tool
