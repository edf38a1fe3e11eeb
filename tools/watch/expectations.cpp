#include "watch/expectations.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"
#include "watch/expected_picture.hpp"

#include <algorithm>
#include <filesystem>

namespace ctlcd::tool {
namespace {

timed_text split_time(const std::string& flag) {
    const std::size_t sign = flag.rfind('@');
    try {
        if (sign != std::string::npos) {
            return {flag.substr(0, sign), parse_duration(flag.substr(sign + 1))};
        }
    } catch (const input_error&) {
        // Then the sign is part of the text.
    }
    return {flag, std::nullopt};
}

std::string without_end_spaces(const std::string& text) {
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

// Finds rows, each below the one before it.
class row_finder {
public:
    explicit row_finder(const device& panel) : panel_(panel), rows_(panel.photograph().rows()) {}

    bool find(const std::string& text) {
        for (std::size_t row = next_; row < rows_.size(); ++row) {
            if (panel_.shows_row(static_cast<std::uint8_t>(row), without_end_spaces(text))) {
                next_ = row + 1;
                return true;
            }
        }
        return false;
    }

    std::string missing(const std::string& text) const {
        return "Expected the row " + in_quotes(text) +
               (next_ == 0 ? "" : " below the one before it");
    }

    // The first few rows that are not blank.
    std::string shown() const {
        constexpr int most_rows = 4;
        std::string list;
        int count = 0;
        for (const std::string& row : rows_) {
            if (const std::string text = without_end_spaces(row);
                !text.empty() && ++count <= most_rows) {
                list += (list.empty() ? "" : ", ") + in_quotes(text);
            }
        }
        return count == 0 ? "no text" : count > most_rows ? list + " and more" : list;
    }

private:
    const device& panel_;
    std::vector<std::string> rows_;
    std::size_t next_ = 0;
};

std::string name_of_picture(const timed_text& wanted) {
    return "Expected the picture " + in_quotes(wanted.text);
}

std::string at_its_time(const timed_text& wanted) {
    return wanted.time ? " at " + format_duration(*wanted.time) : "";
}

std::string picture_failure(const timed_text& wanted, const grey_image& image,
                            const device& panel) {
    const std::string difference = difference_between(image, panel.photograph());
    return difference.empty()
               ? ""
               : name_of_picture(wanted) + at_its_time(wanted) + ", but " + difference + ".\n";
}

} // namespace

timed_text picture_file_in(const std::string& flag) {
    std::error_code ignored;
    return std::filesystem::exists(flag, ignored) ? timed_text{flag, std::nullopt}
                                                  : split_time(flag);
}

expectations::expectations(const std::vector<std::string>& rows,
                           const std::vector<std::string>& pictures, const device& panel)
    : panel_(panel) {
    for (const std::string& flag : rows) {
        all_.push_back({flag, split_time(flag)});
    }
    for (const std::string& flag : pictures) {
        const timed_text file = picture_file_in(flag);
        all_.push_back({flag, file, read_expected_picture(file.text, panel.photograph())});
    }
    find_next_time();
}

void expectations::find_next_time() {
    next_time_ = duration::max();
    for (const expectation& each : all_) {
        if (each.wanted.time && !each.failure) {
            next_time_ = std::min(next_time_, *each.wanted.time);
        }
    }
}

void expectations::judge_next() {
    row_finder rows(panel_);
    for (expectation& each : all_) {
        const timed_text& wanted = each.wanted;
        if (wanted.time != next_time_) {
            continue;
        }
        each.failure = each.image ? picture_failure(wanted, *each.image, panel_)
                       : rows.find(wanted.text)
                           ? ""
                           : rows.missing(wanted.text) + at_its_time(wanted) +
                                 ", when the panel showed " + rows.shown() + ".\n";
    }
    find_next_time();
}

std::string expectations::failures(duration end) const {
    row_finder rows(panel_);
    std::string text;
    for (const auto& [as_typed, wanted, image, failure] : all_) {
        // A row that only looks as if it named a time, such as "Alarm@5s", is found here.
        if (!image && rows.find(as_typed)) {
            continue;
        }
        if (failure) {
            text += *failure;
        } else if (wanted.time) {
            text +=
                (image ? name_of_picture(wanted) : "Expected the row " + in_quotes(wanted.text)) +
                at_its_time(wanted) + ", which is after the end at " + format_duration(end) + ".\n";
        } else {
            text += image ? picture_failure(wanted, *image, panel_)
                          : rows.missing(as_typed) + ", which the panel does not show.\n";
        }
    }
    return text;
}

} // namespace ctlcd::tool
