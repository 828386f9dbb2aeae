#include "app/ui/practice/hand_in_dialog.hpp"

#include <fmt/format.h>

#include "app/session/documents.hpp"
#include "core/base/file.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// With nothing that a file system would take for more than a name.
std::string file_name_for(const std::string& student) {
    std::string name(first_characters(student, 60));
    for (char& c : name) {
        const bool plain =
            is_ascii_letter(c) || (c >= '0' && c <= '9') || static_cast<unsigned char>(c) >= 0x80;
        if (!plain) c = '-';
    }
    return name.substr(std::min(name.find_first_not_of('-'), name.size() - 1)) +
           std::string(practice::hand_in_ending);
}

void save_hand_in(Session& session, const practice::Logbook& logbook, const std::filesystem::path& file) {
    try {
        write_file(file, practice::logbook_text(logbook));
        session.notice = Notice::news(
            fmt::format("Saved {}. Send that file to your lecturer.", path_text(file.filename())),
            fmt::format("It has your name, {} and your answers. {}",
                        count_text(logbook.attempts.size(), "exercise"),
                        session.in_browser() ? "" : "It is in " + path_text(file.parent_path())));
    } catch (const UnwritableFile& error) {
        session.notice = {error.what(), "Your answers are still here: hand in again, to another folder."};
    }
}

}  // namespace

void HandInDialog::open(Practice& practice) {
    const practice::Logbook& logbook = practice.logbook();
    name_ = logbook.student;
    put_by_.assign(logbook.attempts.size(), false);
    chosen_ = put_by_;
    for (const practice::Assignment& due : practice.due()) {
        if (const practice::Attempt* attempt = logbook.attempt_at(due))
            chosen_[static_cast<std::size_t>(attempt - logbook.attempts.data())] = true;
    }
    if (chosen_ == put_by_) chosen_.flip();
    name_field_.focus();
}

void HandInDialog::draw_attempts(const Ui& ui, const practice::Logbook& logbook) {
    const bool all = std::count(chosen_.begin(), chosen_.end(), false) == 0;
    if (bool ticked = all; ImGui::Checkbox("All exercises", &ticked)) chosen_.assign(chosen_.size(), ticked);
    ImGuiHost::begin_open_child("attempts",
                                {0, ImGui::GetFrameHeightWithSpacing() *
                                        static_cast<float>(std::min<std::size_t>(chosen_.size(), 8))});
    for (std::size_t i = chosen_.size(); i-- > 0;) {
        const practice::Attempt& attempt = logbook.attempts[i];
        const practice::Assignment& assignment = attempt.assignment;
        const std::string label =
            fmt::format("{}, {}, seed {}##{}", assignment.topic->title,
                        practice::difficulty_names.at(static_cast<std::size_t>(assignment.difficulty)),
                        assignment.seed, i);
        if (bool ticked = chosen_[i]; ImGui::Checkbox(label.c_str(), &ticked)) chosen_[i] = ticked;
        ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(160));
        ui.text(fmt::format("{} of {}{}", attempt.score.right, attempt.score.total,
                            attempt.finished ? "" : ", unfinished"),
                ui.theme.soft_ink);
    }
    ImGui::EndChild();
}

Sequel HandInDialog::draw(const Ui& ui) {
    Practice& practice = ui.session.practice;
    const practice::Logbook& logbook = practice.logbook();

    ui.paragraph("This saves your name, exercises and answers as one file, for you to send to your lecturer.",
                 ui.theme.soft_ink);
    ui.label("Your name");
    ImGui::SetNextItemWidth(-1);
    const bool entered = name_field_.draw("##student", "As your lecturer knows you", name_);
    // On a shared computer, the next student must not hand in the last one's answers unawares.
    const bool renamed = !logbook.student.empty() && !practice::same_student(name_, logbook.student);
    if (std::exchange(renamed_, renamed) != renamed) chosen_.swap(put_by_);
    if (renamed && !chosen_.empty()) {
        ui.paragraph(
            fmt::format("These were kept under the name “{}”, so tick only your own. An exercise whose "
                        "points came from a name counts only under that name.",
                        excerpt(logbook.student)),
            ui.theme.leaving);
    }
    if (chosen_.empty()) {
        ui.paragraph("There is nothing to hand in yet. Do an exercise first: Practice > Next exercise.",
                     ui.theme.leaving, UiFont::regular);
    } else {
        draw_attempts(ui, logbook);
    }
    const bool ready = name_.find_first_not_of(' ') != std::string::npos &&
                       std::count(chosen_.begin(), chosen_.end(), true) > 0;
    ImGui::NewLine();
    if ((ui.dialog_buttons({"Save…"}, ready) != 0 && !entered) || !ready) return {};

    practice.name_student(name_);
    practice::Logbook handed{name_};
    for (std::size_t i = 0; i < chosen_.size(); ++i) {
        if (chosen_[i]) handed.attempts.push_back(logbook.attempts[i]);
    }
    return [&documents = ui.documents, &session = ui.session, handed] {
        documents.question = question::File{
            "Save what you hand in",
            true,
            documents.folder() / path_from(file_name_for(handed.student)),
            {std::string(practice::hand_in_ending)},
            [&session, handed](const std::filesystem::path& file) { save_hand_in(session, handed, file); }};
    };
}

}  // namespace treeplane
