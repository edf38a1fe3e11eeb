#include "watch/gif_writer.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace ctlcd::tool {
namespace {

void require(int result) {
    if (result != GIF_OK) {
        throw std::runtime_error("giflib cannot encode the film");
    }
}

int append(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<spool*>(file->UserData)
        ->append({reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count)});
    return count;
}

void close(GifFileType* file) {
    EGifCloseFile(file, nullptr);
}

void repeat_for_ever(GifFileType* file) {
    constexpr std::string_view application = "NETSCAPE2.0";
    constexpr std::uint8_t endless[] = {1, 0, 0};
    require(EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(file, application.size(), application.data()));
    require(EGifPutExtensionBlock(file, sizeof endless, endless));
    require(EGifPutExtensionTrailer(file));
}

} // namespace

gif_writer::gif_writer(int width, int height) : file_(EGifOpen(&bytes_, append, nullptr), close) {
    require(file_ ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_.get(), true);
    require(EGifPutScreenDesc(file_.get(), width, height, 8, 0, nullptr));
    repeat_for_ever(file_.get());
}

void gif_writer::add(gif_patch& patch, std::uint16_t delay) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, delay, gif_patch::transparent};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    require(
        EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

    std::vector<GifColorType> colours(std::bit_ceil(patch.colours.size()));
    std::ranges::transform(patch.colours, colours.begin(), [](const rgb& each) {
        return GifColorType{each[0], each[1], each[2]};
    });
    const ColorMapObject map{static_cast<int>(colours.size()), std::countr_zero(colours.size()),
                             false, colours.data()};
    const auto [x, y, width, height] = patch.area;
    require(EGifPutImageDesc(file_.get(), x, y, width, height, false, &map));
    require(EGifPutLine(file_.get(), patch.pixels.data(), width * height));
}

void gif_writer::save_as(const std::string& path) {
    file_.reset();
    bytes_.save_as(path);
}

} // namespace ctlcd::tool
