#include <deque>

#include "app/scene/plane/culling.hpp"
#include "app/scene/plane/plane.hpp"
#include "app/scene/signs.hpp"

namespace treeplane {
namespace {

/// A tree of at most this many points is drawn whole. During a delete, a subtree can lie outside its cell for
/// a step, and must not be culled then.
constexpr std::size_t small_tree = 400;
/// With more points than this, the lines that are not in play recede.
constexpr std::size_t most_at_full_strength = 24;
/// In a projection, cells lie behind one another, and their lines would fill the plane.
constexpr std::size_t most_lines_in_projection = 60;
constexpr double narrowest_strip_cut = 22;

class Partition {
public:
    explicit Partition(Plane& plane)
        : plane_(plane),
          tree_(plane.tree),
          marks_(plane.frame.marks),
          culling_(tree_, plane.projection),
          large_(tree_.size() > small_tree),
          crowded_(tree_.size() > most_at_full_strength) {}

    /// Level by level, so that what a budget leaves out is the finest detail everywhere.
    std::vector<Dot> draw() {
        if (large_) choose_detail();
        if (crowded_ && plane_.busy()) plane_.labels.back_all();
        const std::ptrdiff_t earlier = std::ssize(plane_.scene.items);
        if (tree_.root() != no_node) waiting_.push_back({{}, culling_.root_cell(), culling_.root_cell()});
        for (; !waiting_.empty(); waiting_.pop_front()) visit(waiting_.front());
        // A line ends under that of its parent.
        std::reverse(plane_.scene.items.begin() + earlier, plane_.scene.items.end());
        add_loose_dots(plane_, dots_);
        return std::move(dots_);
    }

private:
    struct Visit {
        Slot slot;
        Rect cell;   // In the plane's coordinates.
        Rect walls;  // The same, but only of the lines that are drawn.
        std::size_t depth = 0;
        bool pruned = false;
        bool inside = false;
    };

    /// Zooming in turns a shading into dots, and brings out ever smaller cells.
    void choose_detail() {
        const std::size_t in_view = shade_if_crowded(plane_, culling_, dots_);
        smallest_cell_ = std::clamp((std::sqrt(static_cast<double>(in_view)) - 14) * 0.9, 0.0, 44.0);
        if (smallest_cell_ > 0) plane_.labels.back_all();
    }

    /// From 0, for a cell too small to be worth cutting, to 1.
    double prominence(const Rect& cell) const {
        // Strips are all as high as the plane, and the lines between narrow ones would merge into a wall.
        if (crowded_ && tree_.structure().traits().cuts_x_only)
            return std::clamp(culling_.size_of(cell).x / narrowest_strip_cut - 1, 0.0, 1.0);
        if (smallest_cell_ == 0) return 1;
        const Vec size = culling_.size_of(cell);
        const double side = std::max(std::sqrt(size.x * size.y), std::max(size.x, size.y) / 10);
        return std::clamp((side / smallest_cell_ - 1) * 1.5, 0.0, 1.0);
    }

    void visit(Visit v) {
        if (large_ && culling_.misses(v.cell)) return;
        const NodeId node = tree_.at(v.slot);
        const bool in_play = marks_.entered.contains(node) || plane_.frame.now.here == v.slot;
        const bool tiny = large_ && culling_.under_a_pixel(v.cell);
        if (!tiny) mark_cell(v, node);
        for (const PointId point : plane_.dense ? std::span<const PointId>() : tree_.points_of(node)) {
            if (const Vec at = plane_.at(point); plane_.in_view(at))
                dots_.push_back({point, v.slot, at, v.pruned});
        }
        if (tree_[node].kind == NodeKind::leaf) return;

        const bool over_budget = large_ && tree_.dims() > 2 && lines_ > most_lines_in_projection;
        double strength = tiny || over_budget ? 0 : prominence(v.cell);
        if (in_play && !tiny && marks_.entered.size() <= most_dots) strength = 1;
        const bool drawn = strength > 0 && draw_cuts(v, node, strength);
        // Only a shading has the points below already, and only a marked path has anything more to show.
        if (plane_.dense && strength == 0 && (tiny || !in_play)) return;
        for (Branch branch = 0; branch < tree_.fanout(); ++branch) {
            if (tree_.child(node, branch) == no_node) continue;
            waiting_.push_back({{node, branch},
                                culling_.narrowed(v.cell, node, branch),
                                drawn ? culling_.narrowed(v.walls, node, branch) : v.walls,
                                v.depth + 1,
                                v.pruned,
                                v.inside});
        }
    }

    void mark_cell(Visit& v, NodeId node) {
        if (!v.pruned && marks_.pruned.contains(node)) {
            v.pruned = true;
            plane_.scene.add(Layer::cells, Key("pruned", node),
                             hatch_sign(plane_.theme, plane_.projection.to_screen(v.cell)));
        }
        const auto overlap = marks_.overlap.find(node);
        if (!v.inside && overlap != marks_.overlap.end() && overlap->second == Overlap::whole) {
            v.inside = true;
            plane_.scene.add(Layer::cells, Key("inside", node),
                             Area::of(plane_.projection.to_screen(v.cell), plane_.theme.answer.faded(0.26)));
        }
    }

    /// Lines that crowd on one already drawn, as in a long chain, would merge into a block of colour.
    bool crowds(const Visit& v, Cut cut) const {
        const auto along = cut.axis == plane_.facing().across ? &Vec::x : &Vec::y;
        const double position = plane_.facing().spacing.position(cut.axis, cut.value);
        const double gap = std::min(position - v.walls.min.*along, v.walls.max.*along - position);
        return gap * plane_.projection.scale() < smallest_cell_ / 7;
    }

    /// In a small tree a line is as bold as it is near the root; in a large one, as its cell is large in
    /// view.
    double width_for(const Visit& v) const {
        if (!large_)
            return std::max(crowded_ ? 0.9 : 1.2,
                            (crowded_ ? 2.8 : 3.6) * std::pow(0.78, v.depth * tree_.cuts_per_node()));
        const Vec size = culling_.size_of(v.cell);
        return 0.7 + 1.6 * std::sqrt(size.x * size.y) / plane_.projection.plot().width();
    }

    /// False if they are left out.
    bool draw_cuts(const Visit& v, NodeId node, double strength) {
        const bool lit = (plane_.pointing.hovered && plane_.pointing.hovered->slot == v.slot) ||
                         (plane_.pointing.selected && plane_.pointing.selected->slot == v.slot) ||
                         plane_.frame.now.here == v.slot;
        if (large_ && !lit && crowds(v, tree_.cut(node))) return false;
        if (v.pruned) {
            strength *= crowded_ ? 0.25 : 0.4;
        } else if (marks_.selection && !marks_.entered.contains(node)) {
            strength *= 0.22;  // The lines of the two paths are the sides of the slabs.
        } else if (crowded_ && plane_.busy() && !lit) {
            strength *= marks_.entered.contains(node) ? 0.75 : 0.35;
        }
        const Rect cell = plane_.projection.to_screen(v.cell);
        for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which) {
            const Cut cut = tree_.cut(node, which);
            const auto ends = plane_.ends(cut, cell);
            if (!ends || !plane_.projection.plot().grown(4).is_crossed_by(ends->first, ends->second))
                continue;
            const Colour colour = plane_.theme.axes[cut.axis].faded(strength);
            plane_.scene.add(
                Layer::lines, Key("cut", node, cut.axis),
                Line{ends->first, ends->second, colour, width_for(v) + (lit ? (crowded_ ? 2 : 1.4) : 0),
                     node == marks_.leaving ? 9.0 : 0.0});
            plane_.scene.targets.push_back(
                {Target::Kind::line, Rect::between(ends->first, ends->second), v.slot});
            if (smallest_cell_ == 0 && (strength > 0.5 || !crowded_))
                plane_.labels.avoid(ends->first, ends->second);
            ++lines_;
        }
        return true;
    }

    Plane& plane_;
    const Tree& tree_;
    const Marks& marks_;
    Culling culling_;
    bool large_;
    bool crowded_;
    double smallest_cell_ = 0;  // That is cut, on the screen.
    std::size_t lines_ = 0;
    std::deque<Visit> waiting_;
    std::vector<Dot> dots_;
};

}  // namespace

std::vector<Dot> draw_partition(Plane& plane) {
    return Partition(plane).draw();
}

}  // namespace treeplane
