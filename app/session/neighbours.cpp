#include "app/session/neighbours.hpp"

namespace treeplane {
namespace {

const NearestQuery* nearest_on_show(Session& session) {
    return std::get_if<NearestQuery>(session.workspace().frame().marks.query.get());
}

/// The step at which a best-first search reports that neighbour; or 0, in any other search.
std::size_t step_reporting(std::size_t neighbour, const Trace& trace) {
    std::size_t last = 0;
    for (std::size_t step = 0; step < trace.steps.size() && neighbour > 0; ++step) {
        const auto* taken =
            std::get_if<event::Dequeued>(std::get_if<event::OfBestFirst>(&trace.steps[step].event));
        if (taken == nullptr || taken->entry.point == no_point) continue;
        last = step;
        --neighbour;
    }
    return last;
}

}  // namespace

bool shows_nearest(Session& session) {
    return nearest_on_show(session) != nullptr;
}

void ask_for_another_neighbour(Session& session) {
    const NearestQuery* const shown = nearest_on_show(session);
    if (shown == nullptr) {
        session.notice = Notice::news("K asks a nearest search for one more neighbour.",
                                      "Run one first, with the Nearest tool.");
        return;
    }
    const std::size_t k = shown->k;
    const Command next = command::Nearest{{shown->centre, ""}, static_cast<std::int64_t>(k + 1)};
    if (!session.run_all({&next, 1}) || session.settings.opening == Opening::completes ||
        session.practice.question() != nullptr)
        return;
    const std::size_t step = step_reporting(k, session.workspace().entry().sides[0].trace);
    if (step == 0) return;
    session.seek({session.workspace().playhead().entry, step + 1});
    if (session.settings.opening == Opening::plays && !session.at_end()) session.toggle_playing();
}

}  // namespace treeplane
