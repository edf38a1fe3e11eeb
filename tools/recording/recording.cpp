#include "recording/recording.hpp"

#include "recording/formats.hpp"
#include "recording/text_file.hpp"
#include "support/encodings.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <fstream>

namespace ctlcd::tool {
namespace {

void check_size(const std::string& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
        throw input_error(error ? error.message() : "it is not a regular file");
    }
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (size == 0 || size > recording::most_bytes) {
        throw input_error(size == 0 ? "it is empty"
                                    : "it is larger than 16 GiB: save a part of the recording");
    }
}

// Some writers put a line of their own before the first keyword.
bool is_vcd(const std::string& path) {
    text_file file(path);
    for (int count = 0; count != 2;) {
        const std::optional<std::string_view> line = file.next_line();
        if (!line || trimmed(*line).starts_with('$')) {
            return line.has_value();
        }
        count += trimmed(*line).empty() && file.line_number() < 100 ? 0 : 1;
    }
    return false;
}

} // namespace

bool sample_feed::add(long double seconds, channel_set high, channel_set floating) {
    origin_ = is_empty_ ? seconds : origin_;
    const long double count = std::round((seconds - origin_) * 1e9L);
    if (!(count <= duration(recording::longest).count())) {
        throw input_error("the recording is longer than 24 hours");
    }
    if (count < latest_.time.count()) {
        throw input_error("the time goes backwards");
    }
    const bool is_news = is_empty_ || high != latest_.high || floating != latest_.floating;
    is_empty_ = false;
    latest_ = {duration(static_cast<std::int64_t>(count)), high, floating};
    return !is_news || sink_(latest_);
}

duration recording::play(const sample_sink& sink) {
    sample_feed feed(sink);
    read(feed);
    if (feed.is_empty()) {
        throw input_error("it has no samples");
    }
    return feed.end();
}

void recording::add_channel(std::string_view name) {
    constexpr std::size_t longest_name = 32;
    if (channels_.size() == most_channels) {
        throw input_error("it has more than 64 channels: save only those of the panel");
    }
    std::u32string letters = from_utf8_or_latin1(trimmed(name)).substr(0, longest_name);
    std::ranges::replace_if(
        letters, [](char32_t each) { return each < U' ' || (each >= 0x7F && each < 0xA0); }, U'?');
    channels_.push_back(to_utf8(letters));
}

std::unique_ptr<recording> open_recording(const std::string& path, double hertz) {
    check_size(path);
    std::string start(8, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    if (start.starts_with("PK\3\4") || start.starts_with("PK\5\6")) {
        return open_sigrok_session(path, hertz);
    }
    if (start == "<SALEAE>") {
        throw input_error("it is in Saleae's binary format: export it as CSV");
    }
    if (start.starts_with("\x1F\x8B")) {
        throw input_error("it is a gzip file: unpack it");
    }
    return is_vcd(path) ? open_vcd(path, hertz) : open_csv(path, hertz);
}

double rate_in(std::string_view text) {
    text = trimmed(text);
    double number = 0;
    const char* const last = text.data() + text.size();
    const char* const end = std::from_chars(text.data(), last, number).ptr;
    const std::string unit = lower_case(trimmed({end, last}));
    number *= unit.starts_with('k')   ? 1e3
              : unit.starts_with('m') ? 1e6
              : unit.starts_with('g') ? 1e9
                                      : 1;
    return number >= 1 && number <= 1e12 ? number : 0;
}

} // namespace ctlcd::tool
