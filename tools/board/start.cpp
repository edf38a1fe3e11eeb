#include "board/start.hpp"

#include "avr/avr_image.hpp"
#include "avr/chips.hpp"
#include "board/arduino.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <elf.h>

#include <algorithm>

namespace ctlcd::tool {
namespace {

void check_built_for(const elf_file& firmware, const arduino_board& board) {
    const std::string built = firmware.architecture() == EM_ARM   ? "an ARM"
                              : firmware.architecture() == EM_AVR ? avr_image(firmware).mcu
                                                                  : "";
    if (!built.empty() && !find_avr_chip(board.mcu).stands_for(built)) {
        throw input_error("the firmware is for " + in_quotes(built) + ", and the " +
                          std::string(board.name) + " has an " + std::string(board.mcu) +
                          "; give another --board, or --mcu");
    }
}

} // namespace

std::unique_ptr<machine> start_machine(const elf_file& firmware, const run_options& options,
                                       std::vector<connection> pins, pin_bus& bus) {
    const arduino_board* const board = find_board(options.board);
    for (connection& link : pins) {
        link.pin = chip_pin(board, link.pin);
    }
    machine_options chip{options.mcu, options.hertz, std::move(pins)};
    if (board != nullptr && chip.mcu.empty()) {
        check_built_for(firmware, *board);
        chip.mcu = board->mcu;
    }
    if (board != nullptr && chip.hertz == 0) {
        chip.hertz = arduino_board::hertz;
    }
    std::unique_ptr<machine> mcu = make_machine(firmware, chip, bus);
    const duration usual_hold = board != nullptr ? arduino_board::reset_hold : duration::zero();
    mcu->coast_to(std::min(options.reset_hold.value_or(usual_hold), options.time_limit));
    return mcu;
}

} // namespace ctlcd::tool
