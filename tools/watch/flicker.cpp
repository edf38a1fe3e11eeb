#include "watch/flicker.hpp"

#include "support/strings.hpp"
#include "watch/extent.hpp"

#include <ctlcd/sim/hd44780/panel.hpp>
#include <ctlcd/sim/t6963c/panel.hpp>

#include <algorithm>
#include <tuple>

namespace ctlcd::tool {
namespace {

// All that can change a dot without a write to the RAM.
auto view_of(const sim::graphic_registers& set) {
    const auto cursor = set.cursor_on
                            ? std::tuple(set.cursor_column, set.cursor_row, set.cursor_lines)
                            : std::tuple<std::uint8_t, std::uint8_t, std::uint8_t>();
    return std::tuple(set.text_home, set.text_area, set.graphic_home, set.graphic_area, set.offset,
                      set.mode, set.ram_characters_only, set.text_on, set.graphics_on, cursor);
}

// A glyph's dots, or above them the ROM's code. A blank cell is 0.
std::uint64_t look_of(const sim::character_panel& model, std::uint8_t column, std::uint8_t row) {
    const std::uint8_t code = model.code_at(column, row);
    if (!model.is_lit(row) || code == ' ') {
        return 0;
    }
    if (code >= 0x10) {
        return std::uint64_t{code} << 56;
    }
    const sim::dots shape = model.dots_at(column, row);
    std::uint64_t look = 0;
    for (const std::uint8_t line : shape.rows) {
        look = look << 5 | line;
    }
    return look;
}

std::string times(std::uint64_t count) {
    return count == 1 ? "once" : "up to " + with_commas(count) + " times";
}

} // namespace

flicker_finder::flicker_finder(device& panel, duration within)
    : characters_(panel.characters()),
      graphics_(panel.graphics()),
      within_(within),
      width_(characters_ != nullptr ? characters_->glass().columns : graphics_->width()),
      height_(characters_ != nullptr ? characters_->glass().rows : graphics_->height()),
      spots_(static_cast<std::size_t>(width_ * height_)) {}

void flicker_finder::look(duration time) {
    const std::uint32_t writes = characters_ != nullptr
                                     ? characters_->data_count() + characters_->instruction_count()
                                     : graphics_->data_count() + graphics_->instruction_count();
    if (writes != writes_) {
        now_ = time;
        writes_ = writes;
        if (characters_ != nullptr) {
            look_at_characters(*characters_);
        } else {
            look_at_graphics(*graphics_);
        }
        has_looked_ = true;
    }
    if (graphics_ != nullptr) {
        // A read moves the address too.
        registers_.address = graphics_->registers().address;
    }
}

void flicker_finder::look_at_characters(const sim::character_panel& model) {
    for (int y = 0; y != height_; ++y) {
        for (int x = 0; x != width_; ++x) {
            note(x, y, look_of(model, static_cast<std::uint8_t>(x), static_cast<std::uint8_t>(y)));
        }
    }
}

// The whole panel takes a thousand times as long as a byte does, and so is looked at only if need
// be.
void flicker_finder::look_at_graphics(const graphic_model& model) {
    constexpr std::uint8_t screen_copy = 0xE8;
    if (!has_looked_ || view_of(model.registers()) != view_of(registers_)) {
        look_at_dots(model, 0, 0, width_, height_);
    } else if (model.sent_last(sim::instruction(screen_copy))) {
        for (int step = 0; step * model.font_width() < width_; ++step) {
            look_at_address(model, static_cast<std::uint16_t>(registers_.address + step));
        }
    } else {
        look_at_address(model, registers_.address);
    }
    registers_ = model.registers();
}

void flicker_finder::look_at_address(const graphic_model& model, std::uint16_t address) {
    const sim::graphic_registers& set = model.registers();
    const int cell = model.font_width();
    const auto distance_from = [&](int start) {
        return (address - start) & static_cast<int>(model.ram_size() - 1);
    };
    const auto look_at_plane = [&](int home, int area, int lines) {
        for (int row = 0; row * lines < height_; ++row) {
            look_at_dots(model, distance_from(home + row * area) * cell, row * lines, cell, lines);
        }
    };
    if (set.graphics_on) {
        look_at_plane(set.graphic_home, set.graphic_area,
                      set.mode == sim::combination::attributes ? 8 : 1);
    }
    if (!set.text_on) {
        return;
    }
    look_at_plane(set.text_home, set.text_area, 8);
    const int code = distance_from(set.offset * 2048) / 8;
    if (code <= 0xFF && (code >= 0x80 || set.ram_characters_only)) {
        for (std::uint16_t row = 0; row != model.rows(); ++row) {
            for (std::uint16_t column = 0; column * cell < width_; ++column) {
                if (model.code_at(column, row) == code) {
                    look_at_dots(model, column * cell, row * 8 + address % 8, cell, 1);
                }
            }
        }
    }
}

void flicker_finder::look_at_dots(const graphic_model& model, int left, int top, int width,
                                  int height) {
    for (int x = left; x < std::min(left + width, width_); ++x) {
        for (int y = top; y != top + height; ++y) {
            note(x, y, model.pixel(x, y) ? 1 : 0);
        }
    }
}

void flicker_finder::note(int x, int y, std::uint64_t look) {
    const int index = y * width_ + x;
    spot& here = spots_[static_cast<std::size_t>(index)];
    if (!has_looked_) {
        here.look = look;
    } else if (look != here.look) {
        if (look == here.earlier_look && here.changed_at > now_ - within_) {
            here.first_at = here.flickers++ == 0 ? here.changed_at : here.first_at;
            here.longest = std::max(here.longest, now_ - here.changed_at);
            // This is the end of a flicker, and so not the start of another.
            here.changed_at = duration::min();
        } else if (here.has_changed) {
            here.changed_at = now_;
        }
        here.has_changed = true;
        here.earlier_look = here.look;
        here.look = look;
    }
}

std::string flicker_finder::describe_rows(int top, int end) const {
    extent across;
    spot worst{.first_at = duration::max()};
    for (int index = top * width_; index != end * width_; ++index) {
        if (const spot& here = spots_[static_cast<std::size_t>(index)]; here.flickers != 0) {
            across.take_in(index % width_);
            worst.flickers = std::max(worst.flickers, here.flickers);
            worst.first_at = std::min(worst.first_at, here.first_at);
            worst.longest = std::max(worst.longest, here.longest);
        }
    }
    const auto rounded = [](duration time) {
        return format_duration(std::chrono::round<std::chrono::microseconds>(time));
    };
    const std::string down = extent{top, end - 1}.text();
    return (graphics_ != nullptr
                ? "  x " + across.text() + ", y " + down
                : "  row " + down + (across.length() == 1 ? ", column " : ", columns ") +
                      across.text()) +
           ": " + times(worst.flickers) + ", first at " + rounded(worst.first_at) +
           ", for at most " + rounded(worst.longest) + "\n";
}

std::string flicker_finder::describe() const {
    const auto count_in = [&](int top, int end) {
        return std::count_if(spots_.begin() + std::ptrdiff_t{top} * width_,
                             spots_.begin() + std::ptrdiff_t{end} * width_,
                             [](const spot& each) { return each.flickers != 0; });
    };
    const auto count = static_cast<std::uint64_t>(count_in(0, height_));
    if (count == 0) {
        return "";
    }
    std::string text = "Flicker: " + with_commas(count) +
                       (graphics_ != nullptr ? " dot" : " cell") + (count == 1 ? "" : "s") +
                       " changed, and changed back within " + format_duration(within_) + ".\n";
    // Dots are listed in bands that blank rows divide.
    for (int top = 0, end = 1; top != height_; top = end++) {
        if (count_in(top, end) != 0) {
            while (graphics_ != nullptr && end != height_ && count_in(end, end + 1) != 0) {
                ++end;
            }
            text += describe_rows(top, end);
        }
    }
    return text;
}

} // namespace ctlcd::tool
