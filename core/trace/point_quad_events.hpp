// The events of a delete in a point quadtree.
#pragma once

#include "core/trace/common_events.hpp"

namespace treeplane::event {

// ---- By inserting the descendants again.

enum class Obstacle : std::uint8_t { none, wrong_quadrant, quadrant_taken };
struct PromotionTried {
    NodeId node;
    NodeId child;
    Obstacle obstacle = Obstacle::none;
    PointId witness = no_point;
    Branch branch = 0;  ///< Where the witness hangs now.
};
struct Detached {
    Slot slot;
    PointId point;
    std::vector<PointId> descendants;
    std::size_t unlisted = 0;
};
struct Reinserting {
    PointId point;
};
using OfReinsertion = std::variant<PromotionTried, Detached, Reinserting>;

// ---- By replacement.

struct OnlyChildRaised {
    NodeId child;
    PointId gone;
};
struct CandidateFound {
    NodeId node;
    Branch quadrant;
    NodeId candidate;  ///< None in an empty quadrant.
};
struct CandidateChosen {
    NodeId node;
    std::array<NodeId, 4> candidates;  ///< By branch.
    std::array<bool, 4> passes = {};
    Branch quadrant = 0;
};
struct StripsDrawn {
    Slot slot;
    PointId gone = no_point;
    PointId replacement = no_point;
    Branch quadrant = 0;
};
struct Stays {
    NodeId node;
    Branch quadrant;                ///< Of the deleted point, and of its replacement.
    std::array<Branch, 2> exposed;  ///< Its children that are tested next.
    bool on_the_way;                ///< The replacement hangs below it.
};
enum class LiftReason : std::uint8_t { in_strip, on_the_way, beside_replacement };
struct Lifted {
    Slot slot;
    PointId top;
    Branch quadrant;  ///< Of the deleted point.
    LiftReason reason;
    std::vector<PointId> points;  ///< In preorder. On the way, the replacement is among them.
    std::size_t unlisted = 0;
};
struct Succeeded {
    NodeId node;
    PointId gone;
    NodeId heir;  ///< What hangs where the replacement was.
};
using OfReplacement =
    std::variant<OnlyChildRaised, CandidateFound, CandidateChosen, StripsDrawn, Stays, Lifted, Succeeded>;

}  // namespace treeplane::event
