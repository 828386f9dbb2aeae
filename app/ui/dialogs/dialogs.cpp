#include "app/ui/dialogs/dialogs.hpp"

namespace treeplane {
namespace {

double width_for(const Question& question, const Window& window) {
    if (std::holds_alternative<question::File>(question) && window.traits.in_browser) return 480;
    if (std::holds_alternative<question::Unsaved>(question)) return 440;
    if (std::holds_alternative<question::Figure>(question)) return 1120;
    if (std::holds_alternative<question::Experiment>(question)) return 1200;
    return std::holds_alternative<question::Lesson>(question) ? 1200 : 780;
}

void title(const Ui& ui, const std::string& words) {
    ui.text(words, ui.theme.ink, UiFont::bold);
}

}  // namespace

bool begin_dialog(const Ui& ui, const char* id, double width) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(ui.px(width), screen.x - 10), 0});
    ImGui::SetNextWindowSizeConstraints({0, 0}, screen);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(18), ui.px(14)});
    const bool open = ImGui::BeginPopupModal(
        id, nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    return open;
}

Typing Dialogs::typing(const Documents& documents) const {
    if (documents.question.index() != asking_ ||
        (asking_ != 0 && (name_field_.starting() || rule_finder_.starting())))
        return Typing::starting;
    return asking_ == 0 ? Typing::no : Typing::yes;
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::File& asked, bool /*entered*/) {
    if (!file_) file_.emplace(asked, ui);
    title(ui, asked.title);
    const std::optional<std::filesystem::path> file = file_->draw(ui, name_field_);
    return file ? Sequel([then = asked.then, chosen = *file] { then(chosen); }) : Sequel();
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Import& asked, bool entered) {
    if (!import_) import_.emplace(asked, ui.session);
    if (import_->abandoned()) return [] {};
    title(ui, "Import points");
    if (!import_->draw(ui, entered)) return {};
    return [&documents = ui.documents, dialog = std::move(*import_)]() mutable {
        dialog.import_into(documents);
    };
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Assignment& asked, bool entered) {
    if (!assignment_) assignment_.emplace(asked);
    title(ui, "Is this what the question asks?");
    if (!assignment_->draw(ui, entered)) return {};
    return [&documents = ui.documents, dialog = std::move(*assignment_)] { dialog.run_in(documents); };
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Figure& asked, bool entered) {
    title(ui, asked.slides ? "Export as slides" : "Export a figure");
    if (!figure_.draw(ui, entered)) return {};
    return
        [this, &session = ui.session, &documents = ui.documents] { figure_.choose_file(session, documents); };
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Lesson& /*asked*/, bool /*entered*/) {
    title(ui, "Lessons");
    const Lesson* lesson = gallery_.draw(ui, events_);
    return lesson != nullptr ? Sequel([&documents = ui.documents, lesson] { documents.open_lesson(*lesson); })
                             : Sequel();
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Experiment& asked, bool /*entered*/) {
    const experiment::Kind& kind = *experiment::kind_named(asked.name);
    title(ui, std::string(kind.title));
    std::optional<Script> script = experiment_.draw(ui, kind);
    if (!script) return {};
    return [&documents = ui.documents, &session = ui.session, tree = std::move(*script)] {
        documents.leaving_lesson([&session, tree] { session.open_lesson(tree); });
    };
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, question::Words& asked, bool entered) {
    title(ui, asked.title);
    ImGui::PushItemWidth(-1);
    name_field_.draw("##text", asked.hint, asked.text);
    if (asked.detail) detail_field_.draw("##detail", "The reason, in smaller type (optional)", *asked.detail);
    ImGui::PopItemWidth();
    ImGui::NewLine();
    if ((ui.dialog_buttons({"OK"}, !asked.text.empty()) != 0 && !entered) || asked.text.empty()) return {};
    return [asked] { asked.then(asked.text, asked.detail.value_or("")); };
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::OwnRules& /*asked*/, bool /*entered*/) {
    title(ui, "Which rules are mine?");
    return rule_finder_.draw(ui, events_);
}

Dialogs::Sequel Dialogs::ask(const Ui& ui, const question::Unsaved& asked, bool entered) {
    const std::string name = ui.session.work().title();
    ui.paragraph(name.empty() ? "Save this work first?" : "Save the changes to “" + name + "” first?",
                 ui.theme.ink, UiFont::bold);
    ui.paragraph("What you do not save will be gone.", ui.theme.soft_ink, UiFont::regular);
    ImGui::NewLine();
    const int answer = ui.dialog_buttons({"Save", "Don't save"});
    if (answer == 0 || entered)
        return [&documents = ui.documents, then = asked.then] { documents.save(then); };
    return answer == 1 ? asked.then : Sequel();
}

void Dialogs::draw(const Ui& ui, std::span<const InputEvent> events) {
    Question& question = ui.documents.question;
    if (const auto* file = std::get_if<question::File>(&question);
        file != nullptr && !file->saving && ui.window.traits.in_browser) {
        ui.window.choose_file(*file);
        question = {};
    }
    if (std::exchange(asking_, question.index()) != question.index()) {
        file_.reset();
        import_.reset();
        assignment_.reset();
        experiment_.close();
        if (const auto* figure = std::get_if<question::Figure>(&question)) figure_.begin(*figure);
        if (std::holds_alternative<question::Lesson>(question)) gallery_.begin(ui.session.settings);
        name_field_ = {};
        if (std::holds_alternative<question::File>(question) ||
            std::holds_alternative<question::Words>(question))
            name_field_.focus();
        if (std::holds_alternative<question::OwnRules>(question))
            rule_finder_.open(ui.session.workspace().tree());
        events = {};  // They were meant for what was there before.
    }
    if (asking_ == 0) return;
    ui.session.playback.pause();
    events_ = events;
    const auto pressed = [&](KeyName key) {
        return std::any_of(events.begin(), events.end(),
                           [&](const InputEvent& event) { return is_press_of(key, event); });
    };

    if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    const bool finds_rules = std::holds_alternative<question::OwnRules>(question);
    if (!begin_dialog(ui, "dialog", finds_rules ? rule_finder_.width() : width_for(question, ui.window)))
        return;

    const bool entered = pressed(KeyName::enter);
    const Sequel sequel = std::visit(
        [&]<class Asked>(Asked& asked) -> Sequel {
            if constexpr (!std::is_same_v<Asked, std::monostate>) return ask(ui, asked, entered);
            return {};
        },
        question);
    // An experiment has a Cancel of its own, for the run, and no other buttons in this line.
    const bool only_closes = std::holds_alternative<question::Experiment>(question);
    ImGui::SameLine(only_closes ? ImGui::GetWindowWidth() - ui.px(18 + Ui::dialog_button_width) : 0);
    if (ui.button(only_closes || finds_rules ? "Close" : "Cancel", false, Ui::dialog_button_width) ||
        pressed(KeyName::escape) || sequel) {
        ImGui::CloseCurrentPopup();
        question = {};
        asking_ = 0;
        file_.reset();
        import_.reset();
        assignment_.reset();
        experiment_.close();
    }
    ImGui::EndPopup();
    if (sequel) sequel();
}

}  // namespace treeplane
