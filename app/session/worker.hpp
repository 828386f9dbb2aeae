// A thread that does one job at a time, and tells how far it has come.
#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include "core/trace/progress.hpp"

namespace treeplane {

class Worker {
public:
    Worker();
    /// Cancels the job, and waits for it to stop.
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// The last job must be done.
    void start(std::function<void()> job);
    /// Waits at most so many seconds, and tells whether the job is done.
    bool wait(double seconds);
    /// Waits for the job, and throws what it threw.
    void finish();

    Progress progress;

private:
    class Thread;

    void serve();

    std::mutex mutex_;
    std::condition_variable changed_;
    std::function<void()> job_;
    std::exception_ptr thrown_;
    bool closing_ = false;
    std::unique_ptr<Thread> thread_;  // From the first job on.
};

/// Keeps the window alive until a worker is done, and lets the user cancel. `what` names the job. It must not
/// touch the session, which is the worker's meanwhile.
using Waiter = std::function<void(const std::string& what, Worker& worker)>;

}  // namespace treeplane
