#include "core/trial/mistakes.hpp"

#include <fmt/format.h>

#include "core/structures/kd/kd.hpp"

namespace treeplane::trial {
namespace {

/// "insert and search"
std::string ops_words(Ops ops) {
    const std::vector<std::string_view> names = ops.names();
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i)
        text += fmt::format("{}`{}`", i == 0 ? "" : i + 1 == names.size() ? " and " : ", ", names[i]);
    return text;
}

std::string_view looks_words(Looks looks) {
    return looks == Looks::cut ? "the coordinate that the node cuts" : looks == Looks::x ? "x" : "y";
}

/// The rules with every mix of the values of some options, the fewest changes first.
std::vector<Rules> mixes_of(const Rules& rules, std::initializer_list<std::string_view> names) {
    std::vector<Rules> mixes{rules};
    for (const std::string_view name : names) {
        const Option& option = *option_named(name);
        for (const Rules& mix : std::vector(mixes)) {
            for (const Choice& choice : option.choices_for(2)) {
                Rules other = mix;
                option.set(option, other, choice.value);
                // Stranding a point is no course's rule.
                if (other != mix && (name != "delete" || other.deletion != DeleteRule::max_always))
                    mixes.push_back(other);
            }
        }
    }
    std::stable_sort(mixes.begin(), mixes.end(), [&](const Rules& a, const Rules& b) {
        return differences(rules, a).size() < differences(rules, b).size();
    });
    return mixes;
}

std::string advice_on_rules(const Rules& asked, const Rules& followed) {
    std::string text;
    std::string flags;
    for (const Setting& setting : differences(asked, followed)) {
        text += fmt::format("Your program follows {}={}", setting.name, setting.value);
        for (const Course& course : courses()) {
            const auto is_it = [&](const Setting& own) {
                return own.name == setting.name && own.value == setting.value;
            };
            if (std::any_of(course.settings.begin(), course.settings.end(), is_it))
                text += fmt::format(", as {} ({}) does", course.title, course.school);
        }
        text += fmt::format(". {} ", option_named(setting.name)->meaning_in(followed));
        flags += fmt::format(" --set {}={}", setting.name, setting.value);
    }
    text += fmt::format("If that is your course's rule, add{}.", flags);
    if (asked.ties != followed.ties && asked.ties != Ties::whole && followed.ties != Ties::whole)
        text += " If not, a comparison is strict where it should not be, or the reverse.";
    return text;
}

class Catalogue {
public:
    Catalogue(const Rules& rules, Ops ops, std::vector<Model>& models)
        : rules_(rules), ops_(ops), models_(models) {}

    void add_all() {
        if (ops_.has(Op::remove)) {
            left_maximum();
            child_moved_up();
        }
        for (const Op op : {Op::nearest, Op::box, Op::circle}) {
            if (!ops_.has(op)) continue;
            if (op != Op::nearest) strict_ranges(op);
            no_backtracking(op);
            one_axis_in_a_query(op);
        }
        for (const Ops where : {Ops{Op::search}, Ops{Op::remove}, Ops{Op::insert},
                                Ops{Op::insert, Op::search}, Ops{Op::remove, Op::search},
                                Ops{Op::insert, Op::remove}, Ops{Op::insert, Op::remove, Op::search}}) {
            const auto idle = [&](Op op) { return where.has(op) && !ops_.has(op); };
            if (!idle(Op::remove) && !idle(Op::search)) ways_down(where);
        }
    }

private:
    Habits& add(Mistake mistake, Ops where, std::string advice) {
        models_.push_back({mistake, std::move(advice), where, {}, rules_});
        return models_.back().habits;
    }

    void left_maximum() {
        const bool mirrored = rules_.ties == Ties::left;
        const std::string advice = fmt::format(
            "Your delete takes the {0} of the {2} subtree. A point that ties with it stays on the {2}, where "
            "no "
            "search "
            "looks. Take the {1} of the {3} subtree, and if there is none, first move the {2} one there{4}.",
            mirrored ? "minimum" : "maximum", mirrored ? "maximum" : "minimum", mirrored ? "right" : "left",
            mirrored ? "left" : "right",
            rules_.deletion == DeleteRule::max ? " whenever there is such a tie" : "");
        if (rules_.ties == Ties::whole) return;
        for (const bool first : {false, true}) {
            Habits& habits = add(Mistake::left_maximum, {Op::remove}, advice);
            habits.takes_left_maximum = true;
            habits.tries_left_first = first;
        }
    }

    void child_moved_up() {
        for (const bool keeps_axes : {false, true}) {
            for (const unsigned lifts : {3U, 1U, 2U}) {
                Habits& habits =
                    add(Mistake::child_moved_up, {Op::remove},
                        "Your delete lets a lone child take its parent's place, as in a binary search tree. "
                        "Every node below is then on a level that cuts the other axis. Copy a "
                        "replacement up instead, and delete its old copy.");
                habits.lifts = lifts;
                habits.keeps_axes = keeps_axes;
            }
        }
    }

    void no_backtracking(Op op) {
        const std::string advice = fmt::format(
            "{} goes down one side of each line, and never comes back for the other. It must enter that too, "
            "{}.",
            ops_words({op}),
            op == Op::nearest ? "if the line is nearer than the best point so far"
                              : "if the range reaches it");
        for (const Descent descent : {Descent::one_path, Descent::one_child, Descent::last_node}) {
            if (descent != Descent::one_path && op != Op::nearest) continue;
            for (const std::optional<Side> ties : {std::optional<Side>(), {Side::low}, {Side::high}}) {
                Habits& habits = add(Mistake::no_backtracking, {op}, advice);
                habits.descent = descent;
                habits.ties_go = ties;
                habits.shy_sides = ties == Side::high ? 1 : 0;
            }
        }
    }

    void strict_ranges(Op op) {
        const std::string_view edge = op == Op::box ? "an edge" : "the rim";
        for (unsigned edges = 0; edges < (op == Op::box ? 16U : 2U); ++edges) {
            const std::string advice =
                edges != 0 ? fmt::format("{} leaves out a point on {}, which counts. Test with <=, not <.",
                                         ops_words({op}), edge)
                           : fmt::format(
                                 "{} skips a subtree that the range only touches, though a point on the line "
                                 "may be there. Prune with <=, not <.",
                                 ops_words({op}));
            for (unsigned way = 0; way < (op == Op::box ? 4U : 8U); ++way) {
                Habits& habits = add(Mistake::strict_comparison, {op}, advice);
                habits.open_edges = edges;
                habits.shy_sides = way % 4;
                habits.by_cell = way >= 4;
            }
        }
    }

    void one_axis_in_a_query(Op op) {
        for (const Looks looks : {Looks::cut, Looks::x, Looks::y}) {
            const std::string advice =
                fmt::format("{} tests a point by {} alone. It must use both coordinates.", ops_words({op}),
                            looks_words(looks));
            for (unsigned way = 0; way <= 4; ++way) {
                Habits& habits = add(Mistake::one_axis, {op}, advice);
                habits.tests = looks;
                habits.shy_sides = way % 4;
                if (way == 4) habits.descent = Descent::everywhere;
            }
        }
    }

    void ways_down(Ops where) {
        const std::string names = ops_words(where);
        for (const Side side : {Side::low, Side::high}) {
            if (rules_.ties != Ties::whole && side == kd::tie_side(rules_)) continue;
            add(Mistake::strict_comparison, where,
                fmt::format(
                    "In {}, an equal coordinate goes {}, but {}. Check < against <=: insert, search and "
                    "delete must all agree.",
                    names, side_word(side),
                    rules_.ties == Ties::whole
                        ? "whole-point order should settle it"
                        : fmt::format("it belongs on the {}", side_word(opposite(side)))))
                .ties_go = side;
        }
        for (const Looks looks : {Looks::cut, Looks::x, Looks::y}) {
            add(Mistake::one_axis, where,
                fmt::format(
                    "In {}, a node is taken for the point as soon as {} is equal. Both coordinates must be.",
                    names, looks_words(looks)))
                .tests = looks;
            if (looks == Looks::cut) continue;
            add(Mistake::one_axis, where,
                fmt::format("In {}, every level compares {}. The axes must take turns.", names,
                            looks_words(looks)))
                .steers = looks;
        }
    }

    const Rules& rules_;
    Ops ops_;
    std::vector<Model>& models_;
};

}  // namespace

std::string_view name_of(Mistake mistake) {
    constexpr std::array<std::string_view, 6> names{"other-rule",      "left-maximum",      "child-moved-up",
                                                    "no-backtracking", "strict-comparison", "one-axis"};
    return names[static_cast<std::size_t>(mistake)];
}

std::string_view title_of(const Model& model) {
    if (model.mistake == Mistake::left_maximum && model.rules.ties == Ties::left)
        return "the right minimum on a tie";
    constexpr std::array<std::string_view, 6> titles{"another course's rule", "the left maximum on a tie",
                                                     "a child moved up",      "no backtracking",
                                                     "a strict comparison",   "one axis compared"};
    return titles[static_cast<std::size_t>(model.mistake)];
}

std::vector<Model> models_for(const Rules& rules, Ops ops, bool has_show) {
    std::vector<Model> models;
    std::vector<Rules> others{rules};
    if (ops.has(Op::show)) others = mixes_of(rules, {"ties", "delete", "first", "balance"});
    if (ops.has(Op::nearest) || ops.has(Op::circle)) others = mixes_of(rules, {"anchor", "metric"});
    for (const Rules& other : others) {
        if (other != rules)
            models.push_back({Mistake::other_rule, advice_on_rules(rules, other), {}, {}, other});
    }
    const std::vector<Rules> own = has_show              ? std::vector{rules}
                                   : ops.has(Op::remove) ? mixes_of(rules, {"ties", "delete", "first"})
                                                         : mixes_of(rules, {"ties", "first"});
    for (const Rules& followed : own) Catalogue(followed, ops, models).add_all();
    return models;
}

}  // namespace treeplane::trial
