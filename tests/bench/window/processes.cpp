// The program as a process: how soon it shows, and what it costs while nothing happens.
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ctime>
#include <stdexcept>
#include <thread>

#include "tests/bench/table.hpp"
#include "tests/bench/window/rows.hpp"

namespace treeplane::bench {
namespace {

pid_t launch_program(const char* program, bool first_frame_only) {
    const pid_t child = fork();
    if (child != 0) return child;
    if (first_frame_only) setenv("LD_PRELOAD", FIRST_FRAME_MODULE, 1);
    execl(program, program, "--size", "1600x900", nullptr);
    _exit(127);
}

double seconds_to_first_frame(const char* program) {
    int status = 0;
    const double seconds = seconds_for([&] { waitpid(launch_program(program, true), &status, 0); });
    if (status != 0) throw std::runtime_error(fmt::format("{} showed no frame.", program));
    return seconds;
}

double processor_seconds(pid_t process) {
    clockid_t clock{};
    timespec time{};
    if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &time) != 0)
        throw std::runtime_error("The window's process is gone.");
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

void time_start(std::string_view row) {
    std::vector<double> own;
    std::vector<double> bare;
    for (int i = 0; i < 15; ++i) {
        own.push_back(seconds_to_first_frame(TREEPLANE_PROGRAM));
        bare.push_back(seconds_to_first_frame(BARE_PROGRAM));
    }
    print_ratio(row, median(own), "bare window", median(bare), 1.5);
}

void time_idling(std::string_view row) {
    const pid_t window = launch_program(TREEPLANE_PROGRAM, false);
    std::this_thread::sleep_for(std::chrono::seconds(3));
    const double before = processor_seconds(window);
    const double waited = seconds_for([] { std::this_thread::sleep_for(std::chrono::seconds(5)); });
    const double used = processor_seconds(window) - before;
    const bool still_open = waitpid(window, nullptr, WNOHANG) == 0;
    if (!still_open) throw std::runtime_error("The window closed by itself.");
    kill(window, SIGKILL);
    waitpid(window, nullptr, 0);
    print_row(row, time_text(used), time_text(waited) + " of waiting",
              fmt::format("{:.2f}%", 100 * used / waited), "< 1% of a core", used < waited / 100);
}

}  // namespace

void start_and_idle(Filter filter) {
    if (const char* row = "Start to first frame"; filter.picks(row)) time_start(row);
    if (const char* row = "Idle window"; filter.picks(row)) time_idling(row);
}

}  // namespace treeplane::bench
