// The topics. Each draws a candidate, and says whether it teaches what its difficulty should. Shared seeds
// depend on every throw of the dice here, so no two throws may stand in one list of arguments, whose order is
// not fixed.
#pragma once

#include <fmt/format.h>

#include <functional>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/draft.hpp"

namespace treeplane::practice {

// Each is in the file of that name.
std::vector<Topic> kd_topics();
std::vector<Topic> quadtree_topics();
std::vector<Topic> grid_topics();
std::vector<Topic> rtree_topics();
std::vector<Topic> range_tree_topics();

// ---- What they share.

inline constexpr int point_world = 10;
inline constexpr int region_world = 16;
inline constexpr int tallest = 5;
/// A tree costs more to make than an operation to weigh, so each is tried with several.
inline constexpr std::size_t tries_on_a_tree = 12;

/// "(1, 2), (3, 4) and (5, 6)".
std::string listed(const std::vector<NamedPoint>& points);
/// Words the task, once the inserts have been posed.
void word_inserts(Draft& draft);

/// Draws the operation of one try, and words the task for it.
using DrawOperation = std::function<Command(std::size_t)>;
using IsInstructive = std::function<bool(const Command&, const Tally&)>;

/// Poses the first candidate that is `instructive`, or else the last. Says whether there was one.
bool pose_one(Draft& draft, std::size_t count, const DrawOperation& candidate,
              const IsInstructive& instructive);
bool pose_delete(Draft& draft, const std::function<bool(const Tally&)>& instructive);
/// `inside` asks for a cell that lies wholly in the range.
bool pose_range(Draft& draft, const DrawOperation& candidate, bool inside = false);
bool pose_nearest(Draft& draft, std::size_t least_examined, std::size_t most_examined);

command::Circle draw_circle(Draft& draft, std::size_t least_radius);
command::BoxSearch draw_box(Draft& draft, std::size_t world, std::size_t least_extent);

}  // namespace treeplane::practice
