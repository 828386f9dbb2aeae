// The experiment that sets all the structures side by side: which to choose, and why.
#include <fmt/format.h>

#include <cmath>

#include "core/base/decode.hpp"
#include "core/experiments/measurer.hpp"
#include "core/geometry/number.hpp"

namespace treeplane::experiment {
namespace {

constexpr std::size_t sets_per_spread = 4;
constexpr std::size_t questions_per_set = 16;
constexpr std::size_t points_in_a_strip = 8;

struct Spread {
    std::string_view name;
    std::string_view shape;
};
constexpr std::array<Spread, 3> spreads{
    {{"even", "uniform"}, {"clustered", "clusters"}, {"diagonal", "diagonal"}}};
enum SpreadNumber : std::uint8_t { even_points, clustered_points, diagonal_points };

constexpr std::array<std::string_view, 5> measures{"Nearest: nodes", "Nearest: points", "Thin box: nodes",
                                                   "Thin box: points", "Pointers a point"};
enum MeasureNumber : std::uint8_t { nearest_nodes, nearest_points, box_nodes, box_points, pointers };

/// The same for every structure.
struct Questions {
    std::vector<Point> centres;
    std::vector<Box> boxes;
};

/// Queries fall where the points are: each place is beside one, and each box runs across the whole world,
/// just wide enough for a few.
Questions questions_about(Measurer& measurer, const PointStore& points) {
    const std::vector<PointId> all = points.all();
    std::array<std::vector<double>, 2> sorted;
    for (Axis axis = 0; axis < 2; ++axis) {
        for (const PointId point : all) sorted[axis].push_back(points[point][axis]);
        std::sort(sorted[axis].begin(), sorted[axis].end());
    }
    const auto spacing = static_cast<std::size_t>(world_side / std::sqrt(all.size()) / 4);
    Questions questions;
    for (std::size_t i = 0; i < questions_per_set; ++i) {
        Point centre = measurer.place(2, spacing);
        const Coordinates beside = points[all[measurer.dice.below(all.size())]];
        for (Axis axis = 0; axis < 2; ++axis)
            centre[axis] += beside[axis] - std::floor(static_cast<double>(spacing) / 2);
        questions.centres.push_back(centre);

        const Axis narrow = i % 2;
        const std::size_t first = measurer.dice.below(all.size() - points_in_a_strip);
        Box box{Point::filled(2, 0), Point::filled(2, world_side)};
        box.low[narrow] = sorted[narrow][first] - 0.5;
        box.high[narrow] = sorted[narrow][first + points_in_a_strip - 1] + 0.5;
        questions.boxes.push_back(box);
    }
    return questions;
}

using Findings = std::array<Trials, measures.size()>;

void put_to_the_test(const Subject& subject, const Questions& questions, Findings& findings) {
    const auto& [making, tree] = subject;
    for (const Point& centre :
         tree.structure().lacks(Routine::nearest).empty() ? questions.centres : std::vector<Point>()) {
        const Cost cost = cost_of(tree, NearestQuery{centre});
        findings[nearest_nodes].add(cost.nodes, making, "nearest " + place_text(centre));
        findings[nearest_points].add(points_read(cost), making, "nearest " + place_text(centre));
    }
    for (const Box& box : questions.boxes) {
        const Cost cost = cost_of(tree, BoxQuery{box});
        findings[box_nodes].add(cost.nodes, making, box_command(box));
        findings[box_points].add(points_read(cost), making, box_command(box));
    }
    findings[pointers].add_amount(pointers_a_point(tree), making);
}

/// By structure.
std::vector<Findings> findings_on(Measurer& measurer, const Spread& spread) {
    // A grid is at its best with about a point to a cell.
    const auto cells = static_cast<std::size_t>(std::sqrt(measurer.size));
    std::vector<Findings> findings(structures().size());
    for (std::size_t set = 0; set < sets_per_spread; ++set) {
        const std::string points = fmt::format("random {} seed={} shape={} as=build", measurer.size,
                                               measurer.dice.below(1'000'000'000), spread.shape);
        Questions questions;
        for (std::size_t i = 0; i < findings.size(); ++i) {
            const Structure& structure = *structures()[i];
            const std::string rules = structure.obeys("cells")   ? fmt::format(" cells={}", cells)
                                      : structure.obeys("prune") ? " prune=cell"
                                                                 : "";
            const Subject subject =
                subject_from(opening(fmt::format("{}{}", structure.traits().name, rules), 2).append(points));
            if (i == 0) questions = questions_about(measurer, subject.tree.points());
            put_to_the_test(subject, questions, findings[i]);
            measurer.did(1);
        }
    }
    return findings;
}

std::vector<std::string> advice_from(const std::vector<Plot>& plots) {
    const auto mean = [&](std::string_view name, MeasureNumber measure, SpreadNumber spread) {
        const auto place =
            std::find(structures().begin(), structures().end(), structure_named(name)) - structures().begin();
        const std::vector<Sample>& samples = plots[measure].series[spread].samples;
        return brief_amount_text(std::find_if(samples.begin(), samples.end(), [&](const Sample& sample) {
                                     return sample.x == static_cast<double>(place);
                                 })->mean);
    };
    return {
        fmt::format("Even points: a grid. Arithmetic finds the cell, so nearest enters {} cells. But cells "
                    "do not adapt: on the diagonal it examines {} points, not {}.",
                    mean("grid", nearest_nodes, even_points), mean("grid", nearest_points, diagonal_points),
                    mean("grid", nearest_points, even_points)),
        fmt::format("Any points: a k-d tree. It cuts where they lie, so nearest enters {} nodes on even "
                    "points and {} on clusters, with {} pointers a point.",
                    mean("kd", nearest_nodes, even_points), mean("kd", nearest_nodes, clustered_points),
                    mean("kd", pointers, even_points)),
        fmt::format("Thin boxes: a range tree. It follows two paths, {} nodes where the k-d tree enters {}. "
                    "It pays with {} pointers a point, and has no nearest.",
                    mean("range", box_nodes, even_points), mean("kd", box_nodes, even_points),
                    mean("range", pointers, even_points)),
        "Many changes: a quadtree or an R-tree. No order of inserts spoils a PR quadtree. An R-tree stays "
        "balanced, and its wide nodes suit a disk."};
}

}  // namespace

double pointers_a_point(const Tree& tree) {
    std::size_t count = 0;
    for (const NodeId node : preorder(tree, tree.root())) {
        count += tree.points_of(node).size() + tree.second_list(node).size();
        if (tree[node].kind != NodeKind::leaf) count += tree.fanout(node);
    }
    return static_cast<double>(count) / static_cast<double>(tree.size());
}

std::size_t points_read(const Cost& cost) {
    return cost.examined() + cost.comparisons + cost.scanned;
}

Report measure_structures(Measurer& measurer) {
    measurer.expect(spreads.size() * sets_per_spread * structures().size());
    Quantity across{"Structure", Scale::linear, "structure"};
    for (const Structure* structure : structures()) across.names.emplace_back(structure->traits().title);
    std::vector<Plot> plots;
    plots.reserve(measures.size());
    for (const std::string_view measure : measures)
        plots.push_back({across, {std::string(measure), Scale::linear}, {}});

    for (const Spread& spread : spreads) {
        const std::vector<Findings> findings = findings_on(measurer, spread);
        for (std::size_t measure = 0; measure < measures.size(); ++measure) {
            Series series{fmt::format("{} ({})", spread.name, lower_case(measures[measure]))};
            series.brief_name = spread.name;
            for (std::size_t i = 0; i < findings.size(); ++i) {
                if (!findings[i][measure].empty()) series.samples.push_back(findings[i][measure].at(i));
            }
            plots[measure].series.push_back(std::move(series));
        }
    }
    std::vector<std::string> advice = advice_from(plots);
    return {.method = fmt::format("Each structure is built from the same {} points. The bars are the nodes "
                                  "entered and the points examined, by a search beside a point and by a box "
                                  "across the world that holds {}; and the pointers that are stored.",
                                  count_text(measurer.size), points_in_a_strip),
            .plots = std::move(plots),
            .advice = std::move(advice)};
}

}  // namespace treeplane::experiment
