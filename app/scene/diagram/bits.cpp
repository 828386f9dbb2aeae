#include <fmt/format.h>

#include "app/scene/diagram/parts.hpp"
#include "app/scene/named.hpp"
#include "core/base/decode.hpp"
#include "core/queries/search.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

std::optional<NamedPoint> point_in_question(const Picture& picture) {
    const Tree& tree = picture.tree;
    const Marks& marks = picture.marks;
    for (const std::optional<Spot>& spot : {picture.pointing.hovered, picture.pointing.selected}) {
        if (spot && spot->point != no_point) return named_point(tree.points(), spot->point);
    }
    const NodeId here = current_node(picture.frame);
    const bool on_its_way = marks.target && marks.target_pending;
    if (!on_its_way && here != no_node && tree.points_of(here).size() == 1)
        return named_point(tree.points(), tree.points_of(here)[0]);
    if (marks.target && tree.root_cell().contains(marks.target->at)) return *marks.target;
    return std::nullopt;
}

/// In a world of side 2^k, k bits give a whole coordinate exactly.
std::size_t bits_of_the_world(const Box& world) {
    constexpr std::size_t usual = 4;
    int exponent = 0;
    const bool power_of_two = std::frexp(world.extent(0), &exponent) == 0.5;
    return power_of_two && exponent > 1 ? static_cast<std::size_t>(exponent - 1) : usual;
}

class BitTable : Picture {
public:
    static constexpr double row_height = 20;

    BitTable(const Picture& picture, double top)
        : Picture(picture), top_(top), column_(tree.dims() > 2 || renumbered() ? 42 : 34) {}

    void write(Vec at, const std::string& words, Colour colour, Font font = Font::regular) {
        scene.add(Layer::frame, {},
                  Text{at, fitted(words, font, size, scene.size.x - at.x - 6), colour, size, font});
    }
    Vec start_of(std::size_t row) const {
        return {footer_inset, top_ + 15 + row_height * static_cast<double>(row)};
    }

    void draw(const NamedPoint& point) {
        const std::size_t dims = tree.dims();
        const Slot leaf = search(tree, point.at).slot;
        const std::string code = z_code(tree, leaf);
        const std::string name = point.name.empty() ? digits.place("", point.at) : excerpt(point.name, 14);
        write(start_of(0),
              code.empty() ? name + " belongs in the root's cell"
                           : fmt::format("{} belongs in leaf {}", name, code),
              theme.ink, Font::bold);
        for (Axis axis = 0; axis < dims; ++axis) {
            const std::string words =
                fmt::format("{} = {}", axis_names[axis], digits.number(axis, point.at[axis]));
            write(start_of(1 + axis), fitted(words, Font::regular, size, headings - 8), theme.axes[axis]);
        }
        write(start_of(dims + 1), "interleaved", theme.soft_ink);
        write(start_of(dims + 2), "child", theme.soft_ink);

        const std::size_t wanted = std::max(code.size(), bits_of_the_world(tree.root_cell()));
        const auto fit =
            static_cast<std::size_t>(std::max(1.0, (scene.size.x - headings - footer_inset - 22) / column_));
        const std::vector<Branch> branches = interleaved_bits(tree, point.at, std::min(wanted, fit));
        if (!code.empty()) mark_code(std::min(code.size(), branches.size()));
        for (std::size_t level = 0; level < branches.size(); ++level)
            draw_level(level, branches[level], level < code.size());
        if (wanted > fit) write({left_of(fit), start_of(dims + 1).y}, "…", theme.ink);
    }

private:
    static constexpr double size = 14.5;
    static constexpr double headings = 90;
    static constexpr double bit_width = 10;

    /// Whether the quadrants have other numbers than their bits make. Their names then show why.
    bool renumbered() const {
        return tree.dims() == 2 &&
               (tree.position_of(0) != 0 || tree.position_of(1) != 1 || tree.position_of(2) != 2);
    }

    double left_of(std::size_t level) const {
        return footer_inset + headings + column_ * static_cast<double>(level);
    }

    /// The levels that the tree has gone down.
    void mark_code(std::size_t levels) {
        const Rect rect{{left_of(0) - 7, start_of(1).y - 10},
                        {left_of(levels) - 7, start_of(tree.dims() + 2).y + 10}};
        scene.add(Layer::frame, Key("code bits"),
                  Marker::box(rect, 5, theme.tint(theme.curve(), 0.1), theme.curve(), 1.3));
    }

    /// A bit stands above its place among the interleaved ones, the last axis first.
    void draw_level(std::size_t level, Branch branch, bool in_code) {
        const std::size_t dims = tree.dims();
        for (Axis axis = 0; axis < dims; ++axis) {
            const double x = left_of(level) + bit_width * static_cast<double>(dims - 1 - axis);
            const std::string bit = side_of(branch, axis) == Side::high ? "1" : "0";
            write({x, start_of(1 + axis).y}, bit, theme.axes[axis]);
            write({x, start_of(dims + 1).y}, bit, theme.axes[axis], Font::bold);
        }
        const Vec child{left_of(level), start_of(dims + 2).y};
        if (renumbered())
            scene.add(Layer::frame, {},
                      Text{child - Vec{2, 0}, std::string(compass_names[tree.compass_of(branch)]),
                           theme.soft_ink, 11});
        write(child + Vec{renumbered() ? 21 : bit_width * static_cast<double>(dims - 1) / 2, 0},
              std::to_string(tree.position_of(branch)), in_code ? theme.curve() : theme.soft_ink, Font::bold);
    }

    double top_;
    double column_;
};

}  // namespace

double draw_bits(const Picture& picture, double bottom) {
    const double top = bottom - 10 - BitTable::row_height * static_cast<double>(picture.tree.dims() + 3);
    draw_rule(picture, Key("bits rule"), top);
    BitTable table(picture, top);
    if (const std::optional<NamedPoint> point = point_in_question(picture)) {
        table.draw(*point);
    } else if (picture.pointing.scrolls) {
        table.write(table.start_of(0), "Select a point to see its bits.", picture.theme.soft_ink);
    }
    return top;
}

}  // namespace treeplane
