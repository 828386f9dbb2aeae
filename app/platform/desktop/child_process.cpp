#include "app/platform/desktop/child_process.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_child_output = std::size_t{2} << 20U;
/// A program may well be printing its whole tree there at every step.
constexpr std::size_t most_child_errors = std::size_t{64} << 20U;
constexpr std::size_t errors_kept_at_each_end = 2000;

/// Backslashes are doubled only before a quote, the closing one included.
std::string windows_argument(const std::string& argument) {
    if (!argument.empty() && argument.find_first_of(" \t\n\v\"*?") == std::string::npos) return argument;
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char character : argument) {
        if (character == '"') text.append(backslashes + 1, '\\');
        backslashes = character == '\\' ? backslashes + 1 : 0;
        text += character;
    }
    return text.append(backslashes, '\\') + '"';
}

}  // namespace

std::string windows_command_line(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& argument : command)
        line.append(line.empty() ? "" : " ").append(windows_argument(argument));
    return line;
}

bool ChildOutput::add_out(std::string_view bytes) {
    out_ += bytes.substr(0, most_child_output - out_.size());
    return out_.size() < most_child_output;
}

bool ChildOutput::add_err(std::string_view bytes) {
    err_bytes_ += bytes.size();
    const std::size_t room = std::min(errors_kept_at_each_end - err_start_.size(), bytes.size());
    err_start_ += bytes.substr(0, room);
    err_end_ += bytes.substr(room);
    if (err_end_.size() > errors_kept_at_each_end)
        err_end_.erase(0, err_end_.size() - errors_kept_at_each_end);
    return err_bytes_ < most_child_errors;
}

trial::Run ChildOutput::run(trial::Ending ending, std::string cause) const {
    const bool flooded = out_.size() >= most_child_output || err_bytes_ >= most_child_errors;
    const bool cut = err_bytes_ > err_start_.size() + err_end_.size();
    return {out_, err_start_ + (cut ? "\n[...]\n" : "") + err_end_, flooded ? trial::Ending::flooded : ending,
            std::move(cause)};
}

}  // namespace treeplane
