#include "core/practice/attempt.hpp"

#include <fmt/format.h>

namespace treeplane::practice {

std::string assignment_text(const Assignment& assignment) {
    const std::string settings = settings_text(differences({}, assignment.rules));
    return fmt::format("{} {} {}{}{}", assignment.topic->name,
                       difficulty_names.at(static_cast<std::size_t>(assignment.difficulty)), assignment.seed,
                       settings.empty() ? "" : " ", settings);
}

Move move_for(const Reply& understood, const Tree& tree) {
    if (understood.yes) return {*understood.yes ? Move::yes : Move::no};
    if (understood.slot) return {Move::slot, path_of(tree, *understood.slot)};
    if (understood.place) return {Move::place, "", *understood.place};
    return {Move::point, "", Point(tree.points()[understood.point])};
}

Feedback make_move(const Move& move, Quiz& quiz, Workspace& workspace) {
    workspace.seek(quiz.question()->shown);
    const Tree& tree = workspace.tree();
    switch (move.kind) {
        case Move::hint: return quiz.hint();
        case Move::model: return quiz.model_answer();
        case Move::slot: return quiz.answer({.slot = slot_at(tree, move.path)});
        case Move::point: return quiz.answer({.point = known_at(tree.points(), move.at)});
        case Move::place:
            return quiz.answer(move.at.dims() == tree.dims() ? Reply{.place = move.at} : Reply{});
        default: return quiz.answer({.yes = move.kind == Move::yes});
    }
}

}  // namespace treeplane::practice
