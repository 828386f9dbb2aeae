#include "app/ui/practice/set_dialog.hpp"

#include <fmt/format.h>

#include "app/session/documents.hpp"
#include "app/ui/practice/practice_panel.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

std::string how_to_grade(const std::string& file) {
    return "To mark what they hand in: treeplane grade FOLDER --set " + file + " --csv";
}

void save_set(const practice::ExerciseSet& set, const std::filesystem::path& file, Documents& documents,
              Session& session, Window& window) {
    const std::string text = practice::exercise_set_text(set);
    const std::string name = path_text(file.filename());
    try {
        write_file(file, text);
    } catch (const UnwritableFile& error) {
        session.notice = {error.what(), "Set the exercise again, and choose another folder."};
        return;
    }
    documents.remember(file);
    session.notice = Notice::news("Saved " + name + ". Give it to your students to open.", how_to_grade(name),
                                  {{"Try it", [&documents, set] { documents.take_exercises(set); }}});
    if (window.traits.in_browser)
        session.notice->offers.push_back({"Copy link", [&window, text] { window.copy_link(text); }});
}

}  // namespace

void SetDialog::open(const Practice& practice) {
    topics_ = {practice.topic};
    each_ = {nullptr, practice.difficulty, practice.seed, practice.rules()};
    seed_text_ = std::to_string(practice.seed);
}

Sequel SetDialog::draw(const Ui& ui, bool entered) {
    ui.paragraph(fmt::format("A file{} that gives your students one exercise on each topic, under {}.",
                             ui.window.traits.in_browser ? ", and a link," : "", rules_text(each_.rules)),
                 ui.theme.soft_ink);
    draw_topics_and_difficulty(ui, topics_, each_.difficulty);
    personal_ =
        ui.one_of("Points", {"The same for all", "Different for each student"}, personal_ ? 1 : 0) == 1;
    ui.tip("Each student is asked for a name or number, and the points come from that");
    ui.label("Random seed", Ui::label_width);
    ImGui::SetNextItemWidth(ui.px(160));
    draw_seed_field(seed_field_, seed_text_, each_.seed);
    ui.paragraph(how_to_grade("FILE"), ui.theme.soft_ink);
    ImGui::NewLine();
    const bool pressed = ui.dialog_buttons({"Save…"}, !topics_.empty()) == 0;
    if ((!pressed && !entered) || topics_.empty()) return {};

    practice::ExerciseSet set{std::vector(topics_.size(), each_), personal_};
    for (std::size_t i = 0; i < topics_.size(); ++i) set.exercises[i].topic = topics_[i];
    const std::string ending(practice::exercise_set_ending);
    const std::string name = std::string(topics_.size() == 1 ? topics_[0]->name : "homework") + ending;
    const question::File where{
        "Save the exercises",
        true,
        ui.documents.folder() / path_from(name),
        {ending},
        [set, &documents = ui.documents, &session = ui.session, &window = ui.window](
            const std::filesystem::path& file) { save_set(set, file, documents, session, window); }};
    return [&documents = ui.documents, where] { documents.question = where; };
}

}  // namespace treeplane
