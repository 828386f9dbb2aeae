#include "core/trial/shrink.hpp"

#include <set>
#include <tuple>

#include "core/base/progress.hpp"
#include "core/trial/right_trees.hpp"
#include "core/trial/trials.hpp"

namespace treeplane::trial {
namespace {

/// Shrinking stops after a number of runs, and not of seconds, so that it gives the same example everywhere.
constexpr std::size_t runs_allowed = 500;
constexpr std::size_t runs_for_a_brief_hang = 15;
constexpr std::size_t runs_for_a_full_hang = 120;

Trial first_lines(const Trial& trial, std::size_t count) {
    return {trial.begin(), trial.begin() + static_cast<std::ptrdiff_t>(count)};
}

Trial with_last_question_only(const Trial& trial) {
    Trial kept = changes_in(trial);
    if (trial.back().asks()) kept.push_back(trial.back());
    return kept;
}

Trial without_points(Trial trial, std::span<const Place> points) {
    std::erase_if(trial, [&](const Line& line) {
        return !line.asks() && std::find(points.begin(), points.end(), line.at) != points.end();
    });
    return trial;
}

template <class Move>
Trial with_places_moved(Trial trial, Move move) {
    for (Line& line : trial) {
        if (line.has_place()) line.at = move(line.at);
        if (line.op == Op::box) line.high = move(line.high);
    }
    return trial;
}

/// A subtree that loses its parent cuts the other axis, and this makes up for it.
Trial transposed(const Trial& trial) {
    Trial turned = with_places_moved(trial, [](Place place) { return Place{place.y, place.x}; });
    for (Line& line : turned) line.axis = line.op == Op::min ? 1 - line.axis : 0;
    return turned;
}

template <class Resize>
Trial with_radii(Trial trial, Resize resize) {
    for (Line& line : trial) line.radius = line.op == Op::circle ? resize(line.radius) : 0;
    return trial;
}

std::vector<Place> all_places(const Trial& trial) {
    std::set<Place> places;
    with_places_moved(trial, [&](Place place) { return *places.insert(place).first; });
    return {places.begin(), places.end()};
}

/// In rising order, each once.
std::vector<Whole> values_on(const Trial& trial, Axis axis) {
    std::set<Whole> values;
    for (const Place place : all_places(trial)) values.insert(place[axis]);
    return {values.begin(), values.end()};
}

/// Each coordinate becomes its rank, which keeps every comparison as it was. With `signs`, 0 stays 0.
Trial ranked(const Trial& trial, bool signs) {
    const std::array values{values_on(trial, 0), values_on(trial, 1)};
    return with_places_moved(trial, [&](Place place) {
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            const std::vector<Whole>& all = values[axis];
            const auto rank = [&](Whole value) {
                return std::lower_bound(all.begin(), all.end(), value) - all.begin();
            };
            const Whole at = place[axis];
            place[axis] = !signs ? rank(at) : at > 0 ? rank(at) - rank(1) + 1 : rank(at) - rank(0);
        }
        return place;
    });
}

/// The same tree by inserts alone, in place of the first lines. Ties may leave several that it could be.
std::vector<Trial> regrown(const Trial& trial, std::size_t lines, const Rules& rules) {
    constexpr std::size_t most_tried = 4;
    Candidates trees(rules);
    for (const Line& change : changes_in(first_lines(trial, lines))) trees.change(change);
    std::vector<Trial> all(std::min(trees.all().size(), most_tried));
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (const Place place : places_in(trees.all()[i].tree)) all[i].push_back({Op::insert, place});
        all[i].insert(all[i].end(), trial.begin() + static_cast<std::ptrdiff_t>(lines), trial.end());
    }
    return all;
}

/// In a smaller tree it may be another point that is lost, so one search is followed by those for all.
Trial with_all_sought(Trial trial) {
    if (trial.empty() || trial.back().op != Op::search) return trial;
    for (const Place point : points_in(trial)) trial.push_back({Op::search, point});
    return trial;
}

/// How many pairs of a few points share a coordinate. Among many points it is not worth the runs to part
/// them.
std::size_t ties_among(const std::vector<Place>& points) {
    constexpr std::size_t few = 6;
    std::size_t ties = 0;
    for (std::size_t a = 0; a < points.size() && points.size() <= few; ++a) {
        for (std::size_t b = 0; b < a; ++b)
            ties += points[a].x == points[b].x || points[a].y == points[b].y ? 1 : 0;
    }
    return ties;
}

/// The less, the simpler. A range with no area is hard to see, and a tie that plays no part is misleading, so
/// these count for more than any number.
auto weight_of(const Trial& trial) {
    const std::vector<Place> points = points_in(trial);
    std::size_t flat = 0;
    Whole numbers = 0;
    for (const Line& line : trial) {
        if (line.op == Op::circle && line.radius == 0) ++flat;
        if (line.op == Op::box)
            flat += (line.at.x == line.high.x ? 1 : 0) + (line.at.y == line.high.y ? 1 : 0);
        for (const Whole number : {line.at.x, line.at.y, line.high.x, line.high.y, line.radius})
            numbers += number < 0 ? greatest_coordinate - number : number;
    }
    return std::tuple(points.size(), changes_in(trial).size(), trial.size(), flat, ties_among(points),
                      numbers);
}

class Shrinker {
public:
    Shrinker(const Subject& subject, const Failure& failure, const Rules& rules)
        : subject_(subject),
          rules_(rules),
          best_(failure),
          of_a_hang_(failure.fault.kind == Fault::Kind::hang) {}

    Shrunk shrink() {
        cut_short();
        for (bool changed = true; changed;) {
            while (fewer_changes() || fewer_points() || fewer_lines()) {
            }
            changed = false;
            while (smaller_at_once() || fewer_ties() || closer_together() || smaller_one_by_one())
                changed = true;
        }
        return {best_, !stopped_};
    }

private:
    /// A wrong reply says more than the crash that follows from it. And a hang is slow to shrink.
    bool is_as_telling(const Fault& fault) const {
        const Fault& best = best_.fault;
        return (fault.is_grave() || !best.is_grave()) && (fault.is_of_a_reply() || !best.is_of_a_reply()) &&
               (fault.kind != Fault::Kind::hang || best.kind == Fault::Kind::hang);
    }

    /// Takes a trial as the best so far, if it is simpler and fails.
    bool attempt(const Trial& proposed) {
        if (stopped_) return false;
        const Trial trial = made_fair(proposed, rules_);
        if (trial.empty() || weight_of(trial) >= weight_of(best_.trial) ||
            !tried_.insert(input_text(trial)).second)
            return false;
        stopped_ = spent_ >= runs_allowed || !subject_.has_time();
        if (stopped_) return false;
        std::optional<Failure> failure =
            failure_of(subject_, trial, rules_, of_a_hang_ ? Patience::brief : Patience::full);
        const bool hung = failure && failure->run.ending == Ending::hung;
        const std::size_t cost = !hung ? 1 : of_a_hang_ ? runs_for_a_brief_hang : runs_for_a_full_hang;
        spent_ += cost;
        meter_.advance(cost);
        if (!failure || !is_as_telling(failure->fault)) return false;
        best_ = std::move(*failure);
        return true;
    }

    /// Up to the first line that fails, and with no question before it.
    void cut_short() {
        for (std::size_t passing = 0; passing + 1 < best_.trial.size() && !stopped_;) {
            if (const std::optional<std::size_t> line = best_.fault.line) {
                const Trial trial = first_lines(best_.trial, *line + 1);
                if (attempt(with_last_question_only(trial))) return;
                if (attempt(trial) || trial.size() == best_.trial.size()) break;
            }
            // A run that fails may be slow, so this closes in from below.
            const std::size_t count = std::min(2 * passing + 2, (passing + best_.trial.size()) / 2);
            if (!attempt(first_lines(best_.trial, count))) passing = count;
        }
        attempt(with_last_question_only(best_.trial));
    }

    /// For a trial with fewer changes.
    bool attempt_tree(const Trial& trial) {
        if (!attempt(with_all_sought(trial))) return false;
        if (best_.trial.back().op == Op::search) cut_short();
        return true;
    }

    bool fewer_changes() {
        const Trial trial = best_.trial;
        for (std::size_t kept = 1; kept <= 3 && kept < trial.size(); ++kept) {
            for (const Trial& grown : regrown(trial, trial.size() - kept, rules_)) {
                if (attempt_tree(grown)) return true;
            }
        }
        return false;
    }

    /// Drops runs of the points: halves, quarters and so on; and at last any two.
    bool fewer_points() {
        bool fewer = false;
        for (std::size_t run = (points_in(best_.trial).size() + 1) / 2; run > 0; run /= 2) {
            for (std::size_t end = points_in(best_.trial).size(); end > 0; end -= std::min(run, end)) {
                const std::vector<Place> points = points_in(best_.trial);
                end = std::min(end, points.size());
                const std::size_t first = end - std::min(run, end);
                const Trial rest = without_points(best_.trial, std::span(points).subspan(first, end - first));
                if (attempt_tree(rest) ||
                    ((first == 0 || points.size() <= 8) && attempt_tree(transposed(rest))))
                    fewer = true;
            }
        }
        const std::vector<Place> points = points_in(best_.trial);
        for (std::size_t a = 0; !fewer && points.size() > 4 && points.size() <= 10 && a < points.size();
             ++a) {
            for (std::size_t b = 0; !fewer && b < a; ++b)
                fewer = attempt_tree(without_points(best_.trial, std::array{points[a], points[b]}));
        }
        return fewer;
    }

    bool fewer_lines() {
        bool fewer = false;
        for (std::size_t run = (best_.trial.size() + 1) / 2; run > 0; run /= 2) {
            for (std::size_t first = 0; first + run <= best_.trial.size();) {
                Trial rest = best_.trial;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first),
                           rest.begin() + static_cast<std::ptrdiff_t>(first + run));
                const bool dropped = attempt(rest);
                fewer = fewer || dropped;
                first += dropped ? 0 : run;
            }
        }
        return fewer;
    }

    bool smaller_at_once() {
        const Trial trial = best_.trial;
        const Place least{values_on(trial, 0).front(), values_on(trial, 1).front()};
        const Trial halved =
            with_places_moved(trial, [](Place place) { return Place{place.x / 2, place.y / 2}; });
        return attempt(with_radii(ranked(trial, false), [](Whole) { return 1; })) ||
               attempt(ranked(trial, false)) ||
               attempt(with_places_moved(trial,
                                         [&](Place at) { return Place{at.x - least.x, at.y - least.y}; })) ||
               attempt(ranked(trial, true)) ||
               attempt(with_radii(halved, [](Whole radius) { return radius / 2; })) ||
               attempt(with_radii(trial, [](Whole radius) { return radius / 2; })) ||
               attempt(with_radii(trial, [](Whole radius) { return radius == 0 ? 1 : radius - 1; }));
    }

    /// Moves a point just past, or just short of, all others with its coordinate.
    bool fewer_ties() {
        const Trial trial = best_.trial;
        for (const Place parted : points_in(trial)) {
            for (int way = 0; way < 4; ++way) {
                const Axis axis = way % 2;
                const Trial apart = with_places_moved(trial, [&](Place place) {
                    const bool rises = place[axis] == parted[axis] ? (place == parted) == (way < 2)
                                                                   : place[axis] > parted[axis];
                    place[axis] += rises ? 1 : 0;
                    return place;
                });
                if (attempt(apart)) return true;
            }
        }
        return false;
    }

    /// Narrows a gap between two values on an axis.
    bool closer_together() {
        const Trial trial = best_.trial;
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            Whole below = 0;
            for (const Whole value : values_on(trial, axis)) {
                const Whole gap = value - std::exchange(below, std::max<Whole>(value, 0));
                for (Whole step = gap; step > 0; step = step == gap ? gap - 1 : step / 2) {
                    const Trial closer = with_places_moved(trial, [&](Place place) {
                        place[axis] -= place[axis] >= value ? step : 0;
                        return place;
                    });
                    if (attempt(closer) ||
                        attempt(with_radii(closer, [&](Whole radius) { return radius - step; })))
                        return true;
                }
            }
        }
        return false;
    }

    bool smaller_one_by_one() {
        const Trial trial = best_.trial;
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            Trial wider = trial;
            if (wider.back().op == Op::box) ++wider.back().high[axis];
            if (attempt(wider)) return true;
            for (const Place old : all_places(trial)) {
                for (Whole step = old[axis]; step != 0; step /= 2) {
                    Place moved = old;
                    moved[axis] -= step;
                    if (attempt(with_places_moved(trial,
                                                  [&](Place place) { return place == old ? moved : place; })))
                        return true;
                }
            }
        }
        return false;
    }

    const Subject& subject_;
    const Rules& rules_;
    Failure best_;
    bool of_a_hang_;
    std::set<std::string> tried_;
    std::size_t spent_ = 0;
    bool stopped_ = false;
    Meter meter_{"Shrinking the example", runs_allowed, 1};
};

}  // namespace

Shrunk shrink(const Subject& subject, const Failure& failure, const Rules& rules) {
    return Shrinker(subject, failure, rules).shrink();
}

}  // namespace treeplane::trial
