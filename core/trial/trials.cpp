#include "core/trial/trials.hpp"

#include <set>

#include "core/structures/kd/kd.hpp"
#include "core/trial/habits.hpp"
#include "core/trial/right_trees.hpp"
#include "core/workspace/random_points.hpp"

namespace treeplane::trial {
namespace {

enum class Layout : std::uint8_t {
    scattered,
    around_origin,  ///< With negative coordinates, unless the program may have a world that lacks them.
    cross,          ///< On two lines.
    diagonal,       ///< In rising order, which makes a deep tree.
};

struct Recipe {
    Whole side = 0;  ///< Of the square that the points lie in. A small one makes ties.
    std::size_t points = 0;
    std::size_t changes = 0;
    Layout layout = Layout::scattered;
    std::size_t changes_per_round = 1;  ///< Of questions.
    bool flat_ranges = true;            ///< A box may be a line, and a circle a point.
};

constexpr auto recipes = std::to_array<Recipe>({
    {3, 3, 30, Layout::scattered, 1, false},
    {4, 4, 50, Layout::scattered, 1, false},
    {6, 4, 50, Layout::scattered, 1, false},
    {4, 5, 60, Layout::scattered, 1, false},
    {8, 6, 60, Layout::scattered, 1, false},
    {4, 7, 70},
    {8, 6, 50, Layout::around_origin},
    {10, 9, 70},
    {4, 12, 80},
    {9, 10, 60, Layout::cross},
    {5, 8, 90, Layout::scattered, 3},
    {30, 12, 60},
    {6, 18, 90},
    {24, 14, 60, Layout::around_origin, 2},
    {greatest_coordinate, 10, 50},
    {16, 30, 120, Layout::scattered, 2},
    {100, 40, 70, Layout::diagonal, 4},
    {greatest_coordinate, 60, 140, Layout::around_origin, 5},
    {40, 200, 300, Layout::scattered, 20},
});

/// Right triangles with whole sides, which put a point on a circle's rim off its axes.
constexpr std::array<std::array<Whole, 3>, 4> triangles{{{3, 4, 5}, {4, 3, 5}, {6, 8, 10}, {12, 5, 13}}};

/// Under `delete=max-always` a tree could lose points, and is then no guide for aiming.
Rules sound(Rules rules) {
    if (rules.deletion == DeleteRule::max_always) rules.deletion = DeleteRule::max;
    return rules;
}

/// Each roll of the dice is a statement of its own, or stands in braces: compilers differ in the order in
/// which they work out a function's arguments.
class TrialWriter {
public:
    TrialWriter(const Plan& plan, const Recipe& recipe, std::uint64_t stream)
        : plan_(plan),
          recipe_(recipe),
          dice_(Dice(plan.seed).next() + stream),
          tree_(empty_tree(sound(plan.rules))) {
        const bool unbounded = plan.ops.has(Op::show) || plan.rules.origin == Origin::centre;
        if (recipe.layout == Layout::around_origin && unbounded) low_ = -recipe.side / 2;
    }

    Trial write() {
        const bool deletes = plan_.ops.has(Op::remove);
        const std::size_t changes = deletes ? recipe_.changes : recipe_.points;
        std::size_t goal = recipe_.points;
        for (std::size_t done = 1; done <= changes; ++done) {
            if (stored_.size() == goal) goal = goal == recipe_.points ? dice_.below(goal) : recipe_.points;
            const Line change =
                stored_.size() < goal ? Line{Op::insert, new_place()} : Line{Op::remove, victim()};
            lines_.push_back(change);
            make_change(tree_, change);
            stored_ = places_in(tree_);
            if (stored_.empty() || (done % recipe_.changes_per_round != 0 && done != changes)) continue;
            ask_after(change);
            for (std::size_t round = 0; round < recipe_.changes / changes; ++round) ask_round();
        }
        return made_fair(lines_, plan_.rules);
    }

private:
    bool one_in(std::size_t chances) { return dice_.below(chances) == 0; }
    Whole between(Whole low, Whole high) {
        return low + static_cast<Whole>(dice_.below(static_cast<std::size_t>(high - low + 1)));
    }
    Whole coordinate() { return between(low_, low_ + recipe_.side - 1); }
    Place anywhere() { return {coordinate(), coordinate()}; }
    Place any_stored() { return stored_[dice_.below(stored_.size())]; }
    Whole least() const { return low_ < 0 ? -greatest_coordinate : 0; }
    Place within_limits(Place place) const {
        return {std::clamp(place.x, least(), greatest_coordinate),
                std::clamp(place.y, least(), greatest_coordinate)};
    }
    Place near(Place place, Whole reach) {
        return within_limits({place.x + between(-reach, reach), place.y + between(-reach, reach)});
    }
    /// On one of the two lines through a stored point.
    Place in_line() {
        Place place = any_stored();
        const Axis axis = dice_.below(2);
        place[axis] = coordinate();
        return place;
    }

    Place place_in_layout() {
        if (recipe_.layout == Layout::diagonal) {
            const auto step = static_cast<Whole>(++drawn_);
            return {step, step + between(0, 1)};
        }
        if (recipe_.layout == Layout::cross) {
            const Whole along = coordinate();
            return one_in(2) ? Place{along, recipe_.side / 2} : Place{recipe_.side / 2, along};
        }
        if (stored_.empty() || one_in(2)) return anywhere();
        return one_in(4) ? near(any_stored(), 1) : in_line();
    }

    Place new_place() {
        Place place = place_in_layout();
        while (std::find(stored_.begin(), stored_.end(), place) != stored_.end()) place = place_in_layout();
        return place;
    }

    /// Often the root, or a node with a subtree only where ties do not go.
    Place victim() {
        const Branch ties = branch_on(kd::tie_side(plan_.rules));
        std::vector<NodeId> lopsided = preorder(tree_, tree_.root());
        std::erase_if(lopsided, [&](NodeId node) {
            return tree_.child(node, ties) != no_node || tree_.count(node) < 3;
        });
        if (!lopsided.empty() && !one_in(3)) return place_of(tree_, lopsided[dice_.below(lopsided.size())]);
        return one_in(3) ? stored_[0] : any_stored();
    }

    void ask(const Line& line) {
        if (plan_.ops.has(line.op)) lines_.push_back(line);
    }

    /// By the plainest question that the program has.
    void look_for(Place place) {
        if (plan_.ops.has(Op::search)) return ask({Op::search, place});
        if (plan_.ops.has(Op::show)) return;
        if (plan_.ops.has(Op::box)) return ask({Op::box, place, within_limits({place.x + 1, place.y + 1})});
        ask({plan_.ops.has(Op::circle) ? Op::circle : Op::nearest, place, {}, 1});
    }

    void ask_after(const Line& change) {
        constexpr std::size_t most_sought = 40;
        ask({Op::show});
        look_for(change.at);
        if (plan_.ops.has(Op::show) || (change.op == Op::insert && recipe_.changes_per_round == 1)) return;
        const std::size_t first = dice_.below(stored_.size());
        for (std::size_t i = 0; i < std::min(stored_.size(), most_sought); ++i)
            look_for(stored_[(first + i) % stored_.size()]);
    }

    void ask_round() {
        ask({Op::search, any_stored()});
        ask({Op::search, in_line()});
        for (const Axis axis : {Axis{0}, Axis{1}}) ask({Op::min, {}, {}, 0, axis});
        if (plan_.ops.has(Op::nearest)) {
            ask(across_a_line());
            ask({Op::nearest, one_in(3) ? any_stored() : near(anywhere(), recipe_.side / 2)});
        }
        for (int twice = 0; twice < 2; ++twice) {
            ask(box());
            ask(circle());
        }
    }

    /// A query whose nearest point is off its way down, if one is soon found.
    Line across_a_line() {
        Habits hasty;
        hasty.descent = Descent::one_path;
        Line query;
        for (int tries = 0; tries < 4; ++tries) {
            query = {Op::nearest, anywhere()};
            const auto nearer = [&](Place a, Place b) {
                return measure(plan_.rules.metric, a, query.at) < measure(plan_.rules.metric, b, query.at);
            };
            const Place nearest = *std::min_element(stored_.begin(), stored_.end(), nearer);
            if (!could_reply(tree_, query, {false, {nearest}}, hasty)) break;
        }
        return query;
    }

    /// Its edges often run through points.
    Line box() {
        const auto corner = [&] {
            return one_in(3) ? near(anywhere(), 1) : one_in(2) ? any_stored() : in_line();
        };
        const Place a = corner();
        const Place b = corner();
        Line line{
            Op::box, {std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            if (!recipe_.flat_ranges && line.high[axis] == line.at[axis]) ++line.high[axis];
        }
        return line;
    }

    /// Its rim often runs through a point.
    Line circle() {
        const Whole radius = between(recipe_.flat_ranges ? 0 : 1, std::max<Whole>(recipe_.side / 2, 2));
        if (one_in(3)) return {Op::circle, one_in(2) ? any_stored() : anywhere(), {}, radius};
        Line line{Op::circle, {radius, 0}, {}, radius};
        if (one_in(2)) std::swap(line.at.x, line.at.y);
        if (recipe_.side > 4 && one_in(2)) {
            const auto& triangle = triangles[dice_.below(recipe_.side > 10 ? triangles.size() : 2)];
            line.at = {triangle[0], triangle[1]};
            line.radius =
                plan_.rules.metric == Metric::euclidean ? triangle[2] : measure(plan_.rules.metric, line.at);
        }
        const Place on_rim = any_stored();
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            const bool back = one_in(2) && on_rim[axis] - line.at[axis] >= least();
            line.at[axis] = on_rim[axis] + (back ? -line.at[axis] : line.at[axis]);
        }
        line.at = within_limits(line.at);
        return line;
    }

    const Plan& plan_;
    Recipe recipe_;
    Dice dice_;
    Tree tree_;  // The program's may differ after a tie, which only spoils the aim.
    std::vector<Place> stored_;
    Whole low_ = 0;
    std::size_t drawn_ = 0;
    Trial lines_;
};

/// Makes a change, unless it is a delete that chooses among ties.
bool changes_without_choice(Tree& tree, const Line& change) {
    if (change.op == Op::remove && every_delete({tree}, change.at).size() > 1) return false;
    make_change(tree, change);
    return true;
}

}  // namespace

std::size_t trial_count() {
    return 1 + recipes.size();
}

Trial nth_trial(const Plan& plan, std::size_t number) {
    if (number == 0) return {{Op::insert, {1, 1}}};
    return TrialWriter(plan, recipes.at(number - 1), number).write();
}

std::size_t probe_count() {
    return 12;
}

Trial nth_probe(const Plan& plan, std::size_t number) {
    constexpr std::array<Whole, 4> sides{4, 10, 5, 30};
    const std::size_t points = 5 + number / 2;
    // A program may have another fault for a range with no area, which would hide the one to be named.
    const Recipe recipe{sides[number % sides.size()], points, 3 * points, Layout::scattered, 1, false};
    return TrialWriter(plan, recipe, trial_count() + number).write();
}

Trial made_fair(const Trial& trial, const Rules& rules) {
    Trial fair;
    std::set<Place> stored;
    Tree tree = empty_tree(rules);
    for (const Line& line : trial) {
        if (std::max({line.at.x, line.at.y, line.high.x, line.high.y}) > greatest_coordinate) continue;
        if (line.asks()) {
            const bool excluded =
                line.op == Op::nearest && rules.anchor == Anchor::exclude && stored.contains(line.at);
            const bool inverted = line.op == Op::box && (line.at.x > line.high.x || line.at.y > line.high.y);
            if (stored.size() <= (excluded ? 1U : 0U) || inverted || line.radius < 0) continue;
        } else {
            if (stored.contains(line.at) == (line.op == Op::insert)) continue;
            if (rules.deletion == DeleteRule::max_always && !changes_without_choice(tree, line)) continue;
            if (stored.erase(line.at) == 0) stored.insert(line.at);
        }
        fair.push_back(line);
    }
    return fair;
}

}  // namespace treeplane::trial
