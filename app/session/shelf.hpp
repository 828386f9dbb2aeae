// The work on show, and what waits behind it: the user's own during a lesson, and the lesson during a detour.
#pragma once

#include <memory>
#include <utility>

#include "app/session/work.hpp"

namespace treeplane {

/// Whatever takes a work off show for good returns it, since freeing it can be long.
class Shelf {
public:
    Work& shown() { return *shown_; }
    const Work& shown() const { return *shown_; }
    /// The user's own, even while it waits.
    const Work& own() const { return own_ ? *own_ : *shown_; }
    std::unique_ptr<Work> replace(std::unique_ptr<Work> work) {
        return std::exchange(shown_, std::move(work));
    }

    bool in_lesson() const { return own_ != nullptr; }
    /// The work on show waits, and blank work takes its place.
    void enter_lesson() { own_ = replace(std::make_unique<Work>()); }
    std::unique_ptr<Work> leave_lesson() { return replace(std::move(own_)); }

    /// A command given in the middle of a lesson runs on a copy of the lesson so far. That is a detour.
    bool on_detour() const { return paused_ != nullptr; }
    /// Only on a detour.
    Work& paused() const { return *paused_; }
    void begin_detour(std::unique_ptr<Work> copy) { paused_ = replace(std::move(copy)); }
    std::unique_ptr<Work> end_detour() { return replace(std::move(paused_)); }

private:
    std::unique_ptr<Work> shown_ = std::make_unique<Work>();
    std::unique_ptr<Work> own_;
    std::unique_ptr<Work> paused_;
};

}  // namespace treeplane
