#include "core/explain/narrator.hpp"

#include <cctype>
#include <cmath>

#include "core/explain/teller.hpp"
#include "core/queries/search.hpp"
#include "core/structures/build.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_calls_shown = 40;

std::string call_text(const Call& call, const Teller& t) {
    const std::string name = routine_text(t.tree, call);
    if (call.count > 0) return fmt::format("{} {}", name, count_text(call.count, "point"));
    if (call.routine == Routine::insert && call.node != no_node)
        return "insert " + entry_name(t.tree, call.node);
    if (call.routine == Routine::search || call.routine == Routine::insert ||
        call.routine == Routine::remove || call.routine == Routine::splice) {
        return fmt::format("{} {}", name,
                           call.point != no_point ? t.name(call.point) : label(*t.marks.target));
    }

    if (call.node == no_node) return name + std::string(t.tree.structure().nouns().query_start);
    return fmt::format("{} at {}", name,
                       call.point != no_point ? t.name(call.point) : short_node_text(t.tree, call.node));
}

std::vector<std::string> calls_text(const Trace& trace, CallId innermost, const Teller& t) {
    std::vector<std::string> calls;
    for (CallId id = innermost; id != no_call; id = trace.calls[id].caller) {
        if (calls.size() == most_calls_shown) {
            calls.emplace_back("…");
            break;
        }
        calls.push_back(call_text(trace.calls[id], t));
    }
    std::reverse(calls.begin(), calls.end());
    return calls;
}

void mark_conclusion(const Record& record, Marks& marks) {
    const Outcome& outcome = record.outcome;
    marks.target_pending = false;
    marks.leaving = no_node;
    marks.candidates.clear();
    marks.lifted.clear();
    marks.waiting.clear();
    marks.strips.reset();
    // The cells of the steps that were shown would pass for all that were entered.
    if (record.trace.steps_left_out > 0) {
        marks.grid.cells.clear();
        if (!marks.grid.closed) marks.grid = {};
    }
    if (!outcome.cost) {
        marks.entered.clear();
        marks.pruned.clear();
    }
    if (!outcome.points || outcome.notation) return;
    (outcome.cost ? marks.answers : marks.lost) = *outcome.points;
    if (marks.topic == Routine::nearest) marks.ranked = marks.answers;
}

void keep_ranks(const Event& event, const Tree& tree, Marks& marks) {
    if (const auto* of_query = std::get_if<event::OfQuery>(&event)) rank(*of_query, tree, marks);
    if (const auto* of_queue = std::get_if<event::OfBestFirst>(&event)) rank(*of_queue, tree, marks);
}

void tell_conclusion(const Record& record, const Teller& t) {
    const Outcome& outcome = record.outcome;
    t.now.what = outcome.message;
    t.now.why = outcome.detail;
    t.now.warnings = outcome.warnings;
    if (record.trace.steps_left_out > 0) {
        const std::size_t shown = record.trace.steps.size() - 1;
        t.now.warnings.push_back(fmt::format("Only the first {} steps are shown, of {}.", count_text(shown),
                                             count_text(shown + record.trace.steps_left_out)));
        t.now.kinds.reset();
    }
    if (outcome.cost) t.now.examined = outcome.cost->examined();
    if (outcome.count) t.now.counted = outcome.count;
    if (outcome.pointed_at) t.now.here = outcome.pointed_at;
    if (outcome.journey)
        t.now.measures.push_back({outcome.journey->first, outcome.journey->second, "moved", Role::query});
    const std::vector<Step>& steps = record.trace.steps;
    if (steps.size() == 1) return;
    t.code(t.topic_code(), "done");
    // After a rebuild, or a test for one, it is the scapegoat's listing that has run last.
    if (t.marks.in_build && t.marks.topic != Routine::build) {
        t.code(scapegoat_pseudocode(), t.marks.topic == Routine::insert ? "rebuild" : "renew");
    } else if (std::holds_alternative<event::OfScapegoat>(steps[steps.size() - 2].event)) {
        t.code(scapegoat_pseudocode(), "depth");
    }
}

/// Read out in one line, "the radius is 2." and "3 > 2" would make 2.3.
void keep_numbers_apart(Moment& now) {
    const bool ends_in_number = now.what.size() > 1 && now.what.ends_with('.') &&
                                std::isdigit(static_cast<unsigned char>(now.what.end()[-2])) != 0;
    if (ends_in_number && now.why.find_first_of("-0123456789") == 0) now.why.insert(0, "Here ");
}

void count_piles(const Teller& t) {
    auto& piles = t.now.piles;
    for (const PointId point : t.now.loose) {
        const Slot slot = search(t.tree, t.tree.points()[point]).slot;
        const auto pile =
            std::find_if(piles.begin(), piles.end(), [&](const auto& one) { return one.first == slot; });
        ++(pile != piles.end() ? *pile : piles.emplace_back(slot, 0)).second;
    }
}

/// Of the points that were lifted out, those that are not back yet.
void find_loose(const Teller& t) {
    if (t.marks.lifted.empty()) return;
    const std::vector<PointId> placed = points_under(t.tree, t.tree.at(t.marks.lifted_from));
    const std::unordered_set<PointId> back(placed.begin(), placed.end());
    for (const PointId point : t.marks.lifted) {
        if (!back.contains(point)) t.now.loose.push_back(point);
    }
    if (t.now.loose.empty()) return;
    if (t.marks.in_build && t.now.loose.size() <= max_points_built_in_detail) count_piles(t);
    t.now.tray.title = "Waiting";
    for (const PointId point : t.now.loose) {
        t.now.tray.items.push_back({point, "", point == t.marks.sought ? Role::current : Role::plain});
    }
}

}  // namespace

std::string routine_text(const Tree& tree, const Call& call) {
    constexpr std::array names{"search", "insert", "delete", "min",     "max",    "build",
                               "split",  "circle", "box",    "nearest", "splice", "count"};
    const std::string_view name = names[static_cast<std::size_t>(call.routine)];
    const bool along_axis = call.axis != no_axis && call.routine != Routine::remove;
    return along_axis ? fmt::format("{} {}", name, tree.axis_name(call.axis)) : std::string(name);
}

std::string Teller::cite(double a, double b) const {
    std::string text = inequality_text(a, b);
    if (!is_word(a) && std::isfinite(a) && std::isfinite(b)) now.comparisons.push_back(text);
    return text;
}

std::string Teller::cite_cuts(Slot slot, Coordinates place) const {
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
        const Cut cut = tree.cut(slot.parent, which);
        cite(place[cut.axis], cut.value);
    }
    return comparison_text(tree, slot, place);
}

NamedPoint Teller::sought() const {
    if (marks.sought == no_point) return marks.target ? *marks.target : NamedPoint{};
    return named_point(tree.points(), marks.sought);
}

void Teller::mind_case(double a, double b) const {
    constexpr std::string_view note = " Letter case decides: capitals come before small letters.";
    if (case_decides(a, b) && !now.why.ends_with(note)) now.why += note;
}

Pseudocode Teller::topic_code() const {
    const auto* nearest = marks.query ? std::get_if<NearestQuery>(marks.query.get()) : nullptr;
    return pseudocode_of(marks.topic, tree, nearest != nullptr ? nearest->k : 1);
}

const Frame& Narrator::at(std::size_t step) {
    if (marked_ == step + 1) return frame_;
    if (marked_ > step) {
        frame_.marks = {};
        marked_ = 0;
    }
    const Trace& trace = record_->trace;
    for (; marked_ <= step; ++marked_) {
        std::visit(Match{[&](const event::Concluded&) { mark_conclusion(*record_, frame_.marks); },
                         [&](const auto& family) { mark(family, frame_.marks); }},
                   trace.steps[marked_].event);
        keep_ranks(trace.steps[marked_].event, *record_->tree, frame_.marks);
    }

    frame_.tree = record_->tree.get();
    frame_.now = {};
    const Teller teller{*frame_.tree, frame_.marks, frame_.now, picture_};
    frame_.now.calls = calls_text(trace, trace.steps[step].call, teller);
    if (trace.steps[step].call != no_call) frame_.now.call = trace.calls[trace.steps[step].call];
    if (record_->outcome.cost) frame_.now.examined = frame_.marks.examined.size();
    if (picture_ || frame_.marks.in_build) find_loose(teller);
    if (!frame_.marks.waiting.empty()) tell_waiting(teller);
    if (frame_.marks.query) tell_progress(*frame_.marks.query, teller);
    if (frame_.marks.selection) tell_selection(*frame_.marks.selection, teller);
    if (frame_.marks.strips) tell_strips(*frame_.marks.strips, teller);
    std::visit(Match{[&](const event::Concluded&) { tell_conclusion(*record_, teller); },
                     [&](const auto& family) { tell(family, teller); }},
               trace.steps[step].event);
    if (frame_.tree->is_tiled()) retell_in_grid(trace.steps[step].event, teller);
    // A search reports its comparisons and not each point that it passes, so it is counted by nodes.
    if (record_->outcome.cost && frame_.marks.target) {
        const bool last = step + 1 == trace.steps.size();
        frame_.now.examined = last                        ? record_->outcome.cost->visited.size()
                              : frame_.tree->has_leaves() ? frame_.marks.examined.size()
                                                          : frame_.marks.entered.size();
    }
    keep_numbers_apart(frame_.now);
    return frame_;
}

void for_each_frame(const Record& record, const std::function<void(const Step&, const Frame&)>& visit,
                    bool picture) {
    const Trace& trace = record.trace;
    Narrator narrator(record, picture);
    std::size_t played = trace.changes.size();
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        trace.play(*record.tree, played, trace.steps[step].changes);
        played = trace.steps[step].changes;
        visit(trace.steps[step], narrator.at(step));
    }
}

bool is_key(const Event& event) {
    using namespace event;
    if (const auto* e = fact_of<Examined>(event)) return e->verdict.kind == Verdict::taken;
    if (const auto* e = fact_of<Tested>(event)) return e->examined.verdict.kind == Verdict::taken;
    if (const auto* e = fact_of<ChildTested>(event)) return !e->entered;
    if (const auto* e = fact_of<CellTested>(event)) return !e->entered();
    if (const auto* e = fact_of<Dequeued>(event)) return e->entry.point != no_point;
    if (const auto* e = fact_of<AncestorWeighed>(event)) return e->too_deep;
    if (const auto* e = fact_of<Turned>(event)) return e->outward && e->passed != no_node;
    return std::holds_alternative<Concluded>(event) ||
           is_one_of<Found, Attached, PutInLeaf, TakenFromLeaf, BuildBegan, LevelBuilt, CellSplit, Collapsed,
                     Reported>(event) ||
           is_one_of<ReplacementChosen, ExtremeShared, Copied, Swung, LeafRemoved>(event) ||
           is_one_of<PromotionTried, Detached, CandidateChosen, StripsDrawn, Lifted, Succeeded>(event) ||
           is_one_of<Filed, Unfiled, Spanned, RingBegan, RingsEnded, StripTested>(event) ||
           is_one_of<Merged, Rebuilt, Forked, RunTaken>(event) ||
           is_one_of<LeafMissed, SubtreeChosen, Enlisted, SeedsPicked, NodeSplit, Delisted, CutOut,
                     RootShrank, LevelPacked>(event);
}

}  // namespace treeplane
