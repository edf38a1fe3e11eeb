#include "panel/character_device.hpp"

#include "panel/character_picture.hpp"

#include <ctlcd/sim/backpacks/hc595.hpp>
#include <ctlcd/sim/backpacks/i2c_bus.hpp>
#include <ctlcd/sim/backpacks/i2c_targets.hpp>
#include <ctlcd/sim/backpacks/rgb_module.hpp>

#include <algorithm>

namespace ctlcd::tool {
namespace {

sim::character_panel model_of(const character_module& module) {
    return {module.shape, module.sheet, module.times, module.rom, module.fitting};
}

sim::backpack_wiring outputs_of(const wiring& wires) {
    const auto link = [&](terminal which) {
        return std::ranges::find(wires.from_backpack, which, &connection::to);
    };
    const auto bit = [&](terminal which) {
        return wires.has(which) ? static_cast<std::uint8_t>(link(which)->pin.back() - '0')
                                : sim::backpack_wiring::none;
    };
    using enum terminal;
    return {.rs = bit(rs),
            .rw = bit(rw),
            .e = bit(e),
            .db4 = bit(d4),
            .db5 = bit(d5),
            .db6 = bit(d6),
            .db7 = bit(d7),
            .backlight = bit(backlight),
            .backlight_is_active_low = wires.has(backlight) && link(backlight)->is_inverted,
            .e2 = bit(e2)};
}

// All that does not depend on how the panel is reached. `Model` is the panel, or holds it.
template <class Model>
class character_device : public device {
public:
    character_device(const character_module& module, const Model& model)
        : model_(model), glass_(module.glass), read_delay_(module.sheet.bus.read_delay) {}

    character_device(const character_device&) = delete;
    character_device& operator=(const character_device&) = delete;

    void set_fault(duration time, fault kind) override {
        if (kind == fault::missing) {
            panel_.unplug();
        } else if (is_missing_) {
            power_on(timestamp_of(time));
        }
        is_missing_ = kind == fault::missing;
        panel_.stick_busy_flag(kind == fault::stuck_busy);
    }

    void drain_violations(const violation_sink& sink) override { panel_.drain_violations(sink); }
    duration read_delay() const override { return read_delay_; }

    duration busy_until() const override {
        const auto last = static_cast<std::uint8_t>(panel_.glass().controllers() - 1);
        return duration(is_missing_ ? 0 : std::max(panel_.busy_until(), panel_.busy_until(last)));
    }

    picture photograph() const override { return photograph_of(panel_, glass_); }

    bool shows_row(std::uint8_t row, const std::string& text) const override {
        return panel_.shows_row(row, text.c_str());
    }

    sim::character_panel* characters() override { return &panel_; }
    std::any backpack() override { return &model_; }

protected:
    virtual void power_on(sim::timestamp now) { panel_.power_on(now); }

    Model model_;

private:
    static sim::character_panel& panel_in(sim::character_panel& model) { return model; }
    static sim::character_panel& panel_in(auto& model) { return model.panel(); }

    sim::character_panel& panel_ = panel_in(model_);
    glass glass_;
    duration read_delay_;
    bool is_missing_ = false;
};

class on_parallel_bus final : public character_device<sim::character_panel> {
public:
    on_parallel_bus(const character_module& module, const wiring& wires)
        : character_device(module, model_of(module)),
          tied_((sim::wire::rw | sim::wire::e2 | sim::wire::backlight) & ~wires.terminals()) {
        model_.attach(with_ties({0, 0}));
    }

    void drive(duration time, sim::lines mcu) override {
        is_strobing_read_ =
            (mcu.levels & sim::wire::rw) != 0 && (mcu.levels & (sim::wire::e | sim::wire::e2)) != 0;
        model_.drive(timestamp_of(time), with_ties(mcu));
    }

    sim::lines sense(duration time) const override { return model_.sense(timestamp_of(time)); }

    // A sample that falls just before the strobe is judged too: it was meant for this read.
    void judge_sample(duration time) override {
        if (is_strobing_read_ || sense(time).driven != 0) {
            model_.sample(timestamp_of(time));
        }
    }

private:
    sim::lines with_ties(sim::lines mcu) const {
        return {mcu.driven | tied_, mcu.levels | (tied_ & sim::wire::backlight)};
    }

    sim::wires tied_;
    bool is_strobing_read_ = false;
};

class on_shift_register final : public character_device<sim::hc595> {
public:
    on_shift_register(const character_module& module, const sim::backpack_wiring& outputs)
        : character_device(module, {model_of(module), outputs}), outputs_(outputs) {}

    void drive(duration time, sim::lines mcu) override { model_.drive(timestamp_of(time), mcu); }
    sim::lines sense(duration) const override { return {0, 0}; }
    sim::lines backpack_outputs() const override {
        return outputs_.to_panel(0xFF, model_.outputs());
    }

private:
    sim::backpack_wiring outputs_;
};

sim::lines pins_of(const sim::pcf8574& chip, const sim::backpack_wiring& outputs) {
    return outputs.to_panel(static_cast<std::uint8_t>(~chip.outputs()), chip.outputs());
}

sim::lines pins_of(const sim::mcp23008& chip, const sim::backpack_wiring& outputs) {
    const unsigned inputs = chip.register_at(0x00);
    const unsigned pull_ups = chip.register_at(0x06);
    const unsigned latch = chip.register_at(0x0A);
    return outputs.to_panel(static_cast<std::uint8_t>(~inputs),
                            static_cast<std::uint8_t>((latch & ~inputs) | (pull_ups & inputs)));
}

sim::lines pins_of(const sim::aip31068&, const sim::backpack_wiring&) {
    return {0, 0};
}

template <class Target>
class on_i2c final : public character_device<sim::i2c_bus<Target>> {
    using base = character_device<sim::i2c_bus<Target>>;
    using base::model_;

public:
    on_i2c(const character_module& module, const wiring& wires, const Target& chip)
        : base(module,
               sim::i2c_bus<Target>(chip, wires.is_fast_mode ? sim::i2c_timing::fast_mode()
                                                             : sim::i2c_timing::standard_mode())),
          outputs_(outputs_of(wires)) {}

    void drive(duration time, sim::lines mcu) override { model_.drive(timestamp_of(time), mcu); }
    void reset_mcu(duration time) override { model_.reset_mcu(timestamp_of(time)); }
    sim::lines sense(duration time) const override { return model_.sense(timestamp_of(time)); }
    sim::lines backpack_outputs() const override { return pins_of(model_.target(), outputs_); }

    void set_fault(duration time, fault kind) override {
        base::set_fault(time, kind);
        model_.target().set_absent(kind == fault::missing);
        model_.stick_low(timestamp_of(time), kind == fault::stuck_sda   ? sim::wire::sda
                                             : kind == fault::stuck_scl ? sim::wire::scl
                                                                        : 0);
    }

private:
    void power_on(sim::timestamp now) override { model_.target().power_on(now); }

    sim::backpack_wiring outputs_;
};

} // namespace

std::unique_ptr<device> make_character_device(const character_module& module, const wiring& wires) {
    const auto behind = [&]<class Target>(const Target& chip) {
        return std::make_unique<on_i2c<Target>>(module, wires, chip);
    };
    switch (wires.backpack) {
    case backpack_chip::pcf8574:
        return behind(sim::pcf8574(model_of(module), outputs_of(wires), wires.address));
    case backpack_chip::mcp23008:
        return behind(sim::mcp23008(model_of(module), outputs_of(wires), wires.address));
    case backpack_chip::aip31068:
        if (wires.backlight_address != 0) {
            return behind(
                sim::rgb_module(model_of(module), wires.backlight_address, wires.address));
        }
        return behind(sim::aip31068(model_of(module), wires.address));
    case backpack_chip::hc595:
        return std::make_unique<on_shift_register>(module, outputs_of(wires));
    case backpack_chip::none: break;
    }
    return std::make_unique<on_parallel_bus>(module, wires);
}

} // namespace ctlcd::tool
