// The events of a k-d tree.
#pragma once

#include "core/trace/common_events.hpp"

namespace treeplane::event {

// ---- Find-min and find-max.

struct ExtremeSought {
    Axis axis;
    Side side;
};
struct ExtremeEntered {
    NodeId node;
    PointId point;
    Axis axis;
    Side side;
    NodeId skipped;
    bool answers_itself;  ///< It has no child that could do better.
};
struct ExtremeReturned {
    NodeId node;
    Axis axis;
    Side side;
    NodeId from_left;  ///< The subtrees' answers, where both were asked.
    NodeId from_right;
    NodeId best;
};
using OfExtreme = std::variant<ExtremeSought, ExtremeEntered, ExtremeReturned>;

// ---- Delete.

enum class DeleteCase : std::uint8_t {
    leaf,
    tie_side,   ///< It has a subtree on the side that takes ties.
    move,       ///< It has only the other subtree, which will move across.
    stay,       ///< It has only the other subtree, which is to stay.
    fall_back,  ///< That subtree cannot stay after all.
};
struct CaseChosen {
    NodeId node;
    DeleteCase which;
};
struct ReplacementChosen {
    NodeId node;
    NodeId replacement;
    Axis axis;
    Side subtree;
    Side extreme;
    NodeId found;  ///< By the search. It ties with the replacement, if it is another node.
};
struct ExtremeShared {
    NodeId node;
    NodeId replacement;
    NodeId twin;
    PointId lost;
};
struct Copied {
    NodeId node;
    NodeId from;
    PointId overwritten;
    bool swing_follows;
};
struct Swung {
    NodeId node;
};
struct Recursed {
    NodeId node;
};
struct LeafRemoved {
    Slot slot;
    PointId point;
};
struct SpliceProposed {
    NodeId node;
    NodeId child;
};
struct Spliced {
    NodeId top;
    PointId point;
};
using OfDelete = std::variant<CaseChosen, ReplacementChosen, ExtremeShared, Copied, Swung, Recursed,
                              LeafRemoved, SpliceProposed, Spliced>;

// ---- Scapegoat rebuilding.

struct DepthTested {
    NodeId node;
    std::size_t depth;
    bool too_deep;
};
struct AncestorWeighed {
    NodeId ancestor;
    NodeId added;
    std::size_t depth;  ///< Of the added node, below the ancestor.
    bool too_deep;
};
struct Shrank {
    std::size_t peak;
};
using OfScapegoat = std::variant<DepthTested, AncestorWeighed, Shrank>;

}  // namespace treeplane::event
