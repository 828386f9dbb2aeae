#include "app/ui/practice/practice_panel.hpp"

#include <fmt/format.h>

#include "app/scene/prose.hpp"
#include "app/session/documents.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/rule_words.hpp"

namespace treeplane {
namespace {

double full_width(const Ui& ui) {
    return ui.width_left() - 6;
}

void draw_task(const Ui& ui, const std::string& task) {
    std::string lines;
    for (const std::string& line : wrapped(with_points_unbroken(task), Font::bold, 14.5, full_width(ui)))
        lines += line + '\n';
    ui.text(lines, ui.theme.ink, UiFont::bold);
}

void draw_progress(const Ui& ui, const practice::Quiz& quiz) {
    Practice& practice = ui.session.practice;
    const practice::Score score = quiz.score();
    if (practice.place_in_set() > 0 && practice.due().size() > 1)
        ui.paragraph(fmt::format("Exercise {} of the {} that were set", practice.place_in_set(),
                                 practice.due().size()),
                     ui.theme.soft_ink);
    draw_task(ui, practice.task());
    const std::size_t number = quiz.answered() + (practice.answered() ? 0 : 1);
    ui.paragraph(
        practice.question() != nullptr ? fmt::format("Question {} of {}", number, score.total) : "Finished",
        ui.theme.soft_ink);
    ui.paragraph(fmt::format("Score: {} of {} at the first try{}", score.right, score.tried,
                             score.hints > 0 ? ", " + count_text(score.hints, "hint") : ""),
                 ui.theme.ink);
    if (practice.in_exercise() && practice.repeats())
        ui.paragraph("You have done this one before, and it is the first time that counts.",
                     ui.theme.soft_ink);
    if (practice.question() == nullptr) return;
    const double third = (full_width(ui) - 10) / 4;
    ImGui::BeginDisabled(practice.answered());
    if (ui.button("Hint", false, third)) practice.hint();
    ImGui::SameLine();
    if (ui.button("Model answer", false, 2 * third)) practice.model_answer();
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (ui.button("Stop", false, third)) practice.stop();
    ui.tip("Drop the questions, and step through freely");
}

/// In an exercise, each rule that it depends on.
void draw_rules(const Ui& ui) {
    Practice& practice = ui.session.practice;
    ui.paragraph(fmt::format("Under {}.", rules_text(practice.rules())), ui.theme.soft_ink);
    if (!practice.in_exercise() || !ImGui::IsItemHovered()) return;
    ImGui::BeginTooltip();
    for (const std::string& rule :
         practice::rules_in_words(*practice.exercise_topic(), ui.session.workspace().tree())) {
        for (const std::string& line : wrapped(rule, Font::regular, 13.4, 460))
            ui.text(line, ui.theme.ink, UiFont::small);
    }
    ImGui::EndTooltip();
}

}  // namespace

void draw_topics_and_difficulty(const Ui& ui, std::vector<const practice::Topic*>& chosen,
                                practice::Difficulty& difficulty) {
    const std::span<const practice::Topic> all = practice::topics();
    const std::size_t rows = (all.size() + 1) / 2;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(2), ui.px(2)});
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t i = row; i < all.size(); i += rows) {
            if (i != row) ImGui::SameLine(ImGui::GetWindowWidth() / 2);
            bool ticked = std::count(chosen.begin(), chosen.end(), &all[i]) > 0;
            if (!ImGui::Checkbox(std::string(all[i].title).c_str(), &ticked)) continue;
            std::erase(chosen, &all[i]);
            if (ticked) chosen.insert(std::lower_bound(chosen.begin(), chosen.end(), &all[i]), &all[i]);
        }
    }
    ImGui::PopStyleVar();
    ui.rule();
    difficulty = static_cast<practice::Difficulty>(
        ui.one_of("Difficulty", {"easy", "medium", "hard"}, static_cast<int>(difficulty)));
}

bool draw_seed_field(TextField& field, std::string& text, std::uint64_t& seed) {
    const bool entered = field.draw("##seed", "any number or text", text);
    if (!text.empty()) seed = practice::seed_from(text);
    return entered;
}

void start_next(const Ui& ui) {
    ui.documents.leaving_lesson([&practice = ui.session.practice] { practice.start_next(); });
}

void start_exercise(const Ui& ui) {
    ui.documents.leaving_lesson([&practice = ui.session.practice] { practice.start_exercise(); });
}

void practice_menu(const Ui& ui) {
    Practice& practice = ui.session.practice;
    if (ImGui::MenuItem("Check my homework…")) ui.documents.question = question::Homework{};
    ImGui::Separator();
    if (ImGui::MenuItem("Next exercise")) start_next(ui);
    if (ImGui::BeginMenu("Exercise on")) {
        for (const practice::Topic& topic : practice::topics()) {
            if (!ImGui::MenuItem(std::string(topic.title).c_str())) continue;
            practice.choose(topic);
            start_exercise(ui);
        }
        ImGui::EndMenu();
    }
    if (ImGui::MenuItem("Difficulty, seed and progress…")) ui.session.show_tab(SideTab::practice);
    if (ImGui::MenuItem("Hand in…")) ui.documents.question = question::HandIn{};
    ImGui::Separator();
    if (ImGui::MenuItem("Hint", "H", false, practice.asking())) practice.hint();
    if (ImGui::MenuItem("Model answer", "A", false, practice.asking())) practice.model_answer();
    ImGui::Separator();
    if (ImGui::MenuItem("Predict the next step", nullptr, &practice.predicts) && practice.predicts) {
        ui.session.notice = Notice::news("From now on, each operation stops at its decisions and asks you.",
                                         "Insert, delete or search to begin.");
    }
    if (ImGui::MenuItem("Set an exercise…")) ui.documents.question = question::SetExercises{};
    if (ImGui::MenuItem("Export a worksheet…")) ui.documents.question = question::Worksheet{};
    ImGui::Separator();
    if (ImGui::MenuItem("Back to my own work", nullptr, false, ui.session.in_lesson()))
        ui.documents.leave_lesson();
}

void PracticePanel::draw_seed(const Ui& ui) {
    std::uint64_t& seed = ui.session.practice.seed;
    if (!editing_seed_ && (seed_text_.empty() || practice::seed_from(seed_text_) != seed))
        seed_text_ = std::to_string(seed);
    const std::uint64_t before = seed;
    ui.label("Random seed");
    ImGui::SetNextItemWidth(ui.px(full_width(ui) - 75));
    const bool entered = draw_seed_field(seed_field_, seed_text_, seed);
    if (seed != before) ui.session.practice.seed_typed = true;
    editing_seed_ = ImGui::IsItemActive();
    seed_drawn_ = true;
    ui.tip("The same seed gives everyone with these rules the same exercise");
    ImGui::SameLine();
    if (ui.button("Start", true, 70) || entered) start_exercise(ui);
}

void PracticePanel::draw_choice(const Ui& ui) {
    Practice& practice = ui.session.practice;
    ui.heading("Exercise");
    if (ui.drop_down("topic", std::string(practice.topic->title))) {
        for (const practice::Topic& topic : practice::topics()) {
            if (ui.choice(std::string(topic.title), "", &topic == practice.topic)) practice.topic = &topic;
        }
        ImGui::EndPopup();
    }
    const double third = (full_width(ui) - 10) / 3;
    for (std::size_t i = 0; i < practice::difficulty_names.size(); ++i) {
        const auto level = static_cast<practice::Difficulty>(i);
        if (i > 0) ImGui::SameLine();
        if (ui.button(std::string(practice::difficulty_names.at(i)).c_str(), level == practice.difficulty,
                      third))
            practice.difficulty = level;
    }
    draw_seed(ui);
    draw_rules(ui);
}

void PracticePanel::draw_tab(const Ui& ui) {
    Practice& practice = ui.session.practice;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(6)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(6), ui.px(4)});
    draw_choice(ui);
    ui.rule();
    if (const practice::Quiz* quiz = practice.quiz()) {
        draw_progress(ui, *quiz);
        ui.rule();
    }
    const double half = (full_width(ui) - 5) / 2;
    if (ui.button("Next exercise", false, half)) start_next(ui);
    ui.tip("The next that was set; or a topic in which you are weak, or a new one, with a fresh seed");
    ImGui::SameLine();
    if (ui.button("Hand in…", false, half)) ui.documents.question = question::HandIn{};
    if (ui.button("Check my homework…", false, full_width(ui))) ui.documents.question = question::Homework{};
    if (ui.session.in_lesson() && ui.button("Back to my own work", false, full_width(ui)))
        ui.documents.leave_lesson();
    ImGui::Checkbox("Predict the next step", &practice.predicts);
    ui.tip("Each operation that you run stops at its decisions, and asks you");
    ui.rule();
    draw_standings(ui);
    ImGui::PopStyleVar(2);
}

}  // namespace treeplane
