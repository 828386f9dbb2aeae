// How a session's work is replaced: by a script, a lesson, a detour or a revision. The new work is made
// first, so that nothing has changed if that is cancelled.
#include <fmt/format.h>

#include "app/session/session.hpp"
#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/geometry/number.hpp"
#include "core/script/point_files.hpp"

namespace treeplane {
namespace {

/// Both trees of a comparison have the same points, but a region tree has its world to show as well.
const Frame& framing(Workspace& workspace) {
    const std::vector<Record>& sides = workspace.entry().sides;
    return workspace.frame(sides.back().tree->has_world() ? sides.size() - 1 : 0);
}

}  // namespace

std::unique_ptr<Work> Session::work_from(const Script& script, const std::string& what,
                                         std::vector<std::string>& refusals) {
    std::unique_ptr<Work> made;
    patiently(what, [&] {
        auto work = std::make_unique<Work>();
        refusals = work->workspace.run(script);
        if (work->is_lesson()) work->workspace.seek(opening_of(work->workspace));
        made = std::move(work);
    });
    return made;
}

void Session::discard(std::unique_ptr<Work> work) {
    patiently("Putting the work away", [&] {
        work->discard_autosave();
        work.reset();
    });
}

void Session::set_aside_safely() {
    if (system != nullptr)
        patiently("Keeping a copy of your work", [this] { shelf_.shown().autosave_now(*system); });
}

void Session::begin_work(std::unique_ptr<Work> work, const std::vector<std::string>& refusals) {
    discard(shelf_.replace(std::move(work)));
    shelf_.shown().mark_unmodified();
    left_presenting_ = false;
    work_replaced();
    if (refusals.empty()) return;
    notice = {refusals[0],
              fmt::format("{} of the script {} refused; the rest ran.",
                          count_text(refusals.size(), "command"), refusals.size() == 1 ? "was" : "were")};
}

bool Session::open(const Script& script, const std::filesystem::path& file) {
    interrupt();
    std::vector<std::string> refusals;
    const std::string what = !file.empty()        ? "Opening " + path_text(file.filename())
                             : script.size() == 1 ? command_excerpt(script[0].command, 80)
                                                  : "Opening the script";
    std::unique_ptr<Work> work = work_from(script, what, refusals);
    if (!work) return false;
    end_detour();
    if (!file.empty()) work->path = whole_path(file);
    note_input(file);
    for (const ScriptLine& line : script) note_input(file_of_load(line.command, file.parent_path()));
    begin_work(std::move(work), refusals);
    return true;
}

bool Session::open_lesson(const Script& script) {
    interrupt();
    std::vector<std::string> refusals;
    std::unique_ptr<Work> lesson = work_from(script, "Opening the lesson", refusals);
    if (!lesson) return false;
    lesson->opened_aside = lesson->illustrates = true;
    if (lesson->is_lesson() && side_tab == SideTab::practice) side_tab = SideTab::steps;
    end_detour();
    if (!in_lesson()) {
        set_aside_safely();
        shelf_.enter_lesson();
    }
    begin_work(std::move(lesson), refusals);
    return true;
}

void Session::leave_lesson() {
    if (!in_lesson()) return;
    interrupt();
    end_detour();
    discard(shelf_.leave_lesson());
    work_replaced();
}

bool Session::follows_a_lesson() const {
    if (on_detour() || !work().is_lesson()) return false;
    // The commands that were given last may still be playing when the next comes.
    const std::size_t end = std::min(workspace().commands(), latest_run_.value_or(workspace().commands()));
    return work().borrowed() || presenter.on || workspace().playhead().entry < end;
}

bool Session::detour_if_in_lesson() {
    if (!follows_a_lesson()) return true;
    const Playhead at = workspace().playhead();
    detour_from_ = at.step == 0 && workspace().entry().steps() > 1 ? at.entry - 1 : at.entry;
    std::unique_ptr<Work> detour;
    patiently("Copying the lesson so far", [&] {
        Script so_far = workspace().script();
        so_far.resize(detour_from_, {0, command::Clear{}});
        auto copy = std::make_unique<Work>();
        copy->workspace.run(so_far);
        if (copy->workspace.entry().in_setup) copy->workspace.run(command::Start{});
        detour = std::move(copy);
    });
    if (!detour) return false;
    detour->illustrates = work().illustrates;
    set_aside_safely();
    shelf_.begin_detour(std::move(detour));
    shelf_.shown().mark_unmodified();
    view.hovered.reset();
    ++edits_;
    return true;
}

void Session::drop_empty_detour() {
    if (on_detour() && !shelf_.shown().modified() && shelf_.shown().path.empty()) end_detour();
}

void Session::end_detour() {
    if (!on_detour()) return;
    practice.work_replaced();
    playback.pause();
    discard(shelf_.end_detour());
    trial_.reset();
    next_trial_ = 0;
    held_entry_ = 0;
    latest_run_.reset();
    view.hovered = view.selected = std::nullopt;
    ++edits_;
}

bool Session::can_keep_detour() const {
    return on_detour() && work().path.empty() && !shelf_.paused().borrowed();
}

void Session::keep_detour() {
    end_trial();
    if (can_keep_detour()) revise(workspace().script(), workspace().commands());
}

void Session::revise(Script script, std::size_t entry) {
    interrupt();
    const bool ends_detour = on_detour() && work().path.empty();
    const bool joins = can_keep_detour();
    std::vector<std::string> refusals;
    const bool ran = patiently("Running the history again", [&] {
        if (joins) {
            const Script rest = shelf_.paused().workspace.lines_from(detour_from_ + 1);
            script.insert(script.end(), rest.begin(), rest.end());
        }
        Workspace revised;
        refusals = revised.run(script);
        if (!refusals.empty()) return;
        revised.seek({entry, std::numeric_limits<std::size_t>::max()});
        (ends_detour ? shelf_.paused() : shelf_.shown()).replace(std::move(revised));
    });
    if (!refusals.empty()) {
        notice = Notice::refusal(refusals[0]);
    } else if (ran) {
        if (ends_detour) end_detour();
        work_replaced();
    }
}

void Session::work_replaced() {
    practice.work_replaced();
    ++edits_;
    held_entry_ = 0;
    latest_run_.reset();
    view.hovered = view.selected = std::nullopt;
    view.ahead = inserts_ahead(workspace());
    view.fit(framing(workspace()));
}

}  // namespace treeplane
