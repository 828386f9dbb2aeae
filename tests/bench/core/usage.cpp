#include "tests/bench/core/usage.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <stdexcept>

#include "tests/bench/table.hpp"

namespace treeplane::bench {

Usage usage_of(Invocation invocation) {
    std::vector<char*> arguments(invocation.size() + 1);
    for (std::size_t i = 0; i < invocation.size(); ++i) arguments[i] = invocation[i].data();
    rusage used{};
    int status = -1;
    const double seconds = seconds_for([&] {
        const pid_t child = fork();
        if (child == 0) {
            dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
            dup2(STDOUT_FILENO, STDERR_FILENO);  // On a terminal it would show its progress amid the table.
            execv(arguments[0], arguments.data());
            _exit(127);
        }
        if (child > 0) wait4(child, &status, 0, &used);
    });
    if (status != 0)
        throw std::runtime_error(
            fmt::format("`{} {} {}` failed.", invocation[0], invocation[1], invocation[2]));
#ifdef __APPLE__
    constexpr double unit = 1;
#else
    constexpr double unit = 1024;
#endif
    return {seconds, static_cast<double>(used.ru_maxrss) * unit};
}

std::string megabytes(double bytes) {
    return fmt::format("{:.0f} MB", bytes / 1e6);
}

void print_growth(std::string_view row, const Invocation& tenth, const Invocation& whole,
                  double time_at_most) {
    constexpr int rounds = 3;
    constexpr double memory_at_most = 11;
    std::array<std::vector<double>, 2> seconds;
    std::array<double, 2> bytes{};
    for (int round = 0; round < rounds; ++round) {
        for (const std::size_t i : {0, 1}) {
            const Usage usage = usage_of(i == 0 ? tenth : whole);
            seconds[i].push_back(usage.seconds);
            bytes[i] = std::max(bytes[i], usage.bytes);
        }
    }
    const auto text = [&](std::size_t i) {
        return time_text(median(seconds[i])) + ", " + megabytes(bytes[i]);
    };
    const double time = median(seconds[1]) / median(seconds[0]);
    const double memory = bytes[1] / bytes[0];
    print_row(row, text(1), "a tenth: " + text(0), fmt::format("{:.1f}×, {:.1f}×", time, memory),
              fmt::format("≤ {}×, {}×", time_at_most, memory_at_most),
              time <= time_at_most && memory <= memory_at_most);
}

}  // namespace treeplane::bench
