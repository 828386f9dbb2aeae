#include "core/workspace/workspace.hpp"

#include <fmt/core.h>

namespace treeplane {
namespace {

/// Steps here count from 1, so that 0 is the state before the entry.
void play(const Entry& entry, std::size_t from, std::size_t to) {
    for (const Record& side : entry.sides) {
        const auto changes = [&steps = side.trace.steps](std::size_t step) {
            return step == 0 ? 0 : steps[std::min(step, steps.size()) - 1].changes;
        };
        side.trace.play(*side.tree, changes(from), changes(to));
    }
}

Frame remark_on(const Record& earlier, const Outcome& remark) {
    Narrator narrator(earlier);
    Frame frame = narrator.at(earlier.trace.steps.size() - 1);
    frame.now.what = remark.message;
    frame.now.why = remark.detail;
    frame.now.here = frame.now.toward = std::nullopt;
    frame.now.point = no_point;
    frame.now.tags.clear();
    if (!earlier.outcome.cost) frame.marks.entered.clear();
    frame.now.warnings.clear();
    frame.now.calls.clear();
    frame.now.code.current = Listing::no_line;
    return frame;
}

std::string written(const Command& command, const Comments& comments) {
    return fmt::format("{}{}{}{}\n{}", comments.above, document_text(command),
                       comments.beside.empty() ? "" : " ", comments.beside, comments.below);
}

}  // namespace

Workspace::Workspace() {
    entries_.push_back(Entry::blank());
}

std::optional<std::string> Workspace::append(const Command& command) {
    seek(end());
    Entry entry = perform(command, entries_.back(), true);
    if (entry.refused()) return entry.outcome().message;
    entries_.push_back(std::move(entry));
    playhead_ = end();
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
    for (const Command& command : commands) {
        std::optional<std::string> refusal = append(command);
        if (!refusal) continue;
        while (entries_.size() > kept) take_last();
        seek(before);
        return refusal;
    }
    undone_.clear();
    ++revision_;
    return std::nullopt;
}

std::vector<std::string> Workspace::run(const Script& script) {
    std::vector<std::string> refusals;
    for (const ScriptLine& line : script) {
        if (const auto refusal = run(line.command)) {
            refusals.push_back(fmt::format("Line {}: {}", line.number, *refusal));
            entries_.back().comments.below += written(line.command, line.comments);
        } else {
            entries_.back().comments = line.comments;
        }
    }
    return refusals;
}

Script Workspace::script() const {
    Script lines;
    for (std::size_t i = 1; i + (on_trial_ ? 1 : 0) < entries_.size(); ++i)
        lines.push_back({i, entries_[i].command, entries_[i].comments});
    if (!lines.empty()) lines[0].comments.above.insert(0, entries_[0].comments.below);
    return lines;
}

std::string Workspace::document() const {
    std::string text = fmt::format("treeplane {}\n{}", format_version, entries_.front().comments.below);
    for (std::size_t i = 1; i + (on_trial_ ? 1 : 0) < entries_.size(); ++i)
        text += written(entries_[i].command, entries_[i].comments);
    return text;
}

std::optional<std::string> Workspace::try_out(const Command& command) {
    end_trial();
    std::optional<std::string> refusal = append(command);
    on_trial_ = !refusal;
    return refusal;
}

void Workspace::end_trial() {
    if (std::exchange(on_trial_, false)) take_last();
}

Entry Workspace::take_last() {
    seek({entries_.size() - 2, std::numeric_limits<std::size_t>::max()});
    Entry last = std::move(entries_.back());
    entries_.pop_back();
    return last;
}

void Workspace::undo() {
    end_trial();
    if (!can_undo()) return;
    undone_.push_back(take_last());
    ++revision_;
}

void Workspace::redo() {
    end_trial();
    if (!can_redo()) return;
    entries_.push_back(std::move(undone_.back()));
    undone_.pop_back();
    ++revision_;
    seek(end());
}

void Workspace::seek(Playhead target) {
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
    return true;
}

bool Workspace::step_back() {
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
    return step == 0 || std::any_of(entry().sides.begin(), entry().sides.end(), [&](const Record& side) {
               const std::vector<Step>& steps = side.trace.steps;
               return step < steps.size() && (step + 1 == steps.size() || is_key(steps[step].event));
           });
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
    if (!narrator) {
        narrator.emplace(record);
        remark.reset();
        // A remark is about the picture that the command before it ended with, unless it points elsewhere.
        std::size_t about = playhead_.entry;
        while (std::holds_alternative<command::Say>(entries_[about].command) &&
               !entries_[about].outcome().pointed_at)
            --about;
        if (about != playhead_.entry && !entries_[about].silent())
            remark = remark_on(entries_[about].sides.at(side), record.outcome);
    }
    return remark ? *remark : narrator->at(std::min(playhead_.step, record.trace.steps.size() - 1));
}

}  // namespace treeplane
