#include "decode/decoder.hpp"

#include "decode/channel_names.hpp"
#include "decode/wiring_search.hpp"
#include "panel/blank_reason.hpp"
#include "panel/catalogue.hpp"
#include "panel/factory.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>

#include <algorithm>
#include <cmath>

namespace ctlcd::tool {
namespace {

template <class Read>
auto naming_the_file(const std::string& path, Read read) {
    try {
        return read();
    } catch (const input_error& error) {
        throw input_error("cannot decode " + in_quotes(path) + ": " + error.what());
    }
}

run_options options_for(run_options options, const wiring& wires,
                        const std::string& numbered_flag) {
    if (options.panel.empty()) {
        options.panel = wires.is_for_graphic_panel() ? "ts240128d"
                        : wires.has(terminal::e2)    ? "40x4"
                                                     : run_options{}.panel;
    }
    if (options.speed.empty() && !wires.is_for_graphic_panel()) {
        options.speed = "270kHz";
    }
    options.wiring = numbered_flag;
    find_wiring(options); // refuses one that does not suit the panel
    return options;
}

player::setting setting_for(recording& file, const overview& whole, const wiring& wires,
                            device& panel, const std::string& layout) {
    const trial played(excerpt_of(file, channels_of(wires)), wires);
    player::setting setting{wires, played.start, played.has_eight_lines, {}, whole.resolution()};
    if (panel.graphics() != nullptr) {
        setting.planes = parse_layout(layout, *panel.graphics());
    } else if (!layout.empty()) {
        throw input_error("--layout is for graphic panels");
    }
    return setting;
}

std::string counted(std::uint64_t count, const std::string& thing) {
    return with_commas(count) + " " + thing + (count == 1 ? "" : "s");
}

} // namespace

decoder::decoder(std::string path, const decode_options& options)
    : path_(std::move(path)),
      file_(naming_the_file(path_, [&] { return open_recording(path_, options.hertz); })),
      whole_(naming_the_file(path_, [&] { return overview_of(*file_); })),
      wiring_flag_(complete_wiring(
          *file_, whole_, lower_case(options.panel.wiring) == "auto" ? "" : options.panel.wiring)),
      wires_(wiring_from(wiring_flag_, file_->channels())),
      options_(options_for(options.panel, wires_, with_numbers(wiring_flag_, file_->channels()))),
      panel_(make_device(options_, wires_)),
      setting_(setting_for(*file_, whole_, wires_, *panel_, options.layout)),
      judge_(options_, wires_, whole_.resolution()),
      is_size_given_(!options.panel.panel.empty()) {}

void decoder::play(const std::function<void(duration)>& observer, std::ostream* list) {
    std::optional<instruction_list> instructions;
    if (list != nullptr) {
        instructions.emplace(*list, wires_.is_for_graphic_panel());
    }
    player panel(setting_, *panel_, judge_, instructions ? &*instructions : nullptr);
    const channel_set wired = channels_of(wires_);
    std::optional<sample> last;
    file_->play([&](const sample& next) {
        if (!last || (((next.high ^ last->high) | (next.floating ^ last->floating)) & wired) != 0) {
            if (observer) {
                observer(next.time);
            }
            panel.play(next);
            last = next;
        }
        return true;
    });
    if (instructions) {
        instructions->flush();
    }
    counts_ = panel.counts();
}

std::string decoder::summary() const {
    const auto hertz = static_cast<std::uint32_t>(std::lround(std::min(whole_.hertz, 4e9)));
    const std::string rate = whole_.hertz == 0 ? " with exact times"
                                               : " at " + format_frequency(hertz) +
                                                     (whole_.is_rate_inferred ? " (inferred)" : "");
    return format_duration(std::chrono::round<std::chrono::microseconds>(whole_.length)) + rate +
           ": " + counted(counts_.instructions, "instruction") + ", " +
           counted(counts_.data, "data byte") + ", with --wiring " + wiring_flag_ + "\n";
}

std::string decoder::note_on_start() const {
    const joining& start = setting_.start;
    if (!start.is_mid_stream) {
        return "";
    }
    return "Note: the recording starts in mid-stream. The panel is taken to be on and blank" +
           (setting_.planes ? ", with --layout " + setting_.planes->flag() : "") +
           (start.skipped == 0
                ? ""
                : ".\n  Left out, for want of a place: the first " +
                      (start.skipped == 1 ? "write" : counted(start.skipped, "write"))) +
           ".\n";
}

std::string decoder::note_on_short_pulses() const {
    using enum terminal;
    for (const terminal strobe : {e, e2, wr, rd, scl, srclk, rclk}) {
        const std::optional<std::size_t> channel = channel_of(wires_, strobe);
        if (channel && whole_.edges.at(*channel) > 1 &&
            2 * whole_.shortest_level.at(*channel) < 3 * whole_.resolution()) {
            return "Note: some pulses of " + upper_case(name_of(strobe)) +
                   " last one sample, so others may have been missed. If the text is garbled, "
                   "record faster.\n";
        }
    }
    return "";
}

std::string decoder::note_on_hidden_text() const {
    const sim::character_panel* const model = panel_->characters();
    if (model == nullptr || is_size_given_ || model->shift() != 0 || !model->modes().two_lines) {
        return "";
    }
    for (std::uint8_t place = model->glass().columns; place < 40; ++place) {
        if (model->ddram(place) != ' ' || model->ddram(0x40 + place) != ' ') {
            return "Note: there is text beyond 16 columns. If the panel is larger, give its size, "
                   "as in --panel 20x4.\n";
        }
    }
    return "";
}

std::string decoder::notes() const {
    const bool is_blank = std::ranges::count(panel_->photograph().dots, true) == 0;
    return note_on_start() + note_on_short_pulses() +
           (is_blank ? blank_sentence(reason_in_controller(*panel_)) : note_on_hidden_text()) +
           judge_.describe_unjudged();
}

std::string decoder::failures() const {
    if (counts_.unanswered != 0) {
        return "The address " + hexadecimal(wires_.address) + " went unanswered " +
               how_often(counts_.unanswered) + ", first at " +
               format_duration(counts_.first_unanswered) + ".\n";
    }
    return counts_.instructions + counts_.data == 0 ? "The panel was sent nothing.\n" : "";
}

} // namespace ctlcd::tool
