// What the file for each family of events provides, and the helper that it writes with.
//
// `mark` adds what an event leaves behind. It runs for every step up to the playhead, so it must not look at
// the tree. `tell` runs for the step at the playhead alone, after `mark`, and sees the tree as it is then.
#pragma once

#include <fmt/format.h>

#include "core/explain/frame.hpp"
#include "core/explain/pseudocode.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/structures/list.hpp"
#include "core/trace/record.hpp"

namespace treeplane {

/// A visitor made of lambdas.
template <class... Cases>
struct Match : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Match(Cases...) -> Match<Cases...>;

/// Calls the visitor with the fact, whatever its family; but not with the end of a command.
template <class Visitor>
void visit_fact(Visitor& visitor, const Event& event) {
    std::visit(
        Match{[](const event::Concluded&) {}, [&](const auto& family) { std::visit(visitor, family); }},
        event);
}

struct Teller {
    const Tree& tree;
    const Marks& marks;
    Moment& now;
    bool picture = true;  ///< If only the words are wanted, what takes a pass over the tree is left out.

    template <class... Args>
    void what(fmt::format_string<Args...> text, Args&&... args) const {
        now.what = fmt::format(text, std::forward<Args>(args)...);
    }
    template <class... Args>
    void why(fmt::format_string<Args...> text, Args&&... args) const {
        now.why = fmt::format(text, std::forward<Args>(args)...);
    }
    void code(const Pseudocode& listing, std::string_view name) const { now.code = listing.at(name); }
    void code(Routine routine, std::string_view name) const { code(pseudocode_of(routine, tree), name); }
    /// A line of the operation as a whole.
    void line(std::string_view name) const { code(topic_code(), name); }
    void stand_at(NodeId node) const { now.here = tree.slot_of(node); }
    void tag(NodeId node, std::string text, Role role) const {
        now.tags.push_back({node, std::move(text), role});
    }
    /// "x = 5".
    void tag_coordinate(NodeId node, Axis axis, Role role) const {
        now.tags.push_back(
            {.node = node, .text = coordinate_of(node, axis), .role = role, .coordinate_on = axis});
    }
    /// "min x".
    void tag_extreme(NodeId node, Side side, Axis axis) const {
        tag(node, fmt::format("{} {}", routine_word(side), tree.axis_name(axis)), Role::answer);
        now.tags.back().extreme_on = axis;
    }

    /// "3 < 5". It joins the step's `comparisons`, if both are numbers.
    std::string cite(double a, double b) const;
    /// The same for a place and each cut above a slot. Returns `comparison_text`.
    std::string cite_cuts(Slot slot, Coordinates place) const;

    /// After `why`: says so, if letter case has decided between two words.
    void mind_case(double a, double b) const;

    std::string name(PointId point) const { return label(tree.points(), point); }
    /// "(5, 6)", "the line x = 5", "the centre (4, 4)" or "the leaf {A, B}".
    std::string name_of(NodeId node) const { return node_text(tree, node); }
    Coordinates place_of(NodeId node) const { return tree.points()[tree[node].point]; }
    std::string value_of(NodeId node, Axis axis) const { return number_text(place_of(node)[axis]); }
    /// "x = 5".
    std::string coordinate_of(NodeId node, Axis axis) const {
        return coordinate_text(tree, axis, place_of(node)[axis]);
    }
    /// The point that the present search is for.
    NamedPoint sought() const;
    /// The pseudocode of the operation as a whole.
    Pseudocode topic_code() const;
};

void mark(const event::OfSearch& event, Marks& marks);
void mark(const event::OfExtreme& event, Marks& marks);
void mark(const event::OfDelete& event, Marks& marks);
void mark(const event::OfBuild& event, Marks& marks);
void mark(const event::OfScapegoat& event, Marks& marks);
void mark(const event::OfLeaves& event, Marks& marks);
void mark(const event::OfReinsertion& event, Marks& marks);
void mark(const event::OfQuery& event, Marks& marks);
void mark(const event::OfReplacement& event, Marks& marks);
void mark(const event::OfBestFirst& event, Marks& marks);
void mark(const event::OfGrid& event, Marks& marks);
void mark(const event::OfGridQuery& event, Marks& marks);
void mark(const event::OfEntrySearch& event, Marks& marks);
void mark(const event::OfEntryInsert& event, Marks& marks);
void mark(const event::OfSplit& event, Marks& marks);
void mark(const event::OfCondensing& event, Marks& marks);
void mark(const event::OfPacking& event, Marks& marks);
void mark(const event::OfRangeBuild& event, Marks& marks);
void mark(const event::OfRangeSearch& event, Marks& marks);

void tell(const event::OfSearch& event, const Teller& t);
void tell(const event::OfExtreme& event, const Teller& t);
void tell(const event::OfDelete& event, const Teller& t);
void tell(const event::OfBuild& event, const Teller& t);
void tell(const event::OfScapegoat& event, const Teller& t);
void tell(const event::OfLeaves& event, const Teller& t);
void tell(const event::OfReinsertion& event, const Teller& t);
void tell(const event::OfQuery& event, const Teller& t);
void tell(const event::OfReplacement& event, const Teller& t);
void tell(const event::OfBestFirst& event, const Teller& t);
void tell(const event::OfEntrySearch& event, const Teller& t);
void tell(const event::OfEntryInsert& event, const Teller& t);
void tell(const event::OfSplit& event, const Teller& t);
void tell(const event::OfCondensing& event, const Teller& t);
void tell(const event::OfPacking& event, const Teller& t);
void tell(const event::OfGrid& event, const Teller& t);
void tell(const event::OfGridQuery& event, const Teller& t);
void tell(const event::OfRangeBuild& event, const Teller& t);
void tell(const event::OfRangeSearch& event, const Teller& t);

/// After `tell`: a grid's own words, for a step that it shares with the trees. The second takes null too.
void retell_in_grid(const Event& event, const Teller& t);
void retell_query_in_grid(const event::OfQuery* event, const Teller& t);

/// The measure on each axis, by which a build has chosen one.
void tell_axis(const event::AxisChosen& event, const Teller& t);
/// What shows throughout a delete by replacement, and a best-first search.
void tell_strips(const event::StripsDrawn& event, const Teller& t);
void tell_queue(const Teller& t);
/// What shows while the entries of a node that was cut out wait.
void tell_waiting(const Teller& t);
/// What shows throughout a search of a range tree.
void tell_selection(const TwoPaths& selection, const Teller& t);

/// Adds what shows throughout a query: its reach, its queue, and the kinds of node.
void tell_progress(const Query& query, const Teller& t);

/// After `mark`, these keep the queues of a nearest search in order. A query leaves its tree as it is.
void rank(const event::OfQuery& event, const Tree& tree, Marks& marks);
void rank(const event::OfBestFirst& event, const Tree& tree, Marks& marks);

}  // namespace treeplane
