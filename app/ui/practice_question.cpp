#include "app/ui/practice_question.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <cctype>

#include "app/scene/caption.hpp"
#include "app/ui/practice_panel.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/script/scanner.hpp"
#include "core/trees/search.hpp"

namespace treeplane {
namespace {

using practice::Feedback;
using practice::Form;

constexpr double reach_of_a_click = 14;

struct Caption {
    struct Button {
        const char* words;
        const char* key;
        std::function<void()> action;
    };
    std::string what;
    std::string why;
    Colour ink;
    Colour why_ink;
    std::vector<Button> buttons = {};
};

void add_feedback(const Ui& ui, Caption& caption) {
    const std::optional<Feedback>& feedback = ui.session.practice.feedback();
    if (!feedback) return;
    constexpr std::array openings{"Last question: right. ", "Not so. ", "Hint: ", "Last question: ", ""};
    const std::array colours{ui.theme.answer, ui.theme.leaving, ui.theme.query, ui.theme.soft_ink,
                             ui.theme.query};
    caption.why = openings.at(feedback->kind) + feedback->text;
    caption.why_ink = colours.at(feedback->kind);
}

Caption question_caption(const Ui& ui, const practice::Question& question) {
    Practice& practice = ui.session.practice;
    Caption caption{question.text, practice.frame(0).now.why, ui.theme.ink, ui.theme.soft_ink};
    if (question.form == Form::corner || question.form == Form::point) {
        caption.why += " Or press / and type it.";
    } else if (question.form != Form::yes_no) {
        caption.why += " Or choose with Tab and Enter.";
    }
    add_feedback(ui, caption);
    if (question.form == Form::yes_no)
        caption.buttons.push_back({"Yes", "Y", [&] { practice.reply({.yes = true}); }});
    if (question.form == Form::yes_no || question.form == Form::node_or_none)
        caption.buttons.push_back(
            {question.form == Form::yes_no ? "No" : "None", "N", [&] { practice.reply({.yes = false}); }});
    caption.buttons.push_back({"Hint", "H", [&] { practice.hint(); }});
    return caption;
}

Caption score_caption(const Ui& ui, const practice::Score& score) {
    Practice& practice = ui.session.practice;
    Caption caption{fmt::format("Finished: {} of {} right at the first try.", score.right, score.total), "",
                    ui.theme.ink, ui.theme.soft_ink};
    add_feedback(ui, caption);
    if (practice.in_exercise()) {
        caption.buttons.push_back({"Another", "The next seed", [&] {
                                       ++practice.seed;
                                       start_exercise(ui);
                                   }});
    }
    caption.buttons.push_back({"Replay", "Play the operation from its start", [&session = ui.session] {
                                   session.practice.stop();
                                   session.replay(session.workspace().end().entry);
                               }});
    return caption;
}

Caption drawing_caption(const Ui& ui, const practice::Drawing& drawing) {
    const Tree& tree = drawing.tree();
    const std::string what =
        tree.root() == no_node ? "Click the point that is the root of your result."
        : drawing.held() == no_point
            ? "Click the next point to place, or choose Done."
            : fmt::format("Click the empty slot where {} hangs.", label(tree.points(), drawing.held()));
    return {what,
            "Points wait on the plane and below the tree. Click a node of the tree to take it off again.",
            ui.theme.ink,
            ui.theme.soft_ink,
            {{"Done", "Enter", [&practice = ui.session.practice] { practice.end_drawing(); }}}};
}

std::optional<Caption> caption_of(const Ui& ui) {
    Practice& practice = ui.session.practice;
    const Workspace& workspace = ui.session.workspace();
    if (const practice::Drawing* drawing = practice.drawing()) return drawing_caption(ui, *drawing);
    if (const practice::Marking* marking = practice.marking()) {
        return Caption{marking->verdict,
                       marking->reason,
                       marking->right ? ui.theme.answer : ui.theme.leaving,
                       ui.theme.ink,
                       {{"Edit", "Change what you entered", [&] { practice.enter_homework(); }}}};
    }
    if (practice.asking()) return question_caption(ui, *practice.question());
    if (practice.quiz() != nullptr && practice.question() == nullptr &&
        workspace.playhead() == workspace.end())
        return score_caption(ui, practice.quiz()->score());
    return std::nullopt;
}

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
    if (reply.point == no_point) reply.point = loose_point_at(frame, *plane, at);
    // A leaf has no line to click, only its cell.
    if (!reply.slot && reply.place && !tree.structure().traits().points_in_nodes)
        reply.slot = search(tree, *reply.place).slot;
    return reply;
}

void select_next(Session& session, const Scene& scene) {
    const Tree& tree = *session.practice.frame(0).tree;
    std::vector<Spot> spots;
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::node) spots.push_back({target.slot, target.point});
    }
    if (spots.empty()) spots.emplace_back();
    const std::optional<Pick>& selected = session.view.selected;
    const auto present = selected ? std::find(spots.begin(), spots.end(), selected->spot) : spots.end();
    session.view.selected = Pick::of(tree, spots.end() - present > 1 ? present[1] : spots.front());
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

bool draw_practice_caption(const Ui& ui, const Rect& rect, double type_size, Canvas& canvas) {
    constexpr double button_width = 76;
    const std::optional<Caption> caption = caption_of(ui);
    if (!caption) return false;
    const double buttons = static_cast<double>(caption->buttons.size()) * (button_width + 6);
    Theme theme = ui.theme;
    theme.ink = caption->ink;
    theme.soft_ink = caption->why_ink;
    const Vec size = rect.size() - Vec{buttons + 8, 0};
    canvas.set(ui, caption_scene({.what = caption->what, .why = caption->why}, theme, size, type_size),
               false);
    canvas.show(ui, rect.min);

    Vec corner{rect.max.x - buttons + 12, rect.min.y + 4};
    for (const Caption::Button& button : caption->buttons) {
        ui.go_to(corner);
        if (ui.button(button.words, std::string_view(button.words) != "Hint", button_width)) button.action();
        ui.tip(button.key);
        corner.x += button_width + 6;
    }
    return true;
}

bool take_practice_key(Session& session, const InputEvent& event, const Scene& tree) {
    Practice& practice = session.practice;
    if (practice.drawing() != nullptr && is_press_of(GLFW_KEY_ENTER, event)) {
        practice.end_drawing();
        return true;
    }
    if (practice.asking() && is_press_of(GLFW_KEY_TAB, event)) {
        select_next(session, tree);
        return true;
    }
    if (practice.asking() && is_press_of(GLFW_KEY_ENTER, event) && session.view.selected) {
        if (const std::optional<Spot> spot = session.view.selected->in(*practice.frame(0).tree))
            practice.reply({.slot = spot->slot, .point = spot->point});
        return true;
    }
    const auto* character = std::get_if<Character>(&event);
    if (practice.question() == nullptr || character == nullptr || character->code >= 128) return false;
    switch (std::tolower(static_cast<int>(character->code))) {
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
    if (question != nullptr && (question->form == Form::corner || question->form == Form::yes_no)) return;
    if (reply.slot || reply.point != no_point) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    const bool asks_cell = question != nullptr && question->form == Form::cell;
    if (reply.slot && (!asks_cell || plane == nullptr))
        session.view.hovered = Pick::of(*frame.tree, {*reply.slot});
}

}  // namespace treeplane
