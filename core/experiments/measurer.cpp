#include "core/experiments/measurer.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/base/limits.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/query.hpp"
#include "core/workspace/entry.hpp"

namespace treeplane::experiment {

std::string opening(std::string_view tree, std::size_t dims) {
    return fmt::format("tree {}\nworld {} {}\n", tree, place_text(Point::filled(dims, 0), ","),
                       place_text(Point::filled(dims, world_side), ","));
}

Subject subject_from(std::string making) {
    Entry entry = Entry::blank();
    for (const ScriptLine& line : parse_script(making)) {
        entry = perform(line.command, entry, false);
        if (entry.refused()) throw Refusal(entry.outcome().message);
    }
    return {std::move(making), std::move(*entry.sides.front().tree)};
}

Cost cost_of(const Tree& tree, const Query& query) {
    Cost cost;
    Observer counter(nullptr, false, &cost);
    answer(tree, query, counter);
    return cost;
}

std::string box_command(const Box& box) {
    return fmt::format("box {} {}", place_text(box.low), place_text(box.high));
}

Sample Trials::at(std::size_t x) const {
    const auto count = static_cast<double>(specimens_.size());
    double sum = 0;
    for (const Specimen& specimen : specimens_) sum += specimen.value;
    const double mean = sum / count;
    double squares = 0;
    for (const Specimen& specimen : specimens_) squares += (specimen.value - mean) * (specimen.value - mean);
    const auto nearer = [mean](const Specimen& a, const Specimen& b) {
        return std::abs(a.value - mean) < std::abs(b.value - mean);
    };
    return {static_cast<double>(x), mean, std::sqrt(squares / (count - 1)), specimens_.size(),
            *std::min_element(specimens_.begin(), specimens_.end(), nearer)};
}

void Measurer::did(std::size_t work) {
    done_ += work;
    if (progress_ && !progress_(static_cast<double>(done_) / static_cast<double>(expected_)))
        throw Cancelled{};
}

std::vector<std::size_t> Measurer::expect_sizes(std::size_t least, std::size_t trees) {
    std::vector<std::size_t> sizes = doublings(least, size);
    for (const std::size_t n : sizes) expect(n * trees);
    return sizes;
}

Subject Measurer::grow(std::string_view tree, std::size_t points, std::string_view how,
                       std::size_t dimensions) {
    Subject subject = subject_from(fmt::format("{}random {} seed={} {}", opening(tree, dimensions), points,
                                               dice.below(1'000'000'000), how));
    did(points);
    return subject;
}

Point Measurer::place(std::size_t dimensions, std::size_t limit) {
    Point point = Point::filled(dimensions, 0);
    for (Axis axis = 0; axis < dimensions; ++axis) point[axis] = static_cast<double>(dice.below(limit));
    return point;
}

std::vector<std::size_t> doublings(std::size_t least, std::size_t most) {
    std::vector<std::size_t> values;
    for (std::size_t value = least; value <= most; value *= 2) values.push_back(value);
    return values;
}

Quantity points_axis() {
    return {"Points, n", Scale::log, "n"};
}

Prediction log_of_n() {
    return {Law::logarithm, "log₂ n", [](double n) { return std::log2(n); }};
}

Prediction root_of_n(std::size_t dims) {
    const double exponent = 1 - 1 / static_cast<double>(dims);
    return {Law::power, dims == 2 ? "√n" : fmt::format("n^({}/{})", dims - 1, dims),
            [exponent](double n) { return std::pow(n, exponent); }};
}

}  // namespace treeplane::experiment
