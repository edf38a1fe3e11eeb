// A value change dump, as IEEE 1364 defines it.
#include "recording/formats.hpp"
#include "recording/text_file.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <charconv>
#include <map>

namespace ctlcd::tool {
namespace {

class word_file : public text_file {
public:
    using text_file::text_file;

    // Empty at the end of the file. Valid until the next call.
    std::string_view next_word() {
        while ((rest_ = trimmed(rest_)).empty()) {
            const std::optional<std::string_view> line = next_line();
            if (!line) {
                return {};
            }
            rest_ = *line;
        }
        const std::string_view word(rest_.begin(), std::ranges::find_if(rest_, is_blank));
        rest_.remove_prefix(word.size());
        return word;
    }

    // The first words of those up to $end.
    std::vector<std::string> section() {
        constexpr std::size_t most_kept = 32;
        std::vector<std::string> words;
        for (std::string_view word = next_word(); word != "$end"; word = next_word()) {
            if (word.empty()) {
                throw input_error("it is a VCD file that is cut short");
            }
            if (words.size() != most_kept) {
                words.emplace_back(word);
            }
        }
        return words;
    }

private:
    std::string_view rest_;
};

std::string joined(const std::vector<std::string>& words, std::size_t first = 0) {
    std::string text;
    for (std::size_t index = first; index < words.size(); ++index) {
        text += words[index];
    }
    return text;
}

// In seconds. 0 if it is none.
long double timescale_in(const std::string& text) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    long double unit = 1;
    for (const std::string_view name : {"s", "ms", "us", "ns", "ps", "fs"}) {
        if (lower_case(text.substr(digits)) == name) {
            return unit * whole_number(text.substr(0, digits)).value_or(0);
        }
        unit /= 1000;
    }
    return 0;
}

class vcd final : public recording {
public:
    vcd(std::string path, double hertz) : path_(std::move(path)) {
        word_file file(path_);
        each_declaration(file,
                         [&](const std::string& keyword, const std::vector<std::string>& words) {
                             declare(file, keyword, words);
                         });
        if (timescale_ == 0) {
            throw input_error("it is a VCD file with no $timescale, such as 1 ns");
        }
        hertz_ = hertz != 0 ? hertz : hertz_;
        is_exact_ = is_exact_ && hertz_ == 0;
    }

private:
    // Its channels, the lowest bit first. One that is of no use has none.
    struct variable {
        std::size_t first = 0;
        std::size_t width = 0;
    };

    template <class Visit>
    static void each_declaration(word_file& file, Visit visit) {
        for (std::string keyword; keyword != "$enddefinitions";) {
            keyword = file.next_word();
            if (keyword.empty() || keyword.starts_with('$')) {
                visit(keyword, file.section());
            } else if (file.line_number() > 2) {
                file.fail(in_quotes(keyword) + " is no declaration of a VCD file");
            }
        }
    }

    void declare(const word_file& file, const std::string& keyword,
                 const std::vector<std::string>& words) {
        if (keyword == "$timescale") {
            timescale_ = timescale_in(joined(words));
        } else if (keyword == "$version") {
            is_exact_ = joined(words) == "ctlcd";
        } else if (keyword == "$comment" && words.size() > 5 && words[0] == "Acquisition") {
            hertz_ =
                rate_in(joined(words, 5)); // sigrok's: "Acquisition with 8/8 channels at 1 MHz"
        } else if (keyword == "$var") {
            constexpr std::size_t most_variables = 4096;
            if (words.size() < 4 || !whole_number(words[1]) || words[2].size() > 64) {
                file.fail("a $var has a type, a width, a code and a name");
            }
            if (variables_.size() == most_variables) {
                throw input_error("it has more than 64 channels: save only those of the panel");
            }
            add_variable(words);
        }
    }

    void add_variable(const std::vector<std::string>& words) {
        constexpr std::size_t widest_bus = 16;
        const std::size_t width = whole_number(words[1]).value_or(0);
        const bool is_logic = width <= widest_bus && words[0] != "real" && words[0] != "string";
        const variable added{channels().size(), is_logic ? width : 0};
        variables_.emplace(words[2], added);

        std::string name = words[3];
        for (std::size_t index = 4; index < words.size(); ++index) {
            name += (words[index].starts_with('[') ? "" : " ") + words[index];
        }
        // A bus such as db[7:4] becomes db4 to db7.
        const std::size_t colon = name.rfind(':');
        const std::size_t lowest =
            colon != std::string::npos && name.ends_with(']')
                ? whole_number(name.substr(colon + 1, name.size() - colon - 2)).value_or(0)
                : 0;
        const bool ascends = lowest != 0 && name.find("[0:") != std::string::npos;
        for (std::size_t bit = 0; bit != added.width; ++bit) {
            add_channel(width == 1 ? name
                                   : name.substr(0, name.find('[')) +
                                         std::to_string(ascends ? width - 1 - bit : lowest + bit));
        }
    }

    void read(sample_feed& feed) override {
        word_file file(path_);
        each_declaration(file, [](const auto&, const auto&) {});
        sample levels{.floating = ~channel_set{0}};
        std::optional<std::uint64_t> tick;
        const auto add = [&] {
            return !tick || feed.add(*tick * timescale_, levels.high, levels.floating);
        };
        for (std::string_view word = file.next_word(); !word.empty(); word = file.next_word()) {
            if (word.front() == '#') {
                const std::uint64_t next = tick_in(file, word, tick.value_or(0));
                if (next != tick && !add()) {
                    return;
                }
                tick = next;
            } else if (word == "$comment") {
                file.section();
            } else if (std::string_view("bBrRsS").find(word.front()) != std::string_view::npos) {
                const std::string value(word.substr(1));
                set(file, file.next_word(), value, levels);
            } else if (word.front() != '$') {
                set(file, word.substr(1), word.substr(0, 1), levels);
            }
        }
        add();
    }

    static std::uint64_t tick_in(const word_file& file, std::string_view word,
                                 std::uint64_t least) {
        std::uint64_t tick = 0;
        const char* const last = word.data() + word.size();
        const auto [end, error] = std::from_chars(word.data() + 1, last, tick);
        if (error != std::errc{} || end != last) {
            file.fail(in_quotes(word) + " is not a time");
        }
        if (tick < least) {
            file.fail("the time goes backwards");
        }
        return tick;
    }

    void set(const word_file& file, std::string_view code, std::string_view value,
             sample& levels) const {
        const auto [first, last] = variables_.equal_range(code);
        if (first == last || value.empty()) {
            file.fail(in_quotes(std::string(value).append(code)) +
                      " is no value of a declared wire");
        }
        for (auto each = first; each != last; ++each) {
            for (std::size_t bit = 0; bit != each->second.width; ++bit) {
                const char filler = value.front() == '1' ? '0' : value.front();
                const char digit = bit < value.size() ? value[value.size() - 1 - bit] : filler;
                if (!set_wire(channel_set{1} << (each->second.first + bit), digit, levels)) {
                    file.fail(in_quotes(value) + " is not a level");
                }
            }
        }
    }

    // A wire whose level is unknown keeps the one that it had. H, L, U, W and - are VHDL's.
    static bool set_wire(channel_set wire, char digit, sample& levels) {
        const auto is_among = [&](std::string_view all) { return all.find(digit) != all.npos; };
        if (!is_among("01zZlLhH")) {
            return is_among("xXuUwW-");
        }
        levels.high = is_among("1hH") ? levels.high | wire : levels.high & ~wire;
        levels.floating = is_among("zZ") ? levels.floating | wire : levels.floating & ~wire;
        return true;
    }

    std::string path_;
    long double timescale_ = 0;
    std::multimap<std::string, variable, std::less<>> variables_;
};

} // namespace

std::unique_ptr<recording> open_vcd(const std::string& path, double hertz) {
    return std::make_unique<vcd>(path, hertz);
}

} // namespace ctlcd::tool
