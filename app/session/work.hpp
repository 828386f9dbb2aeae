// A workspace as a document: its file, whether it has changed, and its autosave.
#pragma once

#include <filesystem>
#include <memory>

#include "app/session/autosave.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {

class Work {
public:
    bool modified() const { return workspace.revision() != saved_revision_; }
    void mark_unmodified() { saved_revision_ = workspace.revision(); }
    /// For work that no file holds, such as what was recovered.
    void mark_modified() { saved_revision_ = never; }
    void replace(Workspace revised);
    /// The lesson's title, the file's name, or nothing.
    std::string title() const;
    /// Whether it has a title or a remark.
    bool is_lesson() const;

    /// The autosave stays. Throws UnwritableFile or Cancelled.
    void save_as(const std::filesystem::path& file);

    /// When the autosave next needs attention; infinite if it does not.
    double autosave_due() const;
    /// Brings the autosave up to date, if that is due. Returns why it cannot, when it first cannot.
    std::optional<std::string> autosave(System& system, double now);
    /// The same at once, waiting for the disk. True if the work is safe.
    bool autosave_now(System& system);
    void discard_autosave();

    /// Whether nothing in it is the user's: it was opened aside, and has been neither changed nor saved.
    bool borrowed() const { return opened_aside && path.empty() && !modified(); }

    Workspace workspace;
    bool opened_aside = false;  ///< As a lesson, an exercise or a link is.
    bool illustrates = false;   ///< Its rules were chosen to show something, and are not the user's course's.
    std::filesystem::path path;  ///< Empty until it has been saved, or if it was not opened from a script.

private:
    static constexpr std::size_t never = std::numeric_limits<std::size_t>::max();
    bool autosave_is_behind() const { return modified() && kept_revision_ != workspace.revision(); }
    /// Hands the autosave the commands that it lacks.
    void send_changes();
    Autosave& keep(System& system);

    std::size_t saved_revision_ = 0;
    std::size_t kept_revision_ = never;
    std::vector<std::size_t> kept_serials_;  // Of the commands that the autosave has.
    double pause_until_ = -infinity;
    bool outcome_unknown_ = false;  // Of the last write.
    std::unique_ptr<Autosave> autosave_;
    mutable std::size_t searched_revision_ = never;  // For `is_lesson`, which every frame asks.
    mutable bool is_lesson_ = false;
};

/// Where a lesson opens: at its first step, and never at the blank start.
inline Playhead opening_of(const Workspace& workspace) {
    return {std::max<std::size_t>(workspace.start().entry, 1), 0};
}

/// The first entry with that kind of command, or 0.
template <class Kind>
std::size_t first_entry(const Workspace& workspace,
                        std::size_t among = std::numeric_limits<std::size_t>::max()) {
    for (std::size_t i = 1; i < std::min(workspace.entries().size(), among); ++i) {
        if (std::holds_alternative<Kind>(workspace.entries()[i].command)) return i;
    }
    return 0;
}

}  // namespace treeplane
