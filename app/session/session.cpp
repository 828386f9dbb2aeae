#include "app/session/session.hpp"

#include <fmt/format.h>

#include "app/lessons.hpp"
#include "core/base/path.hpp"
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

/// A trial that is not over by then would make a drag stutter.
constexpr double longest_trial = 0.08;
constexpr double pause_after_slow_trial = 1;

}  // namespace

void Session::interrupt() {
    end_trial();
    notice.reset();
    playback.pause();
    nearest_follows = false;
}

bool Session::patiently(const std::string& what, const std::function<void()>& job, double seconds) {
    std::optional<Notice> failure = jobs.run(what, job, seconds);
    if (!failure) return true;
    notice = std::move(failure);
    return false;
}

bool Session::travel(const std::function<void()>& move) {
    if (workspace().moves_quickly()) {
        move();
        return true;
    }
    return patiently("Moving through the history", [&] {
        const Playhead before = workspace().playhead();
        try {
            move();
            stop_if_cancelled();
        } catch (...) {
            workspace().seek(before);
            throw;
        }
    });
}

std::optional<std::string> Session::attempt(std::span<const Command> commands, GivenBy given_by) {
    interrupt();
    if (take_turn(commands)) return notice ? std::optional(notice->text) : std::nullopt;
    if (!detour_if_in_lesson()) return notice.value_or(Notice{}).text;
    const std::size_t first = workspace().entries().size();
    std::optional<std::string> refusal;
    const std::string what =
        commands.size() == 1 ? command_excerpt(commands[0], 80) : count_text(commands.size(), "command");
    const bool ran = patiently(what, [&] {
        std::vector<Command> loaded(commands.begin(), commands.end());
        for (Command& command : loaded) {
            note_input(file_of_load(command, work().path.parent_path()));
            resolve_loads(command, work().path.parent_path());
        }
        refusal = workspace().run_all(loaded);
    });
    drop_empty_detour();
    if (!ran) return notice.value_or(Notice{}).text;
    if (refusal) return refusal;
    ++edits_;
    view.selected.reset();
    held_entry_ = given_by == GivenBy::pointer ? first : 0;
    latest_run_ =
        std::any_of(commands.begin(), commands.end(), makes_a_lesson) ? std::nullopt : std::optional(first);
    if (!commands.empty()) begin_showing(first);
    practice.commands_ran(first);
    return std::nullopt;
}

void Session::note_input(const std::optional<std::filesystem::path>& file) {
    if (file && !file->empty() && !in_browser()) inputs_.insert(whole_path(*file));
}

void Session::begin_showing(std::size_t first_entry) {
    if (settings.opening == Opening::completes) return;
    // By now the command has run, so a Cancel can only leave it at its end.
    if (!travel([&] { workspace().seek({first_entry, 0}); })) {
        notice.reset();
        return;
    }
    if (settings.opening == Opening::plays)
        playback.play(workspace().end().entry, now_ + Playback::dwell(settings.speed) * 0.6);
}

bool Session::run_all(std::span<const Command> commands, GivenBy given_by) {
    const std::optional<std::string> refusal = attempt(commands, given_by);
    if (refusal && !notice) notice = Notice::refusal(*refusal);
    return !refusal;
}

void Session::run(const Command& command, GivenBy given_by) {
    if (!run_all({&command, 1}, given_by)) offer_larger_world(command);
}

/// For an insert outside a region tree's world.
void Session::offer_larger_world(const Command& refused) {
    const Entry& entry = follows_a_lesson() ? workspace().entry() : workspace().entries().back();
    const auto* insert = std::get_if<command::Insert>(&refused);
    const std::optional<Box>& world = entry.tree().setup().world;
    const bool bounded = std::any_of(entry.sides.begin(), entry.sides.end(),
                                     [](const Record& side) { return side.tree->has_world(); });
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
    if (now_ >= next_trial_) {
        notice.reset();
        if (!detour_if_in_lesson() || !travel([this] {
                if (!workspace().on_trial()) workspace().seek(workspace().end());
            })) {
            next_trial_ = infinity;
        } else if (!patiently(
                       command_excerpt(command, 80), [&] { workspace().try_out(command); }, longest_trial)) {
            next_trial_ = now_ + pause_after_slow_trial;
        }
        ++edits_;
    }
    trial_ = command;
    if (now_ < next_trial_)
        notice = Notice::news(command_excerpt(command, 80),
                              "This is too much work to show live. It runs when you let go.");
}

void Session::keep(const Command& command) {
    run(command, GivenBy::pointer);
    playback.pause();
    if (!notice && settings.opening != Opening::waits) seek(workspace().end());
}

void Session::end_trial() {
    if (!trial_) return;
    trial_.reset();
    if (std::exchange(next_trial_, 0) > 0) notice.reset();
    workspace().end_trial();
    drop_empty_detour();
    ++edits_;
}

void Session::undo() {
    interrupt();
    if (!workspace().can_undo()) return;
    const Playhead before_last{workspace().commands() - 1, std::numeric_limits<std::size_t>::max()};
    const std::string what = command_excerpt(workspace().entries().back().command, 80);
    if (travel([&] { workspace().seek(before_last); })) {
        workspace().undo();
        notice =
            Notice::news("Undone: " + what, size_text(workspace().tree()), {{"Redo", [this] { redo(); }}});
    }
    ++edits_;
}

void Session::redo(std::size_t commands) {
    interrupt();
    const auto redo_all = [&] {
        for (std::size_t i = 0; i < commands; ++i) workspace().redo();
    };
    if (commands == 1 && workspace().moves_quickly()) {
        redo_all();
    } else {
        patiently("Redoing", [&] {
            const Playhead before = workspace().playhead();
            const std::size_t done = workspace().commands();
            try {
                redo_all();
                stop_if_cancelled();
            } catch (...) {
                while (workspace().commands() > done) workspace().undo();
                workspace().seek(before);
                throw;
            }
        });
    }
    ++edits_;
}

void Session::step(bool (Workspace::*move)()) {
    interrupt();
    presenter.blank = presenter.pointing = false;
    // A clicker has no other way back to the lesson.
    if (presenter.on && on_detour() && move == &Workspace::step_forward && at_end()) {
        end_detour();
        return;
    }
    travel([&] { (workspace().*move)(); });
}

void Session::seek(Playhead target) {
    interrupt();
    travel([&] { workspace().seek(target); });
}

void Session::skip_to_start() {
    // A command that has only just begun to play is the one that is meant.
    if (workspace().playhead().step == 0 && !playback.playing()) step(&Workspace::step_back);
    seek({workspace().playhead().entry, 0});
}

void Session::skip_to_end() {
    if (workspace().playhead().step + 1 == workspace().entry().steps() &&
        workspace().playhead() != workspace().end())
        step(&Workspace::step_forward);
    seek({workspace().playhead().entry, std::numeric_limits<std::size_t>::max()});
}

void Session::toggle_playing() {
    const bool was_playing = playback.playing();
    interrupt();
    if (was_playing) return;
    if (at_end()) {
        replay(workspace().end().entry);
    } else {
        playback.play(workspace().end().entry, now_);
    }
}

void Session::replay(std::size_t entry) {
    latest_run_.reset();
    seek({entry, 0});
    if (!notice) playback.play(entry, now_ + Playback::dwell(settings.speed));
}

void Session::present() {
    interrupt();
    if (presenter.on) end_detour();
    const bool prepared = work().is_lesson() || (!work().path.empty() && at_end());
    if ((presenter.on || prepared) && !on_detour() && practice.quiz() == nullptr)
        seek(work().is_lesson() ? opening_of(workspace()) : workspace().start());
    present_from_here();
}

void Session::present_from_here() {
    interrupt();
    presenter = {.on = true, .code = presenter.code};
}

void Session::stop_presenting() {
    left_presenting_ = left_presenting_ || presenter.on;
    presenter = {};
}

void Session::resume_presenting() {
    if (left_presenting_ && !at_end()) {
        present_from_here();
    } else {
        present();
    }
}

std::string_view Session::against(Tool chosen) const {
    constexpr std::array routines{Routine::insert, Routine::remove, Routine::search, Routine::insert,
                                  Routine::circle, Routine::box,    Routine::nearest};
    for (const Record& side : workspace().entry().sides) {
        const std::string_view why =
            side.tree->structure().lacks(routines.at(static_cast<std::size_t>(chosen)));
        if (!why.empty()) return why;
    }
    return "";
}

void Session::choose_tool(Tool chosen) {
    end_trial();
    if (const std::string_view why = against(chosen); !why.empty()) {
        notice = {std::string(why)};
        return;
    }
    tool_before_turn_.reset();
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
    view.ahead = inserts_ahead(workspace());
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
    // The commands of a detour are told in full, whatever the remark before them asks.
    workspace().choose_detail(on_detour() ? detail.value_or(Detail::every_step) : detail);
    const auto advance = [this] { playback.advance(workspace(), now_, settings.speed); };
    if (now_ < playback.next_step_due()) {
        advance();
    } else if (!travel(advance)) {
        playback.pause();
    }
    if (std::optional<Notice> said = jobs.collect()) notice = std::move(said);
    if (system == nullptr || now_ < work().autosave_due()) return;
    std::optional<std::string> failure;
    patiently("Keeping a copy of your work", [&] { failure = work().autosave(*system, now_); });
    if (failure) notice = {"Your work is not being kept against a crash, so save it yourself.", *failure};
}

double Session::next_due() const {
    return std::min({playback.next_step_due(), system == nullptr ? infinity : shelf_.shown().autosave_due(),
                     jobs.has_tasks() ? now_ + 0.2 : infinity});
}

void Session::follow() {
    practice.hold_playhead();
    if (std::exchange(followed_, stamp()) == stamp()) return;
    follow_lesson();
    if (!against(tool).empty()) choose_tool(Tool::insert);
    view.ahead = inserts_ahead(workspace());
    view.follow(workspace().entry(), practice.frame(0),
                trial_ || workspace().playhead().entry == held_entry_);
}

}  // namespace treeplane
