#include "app/scene/fonts/subset.hpp"

#include <bit>
#include <map>
#include <stdexcept>

namespace treeplane {
namespace {

constexpr int units_per_em = 2048;

/// Numbers as TrueType has them, with the highest byte first.
struct FontTable {
    template <class... Numbers>
    FontTable& shorts(Numbers... numbers) {
        (add(static_cast<std::int64_t>(numbers), 2), ...);
        return *this;
    }
    template <class... Numbers>
    FontTable& longs(Numbers... numbers) {
        (add(static_cast<std::int64_t>(numbers), 4), ...);
        return *this;
    }
    FontTable& text(std::string_view more) {
        bytes += more;
        return *this;
    }
    FontTable& zeros(std::size_t count) { return text(std::string(count, '\0')); }
    FontTable& pad() { return zeros((4 - bytes.size() % 4) % 4); }

    /// The three numbers by which a reader may halve its way through so many entries of a size.
    FontTable& search_hints(std::size_t count, std::size_t size) {
        const std::size_t power = std::bit_floor(count);
        return shorts(power * size, std::countr_zero(power), (count - power) * size);
    }

    void add(std::int64_t number, int size) {
        while (size-- > 0) bytes += static_cast<char>(static_cast<std::uint64_t>(number) >> (8 * size));
    }

    std::string bytes;
};

/// Small enough that the step from one to another fits 16 bits too.
int in_units(double ems) {
    return static_cast<int>(std::clamp(std::round(ems * units_per_em), -16000.0, 16000.0));
}

/// A glyph as TrueType has it: quadratic curves between whole numbers, with y running up.
struct Quadratics {
    struct Dot {
        std::array<int, 2> at;
        bool on_curve;
    };

    explicit Quadratics(const Path& path) {
        for (const Contour& contour : path) {
            if (contour.pieces.empty()) continue;
            Vec from = contour.start;
            add(from, true);
            for (const auto& [to, controls] : contour.pieces) {
                if (controls) add_curve(from, *controls, to);
                add(from = to, true);
            }
            if (from == contour.start) dots.pop_back();
            ends.push_back(dots.size() - 1);
        }
    }

    void add(Vec place, bool on_curve) {
        const Dot dot{{in_units(place.x), in_units(-place.y)}, on_curve};
        const Vec at{1.0 * dot.at[0], 1.0 * dot.at[1]};
        box = dots.empty() ? Rect{at, at} : box.with(at);
        dots.push_back(dot);
    }

    /// All but its end. The error falls with the cube of the number of parts, and is left under one unit.
    void add_curve(Vec from, const std::array<Vec, 2>& controls, Vec to) {
        const double error = (to - from + (controls[0] - controls[1]) * 3).length() * units_per_em / 20;
        const int parts = 1 + static_cast<int>(std::cbrt(error));
        const auto at = [&](double part) { return on_curve(from, controls, to, part / parts); };
        for (int part = 0; part < parts; ++part) {
            if (part > 0) add(at(part), true);
            add(at(part + 0.5) * 2 - mix(at(part), at(part + 1), 0.5), false);
        }
    }

    void write(FontTable& table) const {
        if (dots.empty()) return;
        table.shorts(ends.size(), box.min.x, box.min.y, box.max.x, box.max.y);
        for (const std::size_t end : ends) table.shorts(end);
        table.shorts(0);  // No hints.
        std::array<FontTable, 2> steps;
        std::array<int, 2> last{};
        for (const Dot& dot : dots) {
            unsigned flags = dot.on_curve ? 1 : 0;
            for (const unsigned axis : {0, 1}) {
                const int step = dot.at[axis] - last[axis];
                const bool one_byte = step != 0 && std::abs(step) < 256;
                if (step != 0) steps[axis].add(one_byte ? std::abs(step) : step, one_byte ? 1 : 2);
                if (one_byte) flags |= 2U << axis;
                if (step == 0 || (one_byte && step > 0)) flags |= 16U << axis;
            }
            table.add(flags, 1);
            last = dot.at;
        }
        table.text(steps[0].bytes).text(steps[1].bytes).pad();
    }

    std::vector<Dot> dots;
    std::vector<std::size_t> ends;
    Rect box;
};

/// Twice: for readers that know only 16-bit characters, as far as that table's size allows, and for all.
FontTable character_map(std::u32string_view characters) {
    constexpr std::size_t most_narrow = 8000;
    std::map<char32_t, std::size_t> all;
    for (std::size_t i = 0; i < characters.size(); ++i) all[characters[i]] = i + 1;
    std::map<char32_t, std::size_t> narrow{{0xFFFF, 0}};
    FontTable wide;
    wide.shorts(12, 0).longs(16 + 12 * all.size(), 0, all.size());
    for (const auto& [character, glyph] : all) {
        wide.longs(character, character, glyph);
        if (character < 0xFFFF && narrow.size() < most_narrow) narrow[character] = glyph;
    }
    FontTable codes;
    FontTable offsets;
    for (const auto& [character, glyph] : narrow) {
        codes.shorts(character);
        offsets.shorts(glyph - character);
    }
    const std::size_t narrow_size = 16 + 8 * narrow.size();
    FontTable table;
    table.shorts(0, 2).shorts(3, 1).longs(20).shorts(3, 10).longs(20 + narrow_size);
    table.shorts(4, narrow_size, 0, 2 * narrow.size()).search_hints(narrow.size(), 2);
    table.text(codes.bytes).shorts(0).text(codes.bytes).text(offsets.bytes).zeros(2 * narrow.size());
    return table.text(wide.bytes);
}

/// The family, the style, the unique name, the full name and the PostScript name.
FontTable name_table(Font font) {
    const std::string name = std::string(font_name(font)) + "-Subset";
    constexpr std::array kinds{1, 2, 3, 4, 6};
    FontTable table;
    FontTable names;
    table.shorts(0, kinds.size(), 6 + 12 * kinds.size());
    for (const int kind : kinds) {
        const std::string words = kind == 2 ? "Regular" : name;
        table.shorts(3, 1, 0x409, kind, 2 * words.size(), names.bytes.size());
        for (const char c : words) names.shorts(c);
    }
    return table.text(names.bytes);
}

std::uint32_t checksum(std::string_view bytes) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        sum += std::uint32_t{static_cast<unsigned char>(bytes[i])} << (24 - 8 * (i % 4));
    return sum;
}

std::string font_of(const std::map<std::string_view, FontTable>& tables) {
    FontTable file;
    FontTable body;
    file.longs(0x10000).shorts(tables.size()).search_hints(tables.size(), 16);
    std::size_t head = 0;
    for (const auto& [tag, table] : tables) {
        const std::size_t offset = 12 + 16 * tables.size() + body.bytes.size();
        if (tag == "head") head = offset;
        file.text(tag).longs(checksum(table.bytes), offset, table.bytes.size());
        body.text(table.bytes).pad();
    }
    file.text(body.bytes);
    return file.bytes.replace(head + 8, 4, FontTable().longs(0xB1B0AFBA - checksum(file.bytes)).bytes);
}

}  // namespace

std::string font_subset(Font font, std::u32string_view characters) {
    return font_subset(font, characters, characters);
}

std::string font_subset(Font font, std::u32string_view characters, std::u32string_view codes) {
    const std::size_t count = characters.size() + 1;
    if (count > 0xFFFF) throw std::runtime_error("There are more different characters than a font can hold.");
    std::map<std::string_view, FontTable> tables;
    Rect box;
    int widest = 0;
    std::size_t most_dots = 0;
    std::size_t most_contours = 0;
    tables["loca"].longs(0);
    for (std::size_t i = 0; i < count; ++i) {
        const Glyph& glyph = glyph_of(font, i == 0 ? U' ' : characters[i - 1]);
        const Quadratics shape(glyph.path);
        shape.write(tables["glyf"]);
        tables["loca"].longs(tables["glyf"].bytes.size());
        tables["hmtx"].shorts(in_units(glyph.advance), shape.box.min.x);
        box = box.with(shape.box);
        widest = std::max(widest, in_units(glyph.advance));
        most_dots = std::max(most_dots, shape.dots.size());
        most_contours = std::max(most_contours, shape.ends.size());
    }
    if (most_dots == 0) tables["glyf"].zeros(1);  // Browsers refuse an empty table.

    const int ascent = in_units(subset_ascent);
    const int descent = in_units(subset_descent);
    tables["head"].longs(0x10000, 0x10000, 0, 0x5F0F3CF5).shorts(3, units_per_em).zeros(16);
    tables["head"].shorts(box.min.x, box.min.y, box.max.x, box.max.y, 0, 8, 2, 1, 0);
    tables["hhea"].longs(0x10000).shorts(ascent, -descent, 0, widest, box.min.x, 0, box.max.x, 1);
    tables["hhea"].zeros(14).shorts(count);
    tables["maxp"].longs(0x10000).shorts(count, most_dots, most_contours, 0, 0, 2).zeros(16);
    tables["OS/2"].shorts(1, units_per_em / 2, is_bold(font) ? 600 : 400, 5).zeros(50).text("NONE");
    tables["OS/2"].shorts(0x40, 0x20, 0xFFFF, ascent, -descent, 0, ascent, descent).longs(1, 0);
    tables["post"].longs(0x30000).zeros(28);
    tables["cmap"] = character_map(codes);
    tables["name"] = name_table(font);
    return font_of(tables);
}

}  // namespace treeplane
