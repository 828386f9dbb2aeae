// How a session's work is replaced: by a script, a lesson, a detour or a revision. The new work is made
// first, so that nothing has changed if that is cancelled.
#include <fmt/format.h>

#include "app/session/session.hpp"
#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/geometry/number.hpp"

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
    begin_work(std::move(work), refusals);
    return true;
}

bool Session::open_lesson(const Script& script) {
    interrupt();
    std::vector<std::string> refusals;
    std::unique_ptr<Work> lesson = work_from(script, "Opening the lesson", refusals);
    if (!lesson) return false;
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
    const bool borrowed = in_lesson() && work().path.empty() && !work().modified();
    // The commands that were given last may still be playing when the next comes.
    const std::size_t end = std::min(workspace().commands(), latest_run_.value_or(workspace().commands()));
    return borrowed || presenter.on || workspace().playhead().entry < end;
}

bool Session::detour_if_in_lesson() {
    if (!follows_a_lesson()) return true;
    const Playhead at = workspace().playhead();
    std::unique_ptr<Work> detour;
    patiently("Copying the lesson so far", [&] {
        Script so_far = workspace().script();
        so_far.resize(at.step == 0 && workspace().entry().steps() > 1 ? at.entry - 1 : at.entry,
                      {0, command::Clear{}});
        // The student's own commands are told in full.
        for (ScriptLine& line : so_far) {
            if (auto* remark = std::get_if<command::Say>(&line.command)) remark->steps = Detail::every_step;
        }
        auto copy = std::make_unique<Work>();
        copy->workspace.run(so_far);
        if (copy->workspace.entry().in_setup) copy->workspace.run(command::Start{});
        detour = std::move(copy);
    });
    if (!detour) return false;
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

void Session::revise(const Script& script, std::size_t entry) {
    interrupt();
    std::vector<std::string> refusals;
    const bool ran = patiently("Running the history again", [&] {
        Workspace revised;
        refusals = revised.run(script);
        if (!refusals.empty()) return;
        revised.seek({entry, std::numeric_limits<std::size_t>::max()});
        shelf_.shown().replace(std::move(revised));
    });
    if (!refusals.empty()) {
        notice = {refusals[0], "Nothing has changed."};
    } else if (ran) {
        work_replaced();
    }
}

void Session::work_replaced() {
    practice.work_replaced();
    ++edits_;
    held_entry_ = 0;
    latest_run_.reset();
    view.hovered = view.selected = std::nullopt;
    view.fit(framing(workspace()));
}

}  // namespace treeplane
