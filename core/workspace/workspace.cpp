#include "core/workspace/workspace.hpp"

#include <fmt/format.h>

#include "core/base/progress.hpp"
#include "core/workspace/remark_frame.hpp"
#include "core/workspace/stretches.hpp"
#include "core/workspace/telling.hpp"

namespace treeplane {
namespace {

/// The last commands of a script always keep their steps. The earlier ones do until there are this many.
constexpr std::size_t last_commands_watched = 200;
constexpr std::size_t most_steps_of_a_script = 2'000'000;

/// So many changes are played within a frame.
constexpr std::size_t changes_played_at_once = 50'000;

/// A static tree's lists are many times its points, and it can make them again if the playhead comes back.
void shed_replaced_trees(const Entry& previous, const Entry& entry) {
    constexpr std::size_t most_points_kept_built = 1000;
    for (std::size_t side = 0; side < previous.sides.size(); ++side) {
        const std::shared_ptr<Tree>& tree = previous.sides[side].tree;
        const bool replaced = side >= entry.sides.size() || entry.sides[side].tree != tree;
        if (replaced && tree->size() > most_points_kept_built) tree->shed_nodes();
    }
}

/// Steps here count from 1, so that 0 is the state before the entry.
void play(const Entry& entry, std::size_t from, std::size_t to) {
    for (const Record& side : entry.sides) {
        const auto changes = [&steps = side.trace.steps](std::size_t step) {
            return step == 0 ? 0 : steps[std::min(step, steps.size()) - 1].changes;
        };
        side.trace.play(*side.tree, changes(from), changes(to));
        if (side.amendment) side.tree->amend(to == 0 ? side.amendment->first : side.amendment->second);
    }
}

}  // namespace

std::string document_text(const Command& command, const Comments& comments) {
    return fmt::format("{}{}{}{}\n{}", comments.above, document_text(command),
                       comments.beside.empty() ? "" : " ", comments.beside, comments.below);
}

Workspace::Workspace() {
    entries_.push_back(Entry::blank());
}

std::optional<std::string> Workspace::append(const Command& command, bool watching, bool on_trial) {
    move_to(end());
    const bool begins_stretch = !on_trial && stretch_ends_before(command);
    // The place is made first, since there is no taking back a command that has no entry.
    Entry& entry = entries_.emplace_back();
    try {
        const Entry& previous = entries_[playhead_.entry];
        entry = begins_stretch ? perform(command, apart(previous), watching)
                               : perform(command, previous, watching);
    } catch (...) {
        entries_.pop_back();
        throw;
    }
    if (entry.refused()) {
        std::string refusal = entry.outcome().message;
        entries_.pop_back();
        return refusal;
    }
    entry.serial = ++serials_;
    entry.kept.watched = watching;
    changes_ += changes_in(entry);
    if (!on_trial) shed_replaced_trees(entries_[playhead_.entry], entry);
    playhead_ = end();
    add_to_stretch(begins_stretch);
    narrators_ = {};
    return std::nullopt;
}

std::optional<std::string> Workspace::run(const Command& command) {
    return run_all({&command, 1});
}

std::optional<std::string> Workspace::run_all(std::span<const Command> commands) {
    end_trial();
    if (commands.empty()) return std::nullopt;
    const Playhead before = playhead_;
    const std::size_t kept = entries_.size();
    const auto take_back = [&] {
        while (entries_.size() > kept) take_last();
        recall(kept - 1);
        recall(before.entry);
        move_to(before);
    };
    try {
        OuterMeter meter("Running commands", commands.size(), 16);
        std::size_t steps = 0;
        for (std::size_t i = 0; i < commands.size(); ++i, meter.advance()) {
            std::optional<std::string> refusal = append_one_of_many(commands[i], commands.size() - i, steps);
            if (!refusal) continue;
            take_back();
            return refusal;
        }
        stop_if_cancelled();
    } catch (...) {
        take_back();
        throw;
    }
    undone_.clear();
    ++revision_;
    return std::nullopt;
}

std::optional<std::string> Workspace::append_one_of_many(const Command& command, std::size_t left,
                                                         std::size_t& steps) {
    const bool near_the_end = left <= last_commands_watched;
    const bool postponed = !near_the_end && is_query(command);
    std::optional<std::string> refusal =
        append(command, near_the_end || (!postponed && steps < most_steps_of_a_script));
    if (refusal) return refusal;
    Entry& entry = entries_.back();
    if (postponed) postpone(entry);
    for (Record& side : entry.sides) {
        side.trace.steps.shrink_to_fit();
        steps += side.trace.steps.size();
    }
    return std::nullopt;
}

std::vector<std::string> Workspace::run(const Script& script) {
    end_trial();
    std::vector<std::string> refusals;
    OuterMeter meter("Running commands", script.size(), 16);
    std::size_t steps = 0;
    for (std::size_t i = 0; i < script.size(); ++i, meter.advance()) {
        const ScriptLine& line = script[i];
        if (const auto refusal = append_one_of_many(line.command, script.size() - i, steps)) {
            refusals.push_back(fmt::format("Line {}: {}", line.number, *refusal));
            entries_.back().comments.below += document_text(line.command, line.comments);
        } else {
            entries_.back().comments = line.comments;
            add_guesses(entries_.back(), line.warnings);
            undone_.clear();
            ++revision_;
        }
    }
    stop_if_cancelled();
    record_if_postponed();
    return refusals;
}

Script Workspace::lines_from(std::size_t first) const {
    Script lines;
    lines.reserve(commands() + 1 - first);
    for (std::size_t i = first; i <= commands(); ++i)
        lines.push_back({i, entries_[i].command, entries_[i].comments});
    return lines;
}

Script Workspace::script() const {
    Script lines = lines_from(1);
    if (!lines.empty()) lines[0].comments.above.insert(0, entries_[0].comments.below);
    return lines;
}

std::string Workspace::preamble() const {
    return fmt::format("treeplane {}\n{}", format_version, entries_.front().comments.below);
}

std::string Workspace::document() const {
    std::string text = preamble();
    Meter meter("Writing commands", commands());
    for (std::size_t i = 1; i <= commands(); ++i, meter.advance())
        text += document_text(entries_[i].command, entries_[i].comments);
    return text;
}

std::optional<std::string> Workspace::try_out(const Command& command) {
    end_trial();
    std::optional<std::string> refusal = append(command, true, true);
    on_trial_ = !refusal;
    return refusal;
}

void Workspace::end_trial() {
    if (std::exchange(on_trial_, false)) take_last();
}

Entry Workspace::take_last() {
    move_to({entries_.size() - 2, std::numeric_limits<std::size_t>::max()});
    Entry last = std::move(entries_.back());
    changes_ -= changes_in(last);
    entries_.pop_back();
    return last;
}

void Workspace::undo() {
    end_trial();
    if (!can_undo()) return;
    seek({entries_.size() - 2, std::numeric_limits<std::size_t>::max()});
    undone_.push_back(take_last());
    ++revision_;
}

void Workspace::redo() {
    end_trial();
    if (!can_redo()) return;
    if (const Entry& next = undone_.back(); next.kept.forgotten) {
        const Uninterrupted whole;
        if (append(next.command, true)) return;
        entries_.back().comments = next.comments;
        entries_.back().serial = next.serial;
        keep_warnings(entries_.back(), next);
    } else {
        entries_.push_back(std::move(undone_.back()));
        changes_ += changes_in(entries_.back());
    }
    undone_.pop_back();
    ++revision_;
    seek(end());
}

bool Workspace::moves_quickly() const {
    const bool has_forgotten =
        entries_.back().kept.stretch > 1 || (can_redo() && undone_.back().kept.forgotten);
    return !has_forgotten && entries_.size() <= last_commands_watched &&
           changes_ + (can_redo() ? changes_in(undone_.back()) : 0) <= changes_played_at_once;
}

void Workspace::seek(Playhead target) {
    recall(std::min(target.entry, entries_.size() - 1));
    move_to(target);
    if (record_if_postponed()) move_to(target);
    // Steps name nodes by their ids. Those of a static tree's insert or delete name none.
    const Command& command = entry().command;
    if (std::holds_alternative<command::Insert>(command) || std::holds_alternative<command::Delete>(command))
        return;
    for (const Record& side : entry().sides) side.tree->catch_up();
}

/// A remark is about the picture that the command before it ended with, unless it points elsewhere.
std::size_t Workspace::subject() const {
    std::size_t about = playhead_.entry;
    while (std::holds_alternative<command::Say>(entries_[about].command) &&
           !entries_[about].outcome().pointed_at)
        --about;
    return about;
}

bool Workspace::record_if_postponed() {
    const std::size_t about = subject();
    Entry& query = entries_[about];
    if (!query.postponed) return false;
    // Neither it nor the remarks after it have changed the trees.
    const Uninterrupted whole;
    query.sides = perform(query.command, query, true).sides;
    query.postponed = false;
    query.kept.watched = true;
    narrators_ = {};
    return true;
}

void Workspace::move_to(Playhead target) {
    if (target.entry >= entries_.size()) target = end();
    target.step = std::min(target.step, entries_[target.entry].steps() - 1);
    if (target.entry != playhead_.entry) narrators_ = {};

    std::size_t played = playhead_.step + 1;
    for (; playhead_.entry < target.entry; ++playhead_.entry, played = 0)
        play(entry(), played, entry().steps());
    for (; playhead_.entry > target.entry; --playhead_.entry, played = entry().steps())
        play(entry(), played, 0);
    play(entry(), played, target.step + 1);
    playhead_ = target;
}

std::size_t Workspace::shown_from(std::size_t entry) const {
    while (entry + 1 < entries_.size() && entries_[entry].silent()) ++entry;
    return entry;
}

Playhead Workspace::start() const {
    return {entries_.size() > 1 && entries_[1].silent() ? shown_from(1) : 0, 0};
}

bool Workspace::step_forward() {
    if (playhead_ == end()) return false;
    const bool within = playhead_.step + 1 < entry().steps();
    seek(within ? Playhead{playhead_.entry, playhead_.step + 1}
                : Playhead{shown_from(playhead_.entry + 1), 0});
    std::size_t step = playhead_.step;
    while (!is_told(entry(), step, detail())) ++step;
    seek({playhead_.entry, step});
    return true;
}

bool Workspace::step_back() {
    if (!one_step_back()) return false;
    while (!is_told(entry(), playhead_.step, detail()) && one_step_back()) {
    }
    return true;
}

bool Workspace::one_step_back() {
    if (playhead_ <= start()) return false;
    if (playhead_.step > 0) {
        seek({playhead_.entry, playhead_.step - 1});
        return true;
    }
    std::size_t earlier = playhead_.entry - 1;
    while (entries_[earlier].silent()) --earlier;
    seek({earlier, std::numeric_limits<std::size_t>::max()});
    return true;
}

bool Workspace::is_key_step(std::size_t step) const {
    return is_told(entry(), step, Detail::key_steps);
}

bool Workspace::next_key_step() {
    if (!step_forward()) return false;
    while (!is_key_step(playhead_.step)) step_forward();
    return true;
}

bool Workspace::previous_key_step() {
    if (!step_back()) return false;
    while (!is_key_step(playhead_.step)) step_back();
    return true;
}

const Frame& Workspace::frame(std::size_t side) {
    std::optional<Narrator>& narrator = narrators_.at(side);
    std::optional<Frame>& remark = remarks_.at(side);
    const Record& record = entry().sides.at(side);
    record.tree->catch_up();
    if (!narrator) {
        narrator.emplace(record);
        remark.reset();
        if (std::holds_alternative<command::Say>(entry().command))
            remark = remark_frame(entries_, playhead_.entry, subject(), side);
    }
    return remark ? *remark : narrator->at(std::min(playhead_.step, record.trace.steps.size() - 1));
}

}  // namespace treeplane
