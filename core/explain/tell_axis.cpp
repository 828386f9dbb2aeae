// A build that chooses each axis by the points: the measure on every axis.
#include <cmath>

#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

/// The points' spread or variance on one axis, and a bar that shows it.
struct AxisMeasure {
    std::vector<double> values;
    Length bar;
};

AxisMeasure measure_on(Axis axis, const event::AxisChosen& e, const Tree& tree) {
    AxisMeasure measure;
    Box bounds = Box::between(tree.points()[e.points[0]], tree.points()[e.points[0]]);
    Point mean = Point::filled(tree.dims(), 0);
    for (const PointId point : e.points) {
        const Coordinates place = tree.points()[point];
        measure.values.push_back(place[axis]);
        bounds.grow_to(place);
        for (Axis other = 0; other < tree.dims(); ++other)
            mean[other] += place[other] / static_cast<double>(e.points.size());
    }
    if (e.rule == AxisRule::spread) {
        measure.bar = {Metric::manhattan, bounds.low, bounds.low};
        measure.bar.to[axis] = bounds.high[axis];
    } else {
        measure.bar = {Metric::manhattan, mean, mean};
        measure.bar.from[axis] -= std::sqrt(variance_of(measure.values));
        measure.bar.to[axis] += std::sqrt(variance_of(measure.values));
    }
    return measure;
}

}  // namespace

void tell_axis(const event::AxisChosen& e, const Teller& t) {
    const bool spread = e.rule == AxisRule::spread;
    const char* const noun = spread ? "spread" : "variance";
    const AxisMeasure best = measure_on(e.axis, e, t.tree);
    t.now.here = e.slot;
    t.now.tray = {spread ? "Spread on each axis" : "Variance on each axis", {}};
    std::string all;
    std::optional<Axis> tied;
    for (Axis axis = 0; axis < t.tree.dims(); ++axis) {
        const AxisMeasure own = measure_on(axis, e, t.tree);
        const auto order =
            spread ? compare_exactly(own.bar, best.bar) : compare_variances(own.values, best.values);
        if (axis != e.axis && order == 0 && !tied) tied = axis;
        const Figure figure =
            spread ? figures_of(own.bar, best.bar, false).first : variance_figure(own.values, best.values);
        const std::string name(t.tree.axis_name(axis));
        // The bars of one step differ in their roles.
        const Role role = axis == e.axis                  ? Role::answer
                          : axis == (e.axis == 0 ? 1 : 0) ? Role::current
                                                          : Role::plain;
        all += fmt::format("{}{} on {}", all.empty() ? "" : ", ", figure_text(figure), name);
        t.now.tray.items.push_back({no_point, figure.digits, axis == e.axis ? role : Role::plain, name});
        if (t.tree.dims() <= 3)
            t.now.measures.push_back(
                {own.bar.from, own.bar.to, fmt::format("{} {}", noun, figure.digits), role, true});
    }
    t.what("These {} {} on {}, so cut {}.", count_text(e.points.size(), "point"),
           spread ? "spread widest" : "vary most", t.tree.axis_name(e.axis), t.tree.axis_name(e.axis));
    if (tied) {
        t.what("These {} have the same {} on {} and {}: cut the earlier, {}.",
               count_text(e.points.size(), "point"), noun, t.tree.axis_name(e.axis), t.tree.axis_name(*tied),
               t.tree.axis_name(e.axis));
    }
    t.why("The {}, {}, is {}.", noun,
          spread ? "from least to greatest" : "the mean squared distance from the mean", all);
}

}  // namespace treeplane
