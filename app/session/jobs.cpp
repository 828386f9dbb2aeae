#include "app/session/jobs.hpp"

#include <chrono>

namespace treeplane {
namespace {

/// Work that is over by then shows no progress.
constexpr double unnoticed_seconds = 0.1;

constexpr const char* short_of_memory = "There is not enough memory for that.";

}  // namespace

std::unique_ptr<Worker> Jobs::make_worker() {
    return system_ != nullptr ? system_->make_worker() : std::make_unique<CallingWorker>();
}

void Jobs::wait_for(const std::string& what, Worker& worker, double seconds) const {
    const auto began = std::chrono::steady_clock::now();
    // A job that cancels itself is given time to do so unseen.
    const double unseen = seconds < infinity ? seconds + 3 * unnoticed_seconds : unnoticed_seconds;
    Meanwhile show;
    worker.finish([&] {
        const double elapsed =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
        if (elapsed > seconds) worker.progress.cancelled = true;
        if (elapsed < unseen || !waiter) return;
        try {
            if (!show) show = waiter(what, worker.progress);
            show();
        } catch (...) {
            // The job refers to its caller's variables, so it must stop before anything unwinds.
            worker.progress.cancelled = true;
        }
    });
}

std::optional<Notice> Jobs::run(const std::string& what, const std::function<void()>& job, double seconds) {
    try {
        if (waiter) {
            worker_->start([&job] { job(); });
            wait_for(what, *worker_, seconds);
        } else {
            job();
        }
        return std::nullopt;
    } catch (const Cancelled& cancelled) {
        return Notice::news(cancelled.what(), Notice::nothing_changed);
    } catch (const std::bad_alloc&) {
        return Notice::refusal(short_of_memory);
    }
}

void Jobs::start(std::string what, std::function<Notice()> job) {
    Task& task = tasks_.emplace_back(Task{std::move(what), {}, make_worker()});
    task.worker->start([&task, run = std::move(job)] { task.result = run(); });
}

std::optional<Notice> Jobs::collect() {
    std::optional<Notice> said;
    tasks_.remove_if([&](Task& task) {
        if (task.worker->busy()) return false;
        try {
            wait_for(task.what, *task.worker);
            said = std::move(task.result);
        } catch (const Cancelled& cancelled) {
            said = Notice::news(cancelled.what(), "No file was written.");
        } catch (const std::bad_alloc&) {
            said = {short_of_memory, "No file was written."};
        } catch (const std::runtime_error& error) {
            said = {error.what(), "No file was written."};
        }
        return true;
    });
    return said;
}

}  // namespace treeplane
