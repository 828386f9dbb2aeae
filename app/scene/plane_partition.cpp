#include <deque>

#include "app/scene/plane.hpp"
#include "app/scene/signs.hpp"

namespace treeplane {
namespace {

/// A tree of at most this many points is drawn whole. During a delete, a subtree can lie outside its cell for
/// a step, and must not be culled then.
constexpr std::size_t small_tree = 400;
constexpr std::size_t most_nodes = 40'000;

class Partition {
public:
    explicit Partition(Plane& plane)
        : plane_(plane),
          tree_(plane.tree),
          marks_(plane.frame.marks),
          large_(tree_.size() > small_tree),
          visible_(plane.projection.visible()) {}

    /// Level by level, so that what the budget leaves out is the finest detail everywhere.
    std::vector<Dot> draw() {
        const std::ptrdiff_t earlier = std::ssize(plane_.scene.items);
        if (tree_.root() != no_node) waiting_.push_back({{}, flat(tree_.root_cell())});
        for (std::size_t drawn = 0; !waiting_.empty(); ++drawn, waiting_.pop_front())
            visit(waiting_.front(), drawn > most_nodes);
        // A line ends under that of its parent.
        std::reverse(plane_.scene.items.begin() + earlier, plane_.scene.items.end());
        for (const PointId point : plane_.frame.now.loose)
            add_dot({point, {}, plane_.at(point), false, true});
        return std::move(dots_);
    }

private:
    struct Visit {
        Slot slot;
        Rect cell;  // In the plane's coordinates.
        std::size_t depth = 0;
        bool pruned = false;
        bool inside = false;
    };

    void visit(Visit v, bool out_of_budget) {
        const NodeId node = tree_.at(v.slot);
        if (large_ && (v.cell.max.x < visible_.min.x || v.cell.min.x > visible_.max.x ||
                       v.cell.max.y < visible_.min.y || v.cell.min.y > visible_.max.y))
            return;
        const Rect cell = plane_.projection.to_screen(v.cell);
        mark_cell(v, node, cell);

        const bool tiny = std::max(cell.width(), tree_.dims() == 1 ? 0 : cell.height()) < 5;
        if (large_ && tree_.count(node) > 1 && (tiny || out_of_budget)) {
            draw_density(cell, tree_.count(node), v.pruned);
            return;
        }
        for (const PointId point : tree_.points_of(node))
            add_dot({point, v.slot, plane_.at(point), v.pruned});
        if (tree_[node].kind == NodeKind::leaf) return;
        draw_cuts(v, node, cell);
        for (Branch branch = 0; branch < tree_.fanout(); ++branch) {
            if (tree_.child(node, branch) != no_node)
                waiting_.push_back(
                    {{node, branch}, narrowed(v.cell, node, branch), v.depth + 1, v.pruned, v.inside});
        }
    }

    Rect narrowed(Rect cell, NodeId node, Branch branch) const {
        for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which) {
            const Cut cut = tree_.cut(node, which);
            if (cut.axis > 1) continue;
            const auto along = cut.axis == 0 ? &Vec::x : &Vec::y;
            const double value = std::max(cell.min.*along, std::min(cut.value, cell.max.*along));
            Vec& corner = side_of(branch, which) == Side::low ? cell.max : cell.min;
            corner.*along = value;
        }
        return cell;
    }

    void mark_cell(Visit& v, NodeId node, const Rect& cell) {
        if (!v.pruned && marks_.pruned.contains(node)) {
            v.pruned = true;
            plane_.scene.add(Layer::cells, Key("pruned", node), hatch_sign(plane_.theme, cell));
        }
        const auto overlap = marks_.overlap.find(node);
        if (!v.inside && overlap != marks_.overlap.end() && overlap->second == Overlap::whole) {
            v.inside = true;
            plane_.scene.add(Layer::cells, Key("inside", node),
                             Area::of(cell, plane_.theme.answer.faded(0.26)));
        }
    }

    /// Darker with more points to the pixel, but never black.
    void draw_density(const Rect& cell, std::size_t count, bool pruned) {
        const Rect patch = Rect::around(
            cell.centre(),
            {std::max(cell.width(), 1.5) / 2, tree_.dims() == 1 ? 2 : std::max(cell.height(), 1.5) / 2});
        const double density = static_cast<double>(count) / (patch.width() * patch.height());
        const double opacity = std::clamp(0.36 + 0.07 * std::log2(density), 0.1, 0.8);
        plane_.scene.add(Layer::cells, {},
                         Area::of(patch, plane_.theme.ink.faded(pruned ? opacity / 2.5 : opacity)));
    }

    void draw_cuts(const Visit& v, NodeId node, const Rect& cell) {
        const bool in_play = marks_.entered.contains(node) || plane_.frame.now.here == v.slot;
        if (large_ && std::min(cell.width(), cell.height()) < (in_play ? 4 : 22)) return;
        const bool lit = (plane_.pointing.hovered && plane_.pointing.hovered->slot == v.slot) ||
                         (plane_.pointing.selected && plane_.pointing.selected->slot == v.slot) ||
                         plane_.frame.now.here == v.slot;
        const double width =
            std::max(large_ ? 0.8 : 1.2, 3.6 * std::pow(0.78, v.depth * tree_.cuts_per_node())) +
            (lit ? 1.4 : 0);
        for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which) {
            const Cut cut = tree_.cut(node, which);
            const auto ends = plane_.ends(cut, cell);
            if (!ends) continue;
            const Colour colour = plane_.theme.axes[cut.axis].faded(v.pruned ? 0.4 : 1);
            plane_.scene.add(
                Layer::lines, Key("cut", node, cut.axis),
                Line{ends->first, ends->second, colour, width, node == marks_.leaving ? 9.0 : 0.0});
            plane_.scene.targets.push_back(
                {Target::Kind::line, Rect::between(ends->first, ends->second), v.slot});
            if (!large_) plane_.labels.avoid(ends->first, ends->second);
        }
    }

    void add_dot(const Dot& dot) {
        if (plane_.in_view(dot.at)) dots_.push_back(dot);
    }

    Plane& plane_;
    const Tree& tree_;
    const Marks& marks_;
    bool large_;
    Rect visible_;
    std::deque<Visit> waiting_;
    std::vector<Dot> dots_;
};

}  // namespace

std::vector<Dot> draw_partition(Plane& plane) {
    return Partition(plane).draw();
}

}  // namespace treeplane
