// Queries with nobody watching, as quick as they can be made.
#pragma once

#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// The same answer, from the same visits, as the textbook query gives. The tree must have no groups.
/// It knows neither `edges=open` nor `visit=best`, for which `Structure::answer` keeps to the textbook.
std::vector<PointId> answer_unwatched(const Tree& tree, const Query& query, const Observer& observer);

}  // namespace treeplane
