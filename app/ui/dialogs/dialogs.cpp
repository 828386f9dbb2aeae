#include "app/ui/dialogs/dialogs.hpp"

namespace treeplane {
namespace {

template <class... Kinds>
bool asks(const Question& question) {
    return (std::holds_alternative<Kinds>(question) || ...);
}

void title(const Ui& ui, const std::string& words) {
    ui.text(words, ui.theme.ink, UiFont::bold);
}

/// In the middle of the window. If true, fill it and call ImGui::EndPopup.
bool begin_dialog(const Ui& ui, double width) {
    if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(ui.px(width), screen.x - 10), 0});
    ImGui::SetNextWindowSizeConstraints({0, 0}, screen);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(18), ui.px(14)});
    const bool open = ImGui::BeginPopupModal(
        "dialog", nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    return open;
}

}  // namespace

double Dialogs::width(const Ui& ui) const {
    const Question& question = ui.documents.question;
    if (asks<question::File>(question) && ui.window.traits.in_browser) return 480;
    if (asks<question::Unsaved>(question)) return 440;
    if (asks<question::HandIn, question::Worksheet, question::SetExercises>(question)) return 640;
    if (asks<question::Assignment>(question)) return 920;
    if (asks<question::Figure>(question)) return 1120;
    if (asks<question::Experiment, question::Lesson>(question)) return 1200;
    const bool shows_trees = asks<question::Homework>(question)
                                 ? ui.session.practice.check.page != HomeworkCheck::Page::form
                                 : asks<question::OwnRules>(question) && rule_finder_.drawing();
    return shows_trees ? 1400 : 780;
}

Typing Dialogs::typing(const Documents& documents) const {
    const bool field_starts = name_field_.starting() || rule_finder_.starting() || homework_.starting() ||
                              hand_in_.starting() || (assignment_ && assignment_->starting());
    if (documents.question.index() != asking_ || (asking_ != 0 && field_starts)) return Typing::starting;
    return asking_ == 0 ? Typing::no : Typing::yes;
}

Sequel Dialogs::ask(const Ui& ui, const question::File& asked) {
    if (!file_) file_.emplace(asked, ui);
    title(ui, asked.title);
    const std::optional<std::filesystem::path> file = file_->draw(ui, name_field_);
    return file ? Sequel([then = asked.then, chosen = *file] { then(chosen); }) : Sequel();
}

Sequel Dialogs::ask(const Ui& ui, const question::Import& asked) {
    if (!import_) import_.emplace(asked, ui.session);
    if (import_->abandoned()) return [] {};
    title(ui, "Import points");
    if (!import_->draw(ui, entered())) return {};
    return [&documents = ui.documents, dialog = std::move(*import_)]() mutable {
        dialog.import_into(documents);
    };
}

Sequel Dialogs::ask(const Ui& ui, const question::Assignment& asked) {
    if (!assignment_) assignment_.emplace(asked);
    title(ui, "Is this what the question asks?");
    if (!assignment_->draw(ui, entered())) return {};
    return [&documents = ui.documents, dialog = std::move(*assignment_)] { dialog.run_in(documents); };
}

Sequel Dialogs::ask(const Ui& ui, const question::Figure& asked) {
    title(ui, asked.slides ? "Export as slides" : "Export a figure");
    if (!figure_.draw(ui, entered())) return {};
    return
        [this, &session = ui.session, &documents = ui.documents] { figure_.choose_file(session, documents); };
}

Sequel Dialogs::ask(const Ui& ui, const question::Lesson& /*asked*/) {
    title(ui, "Lessons");
    const Lesson* lesson = gallery_.draw(ui, events_);
    return lesson != nullptr ? Sequel([&documents = ui.documents, lesson] { documents.open_lesson(*lesson); })
                             : Sequel();
}

Sequel Dialogs::ask(const Ui& ui, const question::Experiment& asked) {
    const experiment::Kind& kind = *experiment::kind_named(asked.name);
    title(ui, std::string(kind.title));
    std::optional<Script> script = experiment_.draw(ui, kind);
    if (!script) return {};
    return [&documents = ui.documents, &session = ui.session, tree = std::move(*script)] {
        documents.leaving_lesson([&session, tree] { session.open_lesson(tree); });
    };
}

Sequel Dialogs::ask(const Ui& ui, question::Words& asked) {
    title(ui, asked.title);
    ImGui::PushItemWidth(-1);
    name_field_.draw("##text", asked.hint, asked.text);
    if (asked.detail) detail_field_.draw("##detail", "The reason, in smaller type (optional)", *asked.detail);
    ImGui::PopItemWidth();
    ImGui::NewLine();
    if ((ui.dialog_buttons({"OK"}, !asked.text.empty()) != 0 && !entered()) || asked.text.empty()) return {};
    return [asked] { asked.then(asked.text, asked.detail.value_or("")); };
}

Sequel Dialogs::ask(const Ui& ui, const question::OwnRules& /*asked*/) {
    title(ui, "Which rules are mine?");
    return rule_finder_.draw(ui, events_);
}

Sequel Dialogs::ask(const Ui& ui, const question::Unsaved& asked) const {
    const std::string name = ui.session.work().title();
    ui.paragraph(name.empty() ? "Save this work first?" : "Save the changes to “" + name + "” first?",
                 ui.theme.ink, UiFont::bold);
    ui.paragraph("What you do not save will be gone.", ui.theme.soft_ink, UiFont::regular);
    ImGui::NewLine();
    const int answer = ui.dialog_buttons({"Save", "Don't save"});
    if (answer == 0 || entered())
        return [&documents = ui.documents, then = asked.then] { documents.save(then); };
    return answer == 1 ? asked.then : Sequel();
}

Sequel Dialogs::ask(const Ui& ui, const question::Homework& /*asked*/) {
    return homework_.draw(ui, events_);
}

Sequel Dialogs::ask(const Ui& ui, const question::HandIn& /*asked*/) {
    title(ui, "Hand in");
    return hand_in_.draw(ui);
}

Sequel Dialogs::ask(const Ui& ui, const question::Worksheet& /*asked*/) {
    title(ui, "Export a worksheet");
    return worksheet_.draw(ui, entered());
}

Sequel Dialogs::ask(const Ui& ui, const question::SetExercises& /*asked*/) {
    title(ui, "Set an exercise");
    return set_.draw(ui, entered());
}

void Dialogs::forget(Session& session) {
    file_.reset();
    import_.reset();
    assignment_.reset();
    experiment_.close();
    homework_.close(session.practice.check);
    rule_finder_.close();
    hand_in_ = {};
    name_field_ = {};
}

void Dialogs::open(const Ui& ui) {
    const Question& question = ui.documents.question;
    Practice& practice = ui.session.practice;
    if (asks<question::File, question::Words>(question)) name_field_.focus();
    if (const auto* figure = std::get_if<question::Figure>(&question)) figure_.begin(*figure);
    if (asks<question::Lesson>(question)) gallery_.begin(ui.session.settings);
    if (asks<question::OwnRules>(question)) rule_finder_.open(ui.session.workspace().tree());
    if (asks<question::HandIn>(question)) hand_in_.open(practice);
    if (asks<question::Worksheet>(question)) worksheet_.open(practice);
    if (asks<question::SetExercises>(question)) set_.open(practice);
    if (const auto* homework = std::get_if<question::Homework>(&question)) {
        practice.enter_homework();
        if (homework->marked) practice.check.page = HomeworkCheck::Page::review;
        homework_.open(practice.check);
    }
}

void Dialogs::draw(const Ui& ui, std::span<const InputEvent> events) {
    Question& question = ui.documents.question;
    if (const auto* file = std::get_if<question::File>(&question);
        file != nullptr && !file->saving && ui.window.traits.in_browser) {
        ui.window.choose_file(*file);
        question = {};
    }
    events_ = events;
    if (std::exchange(asking_, question.index()) != question.index()) {
        forget(ui.session);
        open(ui);
        events_ = {};  // They were meant for what was there before.
    }
    if (asking_ == 0) return;
    ui.session.playback.pause();
    if (!begin_dialog(ui, width(ui))) return;

    const Sequel sequel = std::visit(
        [&]<class Asked>(Asked& asked) -> Sequel {
            if constexpr (!std::is_same_v<Asked, std::monostate>) return ask(ui, asked);
            return {};
        },
        question);
    // An experiment has a Cancel of its own, for the run, and no other buttons in this line.
    ImGui::SameLine(asks<question::Experiment>(question)
                        ? ImGui::GetWindowWidth() - ui.px(18 + Ui::dialog_button_width)
                        : 0);
    const bool loses_nothing = asks<question::Experiment, question::OwnRules, question::Homework>(question);
    if (ui.button(loses_nothing ? "Close" : "Cancel", false, Ui::dialog_button_width) ||
        (has_press_of(KeyName::escape, events_) && !ui.focus.in_list()) || sequel) {
        ImGui::CloseCurrentPopup();
        question = {};
        asking_ = 0;
        forget(ui.session);
    }
    ImGui::EndPopup();
    if (sequel) sequel();
}

}  // namespace treeplane
