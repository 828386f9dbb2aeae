#include "core/trace/trace.hpp"

#include "core/base/progress.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {
namespace {

/// Enough for the way down most trees.
constexpr std::size_t usual_steps = 32;

void abridge(Event& event, std::size_t& listed) {
    using namespace event;
    const auto fit = [&](std::vector<PointId>& points, std::size_t& unlisted) {
        if (listed + points.size() > Trace::max_listed) unlisted += std::exchange(points, {}).size();
        listed += points.size();
    };
    if (auto* e = fact_of<Reported>(event)) fit(e->points, e->unlisted);
    if (auto* e = fact_of<RunTaken>(event)) fit(e->reported.points, e->reported.unlisted);
    if (auto* e = fact_of<BuildBegan>(event)) fit(e->points, e->unlisted);
    if (auto* e = fact_of<Detached>(event)) fit(e->descendants, e->unlisted);
    if (auto* e = fact_of<Lifted>(event)) fit(e->points, e->unlisted);
}

}  // namespace

void Trace::add(Event event) {
    if (steps.size() < max_steps) {
        abridge(event, listed);
        if (steps.empty()) steps.reserve(usual_steps);
        steps.push_back({std::move(event), open_call, changes.size()});
    } else if (++steps_left_out % 4096 == 0) {
        stop_if_cancelled();
    }
}

void Trace::push(Call call) {
    if (steps.size() >= max_steps) return;
    call.caller = open_call;
    open_call = static_cast<CallId>(calls.size());
    calls.push_back(call);
}

void Trace::cut_short(std::size_t kept) {
    if (steps.size() <= kept) return;
    steps_left_out += steps.size() - kept;
    steps.resize(kept);
    steps.shrink_to_fit();
    std::size_t calls_used = 0;
    for (const Step& step : steps) {
        if (step.call != no_call) calls_used = std::max<std::size_t>(calls_used, step.call + 1);
    }
    calls.resize(calls_used);
    calls.shrink_to_fit();
}

void Trace::conclude() {
    steps.push_back({event::Concluded{}, no_call, changes.size()});
}

void Trace::play(Tree& tree, std::size_t from, std::size_t to) const {
    const Uninterrupted whole;
    Meter meter("Playing the changes", from < to ? to - from : from - to);
    for (; from < to; ++from, meter.advance())
        std::visit([&](const auto& change) { tree.apply(change); }, changes[from]);
    for (; from > to; --from, meter.advance())
        std::visit([&](const auto& change) { tree.apply(change.inverse()); }, changes[from - 1]);
}

}  // namespace treeplane
