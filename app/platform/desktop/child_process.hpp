// Running a student's program, with no shell, so that none of its processes outlives the run. Only the
// command line uses this.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/trial/protocol.hpp"

namespace treeplane {

/// The text names the command and the cause.
class CannotStart : public std::runtime_error {
public:
    CannotStart(const std::string& name, const std::string& cause)
        : std::runtime_error("`" + name + "` cannot be started: " + cause) {}
};

/// The file that a command's first word means, by the system's search path. Throws CannotStart.
std::filesystem::path program_named(const std::string& name);

/// Writes the whole input and closes it, without waiting for replies, and collects the output. Throws
/// CannotStart.
trial::Run run_child(const std::vector<std::string>& command, std::string_view input, double seconds);

/// The one string from which a Windows program reads these arguments back.
std::string windows_command_line(const std::vector<std::string>& command);

/// What a child has printed, in bounded memory. Its two streams may be added to from two threads.
class ChildOutput {
public:
    /// Both are false once there is a flood.
    bool add_out(std::string_view bytes);
    bool add_err(std::string_view bytes);

    /// Of long error output, it has the start and the end.
    trial::Run run(trial::Ending ending, std::string cause) const;

private:
    std::string out_;
    std::string err_start_;
    std::string err_end_;
    std::size_t err_bytes_ = 0;
};

}  // namespace treeplane
