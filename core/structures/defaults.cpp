// What a structure does unless it says otherwise.
#include "core/queries/best_first.hpp"
#include "core/queries/extreme.hpp"
#include "core/queries/nearest.hpp"
#include "core/queries/range.hpp"
#include "core/queries/search.hpp"
#include "core/tuned/unwatched.hpp"

namespace treeplane {

bool Structure::obeys(std::string_view option) const {
    constexpr std::string_view common = " order inside equal anchor metric distances y ";
    return std::string(common).append(traits_.options).find(" " + std::string(option) + " ") !=
           std::string::npos;
}

Side Structure::side_for_tie(const Tree& /*tree*/, NodeId /*node*/, Coordinates /*place*/) const {
    return Side::high;
}

bool Structure::holds_ties(const Rules& /*rules*/, Side side) const {
    return side == Side::high;
}

Landing Structure::find(const Tree& tree, Coordinates place, Observer& observer) const {
    return descend(tree, place, observer);
}

bool Structure::add(Editor& edit, PointId point, const Landing& start) const {
    const Landing landing = search(edit.tree, edit.tree.points()[point], edit.observer, start);
    if (landing.point != no_point) return is_a_repeat(edit, landing);
    insert(edit, point, landing);
    return true;
}

std::vector<PointId> Structure::answer(const Tree& tree, const Query& query, Observer& observer) const {
    const auto* nearest = std::get_if<NearestQuery>(&query);
    if (nearest != nullptr && tree.rules().visit == Visiting::best_first && obeys("visit"))
        return nearest_best_first(tree, *nearest, observer);
    const bool open_box = std::holds_alternative<BoxQuery>(query) && has_open_edges(tree);
    if (!observer.watching() && !tree.has_groups() && !open_box)
        return answer_unwatched(tree, query, observer);
    if (const auto* circle = std::get_if<CircleQuery>(&query)) return range_search(tree, *circle, observer);
    if (const auto* box = std::get_if<BoxQuery>(&query)) return range_search(tree, *box, observer);
    if (nearest != nullptr) return nearest_by_cells(tree, *nearest, observer);
    return extreme_by_cells(tree, std::get<ExtremeQuery>(query), observer);
}

std::size_t Structure::count(const Tree& tree, const Box& box, Observer& observer) const {
    return range_count(tree, box, observer);
}

std::string_view Structure::needs_numbers(const Rules& /*rules*/) const {
    return has_world() ? "Cutting a cell in the middle needs a midpoint" : "";
}

PointId Structure::extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const {
    return answer(tree, ExtremeQuery{axis, side}, observer).front();
}

Pseudocode Structure::pseudocode(Routine /*routine*/, const Tree& /*tree*/, std::size_t /*k*/) const {
    return {};
}

}  // namespace treeplane
