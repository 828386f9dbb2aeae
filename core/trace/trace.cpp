#include "core/trace/trace.hpp"

#include "core/trees/tree.hpp"

namespace treeplane {

void Trace::add(Event event) {
    if (steps.size() < max_steps) {
        steps.push_back({std::move(event), open_call, changes.size()});
    } else {
        ++steps_left_out;
    }
}

void Trace::push(Call call) {
    if (steps.size() >= max_steps) return;
    call.caller = open_call;
    open_call = static_cast<CallId>(calls.size());
    calls.push_back(call);
}

void Trace::conclude() {
    steps.push_back({event::Concluded{}, no_call, changes.size()});
}

void Trace::play(Tree& tree, std::size_t from, std::size_t to) const {
    for (; from < to; ++from) std::visit([&](const auto& change) { tree.apply(change); }, changes[from]);
    for (; from > to; --from)
        std::visit([&](const auto& change) { tree.apply(change.inverse()); }, changes[from - 1]);
}

}  // namespace treeplane
