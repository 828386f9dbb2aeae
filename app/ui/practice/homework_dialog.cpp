#include "app/ui/practice/homework_dialog.hpp"

#include <fmt/format.h>

#include "app/scene/views.hpp"
#include "app/session/documents.hpp"
#include "app/ui/dialogs/form.hpp"
#include "app/ui/practice/practice_panel.hpp"

namespace treeplane {
namespace {

using HomeworkPage = HomeworkCheck::Page;

/// Each capacity with each fill that it allows.
void choose_capacity(const Ui& ui, Rules& rules) {
    constexpr std::size_t most_offered = 6;
    const auto words = [](std::size_t fill, std::size_t capacity) {
        return fmt::format("{} to {} entries", fill, capacity);
    };
    ImGui::SameLine();
    if (!ui.drop_down("capacity", words(rules.fill, rules.capacity))) return;
    for (std::size_t capacity = 2; capacity <= most_offered; ++capacity) {
        for (std::size_t fill = 1; 2 * fill <= capacity + 1; ++fill) {
            if (ui.choice(words(fill, capacity), "", capacity == rules.capacity && fill == rules.fill))
                std::tie(rules.capacity, rules.fill) = std::pair(capacity, fill);
        }
    }
    ImGui::EndPopup();
}

void choose_cells(const Ui& ui, std::size_t& cells) {
    constexpr std::size_t most_offered = 10;
    const auto words = [](std::size_t side) { return fmt::format("{0} × {0} cells", side); };
    ImGui::SameLine();
    if (!ui.drop_down("cells", words(cells))) return;
    for (std::size_t side = 2; side <= most_offered; ++side) {
        if (ui.choice(words(side), "", side == cells)) cells = side;
    }
    ImGui::EndPopup();
}

void draw_setup(const Ui& ui, Setup& setup) {
    choose_structure(ui, setup.structure);
    ImGui::SameLine();
    if (ui.drop_down("course", "under " + excerpt(rules_text(setup.rules), 50))) {
        for (const Course& course : courses()) {
            if (ui.choice(std::string(course.title), course.school, &course == course_with(setup.rules)))
                setup.rules = with_settings({}, course.settings);
        }
        ImGui::EndPopup();
    }
    if (setup.structure->obeys("cells")) choose_cells(ui, setup.rules.cells);
    if (setup.structure->obeys("capacity")) choose_capacity(ui, setup.rules);
}

/// A ring around each node or empty slot that the other tree has otherwise.
Scene marked_scene(const practice::MarkedTree& marked, const Theme& theme, Vec size, std::string_view heading,
                   Colour colour) {
    Scene scene = tree_scene(marked.frame(), theme, size, {.folds = false}, {}, heading);
    for (const Slot slot : marked.differing) {
        std::optional<Rect> area;
        for (const Target& target : scene.targets) {
            if (target.kind != Target::Kind::node || target.slot != slot) continue;
            area = area.value_or(target.area).with(target.area);
        }
        // A grid's cells have no room between them.
        if (area && marked.tree->is_tiled()) area = area->grown(-std::min(10.0, area->height() / 2));
        if (area)
            scene.add(
                Layer::cells, {},
                Marker{area->centre(), area->size() / 2 + Vec{6, 6}, 10, colour.faded(0.2), colour, 2.5, 6});
    }
    scene.finish();
    return scene;
}

}  // namespace

void HomeworkDialog::close(HomeworkCheck& check) {
    if (check.page == HomeworkPage::drawing) check.end_drawing();
    fields_ = {};
}

void HomeworkDialog::open(const HomeworkCheck& check) {
    const practice::Homework& homework = check.homework;
    reviewed_.reset();
    board = {};  // Not when it closes: that frame has yet to draw its scenes.
    if (check.page == HomeworkPage::form)
        fields_.at(homework.operation.empty() ? (homework.given.empty() ? given : operation) : result)
            .focus();
}

bool HomeworkDialog::starting() const {
    return std::any_of(fields_.begin(), fields_.end(), std::mem_fn(&TextField::starting));
}

bool HomeworkDialog::draw_field(const Ui& ui, Field field, std::string_view title, std::string_view example,
                                std::string& text) {
    const bool entered = draw_titled_field(ui, fields_.at(field), title, example, text);
    if (entered && field < result) fields_.at(field + 1).focus();
    return entered;
}

bool HomeworkDialog::draw_result_fields(const Ui& ui, const std::optional<Command>& last) {
    HomeworkCheck& check = ui.session.practice.check;
    if (last && std::holds_alternative<command::Count>(*last))
        return draw_selected_field(
            ui, *last, draw_field(ui, result, "Your answer: how many points?", "3", check.homework.result));
    if (!last || !practice::is_search(*last)) {
        return draw_field(
            ui, result,
            check.setup.structure->traits().tiled
                ? "Your result: every cell, row by row from low y, with - for an empty one; or Draw it"
            : practice::can_be_drawn(*check.setup.structure)
                ? "Your result: each node's children in brackets, with - for an empty one; or Draw it"
                : "Your result: each leaf's points in braces, and each node's children in brackets",
            check.setup.structure->nouns().example, check.homework.result);
    }
    const bool finds_one = practice::seeks_one_point(*last);
    if (draw_field(ui, result, finds_one ? "Your answer: is it found?" : "Your answer: the points found",
                   finds_one ? "yes, or no" : "C, (8,1); or none", check.homework.result))
        fields_[visits].focus();
    const bool entered =
        draw_field(ui, visits, "Your visits, in order (if the question asks for them)",
                   check.setup.structure->traits().tiled ? "A, C, (8,1); or the cells, as in [1,1] [0,1]"
                   : check.setup.structure->traits().keeps_entries ? "A, C, (8,1); or the nodes, as in R1, R4"
                                                                   : "A, C, (8,1)",
                   check.homework.visits);
    return draw_selected_field(ui, *last, entered);
}

bool HomeworkDialog::draw_selected_field(const Ui& ui, const Command& last, bool entered_before) {
    HomeworkCheck& check = ui.session.practice.check;
    if (!practice::selects_subtrees(last, *check.setup.structure)) {
        check.homework.selected.clear();
        return entered_before;
    }
    if (entered_before) fields_[selected].focus();
    return draw_field(ui, selected,
                      "Your selected subtrees (if it asks for them): their points, or their top nodes",
                      "{A B} {C}; or none", check.homework.selected);
}

void HomeworkDialog::draw_form(const Ui& ui) {
    HomeworkCheck& check = ui.session.practice.check;
    practice::Homework& homework = check.homework;
    const practice::Homework before = homework;
    ui.text("Check my homework", ui.theme.ink, UiFont::bold);
    draw_setup(ui, check.setup);
    if (check.has_offer()) {
        ImGui::SameLine();
        if (ui.button("Use the work on show")) {
            check.take_offer();
            open(check);
        }
        ui.tip("Its latest operation, and the tree before that");
    }
    const Structure& structure = *check.setup.structure;
    if (structure.has_world())
        draw_field(ui, world, "The world: two opposite corners",
                   "(0,0) (16,16); or empty, for the smallest that fits", homework.world);
    draw_field(
        ui, given, "The given tree, or its points in the order of insertion; or nothing, for an empty tree",
        structure.has_leaves() ? "A(5,6) B(2,2) C(7,3)" : "A(5,6)[B(2,2) C(7,3)[D(8,1) -]]", homework.given);
    draw_field(ui, operation,
               "The operation, or several in turn; or nothing, if the points are only inserted",
               "delete A; or insert (1,2), then nearest (4,4)", homework.operation);
    const bool left_operation = ImGui::IsItemDeactivatedAfterEdit();
    const std::optional<Command> last = practice::last_operation(homework);
    const bool entered = draw_result_fields(ui, last);
    if (homework != before) check.problem = check.note = "";
    if (left_operation) check.read_question();
    if (!check.note.empty()) ui.paragraph(check.note, ui.theme.query, UiFont::regular);
    if (!check.problem.empty()) ui.paragraph(check.problem, ui.theme.leaving, UiFont::regular);
    ImGui::NewLine();
    const int pressed = last && practice::is_search(*last) ? ui.dialog_buttons({"Check"})
                                                           : ui.dialog_buttons({"Check", "Draw it"});
    if (pressed == 0 || entered) ui.session.patiently("Checking", [&] { check.check(); });
    if (pressed == 1) check.begin_drawing();
    if (check.page == HomeworkPage::form) return;
    fields_ = {};
    board = {};
    reviewed_.reset();
}

void HomeworkDialog::draw_drawing(const Ui& ui, std::span<const InputEvent> events) {
    HomeworkCheck& check = ui.session.practice.check;
    if (!check.drawing) return;
    practice::Drawing& drawing = *check.drawing;
    ui.paragraph(fmt::format("Draw the {} after: {}", check.setup.structure->nouns().whole,
                             excerpt(check.homework.operation, 300)),
                 ui.theme.ink, UiFont::bold);
    ui.paragraph(
        fmt::format("{} Without a mouse, go Back and type it.", DrawingBoard::how_to(drawing.tree())),
        ui.theme.soft_ink, UiFont::regular);
    board.draw(ui, drawing, check.given(), height_left_in_dialog(ui), events);
    const int pressed = ui.dialog_buttons({"Check", "Back"});
    if (pressed >= 0) check.end_drawing();
    if (pressed == 0) ui.session.patiently("Checking", [&] { check.check(); });
}

Sequel HomeworkDialog::draw_review(const Ui& ui, const practice::Marking& marking) {
    Practice& practice = ui.session.practice;
    HomeworkCheck& check = practice.check;
    const bool other_rule = marking.fault == practice::Fault::other_rule;
    ui.paragraph((marking.right ? "✓ "
                  : other_rule  ? ""
                                : "✗ ") +
                     marking.verdict,
                 marking.right ? ui.theme.answer
                 : other_rule  ? ui.theme.query
                               : ui.theme.leaving,
                 UiFont::bold);
    ui.paragraph(marking.reason, ui.theme.ink, UiFont::regular);

    const Vec corner = ui.cursor();
    const Vec size{std::floor(ui.width_left() / 2) - 4, height_left_in_dialog(ui) - 38};
    const bool searched = practice::is_search(marking.commands.back());
    const std::string_view whole = check.setup.structure->nouns().whole;
    if (std::exchange(reviewed_, size) != size) {
        trees_[0].set(
            ui,
            marked_scene(marking.yours, ui.theme, size,
                         searched ? "Your search" : fmt::format("Your {}", whole), ui.theme.leaving),
            false);
        trees_[1].set(
            ui,
            marked_scene(marking.expected, ui.theme, size,
                         searched ? "The right search" : fmt::format("The right {}", whole), ui.theme.answer),
            false);
    }
    show_framed(ui, trees_[0], {corner, corner + size});
    show_framed(ui, trees_[1], {corner + Vec{size.x + 8, 0}, corner + Vec{2 * size.x + 8, size.y}});
    ImGui::Dummy(ui.at(size));

    const bool takes_rule = other_rule && ui.button("My course has that rule");
    if (!other_rule) {
        ImGui::AlignTextToFramePadding();
        ui.text(marking.right ? " " : "Dashed rings mark where the two differ.", ui.theme.soft_ink);
    }
    const int pressed = searched ? ui.dialog_buttons({"The steps", "Edit"})
                                 : ui.dialog_buttons({"The steps", "Edit", "Draw it"});
    if (pressed == 0) {
        return [&documents = ui.documents, &practice] {
            documents.leaving_lesson([&practice] { practice.show_homework_steps(); });
        };
    }
    if (pressed == 1) check.page = HomeworkPage::form;
    if (pressed == 2) check.begin_drawing();
    if (takes_rule) {
        check.setup.rules = with_settings(check.setup.rules, marking.other_rules);
        check.check();
    }
    if (pressed > 0 || takes_rule) open(check);
    return {};
}

Sequel HomeworkDialog::draw(const Ui& ui, std::span<const InputEvent> events) {
    HomeworkCheck& check = ui.session.practice.check;
    if (check.page == HomeworkPage::review && check.marking) return draw_review(ui, *check.marking);
    if (check.page == HomeworkPage::drawing) {
        draw_drawing(ui, events);
    } else {
        draw_form(ui);
    }
    return {};
}

}  // namespace treeplane
