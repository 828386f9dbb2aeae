#include "core/trace/progress.hpp"

#include <algorithm>
#include <utility>

namespace treeplane {
namespace {

thread_local Progress* listener = nullptr;

}  // namespace

ProgressScope::ProgressScope(Progress& progress) : outer_(std::exchange(listener, &progress)) {}

ProgressScope::~ProgressScope() {
    listener = outer_;
}

void Meter::report() {
    next_report_ = done_ + stride_;
    if (listener == nullptr) return;
    if (listener->cancelled) throw Cancelled();
    listener->activity = activity_;
    listener->share = std::min(1.0, static_cast<double>(done_) / static_cast<double>(total_ + 1));
}

}  // namespace treeplane
