#include "app/session/answers.hpp"

#include "app/session/session.hpp"
#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

/// More numbers than this could not be told apart on a tree.
constexpr std::size_t most_numbered = 40;

/// While a run of commands plays, an answer would only flash by.
bool rests_at_an_end(const Session& session) {
    const Workspace& workspace = session.workspace();
    const Playhead at = workspace.playhead();
    return at.step + 1 == workspace.entry().steps() && !workspace.on_trial() &&
           session.practice.question() == nullptr && (at == workspace.end() || !session.playback.playing());
}

/// Once points have changed nodes, or one on the way is gone, numbers on the tree would belie the list.
bool can_be_numbered(const Tree& tree, const practice::Answer& answer) {
    bool gap = false;
    for (const practice::Visit& visit : answer.visited) {
        if (visit.cell) continue;
        if (!tree.holds(visit.node)) {
            gap = true;
        } else if (gap ||
                   (tree[visit.node].kind == NodeKind::point && node_text(tree, visit.node) != visit.text)) {
            return false;
        }
    }
    return true;
}

}  // namespace

const Answers::Side& Answers::up_to_date(std::size_t side) {
    const std::pair stamp{session_.stamp().edits, session_.stamp().playhead};
    if (std::exchange(stamp_, stamp) == stamp) return sides_.at(side);
    sides_ = {};
    Workspace& workspace = session_.workspace();
    for (std::size_t i = 0; i < workspace.entry().sides.size() && rests_at_an_end(session_); ++i) {
        const Record& record = workspace.entry().sides[i];
        if (!practice::has_answer(record)) continue;
        const practice::Answer& answer = sides_.at(i).answer.emplace(practice::answer_of(record));
        if (answer.visited.size() > most_numbered || !can_be_numbered(*record.tree, answer)) continue;
        Frame& frame = sides_.at(i).numbered.emplace(workspace.frame(i));
        frame.now.visits = practice::numbering(*frame.tree, answer);
    }
    return sides_.at(side);
}

const practice::Answer* Answers::of(std::size_t side) {
    const std::optional<practice::Answer>& answer = up_to_date(side).answer;
    return answer ? &*answer : nullptr;
}

const Frame& Answers::frame(std::size_t side) {
    const std::optional<Frame>& numbered = up_to_date(side).numbered;
    return numbered ? *numbered : session_.workspace().frame(side);
}

}  // namespace treeplane
