// Marking homework that ends in a search: its answer, and the order of its visits.
#include "core/base/lists.hpp"
#include "core/practice/answer.hpp"
#include "core/practice/examiner.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"
#include "core/queries/search.hpp"

namespace treeplane::practice {
namespace {

bool is_blank(const std::string& text) {
    return text.find_first_not_of(' ') == std::string::npos;
}

/// A node, or one point of it, in an order of visits.
struct Stop {
    NodeId node = no_node;
    PointId point = no_point;
    std::optional<Slot> cell = {};  ///< For one who lists a grid's cells.

    bool operator==(const Stop&) const = default;
};
using Route = std::vector<Stop>;

std::size_t agreeing(const Route& a, const Route& b) {
    return static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
}

struct Mistake {
    Fault fault;
    std::string verdict;
    std::size_t step;
};

class SearchMarker {
public:
    SearchMarker(Solver& solver, const Homework& homework)
        : workspace_(solver.workspace),
          tree_(solver.result()),
          record_(workspace_.entry().sides.front()),
          answer_(answer_of(record_)),
          homework_(homework),
          right_points_(record_.outcome.points.value_or(std::vector<PointId>())) {
        if (is_blank(homework.result) && is_blank(homework.visits) && is_blank(homework.selected))
            throw Refusal("Enter your answer, or the order of your visits, or both.");
        read_visits();
        read_answer();
        if (!is_blank(homework.selected)) selection_ = mark_selection(record_, homework.selected);
    }

    std::optional<Mistake> mistake() const {
        const std::optional<Mistake> in_answer = wrong_answer();
        const std::optional<Mistake> in_order = is_blank(homework_.visits) ? std::nullopt : wrong_order();
        if (!in_order && !selection_.mistake.empty()) {
            return Mistake{in_answer ? in_answer->fault : Fault::selection,
                           (in_answer ? in_answer->verdict + " " : "") + selection_.mistake, selection_.step};
        }
        if (!in_answer || !in_order) return in_answer ? in_answer : in_order;
        return Mistake{in_answer->fault, in_answer->verdict + " " + in_order->verdict, in_order->step};
    }

    Marking mark() {
        Marking marking{.step = workspace_.end()};
        show(marking);
        const std::optional<Mistake> found = mistake();
        marking.right = !found;
        if (!found) {
            marking.verdict = is_blank(homework_.visits) ? "Your answer is right."
                              : is_blank(homework_.result)
                                  ? "Your order of visits is right."
                                  : "Your answer and your order of visits are right.";
            if (is_blank(homework_.result) && is_blank(homework_.visits)) marking.verdict.clear();
            if (!is_blank(homework_.selected))
                marking.verdict += marking.verdict.empty() ? "Your selected subtrees are right."
                                                           : " So are your selected subtrees.";
            const bool same_points = std::is_permutation(your_points_.begin(), your_points_.end(),
                                                         right_points_.begin(), right_points_.end());
            if (!is_blank(homework_.result) && !says_found_ && !same_points)
                marking.reason = "Where points tie you took another, which is as right. ";
            marking.reason += record_.outcome.message;
            return marking;
        }
        marking.fault = found->fault;
        marking.verdict = found->verdict;
        if (found->fault == Fault::order && !is_blank(homework_.result))
            marking.verdict = "Your visits are wrong, though your answer is right. " + found->verdict;
        marking.step.step = found->step;
        workspace_.seek(marking.step);
        const Moment& now = workspace_.frame().now;
        marking.reason = fmt::format("Step {} says why: {} {}", found->step + 1, now.what, now.why);
        return marking;
    }

private:
    // ---- Reading.

    PointId stored_at(std::string_view part, const Point& place) const {
        const PointId point = point_at(tree_, place);
        if (point == no_point)
            throw Refusal(fmt::format("{}: {} is not in the tree.", part, place_text(place)));
        return point;
    }

    /// The points examined; or, as other books list them, the nodes entered.
    std::array<Route, 2> right_routes() const {
        std::array<Route, 2> routes;
        const std::vector<PointId> examined = record_.outcome.cost.value_or(Cost{}).visited;
        for (const PointId point : examined) routes[0].push_back({node_of(tree_, point), point});
        for (const Visit& visit : answer_.visited) {
            if (visit.cell) {
                routes[1].push_back({visit.node, no_point, visit.cell});
                continue;
            }
            if (has_own_name(tree_, tree_.slot_of(visit.node))) {
                // Entries go by their names, and the root, which has none, may be left out.
                const bool unsaid =
                    visit.node == tree_.root() && (yours_.empty() || yours_[0] != Stop{visit.node});
                if (!unsaid) routes[1].push_back({visit.node});
                continue;
            }
            if (tree_[visit.node].kind == NodeKind::divider) routes[1].push_back({visit.node});
            for (const PointId point : tree_.points_of(visit.node)) routes[1].push_back({visit.node, point});
        }
        return routes;
    }

    /// A divider goes by its line or its centre. Of several that could be meant, one that was visited is.
    NodeId divider_for(const Part& part) const {
        std::vector<NodeId> nodes = preorder(tree_, tree_.root());
        for (auto visit = answer_.visited.rbegin(); visit != answer_.visited.rend(); ++visit) {
            if (!contains(yours_, Stop{visit->node})) nodes.insert(nodes.begin(), visit->node);
        }
        const auto found = std::find_if(nodes.begin(), nodes.end(), [&](NodeId node) {
            if (tree_[node].kind != NodeKind::divider) return false;
            if (!part.line) return centre_of(tree_, node) == part.places.front();
            return tree_.cut(node).axis == part.line->axis && tree_.cut(node).value == part.line->value;
        });
        return found == nodes.end() ? no_node : *found;
    }

    NodeId node_numbered(std::uint32_t number) const {
        for (const NodeId node : preorder(tree_, tree_.root())) {
            if (number == 0 || tree_.number(node) == number) return node;
        }
        throw Refusal(fmt::format("Your visits: the tree has no node R{}.", number));
    }

    void read_visits() {
        constexpr std::string_view field = "Your visits";
        for (const Part& part : read_part(field, [&] { return read_row(homework_.visits, tree_); })) {
            if (part.cell) {
                const Slot cell = tree_.slot_of(*part.cell);
                yours_.push_back({tree_.at(cell), no_point, cell});
                continue;
            }
            if (part.kind == NodeKind::group) {
                yours_.push_back({node_numbered(part.number)});
                continue;
            }
            const bool is_point = !part.line && point_at(tree_, part.places.front()) != no_point;
            if (const NodeId divider = is_point ? no_node : divider_for(part); divider != no_node) {
                yours_.push_back({divider});
            } else if (part.line) {
                throw Refusal(fmt::format("{}: the tree has no line {}.", field,
                                          coordinate_text(tree_, part.line->axis, part.line->value)));
            } else {
                const PointId point = stored_at(field, part.places.front());
                yours_.push_back({node_of(tree_, point), point});
            }
        }
        const std::array<Route, 2> routes = right_routes();
        const auto cells = static_cast<std::size_t>(std::count_if(
            yours_.begin(), yours_.end(), [](const Stop& stop) { return stop.cell.has_value(); }));
        if (cells > 0 && cells < yours_.size())
            throw Refusal("Your visits: list the cells entered, or the points examined, but not both.");
        const bool by_names =
            !yours_.empty() && yours_[0].point == no_point && has_own_name(tree_, slot_of(yours_[0]));
        const bool by_nodes =
            by_names || yours_ == routes[1] || agreeing(yours_, routes[1]) > agreeing(yours_, routes[0]);
        right_ = routes.at(by_nodes && yours_ != routes[0] ? 1 : 0);
    }

    void read_answer() {
        constexpr std::string_view field = "Your answer";
        if (is_blank(homework_.result)) return;
        if (record_.outcome.count) {
            your_count_ = count_in(trimmed(homework_.result));
            if (!your_count_) throw Refusal("Your answer: give the number of points, such as 3.");
            return;
        }
        if (seeks_one_point(workspace_.entry().command)) {
            says_found_ = read_part(field, [&] { return read_found(homework_.result); });
            return;
        }
        for (const Part& part : read_part(field, [&] { return read_row(homework_.result, tree_); })) {
            if (part.line) throw Refusal("Your answer: give points, and not lines.");
            if (part.cell) throw Refusal("Your answer: give points, and not cells.");
            if (part.kind == NodeKind::group) throw Refusal("Your answer: give points, and not nodes.");
            const PointId point = stored_at(field, part.places.front());
            if (!contains(your_points_, point)) your_points_.push_back(point);
        }
    }

    // ---- Comparing.

    bool lies_under(NodeId top, NodeId node) const {
        return top != no_node && (node == top || child_toward(tree_, top, node) != no_node);
    }

    static std::optional<std::size_t> step_among(const std::vector<Visit>& cells,
                                                 const std::optional<Slot>& cell) {
        const auto found =
            std::find_if(cells.begin(), cells.end(), [&](const Visit& visit) { return visit.cell == cell; });
        return found == cells.end() ? std::nullopt : std::optional(found->step);
    }

    /// The step that prunes a subtree with this node in it, if one does.
    std::optional<std::size_t> pruning_of(NodeId node) const {
        for (const Visit& pruned : answer_.pruned) {
            if (lies_under(pruned.node, node)) return pruned.step;
        }
        return std::nullopt;
    }

    /// The step that enters a node; for one that is only reported, its ancestor.
    std::size_t entering_of(NodeId node) const {
        std::size_t step = 0;
        for (const Visit& visit : answer_.visited) {
            if (lies_under(visit.node, node)) step = visit.step;
        }
        return step;
    }

    /// The step that settles whether a point is in the answer.
    std::size_t settling_of(PointId point) const {
        const std::size_t last = record_.trace.steps.size() - 1;
        for (std::size_t step = last; step-- > 0;) {
            const Event& told = record_.trace.steps[step].event;
            const auto* e = fact_of<event::Examined>(told);
            if (const auto* tested = fact_of<event::Tested>(told)) e = &tested->examined;
            const auto* run = fact_of<event::RunTaken>(told);
            if (run != nullptr && lies_under(run->reported.node, node_of(tree_, point))) return step;
            if (e != nullptr && (e->point == point || e->verdict.pushed_out == point)) return step;
        }
        return pruning_of(node_of(tree_, point)).value_or(last);
    }

    std::optional<Mistake> wrong_answer() const {
        const std::size_t last = record_.trace.steps.size() - 1;
        if ((says_found_ && *says_found_ != (record_.outcome.status == Status::ok)) ||
            (your_count_ && your_count_ != record_.outcome.count))
            return Mistake{Fault::points, "Your answer is wrong: " + record_.outcome.message, last};
        if (says_found_ || is_blank(homework_.result)) return std::nullopt;
        std::vector<PointId> missing = right_points_;
        std::vector<PointId> extra = your_points_;
        std::erase_if(extra, [&](PointId point) { return std::erase(missing, point) > 0; });
        std::erase_if(extra, [&](PointId point) {
            const auto tied = std::find_if(missing.begin(), missing.end(),
                                           [&](PointId other) { return tie_in(record_, point, other); });
            if (tied == missing.end()) return false;
            missing.erase(tied);
            return true;
        });
        if (missing.empty() && extra.empty()) return std::nullopt;
        const std::string lacks = "lacks " + list_text(tree_, missing, most_homework_points);
        const std::string has = "should not have " + list_text(tree_, extra, most_homework_points);
        return Mistake{Fault::points,
                       fmt::format("Your answer {}.", missing.empty() ? has
                                                      : extra.empty() ? lacks
                                                                      : lacks + ", and " + has),
                       settling_of((missing.empty() ? extra : missing).front())};
    }

    std::string name_of(const Stop& stop) const {
        if (stop.cell) return the_child_noun(tree_, *stop.cell);
        return stop.point != no_point ? label(tree_.points(), stop.point) : node_text(tree_, stop.node);
    }

    std::optional<Mistake> wrong_order() const {
        if (yours_ == right_) return std::nullopt;
        const std::size_t i = agreeing(yours_, right_);
        if (i < yours_.size()) {
            if (const std::optional<std::size_t> step = yours_[i].cell
                                                            ? step_among(answer_.pruned, yours_[i].cell)
                                                            : pruning_of(yours_[i].node)) {
                return Mistake{Fault::order,
                               fmt::format("You visit {}, which the search {}.", name_of(yours_[i]),
                                           tree_.structure().nouns().prunes),
                               *step};
            }
        }
        if (i == right_.size()) {
            return Mistake{Fault::order,
                           fmt::format("The search is over after {}, and you go on to {}.",
                                       count_text(i, "visit"), name_of(yours_[i])),
                           record_.trace.steps.size() - 1};
        }
        // A search for one point tells where it goes next at the node that it leaves.
        const NodeId next = right_[i].node;
        const bool descends = query_of(record_) == nullptr && !tree_.has_groups();
        const std::size_t step =
            right_[i].cell ? step_among(answer_.visited, right_[i].cell).value_or(0)
                           : entering_of(descends && next != tree_.root() ? tree_[next].parent : next);
        const std::string instead =
            i < yours_.size() ? "you have " + name_of(yours_[i]) : "your list has ended";
        return Mistake{Fault::order,
                       fmt::format("Visit {} is to {}, where {}.", i + 1, name_of(right_[i]), instead), step};
    }

    // ---- Showing.

    Slot slot_of(const Stop& stop) const { return stop.cell ? *stop.cell : tree_.slot_of(stop.node); }

    void number(MarkedTree& one, const Route& route, const Route& other) const {
        Answer order;
        order.visited.reserve(route.size());
        for (const Stop& stop : route) order.visited.push_back({stop.node, 0, "", stop.cell});
        one.now.visits = numbering(tree_, order);
        const std::size_t i = agreeing(route, other);
        if (!is_blank(homework_.visits) && i < route.size()) one.differing.push_back(slot_of(route[i]));
    }

    void ring_selections(Marking& marking) const {
        if (selection_.mistake.empty() || !marking.expected.marks.selection) return;
        const auto ring = [&](MarkedTree& one, const std::vector<NodeId>& own,
                              const std::vector<NodeId>& other) {
            for (const NodeId top : own) {
                if (!contains(other, top)) one.differing.push_back(tree_.slot_of(top));
            }
        };
        const std::vector<NodeId>& right = marking.expected.marks.selection->subtrees;
        ring(marking.yours, selection_.yours, right);
        ring(marking.expected, right, selection_.yours);
    }

    void show(Marking& marking) const {
        marking.yours = marking.expected = {std::make_shared<Tree>(tree_)};
        const Marks& marks = workspace_.frame().marks;
        marking.expected.marks.pruned = marks.pruned;
        marking.expected.marks.grid = marks.grid;
        marking.expected.marks.query = marks.query;
        marking.expected.marks.answers = right_points_;
        marking.yours.marks.answers = says_found_.value_or(false) ? right_points_ : your_points_;
        marking.expected.marks.selection = marks.selection;
        if (marks.selection) marking.yours.marks.selection = TwoPaths{.subtrees = selection_.yours};
        ring_selections(marking);
        number(marking.yours, yours_, right_);
        number(marking.expected, right_, yours_);
        for (const PointId point : wrong_answer() ? tree_.points().all() : std::vector<PointId>()) {
            const bool yours = contains(your_points_, point);
            if (yours != (contains(right_points_, point)))
                (yours ? marking.yours : marking.expected)
                    .differing.push_back(tree_.slot_of(node_of(tree_, point)));
        }
    }

    Workspace& workspace_;
    const Tree& tree_;
    const Record& record_;
    Answer answer_;
    const Homework& homework_;
    std::vector<PointId> right_points_;
    std::vector<PointId> your_points_;
    std::optional<bool> says_found_;
    std::optional<std::size_t> your_count_;
    MarkedSelection selection_;
    Route right_;
    Route yours_;
};

}  // namespace

bool same_search(Solver& solver, const Homework& homework) {
    return !SearchMarker(solver, homework).mistake();
}

Marking mark_search(Solver& solver, const Homework& homework) {
    const std::vector<Command> by_the_rules = solver.commands();
    if (!solver.any_choice([&] { return same_search(solver, homework); })) solver.run(by_the_rules);
    Marking marking = SearchMarker(solver, homework).mark();
    marking.commands = solver.commands();
    return marking;
}

}  // namespace treeplane::practice
