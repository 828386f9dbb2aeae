// What the steps of a range tree add to a frame: its lists by y, and the bridges between them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/trace/events.hpp"

namespace treeplane {

/// What a search along two paths has come to so far.
struct TwoPaths {
    struct Searched {
        NodeId node;
        event::Run run;
    };

    NodeId split = no_node;
    std::vector<NodeId> subtrees = {};  ///< The tops of those that are selected.
    std::vector<Searched> searched = {};
    std::optional<event::Bridged> bridged = {};  ///< The latest bridge along a path.
    std::size_t comparisons = 0;                 ///< In binary searches.
    std::size_t spared = 0;  ///< Those that the lists at the ends of bridges would have taken.
};

/// One node's list. An index may be that of the list's end.
struct ShownList {
    NodeId node = no_node;
    std::string title = {};
    bool below = false;                        ///< It is in the second row, under its parent's.
    std::optional<event::Run> open = {};       ///< The entries that a binary search has not ruled out.
    std::optional<event::Run> taken = {};      ///< Those that are in the answer.
    std::vector<std::size_t> pointed_at = {};  ///< The entries that the step is about.
};

/// From an entry of the first list to one of a list below it.
struct ShownBridge {
    std::size_t from;
    NodeId child;
    std::size_t to;
    bool followed = false;
};

struct ShownLists {
    std::size_t rows = 0;  ///< The same throughout an operation, so that the tree above them keeps still.
    std::vector<ShownList> lists = {};
    std::vector<ShownBridge> bridges = {};
    bool merging = false;    ///< The lines run upward: they show where each entry came from.
    std::string tally = {};  ///< Of the comparisons.
};

}  // namespace treeplane
