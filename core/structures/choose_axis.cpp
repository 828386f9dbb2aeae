#include "core/structures/choose_axis.hpp"

#include "core/geometry/ruler.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane {
namespace {

Axis widest_axis(const Tree& tree, std::span<const BuildPoint> points) {
    Box bounds = Box::between(tree.points()[points[0].point], tree.points()[points[0].point]);
    for (const BuildPoint& one : points) bounds.grow_to(one.place(tree.points()));
    // Measured by a ruler, so that 0.1 to 0.4 ties with 0.2 to 0.5 as it does on paper.
    const Ruler ruler(Metric::manhattan, bounds.low);
    const auto end_of = [&](Axis axis) {
        Point end = bounds.low;
        end[axis] = bounds.high[axis];
        return end;
    };
    Axis widest = 0;
    for (Axis axis = 1; axis < tree.dims(); ++axis) {
        if (std::is_gt(ruler.compare(end_of(axis), end_of(widest)))) widest = axis;
    }
    return widest;
}

Axis most_varied_axis(const Tree& tree, std::span<const BuildPoint> points) {
    Axis best = 0;
    std::vector<double> best_values;
    std::vector<double> values;
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        values.resize(points.size());
        for (std::size_t i = 0; i < points.size(); ++i) values[i] = points[i].on(axis, tree.points());
        if (axis > 0 && std::is_lteq(compare_variances(values, best_values))) continue;
        best = axis;
        best_values.swap(values);
    }
    return best;
}

}  // namespace

Axis choose_axis(Editor& edit, const BuildTask& task, AxisRule rule) {
    const Tree& tree = edit.tree;
    if (tree.has_text()) refuse_text(needs_to_measure(rule));
    if (tree.dims() == 1) return 0;
    const Axis axis =
        rule == AxisRule::spread ? widest_axis(tree, task.points) : most_varied_axis(tree, task.points);
    if (edit.observer.watching())
        edit.observer.step(event::AxisChosen{task.slot, ids_of(task.points), rule, axis});
    return axis;
}

std::string_view needs_to_measure(AxisRule rule) {
    if (rule == AxisRule::cycle) return "";
    return rule == AxisRule::spread ? "Choosing an axis by its spread needs distances"
                                    : "Choosing an axis by its variance needs distances";
}

}  // namespace treeplane
