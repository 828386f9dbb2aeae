// `kd-leaf bucket=10` beside nanoflann, on the points of `random 1000000` and with the default rules.
#include <nanoflann.hpp>
#include <optional>
#include <stdexcept>

#include "core/queries/query.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/trace/observer.hpp"
#include "core/tree/structure.hpp"
#include "core/workspace/random_points.hpp"
#include "tests/bench/core/duel.hpp"
#include "tests/bench/core/rows.hpp"

namespace treeplane::bench {
namespace {

constexpr std::size_t cloud_size = 1'000'000;
constexpr std::size_t leaf_size = 10;
constexpr std::size_t query_count = 100'000;
constexpr Rival nanoflann_rival{"nanoflann", 0.85, 9};
constexpr double circle_radius = 0.5;  // About 78 points.

/// The points, as nanoflann asks for them.
struct Cloud {
    std::vector<Place> places;

    std::size_t kdtree_get_point_count() const { return places.size(); }
    double kdtree_get_pt(std::size_t point, std::size_t axis) const { return places[point][axis]; }
    template <class Bounds>
    bool kdtree_get_bbox(Bounds& /*bounds*/) const {
        return false;
    }
};

using Index = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2>;

#if NANOFLANN_VERSION >= 0x150
using Match = nanoflann::ResultItem<std::uint32_t, double>;
const nanoflann::SearchParameters unsorted(0, false);
#else
using Match = std::pair<std::uint32_t, double>;
const nanoflann::SearchParams unsorted(0, 0, false);
#endif

Tree leaf_tree_of(PointStore points) {
    const Setup setup{&leaf_kd_tree(), {.bucket = leaf_size}, std::nullopt, points.next_id()};
    return filled(bare_tree(setup, std::move(points)));
}

class Contest {
public:
    Contest() {
        Dice dice(2);
        for (Place& centre : centres_) centre = {100 * dice.fraction(), 100 * dice.fraction()};
    }

    /// Each side starts with the points in its own container, and ends ready for queries.
    void build(std::string_view row) const {
        const auto ours = [&] {
            std::optional<Tree> tree;
            PointStore points = store_of(cloud_.places);
            return processor_seconds_for([&] { tree.emplace(leaf_tree_of(std::move(points))); });
        };
        const auto theirs = [&] {
            std::optional<Index> index;
            return processor_seconds_for([&] { index.emplace(2, cloud_, leaf_size); });
        };
        nanoflann_rival.duel(row, ours, theirs);
    }

    void nearest(std::string_view row, std::size_t k) const {
        std::vector<std::uint32_t> found(k);
        std::vector<double> squares(k);
        const auto ours = [&](const Place& centre) { return ask(NearestQuery{Point(centre), k}); };
        const auto theirs = [&](const Place& centre) {
            return index_.knnSearch(centre.data(), k, found.data(), squares.data());
        };
        for (const Place& centre : centres_) {
            // Of points that tie, either may be taken, so it is the distances that must agree.
            const auto same = [&](PointId a, PointId b) {
                return std::abs(distance(centre, a) - distance(centre, b)) < 1e-12;
            };
            const std::vector<PointId> own = ours(centre);
            require(own.size() == k && theirs(centre) == k &&
                        std::equal(own.begin(), own.end(), found.begin(), same),
                    row);
        }
        time_queries(row, [&](const Place& centre) { return ours(centre).size(); }, theirs);
    }

    void circle(std::string_view row) const {
        std::vector<Match> matches;
        const auto ours = [&](const Place& centre) { return ask(CircleQuery{Point(centre), circle_radius}); };
        const auto theirs = [&](const Place& centre) {
            return index_.radiusSearch(centre.data(), circle_radius * circle_radius, matches, unsorted);
        };
        for (const Place& centre : centres_) {
            std::vector<PointId> own = ours(centre);
            std::vector<PointId> other(theirs(centre));
            for (std::size_t i = 0; i < other.size(); ++i) other[i] = matches[i].first;
            std::sort(own.begin(), own.end());
            std::sort(other.begin(), other.end());
            require(own == other, row);
        }
        time_queries(row, [&](const Place& centre) { return ours(centre).size(); }, theirs);
    }

private:
    static void require(bool agreed, std::string_view row) {
        if (!agreed) throw std::runtime_error(fmt::format("{}: an answer differs from nanoflann's.", row));
    }

    std::vector<PointId> ask(const Query& query) const {
        Observer nobody;
        return answer(tree_, query, nobody);
    }

    double distance(const Place& centre, PointId point) const {
        return std::hypot(cloud_.places[point][0] - centre[0], cloud_.places[point][1] - centre[1]);
    }

    /// Each of the two returns how many points it found. The sums are compared, so that no work is left out.
    template <class Ours, class Theirs>
    void time_queries(std::string_view row, Ours ours, Theirs theirs) const {
        const auto each = [&](auto query, std::size_t& found) {
            return processor_seconds_for([&] {
                       for (const Place& centre : centres_) found += query(centre);
                   }) /
                   query_count;
        };
        std::size_t our_sum = 0;
        std::size_t their_sum = 0;
        nanoflann_rival.duel(
            row, [&] { return each(ours, our_sum); }, [&] { return each(theirs, their_sum); });
        require(our_sum == their_sum, row);
    }

    Cloud cloud_{random_places(cloud_size)};
    Tree tree_ = leaf_tree_of(store_of(cloud_.places));
    Index index_{2, cloud_, leaf_size};
    std::vector<Place> centres_ = std::vector<Place>(query_count);
};

}  // namespace

void compare_with_nanoflann(Filter filter) {
    std::optional<Contest> contest;
    const auto run = [&](std::string_view what, auto measure) {
        const std::string row = fmt::format("`kd-leaf bucket=10`, 1,000,000 points: {}", what);
        if (filter.picks(row)) measure(contest ? *contest : contest.emplace(), row);
    };
    run("build", [](const Contest& on, std::string_view row) { on.build(row); });
    run("nearest", [](const Contest& on, std::string_view row) { on.nearest(row, 1); });
    run("10 nearest", [](const Contest& on, std::string_view row) { on.nearest(row, 10); });
    run("circle of about 78", [](const Contest& on, std::string_view row) { on.circle(row); });
}

}  // namespace treeplane::bench
