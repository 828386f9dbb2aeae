// Scripts that could easily cost the square of their size, each at one size and at a tenth of it.
#include <functional>

#include "tests/bench/core/rows.hpp"
#include "tests/bench/core/usage.hpp"
#include "tests/support/scratch.hpp"

namespace treeplane::bench {
namespace {

struct HardCase {
    std::string_view row;
    bool is_main;
    std::string_view how;  ///< `run`, `--steps` or `export`.
    std::size_t size;
    std::function<std::string(std::size_t)> script;
    double time_at_most = 25;
};

/// In each line, `{0}` is scattered, `{1}` counts from 0, and `{2}` from 1.
std::string numbered_lines(std::size_t count, std::string_view line) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i)
        text += fmt::format(fmt::runtime(line), i * 7919 % 100'003, i, i + 1) + "\n";
    return text;
}

auto sized(std::string_view script) {
    return [script](std::size_t size) { return fmt::format(fmt::runtime(script), size); };
}

auto repeated(std::string_view opening, std::string_view line) {
    return [=](std::size_t size) { return std::string(opening) + "\n" + numbered_lines(size, line); };
}

auto filled_and_emptied(std::string_view opening) {
    return [=](std::size_t size) {
        return repeated(opening, "insert ({0},{1})")(size) + numbered_lines(size, "delete ({0},{1})");
    };
}

std::vector<HardCase> hard_cases() {
    // The rule itself takes quadratic time there.
    constexpr double quadratic = 200;
    const auto on_one_line = repeated("set balance=scapegoat", "insert (0,{1})");
    return {
        {"8,000 inserts on one line, `balance=scapegoat`", true, "run", 8000, on_one_line, quadratic},
        {"The same inserts under `balance=scapegoat`, exported", false, "export", 8000, on_one_line,
         quadratic},
        {"50,000 inserts and deletes, `balance=scapegoat`", false, "run", 50'000,
         filled_and_emptied("set balance=scapegoat")},
        {"`nearest k=4000` of 4,000, `--steps`", true, "--steps", 4000,
         sized("random {0}\nnearest (50,50) k={0}")},
        {"`nearest k=4000` best first, `--steps`", false, "--steps", 4000,
         sized("set visit=best\nrandom {0}\nnearest (50,50) k={0}")},
        {"`circle` around 4,000, `--steps`", false, "--steps", 4000, sized("random {0}\ncircle (50,50) 99")},
        {"`box` around 4,000, `--steps`", false, "--steps", 4000, sized("random {0}\nbox (0,0) (100,100)")},
        {"`delete` above 2,000, `point-quad`, `--steps`", false, "--steps", 2000,
         sized("tree point-quad\nrandom {0}\ndelete root")},
        {"`export` after 200 switches of 20,000 points", true, "export", 100,
         repeated("random 20000", "tree quad\ntree kd")},
        {"`export` after 200 each of `move`, `set`, `world` and `build`", false, "export", 200,
         repeated("random 20000\ninsert A (-1,0)",
                  "move A (-1,{2})\nset ties=whole\nworld (0,0) ({2},9)\nbuild\nset ties=right")},
        {"`random 100000` in one bucket, `quad`", true, "run", 100'000,
         sized("tree quad bucket=1000000\nrandom {0}")},
        {"`random 100000` in one bucket, `kd-leaf`", false, "run", 100'000,
         sized("tree kd-leaf bucket=1000000\nrandom {0}")},
        {"100,000 inserts and deletes in one bucket", false, "run", 100'000,
         filled_and_emptied("tree bintree bucket=1000000")},
        {"100,000 inserts and deletes in one cell, `grid`", false, "run", 100'000,
         filled_and_emptied("tree grid cells=1")},
        {"2,000 lines of `random 10`", true, "run", 2000, repeated("", "random 10 seed={2}")},
        {"2,000 lines of `random 10`, `range`", false, "run", 2000,
         repeated("tree range", "random 10 seed={2}")},
        {"20,000 lines of `load`, of one point each", false, "run", 20'000,
         repeated("", "load a inline\n({0},{1})\nend")},
    };
}

}  // namespace

void measure_hard_cases(const std::string& program, Filter filter) {
    const test::Scratch folder;
    for (const HardCase& hard : hard_cases()) {
        const auto invocation = [&](std::size_t size) -> Invocation {
            const std::string file = folder.write(fmt::format("{}.tp", size), hard.script(size));
            if (hard.how == "export") return {program, "export", file, "-o", folder / "figure.svg"};
            if (hard.how == "--steps") return {program, "run", file, "--steps"};
            return {program, "run", file};
        };
        if (filter.picks(hard.row, hard.is_main))
            print_growth(hard.row, invocation(hard.size / 10), invocation(hard.size), hard.time_at_most);
    }
}

}  // namespace treeplane::bench
