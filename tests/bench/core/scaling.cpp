// How the time and memory of the real program grow from 100,000 points to 1,000,000.
#include <fstream>

#include "core/geometry/number.hpp"
#include "core/structures/list.hpp"
#include "core/workspace/random_points.hpp"
#include "tests/bench/core/rows.hpp"
#include "tests/bench/core/usage.hpp"
#include "tests/bench/table.hpp"
#include "tests/support/scratch.hpp"

namespace treeplane::bench {
namespace {

constexpr std::size_t many = 1'000'000;

class Scaling {
public:
    explicit Scaling(std::string program) : program_(std::move(program)) {}

    void growth(const std::string& row, std::string_view structure, std::string_view command,
                std::size_t count) const {
        print_growth(row, {program_, "run", script(structure, command, count / 10)},
                     {program_, "run", script(structure, command, count)}, 25);
    }

    void peak(const std::string& row, std::string_view command) const {
        const double bytes = usage_of({program_, "run", script("kd", command, many)}).bytes;
        print_row(row, megabytes(bytes), "", fmt::format("{:.0f} bytes a point", bytes / many), "≤ 200",
                  bytes / many <= 200);
    }

private:
    std::string script(std::string_view structure, std::string_view command, std::size_t count) const {
        const std::string path = scratch_ / fmt::format("{}.tree", count);
        std::ofstream(path) << fmt::format("tree {}\n{} {}\n", structure, command,
                                           command == "load" ? point_file(count) : std::to_string(count));
        return path;
    }

    /// The name of a file of so many points, beside the scripts.
    std::string point_file(std::size_t count) const {
        std::string name = fmt::format("{}.csv", count);
        if (std::filesystem::exists(scratch_ / name)) return name;
        std::ofstream file(scratch_ / name);
        file << "x,y\n";
        Dice dice(1);
        for (std::size_t i = 0; i < count; ++i) {
            const double x = 100 * dice.fraction();
            file << fmt::format("{:.6f},{:.6f}\n", x, 100 * dice.fraction());
        }
        return name;
    }

    std::string program_;
    test::Scratch scratch_;
};

}  // namespace

void measure_scaling(const std::string& program, Filter filter) {
    const Scaling scaling(program);
    for (const std::string_view command : {"random", "load"}) {
        for (const Structure* structure : structures()) {
            const std::string_view name = structure->traits().name;
            const std::size_t count = std::min(many, structure->traits().most_points);
            const std::string row = fmt::format("`{}` of {} points, `{}`", command, count_text(count), name);
            if (filter.picks(row, name == "kd" || (name == "quad" && command == "random")))
                scaling.growth(row, name, command, count);
        }
    }
    for (const std::string_view command : {"random", "load"}) {
        const std::string row =
            fmt::format("Peak memory of `treeplane run`, `kd`, 1,000,000 points by `{}`", command);
        if (filter.picks_detail(row)) scaling.peak(row, command);
    }
}

}  // namespace treeplane::bench
