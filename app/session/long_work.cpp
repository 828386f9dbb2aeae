// How a session runs what may take long: waiting for it, or in the background.
#include "app/session/session.hpp"

namespace treeplane {
namespace {

/// Work that is over by then shows no progress.
constexpr double unnoticed_seconds = 0.1;

constexpr const char* short_of_memory = "There is not enough memory for that.";

}  // namespace

bool Session::patiently(const std::string& what, const std::function<void()>& job) {
    return within(infinity, what, job);
}

bool Session::within(double seconds, const std::string& what, const std::function<void()>& job) {
    try {
        if (!waiter) {
            job();
            return true;
        }
        worker_.start([&job] { job(); });
        if (seconds < infinity && !worker_.wait(seconds)) worker_.progress.cancelled = true;
        try {
            if (!worker_.wait(seconds < infinity ? 3 * unnoticed_seconds : unnoticed_seconds))
                waiter(what, worker_);
        } catch (...) {
            // The job refers to its caller's variables, so it must stop before anything unwinds.
            worker_.progress.cancelled = true;
        }
        worker_.finish();
        return true;
    } catch (const Cancelled& cancelled) {
        notice = {cancelled.what(), "Nothing has changed.", {}, false};
    } catch (const std::bad_alloc&) {
        notice = {short_of_memory, "Nothing has changed."};
    }
    return false;
}

bool Session::travel(const std::function<void()>& move) {
    if (workspace().moves_quickly()) {
        move();
        return true;
    }
    return patiently("Moving through the history", [&] {
        const Playhead before = workspace().playhead();
        try {
            move();
            stop_if_cancelled();
        } catch (...) {
            workspace().seek(before);
            throw;
        }
    });
}

void Session::in_background(std::string what, std::function<Notice()> job) {
    Task& task = tasks_.emplace_back();
    task.what = std::move(what);
    task.worker.start([&task, run = std::move(job)] { task.result = run(); });
}

void Session::take_finished_tasks() {
    tasks_.remove_if([this](Task& task) {
        if (!task.worker.wait(0)) return false;
        try {
            task.worker.finish();
            notice = std::move(task.result);
        } catch (const Cancelled& cancelled) {
            notice = {cancelled.what(), "No file was written.", {}, false};
        } catch (const std::bad_alloc&) {
            notice = {short_of_memory, "No file was written."};
        } catch (const std::runtime_error& error) {
            notice = {error.what(), "No file was written."};
        }
        return true;
    });
}

}  // namespace treeplane
