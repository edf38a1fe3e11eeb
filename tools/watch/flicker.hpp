// Finds the cells of a character panel, or the dots of a graphic one, that change and soon change
// back, as when a firmware erases what it then draws again.
#pragma once

#include "panel/device.hpp"

#include <ctlcd/sim/t6963c/screen.hpp>

namespace ctlcd::tool {

class flicker_finder {
public:
    flicker_finder(device& panel, duration within);

    // The panel has been as it is since `time`. Call it after every change of the wires.
    void look(duration time);

    // For people. Empty if nothing has flickered.
    std::string describe() const;

private:
    // A cell or a dot. Looks are equal if the dots are.
    struct spot {
        std::uint64_t look = 0;
        std::uint64_t earlier_look = 0;
        duration changed_at = duration::min();
        bool has_changed = false; // the first drawing may be drawn over at once
        std::uint64_t flickers = 0;
        duration first_at{};
        duration longest{};
    };

    void look_at_characters(const sim::character_panel& model);
    void look_at_graphics(const graphic_model& model);
    void look_at_address(const graphic_model& model, std::uint16_t address);
    void look_at_dots(const graphic_model& model, int left, int top, int width, int height);
    void note(int x, int y, std::uint64_t look);
    std::string describe_rows(int top, int end) const;

    const sim::character_panel* characters_;
    const graphic_model* graphics_;
    duration within_;
    int width_;
    int height_;
    std::vector<spot> spots_;
    duration now_{};
    std::uint32_t writes_ = 0;
    bool has_looked_ = false;
    sim::graphic_registers registers_{}; // at the last look
};

} // namespace ctlcd::tool
