// Between this process and the program stands a keeper, which adopts whatever the program leaves behind. It
// ends them all when the program ends, when it is told to, and on Linux also when this process is killed
// outright.
#ifndef _WIN32

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <utility>

#include "app/platform/desktop/child_process.hpp"

namespace treeplane {
namespace {

constexpr std::array ending_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

class Descriptor {
public:
    Descriptor() = default;
    ~Descriptor() { reset(); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    int get() const { return number_; }
    void reset(int number = -1) {
        if (number_ >= 0) close(number_);
        number_ = number;
    }

private:
    int number_ = -1;
};

/// Between this process and the other side. Neither end is a standard stream, or stays open in a new program.
struct Channel {
    explicit Channel(bool we_write) {
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) return;
        ours.reset(fcntl(ends[we_write ? 1 : 0], F_DUPFD_CLOEXEC, 3));
        theirs.reset(fcntl(ends[we_write ? 0 : 1], F_DUPFD_CLOEXEC, 3));
        for (const int end : ends) close(end);
        fcntl(ours.get(), F_SETFL, O_NONBLOCK);
    }

    Descriptor ours;
    Descriptor theirs;
};

/// What the other side tells of the program. Only the first counts.
struct Tidings {
    int start_error = 0;
    int status = 0;
};

struct Channels {
    Channel in{true};
    Channel out{false};
    Channel err{false};
    Channel tidings{false};

    std::array<Channel*, 4> all() { return {&in, &out, &err, &tidings}; }
};

// From here to `keep`, the code runs after a fork, and so makes only system calls.

[[noreturn]] void leave_with(Channels& channels, Tidings tidings) {
    _exit(write(channels.tidings.theirs.get(), &tidings, sizeof tidings) < 0 ? 1 : 0);
}

[[noreturn]] void become_program(const char* file, char* const* arguments, Channels& channels) {
    setpgid(0, 0);
    dup2(channels.in.theirs.get(), 0);
    dup2(channels.out.theirs.get(), 1);
    dup2(channels.err.theirs.get(), 2);
    // Shrinking a crash would leave a hundred core dumps.
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
    for (const int number : ending_signals) signal(number, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    sigset_t nothing;
    sigemptyset(&nothing);
    sigprocmask(SIG_SETMASK, &nothing, nullptr);
    // Not execvp, which hands a file that it cannot run to a shell.
    execv(file, arguments);
    leave_with(channels, {errno, 0});
}

/// Those that left the program's group, and were adopted when their parents ended.
void kill_own_children() {
    const int list = open("/proc/thread-self/children", O_RDONLY);
    if (list < 0) return;
    pid_t child = 0;
    for (char digit = 0; read(list, &digit, 1) == 1;) {
        if (digit != ' ') {
            child = child * 10 + (digit - '0');
        } else if (child > 0) {
            kill(std::exchange(child, 0), SIGKILL);
        }
    }
    close(list);
}

void end_all_descendants() {
    constexpr int most_rounds = 5000;
    for (int round = 0; round < most_rounds; ++round) {
        pid_t ended = 1;
        while (ended > 0) ended = waitpid(-1, nullptr, WNOHANG);
        if (ended < 0) return;
        kill_own_children();
        poll(nullptr, 0, 1);
    }
}

/// It is left unreaped, so that its number cannot pass to another group.
void await_end_or_order(pid_t program) {
    sigset_t awaited;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGTERM);
    for (int number = 0; sigwait(&awaited, &number) == 0 && number == SIGCHLD;) {
        siginfo_t ended{};
        if (waitid(P_PID, static_cast<id_t>(program), &ended, WEXITED | WNOHANG | WNOWAIT) != 0 ||
            ended.si_pid != 0)
            return;
    }
}

/// All signals are blocked.
[[noreturn]] void keep(pid_t parent, const char* file, char* const* arguments, Channels& channels) {
    setsid();
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    if (getppid() != parent) _exit(1);
    // Some systems drop a signal that would be ignored, even while it is blocked.
    signal(SIGCHLD, [](int) {});
    for (Channel* channel : channels.all()) channel->ours.reset();
    const pid_t program = fork();
    if (program < 0) leave_with(channels, {errno, 0});
    if (program == 0) become_program(file, arguments, channels);
    setpgid(program, program);
    for (Channel* channel : {&channels.in, &channels.out, &channels.err}) channel->theirs.reset();

    await_end_or_order(program);
    kill(-program, SIGKILL);
    kill(program, SIGKILL);
    int status = 0;
    waitpid(program, &status, 0);
    end_all_descendants();
    leave_with(channels, {0, status});
}

volatile std::sig_atomic_t keeper_at_work = 0;

void dismiss_keeper() {
    const pid_t keeper = keeper_at_work;
    if (keeper <= 0) return;
    kill(keeper, SIGTERM);
    while (waitpid(keeper, nullptr, 0) < 0 && errno == EINTR) {
    }
    keeper_at_work = 0;
}

/// While it lives, Ctrl-C and its like end the program first, and a closed pipe is only an error.
class Keeper {
public:
    Keeper(const std::string& file, std::vector<std::string> command, Channels& channels) {
        std::vector<char*> arguments(command.size() + 1);
        for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
        const sigset_t usual = block_signals();
        const pid_t parent = getpid();
        const pid_t keeper = fork();
        if (keeper == 0) keep(parent, file.c_str(), arguments.data(), channels);
        const int error = errno;
        if (keeper > 0) {
            keeper_at_work = keeper;
            replace_default(SIGPIPE, SIG_IGN);
            for (const int number : ending_signals) replace_default(number, end_by_signal);
        }
        pthread_sigmask(SIG_SETMASK, &usual, nullptr);
        if (keeper < 0) throw CannotStart(command[0], std::strerror(error));
        for (Channel* channel : channels.all()) channel->theirs.reset();
    }

    ~Keeper() {
        const sigset_t usual = block_signals();
        dismiss_keeper();
        for (const int number : replaced_) signal(number, SIG_DFL);
        pthread_sigmask(SIG_SETMASK, &usual, nullptr);
    }
    Keeper(const Keeper&) = delete;
    Keeper& operator=(const Keeper&) = delete;

private:
    /// Returns those that were blocked before.
    static sigset_t block_signals() {
        sigset_t all;
        sigset_t usual;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &usual);
        return usual;
    }

    static void end_by_signal(int number) {
        dismiss_keeper();
        signal(number, SIG_DFL);
        raise(number);
    }

    void replace_default(int number, void (*handler)(int)) {
        struct sigaction action{};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) return;
        action.sa_handler = handler;
        sigfillset(&action.sa_mask);
        sigaction(number, &action, nullptr);
        replaced_.push_back(number);
    }

    std::vector<int> replaced_;
};

/// Reads what is there, and closes at the end. False if `add` has had enough.
template <class Add>
bool drain(Descriptor& from, Add add) {
    std::array<char, 16384> bytes{};
    while (from.get() >= 0) {
        const ssize_t count = read(from.get(), bytes.data(), bytes.size());
        if (count == 0) from.reset();
        if (count <= 0) break;
        if (!add(std::string_view(bytes.data(), static_cast<std::size_t>(count)))) return false;
    }
    return true;
}

/// Writes what fits. It closes at the end, and if the program has stopped reading.
void feed(Descriptor& to, std::string_view& input) {
    if (to.get() < 0) return;
    const ssize_t count = write(to.get(), input.data(), input.size());
    if (count > 0) input.remove_prefix(static_cast<std::size_t>(count));
    if (input.empty() || (count < 0 && errno != EAGAIN && errno != EINTR)) to.reset();
}

std::string cause_of(int status) {
    if (WIFEXITED(status)) return fmt::format("exit status {}", WEXITSTATUS(status));
    switch (WTERMSIG(status)) {
        case SIGSEGV: return "a segmentation fault (SIGSEGV)";
        case SIGABRT: return "an abort (SIGABRT)";
        case SIGFPE: return "an arithmetic error (SIGFPE)";
        case SIGILL: return "an illegal instruction (SIGILL)";
        case SIGBUS: return "a bus error (SIGBUS)";
        case SIGKILL: return "SIGKILL, as when memory runs out";
        default: return fmt::format("signal {}", WTERMSIG(status));
    }
}

std::string why_not_started(int error) {
    if (error == ENOEXEC) return "it is not a program. Name its interpreter first, as in `python3 kd.py`.";
    if (error == ENOENT) return "the interpreter that its first line names is missing.";
    return std::strerror(error) + std::string(".");
}

bool is_runnable(const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(file, ignored) && access(file.c_str(), X_OK) == 0;
}

}  // namespace

std::filesystem::path program_named(const std::string& name) {
    if (name.find('/') != std::string::npos && is_runnable(name)) return name;
    const char* const path = std::getenv("PATH");
    const std::string folders = path != nullptr ? path : "/usr/local/bin:/usr/bin:/bin";
    for (std::size_t at = 0; name.find('/') == std::string::npos && at <= folders.size();) {
        const std::size_t end = std::min(folders.find(':', at), folders.size());
        std::filesystem::path file = std::filesystem::path(folders.substr(at, end - at)) / name;
        if (is_runnable(file)) return file;
        at = end + 1;
    }
    std::error_code ignored;
    if (is_runnable(name)) throw CannotStart(name, fmt::format("it is not on the PATH. Write ./{}", name));
    if (std::filesystem::exists(name, ignored)) throw CannotStart(name, why_not_started(ENOEXEC));
    throw CannotStart(
        name, name.find(' ') == std::string::npos
                  ? "there is no such program."
                  : "there is no such program. There is no shell, so give each word apart, unquoted.");
}

trial::Run run_child(const std::vector<std::string>& command, std::string_view input, double seconds) {
    using Clock = std::chrono::steady_clock;
    const std::string file = program_named(command.at(0)).string();
    Channels channels;
    for (const Channel* channel : channels.all()) {
        if (channel->ours.get() < 0 || channel->theirs.get() < 0)
            throw CannotStart(command[0], "no pipe can be opened.");
    }
    const Keeper keeper(file, command, channels);
    const auto deadline = Clock::now() + std::chrono::duration<double>(seconds);
    ChildOutput output;
    std::string told;
    // The keeper closes its channel last, so the output that is read after that is whole.
    for (bool over = false; !over;) {
        const double left = std::chrono::duration<double>(deadline - Clock::now()).count();
        std::array<pollfd, 4> watched{{{channels.in.ours.get(), POLLOUT, 0},
                                       {channels.out.ours.get(), POLLIN, 0},
                                       {channels.err.ours.get(), POLLIN, 0},
                                       {channels.tidings.ours.get(), POLLIN, 0}}};
        poll(watched.data(), watched.size(), static_cast<int>(std::clamp(left * 1000 + 1, 0.0, 1000.0)));
        feed(channels.in.ours, input);
        drain(channels.tidings.ours, [&](std::string_view bytes) { return !told.append(bytes).empty(); });
        over = channels.tidings.ours.get() < 0;
        const bool within_bounds =
            drain(channels.out.ours, [&](std::string_view bytes) { return output.add_out(bytes); }) &&
            drain(channels.err.ours, [&](std::string_view bytes) { return output.add_err(bytes); });
        if (!within_bounds) return output.run(trial::Ending::flooded, "");
        if (!over && left <= 0) return output.run(trial::Ending::hung, "");
    }
    Tidings tidings;
    if (told.size() < sizeof tidings) return output.run(trial::Ending::crashed, "a signal from outside");
    std::memcpy(&tidings, told.data(), sizeof tidings);
    if (tidings.start_error != 0) throw CannotStart(command[0], why_not_started(tidings.start_error));
    if (tidings.status == 0) return output.run(trial::Ending::finished, "");
    return output.run(trial::Ending::crashed, cause_of(tidings.status));
}

}  // namespace treeplane

#endif
