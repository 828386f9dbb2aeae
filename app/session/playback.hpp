// Stepping by the clock.
#pragma once

#include <optional>

#include "core/workspace/workspace.hpp"

namespace treeplane {

class Playback {
public:
    bool playing() const { return last_entry_.has_value(); }
    /// Infinite while paused.
    double next_step_due() const { return playing() ? due_ : infinity; }

    /// Plays on to the end of that entry. The first step comes at time `first_step`.
    void play(std::size_t last_entry, double first_step) {
        last_entry_ = last_entry;
        due_ = first_step;
    }
    void pause() { last_entry_.reset(); }

    /// How long a step stays up, in seconds.
    static double dwell(double speed) { return 1.5 / speed; }

    /// Takes one step if it is due: never more, however late it is.
    void advance(Workspace& workspace, double now, double speed) {
        if (!last_entry_) return;
        const auto finished = [&, last = *last_entry_] {
            const Playhead at = workspace.playhead();
            return at == workspace.end() || (at.entry >= last && at.step + 1 == workspace.entry().steps());
        };
        if (now >= due_ && !finished()) {
            workspace.step_forward();
            due_ = now + dwell(speed);
            // A remark takes as long to read as it takes.
            if (std::holds_alternative<command::Say>(workspace.entry().command)) pause();
        }
        if (finished()) pause();
    }

private:
    std::optional<std::size_t> last_entry_;
    double due_ = 0;
};

}  // namespace treeplane
