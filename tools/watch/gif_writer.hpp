// An animated GIF, written by giflib a frame at a time.
#pragma once

#include "support/files.hpp"
#include "view/module_layout.hpp"

#include <array>

struct GifFileType;

namespace ctlcd::tool {

using rgb = std::array<std::uint8_t, 3>;

// What a frame paints over those before it.
struct gif_patch {
    static constexpr std::uint8_t transparent = 0;

    box area{};
    std::vector<std::uint8_t> pixels{}; // indices into `colours`, in reading order
    std::vector<rgb> colours{};         // up to 256
};

class gif_writer {
public:
    gif_writer(int width, int height);

    // Shows the patch for this many hundredths of a second.
    void add(gif_patch& patch, std::uint16_t delay);

    // Ends the film. Throws input_error.
    void save_as(const std::string& path);

private:
    spool bytes_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;
};

} // namespace ctlcd::tool
