// One step of a balanced build.
#include "core/structures/build.hpp"
#include "core/structures/choose_axis.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/tuned/quickselect.hpp"

namespace treeplane::kd {
namespace {

/// The node must be the first of a run of equal coordinates if ties go right, and the last if they go left:
/// otherwise part of the run would be stranded. This is the nearest such position to the median.
std::size_t end_of_run(const Tree& tree, std::span<const BuildPoint> points, std::size_t median, Axis axis) {
    const double value = points[median].on(axis, tree.points());
    std::size_t first = 0;  // The median's run is first .. next - 1.
    std::size_t next = 0;
    for (const BuildPoint& one : points) {
        first += one.on(axis, tree.points()) < value ? 1 : 0;
        next += one.on(axis, tree.points()) <= value ? 1 : 0;
    }
    if (tree.rules().ties == Ties::right)
        return next < points.size() && next - median < median - first ? next : first;
    return first > 0 && median - (first - 1) < next - 1 - median ? first - 1 : next - 1;
}

}  // namespace

void divide_at_median(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) {
    Tree& tree = edit.tree;
    const std::size_t count = task.points.size();
    const Axis axis = count > 1 && tree.rules().axis != AxisRule::cycle
                          ? choose_axis(edit, task, tree.rules().axis)
                          : tree.structure().axis_for(tree, task.slot);
    const std::size_t median = tree.rules().median == Median::upper ? count / 2 : (count - 1) / 2;

    select(tree.points(), task.points, median, axis);
    const std::size_t chosen =
        tree.rules().ties == Ties::whole ? median : end_of_run(tree, task.points, median, axis);
    if (chosen < median) select(tree.points(), task.points.first(median), chosen, axis);
    if (chosen > median) select(tree.points(), task.points.subspan(median), chosen - median, axis);
    if (count > 1) {
        show_sorted(edit, task, axis);
        edit.observer.step(event::MedianChosen{median, chosen});
    }

    const NodeId node = tree.new_point_node(task.points[chosen].point, axis);
    edit.link(task.slot, node);
    hand_down(edit, {{node, branch_on(Side::low)}, task.points.first(chosen), task.depth + 1}, rest);
    hand_down(edit, {{node, branch_on(Side::high)}, task.points.subspan(chosen + 1), task.depth + 1}, rest);
    edit.observer.step(event::Divided{node, count});
}

}  // namespace treeplane::kd
