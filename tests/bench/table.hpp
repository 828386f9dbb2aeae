// What the benchmarks share: the clock, and the rows of the table in docs/performance.md.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace treeplane::bench {

template <class Work>
double seconds_for(Work&& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

inline std::string time_text(double seconds) {
    if (seconds >= 0.9995) return fmt::format("{:.3g} s", seconds);
    return seconds >= 0.9995e-3 ? fmt::format("{:.3g} ms", seconds * 1e3)
                                : fmt::format("{:.3g} µs", seconds * 1e6);
}

/// Picks the rows to measure: the main ones, `all`, or those whose names contain a text.
struct Filter {
    std::string_view text;

    bool picks(std::string_view row) const {
        return text == "all" || row.find(text) != std::string_view::npos;
    }
    /// For a row that the short table leaves out.
    bool picks_detail(std::string_view row) const { return !text.empty() && picks(row); }
    bool picks(std::string_view row, bool is_main) const { return is_main ? picks(row) : picks_detail(row); }
};

inline void print_row(std::string_view what, std::string_view measured, std::string_view against,
                      std::string_view result, std::string_view target, bool met) {
    fmt::print("| {} | {} | {} | {} | {}{} |\n", what, measured, against, result, target,
               met ? "" : ": **missed**");
    std::fflush(stdout);
}

/// A time that should be at most so many times another.
inline void print_ratio(std::string_view what, double seconds, std::string_view against,
                        double against_seconds, double at_most) {
    const double ratio = seconds / against_seconds;
    print_row(what, time_text(seconds), fmt::format("{}: {}", against, time_text(against_seconds)),
              fmt::format("{:.2f}×", ratio), fmt::format("≤ {}×", at_most), ratio <= at_most);
}

}  // namespace treeplane::bench
