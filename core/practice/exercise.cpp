// The topics. Each draws candidates until one teaches what its difficulty should. Shared seeds depend on
// every throw of the dice here, so no two throws may stand in one list of arguments, whose order is not
// fixed.
#include "core/practice/exercise.hpp"

#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/draft.hpp"
#include "core/queries/check.hpp"
#include "core/queries/query.hpp"
#include "core/queries/search.hpp"

namespace treeplane::practice {
namespace {

constexpr int point_world = 10;
constexpr int region_world = 16;
constexpr std::size_t most_drafts = 500;
constexpr std::size_t most_in_bucket = 3;
constexpr std::size_t most_in_node = 4;
constexpr int tallest = 5;
/// A tree costs more to make than an operation to weigh, so each is tried with several.
constexpr std::size_t tries_on_a_tree = 12;

std::string listed(const std::vector<NamedPoint>& points) {
    std::string text;
    for (const NamedPoint& point : points)
        text += (text.empty() ? "" : &point == &points.back() ? " and " : ", ") + label(point);
    return text;
}

/// Poses the first candidate that is `instructive`, or else the last. Says whether there was one.
template <class Candidate, class Test>
bool pose_one(Draft& draft, std::size_t count, Candidate candidate, Test instructive) {
    for (std::size_t i = 0;; ++i) {
        const auto operation = candidate(i);
        const bool good = instructive(operation, draft.weigh(operation));
        if (!good && i + 1 < count) continue;
        const bool readable = draft.tree().height() <= tallest;
        draft.pose(operation);
        return good && readable;
    }
}

template <class Test>
bool pose_delete(Draft& draft, Test instructive) {
    const std::vector<NamedPoint> points = draft.shuffled_points();
    draft.exercise.paper = "Draw the tree that results.";
    return pose_one(
        draft, points.size(),
        [&](std::size_t i) {
            draft.exercise.task = fmt::format("Delete {}.", label(points[i]));
            return command::Delete{points[i]};
        },
        [&](const command::Delete&, const Tally& tally) { return instructive(tally); });
}

/// Whether a place meets an equal coordinate on its way down.
bool meets_a_tie(const Tree& tree, const Point& place) {
    for (Slot slot = search(tree, place).slot; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        const Cut cut = tree.cut(slot.parent);
        if (place[cut.axis] == cut.value) return true;
    }
    return false;
}

void word_inserts(Draft& draft) {
    std::vector<NamedPoint> points;
    points.reserve(draft.exercise.operations.size());
    for (const Command& operation : draft.exercise.operations)
        points.push_back(std::get<command::Insert>(operation).point);
    draft.exercise.task = fmt::format("Insert {}, in that order.", listed(points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
}

bool kd_insert(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(3, 5, 7));
    std::size_t ties = 0;
    for (int i = draft.by_difficulty(3, 4, 4); i > 0; --i) {
        const NamedPoint point = draft.fresh_point();
        ties += meets_a_tie(draft.tree(), point.at) ? 1 : 0;
        draft.pose(command::Insert{point});
    }
    word_inserts(draft);
    return draft.tree().height() <= tallest && draft.by_difficulty(ties == 0, ties >= 1, ties >= 2);
}

bool kd_delete(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 8, 10));
    // Where the maximum may be taken, a lone subtree is the case to learn, though it does not move.
    const bool swings = draft.tree().rules().deletion == DeleteRule::move;
    return pose_delete(draft, [&](const Tally& t) {
        return t.shared_extremes == 0 &&
               draft.by_difficulty(t.replacements == 1 && t.lone_subtrees == 0, t.replacements == 2,
                                   t.replacements >= 3 && (swings ? t.swings : t.lone_subtrees) > 0);
    });
}

bool kd_min(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    const Axis axis = draft.dice.below(2);
    const Side side =
        draft.difficulty == Difficulty::easy || draft.dice.below(2) == 0 ? Side::low : Side::high;
    const Tally tally = draft.pose(command::Extreme{axis, side});
    draft.exercise.task = fmt::format("Find the point with the {} {}.", least_word(side), axis_names[axis]);
    draft.exercise.paper = "List the points examined, in order, and cross out each subtree that is skipped.";
    return draft.tree().height() <= tallest && tally.pruned >= draft.by_difficulty(1U, 1U, 2U) &&
           tally.examined >= draft.by_difficulty(3U, 5U, 7U);
}

bool kd_build(Draft& draft) {
    draft.begin(kd_tree(), point_world);
    command::Build build;
    for (int i = draft.by_difficulty(5, 7, 10); i > 0; --i) build.points.push_back(draft.fresh_point());
    const Tally tally = draft.pose(build);
    const bool shifted = tally.shifted_medians > 0;
    draft.exercise.task = fmt::format("Build a balanced tree of {}.", listed(build.points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
    // Whole-point order leaves no ties for a median to step around.
    return tally.far_medians == 0 &&
           draft.by_difficulty(!shifted, true, shifted || draft.tree().rules().ties == Ties::whole);
}

bool kd_region(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(5, 8, 11));
    std::vector<NamedPoint> asked;
    const std::size_t least_depth = draft.by_difficulty(1U, 2U, 3U);
    for (const NamedPoint& point : draft.shuffled_points()) {
        const Landing landing = search(draft.tree(), point.at);
        const Box cell = draft.tree().cell(landing.slot);
        if (landing.depth < least_depth || cell.extent(0) == 0 || cell.extent(1) == 0 || asked.size() == 3)
            continue;
        asked.push_back(point);
        draft.pose(command::Search{point});
    }
    draft.exercise.subject = Subject::regions;
    draft.exercise.task = fmt::format("Find the regions that belong to {}.", listed(asked));
    draft.exercise.paper = "Shade each, and write it as inequalities.";
    return asked.size() == 3 && draft.tree().height() <= tallest;
}

/// `inside` asks for a cell that lies wholly in the range.
template <class Candidate>
bool pose_range(Draft& draft, Candidate candidate, bool inside = false) {
    draft.exercise.paper = "List the points examined and those found, and cross out each pruned subtree.";
    return pose_one(draft, tries_on_a_tree, candidate, [&](const auto&, const Tally& tally) {
        return tally.pruned >= draft.by_difficulty(1U, 2U, 3U) &&
               tally.found >= draft.by_difficulty(1U, 2U, 3U) && (!inside || tally.whole_cells > 0);
    });
}

command::Circle draw_circle(Draft& draft, std::size_t least_radius) {
    const NamedPoint centre = draft.fresh_point();
    const auto radius = static_cast<double>(least_radius + draft.dice.below(2));
    draft.exercise.task =
        fmt::format("Find every point within {} of {}.", number_text(radius), label(centre));
    return {centre, radius};
}

command::BoxSearch draw_box(Draft& draft, std::size_t world, std::size_t least_extent) {
    Box box{Point::filled(2, 0), Point::filled(2, 0)};
    for (const Axis axis : {0, 1}) {
        const std::size_t extent = least_extent + draft.dice.below(3);
        box.low[axis] = static_cast<double>(draft.dice.below(world - extent + 1));
        box.high[axis] = box.low[axis] + static_cast<double>(extent);
    }
    draft.exercise.task = fmt::format("Find every point in the box {}.", span_text(box));
    return {{{box.low, ""}, {box.high, ""}}};
}

bool kd_circle(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_circle(draft, 2); });
}

bool kd_box(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_box(draft, point_world, 2); });
}

/// Whether the nearest point is off the query's own way down, so that a line must be crossed to find it.
bool answer_lies_across(const Tree& tree, const Point& centre) {
    Observer nobody;
    const PointId best = answer(tree, NearestQuery{centre, 1}, nobody).front();
    return wrong_turn(tree, tree.slot_of(node_of(tree, best)), centre).has_value();
}

bool pose_nearest(Draft& draft, std::size_t least_examined, std::size_t most_examined) {
    draft.exercise.paper =
        draft.tree().rules().visit == Visiting::best_first
            ? "List the points examined, in order, and cross out each subtree that is left in the queue."
            : "List the points examined, in order, and cross out each pruned subtree.";
    const auto candidate = [&](std::size_t /*i*/) {
        const NamedPoint centre = draft.fresh_point();
        draft.exercise.task = fmt::format("Find the point nearest to {}.", label(centre));
        return command::Nearest{centre};
    };
    return pose_one(draft, tries_on_a_tree, candidate,
                    [&](const command::Nearest& query, const Tally& tally) {
                        const bool across = answer_lies_across(draft.tree(), query.centre.at);
                        return tally.pruned >= 1 && tally.examined >= least_examined &&
                               tally.examined <= most_examined && draft.by_difficulty(!across, true, across);
                    });
}

bool kd_nearest(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(5, 8, 10));
    return pose_nearest(draft, draft.by_difficulty(2U, 4U, 5U), draft.tree().size());
}

bool leaf_build(Draft& draft) {
    draft.begin(leaf_kd_tree(), region_world);
    const command::Build build = draft.points_apart(draft.by_difficulty(5U, 7U, 10U));
    draft.pose(build);
    draft.exercise.task =
        fmt::format("Build a tree of {}, with the points in its leaves.", listed(build.points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
    return true;
}

bool leaf_box(Draft& draft) {
    draft.begin(leaf_kd_tree(), region_world);
    draft.prepare(draft.points_apart(draft.by_difficulty(7U, 13U, 15U)));
    const std::size_t least_extent = draft.by_difficulty(4U, 6U, 7U);
    return pose_range(
        draft, [&](std::size_t /*i*/) { return draw_box(draft, region_world, least_extent); },
        draft.difficulty != Difficulty::easy);
}

/// The box selects subtrees, whose lists have entries both within its y values and outside them. A hard one
/// has points that share a coordinate.
bool range_tree_box(Draft& draft, const Structure& structure) {
    draft.begin(structure, region_world);
    command::Build build = draft.points_apart(draft.by_difficulty(8U, 12U, 14U));
    for (std::size_t i = 1; draft.difficulty == Difficulty::hard && i < build.points.size(); i += 3)
        build.points[i].at[i % 2] = build.points[i - 1].at[i % 2];
    draft.prepare(build);
    draft.exercise.paper =
        "Mark the two paths and the split node. List the subtrees selected, and the points found.";
    return pose_one(
        draft, tries_on_a_tree,
        [&](std::size_t /*i*/) { return draw_box(draft, region_world, draft.by_difficulty(7U, 8U, 9U)); },
        [&](const command::BoxSearch&, const Tally& tally) {
            return tally.whole_cells >= draft.by_difficulty(2U, 2U, 3U) && tally.found >= 2 &&
                   tally.pruned >= 1;
        });
}

bool quad_insert(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * draft.by_difficulty(2U, 3U, 4U));
    std::size_t splits = 0;
    std::size_t most_at_once = 0;
    for (int i = draft.by_difficulty(2, 2, 3); i > 0; --i) {
        const Tally tally = draft.pose(command::Insert{draft.fresh_point()});
        splits += tally.splits;
        most_at_once = std::max(most_at_once, tally.splits);
    }
    word_inserts(draft);
    return draft.tree().height() <= 3 &&
           draft.by_difficulty(splits == 1, splits == 2 && most_at_once == 1, most_at_once == 2);
}

bool quad_delete(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * draft.by_difficulty(2U, 3U, 3U) + 2);
    const bool readable = draft.tree().height() <= 3;
    return pose_delete(draft, [&](const Tally& t) {
        return readable &&
               draft.by_difficulty(t.collapses == 1, t.collapses == 1 && t.depth == 3, t.collapses >= 2);
    });
}

bool point_quad_delete(Draft& draft) {
    draft.begin_with_points(point_quadtree(), point_world, draft.by_difficulty(5, 6, 8));
    if (draft.tree().rules().quad_delete == QuadDelete::replace) {
        return pose_delete(draft, [&](const Tally& t) {
            return t.replacements == 1 && t.stayed > 0 &&
                   draft.by_difficulty(t.reinserted == 0, t.reinserted == 1, t.reinserted >= 2);
        });
    }
    const std::size_t descendants = draft.by_difficulty(2U, 3U, 5U);
    return pose_delete(draft, [&](const Tally& tally) { return tally.reinserted == descendants; });
}

/// False if it is too tall to read.
bool begin_quadtree_to_search(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * 2 + draft.by_difficulty(3U, 5U, 7U));
    return draft.tree().height() <= 3;
}

bool quad_circle(Draft& draft) {
    const bool readable = begin_quadtree_to_search(draft);
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_circle(draft, 3); }) && readable;
}

bool quad_nearest(Draft& draft) {
    const bool readable = begin_quadtree_to_search(draft);
    return pose_nearest(draft, draft.by_difficulty(1U, 2U, 3U), draft.by_difficulty(2U, 3U, 4U)) && readable;
}

/// Its cells are 4 wide; or in a hard exercise 3, which halving does not find.
void begin_grid(Draft& draft, std::size_t points) {
    const int cells = draft.by_difficulty(3, 4, 5);
    draft.begin(uniform_grid(), cells * draft.by_difficulty(4, 4, 3));
    draft.prepare(command::Set{{{"cells", std::to_string(cells)}}});
    for (std::size_t i = 0; i < points; ++i) draft.prepare(command::Insert{draft.fresh_point()});
}

/// Whether each list fits its cell on a sheet.
bool has_short_lists(const Tree& grid) {
    const std::vector<NodeId> leaves = grid.cell_array().leaves();
    return std::all_of(leaves.begin(), leaves.end(), [&](NodeId leaf) { return grid.count(leaf) <= 2; });
}

bool grid_insert(Draft& draft) {
    begin_grid(draft, draft.by_difficulty(3U, 5U, 7U));
    std::size_t on_lines = 0;
    const std::size_t used = draft.tree().cell_array().used();
    const std::size_t inserts = draft.by_difficulty(3U, 4U, 5U);
    for (std::size_t i = 0; i < inserts; ++i) {
        const NamedPoint point = draft.fresh_point();
        on_lines += draft.tree().tiling().block_meeting({point.at, point.at}).value_or(CellBlock{}).size() > 1
                        ? 1
                        : 0;
        draft.pose(command::Insert{point});
    }
    word_inserts(draft);
    draft.exercise.paper = "Work out the column and row of each, and draw the array of cells that results.";
    const bool joins_a_list = draft.tree().cell_array().used() < used + inserts;
    return joins_a_list && has_short_lists(draft.tree()) &&
           draft.by_difficulty(on_lines == 0, on_lines == 1, on_lines == 2);
}

bool grid_nearest(Draft& draft) {
    begin_grid(draft, draft.by_difficulty(7U, 10U, 12U));
    const bool instructive =
        pose_nearest(draft, draft.by_difficulty(2U, 3U, 3U), draft.by_difficulty(3U, 5U, 6U));
    draft.exercise.paper =
        "List the cells entered and the points examined, in order, and cross out each skipped cell.";
    return instructive && has_short_lists(draft.tree());
}

// The key of an R-tree's exercise is to be the only right one, so none has an open tie.

bool rtree_insert(Draft& draft) {
    const std::size_t capacity = draft.tree().rules().capacity;
    draft.begin_with_points(r_tree(), point_world,
                            draft.by_difficulty(capacity, 2 * capacity - 1, 2 * capacity + 1));
    Tally all;
    for (int i = draft.by_difficulty(1, 1, 2); i > 0; --i) {
        const Tally tally = draft.pose(command::Insert{draft.fresh_point()});
        all.splits += tally.splits;
        all.forced += tally.forced;
        all.open_ties += tally.open_ties;
    }
    word_inserts(draft);
    if (draft.exercise.operations.size() == 1)
        draft.exercise.task =
            fmt::format("Insert {}.", label(std::get<command::Insert>(draft.exercise.operations[0]).point));
    draft.exercise.paper =
        "Give the growths and the seeds' waste, and draw the tree and the boxes that result.";
    const bool can_force = draft.tree().rules().fill > 1;
    return all.open_ties == 0 && all.splits > 0 &&
           draft.by_difficulty(all.forced == 0, true, all.forced > 0 || !can_force);
}

bool rtree_delete(Draft& draft) {
    const std::size_t capacity = draft.tree().rules().capacity;
    draft.begin_with_points(r_tree(), point_world,
                            draft.by_difficulty(capacity + 1, 2 * capacity + 1, 2 * capacity + 2));
    const bool reinserts = draft.tree().rules().fill > 1;
    return pose_delete(draft, [&](const Tally& t) {
        return t.open_ties == 0 && t.collapses > 0 &&
               draft.by_difficulty(t.splits == 0, t.splits == 0, t.splits > 0 || !reinserts);
    });
}

constexpr std::array all_topics{
    Topic{"kd-insert", "k-d tree: insert", kd_insert, "turns ties "},
    Topic{"kd-delete", "k-d tree: delete", kd_delete, "turns ties replacement delete swing prefer "},
    Topic{"kd-min", "k-d tree: min and max", kd_min, "turns ties extreme prefer "},
    Topic{"kd-build", "k-d tree: median build", kd_build, "turns axis ties median shift "},
    Topic{"kd-region", "k-d tree: regions", kd_region, "turns ties region "},
    Topic{"kd-circle", "k-d tree: circle search", kd_circle,
          "turns ties rim metric distances prune touch order inside anchor "},
    Topic{"kd-box", "k-d tree: box search", kd_box, "turns ties rim prune box-touch left-first inside "},
    Topic{"kd-nearest", "k-d tree: nearest point", kd_nearest,
          "turns ties metric distances own-side examine prune equal anchor "},
    Topic{"kd-leaf-build", "Leaf-based k-d tree: build", leaf_build, "first split halves cut bucket "},
    Topic{"kd-leaf-box", "Leaf-based k-d tree: box search", leaf_box,
          "first split cut bucket rim prune box-touch left-first inside "},
    Topic{"quad-insert", "PR quadtree: insert", quad_insert, "world middle y bucket "},
    Topic{"quad-delete", "PR quadtree: delete", quad_delete, "world middle y bucket collapse "},
    Topic{"quad-circle", "PR quadtree: circle search", quad_circle,
          "world middle y bucket rim metric distances cells order inside anchor "},
    Topic{"quad-nearest", "PR quadtree: nearest point", quad_nearest,
          "world middle y bucket metric distances cells own-side equal anchor "},
    Topic{"point-quad-delete", "Point quadtree: delete", point_quad_delete, "quadrants y reinsertion "},
    Topic{"grid-insert", "Uniform grid: insert", grid_insert, "tiles "},
    Topic{"grid-nearest", "Uniform grid: nearest point", grid_nearest,
          "tiles metric distances rings anchor "},
    Topic{"rtree-insert", "R-tree: insert and split", rtree_insert, "entries growth quadratic "},
    Topic{"rtree-delete", "R-tree: delete", rtree_delete, "entries condense growth quadratic "},
    Topic{"range-leaf-box", "Leaf-based range tree: box search",
          [](Draft& draft) { return range_tree_box(draft, leaf_range_tree()); },
          "lists paths-to-leaves rim cascade "},
    Topic{"range-box", "Range tree: box search",
          [](Draft& draft) { return range_tree_box(draft, node_range_tree()); },
          "lists paths-through-nodes rim "},
};

/// So that one seed does not give every topic the same points.
Dice dice_for(const Topic& topic, Difficulty difficulty, std::uint64_t seed) {
    seed = Dice(seed).next() + static_cast<std::uint64_t>(difficulty);
    for (const char letter : topic.name) seed = Dice(seed).next() + static_cast<unsigned char>(letter);
    return Dice(seed);
}

}  // namespace

std::span<const Topic> topics() {
    return all_topics;
}

const Topic* topic_named(std::string_view name) {
    for (const Topic& topic : all_topics) {
        if (topic.name == name) return &topic;
    }
    return nullptr;
}

Exercise make_exercise(const Topic& topic, Difficulty difficulty, std::uint64_t seed, const Rules& rules) {
    Rules fitting = rules;
    fitting.balance = Balance::none;
    fitting.bucket = std::min(rules.bucket, most_in_bucket);
    fitting.capacity = std::min(rules.capacity, most_in_node);
    fitting.fill = std::min(rules.fill, (fitting.capacity + 1) / 2);
    Dice dice = dice_for(topic, difficulty, seed);
    for (std::size_t drafts = 1;; ++drafts) {
        Draft draft(dice, difficulty, fitting);
        if (!topic.draw(draft) && drafts < most_drafts) continue;
        std::vector<Command>& setup = draft.exercise.setup;
        setup.insert(setup.begin(), command::BeginSetup{});
        setup.emplace_back(command::Start{});
        return std::move(draft.exercise);
    }
}

std::size_t set_up(const Exercise& exercise, Workspace& workspace) {
    workspace.run_all(exercise.setup);
    const std::size_t first = workspace.entries().size();
    workspace.run_all(exercise.operations);
    return first;
}

}  // namespace treeplane::practice
