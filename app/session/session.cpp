#include "app/session/session.hpp"

#include <fmt/core.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/text/file.hpp"

namespace treeplane {
namespace {

/// The first entry of that kind, or 0.
template <class Kind>
std::size_t first_entry(const Workspace& workspace) {
    for (std::size_t i = 1; i < workspace.entries().size(); ++i) {
        if (std::holds_alternative<Kind>(workspace.entries()[i].command)) return i;
    }
    return 0;
}

/// For an insert outside a region tree's world: the world doubled toward the point until it holds it.
void offer_larger_world(Notice& notice, const Entry& entry, const Command& command) {
    const auto* insert = std::get_if<command::Insert>(&command);
    const bool bounded = std::any_of(entry.sides.begin(), entry.sides.end(), [](const Record& side) {
        return side.tree->structure().traits().cuts_in_the_middle;
    });
    std::optional<Box> world = entry.tree().setup().world;
    if (insert == nullptr || !bounded || !world || world->dims() != insert->point.at.dims()) return;
    const Point& place = insert->point.at;
    if (world->contains(place)) return;
    while (!world->contains(place)) {
        for (Axis axis = 0; axis < place.dims(); ++axis) {
            const double extent = world->extent(axis);
            if (place[axis] < world->low[axis]) {
                world->low[axis] -= extent;
            } else {
                world->high[axis] += extent;
            }
        }
    }
    notice.detail = fmt::format("A world {} would hold it.", span_text(*world));
    notice.offer = "Enlarge the world";
    notice.remedy = {command::World{{{world->low, ""}, {world->high, ""}}}, command};
}

}  // namespace

void Session::open(const Script& script, const std::string& name) {
    interrupt();
    work_ = std::make_unique<Work>();
    const std::vector<std::string> refusals = workspace().run(script);
    work_->title = path_text(path_from(name).filename());
    if (const std::size_t title = first_entry<command::Title>(workspace()); title != 0) {
        work_->title = workspace().entries()[title].outcome().message;
        const std::size_t start = first_entry<command::Start>(workspace());
        workspace().seek({start != 0 ? start + 1 : 1, 0});
    }
    work_replaced();
    if (refusals.empty()) return;
    notice = {refusals[0],
              fmt::format("{} of the script {} refused; the rest ran.",
                          count_text(refusals.size(), "command"), refusals.size() == 1 ? "was" : "were")};
}

void Session::open_lesson(const Script& script) {
    interrupt();
    if (!shelved_) shelved_ = std::exchange(work_, std::make_unique<Work>());
    open(script, "");
}

void Session::leave_lesson() {
    if (!shelved_) return;
    interrupt();
    work_ = std::move(shelved_);
    work_replaced();
}

void Session::work_replaced() {
    ++edits_;
    held_entry_ = 0;
    view.hovered = view.selected = std::nullopt;
    view.fit(workspace().frame());
}

void Session::interrupt() {
    end_trial();
    notice.reset();
    playback.pause();
    nearest_follows = false;
}

std::optional<std::string> Session::attempt(std::span<const Command> commands, Source source) {
    interrupt();
    const std::size_t first = workspace().entries().size();
    if (std::optional<std::string> refusal = workspace().run_all(commands)) return refusal;
    ++edits_;
    view.selected.reset();
    held_entry_ = source == Source::pointer ? first : 0;
    if (!commands.empty()) begin_showing(first);
    return std::nullopt;
}

void Session::begin_showing(std::size_t first_entry) {
    if (settings.opening == Opening::completes) return;
    workspace().seek({first_entry, 0});
    if (settings.opening == Opening::plays)
        playback.play(workspace().end().entry, now_ + Playback::dwell(settings.speed) * 0.6);
}

void Session::run(const Command& command, Source source) {
    const std::optional<std::string> refusal = attempt({&command, 1}, source);
    if (refusal)
        offer_larger_world(notice.emplace(Notice{*refusal, "Nothing has changed."}),
                           workspace().entries().back(), command);
}

void Session::try_out(const Command& command) {
    if (trial_ && command_text(*trial_) == command_text(command)) return;
    playback.pause();
    notice.reset();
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

void Session::accept(const Notice& offered) {
    if (const std::optional<std::string> refusal = attempt(offered.remedy, Source::typed))
        notice = {*refusal};
}

void Session::fit() {
    view.fit(workspace().frame());
    view.close_ups = false;
}

void Session::change_zoom(int steps) {
    settings.zoom = steps == 0 ? 1 : std::clamp(std::round(settings.zoom * 10 + steps) / 10, 0.6, 2.0);
}

void Session::advance_to(double time) {
    now_ = time;
    playback.advance(workspace(), now_, settings.speed);
}

void Session::follow() {
    if (std::exchange(followed_, stamp()) == stamp()) return;
    view.follow(workspace().entry(), workspace().frame(),
                trial_ || workspace().playhead().entry == held_entry_);
}

}  // namespace treeplane
