// A display that never waits: the program writes to RAM, and tick() passes the changes on.
#pragma once

#include <ctlcd/buffer/glyph_buffer.hpp>
#include <ctlcd/buffer/pacing.hpp>
#include <ctlcd/demand/driver.hpp>
#include <ctlcd/display/text_display.hpp>

namespace ctlcd {
namespace error {

template <class... Options>
struct pacing_missing {
    static_assert(detail::never<Options...>(),
                  "ctlcd: a buffered display takes one of ctlcd::tick_every_us<N> and "
                  "ctlcd::timed_by<Clock>, and optionally ctlcd::repair_every_ms<N>");
};

template <class... Nothing>
struct not_when_buffered {
    static_assert(
        detail::never<Nothing...>(),
        "ctlcd: a buffered display holds only cells, the cursor and the backlight: it has no "
        "waits, shifts, entry modes or raw instructions. For define_glyph() it needs a character "
        "panel with ctlcd::reserved_slots<>");
};

template <class... Nothing>
struct buffered_console {
    static_assert(detail::never<Nothing...>(), "ctlcd: buffered<> takes a display itself: write "
                                               "console<buffered<Lcd, ...>>, in that order");
};

} // namespace error

namespace detail {

struct no_alarm {
    static constexpr bool rings() { return false; }
    static constexpr void restart() {}
};

template <class Stepwise, class Pacer, class Alarm>
class buffering_driver : private Alarm {
    using panel = typename Stepwise::cells;
    static constexpr bool has_own_slots =
        Stepwise::sends_glyphs && residents<panel>::recorded::value.reserved_slots > 0;

public:
    struct cells : panel {
        using map = reading_order_map<panel::columns, panel::rows>;
        static constexpr bool can_load_glyphs = false;
    };
    using tables = seek_tables;
    using index = typename cells::map::address_type;

    static constexpr uint8_t escape = panel::spare_code;
    static constexpr bool knows_cursor = true;
    static constexpr bool has_backlight = Stepwise::has_backlight;
    static constexpr bool has_contrast = has_contrast_in<Stepwise>(0);
    static constexpr bool has_colour = has_colour_in<Stepwise>(0);
    static constexpr script_use opening = script_use::begin;

    // The lowest slots, whose rows it keeps: the user's, and those for glyphs on demand.
    static constexpr uint8_t kept_slots =
        loads_on_demand<panel>::value ? low_byte(panel::glyph_slots - residents<panel>::count)
        : has_own_slots               ? residents<panel>::free_slots
                                      : uint8_t{0};

    template <bool IsReal>
    using hardware_objection = typename Stepwise::template hardware_objection<IsReal>;

    template <opcode Kind>
    using refusal = error_if<is_hd44780_only(Kind) || Kind == opcode::wait ||
                                 (Kind == opcode::load_glyphs && !has_own_slots),
                             error::not_when_buffered<>>;

    CTLCD_INLINE constexpr auto& board() { return panel_.board(); }
    CTLCD_INLINE constexpr const auto& board() const { return panel_.board(); }

    CTLCD_INLINE constexpr void set_address(uint8_t address) {
        panel_.set_address(address);
        fence(board());
    }

    template <class Script>
    CTLCD_INLINE constexpr void start() {
        request(stepwise_job::begin);
        clear();
        buffer_.view = view_backlight;
        play<Script, script_use::begin>(*this);
    }

    // A begin() that has yet to set up the pins does all that recovery would.
    constexpr void recover() {
        fence(board());
        if (panel_.job() > stepwise_job::begin) {
            request(stepwise_job::recover);
        }
    }

    // The one call that waits, since the ticks may stop with it.
    constexpr status stop() {
        request(stepwise_job::none);
        return panel_.stop();
    }

    constexpr void put(uint8_t code) {
        const index cell = buffer_.cursor;
        buffer_.cursor = cells::map::next(cell);
        buffer_.store(board(), cell, code);
    }

    template <class Reader>
    constexpr void put_run(Reader codes, uint8_t count) {
        for (; count != 0; --count) {
            put(codes.next(board()));
        }
    }

    constexpr void clear() {
        constexpr uint8_t blank = blank_code<panel>();
        for (index cell = 0; cell != cells::map::size; ++cell) {
            buffer_.store(board(), cell, blank);
        }
        home();
    }

    CTLCD_INLINE constexpr void seek(index cell) { buffer_.cursor = cell; }
    CTLCD_INLINE constexpr void home() { seek(0); }
    CTLCD_INLINE constexpr index cursor_address() const { return buffer_.cursor; }
    CTLCD_INLINE constexpr uint8_t code_in(index cell) const { return buffer_.codes[cell]; }

    template <class Reader>
    constexpr void define_glyph(uint8_t slot, Reader rows) {
        buffer_.store_glyph(board(), slot, rows, false);
    }

    template <class Reader>
    constexpr void replace_glyph(uint8_t slot, Reader rows) {
        buffer_.store_glyph(board(), slot, rows, true);
    }

    constexpr void set_view(uint8_t view) {
        buffer_.view = low_byte((buffer_.view & view_backlight) | view);
    }

    constexpr void set_backlight(bool on) {
        buffer_.view = low_byte((buffer_.view & ~view_backlight) | (on ? view_backlight : 0));
    }

    constexpr void keep_contrast(uint8_t level) { note_setting(panel_.keep_contrast(level)); }
    constexpr void keep_colour(uint8_t red, uint8_t green, uint8_t blue) {
        note_setting(panel_.keep_colour(red, green, blue));
    }
    static constexpr void send_settings() {}

    // Faults of the bus are for tick() to report.
    CTLCD_INLINE constexpr status finish() {
        fence(board());
        return status::ok;
    }

    constexpr status tick() {
        if (!panel_.may_repair()) {
            this->restart();
        } else if (this->rings()) {
            panel_.request(stepwise_job::repair);
        }
        if (pacer_.is_due() && !panel_.step_settings(pacer_) &&
            !buffer_.step_glyphs(panel_, pacer_)) {
            panel_.step(buffer_, pacer_);
        }
        return panel_.finish();
    }

    constexpr bool is_up_to_date() const {
        fence(board());
        return buffer_.next_marked(0) == cell_buffer<typename cells::map>::none &&
               panel_.has_sent(buffer_) && buffer_.has_sent_glyphs();
    }

    template <nanoseconds>
    constexpr void wait() {
        refuse();
    }

    constexpr void set_entry(uint8_t) { refuse(); }
    constexpr void shift(uint8_t) { refuse(); }
    constexpr void instruction(uint8_t) { refuse(); }

private:
    static constexpr void refuse() { CTLCD_RAISE(later<error::not_when_buffered<>, Stepwise>); }

    CTLCD_INLINE constexpr void request(stepwise_job job) {
        panel_.request(job);
        fence(board());
    }

    CTLCD_INLINE constexpr void note_setting(bool is_change) {
        fence(board());
        if (is_change) {
            panel_.mark_settings();
        }
    }

    Stepwise panel_{};
    Pacer pacer_{};
    glyph_buffer<cells, kept_slots> buffer_{};
};

template <class Driver, uint8_t Address>
struct buffered_display : text_display<Driver, Address> {
    // Sends at most one byte. It may interrupt the other calls, but they may not interrupt it.
    CTLCD_INLINE constexpr status tick() { return this->target().tick(); }

    // Whether nothing is left to send.
    constexpr bool is_up_to_date() const { return this->target().is_up_to_date(); }
};

template <class Lcd, class... Options>
struct buffering_for {
    using options = named_set<Options...>;
    using usage = first_error<
        flagged<Lcd::driver_type::cells::flows, error::buffered_console<>>,
        flagged<
            !options::template has<key::pacing>() ||
                !std::is_same<typename options::first_repeat, void>::value ||
                !std::is_same<typename options::template first_stranger<key::pacing, key::repair>,
                              void>::value,
            error::pacing_missing<Options...>>>;
    static constexpr bool is_valid = is_fine<usage>::value;

    using board = std::decay_t<decltype(std::declval<typename Lcd::driver_type&>().board())>;
    using source = typename Lcd::config::geometry::protocol::template stepwise_driver<
        typename Lcd::config::shareable, board>;
    using pacing = std::conditional_t<is_valid, typename options::template get<key::pacing, void>,
                                      tick_every_us<1000>>;
    using pacer = typename pacing::template pacer<source::longest_rest>;

    static constexpr uint32_t repair_ms =
        options::template get<key::repair, std::integral_constant<uint32_t, 0>>::value;
    using alarm =
        std::conditional_t<repair_ms == 0, no_alarm, typename pacer::template alarm<repair_ms>>;
    using cache = buffering_driver<source, pacer, alarm>;
    using type = std::conditional_t<Lcd::config::is_on_demand, demanding_driver<cache>, cache>;
    using objection = earliest<usage, typename source::objection, typename pacer::objection>;
};

} // namespace detail

// Has the text calls of `Lcd`. The options are in buffer/pacing.hpp.
template <class Lcd, class... Options>
struct buffered
    : detail::after_completing<
          sizeof(Lcd) + detail::sum_of<sizeof(Options)...>(),
          detail::buffered_display<typename detail::buffering_for<Lcd, Options...>::type,
                                   Lcd::config::address>> {
    CTLCD_RAISE(typename detail::buffering_for<Lcd, Options...>::objection);

    using config = typename Lcd::config;
    using driver_type = typename detail::buffering_for<Lcd, Options...>::type;

    template <class Driver>
    using calls = detail::buffered_display<Driver, config::address>;

    template <class Board>
    using on = buffered<typename Lcd::template on<Board>, Options...>;
};

} // namespace ctlcd
