#include "app/session/session.hpp"

#include <fmt/core.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/script/point_files.hpp"

namespace treeplane {
namespace {

/// The world, doubled toward a place until it holds it.
Box doubled_toward(Box world, const Point& place) {
    while (!world.contains(place)) {
        for (Axis axis = 0; axis < place.dims(); ++axis) {
            const double extent = world.extent(axis);
            if (place[axis] < world.low[axis]) {
                world.low[axis] -= extent;
            } else {
                world.high[axis] += extent;
            }
        }
    }
    return world;
}

/// Both trees of a comparison have the same points, but a region tree has its world to show as well.
const Frame& framing(Workspace& workspace) {
    const std::vector<Record>& sides = workspace.entry().sides;
    return workspace.frame(sides.back().tree->structure().traits().cuts_in_the_middle ? sides.size() - 1 : 0);
}

}  // namespace

void Session::open(const Script& script, const std::filesystem::path& file) {
    interrupt();
    end_detour();
    work_->discard_autosave();
    work_ = std::make_unique<Work>();
    const std::vector<std::string> refusals = workspace().run(script);
    std::error_code ignored;
    if (!file.empty()) work_->path = std::filesystem::absolute(file, ignored);
    work_->mark_unmodified();
    if (first_entry<command::Title>(workspace()) != 0)
        workspace().seek({std::max<std::size_t>(workspace().start().entry, 1), 0});
    work_replaced();
    if (refusals.empty()) return;
    notice = {refusals[0],
              fmt::format("{} of the script {} refused; the rest ran.",
                          count_text(refusals.size(), "command"), refusals.size() == 1 ? "was" : "were")};
}

void Session::open_lesson(const Script& script) {
    interrupt();
    end_detour();
    if (!shelved_) {
        if (!autosave_folder.empty()) work_->autosave_now(autosave_folder);
        shelved_ = std::exchange(work_, std::make_unique<Work>());
    }
    open(script, {});
}

void Session::leave_lesson() {
    if (!shelved_) return;
    interrupt();
    end_detour();
    work_->discard_autosave();
    work_ = std::move(shelved_);
    work_replaced();
}

void Session::detour_if_in_lesson() {
    const Playhead at = workspace().playhead();
    const bool builtin = in_lesson() && work_->path.empty() && !work_->modified();
    // At the end of a lesson of one's own, a command is one more of its commands.
    if (paused_ || first_entry<command::Title>(workspace(), 100) == 0 ||
        (at.entry == workspace().end().entry && !builtin))
        return;
    Script so_far = workspace().script();
    so_far.resize(at.step == 0 && workspace().entry().steps() > 1 ? at.entry - 1 : at.entry,
                  {0, command::Clear{}});
    if (!autosave_folder.empty()) work_->autosave_now(autosave_folder);
    paused_ = std::exchange(work_, std::make_unique<Work>());
    workspace().run(so_far);
    if (workspace().entry().in_setup) workspace().run(command::Start{});
    work_->mark_unmodified();
    view.hovered.reset();
    ++edits_;
}

void Session::drop_empty_detour() {
    if (paused_ && !work_->modified() && work_->path.empty()) end_detour();
}

void Session::end_detour() {
    if (!paused_) return;
    practice.work_replaced();
    playback.pause();
    work_->discard_autosave();
    work_ = std::move(paused_);
    trial_.reset();
    held_entry_ = 0;
    view.hovered = view.selected = std::nullopt;
    ++edits_;
}

void Session::revise(const Script& script, std::size_t entry) {
    interrupt();
    Workspace revised;
    if (const std::vector<std::string> refusals = revised.run(script); !refusals.empty()) {
        notice = {refusals[0], "Nothing has changed."};
        return;
    }
    work_->replace(std::move(revised));
    workspace().seek({entry, std::numeric_limits<std::size_t>::max()});
    work_replaced();
}

void Session::work_replaced() {
    practice.work_replaced();
    ++edits_;
    held_entry_ = 0;
    view.hovered = view.selected = std::nullopt;
    view.fit(framing(workspace()));
}

void Session::interrupt() {
    end_trial();
    notice.reset();
    playback.pause();
    nearest_follows = false;
}

std::optional<std::string> Session::attempt(std::span<const Command> commands, Source source) {
    interrupt();
    std::vector<Command> loaded(commands.begin(), commands.end());
    for (Command& command : loaded) resolve_loads(command, work_->path.parent_path());
    detour_if_in_lesson();
    const std::size_t first = workspace().entries().size();
    std::optional<std::string> refusal = workspace().run_all(loaded);
    drop_empty_detour();
    if (refusal) return refusal;
    ++edits_;
    view.selected.reset();
    held_entry_ = source == Source::pointer ? first : 0;
    if (!commands.empty()) begin_showing(first);
    practice.commands_ran(first);
    return std::nullopt;
}

void Session::begin_showing(std::size_t first_entry) {
    if (settings.opening == Opening::completes) return;
    workspace().seek({first_entry, 0});
    if (settings.opening == Opening::plays)
        playback.play(workspace().end().entry, now_ + Playback::dwell(settings.speed) * 0.6);
}

bool Session::run_all(std::span<const Command> commands, Source source) {
    const std::optional<std::string> refusal = attempt(commands, source);
    if (refusal) notice = {*refusal, "Nothing has changed."};
    return !refusal;
}

void Session::run(const Command& command, Source source) {
    if (!run_all({&command, 1}, source)) offer_larger_world(command);
}

/// For an insert outside a region tree's world.
void Session::offer_larger_world(const Command& refused) {
    const bool in_lesson = first_entry<command::Title>(workspace(), 100) != 0;
    const Entry& entry = in_lesson ? workspace().entry() : workspace().entries().back();
    const auto* insert = std::get_if<command::Insert>(&refused);
    const std::optional<Box>& world = entry.tree().setup().world;
    const bool bounded = std::any_of(entry.sides.begin(), entry.sides.end(), [](const Record& side) {
        return side.tree->structure().traits().cuts_in_the_middle;
    });
    if (insert == nullptr || !bounded || !notice || !world || world->dims() != insert->point.at.dims() ||
        world->contains(insert->point.at))
        return;
    const Box larger = doubled_toward(*world, insert->point.at);
    const std::vector<Command> remedy{command::World{{{larger.low, ""}, {larger.high, ""}}}, refused};
    notice->detail = fmt::format("A world {} would hold it.", span_text(larger));
    notice->offers.push_back({"Enlarge the world", [this, remedy] { run_all(remedy); }});
}

void Session::try_out(const Command& command) {
    if (trial_ && command_text(*trial_) == command_text(command)) return;
    playback.pause();
    notice.reset();
    detour_if_in_lesson();
    trial_ = command;
    workspace().try_out(command);
    ++edits_;
}

void Session::keep(const Command& command) {
    run(command, Source::pointer);
    playback.pause();
    if (!notice && settings.opening != Opening::waits) workspace().seek(workspace().end());
}

void Session::end_trial() {
    if (!trial_) return;
    trial_.reset();
    workspace().end_trial();
    drop_empty_detour();
    ++edits_;
}

void Session::undo() {
    interrupt();
    workspace().undo();
    ++edits_;
}

void Session::redo() {
    interrupt();
    workspace().redo();
    ++edits_;
}

void Session::step(bool (Workspace::*move)()) {
    interrupt();
    presenter.blank = false;
    // A clicker has no other way back to the lesson.
    if (presenter.on && paused_ && move == &Workspace::step_forward &&
        workspace().playhead() == workspace().end()) {
        end_detour();
        return;
    }
    (workspace().*move)();
}

void Session::seek(Playhead target) {
    interrupt();
    workspace().seek(target);
}

void Session::toggle_playing() {
    const bool was_playing = playback.playing();
    interrupt();
    if (was_playing) return;
    if (workspace().playhead() == workspace().end()) {
        replay(workspace().end().entry);
    } else {
        playback.play(workspace().end().entry, now_);
    }
}

void Session::replay(std::size_t entry) {
    seek({entry, 0});
    playback.play(entry, now_ + Playback::dwell(settings.speed));
}

void Session::choose_tool(Tool chosen) {
    end_trial();
    tool = chosen;
    nearest_follows = chosen == Tool::nearest;
}

void Session::show_tab(SideTab tab) {
    side_tab = tab;
    settings.side_panel = true;
}

void Session::cancel() {
    interrupt();
    view.selected.reset();
}

void Session::accept(const Notice::Offer& offer) {
    const std::function<void()> action = offer.action;  // The offer goes with the notice.
    notice.reset();
    action();
}

void Session::fit() {
    view.fit(practice.frame(0));
    view.close_ups = false;
}

void Session::face(const Facing& facing) {
    view.camera.facing = facing;
    fit();
}

void Session::change_zoom(int steps) {
    settings.zoom = steps == 0 ? 1 : std::clamp(std::round(settings.zoom * 10 + steps) / 10, 0.6, 2.0);
}

void Session::advance_to(double time) {
    now_ = time;
    playback.advance(workspace(), now_, settings.speed);
    for (std::future<Notice>& task : tasks_) {
        if (task.wait_for(std::chrono::seconds(0)) == std::future_status::ready) notice = task.get();
    }
    std::erase_if(tasks_, [](const std::future<Notice>& task) { return !task.valid(); });
    if (autosave_folder.empty()) return;
    if (const std::optional<std::string> failure = work_->autosave(autosave_folder, now_)) {
        notice = {"Your work is not being kept against a crash, so save it yourself.", *failure};
    }
}

double Session::next_due() const {
    return std::min({playback.next_step_due(), autosave_folder.empty() ? infinity : work_->autosave_due(),
                     tasks_.empty() ? infinity : now_ + 0.2});
}

void Session::in_background(std::function<Notice()> task) {
    tasks_.push_back(std::async(std::launch::async, std::move(task)));
}

void Session::follow() {
    practice.hold_playhead();
    if (std::exchange(followed_, stamp()) == stamp()) return;
    view.follow(workspace().entry(), practice.frame(0),
                trial_ || workspace().playhead().entry == held_entry_);
}

}  // namespace treeplane
