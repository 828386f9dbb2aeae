// Clicks, keys and typed places, as answers to a question.
#include "app/ui/practice/practice_question.hpp"
#include "core/queries/search.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {
namespace {

using practice::Form;

constexpr double reach_of_a_click = 14;

/// A point that is in no node is no target of the scene.
PointId loose_point_at(const Frame& frame, const Projection& plane, Vec at) {
    PointId nearest = no_point;
    double least = reach_of_a_click;
    for (const PointId point : frame.now.loose) {
        const double distance =
            (plane.to_screen(plane.facing().flat(frame.tree->points()[point])) - at).length();
        if (distance < least) std::tie(nearest, least) = std::pair(point, distance);
    }
    return nearest;
}

practice::Reply reply_at(const Frame& frame, const Scene& scene, Vec at, const Projection* plane) {
    practice::Reply reply;
    const Tree& tree = *frame.tree;
    if (const Target* target = scene.target_at(at);
        target != nullptr && target->kind != Target::Kind::handle) {
        reply = {.slot = target->slot, .point = target->point};
    }
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::waiting && target.area.contains(at)) return {.point = target.point};
    }
    if (plane == nullptr || !scene.window.contains(at)) return reply;
    reply.place = lifted(plane->facing().orbit ? plane->place_at(at, false) : plane->to_plane(at), tree,
                         plane->camera());
    // In three dimensions, a click on the marker of the point in question says more than where it fell.
    if (const auto& target = frame.marks.target;
        target && frame.marks.target_pending && tree.dims() > 2 &&
        (plane->to_screen(plane->facing().flat(target->at)) - at).length() < reach_of_a_click)
        return {.place = target->at};
    if (reply.point == no_point) reply.point = loose_point_at(frame, *plane, at);
    // A leaf has no line to click, only its cell.
    if (!reply.slot && reply.place && tree.has_leaves()) reply.slot = slot_around(tree, *reply.place);
    return reply;
}

/// It starts below the node that the question is about, and stops at an empty slot only if that could be the
/// answer.
void select_next(Session& session, const Scene& scene, bool backward) {
    const Frame& frame = session.practice.frame(0);
    const Tree& tree = *frame.tree;
    const bool asks_cell = session.practice.question()->form == Form::cell;
    std::vector<Spot> spots;
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::node && (asks_cell || tree.at(target.slot) != no_node))
            spots.push_back({target.slot, target.point});
    }
    if (spots.empty()) spots.emplace_back();
    if (backward) std::reverse(spots.begin(), spots.end());
    const std::optional<Pick>& selected = session.view.selected;
    auto next = std::find_if(spots.begin(), spots.end(), [&](const Spot& spot) {
        return selected ? spot == selected->spot
                        : frame.now.here && spot.slot.parent == tree.at(*frame.now.here);
    });
    if (selected && next != spots.end()) ++next;
    session.view.selected = Pick::of(tree, next != spots.end() ? *next : spots.front());
}

}  // namespace

bool take_typed_answer(Session& session, const std::string& text) {
    if (!session.practice.asking()) return false;
    const Tree& tree = *session.practice.frame(0).tree;
    NamedPoint typed;
    try {
        typed = std::get<command::Search>(parse_line("search " + text).at(0)).point;
    } catch (const SyntaxError&) {
        return false;
    }
    practice::Reply reply;
    if (typed.at.dims() == 0) {
        reply.point = tree.points().named(typed.name);
        if (reply.point == no_point) return false;
    } else {
        if (typed.at.dims() != dims_shown(tree) || !typed.name.empty()) return false;
        reply.place = typed.at;
        reply.point = point_at(tree, typed.at);
        for (const PointId point : session.practice.frame(0).now.loose) {
            if (same_place(tree.points()[point], typed.at)) reply.point = point;
        }
    }
    if (const NodeId node = reply.point != no_point ? node_of(tree, reply.point) : no_node; node != no_node)
        reply.slot = tree.slot_of(node);
    session.practice.reply(reply);
    return true;
}

bool take_practice_key(const Ui& ui, const InputEvent& event, const Scene& tree) {
    if (is_press_of(KeyName::enter, event) && enter_in_practice_caption(ui)) return true;
    Session& session = ui.session;
    Practice& practice = session.practice;
    if (practice.answered() && practice.at_question() &&
        (is_press_of(KeyName::space, event) || is_press_of(KeyName::right, event))) {
        practice.go_on();
        return true;
    }
    if (practice.asking() && is_press_of(KeyName::tab, event)) {
        select_next(session, tree, std::get<KeyEvent>(event).modifiers.shift);
        return true;
    }
    // A notice stands where the question does, and goes first.
    if (practice.asking() && is_press_of(KeyName::enter, event) && session.notice &&
        session.notice->offers.empty()) {
        session.notice.reset();
        return true;
    }
    if (practice.asking() && is_press_of(KeyName::enter, event) && session.view.selected) {
        if (const std::optional<Spot> spot = session.view.selected->in(*practice.frame(0).tree))
            practice.reply({.slot = spot->slot, .point = spot->point});
        return true;
    }
    const auto* character = std::get_if<Character>(&event);
    if (practice.question() == nullptr || character == nullptr) return false;
    switch (character->shortcut()) {
        case 'y': practice.reply({.yes = true}); return true;
        case 'n': practice.reply({.yes = false}); return true;
        case 'h': practice.hint(); return true;
        case 'a': practice.model_answer(); return true;
        default: return false;
    }
}

void point_for_practice(const Ui& ui, const Scene& scene, const PaneMouse& mouse, const Projection* plane) {
    Session& session = ui.session;
    if (!mouse.over) return;
    const Frame& frame = session.practice.frame(0);
    const practice::Reply reply = reply_at(frame, scene, mouse.at, plane);
    if (mouse.clicked) {
        session.practice.reply(reply);
        return;
    }
    const practice::Question* question = session.practice.question();
    // To light a node is to outline its region, which is the answer to a question on a corner.
    if (!session.practice.asking() || question->form == Form::corner || question->form == Form::yes_no)
        return;
    if (question->tree_only && plane != nullptr) return;
    if (reply.slot || reply.point != no_point) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    const bool asks_cell = question->form == Form::cell;
    if (reply.slot && (!asks_cell || plane == nullptr))
        session.view.hovered = Pick::of(*frame.tree, {*reply.slot});
}

}  // namespace treeplane
