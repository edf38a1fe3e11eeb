#include "survey/backpack_search.hpp"

#include "survey/parallel_search.hpp"

#include <algorithm>

namespace ctlcd::tool {
namespace {

std::string output_name(std::size_t wire) {
    return "P" + std::to_string(wire);
}

bool is_wired_as(const wiring& preset, const parallel_wires& found) {
    const auto has = [&](terminal to, std::size_t wire) {
        return std::ranges::count(preset.from_backpack, connection{to, output_name(wire)}) != 0;
    };
    using enum terminal;
    return (has(rs, found.rs) || found.characters == 0) && has(e, found.e) &&
           (!found.rw || has(rw, *found.rw)) && has(d4, found.data[0]) && has(d5, found.data[1]) &&
           has(d6, found.data[2]) && has(d7, found.data[3]);
}

// The registers follow one another, unless IOCON says otherwise.
void add_mcp23008_outputs(const byte_list& transaction, bool& is_sequential, byte_list& outputs) {
    constexpr unsigned iocon = 0x05;
    constexpr unsigned gpio = 0x09;
    constexpr unsigned olat = 0x0A;
    constexpr unsigned seqop = 0x20;
    unsigned pointer = transaction[1];
    for (std::size_t i = 2; i < transaction.size(); ++i) {
        if (pointer == iocon) {
            is_sequential = (transaction[i] & seqop) == 0;
        } else if (pointer == gpio || pointer == olat) {
            outputs.push_back(transaction[i]);
        }
        pointer = is_sequential ? (pointer + 1) % (olat + 1) : pointer;
    }
}

// A control byte for an instruction, and then a function set.
bool starts_native_controller(const byte_list& transaction) {
    return transaction.size() > 2 && (transaction[1] & 0x7F) == 0 && transaction[2] >> 5 == 1;
}

} // namespace

wiring_guess find_backpack(backpack_chip chip, const byte_list& outputs, bool needs_e2) {
    wire_history history;
    for (const std::uint8_t byte : outputs) {
        history.push_back({static_cast<std::uint8_t>(~byte), byte});
    }
    const auto found = find_parallel_wires(history, 8);
    if (!found || found->data.size() != 4) {
        return {};
    }
    const bool has_e2 = needs_e2 && found->e2;
    const std::vector<std::string> names = presets_for(chip);
    for (const std::string& name : names) {
        // This preset is not whole without pins of the MCU. Any will do.
        const char* const inputs = chip == backpack_chip::hc595 ? ",ser=B0,srclk=B1,rclk=B2" : "";
        if (!has_e2 && is_wired_as(parse_wiring(name + inputs), *found)) {
            return {name, found->characters != 0};
        }
    }
    std::string flag = names.front() + ",rs=" + output_name(found->rs) +
                       ",rw=" + (found->rw ? output_name(*found->rw) : "none") +
                       ",e=" + output_name(found->e) +
                       (has_e2 ? ",e2=" + output_name(found->e2.value_or(0)) : "") + ",data=";
    for (const std::size_t wire : found->data) {
        flag += output_name(wire) + (wire != found->data.back() ? ":" : ",backlight=none");
    }
    return {flag, found->characters != 0};
}

wiring_guess find_backpack(backpack_chip chip, const i2c_traffic& traffic, std::uint8_t address,
                           bool needs_e2) {
    byte_list outputs;
    bool is_sequential = true;
    for (const byte_list& transaction : traffic.transactions) {
        if (transaction.front() != address << 1 || transaction.size() < 2) {
            continue;
        }
        if (chip == backpack_chip::aip31068) {
            return starts_native_controller(transaction) ? wiring_guess{"aip31068", true}
                                                         : wiring_guess{};
        }
        if (chip == backpack_chip::mcp23008) {
            add_mcp23008_outputs(transaction, is_sequential, outputs);
        } else {
            outputs.insert(outputs.end(), transaction.begin() + 1, transaction.end());
        }
    }
    return find_backpack(chip, outputs, needs_e2);
}

} // namespace ctlcd::tool
