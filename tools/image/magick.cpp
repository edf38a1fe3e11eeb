#include "image/magick.hpp"

#include "image/png_chunks.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <magick/api.h>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <utility>

namespace ctlcd::tool {
namespace {

struct coder {
    const char* name;
    std::string_view signature;
};

// In the order of raster_format.
constexpr coder coders[] = {{"PNG", "\x89PNG"}, {"JPEG", "\xFF\xD8\xFF"}, {"GIF", "GIF8"}};

using image_pointer = std::unique_ptr<Image, void (*)(Image*)>;

class report {
public:
    report() { GetExceptionInfo(&info_); }
    report(const report&) = delete;
    report& operator=(const report&) = delete;
    ~report() { DestroyExceptionInfo(&info_); }

    ExceptionInfo* info() { return &info_; }

    void require(bool has_result) const {
        if (!has_result || info_.severity >= ErrorException) {
            const char* const reason =
                info_.reason != nullptr ? info_.reason : "no reason is known";
            throw input_error((info_.severity == ResourceLimitError || info_.severity == CacheError
                                   ? "it is damaged or too large: "
                                   : "it is damaged or of an unusual kind: ") +
                              in_quotes(reason));
        }
    }

    image_pointer take(Image* made) const {
        image_pointer image(made, DestroyImageList);
        require(made != nullptr);
        return image;
    }

private:
    ExceptionInfo info_{};
};

// libjpeg only warns of lost data, and makes up the pixels. A report keeps just the first warning,
// which may be harmless, so the log is watched.
int jpeg_faults = 0;

void watch_log(ExceptionType, const char* entry) {
    const std::string_view text = entry;
    for (const char* const warning : {"Corrupt JPEG data", "Premature end of JPEG"}) {
        jpeg_faults += text.find(warning) != std::string_view::npos ? 1 : 0;
    }
}

MagickPassFail refuse_access(ConfirmAccessMode, const char*, ExceptionInfo*) {
    return MagickFail;
}

void remove_other_coders() {
    report outcome;
    const std::unique_ptr<MagickInfo*, void (*)(void*)> all(GetMagickInfoArray(outcome.info()),
                                                            MagickFree);
    outcome.require(all != nullptr);
    for (MagickInfo** each = all.get(); *each != nullptr; ++each) {
        if (const std::string name = (*each)->name; find_named(coders, name) == nullptr) {
            UnregisterMagickInfo(name.c_str());
        }
    }
}

void start_once() {
    [[maybe_unused]] static const bool is_started = [] {
        report outcome;
        outcome.require(InitializeMagickEx(nullptr, MAGICK_OPT_NO_SIGNAL_HANDER, outcome.info()) ==
                        MagickPass);
        remove_other_coders();
        MagickSetConfirmAccessHandler(refuse_access);
        SetLogMethod(watch_log);
        SetLogEventMask("coder");
        SetMagickResourceLimit(DiskResource, 0);
        SetMagickResourceLimit(ThreadsResource, 1);
        return true;
    }();
}

// The `image` with its EXIF orientation carried out.
image_pointer upright(image_pointer image) {
    if (image->orientation <= TopLeftOrientation) {
        return image;
    }
    report outcome;
    return outcome.take(AutoOrientImage(image.get(), image->orientation, outcome.info()));
}

grey_pixel grey_of(const PixelPacket& pixel, const Image& image,
                   const std::optional<wide_colour>& key) {
    const wide_colour colour{ScaleQuantumToShort(pixel.red), ScaleQuantumToShort(pixel.green),
                             ScaleQuantumToShort(pixel.blue)};
    const auto [red, green, blue] = colour;
    const std::uint32_t level = image.depth > 8 ? brightness(red, green, blue) >> 8
                                                : brightness(red >> 8, green >> 8, blue >> 8);
    std::uint32_t alpha = image.matte != 0 ? 255 - ScaleQuantumToShort(pixel.opacity) / 256U : 255;
    if (key) {
        alpha = colour == *key ? 0 : 255;
    }
    return {static_cast<std::uint8_t>(level), static_cast<std::uint8_t>(alpha)};
}

const PixelPacket* row_of(const Image& image, std::size_t y) {
    report outcome;
    const PixelPacket* const row =
        AcquireImagePixels(&image, 0, static_cast<long>(y), image.columns, 1, outcome.info());
    outcome.require(row != nullptr);
    return row;
}

// Where the picture lies on what a viewer shows: a GIF's frame may cover only a part of that.
RectangleInfo canvas_of(const Image& image, raster_format format) {
    if (format == raster_format::gif) {
        const RectangleInfo& page = image.page;
        return {std::max(page.width, image.columns + static_cast<unsigned long>(page.x)),
                std::max(page.height, image.rows + static_cast<unsigned long>(page.y)), page.x,
                page.y};
    }
    if (format == raster_format::jpeg && image.orientation >= LeftTopOrientation) {
        return {image.rows, image.columns, 0, 0};
    }
    return {image.columns, image.rows, 0, 0};
}

} // namespace

std::optional<raster_format> raster_format_of(std::string_view file) {
    for (const coder& each : coders) {
        if (file.starts_with(each.signature)) {
            return static_cast<raster_format>(&each - coders);
        }
    }
    return std::nullopt;
}

grey_image decode(std::string_view file, raster_format format, size_check check) {
    if (format == raster_format::png) {
        check_png_chunks(file);
    }
    start_once();
    const std::unique_ptr<ImageInfo, void (*)(ImageInfo*)> request(CloneImageInfo(nullptr),
                                                                   DestroyImageInfo);
    const char* const name = coders[static_cast<std::size_t>(format)].name;
    std::snprintf(request->magick, sizeof request->magick, "%s", name);
    std::snprintf(request->filename, sizeof request->filename, "%s:", name);
    request->subrange = 1;

    jpeg_faults = 0;
    report glance;
    const image_pointer outline =
        glance.take(PingBlob(request.get(), file.data(), file.size(), glance.info()));
    const RectangleInfo expected = canvas_of(*outline, format);
    check(expected.width, expected.height);

    // Stray bytes among the headers, which are read again, do the pixels no harm.
    const int harmless_faults = std::exchange(jpeg_faults, 0);
    report outcome;
    image_pointer image =
        outcome.take(BlobToImage(request.get(), file.data(), file.size(), outcome.info()));
    if (jpeg_faults > harmless_faults) {
        throw input_error("it is damaged: some of its pixels are missing or wrong");
    }
    const RectangleInfo canvas = canvas_of(*image, format);
    check(canvas.width, canvas.height);
    if (image->colorspace == CMYKColorspace) {
        outcome.require(TransformColorspace(image.get(), RGBColorspace) == MagickPass);
    }
    if (format == raster_format::jpeg) {
        image = upright(std::move(image));
    }

    const auto key = format == raster_format::png ? png_colour_key(file) : std::nullopt;
    grey_image result{static_cast<std::uint32_t>(canvas.width),
                      static_cast<std::uint32_t>(canvas.height)};
    result.pixels.resize(canvas.width * canvas.height, {255, 0});
    for (std::size_t y = 0; y != image->rows; ++y) {
        const PixelPacket* const row = row_of(*image, y);
        const auto start = (static_cast<std::size_t>(canvas.y) + y) * canvas.width +
                           static_cast<std::size_t>(canvas.x);
        for (std::size_t x = 0; x != image->columns; ++x) {
            result.pixels[start + x] = grey_of(row[x], *image, key);
        }
    }
    return result;
}

// Red carries the level times the alpha and green the alpha, so that hidden colours do not bleed.
grey_image scaled(const grey_image& image, pixel_size size) {
    if (size.width == image.width && size.height == image.height) {
        return image;
    }
    start_once();
    report outcome;
    const image_pointer source = outcome.take(AllocateImage(nullptr));
    source->columns = image.width;
    source->rows = image.height;
    for (std::size_t y = 0; y != image.height; ++y) {
        PixelPacket* const row =
            SetImagePixelsEx(source.get(), 0, static_cast<long>(y), image.width, 1, outcome.info());
        outcome.require(row != nullptr);
        for (std::size_t x = 0; x != image.width; ++x) {
            const auto [level, alpha] = image.pixels[y * image.width + x];
            row[x] = {};
            row[x].red = ScaleShortToQuantum(level * alpha);
            row[x].green = ScaleShortToQuantum(255 * alpha);
        }
        outcome.require(SyncImagePixelsEx(source.get(), outcome.info()) == MagickPass);
    }

    const image_pointer target =
        outcome.take(ScaleImage(source.get(), size.width, size.height, outcome.info()));
    grey_image result{size.width, size.height};
    for (std::size_t y = 0; y != size.height; ++y) {
        const PixelPacket* const row = row_of(*target, y);
        for (std::size_t x = 0; x != size.width; ++x) {
            const unsigned light = ScaleQuantumToShort(row[x].red);
            const unsigned cover = ScaleQuantumToShort(row[x].green);
            const unsigned level = cover == 0 ? 255 : (light * 255 + cover / 2) / cover;
            result.pixels.push_back({static_cast<std::uint8_t>(std::min(level, 255U)),
                                     static_cast<std::uint8_t>((cover + 127) / 255)});
        }
    }
    return result;
}

} // namespace ctlcd::tool
