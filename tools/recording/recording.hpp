// A logic analyser's recording. It is read from its file each time that it is played.
#pragma once

#include "support/quantities.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace ctlcd::tool {

// One bit for each channel.
using channel_set = std::uint64_t;

struct sample {
    duration time{}; // from the first sample
    channel_set high = 0;
    channel_set floating = 0; // only a VCD can say so
};

// Returns false if it wants no more.
using sample_sink = std::function<bool(const sample&)>;

// Takes what a format reads, and passes on the changes.
class sample_feed {
public:
    explicit sample_feed(const sample_sink& sink) : sink_(sink) {}

    // Returns false once no more is wanted. Throws input_error for a time that cannot be.
    bool add(long double seconds, channel_set high, channel_set floating = 0);

    bool is_empty() const { return is_empty_; }
    duration end() const { return latest_.time; }

private:
    const sample_sink& sink_;
    bool is_empty_ = true;
    long double origin_ = 0;
    sample latest_;
};

class recording {
public:
    static constexpr std::size_t most_channels = 64;
    static constexpr std::uint64_t most_bytes = std::uint64_t{16} << 30; // also when unpacked
    static constexpr std::chrono::hours longest{24};

    virtual ~recording() = default;

    // The first sample, and each that differs from the one before it. Returns the time of the last
    // sample that was read. Throws input_error.
    duration play(const sample_sink& sink);

    // In UTF-8 and printable. A channel that was not recorded has an empty name.
    const std::vector<std::string>& channels() const { return channels_; }

    // 0 if the file does not say.
    double hertz() const { return hertz_; }

    // Whether the times are a simulation's, and not those of samples.
    bool is_exact() const { return is_exact_; }

protected:
    virtual void read(sample_feed& feed) = 0;

    // Throws input_error if there are too many.
    void add_channel(std::string_view name);

    double hertz_ = 0;
    bool is_exact_ = false;

private:
    std::vector<std::string> channels_;
};

// Tells the format by the contents. `hertz`, unless it is 0, replaces the file's own sample rate.
// Here and in play(), the message of an input_error does not name the file.
std::unique_ptr<recording> open_recording(const std::string& path, double hertz = 0);

// Of text such as "24 MHz", which more may follow. 0 if it is no rate.
double rate_in(std::string_view text);

} // namespace ctlcd::tool
