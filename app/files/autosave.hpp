// A copy of unsaved work in the user's state folder, for after a crash.
//
// Each piece of work locks a name for as long as it lives: autosave.tp, or if that is taken autosave-2.tp,
// and so on. A file under a name that nobody has locked was left by a crash. It is renamed recovered-N.tp,
// and stays until the user takes it back or discards it.
#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "app/files/file_lock.hpp"
#include "core/script/parser.hpp"

namespace treeplane {

class Autosave {
public:
    explicit Autosave(const std::filesystem::path& folder);
    /// Finishes the last write, and leaves the file.
    ~Autosave();
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;

    /// The document is from now on the first `unchanged` commands of the last one, and then `added`. Its text
    /// is made and written on a thread of its own, so that neither its length nor a slow disk stalls the
    /// window.
    void keep(std::string preamble, std::size_t unchanged, Script added);
    /// Waits for that, and tells whether the file now holds the last document.
    bool flush();
    /// The work is saved, or no longer wanted.
    void discard();

    /// Why the work is not being kept: once for each run of failures.
    std::optional<std::string> take_failure();

private:
    struct Revision {
        std::string preamble;
        std::size_t unchanged;
        Script added;
    };

    /// Returns why it could not.
    std::optional<std::string> write(std::vector<Revision> revisions);
    void claim(const std::filesystem::path& folder);
    void write_when_asked();

    std::filesystem::path path_;
    std::optional<FileLock> lock_;

    // The writer's own.
    std::string text_;
    std::vector<std::size_t> ends_;  // In the text, of the preamble and of each command.
    bool out_of_memory_ = false;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Revision> waiting_;
    bool writing_ = false;
    bool closing_ = false;
    bool failing_ = false;
    std::optional<std::string> failure_;
    std::thread writer_;
};

/// The work that crashes have left in the folder, the latest first.
std::vector<std::filesystem::path> recoverable_work(const std::filesystem::path& folder);

}  // namespace treeplane
