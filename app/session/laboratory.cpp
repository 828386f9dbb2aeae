#include "app/session/laboratory.hpp"

namespace treeplane {

void Laboratory::start(const experiment::Kind& kind, const experiment::Conditions& conditions) {
    cancel();
    report_.reset();
    failure_.clear();
    progress_ = 0;
    wanted_ = true;
    run_ = std::async(std::launch::async, [this, &kind, conditions] {
        return experiment::run(kind, conditions, [this](double done) {
            progress_ = done;
            return wanted_.load();
        });
    });
}

void Laboratory::cancel() {
    wanted_ = false;
    if (running()) run_.wait();
    run_ = {};
}

bool Laboratory::collect() {
    if (!running() || run_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return false;
    try {
        report_ = run_.get();
    } catch (const std::exception& error) {
        failure_ = error.what();
    }
    return true;
}

}  // namespace treeplane
