#include <deque>

#include "app/scene/density.hpp"
#include "app/scene/plane.hpp"
#include "app/scene/signs.hpp"

namespace treeplane {
namespace {

/// A tree of at most this many points is drawn whole. During a delete, a subtree can lie outside its cell for
/// a step, and must not be culled then.
constexpr std::size_t small_tree = 400;
constexpr std::size_t most_dots = 4000;
constexpr std::size_t most_nodes = 60'000;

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
        if (tree_.size() > most_dots && too_many_for_dots()) density_.emplace(plane_.projection.plot());
        if (tree_.root() != no_node) waiting_.push_back({{}, plane_.facing().flat(tree_.root_cell())});
        for (std::size_t drawn = 0; !waiting_.empty(); ++drawn, waiting_.pop_front())
            visit(waiting_.front(), drawn > most_nodes);
        if (density_) density_->draw(plane_.scene, plane_.theme.ink);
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

    bool out_of_view(const Rect& cell) const {
        return cell.max.x < visible_.min.x || cell.min.x > visible_.max.x || cell.max.y < visible_.min.y ||
               cell.min.y > visible_.max.y;
    }

    /// Counts no further than it must to know.
    bool too_many_for_dots() const {
        std::size_t count = 0;
        std::vector<std::pair<NodeId, Rect>> waiting{{tree_.root(), plane_.facing().flat(tree_.root_cell())}};
        while (!waiting.empty() && count <= most_dots) {
            const auto [node, cell] = waiting.back();
            waiting.pop_back();
            if (node == no_node || out_of_view(cell)) continue;
            if (visible_.contains(cell)) {
                count += tree_.count(node);
                continue;
            }
            for (const PointId point : tree_.points_of(node))
                count += visible_.contains(plane_.facing().flat(tree_.points()[point])) ? 1 : 0;
            for (Branch branch = 0; branch < tree_.fanout() && !tree_.childless(node); ++branch)
                waiting.emplace_back(tree_.child(node, branch), narrowed(cell, node, branch));
        }
        return count > most_dots;
    }

    /// True if a subtree can be taken as a whole: as a smear over its cell.
    bool add_to_density(const Visit& v, NodeId node, const Rect& cell, bool out_of_budget) {
        const bool tiny =
            std::max(cell.width(), tree_.dims() == 1 ? 0 : cell.height()) < DensityMap::grain * 1.5;
        const bool bounded = visible_.contains(v.cell) && tree_.dims() > 1;
        if (!density_ || marks_.entered.contains(node) || !(tiny || (out_of_budget && bounded))) return false;
        const double y = plane_.projection.to_screen(Vec{}).y;
        density_->add(tree_.dims() == 1 ? Rect{{cell.min.x, y}, {cell.max.x, y}} : cell,
                      static_cast<double>(tree_.count(node)));
        return true;
    }

    void visit(Visit v, bool out_of_budget) {
        const NodeId node = tree_.at(v.slot);
        if (large_ && out_of_view(v.cell)) return;
        const Rect cell = plane_.projection.to_screen(v.cell);
        mark_cell(v, node, cell);
        if (add_to_density(v, node, cell, out_of_budget)) return;
        for (const PointId point : tree_.points_of(node)) {
            const Vec at = plane_.at(point);
            if (density_) density_->add({at, at}, 1);
            if (!density_ || marks_.examined.contains(point) || plane_.frame.now.here == v.slot)
                add_dot({point, v.slot, at, v.pruned});
        }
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
            if (cut.axis != plane_.facing().across && cut.axis != plane_.facing().up) continue;
            const auto along = cut.axis == plane_.facing().across ? &Vec::x : &Vec::y;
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

    void draw_cuts(const Visit& v, NodeId node, const Rect& cell) {
        const bool in_play = marks_.entered.contains(node) || plane_.frame.now.here == v.slot;
        if (large_ && std::min(cell.width(), cell.height()) < (in_play ? 4 : density_ ? 60 : 22)) return;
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
    std::optional<DensityMap> density_;
    std::deque<Visit> waiting_;
    std::vector<Dot> dots_;
};

}  // namespace

std::vector<Dot> draw_partition(Plane& plane) {
    return Partition(plane).draw();
}

}  // namespace treeplane
