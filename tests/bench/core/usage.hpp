// What the real program takes, as a child process.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace treeplane::bench {

/// The program, and then its arguments.
using Invocation = std::vector<std::string>;

struct Usage {
    double seconds = 0;
    double bytes = 0;  ///< At the peak.
};

/// Throws if it fails.
Usage usage_of(Invocation invocation);

std::string megabytes(double bytes);

/// One row for the time and memory of a run, against those of one that is a tenth of its size.
void print_growth(std::string_view row, const Invocation& tenth, const Invocation& whole,
                  double time_at_most);

}  // namespace treeplane::bench
