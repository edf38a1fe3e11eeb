// A recording, and the model that it is played into. For example:
//
//     decoder board("hello.sr", {});
//     board.play();
//     CHECK(board.panel().shows_row(0, "Hello"));
#pragma once

#include "decode/player.hpp"

namespace ctlcd::tool {

struct decode_options {
    // Of these, only what describes the panel counts. An empty `panel` or `wiring` is found from
    // the recording, and an empty `speed` is a typical panel's.
    run_options panel{.panel = ""};
    double hertz = 0;
    std::string layout{};
};

class decoder {
public:
    // Reads the whole file once. Throws input_error.
    decoder(std::string path, const decode_options& options);

    // Calls `observer`, if there is one, with the time of each change before the panel hears of it.
    // Lists the instructions on `list`, if there is one.
    void play(const std::function<void(duration)>& observer = {}, std::ostream* list = nullptr);

    device& panel() { return *panel_; }
    duration length() const { return whole_.length; }
    const std::string& wiring_flag() const { return wiring_flag_; }
    const violation_list& violations() const { return judge_.proved(); }

    // Lines for people: the figures; what was assumed or not judged; failures other than rules.
    std::string summary() const;
    std::string notes() const;
    std::string failures() const;

private:
    std::string note_on_start() const;
    std::string note_on_short_pulses() const;
    std::string note_on_hidden_text() const;

    std::string path_;
    std::unique_ptr<recording> file_;
    overview whole_;
    std::string wiring_flag_;
    wiring wires_;
    run_options options_;
    std::unique_ptr<device> panel_;
    player::setting setting_;
    sampled_judge judge_;
    bool is_size_given_;
    traffic_counts counts_;
};

} // namespace ctlcd::tool
