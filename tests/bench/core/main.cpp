#include <fmt/format.h>

#include <exception>

#include "tests/bench/core/rows.hpp"

int main(int argc, char** argv) try {
    if (argc < 2 || argc > 3) {
        fmt::print(stderr, "Usage: core_bench PATH_TO_TREEPLANE [all, or part of a row's name]\n");
        return 2;
    }
    const treeplane::bench::Filter filter{argc > 2 ? argv[2] : ""};
    // A child's peak memory starts at that of its parent, so the children run while this process is small.
    treeplane::bench::measure_scaling(argv[1], filter);
    treeplane::bench::measure_hard_cases(argv[1], filter);
    treeplane::bench::compare_with_nanoflann(filter);
    treeplane::bench::compare_with_boost(filter);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "core_bench: %s\n", error.what());
    return 1;
}
