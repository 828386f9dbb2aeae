// From a record's events to frames.
#pragma once

#include <functional>

#include "core/explain/frame.hpp"
#include "core/trace/record.hpp"

namespace treeplane {

class Narrator {
public:
    /// Without `picture`, a frame has its sentences, pseudocode and calls, but not all that a view needs.
    explicit Narrator(const Record& record, bool picture = true) : record_(&record), picture_(picture) {}

    /// The record's tree must have been played to this step. Going forward costs only the steps between.
    const Frame& at(std::size_t step);

private:
    const Record* record_;
    bool picture_;
    Frame frame_;
    std::size_t marked_ = 0;  // How many steps the marks cover.
};

/// Plays a finished record from its start, and leaves it finished again.
void for_each_frame(const Record& record, const std::function<void(const Step&, const Frame&)>& visit,
                    bool picture = true);

/// "delete", "min x": a call without its arguments.
std::string routine_text(const Tree& tree, const Call& call);

/// Whether an event is a turning point, worth jumping to.
bool is_key(const Event& event);

}  // namespace treeplane
