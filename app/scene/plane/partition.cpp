#include <deque>

#include "app/scene/plane/culling.hpp"
#include "app/scene/plane/plane.hpp"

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

class Partition : Picture {
public:
    explicit Partition(Plane& plane)
        : Picture(plane),
          plane_(plane),
          culling_(tree, plane.projection),
          large_(tree.size() > small_tree),
          crowded_(tree.size() > most_at_full_strength) {}

    /// Level by level, so that what a budget leaves out is the finest detail everywhere.
    void draw() {
        if (large_) choose_detail();
        if (crowded_ && busy()) plane_.labels.back_all();
        const std::ptrdiff_t earlier = std::ssize(scene.items);
        if (tree.root() != no_node) waiting_.push_back({{}, culling_.root_cell(), culling_.root_cell()});
        for (; !waiting_.empty(); waiting_.pop_front()) visit(waiting_.front());
        // A line ends under that of its parent.
        std::reverse(scene.items.begin() + earlier, scene.items.end());
    }

private:
    struct Visit {
        Slot slot;
        Rect cell;   // In the plane's coordinates.
        Rect walls;  // The same, but only of the lines that are drawn.
        std::size_t depth = 0;
        Fate fate = {};
    };

    /// Zooming in turns a shading into dots, and brings out ever smaller cells.
    void choose_detail() {
        const std::size_t in_view = shade_if_crowded(plane_, culling_);
        smallest_cell_ = std::clamp((std::sqrt(static_cast<double>(in_view)) - 14) * 0.9, 0.0, 44.0);
        if (smallest_cell_ > 0) plane_.labels.back_all();
    }

    /// From 0, for a cell too small to be worth cutting, to 1.
    double prominence(const Rect& cell) const {
        // Strips are all as high as the plane, and the lines between narrow ones would merge into a wall.
        if (crowded_ && tree.structure().traits().cuts_x_only)
            return std::clamp(culling_.size_of(cell).x / narrowest_strip_cut - 1, 0.0, 1.0);
        if (smallest_cell_ == 0) return 1;
        const Vec size = culling_.size_of(cell);
        const double side = std::max(std::sqrt(size.x * size.y), std::max(size.x, size.y) / 10);
        return std::clamp((side / smallest_cell_ - 1) * 1.5, 0.0, 1.0);
    }

    void visit(Visit v) {
        if (large_ && culling_.misses(v.cell)) return;
        const NodeId node = tree.at(v.slot);
        const bool in_play = marks.entered.contains(node) || now.here == v.slot;
        const bool tiny = large_ && culling_.under_a_pixel(v.cell);
        if (!tiny) v.fate = mark_fate(plane_, node, v.cell, v.fate);
        if (!plane_.dense) {
            for (const PointId point : tree.points_of(node)) plane_.add_dot(point, v.slot, v.fate.pruned);
        }
        if (tree[node].kind == NodeKind::leaf) return;

        const bool over_budget = large_ && tree.dims() > 2 && lines_ > most_lines_in_projection;
        double strength = tiny || over_budget ? 0 : prominence(v.cell);
        if (in_play && !tiny && marks.entered.size() <= most_dots) strength = 1;
        const bool drawn = strength > 0 && draw_cuts(v, node, strength);
        // Only a shading has the points below already, and only a marked path has anything more to show.
        if (plane_.dense && strength == 0 && (tiny || !in_play)) return;
        for (Branch branch = 0; branch < tree.fanout(); ++branch) {
            if (tree.child(node, branch) == no_node) continue;
            waiting_.push_back({{node, branch},
                                culling_.narrowed(v.cell, node, branch),
                                drawn ? culling_.narrowed(v.walls, node, branch) : v.walls,
                                v.depth + 1,
                                v.fate});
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
                            (crowded_ ? 2.8 : 3.6) * std::pow(0.78, v.depth * tree.cuts_per_node()));
        const Vec size = culling_.size_of(v.cell);
        return 0.7 + 1.6 * std::sqrt(size.x * size.y) / plane_.projection.plot().width();
    }

    /// False if they are left out.
    bool draw_cuts(const Visit& v, NodeId node, double strength) {
        const bool lit = (pointing.hovered && pointing.hovered->slot == v.slot) ||
                         (pointing.selected && pointing.selected->slot == v.slot) || now.here == v.slot;
        if (large_ && !lit && crowds(v, tree.cut(node))) return false;
        if (v.fate.pruned) {
            strength *= crowded_ ? 0.25 : 0.4;
        } else if (marks.selection && !marks.entered.contains(node)) {
            strength *= 0.22;  // The lines of the two paths are the sides of the slabs.
        } else if (crowded_ && busy() && !lit) {
            strength *= marks.entered.contains(node) ? 0.75 : 0.35;
        }
        const Rect cell = plane_.projection.to_screen(v.cell);
        for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
            const Cut cut = tree.cut(node, which);
            const auto ends = plane_.ends(cut, cell);
            if (!ends || !plane_.projection.plot().grown(4).is_crossed_by(ends->first, ends->second))
                continue;
            const Colour colour = theme.axes[cut.axis].faded(strength);
            scene.add(Layer::lines, Key("cut", node, cut.axis),
                      Line{ends->first, ends->second, colour, width_for(v) + (lit ? (crowded_ ? 2 : 1.4) : 0),
                           node == marks.leaving ? 9.0 : 0.0});
            scene.targets.push_back({Target::Kind::line, Rect::between(ends->first, ends->second), v.slot});
            if (smallest_cell_ == 0 && (strength > 0.5 || !crowded_))
                plane_.labels.avoid(ends->first, ends->second);
            ++lines_;
        }
        return true;
    }

    Plane& plane_;
    Culling culling_;
    bool large_;
    bool crowded_;
    double smallest_cell_ = 0;  // That is cut, on the screen.
    std::size_t lines_ = 0;
    std::deque<Visit> waiting_;
};

}  // namespace

void draw_partition(Plane& plane) {
    Partition(plane).draw();
}

}  // namespace treeplane
