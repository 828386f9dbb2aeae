// `rtree` beside Boost.Geometry's, with the quadratic split and the same capacity and fill, on the points of
// `random 1000000`.
#define BOOST_ALLOW_DEPRECATED_HEADERS  // Those that Boost.Geometry itself includes.
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <optional>
#include <stdexcept>

#include "core/queries/query.hpp"
#include "core/trace/observer.hpp"
#include "tests/bench/core/duel.hpp"
#include "tests/bench/core/rows.hpp"

namespace treeplane::bench {
namespace {

namespace geometry = boost::geometry;
using BoostPoint = geometry::model::point<double, 2, geometry::cs::cartesian>;
using BoostValue = std::pair<BoostPoint, PointId>;

constexpr Rival boost_geometry{"Boost.Geometry", 1.5, 3};
constexpr std::size_t boxes_asked = 100'000;

template <std::size_t Capacity, std::size_t Fill>
class RTreeContest {
public:
    explicit RTreeContest(const std::vector<Place>& places) : places_(places) {}

    /// One by one, in the same order, into an empty tree.
    void inserts(std::string_view row) {
        const auto ours = [&] {
            PointStore points = store_of(places_);
            tree_.reset();
            return processor_seconds_for([&] { fill_ours(std::move(points)); });
        };
        const auto theirs = [&] {
            index_.clear();
            return processor_seconds_for([&] { fill_theirs(); });
        };
        boost_geometry.duel(row, ours, theirs);
    }

    void boxes(std::string_view row, double side) {
        if (!tree_) {
            fill_ours(store_of(places_));
            fill_theirs();
        }
        Dice dice(2);
        std::vector<Box> ranges(boxes_asked);
        for (Box& range : ranges) {
            const Point low{100 * dice.fraction(), 100 * dice.fraction()};
            range = {low, {low[0] + side, low[1] + side}};
            std::vector<PointId> own = ask_ours(range);
            std::vector<PointId> other = ask_theirs(range);
            std::sort(own.begin(), own.end());
            std::sort(other.begin(), other.end());
            if (own != other)
                throw std::runtime_error(fmt::format("{}: an answer differs from Boost's.", row));
        }
        // The sums are compared, so that no work is left out.
        std::size_t our_sum = 0;
        std::size_t their_sum = 0;
        const auto each = [&](auto ask, std::size_t& found) {
            return processor_seconds_for([&] {
                       for (const Box& range : ranges) found += (this->*ask)(range).size();
                   }) /
                   boxes_asked;
        };
        boost_geometry.duel(
            row, [&] { return each(&RTreeContest::ask_ours, our_sum); },
            [&] { return each(&RTreeContest::ask_theirs, their_sum); });
        if (our_sum != their_sum)
            throw std::runtime_error(fmt::format("{}: the answers differ in size.", row));
    }

private:
    void fill_ours(PointStore points) {
        tree_ = filled(
            bare_tree({&r_tree(), {.capacity = Capacity, .fill = Fill}, std::nullopt}, std::move(points)));
    }
    void fill_theirs() {
        for (PointId point = 0; point < places_.size(); ++point)
            index_.insert({BoostPoint(places_[point][0], places_[point][1]), point});
    }

    std::vector<PointId> ask_ours(const Box& range) const {
        Observer nobody;
        return tree_ ? answer(*tree_, BoxQuery{range}, nobody) : std::vector<PointId>();
    }
    std::vector<PointId> ask_theirs(const Box& range) const {
        const geometry::model::box<BoostPoint> box({range.low[0], range.low[1]},
                                                   {range.high[0], range.high[1]});
        std::vector<PointId> found;
        found.reserve(128);
        index_.query(geometry::index::intersects(box),
                     boost::make_function_output_iterator(
                         [&](const BoostValue& value) { found.push_back(value.second); }));
        return found;
    }

    const std::vector<Place>& places_;
    std::optional<Tree> tree_;
    geometry::index::rtree<BoostValue, geometry::index::quadratic<Capacity, Fill>> index_;
};

template <std::size_t Capacity, std::size_t Fill>
void compare_at(Filter filter, std::vector<Place>& places) {
    RTreeContest<Capacity, Fill> contest(places);
    const auto run = [&](std::string_view what, auto measure) {
        const std::string row =
            fmt::format("`rtree capacity={} fill={}`, 1,000,000 points: {}", Capacity, Fill, what);
        if (!filter.picks(row, Capacity == 16)) return;
        if (places.empty()) places = random_places(1'000'000);
        measure(row);
    };
    run("inserts", [&](std::string_view row) { contest.inserts(row); });
    run("box of about 1", [&](std::string_view row) { contest.boxes(row, 0.1); });
    run("box of about 100", [&](std::string_view row) { contest.boxes(row, 1); });
}

}  // namespace

void compare_with_boost(Filter filter) {
    std::vector<Place> places;
    compare_at<4, 2>(filter, places);
    compare_at<16, 6>(filter, places);
}

}  // namespace treeplane::bench
