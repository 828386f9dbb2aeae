#include "app/ui/dialogs/rule_finder_dialog.hpp"

#include "app/session/mixes.hpp"
#include "app/ui/dialogs/form.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_mixes_offered = 4;

std::string meanings_of(const std::vector<Setting>& mix, const Rules& rules) {
    std::string text;
    for (const Setting& setting : mix)
        text.append(text.empty() ? "" : " ").append(option_named(setting.name)->meaning_in(rules));
    return text;
}

}  // namespace

void RuleFinderDialog::open(const Tree& tree) {
    finder_.begin(tree);
    fields_[points].focus();
}

bool RuleFinderDialog::starting() const {
    return std::any_of(fields_.begin(), fields_.end(), std::mem_fn(&TextField::starting));
}

bool RuleFinderDialog::draw_field(const Ui& ui, Field field, const char* title, const std::string& example,
                                  std::string& text) {
    const std::string before = text;
    const bool entered = draw_titled_field(ui, fields_.at(field), title, example, text);
    if (text != before) finder_.found.reset();
    if (entered && field < result) fields_.at(field + 1).focus();
    return entered;
}

void RuleFinderDialog::find(const Ui& ui) {
    ui.session.patiently("Trying every mix of rules", [&] { finder_.find(); });
}

void RuleFinderDialog::draw_drawing(const Ui& ui, std::span<const InputEvent> events) {
    if (!finder_.drawing) return;
    ui.paragraph(
        "Draw the tree as your notes have it. " + std::string(DrawingBoard::how_to(finder_.drawing->tree())),
        ui.theme.soft_ink, UiFont::regular);
    board_.draw(ui, *finder_.drawing, nullptr, height_left_in_dialog(ui), events);
    const int pressed = ui.dialog_buttons({"Find", "Back"});
    if (pressed >= 0) finder_.end_drawing();
    if (pressed == 0) find(ui);
}

Sequel RuleFinderDialog::draw_findings(const Ui& ui) const {
    if (!finder_.found) return {};
    const std::vector<std::vector<Setting>>& mixes = finder_.found->mixes;
    Sequel sequel;
    ui.rule();
    ui.paragraph(finder_.verdict(), mixes.empty() ? ui.theme.leaving : ui.theme.answer, UiFont::bold);
    for (const std::vector<Setting>& mix :
         std::span(mixes).first(std::min(mixes.size(), most_mixes_offered))) {
        if (mix.empty()) continue;
        const Rules rules = with_settings(finder_.setup.rules, mix);
        if (ui.button(("Use " + settings_text(mix)).c_str(), &mix == mixes.data())) {
            sequel = [&session = ui.session, structure = finder_.found->structure, rules] {
                take_rules(session, rules);
                if (structure != &session.workspace().tree().structure())
                    session.run(command::ChooseTree{structure});
            };
        }
        ImGui::SameLine();
        ui.paragraph(meanings_of(mix, rules), ui.theme.ink);
    }
    for (const std::string& remark : finder_.remarks()) ui.paragraph(remark, ui.theme.soft_ink);
    return sequel;
}

Sequel RuleFinderDialog::draw(const Ui& ui, std::span<const InputEvent> events) {
    if (finder_.drawing) {
        draw_drawing(ui, events);
        return {};
    }
    practice::Homework& example = finder_.example;
    ui.label("Copy one worked example from your notes. It is of a");
    if (choose_structure(ui, finder_.setup.structure)) finder_.found.reset();
    const Structure& structure = *finder_.setup.structure;
    if (structure.obeys("first") && !structure.has_leaves()) {
        const int before = finder_.root_axis ? 1 + static_cast<int>(*finder_.root_axis) : 0;
        const int chosen = ui.one_of("Its root cuts", {"The notes do not say", "x", "y"}, before);
        finder_.root_axis = chosen == 0 ? std::nullopt : std::optional<Axis>(chosen - 1);
        if (chosen != before) finder_.found.reset();
    }
    if (structure.has_world())
        draw_field(ui, world, "The world: two opposite corners", "(0,0) (16,16); or empty", example.world);
    draw_field(ui, points, "The points, in the order of insertion; or build, and the points; or a given tree",
               "A(5,6) B(2,2) C(5,3)", example.given);
    draw_field(ui, operation, "What is done next, if anything", "delete A", example.operation);
    const bool entered =
        draw_field(ui, result, "The tree that results: children in brackets, with - for an empty one",
                   std::string(structure.nouns().example), example.result);
    if (!finder_.problem.empty()) ui.paragraph(finder_.problem, ui.theme.leaving, UiFont::regular);
    Sequel sequel = draw_findings(ui);
    ImGui::NewLine();
    const int pressed = ui.dialog_buttons({"Find", "Draw it"});
    if (pressed == 0 || entered) find(ui);
    if (pressed == 1) {
        finder_.begin_drawing();
        fields_ = {};
        board_ = {};
    }
    return sequel;
}

}  // namespace treeplane
