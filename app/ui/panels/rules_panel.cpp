#include "app/ui/panels/rules_panel.hpp"

#include <fmt/format.h>

#include "app/scene/rule_picture.hpp"
#include "app/session/mixes.hpp"

namespace treeplane {
namespace {

/// A row of small buttons that wraps.
class ButtonRow {
public:
    explicit ButtonRow(const Ui& ui)
        : ui_(ui), right_(ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x) {}

    bool add(std::string_view words, bool lit) {
        const std::string label(words);
        const float width = ImGui::CalcTextSize(label.c_str()).x + 2 * ImGui::GetStyle().FramePadding.x +
                            ImGui::GetStyle().ItemSpacing.x;
        if (!std::exchange(first_, false) && ImGui::GetItemRectMax().x + width <= right_) ImGui::SameLine();
        return ui_.button(label.c_str(), lit) && !lit;
    }

private:
    const Ui& ui_;
    float right_;
    bool first_ = true;
};

void draw_courses(const Ui& ui, const Rules& rules) {
    ui.heading("Course");
    const Course* present = course_with(rules);
    ButtonRow row(ui);
    for (const Course& course : courses()) {
        if (row.add(course.title, &course == present))
            ui.session.run(command::ChooseCourse{std::string(course.name)});
        ui.tip(std::string(course.school) + (course.settings.empty() ? "" : ": ") +
               settings_text(course.settings));
    }
}

void draw_mixes(const Ui& ui, const Rules& rules) {
    std::vector<Mix>& mixes = ui.session.settings.mixes;
    ButtonRow own(ui);
    for (const Mix& mix : mixes) {
        ImGui::PushID(&mix);
        if (own.add(plain_label(mix.name), rules_of(mix) == rules)) take_rules(ui.session, rules_of(mix));
        ui.tip("Your own: " + mix.rules);
        ImGui::PopID();
    }
    ui.paragraph("Not among these?", ui.theme.soft_ink);
    ButtonRow row(ui);
    if (row.add("Which rules are mine?", false)) ui.documents.question = question::OwnRules{};
    ui.tip("Finds them from a worked example in your notes");
    if (const Mix* kept = mix_with(rules, ui.session.settings)) {
        if (row.add("Forget this mix", false)) mixes.erase(mixes.begin() + (kept - mixes.data()));
        ui.tip("Its name goes, and the rules stay as they are");
    } else if (course_with(rules) == nullptr) {
        if (row.add("Keep this mix…", false)) keep_rules_as_mix(ui.session, ui.documents, rules);
        ui.tip("Under a name, beside the courses");
    }
}

/// Returns the value under the pointer, or else the present one.
std::string draw_values(const Ui& ui, const Option& option, const Rules& rules, std::size_t dims) {
    constexpr std::size_t most_buttons = 8;
    constexpr std::size_t usual_of_many = 4;
    const std::string value = option.value_in(rules);
    const std::span<const Choice> all = option.choices_for(dims);
    const auto set = [&](const Choice& choice) {
        ui.session.run(command::Set{{{std::string(option.name), std::string(choice.value)}}});
    };
    std::string shown = value;
    ButtonRow row(ui);
    bool listed = false;
    for (const Choice& choice : all.first(all.size() > most_buttons ? usual_of_many : all.size())) {
        if (row.add(choice.value, choice.value == value)) set(choice);
        if (ImGui::IsItemHovered()) shown = choice.value;
        if (choice.value != value) ui.tip(choice.meaning_in(rules));
        listed = listed || choice.value == value;
    }
    if (!listed) row.add(value, true);
    if (all.size() <= most_buttons || !ui.drop_down("others", "other")) return shown;
    for (const Choice& choice : all.subspan(usual_of_many)) {
        if (ui.choice(std::string(choice.value), "", choice.value == value)) set(choice);
        if (ImGui::IsItemHovered()) shown = choice.value;
    }
    ImGui::EndPopup();
    return shown;
}

}  // namespace

void RulesPanel::draw_picture(const Ui& ui, const Setting& rule, const Rules& rules, Vec corner) {
    const bool mirrored = rules.ties == Ties::left;
    Picture& picture = pictures_[rule.name];
    if (const std::string of = fmt::format("{} {} {}", rule.value, mirrored, ui.theme.name);
        std::exchange(picture.of, of) != of)
        picture.canvas.set(ui, rule_picture(rule, mirrored, ui.theme), false);
    picture.canvas.show(ui, corner);
}

/// The picture is at the left, and shows the value that the pointer is on.
void RulesPanel::draw_option(const Ui& ui, const Option& option, const Rules& rules, std::size_t dims) {
    ImGui::PushID(&option);
    ui.rule();
    ui.paragraph(option.title, ui.theme.ink, UiFont::bold);
    const Vec corner = ui.cursor();
    ImGui::Dummy(ui.at(rule_picture_size));
    const bool in_view = ImGui::IsItemVisible();
    ImGui::SameLine();
    ImGui::BeginGroup();
    ui.text(std::string(option.name) + "=", ui.theme.soft_ink, UiFont::mono);
    const std::string shown = draw_values(ui, option, rules, dims);
    ui.paragraph(option.meaning_in(rules), ui.theme.soft_ink);
    ImGui::EndGroup();
    if (in_view) draw_picture(ui, {std::string(option.name), shown}, rules, corner);
    ImGui::PopID();
}

void RulesPanel::draw(const Ui& ui) {
    // Copies, since a click here runs a command.
    const Entry& entry = ui.session.workspace().entry();
    const Rules rules = entry.tree().rules();
    const std::size_t dims = entry.tree().dims();
    const Structure& first = entry.tree().structure();
    const Structure& second = entry.sides.back().tree->structure();

    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(4), ui.px(4)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(7), ui.px(3)});
    ui.host.push_font(UiFont::small);
    draw_courses(ui, rules);
    draw_mixes(ui, rules);
    for (const Option& option : options()) {
        if (first.obeys(option.name) || second.obeys(option.name)) draw_option(ui, option, rules, dims);
    }
    ImGui::PopFont();
    ImGui::PopStyleVar(2);
}

}  // namespace treeplane
