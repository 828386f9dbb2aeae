// What a structure does unless it says otherwise.
#include <fmt/format.h>

#include "core/base/progress.hpp"
#include "core/queries/best_first.hpp"
#include "core/queries/extreme.hpp"
#include "core/queries/nearest.hpp"
#include "core/queries/range.hpp"
#include "core/queries/search.hpp"
#include "core/structures/build.hpp"
#include "core/tuned/unwatched.hpp"

namespace treeplane {

std::string with_article(std::string_view title, bool capital) {
    // The name of a letter can begin with a vowel, as in R-tree.
    const bool spelled = title.size() > 1 && title[1] == '-';
    const std::string_view vowels = spelled ? "AEFHILMNORSX" : "aeio";
    const bool an = !title.empty() && vowels.find(title[0]) != std::string_view::npos;
    return fmt::format("{}{} {}", capital ? "A" : "a", an ? "n" : "", title);
}

bool Structure::obeys(std::string_view option) const {
    return fmt::format(" {}{}", traits_.common_options, traits_.options).find(fmt::format(" {} ", option)) !=
           std::string::npos;
}

std::string Structure::refuses_dims(std::size_t dims) const {
    // A node that cuts every axis has two children in one dimension, and too many in four.
    const std::size_t least = std::max<std::size_t>(traits_.least_dims, traits_.cuts_every_axis ? 2 : 1);
    const std::size_t most = std::min(traits_.most_dims, traits_.cuts_every_axis ? 3 : max_dims);
    if (dims >= least && dims <= most) return "";
    const std::string allowed = least == most ? std::to_string(most) : fmt::format("{} or {}", least, most);
    return fmt::format("{} takes points of {} dimensions, not {}.", with_article(traits_.title, true),
                       allowed, dims);
}

Landing Structure::find(const Tree& tree, Coordinates place, Observer& observer) const {
    return descend(tree, place, observer);
}

Slot Structure::slot_for(const Tree& tree, Coordinates place) const {
    return search(tree, place).slot;
}

Slot Structure::slot_around(const Tree& tree, Coordinates place) const {
    return search(tree, place).slot;
}

bool Structure::leads_into(const Tree& tree, Slot slot, Coordinates place) const {
    return branch_for(tree, slot.parent, place) == slot.branch;
}

bool Structure::add(Editor& edit, PointId point, const Landing& start) const {
    const Landing landing = search(edit.tree, edit.tree.points()[point], edit.observer, start);
    if (landing.point != no_point) return is_a_repeat(edit, landing);
    insert(edit, point, landing);
    return true;
}

void Structure::build_all(Editor& edit, std::span<const PointId> points) const {
    build(edit, {}, points);
}

Tree Structure::built_again(const Tree& tree) const {
    const Uninterrupted whole;
    Tree built(tree.setup(), tree.points(), tree.root_cell());
    Editor edit(built);
    build_whole(edit, tree.roster());
    return built;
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

std::string Structure::slot_name(const Tree& tree, Slot slot) const {
    return tree.at(slot) == no_node ? "" : node_name(tree, tree.at(slot));
}

std::string Structure::shape_text(const Tree& tree) const {
    return fmt::format("and height {}", tree.height());
}

std::string_view Structure::needs_numbers(const Rules& /*rules*/) const {
    return has_world() ? "Cutting a cell in the middle needs a midpoint" : "";
}

PointId Structure::extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const {
    return answer(tree, ExtremeQuery{axis, side}, observer).front();
}

}  // namespace treeplane
