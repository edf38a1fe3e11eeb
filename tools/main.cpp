#include "cli/decode_command.hpp"
#include "cli/font_command.hpp"
#include "cli/image_command.hpp"
#include "cli/rom_command.hpp"
#include "cli/run_command.hpp"

int main(int count, char** words) {
    using namespace ctlcd::tool;
    const std::vector<command> commands = {
        run_command(), decode_command(), image_command(), font_command(), rom_command(),
    };
    return static_cast<int>(dispatch(commands, {words, static_cast<std::size_t>(count)}));
}
