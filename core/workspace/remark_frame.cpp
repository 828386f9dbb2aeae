#include "core/workspace/remark_frame.hpp"

#include "core/explain/narrator.hpp"
#include "core/explain/teller.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

Frame remark_on(const Record& earlier, const command::Say& remark) {
    Narrator narrator(earlier);
    Frame frame = narrator.at(earlier.trace.steps.size() - 1);
    frame.now.what = remark.text;
    frame.now.why = remark.detail;
    frame.now.here = frame.now.toward = std::nullopt;
    frame.now.point = no_point;
    frame.now.tags.clear();
    if (!earlier.outcome.cost) frame.marks.entered.clear();
    frame.now.warnings.clear();
    frame.now.calls.clear();
    frame.now.code.current = Listing::no_line;
    frame.now.bounding_square = remark.square;
    return frame;
}

/// A place that a remark points at is marked, as no stored point shows where it is.
void mark_place(Frame& frame, const NamedPoint& about) {
    if (about.at.dims() == 0 || point_at(*frame.tree, about.at) != no_point) return;
    frame.marks.target = std::make_shared<NamedPoint>(about);
    frame.marks.target_pending = true;
}

/// Empty for a command that has none.
Pseudocode pseudocode_for(const Command& command, const Tree& tree) {
    using namespace command;
    const auto of = [&](Routine routine) { return pseudocode_of(routine, tree); };
    return std::visit(Match{[&](const Insert&) { return of(Routine::insert); },
                            [&](const Delete&) { return of(Routine::remove); },
                            [&](const Search&) { return of(Routine::search); },
                            [&](const Circle&) { return of(Routine::circle); },
                            [&](const BoxSearch&) { return of(Routine::box); },
                            [&](const Build&) { return of(Routine::build); },
                            [&](const Extreme& c) { return of(extreme_routine(c.side)); },
                            [&](const Nearest& c) {
                                return pseudocode_of(Routine::nearest, tree, static_cast<std::size_t>(c.k));
                            },
                            [](const auto&) { return Pseudocode(); }},
                      command);
}

/// With no algorithm behind it, a remark has the listing of the one that it leads up to.
void show_coming_code(Frame& frame, const std::deque<Entry>& entries, std::size_t next) {
    while (next < entries.size() && std::holds_alternative<command::Say>(entries[next].command)) ++next;
    if (next == entries.size() || entries[next].silent()) return;
    const Pseudocode coming = pseudocode_for(entries[next].command, *frame.tree);
    frame.now.code.lines.reserve(coming.lines.size());
    for (const Pseudocode::Line& line : coming.lines) frame.now.code.lines.push_back(line.text);
}

/// Only if the tree is the same by then, so that the query fits it.
void show_coming_query(Frame& frame, const std::deque<Entry>& entries, std::size_t remark) {
    std::size_t next = remark;
    while (next < entries.size() &&
           (entries[next].silent() || std::holds_alternative<command::Say>(entries[next].command)))
        ++next;
    if (next == entries.size() || &entries[next].tree() != &entries[remark].tree() || frame.marks.query)
        return;
    const Event& first = entries[next].sides.front().trace.steps.front().event;
    const auto* began = fact_of<event::QueryBegan>(first);
    if (began == nullptr) return;
    frame.marks.query = began->query;
    if (const auto* circle = std::get_if<CircleQuery>(began->query.get())) frame.now.reach = circle->radius;
}

}  // namespace

Frame remark_frame(const std::deque<Entry>& entries, std::size_t number, std::size_t subject,
                   std::size_t side) {
    const auto& remark = std::get<command::Say>(entries[number].command);
    const bool alone = subject == number || entries[subject].silent();
    Frame frame = alone ? Narrator(entries[number].sides.at(side)).at(0)
                        : remark_on(entries[subject].sides.at(side), remark);
    if (remark.about) mark_place(frame, *remark.about);
    if (remark.query) show_coming_query(frame, entries, number);
    if (frame.now.code.lines.empty()) show_coming_code(frame, entries, number + 1);
    return frame;
}

}  // namespace treeplane
