// All the state of an open window, and all that can be done to it. It knows nothing of widgets.
#pragma once

#include <functional>
#include <memory>
#include <set>
#include <span>

#include "app/session/jobs.hpp"
#include "app/session/playback.hpp"
#include "app/session/practice.hpp"
#include "app/session/settings.hpp"
#include "app/session/shelf.hpp"
#include "app/session/viewpoint.hpp"

namespace treeplane {

enum class Tool : std::uint8_t { insert, remove, search, move, circle, box, nearest };
enum class SideTab : std::uint8_t { steps, rules, practice, keys };

/// Commands that come from the pointer are about what is in view, so the view holds still for them.
enum class GivenBy : std::uint8_t { typing, pointer };

struct Presenter {
    bool on = false;
    bool blank = false;
    bool spotlight = false;
    bool code = false;
    bool pointing = false;  ///< The mouse has moved since the last step.
};

class Session {
public:
    /// Without a system, nothing is autosaved, and there are no threads.
    explicit Session(System* on = nullptr) : system(on) {}

    /// Replaces the work. A lesson opens paused where it starts, and any other at its end.
    /// False if it was cancelled.
    bool open(const Script& script, const std::filesystem::path& file);
    /// The user's own work waits until `leave_lesson`. False if it was cancelled.
    bool open_lesson(const Script& script);
    void leave_lesson();
    bool in_lesson() const { return shelf_.in_lesson(); }
    bool on_detour() const { return shelf_.on_detour(); }
    void end_detour();
    /// Whether the detour is from a lesson of the user's own, and has no file to itself.
    bool can_keep_detour() const;
    /// Makes its commands part of that lesson, where it left off.
    void keep_detour();
    /// Whether the playhead is among a lesson's steps, where a command would be a detour, and not where its
    /// author is adding to it.
    bool follows_a_lesson() const;
    /// Replaces the history by an edited one, and shows that entry. An edited detour is no longer
    /// something to drop: it joins the user's lesson, or takes the place of a borrowed one.
    void revise(Script script, std::size_t entry);
    Work& work() { return shelf_.shown(); }
    const Work& work() const { return shelf_.shown(); }
    const Work& own_work() const { return shelf_.own(); }

    Workspace& workspace() { return shelf_.shown().workspace; }
    const Workspace& workspace() const { return shelf_.shown().workspace; }
    /// The one that the next command runs on. Its nodes stand as at the playhead.
    const Tree& latest_tree() const { return workspace().entries().back().tree(); }
    bool at_end() const { return workspace().playhead() == workspace().end(); }
    bool comparing() const { return workspace().entry().sides.size() > 1; }
    /// Whether a file that is read is a copy, and one that is written a download.
    bool in_browser() const { return system != nullptr && system->traits.downloads; }
    const Theme& theme() const { return theme_named(settings.theme); }

    /// Runs all of the commands; or none of them, and returns why not.
    std::optional<std::string> attempt(std::span<const Command> commands, GivenBy given_by);
    /// The same, with a refusal shown as a notice.
    bool run_all(std::span<const Command> commands, GivenBy given_by = GivenBy::typing);
    void run(const Command& command, GivenBy given_by = GivenBy::typing);

    /// The files that this window has read, which no export may replace.
    std::vector<std::filesystem::path> inputs() const { return {inputs_.begin(), inputs_.end()}; }
    void note_input(const std::optional<std::filesystem::path>& file);

    /// Shows the end of a command without keeping it.
    void try_out(const Command& command);
    /// Ends a drag: its command enters the history, and stays at its end, ready to be stepped through.
    void keep(const Command& command);
    void end_trial();
    const std::optional<Command>& trial() const { return trial_; }

    void undo();
    void redo(std::size_t commands = 1);
    /// Moves the playhead by hand, which pauses.
    void step(bool (Workspace::*move)());
    void seek(Playhead target);
    /// To an end of this command; or from there, to that end of its neighbour.
    void skip_to_start();
    void skip_to_end();
    void toggle_playing();
    void replay(std::size_t entry);

    /// A lesson is shown from its start. So is saved work that is at its end, and any that is being presented
    /// already.
    void present();
    void present_from_here();
    void stop_presenting();
    /// As `present`; but a presentation that was left part-way goes on from here.
    void resume_presenting();
    /// Why a tree on show has no use for the tool. Empty if all have.
    std::string_view against(Tool chosen) const;
    /// A notice says why, if the tool is of no use.
    void choose_tool(Tool chosen);
    void show_tab(SideTab tab);
    /// Drops a trial, a notice and the selection.
    void cancel();
    void accept(const Notice::Offer& offer);
    void fit();
    void face(const Facing& facing);
    void change_zoom(int steps);

    /// As Jobs::run. If the job is cancelled or runs out of memory, this is false, and a notice says so.
    bool patiently(const std::string& what, const std::function<void()>& job, double seconds = infinity);

    /// Called once a frame, with the time in seconds.
    void advance_to(double time);
    /// When it must be called next, if nothing else happens.
    double next_due() const;
    double now() const { return now_; }

    /// Differs whenever the frames to show do.
    struct Stamp {
        std::size_t edits = 0;
        Playhead playhead;
        bool operator==(const Stamp&) const = default;
    };
    Stamp stamp() const { return {edits_ + practice.changes(), workspace().playhead()}; }
    /// Brings the view up to date with the playhead.
    void follow();

    System* const system;
    Jobs jobs{system};
    Settings settings;
    Playback playback;
    Viewpoint view;
    Presenter presenter;
    Practice practice{*this};
    std::optional<Detail> detail;  ///< How many steps are told. By default all, or as a lesson has it.
    Tool tool = Tool::insert;
    int neighbours = 1;            ///< k, for the Nearest tool.
    bool nearest_follows = false;  ///< Until the first click or step with that tool.
    SideTab side_tab = SideTab::steps;
    std::optional<Notice> notice;

private:
    /// Every action ends a trial, a notice and a playback.
    void interrupt();
    void begin_showing(std::size_t first_entry);
    void work_replaced();
    /// Work in which the script has run; or null, if that was cancelled.
    std::unique_ptr<Work> work_from(const Script& script, const std::string& what,
                                    std::vector<std::string>& refusals);
    void begin_work(std::unique_ptr<Work> work, const std::vector<std::string>& refusals);
    /// Removes its autosave and frees it, either of which can be long.
    void discard(std::unique_ptr<Work> work);
    void set_aside_safely();
    /// False if it was cancelled.
    bool detour_if_in_lesson();
    /// Moves the playhead; or leaves it, if that is long and is cancelled.
    bool travel(const std::function<void()>& move);
    void drop_empty_detour();
    void offer_larger_world(const Command& refused);
    // These two are in guide.cpp.
    /// Hands the student the tool that a remark asks for, and notes a lesson that has been finished.
    void follow_lesson();
    /// Puts the student's command in place of the one that a remark awaits. False if it is not awaited.
    bool take_turn(std::span<const Command> commands);

    Shelf shelf_;
    std::set<std::filesystem::path> inputs_;
    std::optional<Command> trial_;
    double next_trial_ = 0;  // After one that was too slow, there is none until this time.
    std::size_t edits_ = 0;
    std::size_t held_entry_ = 0;             // The view holds still during this entry.
    std::optional<std::size_t> latest_run_;  // The first entry of the commands that were given last.
    std::size_t detour_from_ = 0;            // How many of the lesson's commands the detour began with.
    std::optional<Tool> tool_before_turn_;
    bool left_presenting_ = false;
    Stamp followed_;
    double now_ = 0;
};

}  // namespace treeplane
