#include "app/ui/panels/command_bar.hpp"

#include <fmt/format.h>

#include "app/scene/typeface.hpp"
#include "app/session/documents.hpp"
#include "app/ui/practice/practice_question.hpp"
#include "core/base/decode.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

constexpr std::size_t longest_previewed = 20'000;

std::string common_start(const std::vector<Suggestion>& suggestions) {
    std::string_view start = suggestions.front().line;
    for (const Suggestion& other : suggestions) {
        while (!other.line.starts_with(start)) start = first_characters(start, character_count(start) - 1);
    }
    return std::string(start);
}

}  // namespace

/// Tab goes as far as all suggestions agree, and then through them one by one.
std::string CommandBar::completed() {
    if (suggestions_.empty()) return text_;
    if (std::string start = common_start(suggestions_); !cycled_ && start.size() > text_.size()) return start;
    cycled_ = cycled_ ? (*cycled_ + 1) % suggestions_.size() : 0;
    return suggestions_[*cycled_].line;
}

std::string CommandBar::recalled(int direction) {
    cycled_.reset();
    recall_ = direction > 0 ? std::min(recall_ + 1, past_.size()) : std::max<std::size_t>(recall_, 1) - 1;
    return recall_ == 0 ? "" : past_[past_.size() - recall_];
}

bool CommandBar::all_wrong() const {
    // A line that was cancelled has no fault, and is most likely to be made smaller.
    if (problem_.empty() || problem_ == Cancelled().what()) return false;
    return problem_column_ <= 1 || usage_of(text_) == nullptr;
}

int CommandBar::on_event(ImGuiInputTextCallbackData* data) {
    CommandBar& bar = *static_cast<CommandBar*>(data->UserData);
    const auto replace = [&](const std::string& line) {
        data->DeleteChars(0, data->BufTextLen);
        data->InsertChars(0, drawable(line).c_str());
        bar.problem_.clear();
    };
    if (data->EventFlag == ImGuiInputTextFlags_CallbackResize) {
        resize_buffer(bar.text_, *data);
    } else if (data->EventFlag == ImGuiInputTextFlags_CallbackCharFilter) {
        // At the start, these are the keys that open the bar and that play.
        return (bar.text_.empty() || (bar.all_wrong() && data->EventChar == '/')) &&
                       std::exchange(bar.untyped_, false) &&
                       (data->EventChar == '/' || data->EventChar == ' ')
                   ? 1
                   : 0;
    } else if (bar.restored_) {
        replace(*bar.restored_);
        bar.restored_.reset();
    } else if (data->EventFlag == ImGuiInputTextFlags_CallbackCompletion) {
        replace(bar.completed());
    } else if (data->EventFlag == ImGuiInputTextFlags_CallbackHistory) {
        replace(bar.recalled(data->EventKey == ImGuiKey_UpArrow ? 1 : -1));
    } else if (data->EventFlag == ImGuiInputTextFlags_CallbackEdit) {
        bar.cycled_.reset();
        bar.problem_.clear();
    } else if (bar.cursor_) {
        data->CursorPos = data->SelectionStart = data->SelectionEnd =
            std::min(static_cast<int>(*bar.cursor_), data->BufTextLen);
        if (bar.all_wrong()) data->SelectAll();
        bar.cursor_.reset();
    }
    return 0;
}

bool CommandBar::passes_on(const InputEvent& event) {
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr || key->action == KeyAction::release) return false;
    bool passes = text_.empty() &&
                  (key->modifiers.command() || key->key == KeyName::space || key->key == KeyName::right ||
                   key->key == KeyName::left || key->key >= KeyName::page_up);
    if (key->modifiers.command() && key->letter == 'v')
        passes = trimmed(ImGui::GetClipboardText()).find('\n') != std::string_view::npos;
    if (passes) restored_ = text_;
    return passes;
}

double CommandBar::wanted_width() const {
    return text_width(first_characters(text_, 400), Font::regular, 14.5) + 40;
}

/// Returns why it could not be done.
std::string CommandBar::carry_out(const Ui& ui, const Understood& understood) const {
    Session& session = ui.session;
    switch (understood.kind) {
        case Understood::Kind::commands: return attempt_own(session, understood.commands).value_or("");
        case Understood::Kind::question:
            ui.documents.question =
                question::Assignment{read_assignment(text_, session.latest_tree().structure())};
            break;
        case Understood::Kind::undo:
            if (!session.workspace().can_undo()) return "There is nothing to undo.";
            session.undo();
            break;
        case Understood::Kind::redo:
            if (!session.workspace().can_redo()) return "There is nothing to redo.";
            session.redo();
            break;
        case Understood::Kind::help: session.show_tab(SideTab::keys); break;
        default: break;
    }
    return understood.problem;
}

void CommandBar::submit(const Ui& ui) {
    if (!text_.empty() && (past_.empty() || past_.back() != text_)) past_.push_back(text_);
    recall_ = 0;
    cycled_.reset();
    const Understood understood =
        take_typed_answer(ui.session, text_) ? Understood() : understand(text_, ui.session);
    problem_ = carry_out(ui, understood);
    problem_column_ = understood.column;
    if (problem_.empty()) {
        text_.clear();
        // A question of practice, a dialog and a presentation have their own keys.
        const bool stays = understood.kind != Understood::Kind::nothing &&
                           ui.documents.question.index() == 0 && !ui.session.practice.asking() &&
                           !ui.session.presenter.on;
        if (stays) open();
        resting_ = understood.kind != Understood::Kind::help;
        return;
    }
    open();
    cursor_ = !all_wrong() ? first_characters(drawable(text_), problem_column_ - 1).size() : text_.size();
}

void CommandBar::draw(const Ui& ui, double width) {
    if (opening_ == frames_to_open) {
        ImGui::SetKeyboardFocusHere();
        if (!cursor_) cursor_ = text_.size();
    }
    // On its way through the controls, Tab passes an empty field.
    const bool completes = !ImGuiHost::navigating() || !text_.empty();
    const ImGuiInputTextFlags flags =
        ImGuiInputTextFlags_EnterReturnsTrue | (completes ? ImGuiInputTextFlags_CallbackCompletion : 0) |
        ImGuiInputTextFlags_CallbackHistory | ImGuiInputTextFlags_CallbackAlways |
        ImGuiInputTextFlags_CallbackEdit | ImGuiInputTextFlags_CallbackResize |
        ImGuiInputTextFlags_CallbackCharFilter;
    const bool lit = active_ || opening_ > 0;
    ImGui::PushStyleColor(ImGuiCol_Border, lit ? im(problem_.empty() ? ui.theme.query : ui.theme.leaving)
                                               : ImGui::GetStyleColorVec4(ImGuiCol_Border));
    ImGui::SetNextItemWidth(ui.px(width));
    if (std::exchange(width_, width) < width && active_) ImGuiHost::unscroll_field();
    const char* hint = lit           ? "Type; Esc leaves"
                       : width > 290 ? "/  type a command, such as insert (4,7)"
                                     : "/  type a command";
    untyped_ = true;
    const bool entered = [&] {
        const InField in_field(text_);
        return ImGui::InputTextWithHint("##command", hint, text_.data(), text_.capacity() + 1, flags,
                                        on_event, this);
    }();
    ImGui::PopStyleColor();
    const Rect field{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
    active_ = ImGui::IsItemActive();
    opening_ = active_ ? 0 : std::max(0, opening_ - 1);
    restored_.reset();
    if (entered) submit(ui);
    if (!active_ && std::exchange(abandoned_, false)) text_.clear();

    if (!active_ && opening_ == 0 && !list_hovered_) {
        problem_.clear();
        resting_ = false;
        return;
    }
    if (resting_ && text_.empty() && problem_.empty()) return;
    if (const std::pair asked{text_, ui.session.stamp()}; !cycled_ && suggested_for_ != asked) {
        suggestions_ = complete(text_, ui.session.latest_tree());
        suggested_for_ = asked;
    }
    if (const std::pair asked{text_, ui.session.stamp()}; std::exchange(understood_for_, asked) != asked)
        understood_ = text_.size() <= longest_previewed ? understand(text_, ui.session) : Understood();
    draw_list(ui, field);
}

}  // namespace treeplane
