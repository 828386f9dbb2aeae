// Runs one experiment at a time off the interface's thread, and keeps its report.
#pragma once

#include <atomic>
#include <future>

#include "core/experiments/experiment.hpp"

namespace treeplane {

class Laboratory {
public:
    ~Laboratory() { cancel(); }

    /// Takes the place of any run under way, and of the last report.
    void start(const experiment::Kind& kind, const experiment::Conditions& conditions);
    /// Waits only for the tree that is being measured.
    void cancel();
    /// Takes in the outcome of a run that has ended. True if there was one.
    bool collect();

    bool running() const { return run_.valid(); }
    double progress() const { return progress_; }
    /// Null unless the last run reached its end.
    const experiment::Report* report() const { return report_ ? &*report_ : nullptr; }
    /// Why the last run failed, if it did.
    const std::string& failure() const { return failure_; }

private:
    std::atomic<double> progress_ = 0;
    std::atomic<bool> wanted_ = false;
    std::future<std::optional<experiment::Report>> run_;
    std::optional<experiment::Report> report_;
    std::string failure_;
};

}  // namespace treeplane
