#include "watch/watch.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"
#include "view/png_view.hpp"

#include <iostream>

namespace ctlcd::tool {

void check_outputs(const watch_flags& given, const std::string& input,
                   std::vector<output_flag> others) {
    std::vector<std::string> inputs{input};
    for (const std::string& picture : given.pictures) {
        inputs.push_back(picture_file_in(picture).text);
    }
    others.insert(others.begin(), {{"--png", given.png}, {"--gif", given.gif}});
    std::erase_if(others, [](const output_flag& output) { return output.path.empty(); });
    for (auto output = others.begin(); output != others.end(); ++output) {
        for (const std::string& path : inputs) {
            if (is_same_file(output->path, path)) {
                throw input_error(output->name + " would overwrite the input " + in_quotes(path));
            }
        }
        for (auto earlier = others.begin(); earlier != output; ++earlier) {
            if (is_same_file(earlier->path, output->path)) {
                throw input_error(earlier->name + " and " + output->name + " name the same file");
            }
        }
        check_writable(output->path);
    }
}

watch::watch(const watch_flags& given, device& panel)
    : panel_(panel),
      png_(given.png),
      gif_(given.gif),
      expected_(given.rows, given.pictures, panel) {
    if (!gif_.empty()) {
        film_.emplace(panel);
    }
    if (!given.flicker_time.empty()) {
        flicker_.emplace(panel, parse_duration(given.flicker_time));
    } else if (given.finds_flicker) {
        flicker_.emplace(panel, std::chrono::milliseconds(50));
    }
}

void watch::reach(duration time) {
    expected_.judge_before(time);
    if (film_) {
        film_->shoot_before(time);
    }
    if (flicker_) {
        flicker_->look(changed_at_);
    }
    changed_at_ = time;
}

std::string watch::finish(duration end, bool stays_so) {
    reach(end + duration(1));
    if (stays_so) {
        expected_.judge_before(duration::max());
    }
    if (!png_.empty()) {
        write_file(png_, draw_as_png(panel_.photograph()));
    }
    if (film_) {
        film_->save_as(gif_);
        if (film_->is_full()) {
            std::cerr << "ctlcd: the film ends after " << with_commas(film::most_frames)
                      << " frames\n";
        }
    }
    return expected_.failures(end) + (flicker_ ? flicker_->describe() : "");
}

} // namespace ctlcd::tool
