// The choices of a tree of entries: which child, which seed, which group, and what is cut out.
#include "core/base/lists.hpp"
#include "core/explain/entry_words.hpp"
#include "core/practice/examiner.hpp"
#include "core/practice/ties.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

Reply reply_for(const Tree& tree, Slot slot) {
    const Member entry = tree.member(slot);
    return entry.is_point() ? Reply{.point = entry.point} : Reply{.slot = slot};
}

/// The position in a node of what a reply names, if it is an entry there.
std::optional<Branch> position_in(const Tree& tree, NodeId node, const Reply& reply) {
    for (Branch e = 0; e < tree.entry_count(node); ++e) {
        if (reply_for(tree, {node, e}) == reply) return e;
    }
    return std::nullopt;
}

/// One of the candidates that tie, as an entry to click.
struct Candidate {
    Branch entry;
    std::size_t pick;
};

std::vector<Candidate> candidates_of(const Tied& tied) {
    std::vector<Candidate> all(tied.size());
    for (std::size_t i = 0; i < tied.size(); ++i) all[i] = {tied[i], i + 1};
    return all;
}

/// Asks for an entry of a node, before the step `shown + 1` tells. `measure` says what another comes to.
void ask_entry(Examiner& x, std::size_t shown, NodeId node, Question question, Branch chosen,
               std::vector<Candidate> candidates, std::function<std::string(const Tree&, Branch)> measure) {
    const Tree& tree = x.tree_at(shown);
    std::stable_partition(candidates.begin(), candidates.end(),
                          [&](const Candidate& one) { return one.entry == chosen; });
    for (const Candidate& one : candidates) {
        question.right.push_back(reply_for(tree, {node, one.entry}));
        question.picks.push_back(one.pick);
    }
    if (candidates.size() > 1) question.tie = x.ties;
    question.form = tree[node].kind == NodeKind::leaf ? Form::point : Form::node;
    question.marked.here = tree.slot_of(node);
    question.objection = [node, measure = std::move(measure)](const Tree& on_show, const Reply& reply) {
        const std::optional<Branch> e = position_in(on_show, node, reply);
        return e ? measure(on_show, *e)
                 : fmt::format("That is not an entry of {}.", node_text(on_show, node));
    };
    x.add(shown, std::move(question));
}

/// The boxes of the two groups, as they are before the present step.
Moment with_groups(Examiner& x) {
    const Frame& frame = x.frame_at(x.step - 1);
    Moment marked{.here = frame.now.here};
    for (std::size_t group = 0; group < 2; ++group) {
        const auto& [node, groups] = frame.marks.splitting;
        marked.boxes.push_back({box_around(*frame.tree, node, groups[group]),
                                fmt::format("group {}", group + 1),
                                group == 0 ? Role::query : Role::answer,
                                {},
                                true});
    }
    return marked;
}

void ask_subtree(const SubtreeChosen& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const NodeId node = e.slot.parent;
    if (tree.entry_count(node) == 1) return;
    const std::optional<Member> returning = frame.marks.returning;
    const Box added = returning ? tree.bounds(*returning) : Bounds::of(frame.marks.target->at).box();
    Question question{
        .text = fmt::format("Which child of {} does {} go down to?", node_text(tree, node),
                            returning ? member_text(tree, *returning) : label(*frame.marks.target)),
        .hint =
            fmt::format("Stretch each box to take it in. The least gain of {0} wins, and then the least {0}.",
                        area_word(tree))};
    if (returning && !returning->is_point())
        question.marked.boxes = {{added, member_text(tree, *returning), Role::query, {}, true}};
    ask_entry(x, x.step - tree.entry_count(node) - 1, node, std::move(question), e.slot.branch,
              candidates_of(e.tied), [node, added](const Tree& shown, Branch c) {
                  const Bounds box = shown.entry_boxes(node)[c];
                  return fmt::format("{} has {} {} and would grow by {}. Another does better.",
                                     node_text(shown, shown.child(node, c)), area_word(shown),
                                     area_text(BoxArea::of(box)),
                                     area_text(BoxArea::growth(box, Bounds::of(added))));
              });
}

std::string fill_needed(const Tree& tree) {
    return fmt::format("A node needs {}.", entry_count_text(tree.rules().fill));
}

void ask_split(NodeId node, Examiner& x) {
    const Tree& tree = x.tree();
    const std::size_t capacity = tree.rules().capacity;
    if (tree.size() == 1) return;
    Moment told;
    x.add(x.step, {.text = fmt::format("Does {} split?", node_text(tree, node)),
                   .hint = "Count its entries. It splits only if it has too many.",
                   .answer = fullness_text(node, {tree, x.frame().marks, told}),
                   .right = {{.yes = tree.entry_count(node) > capacity}},
                   .marked = {.here = tree.slot_of(node)},
                   .facts = fmt::format("It has {}.", entry_count_text(tree.entry_count(node))),
                   .given = fmt::format("A node may hold {}.", entry_count_text(capacity))});
}

void ask_seed(const SeedsPicked& e, Examiner& x) {
    const Tree& tree = x.tree();
    const Branch given = first_of(e.pair);
    std::vector<Candidate> others;
    for (std::size_t i = 0; i < e.tied.size(); ++i) {
        if (first_of(e.tied[i]) == given) others.push_back({second_of(e.tied[i]), i + 1});
        if (second_of(e.tied[i]) == given) others.push_back({first_of(e.tied[i]), i + 1});
    }
    const Member seed = tree.member({e.node, given});
    Question question{
        .text =
            fmt::format("One seed of the split is {}. Which entry is the other?", member_text(tree, seed)),
        .hint = fmt::format("Find the pair whose joint box has most {}, beyond their own.", area_word(tree)),
        .marked = {.point = seed.point}};
    ask_entry(x, x.step - 1, e.node, std::move(question), second_of(e.pair), std::move(others),
              [node = e.node, given](const Tree& shown, Branch other) {
                  const EntryBoxes boxes = shown.entry_boxes(node);
                  if (other == given) return std::string("That is the first seed.");
                  return fmt::format("That pair wastes {}, and another wastes more.",
                                     area_text(BoxArea::waste(boxes[given], boxes[other])));
              });
}

void ask_next_entry(const NextPicked& e, Examiner& x) {
    const Splitting split = x.frame().marks.splitting;
    Question question{
        .text = "Which entry is given its group next?",
        .hint = "For each that is left, find both groups' growths. Take that for which they differ most.",
        .marked = with_groups(x)};
    ask_entry(x, x.step - 1, split.node, std::move(question), e.entry, candidates_of(e.tied),
              [split](const Tree& shown, Branch other) {
                  for (const std::vector<Branch>& group : split.groups) {
                      if (contains(group, other)) return std::string("That has its group already.");
                  }
                  const Box first = box_around(shown, split.node, split.groups[0]);
                  const Box second = box_around(shown, split.node, split.groups[1]);
                  return fmt::format("Its growths differ by {}, and another's by more.",
                                     area_text(BoxArea::difference(Bounds::of(first), Bounds::of(second),
                                                                   shown.entry_boxes(split.node)[other])));
              });
}

void ask_group(Branch entry, std::size_t group, bool tied, Examiner& x) {
    const NodeId node = x.frame().marks.splitting.node;
    Moment marked = with_groups(x);
    const Tree& tree = x.tree();
    const Member member = tree.member({node, entry});
    marked.point = member.point;
    if (!member.is_point()) marked.toward = Slot{node, entry};
    x.add_yes_no(
        fmt::format("Does {} join group 1?", member_text(tree, member)),
        fmt::format("Does a group need all that is left, to reach {}? If not, less growth wins, then less "
                    "{}, then fewer entries.",
                    entry_count_text(tree.rules().fill), area_word(tree)),
        group == 0, std::move(marked));
    Question& question = x.questions.back();
    question.given = fill_needed(tree);
    if (!tied) return;
    question.right.push_back({.yes = group != 0});
    question.picks = {group + 1, 2 - group};
    question.tie = x.ties;
}

void ask_first_tried(const Ranked& e, Examiner& x) {
    if (e.order.size() == 1) return;
    const bool nearest = x.frame().marks.topic == Routine::nearest;
    Tied tied(e.order.begin(), e.order.begin() + static_cast<std::ptrdiff_t>(e.equals[0]));
    std::sort(tied.begin(), tied.end());
    Question question{
        .text = fmt::format("Which child of {} does the search try first?", node_text(x.tree(), e.node)),
        .hint = nearest ? "Measure from the query to the nearest place in each box."
                        : "Look at the edge of each box, on the side that is asked for."};
    ask_entry(x, x.step - 1, e.node, std::move(question), e.order[0], candidates_of(tied),
              [nearest](const Tree& /*tree*/, Branch /*child*/) {
                  return std::string(nearest ? "Another box is nearer." : "Another box reaches farther.");
              });
}

}  // namespace

void ask(const OfEntrySearch& event, Examiner& x) {
    if (const auto* ranked = std::get_if<Ranked>(&event)) ask_first_tried(*ranked, x);
    const auto* tested = std::get_if<BoxTested>(&event);
    if (tested == nullptr || x.purpose != Purpose::search) return;
    const Tree& tree = x.tree();
    x.add_yes_no(fmt::format("Does the search enter {}?", node_text(tree, tested->child)),
                 "Does its box hold the place? The edges count.", tested->holds,
                 {.here = tree.slot_of(tested->slot.parent), .toward = tested->slot},
                 fmt::format("Its box is {}.", region_text(tree, tested->slot)));
}

void ask(const OfEntryInsert& event, Examiner& x) {
    if (const auto* chosen = std::get_if<SubtreeChosen>(&event)) ask_subtree(*chosen, x);
    if (const auto* enlisted = std::get_if<Enlisted>(&event)) ask_split(enlisted->node, x);
}

void ask(const OfSplit& event, Examiner& x) {
    std::visit(Match{[&](const SeedsPicked& e) { ask_seed(e, x); },
                     [&](const NextPicked& e) { ask_next_entry(e, x); },
                     [&](const Assigned& e) { ask_group(e.entry, e.group, e.tied, x); },
                     [&](const RestAssigned& e) { ask_group(e.entries[0], e.group, false, x); },
                     [&](const NodeSplit& e) {
                         if (!e.under_new_root) ask_split(x.tree()[e.node].parent, x);
                     }},
               event);
}

void ask(const OfCondensing& event, Examiner& x) {
    const auto* tested = std::get_if<FillTested>(&event);
    if (tested == nullptr) return;
    const Tree& tree = x.tree();
    x.add_yes_no(fmt::format("Is {} cut out?", node_text(tree, tested->node)),
                 "Count its entries. It is cut out only if it has too few.", tested->underfull,
                 {.here = tree.slot_of(tested->node)},
                 fmt::format("It has {}.", entry_count_text(tree.entry_count(tested->node))));
    x.questions.back().given = fill_needed(tree);
}

void ask(const OfPacking& event, Examiner& x) {
    const auto* sliced = std::get_if<Sliced>(&event);
    if (sliced == nullptr || sliced->axis != 0 || sliced->slabs.size() < 2 || !sliced->slabs[0][0].is_point())
        return;
    const std::vector<Member>& slab = sliced->slabs[0];
    const Tree& tree = x.tree();
    x.add(
        x.step - 1,
        {.form = Form::point,
         .text = fmt::format("The first slab takes {}. Which is the last of them?",
                             count_text(slab.size(), "point")),
         .hint = fmt::format("Sort by {}, and where that is equal, by the next axis.", tree.axis_name(0)),
         .answer = fmt::format("In that order, the first slab ends with {}.", member_text(tree, slab.back())),
         .right = {{.point = slab.back().point}}});
}

}  // namespace treeplane::practice
