// What the experiments share. Trees are made by running script, so that a data point's script makes the same.
#pragma once

#include "core/experiments/experiment.hpp"
#include "core/trace/observer.hpp"
#include "core/workspace/random_points.hpp"

namespace treeplane::experiment {

/// Of the world. Points have whole coordinates, and in a world this wide few of those tie.
inline constexpr std::size_t world_side = std::size_t{1} << 20U;
inline constexpr std::size_t trees_per_sample = 12;

struct Subject {
    std::string making;
    Tree tree;
};

/// The first lines of a script: `tree` with these arguments, and the world.
std::string opening(std::string_view tree, std::size_t dims);
/// The tree that a script makes.
Subject subject_from(std::string making);

Cost cost_of(const Tree& tree, const Query& query);
std::string box_command(const Box& box);

/// The trials of one data point.
class Trials {
public:
    void add(std::size_t value, std::string making, std::string asking = {}) {
        add_amount(static_cast<double>(value), std::move(making), std::move(asking));
    }
    void add_amount(double value, std::string making, std::string asking = {}) {
        specimens_.push_back({value, std::move(making), std::move(asking)});
    }
    bool empty() const { return specimens_.empty(); }
    /// There must have been two trials at least.
    Sample at(std::size_t x) const;

private:
    std::vector<Specimen> specimens_;
};

class Measurer {
public:
    struct Cancelled {};

    Measurer(std::uint64_t seed, std::size_t dimensions, std::size_t most_points, Progress progress)
        : dice(seed), dims(dimensions), size(most_points), progress_(std::move(progress)) {}

    /// Says how much work lies ahead, in any unit.
    void expect(std::size_t work) { expected_ += work; }
    /// Reports progress, and throws Cancelled if that is the answer.
    void did(std::size_t work);

    /// The values of n: doubling from `least` up to the size. Expects so many trees of each.
    std::vector<std::size_t> expect_sizes(std::size_t least, std::size_t trees);
    /// A tree of new random points, with these arguments to `tree` and `random`. A point is a unit of work.
    Subject grow(std::string_view tree, std::size_t points, std::string_view how, std::size_t dimensions);
    /// A place with whole coordinates, each from 0 to just below `limit`.
    Point place(std::size_t dimensions, std::size_t limit = world_side);

    Dice dice;
    std::size_t dims;
    std::size_t size;

private:
    Progress progress_;
    std::size_t expected_ = 0;
    std::size_t done_ = 0;
};

/// `least`, twice that, and so on up to `most`.
std::vector<std::size_t> doublings(std::size_t least, std::size_t most);

Quantity points_axis();
Prediction log_of_n();
/// n to the power 1 - 1/dims: √n in the plane.
Prediction root_of_n(std::size_t dims);

// In shapes.cpp.
Report measure_height(Measurer& measurer);
Report measure_churn(Measurer& measurer);
Report measure_close_pair(Measurer& measurer);
// In costs.cpp.
Report measure_stab(Measurer& measurer);
Report measure_range(Measurer& measurer);
Report measure_nearest(Measurer& measurer);
Report measure_delete(Measurer& measurer);
// In choice.cpp.
Report measure_structures(Measurer& measurer);
/// A slot for a child is one, and so is each mention of a point in a node or a list.
double pointers_a_point(const Tree& tree);
/// Those examined, and those looked at in a range tree's lists.
std::size_t points_read(const Cost& cost);

}  // namespace treeplane::experiment
