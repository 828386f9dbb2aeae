// A history's memory is bounded. A `move` or a `tree` makes a whole new tree, and a scapegoat can rebuild
// most of one at each insert, so to keep every record would take the product of the commands and the points.
//
// So the entries come in stretches, each on trees of its own. Only a few stretches keep their records. For
// any other, the commands run again, from the nearest stretch before it that has. Most histories are one
// stretch.
#include "core/workspace/stretches.hpp"

#include "core/base/progress.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {
namespace {

/// A stretch is full when it has this much, and also so many times its trees.
constexpr std::size_t bytes_in_a_stretch = std::size_t{16} << 20U;
constexpr std::size_t trees_in_a_stretch = 4;
/// So much for each command grows only as the script does, and is not counted.
constexpr std::size_t usual_bytes = std::size_t{16} << 10U;

std::size_t bytes_of(const Tree& tree) {
    const std::size_t side = tree.tiling().side();
    return tree.points().next_id() * (80 + 16 * tree.dims()) +
           std::min(tree.size(), side) * side * sizeof(NodeId);
}

std::size_t bytes_of(const Record& record) {
    const Outcome& outcome = record.outcome;
    const std::size_t listed = record.trace.listed + (outcome.points ? outcome.points->size() : 0) +
                               (outcome.cost ? outcome.cost->visited.size() : 0);
    // Most changes hang a new node.
    return record.trace.changes.size() * (sizeof(Change) + sizeof(Node) * 2) +
           record.trace.steps.size() * sizeof(Step) + listed * sizeof(PointId) +
           (outcome.notation ? outcome.notation->size() : 0);
}

/// What a record leaves behind: no steps, no answer, and no points. `bare` may serve for its tree.
void forget(Record& record, std::shared_ptr<Tree>& bare) {
    const Setup& setup = record.tree->setup();
    if (!bare || bare->setup().structure != setup.structure || bare->rules() != setup.rules)
        bare = std::make_shared<Tree>(setup, PointStore(), Box());
    Outcome& outcome = record.outcome;
    record = {
        bare,
        {},
        {outcome.status, std::move(outcome.message), std::move(outcome.detail), std::move(outcome.warnings)}};
    record.trace.steps.push_back({event::Concluded{}});
}

void forget(Entry& entry, std::shared_ptr<Tree>& bare) {
    for (Record& side : entry.sides) forget(side, bare);
    entry.postponed = entry.kept.forgotten = true;
}

}  // namespace

bool is_remark(const Command& command) {
    return std::holds_alternative<command::Say>(command) || std::holds_alternative<command::Start>(command);
}

bool is_query(const Command& command) {
    using namespace command;
    return std::holds_alternative<Search>(command) || std::holds_alternative<Extreme>(command) ||
           std::holds_alternative<Circle>(command) || std::holds_alternative<BoxSearch>(command) ||
           std::holds_alternative<Nearest>(command) || std::holds_alternative<Count>(command);
}

void postpone(Entry& entry) {
    entry.postponed = true;
    for (Record& side : entry.sides) {
        side.outcome.points.reset();
        side.outcome.cost.reset();
    }
}

std::size_t changes_in(const Entry& entry) {
    std::size_t changes = 0;
    for (const Record& side : entry.sides) changes += side.trace.changes.size();
    return changes;
}

void keep_warnings(Entry& entry, const Entry& earlier) {
    for (std::size_t side = 0; side < entry.sides.size(); ++side)
        entry.sides[side].outcome.warnings = earlier.sides.at(side).outcome.warnings;
}

bool Workspace::stretch_ends_before(const Command& command) const {
    std::size_t trees = 0;
    for (const Record& side : entries_.back().sides) trees += bytes_of(*side.tree);
    // A remark shows the record of the command before it.
    return !is_remark(command) && entries_.back().kept.bytes / trees_in_a_stretch >
                                      std::max(bytes_in_a_stretch / trees_in_a_stretch, trees);
}

Entry Workspace::apart(const Entry& entry) {
    Entry copy{command::Clear{}, {}, entry.pinned, {}, entry.in_setup};
    copy.detail = entry.detail;
    copy.exhibit = entry.exhibit;
    copy.cautioned = entry.cautioned;
    for (const Record& side : entry.sides) {
        copy.sides.push_back({std::make_shared<Tree>(*side.tree), {}, {}});
        copy.sides.back().tree->reclaim();
    }
    return copy;
}

void Workspace::add_to_stretch(bool begins_one) {
    const std::size_t last = entries_.size() - 1;
    const Entry& previous = entries_[last - 1];
    Entry& entry = entries_[last];
    std::size_t bytes = 0;
    for (std::size_t side = 0; side < entry.sides.size(); ++side) {
        const Record& record = entry.sides[side];
        const bool same_tree = side < previous.sides.size() && record.tree == previous.sides[side].tree;
        bytes += same_tree ? 0 : bytes_of(*record.tree);
        // A query that nobody watched is about to drop its answer.
        bytes += entry.kept.watched || !is_query(entry.command) ? bytes_of(record) : 0;
    }
    entry.kept.stretch = begins_one ? last : previous.kept.stretch;
    entry.kept.bytes = (begins_one ? 0 : previous.kept.bytes) + bytes - std::min(bytes, usual_bytes);
    if (begins_one) forget_all_but(last);
}

void Workspace::forget_all_but(std::size_t entry) {
    const auto stretch_before = [&](std::size_t other) {
        return entries_[entries_[other].kept.stretch - 1].kept.stretch;
    };
    std::shared_ptr<Tree> bare;
    for (std::size_t last = stretch_before(entries_.size() - 1) - 1; last > 0;
         last = entries_[last].kept.stretch - 1) {
        const std::size_t first = entries_[last].kept.stretch;
        const bool near = first >= stretch_before(entry) && stretch_before(last) <= entry;
        if (near || entries_[last].kept.forgotten) continue;
        for (std::size_t i = first; i <= last; ++i) {
            changes_ -= changes_in(entries_[i]);
            forget(entries_[i], bare);
        }
        forget_undone();
    }
}

/// They may be on the trees of a stretch that is forgotten, or is made anew.
void Workspace::forget_undone() {
    std::shared_ptr<Tree> bare;
    for (auto next = undone_.rbegin(); next != undone_.rend() && !next->kept.forgotten; ++next)
        forget(*next, bare);
}

void Workspace::recall(std::size_t entry) {
    if (!entries_[entry].kept.forgotten) return;
    const Uninterrupted whole;
    const std::size_t first = entries_[entry].kept.stretch;
    std::size_t known = first - 1;
    while (entries_[known].kept.forgotten) --known;
    move_to({known, std::numeric_limits<std::size_t>::max()});
    std::size_t last = entry;
    while (last + 1 < entries_.size() && entries_[last + 1].kept.stretch == first) ++last;

    OuterMeter meter("Running commands again", last - known, 1);
    Entry state = apart(entries_[known]);
    for (std::size_t i = known + 1; i < first; ++i, meter.advance()) {
        if (is_query(entries_[i].command) || std::holds_alternative<command::Say>(entries_[i].command))
            continue;
        state = perform(entries_[i].command, state, false);
        for (const Record& side : state.sides) side.tree->reclaim();
    }
    std::deque<Entry> again;
    for (std::size_t i = first; i <= last; ++i, meter.advance()) {
        const Entry& old = entries_[i];
        again.push_back(perform(old.command, again.empty() ? state : again.back(), old.kept.watched));
        if (!old.kept.watched && is_query(old.command)) postpone(again.back());
        keep_warnings(again.back(), old);
    }

    for (std::size_t i = first; i <= last; ++i) {
        entries_[i].sides = std::move(again[i - first].sides);
        entries_[i].postponed = again[i - first].postponed;
        entries_[i].kept.forgotten = false;
        changes_ += changes_in(entries_[i]);
    }
    // The new trees stand at their last step, and the entries on the way there have nothing to play.
    playhead_ = {last, entries_[last].steps() - 1};
    narrators_ = {};
    forget_undone();
    forget_all_but(entry);
}

}  // namespace treeplane
