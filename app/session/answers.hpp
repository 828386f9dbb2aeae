// At the last step of an operation: its answer, and the frame with its visits numbered.
#pragma once

#include "core/practice/answer.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {

class Session;

class Answers {
public:
    explicit Answers(Session& session) : session_(session) {}

    /// Null at any other step. Both last until the playhead moves.
    const practice::Answer* of(std::size_t side);
    const Frame& frame(std::size_t side);

private:
    struct Side {
        std::optional<practice::Answer> answer;
        std::optional<Frame> numbered;
    };
    const Side& up_to_date(std::size_t side);

    Session& session_;
    std::optional<std::pair<std::size_t, Playhead>> stamp_;
    std::array<Side, 2> sides_;
};

}  // namespace treeplane
