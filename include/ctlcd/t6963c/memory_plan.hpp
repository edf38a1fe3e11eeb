// Places the areas in the panel's RAM.
#pragma once

#include <ctlcd/core/arithmetic.hpp>
#include <ctlcd/t6963c/parameters.hpp>

namespace ctlcd {
namespace detail {

// The offset register picks a block of 256 glyphs.
constexpr uint32_t glyph_block_size = 2048;

constexpr bool is_placed(memory::area area) {
    return area.size != 0 && area.address != memory::anywhere;
}

constexpr bool overlap(memory::area a, memory::area b) {
    return is_placed(a) && is_placed(b) && a.address < b.end() && b.address < a.end();
}

constexpr bool collides(memory::area area, memory::area a, memory::area b, memory::area c) {
    return overlap(area, a) || overlap(area, b) || overlap(area, c);
}

// In the lowest gap that holds it, unless it has an address.
constexpr memory::area place_low(memory::area area, memory::area a, memory::area b,
                                 memory::area c) {
    if (area.address != memory::anywhere) {
        return area;
    }
    uint32_t address = 0;
    for (uint8_t pass = 0; pass != 3; ++pass) {
        address = overlap({address, area.size}, a) ? a.end() : address;
        address = overlap({address, area.size}, b) ? b.end() : address;
        address = overlap({address, area.size}, c) ? c.end() : address;
    }
    return {address, area.size};
}

// At the end of the highest block that is free, or beyond the RAM if none is.
constexpr memory::area place_glyphs(const memory::plan& wanted, uint32_t ram_size) {
    const uint32_t size = wanted.glyphs.size;
    if (wanted.glyphs.address != memory::anywhere) {
        return wanted.glyphs;
    }
    const uint32_t top = ram_size / glyph_block_size * glyph_block_size;
    for (uint32_t end = top; end != 0; end -= glyph_block_size) {
        if (!collides({end - size, size}, wanted.text, wanted.attributes, wanted.graphics)) {
            return {end - size, size};
        }
    }
    return {top + glyph_block_size - size, size};
}

constexpr memory::plan place_areas(const memory::plan& wanted, uint32_t ram_size) {
    const memory::area glyphs = place_glyphs(wanted, ram_size);
    const memory::area text = place_low(wanted.text, wanted.attributes, wanted.graphics, glyphs);
    const memory::area attributes = place_low(wanted.attributes, text, wanted.graphics, glyphs);
    return {text, attributes, place_low(wanted.graphics, text, attributes, glyphs), glyphs};
}

// The smallest area that holds both. `a` is not empty.
constexpr memory::area spanning(memory::area a, memory::area b) {
    const uint32_t first = b.size == 0 ? a.address : smaller(a.address, b.address);
    return {first, (b.size == 0 ? a.end() : larger(a.end(), b.end())) - first};
}

// The free bytes from an address up to the next area.
constexpr memory::area gap_from(uint32_t address, const memory::plan& plan, uint32_t ram_size) {
    const memory::area areas[] = {plan.text, plan.attributes, plan.graphics, plan.glyphs};
    uint32_t end = ram_size;
    for (const memory::area area : areas) {
        end = area.size != 0 && area.end() > address ? smaller(end, area.address) : end;
    }
    return {address, remaining(end, address)};
}

constexpr memory::area largest_gap(const memory::plan& plan, uint32_t ram_size) {
    const uint32_t starts[] = {0, plan.text.end(), plan.attributes.end(), plan.graphics.end(),
                               plan.glyphs.end()};
    memory::area largest{0, 0};
    for (const uint32_t start : starts) {
        const memory::area gap = gap_from(start, plan, ram_size);
        largest = gap.size > largest.size ? gap : largest;
    }
    return largest;
}

constexpr bool has_overlap(const memory::plan& plan) {
    return collides(plan.text, plan.attributes, plan.graphics, plan.glyphs) ||
           collides(plan.glyphs, plan.text, plan.attributes, plan.graphics) ||
           overlap(plan.attributes, plan.graphics);
}

constexpr uint32_t total_size(const memory::plan& plan) {
    return plan.text.size + plan.attributes.size + plan.graphics.size + plan.glyphs.size;
}

constexpr bool lies_within(memory::area area, uint32_t ram_size) {
    return area.size == 0 || (area.address < ram_size && area.end() <= ram_size);
}

constexpr bool fits_in(const memory::plan& plan, uint32_t ram_size) {
    return lies_within(plan.text, ram_size) && lies_within(plan.attributes, ram_size) &&
           lies_within(plan.graphics, ram_size) && lies_within(plan.glyphs, ram_size);
}

} // namespace detail
} // namespace ctlcd
