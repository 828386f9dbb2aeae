#include "core/experiments/experiment.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/base/lists.hpp"
#include "core/experiments/measurer.hpp"
#include "core/geometry/number.hpp"

namespace treeplane::experiment {

std::span<const Kind> kinds() {
    static constexpr std::array<Kind, 8> all{{
        {"height", "The height of a k-d tree", 1, max_dims, 4'096, measure_height},
        {"churn", "Height under deletes and inserts", 1, max_dims, 2'048, measure_churn},
        {"stab", "The regions that a line or plane cuts", 2, 3, 65'536, measure_stab},
        {"range", "The cost of a box search", 2, 3, 65'536, measure_range},
        {"nearest", "The cost of a nearest search", 1, max_dims, 65'536, measure_nearest},
        {"delete", "The cost of min and delete", 2, max_dims, 65'536, measure_delete},
        {"close-pair", "Close pairs and buckets in a quadtree", 2, 3, 16'384, measure_close_pair},
        {"structures", "Which structure to choose", 2, 2, 16'384, measure_structures},
    }};
    return all;
}

const Kind* kind_named(std::string_view name) {
    return find_named(kinds(), name);
}

std::optional<std::string> objection(const Kind& kind, const Conditions& conditions) {
    if (conditions.dims < kind.least_dims || conditions.dims > kind.most_dims) {
        const std::string from =
            kind.least_dims == kind.most_dims
                ? ""
                : fmt::format("{} {} ", kind.least_dims, kind.most_dims == kind.least_dims + 1 ? "or" : "to");
        return fmt::format("The experiment `{}` takes {}{} dimensions, not {}.", kind.name, from,
                           kind.most_dims, conditions.dims);
    }
    const std::size_t size = conditions.size.value_or(kind.full_size);
    if (size < least_size || size > kind.full_size) {
        return fmt::format("The experiment `{}` takes {} to {} points, not {}.", kind.name, least_size,
                           count_text(kind.full_size), count_text(size));
    }
    return std::nullopt;
}

std::optional<Report> run(const Kind& kind, const Conditions& conditions, const Progress& progress) {
    if (const auto why_not = objection(kind, conditions)) throw Refusal(*why_not);
    Measurer measurer(conditions.seed, conditions.dims, conditions.size.value_or(kind.full_size), progress);
    try {
        Report report = kind.measure(measurer);
        report.title = kind.title;
        report.conditions =
            fmt::format("Seed {}, in {}", conditions.seed, count_text(conditions.dims, "dimension"));
        return report;
    } catch (const Measurer::Cancelled&) {
        return std::nullopt;
    }
}

}  // namespace treeplane::experiment
