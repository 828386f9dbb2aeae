#include "app/scene/diagram/bits.hpp"

#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/queries/search.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

std::optional<NamedPoint> point_in_question(const Frame& frame, const Pointing& pointing) {
    const Tree& tree = *frame.tree;
    const auto stored = [&](PointId point) {
        return NamedPoint{Point(tree.points()[point]), std::string(tree.points().name(point))};
    };
    for (const std::optional<Spot>& spot : {pointing.hovered, pointing.selected}) {
        if (spot && spot->point != no_point) return stored(spot->point);
    }
    const NodeId here = frame.now.here ? tree.at(*frame.now.here) : no_node;
    const bool on_its_way = frame.marks.target && frame.marks.target_pending;
    if (!on_its_way && here != no_node && tree.points_of(here).size() == 1)
        return stored(tree.points_of(here)[0]);
    if (frame.marks.target && tree.root_cell().contains(frame.marks.target->at)) return *frame.marks.target;
    return std::nullopt;
}

/// In a world of side 2^k, k bits give a whole coordinate exactly.
std::size_t bits_of_the_world(const Box& world) {
    constexpr std::size_t usual = 4;
    int exponent = 0;
    const bool power_of_two = std::frexp(world.extent(0), &exponent) == 0.5;
    return power_of_two && exponent > 1 ? static_cast<std::size_t>(exponent - 1) : usual;
}

class BitTable {
public:
    static constexpr double row_height = 20;
    static constexpr double margin = 16;

    BitTable(Scene& scene, const Tree& tree, const Theme& theme, double top)
        : scene_(scene),
          tree_(tree),
          theme_(theme),
          top_(top),
          column_(tree.dims() > 2 || renumbered() ? 42 : 34) {}

    void write(Vec at, const std::string& words, Colour colour, Font font = Font::regular) {
        scene_.add(Layer::frame, {},
                   Text{at, fitted(words, font, size, scene_.size.x - at.x - 6), colour, size, font});
    }
    Vec start_of(std::size_t row) const {
        return {margin, top_ + 15 + row_height * static_cast<double>(row)};
    }

    void draw(const NamedPoint& point, const Rounding& digits) {
        const std::size_t dims = tree_.dims();
        const Slot leaf = search(tree_, point.at).slot;
        const std::string code = z_code(tree_, leaf);
        const std::string name = point.name.empty() ? digits.place("", point.at) : excerpt(point.name, 14);
        write(start_of(0),
              code.empty() ? name + " belongs in the root's cell"
                           : fmt::format("{} belongs in leaf {}", name, code),
              theme_.ink, Font::bold);
        for (Axis axis = 0; axis < dims; ++axis) {
            const std::string words =
                fmt::format("{} = {}", axis_names[axis], digits.number(axis, point.at[axis]));
            write(start_of(1 + axis), fitted(words, Font::regular, size, headings - 8), theme_.axes[axis]);
        }
        write(start_of(dims + 1), "interleaved", theme_.soft_ink);
        write(start_of(dims + 2), "child", theme_.soft_ink);

        const std::size_t wanted = std::max(code.size(), bits_of_the_world(tree_.root_cell()));
        const auto fit =
            static_cast<std::size_t>(std::max(1.0, (scene_.size.x - headings - margin - 22) / column_));
        const std::vector<Branch> branches = interleaved_bits(tree_, point.at, std::min(wanted, fit));
        if (!code.empty()) mark_code(std::min(code.size(), branches.size()));
        for (std::size_t level = 0; level < branches.size(); ++level)
            draw_level(level, branches[level], level < code.size());
        if (wanted > fit) write({left_of(fit), start_of(dims + 1).y}, "…", theme_.ink);
    }

private:
    static constexpr double size = 14.5;
    static constexpr double headings = 90;
    static constexpr double bit_width = 10;

    /// Whether the quadrants have other numbers than their bits make. Their names then show why.
    bool renumbered() const {
        return tree_.dims() == 2 &&
               (tree_.position_of(0) != 0 || tree_.position_of(1) != 1 || tree_.position_of(2) != 2);
    }

    double left_of(std::size_t level) const {
        return margin + headings + column_ * static_cast<double>(level);
    }

    /// The levels that the tree has gone down.
    void mark_code(std::size_t levels) {
        const Rect rect{{left_of(0) - 7, start_of(1).y - 10},
                        {left_of(levels) - 7, start_of(tree_.dims() + 2).y + 10}};
        scene_.add(
            Layer::frame, Key("code bits"),
            Marker{rect.centre(), rect.size() / 2, 5, theme_.tint(theme_.curve(), 0.1), theme_.curve(), 1.3});
    }

    /// A bit stands above its place among the interleaved ones, the last axis first.
    void draw_level(std::size_t level, Branch branch, bool in_code) {
        const std::size_t dims = tree_.dims();
        for (Axis axis = 0; axis < dims; ++axis) {
            const double x = left_of(level) + bit_width * static_cast<double>(dims - 1 - axis);
            const std::string bit = side_of(branch, axis) == Side::high ? "1" : "0";
            write({x, start_of(1 + axis).y}, bit, theme_.axes[axis]);
            write({x, start_of(dims + 1).y}, bit, theme_.axes[axis], Font::bold);
        }
        const Vec child{left_of(level), start_of(dims + 2).y};
        if (renumbered())
            scene_.add(Layer::frame, {},
                       Text{child - Vec{2, 0}, std::string(compass_names[tree_.compass_of(branch)]),
                            theme_.soft_ink, 11});
        write(child + Vec{renumbered() ? 21 : bit_width * static_cast<double>(dims - 1) / 2, 0},
              std::to_string(tree_.position_of(branch)), in_code ? theme_.curve() : theme_.soft_ink,
              Font::bold);
    }

    Scene& scene_;
    const Tree& tree_;
    const Theme& theme_;
    double top_;
    double column_;
};

}  // namespace

double draw_bits(Scene& scene, const Frame& frame, const Pointing& pointing, const Rounding& digits,
                 const Theme& theme, double bottom) {
    const Tree& tree = *frame.tree;
    const double top = bottom - 10 - BitTable::row_height * static_cast<double>(tree.dims() + 3);
    scene.add(Layer::frame, Key("bits rule"),
              Line{{BitTable::margin, top}, {scene.size.x - BitTable::margin, top}, theme.border()});
    BitTable table(scene, tree, theme, top);
    if (const std::optional<NamedPoint> point = point_in_question(frame, pointing)) {
        table.draw(*point, digits);
    } else if (pointing.scrolls) {
        table.write(table.start_of(0), "Select a point to see its bits.", theme.soft_ink);
    }
    return top;
}

}  // namespace treeplane
