#include "core/workspace/random_points.hpp"

#include <cmath>
#include <numeric>

#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// The places in a world that have so many decimals.
class Lattice {
public:
    explicit Lattice(const Box& world) : world_(world), first_(world.low), steps_(world.low) { measure(); }

    /// False when there are no finer numbers.
    bool refine() {
        scale_ *= 10;
        measure();
        return scale_ < 1e200;
    }

    double steps(Axis axis) const { return steps_[axis]; }

    /// Roughly how many of the places a shape can use.
    double room(Shape shape) const {
        double all = 1;
        double fewest = infinity;
        for (Axis axis = 0; axis < world_.dims(); ++axis) {
            all *= steps(axis);
            fewest = std::min(fewest, steps(axis));
        }
        double surface = 2;
        for (Axis axis = 1; axis < world_.dims(); ++axis) surface *= fewest * 0.8;
        switch (shape) {
            case Shape::clusters: return all / 16;
            case Shape::circle: return fewest < 10 ? 0 : surface;
            case Shape::diagonal: return fewest;
            default: return all;
        }
    }

    /// The place that lies so far along each axis, from 0 to 1.
    Point at(Point fractions) const {
        for (Axis axis = 0; axis < world_.dims(); ++axis) {
            const double step = std::clamp(std::floor(fractions[axis] * steps(axis)), 0.0, steps(axis) - 1);
            fractions[axis] = (first_[axis] + step) / scale_ + 0.0;
        }
        return world_.nearest_to(fractions);
    }

    /// Position `index` of `side` evenly spaced ones, as a fraction.
    double evenly(Axis axis, std::size_t index, std::size_t side) const {
        const auto count = static_cast<double>(side);
        const double gap = std::max(1.0, std::floor((steps(axis) - 1) / count));
        const double margin = std::floor((steps(axis) - 1 - gap * (count - 1)) / 2);
        return (margin + gap * static_cast<double>(index) + 0.5) / steps(axis);
    }

private:
    void measure() {
        for (Axis axis = 0; axis < world_.dims(); ++axis) {
            first_[axis] = std::ceil(world_.low[axis] * scale_);
            steps_[axis] = std::floor(world_.high[axis] * scale_) - first_[axis] + 1;
        }
    }

    Box world_;
    double scale_ = 1;
    Point first_;  // On each axis, the first place times the scale, and how many there are.
    Point steps_;
};

[[noreturn]] void refuse_for_lack_of_room() {
    throw Refusal("The world has no room for so many different points. Give a larger `world`.");
}

void refine(Lattice& lattice) {
    if (!lattice.refine()) refuse_for_lack_of_room();
}

/// Draws places as fractions of the world.
class Sampler {
public:
    Sampler(Shape shape, const Box& world, Dice& dice) : shape_(shape), world_(world), dice_(dice) {
        for (int i = 0; shape == Shape::clusters && i < 5; ++i) centres_.push_back(anywhere(0.15, 0.85));
    }

    Point next() {
        switch (shape_) {
            case Shape::clusters: return near_a_centre();
            case Shape::circle: return on_the_circle();
            case Shape::diagonal: return Point::filled(world_.dims(), dice_.fraction());
            default: return anywhere(0, 1);
        }
    }

private:
    Point anywhere(double low, double high) {
        Point point = Point::filled(world_.dims(), 0);
        for (Axis axis = 0; axis < point.dims(); ++axis) point[axis] = low + (high - low) * dice_.fraction();
        return point;
    }

    Point near_a_centre() {
        Point point = centres_[dice_.below(centres_.size())];
        for (int term = 0; term < 3; ++term) {  // A sum of three is bell-shaped enough.
            const Point offset = anywhere(-0.05, 0.05);
            for (Axis axis = 0; axis < point.dims(); ++axis) point[axis] += offset[axis];
        }
        return point;
    }

    Point on_the_circle() {
        double narrowest = infinity;
        for (Axis axis = 0; axis < world_.dims(); ++axis)
            narrowest = std::min(narrowest, world_.extent(axis));
        while (true) {
            Point point = anywhere(-1, 1);
            const Coordinates at = point;
            const double length = std::sqrt(std::inner_product(at.begin(), at.end(), at.begin(), 0.0));
            if (length > 1 || length < 0.1)
                continue;  // Only from within a ball are all directions equally likely.
            for (Axis axis = 0; axis < point.dims(); ++axis) {
                point[axis] = 0.5 + 0.45 * (point[axis] / length) * (narrowest / world_.extent(axis));
            }
            return point;
        }
    }

    Shape shape_;
    Box world_;
    Dice& dice_;
    std::vector<Point> centres_;
};

void add_scattered(Batch& batch, std::size_t count, Shape shape, const Box& world, Dice& dice) {
    // Whole numbers while they leave room; otherwise enough decimals that the lattice does not show.
    Lattice lattice(world);
    const auto wanted = static_cast<double>(batch.size() + count);
    if (lattice.room(shape) < wanted) {
        while (lattice.room(shape) < 50 * wanted) refine(lattice);
    }
    Sampler sampler(shape, world, dice);
    Meter meter("Drawing random points", count);
    double repeats = 0;
    while (batch.added() < count) {
        repeats = batch.add(lattice.at(sampler.next())) == no_point ? repeats + 1 : 0;
        meter.advance(repeats == 0 ? 1 : 0);
        if (repeats < 100 + 30 * std::min(wanted, 1e6)) continue;
        // The shape has less room than it seemed; unless the doubles themselves have run out.
        if (lattice.steps(0) > 1e16 || lattice.room(shape) > 1e6 * wanted) refuse_for_lack_of_room();
        refine(lattice);
        repeats = 0;
    }
}

void add_grid(Batch& batch, std::size_t count, const Box& world, Dice& dice) {
    const auto cells_with = [&](std::size_t side) {
        std::size_t cells = 1;
        for (Axis axis = 0; axis < world.dims(); ++axis) cells *= side;
        return cells;
    };
    std::size_t side = 1;
    while (cells_with(side) < batch.size() + count) ++side;
    Lattice lattice(world);
    for (Axis axis = 0; axis < world.dims(); ++axis) {
        while (lattice.steps(axis) < static_cast<double>(side)) refine(lattice);
    }

    std::vector<std::uint32_t> cells(cells_with(side));
    std::iota(cells.begin(), cells.end(), 0);
    Meter meter("Drawing random points", count);
    for (std::size_t taken = 0; batch.added() < count; ++taken) {
        if (taken == cells.size()) refuse_for_lack_of_room();
        std::swap(cells[taken], cells[taken + dice.below(cells.size() - taken)]);
        Point fractions = Point::filled(world.dims(), 0);
        std::size_t cell = cells[taken];
        for (Axis axis = 0; axis < world.dims(); ++axis, cell /= side)
            fractions[axis] = lattice.evenly(axis, cell % side, side);
        batch.add(lattice.at(fractions));
        meter.advance();
    }
}

}  // namespace

void add_random_points(Batch& batch, std::size_t count, Shape shape, const Box& world, std::uint64_t seed) {
    Dice dice(seed);
    if (shape == Shape::circle && world.dims() == 1) throw Refusal("A circle needs at least 2 dimensions.");
    batch.expect(count);
    if (shape == Shape::grid) {
        add_grid(batch, count, world, dice);
    } else {
        add_scattered(batch, count, shape, world, dice);
    }
    if (shape == Shape::diagonal) batch.sort_added();  // In order along it: the classic worst case.
}

}  // namespace treeplane
