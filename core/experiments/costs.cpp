// The experiments on the cost of an operation, in trees that are built by medians.
#include <fmt/format.h>

#include <cmath>

#include "core/experiments/measurer.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/query.hpp"
#include "core/queries/search.hpp"

namespace treeplane::experiment {
namespace {

/// A multiple of 2 and of 3, so that the axes of a stabbing line or plane come up equally often.
constexpr std::size_t queries_per_tree = 24;
constexpr std::size_t fewest_points_built = 32;
constexpr std::string_view textbook_tree = "kd-leaf prune=cell inside=report";

/// Across the whole world. It lies between whole numbers, and so on no cut.
Box stabbing_box(Measurer& measurer, Axis axis) {
    Box box{Point::filled(measurer.dims, 0), Point::filled(measurer.dims, world_side)};
    box.low[axis] = box.high[axis] = static_cast<double>(measurer.dice.below(world_side)) + 0.5;
    return box;
}

/// Half as wide as the world, and anywhere in it. Its edges too lie on no cut.
Box half_wide_box(Measurer& measurer) {
    Box box{measurer.place(measurer.dims, world_side / 2), Point::filled(measurer.dims, 0)};
    for (Axis axis = 0; axis < measurer.dims; ++axis) {
        box.low[axis] += 0.5;
        box.high[axis] = box.low[axis] + world_side / 2.0;
    }
    return box;
}

/// The nodes from this one down whose cells meet the box without lying inside it.
std::size_t partly_overlapping(const Tree& tree, NodeId node, const Box& cell, const Box& box) {
    if (node == no_node || !box.meets(cell) || box.contains(cell)) return 0;
    std::size_t count = 1;
    for (Branch branch = 0; branch < tree.fanout() && !tree.childless(node); ++branch) {
        Box part = cell;
        tree.narrow(part, {node, branch});
        count += partly_overlapping(tree, tree.child(node, branch), part, box);
    }
    return count;
}

Trials nearest_trials(Measurer& measurer, std::size_t n, std::size_t dims) {
    Trials trials;
    for (std::size_t i = 0; i < trees_per_sample; ++i) {
        const Subject subject = measurer.grow("kd", n, "as=build", dims);
        for (std::size_t query = 0; query < queries_per_tree; ++query) {
            const Point centre = measurer.place(dims);
            trials.add(cost_of(subject.tree, NearestQuery{centre}).examined(), subject.making,
                       "nearest " + place_text(centre));
        }
    }
    return trials;
}

void try_min(Trials& trials, const Subject& subject, Axis axis) {
    Cost cost;
    Observer counter(nullptr, false, &cost);
    subject.tree.structure().extreme(subject.tree, axis, Side::low, counter);
    trials.add(cost.nodes, subject.making, fmt::format("min {}", axis_names[axis]));
}

/// On a copy, so that every trial starts from the tree as it was built.
void try_delete(Trials& trials, const Subject& subject, PointId point) {
    Tree copy = subject.tree;
    Cost cost;
    Editor edit(copy, Observer(nullptr, false, &cost));
    const Coordinates place = subject.tree.points()[point];
    copy.structure().remove(edit, search(copy, place, edit.observer));
    trials.add(cost.nodes, subject.making, "delete " + place_text(place));
}

}  // namespace

Report measure_stab(Measurer& measurer) {
    const std::string_view knife = measurer.dims == 2 ? "line" : "plane";
    Series series{fmt::format("regions that a {} cuts", knife), root_of_n(measurer.dims)};
    for (const std::size_t n : measurer.expect_sizes(fewest_points_built, trees_per_sample)) {
        Trials trials;
        for (std::size_t i = 0; i < trees_per_sample; ++i) {
            const Subject subject = measurer.grow(textbook_tree, n, "as=build", measurer.dims);
            for (std::size_t query = 0; query < queries_per_tree; ++query) {
                const Box box = stabbing_box(measurer, query % measurer.dims);
                trials.add(cost_of(subject.tree, BoxQuery{box}).nodes, subject.making, box_command(box));
            }
        }
        series.samples.push_back(trials.at(n));
    }
    return {.method = fmt::format(
                "A leaf-based k-d tree is built of random points. An axis-parallel {} crosses it at "
                "random, on each axis in turn. Every node whose region it cuts counts.",
                knife),
            .plots = {{points_axis(), {"Regions cut"}, {std::move(series)}}}};
}

Report measure_range(Measurer& measurer) {
    const std::size_t share = std::size_t{1} << measurer.dims;
    const auto expected = [share](double n) { return n / static_cast<double>(share); };
    Series partly{"partly overlapping nodes", root_of_n(measurer.dims)};
    Series reported{"reported points", {Law::power, fmt::format("k = n / {}", share), expected, true}};
    partly.quantity = "Partly overlapping nodes";
    reported.quantity = "Points reported";
    for (const std::size_t n : measurer.expect_sizes(fewest_points_built, trees_per_sample)) {
        Trials nodes;
        Trials points;
        for (std::size_t i = 0; i < trees_per_sample; ++i) {
            const auto [making, tree] = measurer.grow(textbook_tree, n, "as=build", measurer.dims);
            for (std::size_t query = 0; query < queries_per_tree; ++query) {
                const Box box = half_wide_box(measurer);
                Observer nobody;
                nodes.add(partly_overlapping(tree, tree.root(), tree.root_cell(), box), making,
                          box_command(box));
                points.add(answer(tree, BoxQuery{box}, nobody).size(), making, box_command(box));
            }
        }
        partly.samples.push_back(nodes.at(n));
        reported.samples.push_back(points.at(n));
    }
    return {.method = fmt::format(
                "A box half as wide as the world falls at random on a built leaf-based k-d tree. The "
                "two series are the two terms of the predicted cost, {} + k.",
                partly.prediction.text),
            .plots = {{points_axis(), {"Nodes or points"}, {std::move(partly), std::move(reported)}}}};
}

Report measure_nearest(Measurer& measurer) {
    const std::size_t fixed_n = measurer.size / 4;
    measurer.expect(max_dims * trees_per_sample * fixed_n);
    Series by_size{count_text(measurer.dims, "dimension"), log_of_n()};
    for (const std::size_t n : measurer.expect_sizes(fewest_points_built, trees_per_sample))
        by_size.samples.push_back(nearest_trials(measurer, n, measurer.dims).at(n));
    Series by_dims{count_text(fixed_n, "point"),
                   {Law::exponential, "2^d", [](double d) { return std::exp2(d); }}};
    for (std::size_t dims = 1; dims <= max_dims; ++dims)
        by_dims.samples.push_back(nearest_trials(measurer, fixed_n, dims).at(dims));
    return {.method =
                "A k-d tree is built of random points, and searched from random places. The prediction is "
                "logarithmic in n and exponential in the dimension; its base, 2, is only a guide.",
            .plots = {{points_axis(), {"Points examined", Scale::linear}, {std::move(by_size)}},
                      {{"Dimensions, d", Scale::linear, "d"}, {"Points examined"}, {std::move(by_dims)}}}};
}

Report measure_delete(Measurer& measurer) {
    Plot plot{points_axis(),
              {"Nodes entered"},
              {{"min", root_of_n(measurer.dims)},
               {"delete the root", root_of_n(measurer.dims)},
               {"delete a random point", log_of_n()}}};
    for (const std::size_t n : measurer.expect_sizes(fewest_points_built, trees_per_sample)) {
        std::array<Trials, 3> trials;
        for (std::size_t i = 0; i < trees_per_sample; ++i) {
            const Subject subject = measurer.grow("kd", n, "as=build", measurer.dims);
            for (Axis axis = 0; axis < measurer.dims; ++axis) try_min(trials[0], subject, axis);
            try_delete(trials[1], subject, subject.tree[subject.tree.root()].point);
            for (std::size_t query = 0; query < queries_per_tree; ++query)
                try_delete(trials[2], subject, static_cast<PointId>(measurer.dice.below(n)));
        }
        for (std::size_t i = 0; i < trials.size(); ++i) plot.series[i].samples.push_back(trials[i].at(n));
    }
    return {
        .method =
            "A k-d tree is built of random points. A delete counts its search and every find-min; the bound "
            "for the worst tree is n². Most points lie near the leaves, and cost little more than a search.",
        .plots = {std::move(plot)}};
}

}  // namespace treeplane::experiment
