// sigrok's .sr: a ZIP file of `metadata`, and of the samples in one piece or in numbered ones.
#include "recording/formats.hpp"
#include "recording/text_file.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <zip.h>

#include <cstring>
#include <map>

namespace ctlcd::tool {
namespace {

[[noreturn]] void fail(const char* reason) {
    throw input_error(std::string("it is a ZIP file that is damaged or cut short: ") + reason);
}

class archive {
public:
    explicit archive(const std::string& path)
        : zip_(zip_open(path.c_str(), ZIP_RDONLY, nullptr), zip_discard) {
        if (!zip_) {
            fail("its directory cannot be read");
        }
    }

    // When it is unpacked. Nothing if there is no such member.
    std::optional<std::uint64_t> size_of(const std::string& name) const {
        zip_stat_t facts{};
        return zip_stat(zip_.get(), name.c_str(), 0, &facts) == 0 ? std::optional(facts.size)
                                                                  : std::nullopt;
    }

    // Gives `take` a block at a time, for as long as it returns true.
    template <class Take>
    bool unpack(const std::string& name, Take take) const {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
            zip_fopen(zip_.get(), name.c_str(), 0), zip_fclose);
        if (!file) {
            fail(zip_strerror(zip_.get()));
        }
        std::string block(std::size_t{1} << 16, '\0');
        for (std::uint64_t left = size_of(name).value_or(0);;) {
            const zip_int64_t result = zip_fread(file.get(), block.data(), block.size());
            if (result < 0) {
                fail(zip_file_strerror(file.get()));
            }
            const auto count = static_cast<std::size_t>(result);
            if (count > left || (count == 0 && left != 0)) {
                fail("a part is not of the size that it claims");
            }
            if (count == 0 || !take(std::string_view(block).substr(0, count))) {
                return count == 0;
            }
            left -= count;
        }
    }

    std::uint64_t member_count() const {
        return static_cast<std::uint64_t>(zip_get_num_entries(zip_.get(), 0));
    }

    std::string_view name_of(std::uint64_t index) const {
        const char* const name = zip_get_name(zip_.get(), index, 0);
        return name != nullptr ? name : "";
    }

private:
    std::unique_ptr<zip_t, void (*)(zip_t*)> zip_;
};

// The keys of the first device.
std::map<std::string, std::string> metadata_of(const archive& file) {
    const std::optional<std::uint64_t> size = file.size_of("metadata");
    if (!size || *size > 1 << 16) {
        throw input_error("it is a ZIP file, but no sigrok session: export it as VCD or CSV");
    }
    std::string text;
    file.unpack("metadata", [&](std::string_view block) {
        text += block;
        return true;
    });
    std::map<std::string, std::string> keys;
    for (const std::string& line : split(text, '\n')) {
        if (const std::size_t sign = line.find('='); sign != std::string::npos) {
            keys.emplace(trimmed(line.substr(0, sign)), trimmed(line.substr(sign + 1)));
        }
    }
    return keys;
}

class sigrok_session final : public recording {
public:
    sigrok_session(const std::string& path, double hertz) : file_(path) {
        std::map<std::string, std::string> keys = metadata_of(file_);
        unit_ = whole_number(keys["unitsize"]).value_or(0);
        if (keys["capturefile"].empty() || unit_ == 0) {
            throw input_error("it is a sigrok session with no logic channels");
        }
        if (unit_ > sizeof(channel_set)) {
            throw input_error("it has more than 64 channels: save only those of the panel");
        }
        hertz_ = hertz != 0 ? hertz : rate_in(keys["samplerate"]);
        if (hertz_ == 0) {
            throw input_error("it does not say its sample rate: give --rate");
        }
        for (std::size_t bit = 0; bit != 8 * unit_; ++bit) {
            add_channel(keys["probe" + std::to_string(bit + 1)]);
            recorded_ |= channels().back().empty() ? 0 : channel_set{1} << bit;
        }
        find_pieces(keys["capturefile"]);
    }

private:
    void find_pieces(const std::string& stem) {
        std::uint64_t bytes = 0;
        for (std::string name = file_.size_of(stem) ? stem : stem + "-1";
             const std::optional<std::uint64_t> size = file_.size_of(name);
             name = stem + "-" + std::to_string(pieces_.size() + 1)) {
            if (*size > most_bytes - bytes) {
                throw input_error("it unpacks to more than 16 GiB: save a part of the recording");
            }
            bytes += *size;
            pieces_.push_back(name);
        }
        std::size_t named_so = 0;
        for (std::uint64_t index = 0; index != file_.member_count(); ++index) {
            named_so += file_.name_of(index).starts_with(stem + "-") ? 1U : 0U;
        }
        if (named_so > pieces_.size()) {
            fail("a part of the samples is missing");
        }
    }

    // A sample may lie across two blocks.
    void read(sample_feed& feed) override {
        std::uint64_t count = 0;
        channel_set levels = 0;
        std::string bytes;
        const auto add = [&](std::uint64_t index) {
            return feed.add(static_cast<long double>(index) / hertz_, levels);
        };
        const auto take = [&](std::string_view block) {
            bytes += block;
            const std::size_t end = bytes.size() - bytes.size() % unit_;
            for (std::size_t at = 0; at != end; at = next_that_differs(bytes, at, end)) {
                const channel_set next = value_at(bytes, at);
                if (next != levels || feed.is_empty()) {
                    levels = next;
                    if (!add(count + at / unit_)) {
                        return false;
                    }
                }
            }
            count += end / unit_;
            bytes.erase(0, end);
            return true;
        };
        for (const std::string& piece : pieces_) {
            if (!file_.unpack(piece, take)) {
                return;
            }
        }
        if (count != 0) {
            add(count);
        }
    }

    channel_set value_at(std::string_view bytes, std::size_t at) const {
        channel_set value = 0;
        for (std::size_t byte = unit_; byte-- != 0;) {
            value = value << 8 | static_cast<std::uint8_t>(bytes[at + byte]);
        }
        return value & recorded_;
    }

    // Most samples repeat the one before, so the bytes are compared with themselves a sample later.
    std::size_t next_that_differs(std::string_view bytes, std::size_t at, std::size_t end) const {
        constexpr std::size_t stride = 64;
        std::size_t next = at + unit_;
        while (next + stride <= end &&
               std::memcmp(&bytes[next], &bytes[next - unit_], stride) == 0) {
            next += stride;
        }
        while (next != end && bytes[next] == bytes[next - unit_]) {
            ++next;
        }
        return next - next % unit_;
    }

    archive file_;
    std::size_t unit_;
    channel_set recorded_ = 0;
    std::vector<std::string> pieces_;
};

} // namespace

std::unique_ptr<recording> open_sigrok_session(const std::string& path, double hertz) {
    return std::make_unique<sigrok_session>(path, hertz);
}

} // namespace ctlcd::tool
