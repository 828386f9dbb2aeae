// The `load` command. Its file has been read by now (core/script/point_files.hpp).
#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/base/progress.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"
#include "core/workspace/words.hpp"

namespace treeplane {
namespace {

std::string file_text(const command::Load& load) {
    if (load.file == "-") return "standard input";
    // The folders are in the command itself, and would crowd out the rest of the sentence.
    const std::string name = load.file.substr(load.file.find_last_of("/\\") + 1);
    return excerpt(name.empty() ? load.file : name, 80);
}

const PointList& points_for(const command::Load& load, const Tree& tree) {
    const auto refusal = [&](std::string_view reason) {
        return Refusal(fmt::format("Cannot load {}: {}.", file_text(load), reason));
    };
    if (!load.points) throw refusal(load.failure.empty() ? "files cannot be read from here" : load.failure);
    const PointList& points = *load.points;
    if (points.size() == 0) throw refusal("there is no usable point between `inline` and `end`");
    if (tree.dims() != 0 && tree.dims() != points.dims()) {
        throw refusal(fmt::format(
            "its points have {}, but those of this tree have {}. `clear` the tree, or choose with `columns=`",
            count_text(points.dims(), "coordinate"), tree.dims()));
    }
    // Refuses now what it would refuse after the work.
    root_cell_for(tree.setup(), points.dims(), std::nullopt);
    return points;
}

std::vector<std::string> axis_headings(const PointList& points) {
    std::vector<std::string> names;
    for (const std::string& heading : points.axes) {
        if (heading.empty()) return {};
        names.push_back(excerpt(heading, 16));
    }
    return names;
}

std::string repeat_text(const PointList& points, std::size_t i) {
    const std::string_view name = points.name(i);
    return fmt::format("{}{}{} is a repeat: there is a point at that place already.", excerpt(name),
                       name.empty() ? "" : " ", place_text(points[i]));
}

}  // namespace

void run(Execution& x, const command::Load& load) {
    const PointList& points = points_for(load, x.tree());
    const std::size_t size_before = x.tree().size();
    const PointId first = x.tree().points().next_id();
    Warnings warnings = points.warnings;
    std::vector<std::uint32_t> lines;  // Of each point in the batch, from `first` on.

    if (auto worded = with_words_of(x.tree(), points.size(), [&](std::size_t i) { return points[i]; }))
        x.adopt(std::move(*worded));
    const Lexicon* const words = x.tree().has_text() ? &x.tree().points().words() : nullptr;
    Batch batch(x.tree(), points.dims(), points.size());
    Meter meter("Looking for repeats", points.size());
    for (std::size_t i = 0; i < points.size(); ++i, meter.advance()) {
        const PointId added = words != nullptr ? batch.add(words->seated(Point(points[i])), points.name(i))
                                               : batch.add(points[i], points.name(i));
        if (added == no_point) {
            warnings.skip(points.line(i), repeat_text(points, i));
        } else {
            lines.push_back(static_cast<std::uint32_t>(points.line(i)));
        }
    }
    const std::string growth = batch.growth();
    x.add(batch, load.as_build, [&](PointId point, const Refusal& refusal) {
        warnings.skip(lines[point - first], refusal.what());
    });
    const std::vector<std::string> skipped = warnings.sentences();
    x.outcome.warnings.insert(x.outcome.warnings.begin(), skipped.begin(), skipped.end());
    if (size_before == 0) x.tree().name_axes(axis_headings(points));

    std::string detail;
    for (const std::string& note : points.notes) detail += note + " ";
    x.conclude(Status::ok,
               fmt::format("Loaded {} from {}.{}", count_text(x.tree().size() - size_before, "point"),
                           file_text(load), growth),
               detail + size_text(x.tree()));
}

}  // namespace treeplane
