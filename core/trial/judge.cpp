#include "core/trial/judge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "core/geometry/number.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/trial/right_trees.hpp"
#include "core/workspace/exhibit.hpp"

namespace treeplane::trial {
namespace {

using Kind = Fault::Kind;
using Stored = std::set<Place>;

constexpr std::size_t most_of_a_reply_shown = 4000;
constexpr std::size_t most_of_a_stray_line_shown = 200;
constexpr std::string_view one_line_each =
    "Each question gets one line, an empty one if no point is found. Anything else belongs on standard "
    "error.";

/// `predicate` follows the point in the sentence.
Fault fault_about(Place point, std::string_view predicate, Kind kind = Kind::wrong_reply) {
    Fault fault{kind, fmt::format("{} {}.", place_words(point), predicate)};
    fault.about = point;
    return fault;
}

std::optional<Fault> judge_search(const Line& line, const Reply& reply, const Stored& stored) {
    if (reply.yes == stored.contains(line.at)) return std::nullopt;
    Fault fault = fault_about(line.at, reply.yes ? "is not stored, but the search finds it"
                                                 : "is stored, but the search does not find it");
    if (!reply.yes) fault.lost = {line.at};
    return fault;
}

Whole score_of(const Line& line, Place point, const Rules& rules) {
    return line.op == Op::min ? point[line.axis] : measure(rules.metric, line.at, point);
}

/// All the right replies to `min` or `nearest`.
std::vector<Place> best_for(const Line& line, const Stored& stored, const Rules& rules) {
    std::vector<Place> best;
    for (const Place point : stored) {
        if (line.op == Op::nearest && !counts_for(line, point, rules)) continue;
        if (!best.empty() && score_of(line, point, rules) < score_of(line, best[0], rules)) best.clear();
        if (best.empty() || score_of(line, point, rules) == score_of(line, best[0], rules))
            best.push_back(point);
    }
    return best;
}

/// Of a point that has no business in a reply, wherever it lies.
std::optional<Fault> fault_of_stranger(const Line& line, Place point, const Stored& stored,
                                       const Rules& rules) {
    if (!stored.contains(point)) return fault_about(point, "is in the reply, but it is not stored");
    if (line.op == Op::min || counts_for(line, point, rules)) return std::nullopt;
    return fault_about(point, "is at the query's own place, and under anchor=exclude it does not count");
}

std::optional<Fault> judge_best(const Line& line, Place given, const Stored& stored, const Rules& rules) {
    const std::vector<Place> best = best_for(line, stored, rules);
    if (std::find(best.begin(), best.end(), given) != best.end()) return std::nullopt;
    if (auto fault = fault_of_stranger(line, given, stored, rules)) return fault;
    const std::string better =
        line.op == Op::min
            ? fmt::format("has a smaller {} than {}", axis_names[line.axis], place_words(given))
            : fmt::format("is nearer to {} than {} is, at {}distance", place_words(line.at),
                          place_words(given), rules.metric == Metric::euclidean ? "squared " : "");
    return fault_about(best[0], fmt::format("{}{} {} against {}", better, line.op == Op::min ? ":" : "",
                                            score_of(line, best[0], rules), score_of(line, given, rules)));
}

/// Below 0 inside a box or circle, 0 on its edge, and above 0 outside.
Whole excess_of(const Line& range, Place point, const Rules& rules) {
    if (range.op == Op::circle)
        return measure(rules.metric, range.at, point) - measure(rules.metric, {range.radius, 0});
    return std::max(
        {range.at.x - point.x, range.at.y - point.y, point.x - range.high.x, point.y - range.high.y});
}

std::vector<Place> points_within(const Line& range, const Stored& stored, const Rules& rules) {
    std::vector<Place> points;
    for (const Place point : stored) {
        if (excess_of(range, point, rules) <= 0 && counts_for(range, point, rules)) points.push_back(point);
    }
    return points;
}

/// Both are in order.
std::vector<Place> all_but(const std::vector<Place>& points, const std::vector<Place>& dropped) {
    std::vector<Place> rest;
    std::set_difference(points.begin(), points.end(), dropped.begin(), dropped.end(),
                        std::back_inserter(rest));
    return rest;
}

std::optional<Fault> judge_range(const Line& line, const Reply& reply, const Stored& stored,
                                 const Rules& rules) {
    const std::vector<Place> right = points_within(line, stored, rules);
    if (reply.points == right) return std::nullopt;
    const std::string_view range = op_names[static_cast<std::size_t>(line.op)];
    if (const std::vector<Place> missing = all_but(right, reply.points); !missing.empty()) {
        const std::string_view where = excess_of(line, missing[0], rules) < 0 ? "inside"
                                       : line.op == Op::box                   ? "on an edge of"
                                                                              : "on the rim of";
        Fault fault =
            fault_about(missing[0], fmt::format("lies {} the {}, but the reply lacks it", where, range));
        fault.lost = missing;
        return fault;
    }
    const Place extra = all_but(reply.points, right)[0];
    if (auto fault = fault_of_stranger(line, extra, stored, rules)) return fault;
    return fault_about(extra, excess_of(line, extra, rules) > 0
                                  ? fmt::format("is in the reply, but it lies outside the {}", range)
                                  : "is in the reply more than once");
}

Fault fault_of_stranded(const Tree& tree, const std::vector<PointId>& stranded) {
    const Coordinates place = tree.points()[stranded[0]];
    const Slot turn = wrong_turn(tree, tree.slot_of(node_of(tree, stranded[0])), place).value_or(Slot{});
    const Cut cut = tree.cut(turn.parent);
    Fault fault = fault_about(
        Place::of(place),
        fmt::format("is lost: it is in the {} subtree of {}, but its {} is {} {}, so a search goes {}",
                    turn.branch == 0 ? "left" : "right", place_words(place_of(tree, turn.parent)),
                    axis_names[cut.axis],
                    place[cut.axis] == cut.value  ? "also"
                    : place[cut.axis] < cut.value ? "less than"
                                                  : "greater than",
                    number_text(cut.value), turn.branch == 0 ? "right" : "left"),
        Kind::invalid_tree);
    for (const PointId point : stranded) fault.lost.push_back(Place::of(tree.points()[point]));
    return fault;
}

/// Follows one run, line by line.
class Judge {
public:
    Judge(const Trial& trial, const Rules& rules)
        : rules_(rules), follows_trees_(ops_in(trial).has(Op::show)), trees_(rules) {}

    void change(const Line& line) {
        if (line.op == Op::insert) stored_.insert(line.at);
        if (line.op == Op::remove) stored_.erase(line.at);
        if (follows_trees_) trees_.change(line);
    }

    /// Without `text`, the question got no reply.
    std::optional<Fault> ask(const Line& line, std::optional<std::string_view> text) {
        std::optional<Fault> fault;
        Reply reply;
        try {
            if (text) reply = read_reply(line.op, *text);
            fault = text ? fault_in(line, reply)
                         : Fault{Kind::no_reply, fmt::format("The output ends too soon. {}", one_line_each)};
        } catch (const UnreadableReply& error) {
            fault = Fault{Kind::unreadable, error.what()};
        }
        if (!fault) return fault;
        const bool read = fault->is_of_a_reply();
        if (text) fault->reply = printable(*text, read ? most_of_a_reply_shown : most_of_a_stray_line_shown);
        add_right_reply(*fault, line, reply);
        if (fault->is_of_a_tree()) trees_.lose_track();
        return fault;
    }

private:
    std::optional<Fault> fault_in(const Line& line, const Reply& reply) {
        if (line.op == Op::search) return judge_search(line, reply, stored_);
        if (line.op == Op::box || line.op == Op::circle) return judge_range(line, reply, stored_, rules_);
        if (line.op != Op::show) return judge_best(line, reply.points[0], stored_, rules_);
        if (trees_.keep(reply.tree)) return std::nullopt;
        Fault fault = fault_in_tree(reply.tree, trees_.closest_to(reply.tree).tree);
        if (!fault.is_grave() && !trees_.complete()) return std::nullopt;
        return fault;
    }

    void add_right_reply(Fault& fault, const Line& line, const Reply& reply) const {
        if (line.op == Op::search) {
            fault.right = stored_.contains(line.at) ? "yes" : "no";
        } else if (line.op == Op::box || line.op == Op::circle) {
            fault.right = points_text(points_within(line, stored_, rules_));
        } else if (line.op == Op::show) {
            fault.right = preorder_text(preorder_of(trees_.closest_to(reply.tree).tree));
            fault.others_right = trees_.all().size() > 1;
        } else {
            const std::vector<Place> best = best_for(line, stored_, rules_);
            fault.right = points_text({best[0]});
            fault.others_right = best.size() > 1;
        }
    }

    const Rules& rules_;
    bool follows_trees_;
    Stored stored_;
    Candidates trees_;
};

/// `lines` are those of a run. If it finished, and the last is empty, that may be no line at all.
std::optional<Fault> judge_replies(const Trial& trial, const std::vector<std::string_view>& lines,
                                   bool finished, const Rules& rules) {
    Judge judge(trial, rules);
    std::optional<Fault> mild;
    std::size_t asked = 0;
    for (std::size_t i = 0; i < trial.size(); ++i) {
        if (!trial[i].asks()) {
            judge.change(trial[i]);
            continue;
        }
        const bool doubtful = finished && asked + 1 == lines.size() && lines.back().empty();
        std::optional<Fault> fault =
            judge.ask(trial[i], asked < lines.size() ? std::optional(lines[asked]) : std::nullopt);
        if (fault && doubtful && fault->kind == Kind::unreadable) fault = judge.ask(trial[i], std::nullopt);
        ++asked;
        if (!fault) continue;
        fault->line = i;
        if (fault->is_grave()) return fault;
        if (!mild) mild = fault;
    }
    return mild;
}

/// `at_the_end` if nothing seems to have been left for the program to do.
Fault fault_of_ending(const Run& run, bool at_the_end) {
    if (run.ending == Ending::flooded)
        return {Kind::flood, "It printed far more than any reply needs, and was stopped."};
    const std::string_view hint =
        at_the_end ? " Check that it ends, with status 0, when its input does." : "";
    if (run.ending == Ending::hung)
        return {Kind::hang, fmt::format("It was still running at the time limit, and was stopped.{}", hint)};
    return {Kind::crash, fmt::format("It ended with {}.{}", run.cause, hint)};
}

}  // namespace

Fault fault_in_tree(const Preorder& shown, const Tree& right) {
    std::vector<Place> stored = places_in(right);
    std::vector<Place> held;
    for (const std::optional<Place>& item : shown) {
        if (item) held.push_back(*item);
    }
    std::sort(stored.begin(), stored.end());
    std::sort(held.begin(), held.end());
    if (const std::vector<Place> missing = all_but(stored, held); !missing.empty()) {
        Fault fault =
            fault_about(missing[0], "is lost: it should be stored, but no node holds it", Kind::invalid_tree);
        fault.lost = missing;
        return fault;
    }
    if (const std::vector<Place> extra = all_but(held, stored); !extra.empty()) {
        return fault_about(extra[0],
                           std::binary_search(stored.begin(), stored.end(), extra[0])
                               ? "is in more than one node"
                               : "is in the tree, but it should not be stored",
                           Kind::invalid_tree);
    }
    // Where a rebuild chooses the axes, nobody can tell which the program's nodes cut.
    if (right.rules().balance == Balance::none || right.rules().axis == AxisRule::cycle) {
        const Tree theirs = exhibited_tree(given_for(shown, right), right);
        const std::vector<PointId> stranded = check(theirs).stranded;
        if (!stranded.empty()) return fault_of_stranded(theirs, stranded);
    }
    return {Kind::other_tree,
            "Your tree holds the right points, but no choice among ties gives it under these rules."};
}

std::optional<Fault> judge(const Trial& trial, const Run& run, const Rules& rules) {
    if (run.ending == Ending::flooded) return fault_of_ending(run, false);
    const bool finished = run.ending == Ending::finished;
    const std::vector<std::string_view> lines = lines_of(run);
    const std::size_t questions = trial.size() - changes_in(trial).size();
    std::optional<Fault> fault = judge_replies(trial, lines, finished, rules);
    if (!finished) {
        if (fault && fault->is_of_a_reply() && fault->is_grave()) return fault;
        return fault_of_ending(run, trial.size() == 1 || (trial.back().asks() && lines.size() >= questions));
    }
    std::size_t printed = lines.size();
    while (printed > questions && lines[printed - 1].empty()) --printed;
    // With a line too many or too few, a reply may have been held to another's question.
    if (printed > questions) {
        fault = Fault{Kind::unreadable, fmt::format("It printed {} for {}. {}", count_text(printed, "line"),
                                                    count_text(questions, "question"), one_line_each)};
        fault->reply = printable(fmt::format("{}", fmt::join(std::span(lines).first(printed), " / ")),
                                 most_of_a_stray_line_shown);
    } else if (fault && fault->kind != Kind::no_reply && questions > 1 &&
               lines.size() - (lines.back().empty() ? 1 : 0) < questions) {
        fault->what += fmt::format(" The output is also too short. {}", one_line_each);
    }
    return fault;
}

}  // namespace treeplane::trial
